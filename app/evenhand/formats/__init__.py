"""Tables and documents in; CSV and ODM out. No database."""
