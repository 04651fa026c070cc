import json
from datetime import UTC, datetime

import pytest

from tests.registers import loadline


def test_a_position_on_a_line_gives_both_answers():
    lines = loadline("zone", "36°N 030°W", "--date", "15 Jan 2027", "--length", "150").stdout.splitlines()
    assert lines[0] == "Line W (Winter) at 36°00.0'N 030°00.0'W on 2027-01-15"
    assert lines[1].endswith("Reg. 46(1)(b): Winter from 1 November to 31 March; otherwise Summer.")
    assert lines[2] == "Across the boundary, line S. Summer Zone, Reg. 50: Summer all year."


@pytest.mark.parametrize("words", [["-44.2,", "-18.5"], ["-44.2, -18.5"], ["44", "12", "S", "18", "30", "W"]])
def test_a_southern_position_is_no_option(words):
    answer = json.loads(loadline("zone", *words, "--date", "2027-07-01", "--json").stdout)
    assert [answer[key] for key in ("latitude", "longitude", "line", "clause")] == [-44.2, -18.5, "W", "Reg. 47"]


@pytest.mark.parametrize(("length", "line"), [("100", "WNA"), ("320 ft", "WNA"), ("100.5 m", "W")])
def test_the_length_takes_a_unit(length, line):
    assert loadline("zone", "55N 30W", "--date", "2027-01-15", "--length", length).stdout.startswith(f"Line {line} ")


def test_the_day_is_today_unless_given():
    before = str(datetime.now(UTC).date())
    assert before <= json.loads(loadline("zone", "0 0", "--json").stdout)["date"] <= str(datetime.now(UTC).date())


@pytest.mark.parametrize(
    ("words", "why"),
    [
        (["Rotterdam"], "as in 36°30'N 025°W"),
        (["0 0", "--date", "01/02/2027"], "can be read two ways"),
        (["0 0", "--length", "-5"], "is negative"),
        (["0 0", "--lenght", "5"], "--length"),
    ],
)
def test_bad_usage_says_what_to_write(words, why):
    assert why in loadline("zone", *words, status=2).stderr
