"""The database: tables, transactions and locks, queries, and encryption at rest."""
