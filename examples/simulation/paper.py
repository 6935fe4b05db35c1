"""Hu and Zhang's Theorems 3.1 to 3.3 and 4.1, by simulation: python paper.py PLOT.svg"""

import sys
from pathlib import Path

import evenhand
from evenhand.analysis.plots import Series, line_chart

WEIGHTS = ["hu-zhang", "pocock-simon", "stratified", "overall"]
CELLS = {"overall": "Overall", "all_margins": "Margins", "strata": "Strata"}
COVARIATES = [{"name": "sex", "levels": ["female", "male"]}, {"name": "stage", "levels": ["I", "II", "III"]}]


def growth(arms):
    designs = [{"id": name, "arms": arms, "covariates": COVARIATES, "method": {"weights": name}} for name in WEIGHTS]
    result = evenhand.simulate(*designs, subjects=1200, replicates=2000, seed=1)
    return {design["id"]: design["growth"] for design in result["designs"]}


def main(plot):
    panels = []
    for row, arms in enumerate([["A", "B"], ["A", "B", "C"]]):
        by_weights = growth(arms)
        for column, (cells, title) in enumerate(CELLS.items()):
            series = [
                Series(name, [(point["n"], point[cells]["mean_square"]) for point in points])
                for name, points in by_weights.items()
            ]
            chart = line_chart(f"{title}, {len(arms)} arms", series, "Subjects", "Mean-square imbalance")
            panels.append(f'<svg x="{10 + 400 * column}" y="{10 + 380 * row}" width="380" height="360">{chart}</svg>')
            ratios = (f"{name} {points[-1][1] / dict(points)[600]:.2f}" for name, points in series)
            print(f"{title}, {len(arms)} arms, n = 1200 over n = 600:", ", ".join(ratios))
    Path(plot).write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1200 760" color="#1c2127">\n'
        '<rect width="1200" height="760" fill="#fff"/>\n' + "\n".join(panels) + "\n</svg>\n",
        encoding="utf-8",
    )


if __name__ == "__main__":
    main(sys.argv[1])
