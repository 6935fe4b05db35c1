"""`evenhand enrol`, `record` and `kits`. A file is checked whole before any of it is sent to be stored."""

import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from evenhand.answers import Allocation, Stock, Trial
from evenhand.cli.output import report_error, say, show_json, show_table
from evenhand.cli.remote import AsJson, Reason, TrialId, connect, counted, named
from evenhand.errors import EvenhandError, Problem

if TYPE_CHECKING:
    from evenhand.allocation.design import Design
    from evenhand.client import Client
    from evenhand.formats.batches import Batch

commands = typer.Typer()

_FILE = typer.Option("--file", metavar="FILE", help="CSV, TSV or xlsx, with a header row.")
SubjectColumn = Annotated[str, typer.Option(metavar="NAME", help="The column of subject IDs.")]
Site = Annotated[str | None, typer.Option(help="The site, unless a column gives it.")]
Encoding = Annotated[str | None, typer.Option(help="The file's code page, such as cp1252, if you are asked for it.")]
DryRun = Annotated[bool, typer.Option("--dry-run", help="Only check.")]

_LONG = 20
_AGAIN = "Run the same command again to finish; nothing will be doubled."


@commands.command()
def enrol(
    trial: TrialId,
    subject: Annotated[str | None, typer.Argument(help="One subject's ID.")] = None,
    values: Annotated[
        list[str] | None, typer.Argument(metavar="[NAME=VALUE]...", help="Covariates and eligibility answers.")
    ] = None,
    file: Annotated[Path | None, _FILE] = None,
    subject_column: SubjectColumn = "subject",
    site: Site = None,
    encoding: Encoding = None,
    dry_run: DryRun = False,
    as_json: AsJson = False,
) -> None:
    """Randomize one subject, or a file's rows in order. For a file, it prints CSV."""
    from evenhand.formats.batches import read_enrolments

    if (subject is None) == (file is None):
        raise typer.BadParameter("give either a subject or --file.")
    if subject and "=" in subject:
        # Otherwise a forgotten ID would randomize a subject called sex=male.
        raise typer.BadParameter("the subject's ID comes before the values, and here it may not hold '='.")
    with connect() as client:
        about = client.trial(trial)
        if file is None:
            _enrol_one(
                client, about, {"subject": subject, "site": site, **_sorted(values or [], about)}, dry_run, as_json
            )
            return
        with _or_nothing("enrolled"):
            check = partial(client.check_enrolments, trial)
            batch = read_enrolments(
                file, _design(about), check, subject_column=subject_column, site=site, encoding=encoding
            )
        if dry_run:
            _show_plan(about, batch, "subject", as_json)
        else:
            _enrol_all(client, about, batch, as_json)


@commands.command()
def record(
    trial: TrialId,
    file: Annotated[Path, _FILE],
    reason: Reason,
    subject_column: SubjectColumn = "subject",
    site: Site = None,
    timezone: Annotated[str | None, typer.Option(help="Of times that name none, such as Europe/London.")] = None,
    encoding: Encoding = None,
    dry_run: DryRun = False,
    as_json: AsJson = False,
) -> None:
    """Record allocations that were made elsewhere. The file also has `arm`, `allocated_at` and any `kit`."""
    from evenhand.formats.batches import in_requests, read_recorded

    with connect() as client:
        about, check = client.trial(trial), partial(client.check_recorded, trial)
        with _or_nothing("recorded"):
            batch = read_recorded(
                file,
                _design(about),
                check,
                subject_column=subject_column,
                site=site,
                encoding=encoding,
                timezone=timezone,
            )
        if dry_run:
            _show_plan(about, batch, "allocation", as_json)
            return
        with _results(about, as_json, arms=True) as keep, _progress(len(batch.items)) as advance:
            for run in in_requests(batch.items):
                for allocation in client.record(trial, run, reason=reason)["items"]:
                    keep(allocation)
                    advance()
    say(f"Recorded {_tally(about, batch, 'allocation')}.")


@commands.command()
def kits(
    trial: TrialId,
    file: Annotated[Path | None, _FILE] = None,
    site: Site = None,
    encoding: Encoding = None,
    dry_run: DryRun = False,
    as_json: AsJson = False,
) -> None:
    """Show the stock, after loading any file of `kit`, `arm`, `site` and `expires_on`."""
    from evenhand.formats.batches import in_requests, read_kits

    with connect() as client:
        if file:
            about, check = client.trial(trial), partial(client.check_kits, trial)
            with _or_nothing("loaded"):
                batch = read_kits(file, _design(about), check, site=site, encoding=encoding)
            if dry_run:
                _show_plan(about, batch, "kit", as_json)
                return
            for run in in_requests(batch.new):
                client.add_kits(trial, run)
            say(f"Loaded {_tally(about, batch, 'kit')}.")
        (show_json if as_json else _show_stock)(client.stock(trial))


def _design(trial: Trial) -> "Design":
    from evenhand.allocation.design import Design

    return Design.parse(trial["design"])


