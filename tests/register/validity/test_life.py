"""Dates are worked from Articles 14 and 19: a window is three months either side of the anniversary."""

import json
from datetime import date

import pytest

from generator.register.validity import certificate_life, exemption_life
from generator.register.validity.dates import add_months
from generator.sheet import Glossary, Sheet
from tests.register.validity.certificates import ALL_HELD, ISSUED, life, ship, status, turns, with_entries
from tests.support import vessel


def anniversaries(certificate):
    return [str(survey.anniversary) for survey in certificate.surveys]


@pytest.mark.parametrize(
    ("day", "months", "expected"),
    [("2024-02-29", 60, "2029-02-28"), ("2025-05-31", -3, "2025-02-28"), ("2025-11-30", 3, "2026-02-28")],
)
def test_a_month_without_the_day_gives_its_last(day, months, expected):
    assert str(add_months(date.fromisoformat(day), months)) == expected


def test_a_certificate_that_is_never_endorsed():
    assert turns(life()) == [
        ("", "not in force"),
        ("2024-05-20", "valid"),
        ("2025-02-10", "survey due"),
        ("2025-08-11", "overdue"),
        ("2029-05-11", "expired"),
    ]


@pytest.mark.parametrize(
    ("day", "expected"),
    [
        ("2025-04-30", "survey due"),
        ("2025-05-01", "valid"),
        ("2028-12-31", "valid"),
        ("2029-02-09", "valid"),
        ("2029-02-10", "survey due"),
        ("2029-05-10", "survey due"),
        ("2029-05-11", "expired"),
    ],
)
def test_a_certificate_endorsed_every_year(day, expected):
    assert status(life(endorsements=ALL_HELD), day) == expected


def test_what_falls_due_leaves_out_what_is_endorsed():
    assert json.loads(json.dumps(life(endorsements=ALL_HELD[:3]).as_json()))["due"] == [
        {"title": "Fourth annual survey", "opens": "2028-02-10", "closes": "2028-08-10"},
        {"title": "Renewal survey", "opens": "2029-02-10", "closes": "2029-05-10"},
    ]


def test_the_anniversary_is_of_expiry_under_the_protocol_and_of_issue_before_it():
    assert anniversaries(life("icll-1988")) == [f"{year}-05-10" for year in range(2025, 2029)]
    assert anniversaries(life("icll-1966")) == [f"{year}-05-20" for year in range(2025, 2029)]


def test_a_renewal_three_months_early_has_four_annual_surveys():
    renewed = life(previous_expiry="2024-08-10", expires="2029-08-10")
    assert anniversaries(renewed) == [f"{year}-08-10" for year in range(2025, 2029)]


def test_a_leap_day_anniversary_returns_in_leap_years():
    leap = life("icll-1966", survey_completed=None, issued="2024-02-29", expires="2029-02-28")
    assert anniversaries(leap) == ["2025-02-28", "2026-02-28", "2027-02-28", "2028-02-29"]


def test_a_later_survey_does_not_mend_a_missed_one():
    period = life(endorsements=ALL_HELD[1:]).on(date(2026, 6, 1))
    assert (period.status, period.detail) == ("overdue", "First annual survey was not endorsed by 10 August 2025.")


def test_revalidation_ends_the_lapse():
    late = life(endorsements=[{"date": "2025-09-15", "revalidation": "Letter 12"}])
    assert turns(late)[3:6] == [("2025-08-11", "overdue"), ("2025-09-15", "valid"), ("2026-02-10", "survey due")]


def test_an_advanced_anniversary_moves_the_later_windows_and_adds_a_survey():
    early = life(endorsements=[{"date": "2024-11-01", "new_anniversary": "2025-01-15"}])
    assert anniversaries(early)[1:] == [f"{year}-01-15" for year in range(2026, 2030)]
    assert turns(early)[1:3] == [("2024-05-20", "valid"), ("2025-10-15", "survey due")]
    assert early.expires == date(2029, 5, 10)


def test_extension_to_the_full_term_brings_the_annual_surveys():
    short = {"expires": "2024-10-10"}
    assert life(**short).surveys == ()
    extended = life(**short, extensions=[{"reason": "full_term", "date": "2024-09-01", "until": "2029-05-10"}])
    assert (extended.timeline, extended.due) == (life().timeline, life().due)


