"""Who is calling, and the one table of what they may do and see."""
