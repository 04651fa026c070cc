"""Slips of an office, none of which may leave a ship valid with no word said."""

import pytest

from tests.register.office import PAPER, act, brief, endorse, opened, refused, reissue, rewrite, standing, warnings
from tests.registers import loadline

FIRST = (*PAPER, "--survey-completed", "2020-05-10", "--issued", "2020-05-20")
NEXT = ("--number", "N-3", "--place", "Port Sample")

pytestmark = pytest.mark.usefixtures("workspace")


def issued(name, *options, **keys):
    file = opened(name, "evidence")
    rewrite(file, lambda data: data["load_lines"][0].update(keys))
    loadline("issue", file, *FIRST, *options)
    return file


@pytest.mark.parametrize(("name", "closes"), [("no-conditions", "2022-08-10"), ("lakes-machinery-valve", "2022-08-20")])
def test_a_short_certificate_keeps_her_annual_survey_through_an_extension(name, closes):
    file = issued(name)
    endorse(file, "2021-05-01")
    reissue(file, "2022-03-01", "--kind", "short-term", "--expires", "2022-08-01")
    reason = "voyage_to_survey" if name == "no-conditions" else "no dock"
    act(file, "extend", "2022-07-20", "--place", "P", "--until", "2022-11-01", "--reason", reason)
    assert brief(file, "2022-10-01") == ("overdue", "2022-11-01", closes)
    assert "Second annual survey endorsed" in endorse(file, "2022-07-25")


def test_a_single_voyage_is_neither_extended_nor_renewed_into_five_years():
    file = opened("lakes-single-voyage", "evidence")
    rewrite(file, lambda data: data["load_lines"][0]["exempted"][0].update(until="2020-06-30"))
    loadline("issue", file, *FIRST)
    assert brief(file, "2020-06-01") == ("valid", "2020-06-30", "2020-06-30")
    extension = ("--date", "2020-06-20", "--place", "P", "--until", "2020-07-01")
    assert "her single voyage" in refused(file, "record", "extend", *extension)
    rewrite(file, lambda data: data["load_lines"][0]["exempted"][0].update(until="2021-06-30"))
    assert "no longer follows from her file" in warnings(file)
    rewrite(file, lambda data: [data["load_lines"][0].pop(key) for key in ("exempted", "conditions")])
    assert "until reviewed" in refused(file, "issue", "--renew", *NEXT, "--issued", "2020-06-25")


def test_a_river_barge_s_registration_ends_with_her_sale():
    barge = {"routes": "burns_harbor", "design": "deck", "registered": "2019-01-01"}
    file = issued("river-barge-old", river_barge=barge)
    act(file, "change", "2020-09-01", "--owner", "Second Example Company")
    assert "ended with her sale on 2020-09-01" in warnings(file)


def test_a_reissue_does_not_clear_the_doubt_on_a_moved_anniversary():
    file = opened("lakes-anniversary")
    before = standing(file, "2030-01-01")["needs_review"]
    reissue(file, "2029-12-01")
    assert any("moves her anniversary" in text for text in before)
    assert "moves her anniversary" in warnings(file)


def test_an_entered_expiry_alone_gives_no_new_term_without_a_survey():
    file = opened("imported")
    rewrite(file, lambda data: data["load_lines"][0].update(certificate={"number": "7", "expires": "2025-05-10"}))
    assert "--survey-completed" in refused(file, "issue", "--renew", *NEXT, "--issued", "2024-01-01")
    loadline("issue", file, "--renew", *NEXT, "--issued", "2025-04-01")


def test_a_new_term_is_not_started_on_a_survey_of_years_ago():
    renewal = ("--renew", *NEXT, "--survey-completed", "2020-06-01", "--issued", "2025-03-01")
    assert "check its year" in refused(issued("lakes-machinery-valve"), "issue", *renewal)


def test_one_typed_line_does_not_clear_missed_surveys():
    file = issued("no-conditions")
    rewrite(file, lambda data: data["load_lines"][0]["certificate"].update(last_annual_survey="2023-05-01"))
    assert "first annual survey too" in warnings(file)


def test_a_survey_that_an_earlier_release_dropped_calls_for_review():
    file = issued("no-conditions")
    loadline("issue", file, "--reassign", "altered", *NEXT, "--issued", "2021-06-01")

    def as_released(data):
        for key in ("first_issued", "survey_completed", "digests"):
            del data["load_lines"][0]["certificate"][key]

    rewrite(file, as_released)
    assert "first annual survey, due by 10 August 2021, has dropped out" in warnings(file)


def test_a_denial_restores_no_certificate():
    file = issued("no-conditions")
    late = ("--date", "2021-10-01", "--place", "P", "--revalidation")
    assert "outside" in refused(file, "record", "endorse", *late, "pending")
    loadline("record", "endorse", file, *late, "Letter 7, lapsed certificate restored")


@pytest.mark.parametrize("denial", ["no", "pending", "-"])
def test_a_released_file_with_a_denial_in_its_certificate_still_opens(denial):
    file = opened("no-conditions", "evidence")
    paper = {"number": "1", "authority": "EX", "place": "P", "issued": "2020-05-20", "survey_completed": "2020-05-10"}
    late = paper | {"expires": "2025-05-10", "endorsements": [{"date": "2021-10-01", "revalidation": denial}]}
    rewrite(file, lambda data: data["load_lines"][0].update(certificate=late))
    assert ("revalidation" in warnings(file), brief(file, "2021-11-01")[0]) == (True, "overdue")
    renewed = paper | {"expires": "2025-05-10", "previous_expiry": "2020-01-10", "special_circumstances": denial}
    rewrite(file, lambda data: data["load_lines"][0].update(certificate=renewed))
    assert "10 January 2025 at most" in warnings(file)
