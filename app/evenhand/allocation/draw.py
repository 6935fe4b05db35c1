"""From a secret seed to a slot."""

import hashlib
import hmac
from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from math import lcm
from typing import Protocol

SEED_BYTES = 32
DRAW_BITS = 256


class Chance(Protocol):
    """Where an allocation's randomness comes from."""

    def draw(self, number: int) -> int:
        """A whole number from 0 to 2^256 - 1."""

    def block_size(self, number: int, sizes: Sequence[int]) -> int: ...


@dataclass(frozen=True)
class Seed:
    trial: str
    secret: bytes = field(repr=False)

    @property
    def commitment(self) -> str:
        return hashlib.sha256(self.secret).hexdigest()

    def draw(self, number: int) -> int:
        return self._hmac(f"{self.trial}:{number}")

    def block_size(self, number: int, sizes: Sequence[int]) -> int:
        return sizes[len(sizes) * self._hmac(f"{self.trial}:{number}:block") >> DRAW_BITS]

    def _hmac(self, message: str) -> int:
        return int.from_bytes(hmac.digest(self.secret, message.encode("ascii"), "sha256"))


def pick_slot(probabilities: Sequence[Fraction], draw: int) -> int:
    """The first slot whose cumulative probability exceeds draw / 2^256."""
    scale = lcm(*(probability.denominator for probability in probabilities))
    total = 0
    for slot, probability in enumerate(probabilities):
        total += probability.numerator * (scale // probability.denominator)
        if total << DRAW_BITS > draw * scale:
            return slot
    raise ValueError("the draw is out of range")
