"""A trial's audit trail: entries, their effect on the trial, and their verification. No database."""
