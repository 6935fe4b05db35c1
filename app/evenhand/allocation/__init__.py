"""The mathematics of an allocation. No I/O, no clock, and no framework but pydantic."""
