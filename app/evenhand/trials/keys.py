"""A trial's two secrets: its seed and its signing key."""

import secrets
from typing import NamedTuple
from weakref import WeakKeyDictionary

from evenhand.allocation.design import Design
from evenhand.allocation.draw import SEED_BYTES, Seed
from evenhand.ledger.entry import Signer
from evenhand.ledger.views import TrialState
from evenhand.service import Service
from evenhand.storage.database import Transaction
from evenhand.storage.vault import Vault

_SIGNING_KEY_BYTES = 32


class TrialKeys(NamedTuple):
    seed: Seed
    signer: Signer


# A trial's keys never change, so each process decrypts them once.
_known: WeakKeyDictionary[Vault, dict[tuple[str, str], TrialKeys]] = WeakKeyDictionary()


def new_secret(design: Design) -> bytes:
    seed = bytes.fromhex(design.seed) if design.seed else secrets.token_bytes(SEED_BYTES)
    return seed + secrets.token_bytes(_SIGNING_KEY_BYTES)


def keys_from(trial_id: str, secret: bytes) -> TrialKeys:
    return TrialKeys(Seed(trial_id, secret[:SEED_BYTES]), Signer(trial_id, secret[SEED_BYTES:]))


def secret_name(trial_id: str) -> str:
    return f"trial:{trial_id}"


def keys_of(service: Service, transaction: Transaction, trial: TrialState) -> TrialKeys:
    known = _known.setdefault(service.vault, {})
    if (identity := (trial.id, trial.public_key)) not in known:
        known[identity] = keys_from(trial.id, service.vault.get(transaction, secret_name(trial.id)))
    return known[identity]
