"""Verification: every check that an export allows, and an account of those that it does not."""

from collections.abc import Iterable, Sequence
from typing import Any

from evenhand.allocation.draw import Seed
from evenhand.answers import BadEntry, Verification
from evenhand.errors import EvenhandError, Invalid, Problem
from evenhand.ledger.apply import EFFECTS
from evenhand.ledger.chain import Chain, Uniqueness
from evenhand.ledger.entry import FORMAT, Entry, Unsound
from evenhand.ledger.receipts import KeptReceipt
from evenhand.ledger.replay import Replay, WrongDraw


class Unreadable(EvenhandError):
    """It is not a ledger that this release can read, so it is neither sound nor unsound."""


class Verifier:
    """Checks, in this order for each entry:

    1. its form, its place in the chain, its signature, and the hashes of its parts;
    2. with sealed parts, that its allocation follows from the method, and that the service's rules allowed it;
    3. with the seed, its draw;
    and at the end, any receipts.
    """

    def __init__(
        self, public_key: str | None = None, receipts: Sequence[KeptReceipt] = (), seed: Seed | None = None
    ) -> None:
        self.chain = Chain(public_key)
        self.replay = Replay(seed)
        self._uniqueness = Uniqueness()
        self._pinned = public_key is not None
        self._receipts = receipts
        self._unknown: Entry | None = None

    def run(self, entries: Iterable[Any]) -> Verification:
        seq = 1
        try:
            for found in entries:
                self._follow(found)
                seq += 1
            if self.chain.length == 0:
                raise Unreadable("The ledger is empty.")
            checked, not_checked = self._account()
            if lost := [kept for kept in self._receipts if kept.is_lost(self.chain)]:
                # All at once, because this is the list of what must be entered again.
                lost.sort(key=lambda kept: kept.receipt["seq"])
                listed = ", ".join(dict.fromkeys(map(str, lost)))
                message = f"the ledger was restored from a backup, and lacks the entries of these receipts: {listed}"
                return self.failure(lost[0].receipt["seq"], message)
            for kept in self._receipts:
                seq = kept.receipt["seq"]
                said, unsaid = kept.conclude(self.chain)
                checked.append(said)
                not_checked += [unsaid] if unsaid else []
        except WrongDraw as error:
            return self.failure(error.seq, str(error))
        except Unsound as error:
            return self.failure(seq, str(error))
        return self._result(checked, not_checked, None)

    def failure(self, seq: int, message: str) -> Verification:
        return self._result([], [], {"seq": seq, "message": message})

    def _follow(self, found: Any) -> None:
        try:
            entry = self.chain.follow(found)
            if entry["seq"] == 1 and entry["data"]["format"] != FORMAT:
                raise Unreadable(f"This ledger is not in format {FORMAT}. Verify it with a newer Evenhand.")
            for kept in self._receipts:
                kept.follow(entry)
            if entry["type"] not in EFFECTS:
                self._unknown = self._unknown or entry
            if not self._unknown:
                (self.replay if "sealed" in self.chain.parts else self._uniqueness).follow(entry)
        except (Invalid, LookupError, TypeError, ValueError, AttributeError):
            # The cause stays out of the message, because it could quote a sealed value.
            raise Unsound("a field is missing, or is not what its type of entry needs") from None
        except Problem as error:
            raise Unsound(f"the service would have refused it ({error.code})") from None

    def _account(self) -> tuple[list[str], list[str]]:
        checked = ["Chain and signatures: every entry is whole, in order and signed by one key."]
        not_checked = []
        if self._unknown:
            seq, kind = self._unknown["seq"], self._unknown["type"]
            not_checked.append(f"Replay from entry {seq} on: its type, {kind!r}, is unknown to this release.")
        scope = " before the unknown entry" if self._unknown else ""
        checked.append(
            f"Numbering: the allocations{scope} are numbered without gaps, with no subject or kit used twice."
        )
        if "sealed" not in self.chain.parts:
            not_checked.append("Arms and draws: this is a blinded export, without the sealed parts.")
        else:
            checked.append(
                f"Method: each drawn arm{scope}, its Λ and its probabilities follow from the entries before."
            )
            if self.replay.seed:
                checked.append("Draws: each follows from the seed that was committed to at registration.")
            else:
                not_checked.append("Draws: the seed stays secret until the trial is closed.")
        if "private" not in self.chain.parts:
            not_checked.append("Exact values and free text: this export leaves out the private parts.")
        if self._pinned:
            checked.append("Key: it is the trial's known public key.")
        elif not self._receipts:
            not_checked.append("That this is the original ledger: give the public key noted at registration.")
        if not self._receipts:
            not_checked.append("That no entries were cut from the end: give a recent receipt.")
        return checked, not_checked

    def _result(self, checked: list[str], not_checked: list[str], bad: BadEntry | None) -> Verification:
        return {
            "ok": bad is None,
            "trial": self.chain.trial,
            "rehearsal": self.chain.rehearsal,
            "entries": self.chain.length,
            "allocations": self.chain.allocations,
            "checked": checked,
            "not_checked": not_checked,
            "first_bad_entry": bad,
        }
