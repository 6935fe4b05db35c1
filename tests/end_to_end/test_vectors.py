import pytest

from tests.support.api import ok
from tests.support.trials import VECTORS


@pytest.mark.parametrize("vector", VECTORS, ids=lambda vector: vector["design"]["id"])
def test_each_known_trial_is_reproduced_over_http(admin, vector):
    trial = admin.register(vector["design"], unique=False)
    for number, expected in enumerate(vector["allocations"], start=1):
        answer = ok(trial.enrol(f"S{number}", **expected["covariates"]), 201)
        assert (answer["number"], answer["arm"], answer["rehearsal"]) == (number, expected["arm"], True)
    for entry, expected in zip(trial.ledger()[1:], vector["allocations"], strict=True):
        found = entry["data"] | entry["sealed"]
        assert {key: found[key] for key in expected} == expected
    trial.require_sound()
