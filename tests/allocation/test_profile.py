from decimal import Decimal

import pytest

from evenhand.allocation.design import Design
from evenhand.allocation.profile import read_subject
from evenhand.errors import Invalid
from tests.support.trials import AGE, OPEN, SEX

STAGE = {"name": "stage", "levels": ["1", "2", "01"]}
DESIGN = Design.parse(OPEN | {"covariates": [SEX | {"aliases": {"0": "female"}}, AGE, STAGE]})
USUAL = {"sex": "male", "age": 40, "stage": 2}


@pytest.mark.parametrize(
    ("name", "value", "level"),
    [
        *(("sex", value, "female") for value in (" FEMALE ", "ｆemale", 0, "0", Decimal("0.0"))),
        *(("stage", value, "1") for value in (1, "1", "1.0", Decimal("1.0"))),
        ("stage", "01", "01"),
        *(("age", value, "60 and over") for value in (60, "63,5", " 110 ", "60 And Over", Decimal("6e1"))),
        *(("age", value, "under 60") for value in (18, Decimal("59.999999999999999999999"))),
    ],
)
def test_a_value_becomes_its_level(name, value, level):
    sent = {key: given for key, given in USUAL.items() if key != name} | {f" {name.upper()}": value}
    assert read_subject(DESIGN, None, sent).profile[name] == level


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("sex", None, "is missing; give one of 'female', 'male'"),
        ("sex", " ", "is missing"),
        ("sex", "f", "'f' is not allowed; give one of 'female', 'male'"),
        ("sex", ["male"], "must be text"),
        ("age", 17, "out of range; give a number from 18 up to 110"),
        ("age", "1,200", "ambiguous"),
        ("age", "NaN", "not allowed"),
        ("age", True, "not allowed"),
        ("age", Decimal("1e999999"), "40 digits"),
        ("agee", 40, "did you mean 'age'"),
    ],
)
def test_a_bad_value_is_named_with_what_is_allowed(name, value, cause):
    with pytest.raises(Invalid) as refusal:
        read_subject(DESIGN, None, USUAL | {name: value})
    [fault] = refusal.value.errors
    assert fault.place == f"covariates.{name}" and cause in fault.message


def test_all_faults_come_at_once():
    design = Design.parse(OPEN | {"sites": ["01"], "eligibility": [{"id": "consent", "text": "Consent?"}]})
    with pytest.raises(Invalid) as refusal:
        read_subject(design, "1", {"age": 5}, {"consent": "no"})
    places = [fault.place for fault in refusal.value.errors]
    assert places == ["site", "covariates.sex", "covariates.age", "eligibility.consent"]
