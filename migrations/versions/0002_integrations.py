"""Integrations, and the queue of what is to be delivered through them."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.add_column("trials", sa.Column("notifies", sa.Boolean, nullable=False, server_default=sa.false()))
    op.add_column("grants", sa.Column("destination", sa.Text))
    op.create_table(
        "integrations",
        sa.Column("id", sa.Text, sa.ForeignKey("grants.id"), primary_key=True),
        *(sa.Column(name, sa.Text, nullable=False) for name in ("kind", "options", "free_at")),
        *(sa.Column(name, sa.Text) for name in ("trigger_hash", "holder", "delivered_at")),
    )
    op.create_index("integrations_by_trigger", "integrations", ["trigger_hash"], unique=True)
    op.create_table(
        "deliveries",
        sa.Column("integration_id", sa.Text, sa.ForeignKey("integrations.id"), primary_key=True),
        sa.Column("key", sa.Text, primary_key=True),
        *(sa.Column(name, sa.Text, nullable=False) for name in ("id", "event", "payload", "created_at")),
        sa.Column("attempts", sa.Integer, nullable=False),
        *(sa.Column(name, sa.Text) for name in ("due_at", "error")),
    )
    op.create_index("deliveries_by_time", "deliveries", ["integration_id", "due_at"])
    op.create_table(
        "paces", sa.Column("host", sa.Text, primary_key=True), sa.Column("booked_until", sa.Text, nullable=False)
    )
