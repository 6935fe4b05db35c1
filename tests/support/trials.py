"""Designs and patients that many tests use."""

import csv
import json
from importlib.resources import files
from pathlib import Path

DATA = Path(str(files("evenhand") / "data"))
COLON_FILE = DATA / "colon.csv"
CGD_FILE = Path(__file__).parent.parent / "data" / "cgd.csv"

VECTORS = json.loads((DATA / "vectors.json").read_text())
COLON = json.loads((DATA / "colon.json").read_text())
SEED = "5e" * 32

SEX = {"name": "sex", "levels": ["female", "male"]}
AGE = {"name": "age", "levels": ["under 60", "60 and over"], "cuts": [60], "min": 18, "max": 110}
OPEN = {"id": "open", "arms": ["A", "B"], "covariates": [SEX, AGE]}
# Arms whose names turn up nowhere by chance, so that a test can search for them.
BLINDED = {
    "id": "blind",
    "arms": ["Zymotrex", "Placebix"],
    "covariates": [SEX, AGE],
    "sites": ["01", "02"],
    "blinded": True,
    "kits": True,
}


def patients(file):
    with file.open(newline="") as lines:
        return list(csv.DictReader(lines))


def kit_list(design=BLINDED, each=10, prefix="K", expires_on="2099-12-31"):
    shelves = [(arm, site) for site in design.get("sites", [None]) for _ in range(each) for arm in design["arms"]]
    return [
        {"kit": f"{prefix}{index:04}", "arm": arm, "site": site, "expires_on": expires_on}
        for index, (arm, site) in enumerate(shelves, start=1)
    ]
