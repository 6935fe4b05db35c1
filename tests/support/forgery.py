"""Ledgers that the service did not write."""

from evenhand.ledger.entry import FIRST_PREV, Signer


def signed_anew(ledger):
    """What someone with a key of their own could write: every hash and signature is valid."""
    signer, after, written = Signer(ledger[0]["data"]["trial"], bytes(32)), (0, FIRST_PREV), []
    ledger[0]["data"]["public_key"] = signer.public_key
    for entry in ledger:
        written.append(
            signer.entry(after, *(entry[key] for key in ("at", "actor", "type", "data", "sealed", "private")))
        )
        after = written[-1]["seq"], written[-1]["hash"]
    return written


def other_arm(sealed):
    sealed.update(slot=0 if sealed["slot"] else 1, arm="A" if sealed["slot"] else "B")


def other_draw(sealed):
    sealed.update(draw=f"{int(sealed['draw'], 16) ^ 1:064x}")
