"""The examples of docs/files.md and docs/client.md, run as they are written."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from evenhand import Client
from tests.support.commands import rows_of, settings_of
from tests.support.server import clean_environment

ROOT = Path(__file__).parents[2]


def blocks(page, language):
    return re.findall(
        rf"^```{language}\n(.*?)^```", (ROOT / "docs" / page).read_text("utf-8"), re.DOTALL | re.MULTILINE
    )


@pytest.fixture
def execute(sqlite_server, tmp_path):
    settings = sqlite_server.env | settings_of(sqlite_server.admin)
    env = clean_environment(settings | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"})

    def execute(*command):
        done = subprocess.run(
            command, env=env, cwd=tmp_path, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
        )
        assert done.returncode == 0, done.stdout
        return done.stdout

    return execute


def test_the_commands_print_what_the_manual_shows(execute, tmp_path):
    shutil.copytree(ROOT / "examples" / "files", tmp_path, dirs_exist_ok=True)
    steps = [step.splitlines() for step in re.split(r"(?m)^\$ ", "".join(blocks("files.md", "console")))[1:]]
    output = execute("sh", "-c", "".join(f"{command}\necho exit $?\n" for command, *_ in steps))
    for (command, *shown), (printed, status) in zip(steps, re.findall(r"(?s)(.*?)exit (\d+)\n", output), strict=True):
        assert int(status) == any(line.startswith("Error") for line in shown), (command, printed)
        assert all(line.removesuffix("...") in printed for line in shown), (command, printed)
    exported = rows_of((tmp_path / "allocations.csv").read_text("utf-8"))
    assert [(row["subject"], row["arm"]) for row in exported[5:]] == [("01-004", "Placebo"), ("02-003", "Active")]


def test_the_clients_example_runs_and_every_method_is_named(execute, tmp_path):
    execute(sys.executable, "-c", *blocks("client.md", "python"))
    assert 'SubjectKey="001"' in (tmp_path / "pilot.xml").read_text()
    page = (ROOT / "docs" / "client.md").read_text("utf-8")
    assert [name for name in dir(Client) if not name.startswith("_") and f"`{name}`" not in page] == []
