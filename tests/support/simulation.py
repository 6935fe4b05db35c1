"""Designs for the tests of simulation and analysis."""

from pathlib import Path

ROOT = Path(__file__).parents[2]


def design_with(levels=(), ratios=(1, 1), **method):
    """Arms A, B..., and covariates c0, c1... with levels l0, l1..."""
    return {
        "id": "trial",
        "arms": [{"name": chr(65 + index), "ratio": ratio} for index, ratio in enumerate(ratios)],
        "covariates": [
            {"name": f"c{index}", "levels": [f"l{level}" for level in range(size)]} for index, size in enumerate(levels)
        ],
        "method": method,
    }
