"""Simple randomization."""

from collections.abc import Sequence
from typing import Literal

from evenhand.allocation.cells import Cell
from evenhand.allocation.draw import Chance
from evenhand.allocation.methods.base import BaseMethod, Odds, equal_chances


class Simple(BaseMethod):
    """Every slot is equally likely, whatever came before."""

    kind: Literal["simple"]

    def odds(self, cells: Sequence[Cell], number: int, chance: Chance) -> Odds:
        return Odds(equal_chances(len(cells[0].counts)))
