"""Secrets at rest: seeds, signing keys and credentials, in one table under the service key."""

import os
import re
import secrets
import tempfile
from pathlib import Path

from cryptography.exceptions import InvalidTag
from cryptography.hazmat.primitives.ciphers.aead import AESGCM
from sqlalchemy import delete, insert, select

from evenhand.errors import EvenhandError, Problem
from evenhand.settings import Settings
from evenhand.storage import tables
from evenhand.storage.database import Transaction

_NONCE_BYTES = 12
_PROOF = "proof of key"
_secrets = tables.secrets


class Vault:
    def __init__(self, key: bytes) -> None:
        self._cipher = AESGCM(key)

    @classmethod
    def unlock(cls, transaction: Transaction, settings: Settings) -> "Vault":
        """With the key that this database was made with. Only an empty database gets a new key."""
        is_new = transaction.scalar(select(_secrets.c.name).limit(1)) is None
        key = load_key(settings)
        if key is None and not is_new:
            raise EvenhandError(
                f"The service key is missing: this database has one, but {settings.key_file} does not exist and "
                "EVENHAND_KEY is not set. Put the key back; without it no trial can go on."
            )
        vault = cls(key or _new_key_file(settings.key_file))
        if is_new:
            vault._write(transaction, _PROOF, b"")
        try:
            vault.get(transaction, _PROOF)
        except Problem:
            source = "EVENHAND_KEY" if settings.key else settings.key_file
            raise EvenhandError(f"The service key is wrong: {source} is not this database's key.") from None
        return vault

    def get(self, transaction: Transaction, name: str) -> bytes:
        stored = transaction.scalar(select(_secrets.c.ciphertext).where(_secrets.c.name == name)) or b""
        try:
            # The name is authenticated too, so one trial's seed cannot be passed off as another's.
            return self._cipher.decrypt(stored[:_NONCE_BYTES], stored[_NONCE_BYTES:], name.encode())
        except (InvalidTag, ValueError):
            raise Problem("unavailable", "The service key does not fit. The operator must restart with it.") from None

    def put(self, transaction: Transaction, name: str, secret: bytes) -> None:
        # An instance that still has a rotated key must not write under it.
        self.get(transaction, _PROOF)
        self._write(transaction, name, secret)

    def remove(self, transaction: Transaction, name: str) -> None:
        transaction.execute(delete(_secrets).where(_secrets.c.name == name))

    def _write(self, transaction: Transaction, name: str, secret: bytes) -> None:
        nonce = secrets.token_bytes(_NONCE_BYTES)
        self.remove(transaction, name)
        ciphertext = nonce + self._cipher.encrypt(nonce, secret, name.encode())
        transaction.execute(insert(_secrets), {"name": name, "ciphertext": ciphertext})


def load_key(settings: Settings) -> bytes | None:
    try:
        text = settings.key or settings.key_file.read_text("utf-8-sig", errors="replace").strip()
    except FileNotFoundError:
        return None
    except OSError as error:
        raise EvenhandError(f"The key file {settings.key_file} cannot be read: {error.strerror}.") from None
    if not re.fullmatch(r"[0-9a-fA-F]{64}", text):
        raise EvenhandError(
            f"The key in {'EVENHAND_KEY' if settings.key else settings.key_file} must be 64 hex digits."
        )
    return bytes.fromhex(text)


def _new_key_file(path: Path) -> bytes:
    """Whole and on disk before anything is encrypted under it, and readable by its owner alone."""
    key = AESGCM.generate_key(256)
    try:
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile("w", dir=path.parent, delete=False) as file:
            file.write(key.hex() + "\n")
            file.flush()
            os.fsync(file.fileno())
        Path(file.name).replace(path)
        if os.name == "posix":
            folder = os.open(path.parent, os.O_RDONLY)
            os.fsync(folder)
            os.close(folder)
    except OSError as error:
        raise EvenhandError(f"The key file {path} cannot be written: {error.strerror}.") from None
    return key
