"""Run by `storage/schema.py`, on a connection that already holds the lock for the whole database."""

from alembic import context

context.configure(connection=context.config.attributes["connection"], transactional_ddl=True)
context.run_migrations()