@pytest.mark.parametrize(
    ("reason", "meanwhile", "due"),
    [("awaiting_certificate", "valid", "New certificate"), ("voyage_to_survey", "survey due", "Renewal survey")],
)
def test_an_extension_puts_off_expiry(reason, meanwhile, due):
    extended = life(endorsements=ALL_HELD, extensions=[{"reason": reason, "date": "2029-05-01", "until": "2029-08-01"}])
    assert [status(extended, day) for day in ("2029-08-01", "2029-08-02")] == [meanwhile, "expired"]
    assert [(each.title, str(each.closes)) for each in extended.due] == [(due, "2029-08-01")]


def test_no_period_is_invented_for_ccs():
    inland = life("ccs-inland", expires="2032-01-01")
    assert turns(inland) == [("", "not in force"), ("2024-05-20", "valid"), ("2032-01-02", "expired")]
    assert [due.title for due in inland.due] == ["Expiry"]


@pytest.mark.parametrize(("rules", "opens"), [("great-lakes", "2025-02-20"), ("norway-passenger", "2025-02-10")])
def test_national_certificates_have_annual_windows(rules, opens):
    assert turns(life(rules))[2] == (opens, "survey due")


@pytest.mark.parametrize("key", ["number", "authority", "place", "issued", "expires"])
def test_an_incomplete_issue_is_a_draft(key):
    draft = life(**{key: None})
    assert (turns(draft), draft.due) == ([("", "draft")], ())
    assert draft.draft_reasons[0].startswith("The record of issue has no ")


def test_no_record_is_a_draft():
    tug = vessel("manual-tug")
    assert certificate_life(tug, tug.load_lines[0], ()).draft_reasons == ("No issue is recorded.",)


def test_a_failed_check_keeps_an_issued_certificate_a_draft_and_is_named():
    her, failure = ship(), Sheet(Glossary()).at_least("Door sill", 380, 300, clause="Reg. 12(1)", unit="mm")
    held_back = certificate_life(her, her.load_lines[0], [failure])
    assert held_back.draft_reasons == ("Condition not met: Door sill (Reg. 12(1)).",)
    assert status(held_back, "2024-06-01") == "draft"


def test_only_the_assignment_in_force_has_anything_due():
    her = with_entries({"certificate": ISSUED}, {"certificate": ISSUED, "rules": "icll-1988", "in_force": "true"})
    laid_by, current = (certificate_life(her, entry, ()) for entry in her.load_lines)
    assert (turns(laid_by), laid_by.due) == ([("", "not in force")], ())
    assert status(current, "2024-06-01") == "valid"


def test_an_exemption_for_one_voyage_has_no_surveys():
    voyage = {"grounds": "single_voyage", "voyage": {"departure": "A", "destination": "B"}, "expires": "2024-06-30"}
    her = ship(entry={"exemption": ISSUED | voyage})
    assert turns(exemption_life(her, her.load_lines[0]))[1:] == [("2024-05-20", "valid"), ("2024-07-01", "expired")]


def test_a_norwegian_statement_reissued_in_mid_term_keeps_its_endorsements():
    reissued = life("norway-passenger", issued="2026-01-10", endorsements=[{"date": "2025-05-01"}])
    assert turns(reissued)[1:3] == [("2026-01-10", "valid"), ("2026-02-10", "survey due")]


def test_an_extension_to_the_full_term_leaves_earlier_windows_where_they_were():
    extended = life(
        expires="2026-11-10",
        endorsements=[{"date": day} for day in ("2024-11-01", "2025-11-01", "2026-11-01")],
        extensions=[{"reason": "full_term", "date": "2026-11-01", "until": "2029-05-10"}],
    )
    anniversaries = ["2024-11-10", "2025-11-10", "2026-11-10", "2027-05-10", "2028-05-10"]
    assert [str(survey.anniversary) for survey in extended.surveys] == anniversaries
    assert [status(extended, day) for day in ("2026-11-11", "2027-02-10")] == ["valid", "survey due"]
