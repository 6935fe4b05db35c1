"""The SQLite database as a file: who has it open, copying it whole, and putting another in its place."""

import sqlite3
from contextlib import closing, suppress
from pathlib import Path

from evenhand.errors import EvenhandError, explained
from evenhand.storage import files

_BACKUP = 1
"""In a file's `user_version`, which is otherwise 0."""
_WAIT_SECONDS = 5


def share(file: Path) -> sqlite3.Connection:
    """Makes the file if need be, and keeps any restore away until the result is closed."""
    lock = _lock(file, "BEGIN", _WAIT_SECONDS, f"{file} is being restored. Try again when that has ended.")
    try:
        _create(file)
        if _is_backup(file):
            raise EvenhandError(
                f"{file} is a backup, and may lack the last allocations. Put it to use with `evenhand restore`."
            )
    except BaseException:
        lock.close()
        raise
    return lock


def take(file: Path) -> sqlite3.Connection:
    """Keeps every server and command away until the result is closed."""
    return _lock(file, "BEGIN EXCLUSIVE", 0, f"{file} is in use. Stop the server first; nothing was changed.")


def snapshot(source: Path, target: Path, *, as_backup: bool) -> None:
    """A copy of one moment, in one file, which holds up no writer."""
    try:
        with closing(_open(source)) as original, closing(sqlite3.connect(target, isolation_level=None)) as copy:
            original.backup(copy)
            copy.execute("PRAGMA journal_mode = DELETE")
            copy.execute(f"PRAGMA user_version = {_BACKUP if as_backup else 0}")
            if copy.execute("PRAGMA integrity_check(1)").fetchall() != [("ok",)]:
                raise sqlite3.DatabaseError("it fails SQLite's integrity check")
            tables = {name for (name,) in copy.execute("SELECT name FROM sqlite_master")}
            if not {"alembic_version", "secrets"} <= tables or not copy.execute("SELECT 1 FROM secrets").fetchall():
                raise EvenhandError(f"{source} is not an Evenhand database.")
    except (sqlite3.Error, UnicodeError) as error:
        if isinstance(error, sqlite3.OperationalError):
            raise EvenhandError(f"{source} cannot be copied: {error}.") from None
        raise EvenhandError(f"{source} is damaged, or is not a SQLite database: {error}.") from None


def replace(file: Path, new: Path) -> Path | None:
    """Returns where the old file was kept. After a crash, `file` is the old database or the new one, whole."""
    _fold_log_into(new)
    kept = files.stamped(file, "replaced")
    if existed := file.exists():
        _fold_log_into(file)
        files.copy(file, kept)
    # Only a damaged or deleted database still has a log, which SQLite would play into the new one.
    for suffix in ("-wal", "-journal"):
        if (log := _beside(file, suffix)).exists():
            files.move(log, _beside(kept, suffix))
    _beside(file, "-shm").unlink(missing_ok=True)
    files.move(new, file)
    return kept if existed else None


def _fold_log_into(file: Path) -> None:
    try:
        with closing(_open(file)) as connection:
            [(busy, *_)] = connection.execute("PRAGMA wal_checkpoint(TRUNCATE)")
    except sqlite3.OperationalError as error:
        raise EvenhandError(f"{file} cannot be written: {error}. It was not replaced.") from None
    except sqlite3.DatabaseError:
        # Damage is the usual reason for a restore.
        return
    # The last connection to close removes the log.
    if busy or _beside(file, "-wal").exists():
        raise EvenhandError(f"{file} is open in another program. Close that first; nothing was changed.")


def _lock(file: Path, begin: str, wait: float, if_taken: str) -> sqlite3.Connection:
    # An empty database serves as the lock: it works on every system, ends with its process, and outlives `file`.
    files.make_folder_for(file)
    _create(path := _beside(file, ".lock"))
    lock = None
    try:
        lock = sqlite3.connect(path, timeout=wait, isolation_level=None, check_same_thread=False)
        lock.execute(begin)
        lock.execute("SELECT 1 FROM sqlite_master").fetchall()
    except sqlite3.Error as error:
        if lock:
            lock.close()
        raise EvenhandError(if_taken if "locked" in str(error) else f"{path} cannot be used: {error}.") from None
    return lock


def _create(file: Path) -> None:
    # SQLite would let everyone read it. Its log takes the same mode.
    with explained(f"{file} cannot be made"), suppress(FileExistsError):
        file.touch(0o600, exist_ok=False)
        files.give_to_owner_of(file.parent, file)


def _is_backup(file: Path) -> bool:
    # Whatever else is wrong with the file, its first transaction will say.
    with suppress(sqlite3.Error), closing(_open(file)) as connection:
        return connection.execute("PRAGMA user_version").fetchall() == [(_BACKUP,)]
    return False


def _open(file: Path) -> sqlite3.Connection:
    """Never creates it."""
    return sqlite3.connect(f"{file.absolute().as_uri()}?mode=rw", timeout=_WAIT_SECONDS, isolation_level=None, uri=True)


def _beside(file: Path, suffix: str) -> Path:
    return file.with_name(file.name + suffix)
