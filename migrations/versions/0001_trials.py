"""Trials, their ledgers and views, and access."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table("secrets", _key("name"), *_required(sa.LargeBinary, "ciphertext"))
    op.create_table(
        "trials",
        _key("id"),
        *_required(sa.Integer, "version period allocations seq"),
        *_required(sa.Boolean, "unblinded"),
        *_required(sa.Text, "seed_commitment public_key status hash headcounts design"),
    )
    _of_trial(
        "entries",
        _key("seq", sa.Integer),
        *_required(sa.Text, "at actor type data prev hash signature"),
        *_optional(sa.Text, "sealed private sealed_hash private_hash"),
    )
    _of_trial("versions", _key("version", sa.Integer), *_required(sa.Integer, "period"), *_required(sa.Text, "design"))
    _of_trial(
        "cells",
        _key("period", sa.Integer),
        _key("digest"),
        *_required(sa.Text, "key counts"),
        *_optional(sa.Text, "block"),
    )
    _of_trial("subjects", _key("key"), *_required(sa.Integer, "number"))
    _of_trial(
        "allocations",
        _key("number", sa.Integer),
        *_required(sa.Integer, "seq version period share"),
        *_required(sa.Text, "allocated_at subject profile corrected_subject corrected_profile arm later_kits"),
        *_optional(sa.Text, "site corrected_site kit"),
        *_required(sa.Boolean, "recorded in_error withdrawn unblinded"),
        sa.UniqueConstraint("trial_id", "subject", name="allocations_one_a_subject"),
    )
    op.create_index("allocations_by_site", "allocations", ["trial_id", "corrected_site", "number"])
    _of_trial(
        "kits",
        _key("key", sa.Text().with_variant(sa.Text(collation="C"), "postgresql")),
        *_required(sa.Text, "kit arm status"),
        *_optional(sa.Text, "site expires_on"),
        *_optional(sa.Integer, "number"),
    )
    op.create_index("kits_by_shelf", "kits", ["trial_id", "status", "site", "arm"])
    op.create_table(
        "grants",
        _key("id"),
        sa.Column("trial_id", sa.Text, sa.ForeignKey("trials.id")),
        *_required(sa.Text, "name role created_at"),
        *_optional(sa.Text, "sites token_hash person_id expires_at revoked_at"),
        *_required(sa.Boolean, "suspended"),
    )
    op.create_index("grants_by_token", "grants", ["token_hash"], unique=True)
    op.create_index("grants_by_person", "grants", ["person_id"])
    op.create_table(
        "access_log",
        _key("id", sa.BigInteger().with_variant(sa.Integer, "sqlite")),
        *_required(sa.Text, "at event detail"),
        *_optional(sa.Text, "trial_id actor"),
    )
    op.create_index("access_log_by_trial", "access_log", ["trial_id", "id"])
    _make_append_only({"entries": "trial_id = NEW.trial_id AND seq = NEW.seq", "access_log": "id = NEW.id"})


def _make_append_only(same_row: dict[str, str]) -> None:
    refusal = "'rows can be added here, but never changed or deleted'"
    if op.get_bind().dialect.name == "postgresql":
        op.execute(
            f"CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE {refusal}; END $$"
        )
        for table in same_row:
            op.execute(
                f"CREATE TRIGGER {table}_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON {table} "
                "FOR EACH STATEMENT EXECUTE FUNCTION refuse_change()"
            )
        return
    refuse = f"BEGIN SELECT RAISE(ABORT, {refusal}); END"
    for table, condition in same_row.items():
        op.execute(f"CREATE TRIGGER {table}_no_update BEFORE UPDATE ON {table} {refuse}")
        op.execute(f"CREATE TRIGGER {table}_no_delete BEFORE DELETE ON {table} {refuse}")
        # REPLACE skips the delete trigger on a connection without recursive triggers, such as the sqlite3 shell's.
        exists = f"EXISTS (SELECT 1 FROM {table} WHERE {condition})"
        op.execute(f"CREATE TRIGGER {table}_no_replace BEFORE INSERT ON {table} WHEN {exists} {refuse}")


def _of_trial(name: str, *parts: Any) -> None:
    op.create_table(name, sa.Column("trial_id", sa.Text, sa.ForeignKey("trials.id"), primary_key=True), *parts)


def _key(name: str, kind: Any = sa.Text) -> sa.Column[Any]:
    return sa.Column(name, kind, primary_key=True)


def _required(kind: Any, names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind, nullable=False) for name in names.split()]


def _optional(kind: Any, names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind) for name in names.split()]
