"""People's accounts, their sessions and links, and counts of attempts to sign in."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.create_table(
        "people",
        sa.Column("id", sa.Text, primary_key=True),
        *(sa.Column(name, sa.Text, nullable=False) for name in ("email", "name", "zone", "recovery_codes")),
        sa.Column("active", sa.Boolean, nullable=False),
        sa.Column("password_hash", sa.Text),
        sa.Column("invited_in", sa.Text),
        sa.Column("code_step", sa.BigInteger),
    )
    op.create_index("people_by_email", "people", ["email"], unique=True)
    op.create_table(
        "passes",
        sa.Column("secret_hash", sa.Text, primary_key=True),
        sa.Column("person_id", sa.Text, sa.ForeignKey("people.id"), nullable=False),
        *(sa.Column(name, sa.Text, nullable=False) for name in ("kind", "used_at", "expires_at")),
    )
    op.create_index("passes_by_person", "passes", ["person_id"])
    op.create_table(
        "attempts",
        sa.Column("key", sa.Text, primary_key=True),
        sa.Column("made", sa.Integer, nullable=False),
        sa.Column("until", sa.Text, nullable=False),
    )
