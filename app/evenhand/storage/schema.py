"""Bringing a database up to this release."""

from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory

from evenhand import __version__
from evenhand.errors import EvenhandError
from evenhand.storage.database import Transaction

_PACKAGE = Path(__file__).resolve().parent.parent


def upgrade(transaction: Transaction) -> None:
    config = Config(attributes={"connection": transaction})
    config.set_main_option("script_location", str(_migrations()).replace("%", "%%"))
    known = [script.revision for script in ScriptDirectory.from_config(config).walk_revisions()]
    current = revision(transaction)
    if current is not None and current not in known:
        raise EvenhandError(
            f"The database was written by a newer release (schema {current}) than this one, {__version__}. "
            "Upgrade Evenhand; nothing was changed."
        )
    if current != known[0]:
        command.upgrade(config, "head")


def revision(transaction: Transaction) -> str | None:
    """None for a database that Evenhand has never used."""
    return MigrationContext.configure(transaction).get_current_revision()


def _migrations() -> Path:
    """Inside the package in a wheel, and at the top of a checkout."""
    packed = _PACKAGE / "migrations"
    return packed if packed.is_dir() else _PACKAGE.parent.parent / "migrations"
