"""An allocation, as a pure function of the design, the subject's cells and chance."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from evenhand.allocation.cells import Cell
from evenhand.allocation.design import Design
from evenhand.allocation.draw import Chance, pick_slot
from evenhand.allocation.methods.base import Odds


class Decision(NamedTuple):
    arm: str
    slot: int
    draw: int
    odds: Odds

    def as_sealed(self) -> dict[str, Any]:
        """As the ledger keeps it."""
        return {
            "arm": self.arm,
            "slot": self.slot,
            "draw": f"{self.draw:064x}",
            "probabilities": list(map(str, self.odds.probabilities)),
            "lambda": None,
            **self.odds.workings,
        }


def decide(design: Design, cells: Sequence[Cell], number: int, chance: Chance) -> Decision:
    odds = design.method.odds(cells, number, chance)
    draw = chance.draw(number)
    slot = pick_slot(odds.probabilities, draw)
    return Decision(design.slots[slot], slot, draw, odds)


def slot_for_recorded(design: Design, cells: Sequence[Cell], arm: str) -> int:
    """The slot in which an allocation made elsewhere counts: the first of its arm's with the least Λ."""
    slots = [slot for slot, name in enumerate(design.slots) if name == arm]
    lambdas = design.method.lambdas(cells)
    return slots[0] if lambdas is None else min(slots, key=lambdas.__getitem__)
