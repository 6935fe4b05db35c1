import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy.exc import DBAPIError

from evenhand.storage.tables import metadata
from tests.support.api import ok
from tests.support.trials import OPEN


def test_the_migrations_make_the_tables_that_the_code_expects(server):
    with server.installation.behind_its_back() as connection:
        assert compare_metadata(MigrationContext.configure(connection), metadata) == []


def test_the_database_itself_guards_entries_and_allocations(server):
    trial = server.admin.register(OPEN)
    for subject in "12":
        ok(trial.enrol(subject, sex="male", age=50))
    replace = "INSERT OR REPLACE INTO entries SELECT * FROM entries WHERE trial_id = :id"
    for statement in [
        "UPDATE entries SET data = '{}' WHERE trial_id = :id",
        "DELETE FROM entries WHERE trial_id = :id",
        replace if server.installation.is_sqlite else "TRUNCATE entries",
        "UPDATE allocations SET subject = '1' WHERE trial_id = :id",
        "UPDATE allocations SET number = 1 WHERE trial_id = :id",
    ]:
        with pytest.raises(DBAPIError, match=r"(?i)unique|never changed"):
            server.installation.sql(statement, id=trial.trial)
    trial.require_sound()


def test_no_seed_or_token_is_stored_in_the_clear(server):
    seed = bytes(range(32))
    trial = server.admin.register(OPEN | {"rehearsal": True, "seed": seed.hex()})
    token = trial.role("monitor").token
    rows = [row for table in metadata.tables for row in server.installation.sql(f"SELECT * FROM {table}")]
    stored = "".join(value.hex() if isinstance(value, bytes) else str(value) for row in rows for value in row)
    assert trial.trial in stored and seed.hex() not in stored and token[3:] not in stored
