"""Simulation and re-randomization, on NumPy. No database."""
