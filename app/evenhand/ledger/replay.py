"""Rebuilding a trial from its entries, and recomputing each allocation on the way."""

from collections.abc import Sequence
from typing import NamedTuple

from evenhand.allocation.decision import decide
from evenhand.allocation.draw import Seed
from evenhand.ledger.apply import apply
from evenhand.ledger.entry import Entry, Part, Unsound, require
from evenhand.ledger.views import MemoryViews


class WrongDraw(Unsound):
    """Found only when the closing entry gives the seed, so it says which entry it is about."""

    def __init__(self, seq: int) -> None:
        super().__init__("its draw does not follow from the seed")
        self.seq = seq


class _Claim(NamedTuple):
    """The randomness that an entry says it used."""

    seq: int
    number: int
    value: int
    opened_block: tuple[Sequence[int], int] | None

    def check(self, seed: Seed) -> None:
        sizes, size = self.opened_block or ((), None)
        if seed.draw(self.number) != self.value or (sizes and seed.block_size(self.number, sizes) != size):
            raise WrongDraw(self.seq)


class _ClaimedChance:
    def __init__(self, sealed: Part) -> None:
        self._sealed = sealed
        self.opened_block: tuple[Sequence[int], int] | None = None

    def draw(self, number: int) -> int:
        return int(self._sealed["draw"], 16)

    def block_size(self, number: int, sizes: Sequence[int]) -> int:
        size: int = self._sealed["block_size"]
        require(size in sizes, "its block size is not in the design")
        self.opened_block = sizes, size
        return size


class Replay:
    def __init__(self, seed: Seed | None = None) -> None:
        self.views = MemoryViews()
        self.seed = seed
        self._unchecked: list[_Claim] = []

    def follow(self, entry: Entry) -> None:
        sealed = entry["sealed"] or {}
        if entry["type"] == "allocated":
            self._recompute(entry, sealed)
        apply(self.views, entry)
        if entry["type"] == "closed":
            self.seed = Seed(self.views.trial.id, bytes.fromhex(sealed["seed"]))
        if self.seed:
            require(self.seed.commitment == self.views.trial.seed_commitment, "the seed is not the one committed to")
            for claim in self._unchecked:
                claim.check(self.seed)
            self._unchecked.clear()

    def _recompute(self, entry: Entry, sealed: Part) -> None:
        design, number = self.views.trial.design, entry["data"]["number"]
        chance = _ClaimedChance(sealed)
        decision = decide(design, self.views.cells(design.cell_keys(entry["data"]["covariates"])), number, chance)
        wrong = [key for key, value in decision.as_sealed().items() if sealed.get(key) != value]
        require(not wrong, f"what it gives as {' and '.join(wrong)} does not follow from the method")
        self._unchecked.append(_Claim(entry["seq"], number, decision.draw, chance.opened_block))