def _sorted(values: Sequence[str], trial: Trial) -> dict[str, dict[str, str]]:
    """NAME=VALUE pairs, as covariates and eligibility answers."""
    from evenhand.allocation.text import find

    questions = [question["id"] for question in trial["design"]["eligibility"]]
    parts: dict[str, dict[str, str]] = {"covariates": {}, "eligibility": {}}
    for pair in values:
        name, equals, value = pair.partition("=")
        part = parts["eligibility" if find(name, questions) else "covariates"]
        if not equals or name in part:
            raise typer.BadParameter(f"{pair!r} must be NAME=VALUE, with each name once.")
        part[name] = value
    return parts


def _enrol_one(client: "Client", trial: Trial, item: dict[str, Any], dry_run: bool, as_json: bool) -> None:
    from evenhand.errors import Fault, Invalid

    check = client.check_enrolments(trial["id"], [item])
    title = named(trial["id"], trial["rehearsal"])
    if dry_run:
        if faults := check["faults"]:
            raise Invalid(
                *(Fault(fault["place"].removeprefix("items.0").lstrip("."), fault["message"]) for fault in faults)
            )
        if as_json:
            show_json(check)
        say(f"No faults. The subject is {'already in' if check['known'] else 'new to'} {title}. Nothing was changed.")
        return
    allocation: Mapping[str, object] = client.enrol(trial["id"], **item)
    if as_json:
        show_json(allocation)
    else:
        columns = [key for key in ("subject", "site", "arm", "kit", "number") if allocation.get(key)]
        show_table([key.title() for key in columns], [[allocation[key] for key in columns]], len(columns) - 1)
    say(f"Already enrolled in {title}: this is the first answer again." if check["known"] else f"Enrolled in {title}.")


def _enrol_all(client: "Client", trial: Trial, batch: "Batch", as_json: bool) -> None:
    done = 0
    try:
        with (
            _results(trial, as_json, arms=not trial["design"]["blinded"]) as keep,
            _progress(len(batch.items)) as advance,
        ):
            for item in batch.items:
                keep(client.enrol(trial["id"], **item))
                done += 1
                advance()
    except (Problem, KeyboardInterrupt, BrokenPipeError) as error:
        if isinstance(error, Problem):
            report_error(error)
        say(
            f"Stopped at row {batch.lines[min(done, len(batch.lines) - 1)]}, after {counted(done, 'subject')}. {_AGAIN}"
        )
        raise typer.Exit(130 if isinstance(error, KeyboardInterrupt) else 1) from None
    say(f"Enrolled {_tally(trial, batch, 'subject')}.")


@contextmanager
def _or_nothing(done: str) -> Iterator[None]:
    try:
        yield
    except EvenhandError as error:
        report_error(error)
        say(f"Nothing was {done}.")
        raise typer.Exit(1) from None


@contextmanager
def _results(trial: Trial, as_json: bool, *, arms: bool) -> Iterator[Callable[[Allocation], None]]:
    """Prints each answer, and loses none to an interruption."""
    from evenhand.formats.csv_out import csv_lines

    if as_json:
        kept: list[Allocation] = []
        try:
            yield kept.append
        finally:
            show_json(kept)
        return
    wanted = {
        "subject": True,
        "arm": arms,
        "kit": trial["design"]["kits"],
        "number": True,
        "rehearsal": trial["rehearsal"],
    }
    columns = [key for key in wanted if wanted[key]]

    def write(cells: Sequence[Any]) -> None:
        # UTF-8 whatever the locale, or an ID could fail to print after its subject was randomized.
        sys.stdout.buffer.write(f"{next(csv_lines(cells, []))[:-2]}\n".encode())
        sys.stdout.buffer.flush()

    write(columns)
    yield lambda allocation: write([allocation.get(key) for key in columns])


@contextmanager
def _progress(total: int) -> Iterator[Callable[[], None]]:
    """A bar, unless the results are scrolling up the same terminal or no one is there to see it."""
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    with Progress(
        *(BarColumn(), MofNCompleteColumn(), TimeRemainingColumn()),
        console=Console(stderr=True),
        redirect_stdout=False,
        transient=True,
        disable=total < _LONG or not sys.stderr.isatty() or sys.stdout.isatty(),
    ) as progress:
        yield partial(progress.advance, progress.add_task("", total=total))


def _tally(trial: Trial, batch: "Batch", thing: str) -> str:
    known = len(batch.items) - len(batch.new)
    already = f"; it had {known:,} already" if known else ""
    return f"{counted(len(batch.new), f'new {thing}')} in {named(trial['id'], trial['rehearsal'])}{already}"


def _show_plan(trial: Trial, batch: "Batch", thing: str, as_json: bool) -> None:
    if as_json:
        show_json(
            {"trial": trial["id"], "rehearsal": trial["rehearsal"], "rows": len(batch.items), "new": len(batch.new)}
        )
    say(f"No faults. The file would put {_tally(trial, batch, thing)}. Nothing was changed.")


def _show_stock(stock: Stock) -> None:
    arms = list(dict.fromkeys(arm for site in stock["sites"] for arm in site["usable"]))
    rows = (
        [
            site["site"],
            "cannot enrol" if not site["can_enrol"] else "low" if site["low"] else "enough",
            *(site["usable"].get(arm, 0) for arm in arms),
            site["expired"],
        ]
        for site in stock["sites"]
    )
    say(f"Usable kits in {named(stock['trial'], stock['rehearsal'])}:")
    show_table(["Site", "Stock", *arms, "Expired"], rows, text_columns=2)
