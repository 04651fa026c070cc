"""Extensions granted long before her certificate runs out on 10 May 2029."""

from datetime import date, timedelta

import pytest

from generator.register.dossier import Dossier
from generator.register.settings import Settings
from generator.register.validity import doubts
from tests.register.validity.certificates import complaints, ship


def extended(rules, reason, day, **changes):
    extension = {"date": str(day), "until": "2029-06-01"} | ({"reason": reason} if reason else {})
    her = ship(rules, extensions=[extension], **changes)
    assert complaints(her) == []
    return her


@pytest.mark.parametrize(
    ("rules", "reason", "first"),
    [
        ("icll-2005", "voyage_to_survey", date(2029, 2, 10)),
        ("icll-1988", "short_voyages", date(2029, 2, 10)),
        ("icll-1988", "awaiting_certificate", date(2028, 12, 10)),
        ("icll-1966", None, date(2028, 12, 10)),
        ("great-lakes", None, date(2028, 5, 10)),
    ],
)
def test_each_ground_has_a_first_likely_day(rules, reason, first):
    assert list(doubts(extended(rules, reason, first).load_lines[0])) == []
    [doubt] = doubts(extended(rules, reason, first - timedelta(1)).load_lines[0])
    assert doubt.field == "load_line.certificate.extensions[0].date"


def test_a_short_certificate_may_be_extended_to_its_full_term_at_any_time():
    extension = {"reason": "full_term", "date": "2024-06-01", "until": "2029-05-10"}
    assert list(doubts(ship(expires="2027-05-10", extensions=[extension]).load_lines[0])) == []


def test_an_extension_five_years_early_is_a_warning():
    warnings = Dossier.of(extended("icll-1988", "voyage_to_survey", "2024-06-20"), "tug", Settings()).warnings()
    assert any("Art. 19(5) is for a certificate that is running out" in each.message for each in warnings)


def test_a_renewal_with_no_survey_and_no_history_is_a_warning():
    [doubt] = doubts(ship(previous_expiry="2024-06-01", survey_completed=None).load_lines[0])
    assert doubt.field == "load_line.certificate.survey_completed"


@pytest.mark.parametrize(("until", "warned"), [("2029-10-10", False), ("2029-10-11", True)])
def test_a_norwegian_extension_without_a_ground_is_held_to_five_months(until, warned):
    her = ship("norway-passenger", extensions=[{"date": "2029-05-01", "until": until}])
    assert complaints(her) == []
    assert ["§ 37(1)" in doubt.message for doubt in doubts(her.load_lines[0])] == [True] * warned
