import pytest

from evenhand.formats.dates import DateColumn, zone_named

LONDON = zone_named("Europe/London")


@pytest.mark.parametrize(
    "text",
    ["2027-01-31", "2027/1/31", "20270131", "31.01.2027", "31/01/2027", "1/31/2027", "31JAN2027", "January 31, 2027"],
)
def test_a_date_with_one_reading_is_read(text):
    assert DateColumn([text]).day(text) == "2027-01-31"


def test_the_rest_of_its_column_settles_a_date_with_two_readings():
    assert DateColumn(["13/02/2027"]).day("01/02/2027") == "2027-02-01"
    assert DateColumn(["02/13/2027"]).day("01/02/2027") == "2027-01-02"
    for others in ([], ["13/02/2027", "02/13/2027"]):
        with pytest.raises(ValueError, match="ambiguous: write 2027-02-01 or 2027-01-02"):
            DateColumn(others).day("01/02/2027")


@pytest.mark.parametrize(
    ("text", "moment"),
    [
        ("2026-07-31", "2026-07-31"),
        ("2026-07-31 9:30", "2026-07-31T09:30:00+01:00"),
        ("7/31/2026 12:05 AM", "2026-07-31T00:05:00+01:00"),
        ("31JUL2026:21:30:05 UTC", "2026-07-31T21:30:05+00:00"),
        ("2026-07-31T09:30:00.250000-05:00", "2026-07-31T09:30:00.250000-05:00"),
    ],
)
def test_a_time_keeps_its_own_zone_or_takes_the_files(text, moment):
    assert DateColumn([]).moment(text, LONDON) == moment


@pytest.mark.parametrize(
    ("text", "zone", "cause"),
    [
        ("", LONDON, "is missing"),
        ("46052.39", LONDON, "count of days"),
        ("31/01/27", LONDON, "four-digit year"),
        ("2027-02-30", LONDON, "not a date"),
        ("2027-01-31 25:00", LONDON, "not a time"),
        ("2027-01-31 09:30", None, "no time zone"),
        ("2026-10-25 01:30", LONDON, "the clocks changed"),
    ],
)
def test_a_refusal_names_its_cause(text, zone, cause):
    with pytest.raises(ValueError, match=cause):
        DateColumn([]).moment(text, zone)
