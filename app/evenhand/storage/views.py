"""A trial's views in the database, for the length of one transaction."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Self

from sqlalchemy import bindparam, delete, insert, select, update
from sqlalchemy.exc import IntegrityError

from evenhand.allocation.cells import Cell
from evenhand.allocation.text import fold
from evenhand.errors import Problem
from evenhand.ledger.views import AllocationState, KitState, TrialState, Version, Views
from evenhand.storage import rows
from evenhand.storage.database import Transaction
from evenhand.storage.tables import allocations, cells, kits, subjects, trials, upsert, versions

_LARGEST_NUMBER = 2**31 - 1

# An enrolment's statements are built once.
_TRIAL = select(trials).where(trials.c.id == bindparam("trial"))
_LOCKED_TRIAL = _TRIAL.with_for_update(key_share=True)
_SAVE_TRIAL = update(trials).where(trials.c.id == bindparam("trial"))
_NUMBER = select(subjects.c.number).where(subjects.c.trial_id == bindparam("trial"), subjects.c.key == bindparam("key"))
_PERIOD = select(cells).where(cells.c.trial_id == bindparam("trial"), cells.c.period == bindparam("period"))
_CELLS = _PERIOD.where(cells.c.digest.in_(bindparam("digests", expanding=True)))
_PUT_CELL = upsert(cells)
_PUT_KIT = upsert(kits)
_ADD_SUBJECT = insert(subjects)
_ADD_ALLOCATION = insert(allocations)


class StoredViews(Views):
    """It remembers what it has read and written, so that a rule may ask again at no cost."""

    def __init__(self, transaction: Transaction) -> None:
        self.transaction = transaction
        self.notifies = False
        self._cells: dict[tuple[int, str], Cell] = {}
        self._numbers: dict[str, int | None] = {}
        self._versions: list[Version] = []
        self._written: AllocationState | None = None

    @classmethod
    def load(cls, transaction: Transaction, trial_id: str, *, lock: bool) -> Self | None:
        """With `lock`, no one else changes the trial until the transaction ends."""
        row = transaction.execute(_LOCKED_TRIAL if lock else _TRIAL, {"trial": trial_id}).first()
        if row is None:
            return None
        views = cls(transaction)
        views.trial, views.notifies = rows.trial_from(row), row.notifies
        return views

    def save_trial(self) -> None:
        self.transaction.execute(_SAVE_TRIAL, {"trial": self.trial.id, **rows.trial_values(self.trial)})

    def versions(self) -> list[Version]:
        if not self._versions:
            query = select(versions).where(versions.c.trial_id == self.trial.id).order_by(versions.c.version)
            found = self.transaction.execute(query)
            self._versions = [Version(row.version, row.period, rows.design_from(row.design)) for row in found]
        return self._versions

    def add_version(self, version: Version) -> None:
        design = rows.design_text(version.design)
        if version.version == 1:
            self._add_trial(design)
        else:
            self.transaction.execute(_SAVE_TRIAL, {"trial": self.trial.id, "design": design})
        self.transaction.execute(insert(versions), self._own(version._asdict() | {"design": design}))
        self._versions = []

    def cells(self, keys: Sequence[str]) -> list[Cell]:
        period = self.trial.period
        if unread := [key for key in keys if (period, key) not in self._cells]:
            wanted = {"trial": self.trial.id, "period": period, "digests": list(map(rows.cell_digest, unread))}
            found = {row.key: rows.cell_from(row) for row in self.transaction.execute(_CELLS, wanted)}
            self._cells |= {(period, key): found.get(key, self.trial.design.empty_cell) for key in unread}
        return [self._cells[period, key] for key in keys]

    def period_cells(self, period: int) -> dict[str, Cell]:
        found = self.transaction.execute(_PERIOD, {"trial": self.trial.id, "period": period})
        return {row.key: rows.cell_from(row) for row in found}

    def put_cells(self, changed: Mapping[str, Cell]) -> None:
        period = self.trial.period
        self._cells |= {(period, key): cell for key, cell in changed.items()}
        if occupied := [rows.cell_values(key, cell) for key, cell in changed.items() if any(cell.counts)]:
            self.transaction.execute(_PUT_CELL, [self._own(values) | {"period": period} for values in occupied])
        if emptied := [rows.cell_digest(key) for key, cell in changed.items() if not any(cell.counts)]:
            these = cells.c.trial_id == self.trial.id, cells.c.period == period, cells.c.digest.in_(emptied)
            self.transaction.execute(delete(cells).where(*these))

    def number_of(self, subject: str) -> int | None:
        if (key := fold(subject)) not in self._numbers:
            self._numbers[key] = self.transaction.scalar(_NUMBER, {"trial": self.trial.id, "key": key})
        return self._numbers[key]

    def add_subject(self, subject: str, number: int) -> None:
        self._numbers[fold(subject)] = number
        self.transaction.execute(_ADD_SUBJECT, self._own({"key": fold(subject), "number": number}))

    def allocation(self, number: int) -> AllocationState | None:
        if self._written and self._written.number == number:
            return self._written
        if not 0 < number <= _LARGEST_NUMBER:
            return None
        query = select(allocations).where(allocations.c.trial_id == self.trial.id, allocations.c.number == number)
        row = self.transaction.execute(query).first()
        return None if row is None else rows.allocation_from(row)

    def add_allocation(self, allocation: AllocationState) -> None:
        self._written = allocation
        self.transaction.execute(_ADD_ALLOCATION, self._own(rows.allocation_values(allocation)))

    def change_allocation(self, allocation: AllocationState) -> None:
        self._written = allocation
        this = allocations.c.trial_id == self.trial.id, allocations.c.number == allocation.number
        self.transaction.execute(update(allocations).where(*this).values(rows.allocation_values(allocation)))

    def kits(self, ids: Iterable[str]) -> list[KitState | None]:
        keys = list(map(fold, ids))
        query = select(kits).where(kits.c.trial_id == self.trial.id, kits.c.key.in_(keys))
        found = {row.key: rows.kit_from(row) for row in self.transaction.execute(query)}
        return [found.get(key) for key in keys]

    def put_kits(self, changed: Sequence[KitState]) -> None:
        self.transaction.execute(_PUT_KIT, [self._own(rows.kit_values(kit)) for kit in changed])

    def _add_trial(self, design: str) -> None:
        trial = self.trial
        fixed = {"id": trial.id, "seed_commitment": trial.seed_commitment, "public_key": trial.public_key}
        try:
            self.transaction.execute(insert(trials), rows.trial_values(trial) | fixed | {"design": design})
        except IntegrityError:
            raise Problem("trial_exists", f"There is already a trial {trial.id!r}.") from None

    def _own(self, values: rows.Values) -> rows.Values:
        return {"trial_id": self.trial.id, **values}


def load_trials(transaction: Transaction, ids: Sequence[str] | None = None) -> list[TrialState]:
    """These trials, or all of them."""
    query = select(trials) if ids is None else select(trials).where(trials.c.id.in_(ids))
    return sorted(map(rows.trial_from, transaction.execute(query)), key=lambda trial: trial.id)
