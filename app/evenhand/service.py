"""The one place that wires the service together, for the server, the commands and the tests."""

from dataclasses import dataclass
from typing import Self

from evenhand.settings import Settings
from evenhand.storage import schema
from evenhand.storage.database import Database
from evenhand.storage.vault import Vault


@dataclass(frozen=True)
class Service:
    settings: Settings
    database: Database
    vault: Vault

    def close(self) -> None:
        self.database.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def open_service(settings: Settings) -> Service:
    """Migrate the database and unlock its secrets, or say why not."""
    database = Database(settings)
    try:
        with database.exclusive() as transaction:
            schema.upgrade(transaction)
            return Service(settings, database, Vault.unlock(transaction, settings))
    except BaseException:
        database.close()
        raise
