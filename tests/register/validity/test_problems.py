"""Each limit is worked from its article, and tried on its last day and on the day after."""

from datetime import date, timedelta

import pytest

from generator.register.validity import problems
from generator.vessel_file import parse_vessel
from tests.register.validity.certificates import ISSUED, complaints, ship, with_entries
from tests.support import CASES, vessel

AT = "load_lines[0].certificate."


def day_after(day):
    return str(date.fromisoformat(day) + timedelta(1))


def extension(until, reason=None, granted="2029-05-01"):
    return {"date": granted, "until": until} | ({"reason": reason} if reason else {})


@pytest.mark.parametrize(
    ("rules", "changes", "last", "basis"),
    [
        ("icll-1966", {}, "2029-05-20", "the date of issue"),
        ("great-lakes", {}, "2029-05-20", "46 CFR 42.07-45"),
        ("norway-passenger", {}, "2029-05-20", "FOR-1893"),
        ("icll-2005", {}, "2029-05-10", "LL67"),
        ("icll-2005", {"survey_completed": None}, "2029-05-20", "the date of issue"),
        # The survey is on 10 May 2024: three months before the old expiry, a day more than that, and after it.
        ("icll-1988", {"previous_expiry": "2024-08-10"}, "2029-08-10", "Art. 19(2)"),
        ("icll-1988", {"previous_expiry": "2024-08-11"}, "2029-05-10", "Art. 19(2)(c)"),
        ("icll-1988", {"previous_expiry": "2024-03-01"}, "2029-03-01", "Art. 19(2)"),
        ("icll-1988", {"previous_expiry": "2024-03-01", "special_circumstances": "Lay-up"}, "2029-05-10", "Art. 19(7)"),
    ],
)
def test_five_years(rules, changes, last, basis):
    assert complaints(ship(rules, **changes, expires=last)) == []
    [fault] = complaints(ship(rules, **changes, expires=day_after(last)))
    assert fault.startswith(f"{AT}expires: is more than five years") and basis in fault


@pytest.mark.parametrize(
    ("rules", "reason", "last"),
    [
        ("icll-1966", None, "2029-10-10"),
        ("icll-2005", "awaiting_certificate", "2029-10-10"),
        ("icll-2005", "voyage_to_survey", "2029-08-10"),
        ("icll-2005", "short_voyages", "2029-06-10"),
        ("great-lakes", None, "2030-05-10"),
    ],
)
def test_extensions_have_their_limits(rules, reason, last):
    assert complaints(ship(rules, extensions=[extension(last, reason)])) == []
    [fault] = complaints(ship(rules, extensions=[extension(day_after(last), reason)]))
    assert fault.startswith(f"{AT}extensions[0].until: is beyond")


def test_a_short_certificate_extends_to_five_years_and_no_further():
    def extended(until):
        return complaints(ship(expires="2024-10-10", extensions=[extension(until, "full_term", "2024-09-01")]))

    assert extended("2029-05-10") == []
    assert extended("2029-05-11") == [
        f"{AT}extensions[0].until: is beyond what Art. 19(3) allows; write 10 May 2029 or earlier"
    ]


@pytest.mark.parametrize(("day", "allowed"), [("02-09", False), ("02-10", True), ("08-10", True), ("08-11", False)])
def test_both_ends_of_a_window_count(day, allowed):
    found = complaints(ship(endorsements=[{"date": f"2025-{day}"}]))
    assert ["10 February 2025 to 10 August 2025" in fault for fault in found] == ([] if allowed else [True])


def test_a_reissued_certificate_carries_over_its_endorsements():
    assert complaints(ship(issued="2026-01-05", endorsements=[{"date": "2025-05-01"}])) == []


def early(anniversary, day="2024-11-01"):
    return {"endorsements": [{"date": day, "new_anniversary": anniversary}]}


def two(first, second):
    return {"extensions": [extension("2029-05-20", first), extension("2029-06-01", second, "2029-05-15")]}


@pytest.mark.parametrize(
    ("rules", "changes", "fault"),
    [
        ("icll-2005", {"expires": "2024-05-20"}, "expires: is not after the issue on 20 May 2024"),
        ("ccs-inland", {"expires": "2023-01-01"}, "expires: is not after the issue"),
        ("icll-2005", {"survey_completed": "2024-05-21"}, "survey_completed: is after the issue"),
        ("icll-2005", {"special_circumstances": "Lay-up"}, "previous_expiry: is needed"),
        ("icll-1966", {"previous_expiry": "2024-06-01"}, "previous_expiry: counts only under the 1988"),
        ("icll-2005", {"issued": None, "endorsements": [{"date": "2025-05-01"}]}, "endorsements: need"),
        ("icll-2005", {"endorsements": [{"date": "2024-05-01"}]}, "endorsements[0].date: is outside the cert"),
        ("ccs-inland", {"endorsements": [{"date": "2029-05-11"}]}, "endorsements[0].date: is outside the cert"),
        ("icll-2005", {"endorsements": [{"date": "2025-05-01"}] * 2}, "endorsements[1].date: is a second"),
        ("icll-2005", {"expires": "2024-10-10", "endorsements": [{"date": "2024-09-01"}]}, "endorsements[0].date: no"),
        ("icll-2005", early("2025-02-02"), "endorsements[0].new_anniversary: must be within three months"),
        ("icll-2005", early("2025-04-01", "2025-03-01"), "endorsements[0].new_anniversary: applies only"),
        ("icll-1966", early("2025-02-01"), "endorsements[0].new_anniversary: counts only under the 1988"),
        ("icll-2005", {"extensions": [extension("2029-06-01")]}, "extensions[0].reason: sets how long"),
        ("icll-1966", {"extensions": [extension("2029-06-01", "short_voyages")]}, "extensions[0].reason: is a ground"),
        ("icll-1966", {"extensions": [extension("2029-05-10")]}, "extensions[0].until: extends nothing"),
        ("icll-1966", {"extensions": [extension("2029-06-01", None, "2029-05-11")]}, "extensions[0].date: is outside"),
        ("icll-1966", two(None, None), "extensions[1]: is a second extension under Art. 19(2)"),
        ("icll-2005", two("voyage_to_survey", "short_voyages"), "extensions[1]: Art. 19(6) is for a certificate"),
    ],
)
def test_impossible_records(rules, changes, fault):
    [found] = complaints(ship(rules, **changes))
    assert found.startswith(AT + fault)


def test_a_certificate_cannot_come_before_the_keel():
    her = vessel("manual-tug", {"certificate": ISSUED}, keel_laid="2024-05-15")
    assert [problem.field for problem in problems(her)] == [f"{AT}survey_completed"]


@pytest.mark.parametrize(
    ("rules", "exemption", "fault"),
    [
        ("icll-2005", {"grounds": "novel_features"}, "exemption.provisions: are needed"),
        ("icll-2005", {"grounds": "single_voyage"}, "exemption.voyage: is needed"),
        ("great-lakes", {"grounds": "novel_features"}, "exemption: belongs to the Convention"),
        (
            "icll-2005",
            ISSUED | {"grounds": "novel_features", "provisions": "Reg. 25", "expires": "2029-05-11"},
            "exemption.expires: is more than five years",
        ),
    ],
)
def test_exemptions(rules, exemption, fault):
    [found] = complaints(ship(rules, {"exemption": exemption}))
    assert found.startswith(f"load_lines[0].{fault}")


@pytest.mark.parametrize(
    ("first", "second", "fields"),
    [
        ({"in_force": "true"}, {"in_force": "true", "rules": "icll-1988"}, ["load_lines[1].in_force"]),
        ({"certificate": ISSUED}, {"certificate": ISSUED}, ["load_lines[1].certificate"]),
        ({"certificate": ISSUED, "in_force": "true"}, {"certificate": ISSUED}, []),
        ({"certificate": ISSUED, "in_force": "false"}, {"certificate": ISSUED}, []),
        ({"certificate": ISSUED}, {}, []),
        ({"in_force": "true"}, {"in_force": "true", "rules": "great-lakes"}, []),
    ],
)
def test_one_assignment_is_in_force_under_one_convention(first, second, fields):
    assert [problem.field for problem in problems(with_entries(first, second))] == fields


def test_a_fault_is_on_its_own_line():
    text = (CASES / "manual-tug.yaml").read_text(encoding="utf-8")
    her = parse_vessel(f"{text}    certificate:\n      issued: 2024-05-20\n      expires: 2030-01-01\n", "tug.yaml")
    [problem] = problems(her)
    assert str(her.source.locate(problem)).startswith(f"tug.yaml:{text.count(chr(10)) + 3}: {AT}expires: ")


@pytest.mark.parametrize(
    ("rules", "key", "accepted", "refused"),
    [
        ("icll-1966", "survey_completed", "2019-05-21", "2019-05-20"),
        ("great-lakes", "survey_completed", "2019-05-21", "2019-05-20"),
        ("icll-2005", "previous_expiry", "2029-08-10", "2029-08-11"),
        ("icll-2005", "previous_expiry", "2024-05-10", "2019-05-10"),
    ],
)
def test_a_survey_or_an_old_expiry_a_whole_term_away_is_impossible(rules, key, accepted, refused):
    assert complaints(ship(rules, **{key: accepted})) == []
    assert [each.partition(":")[0] for each in complaints(ship(rules, **{key: refused}))] == [AT + key]


def test_no_voyage_to_a_renewal_survey_that_is_complete():
    extensions = [
        {"reason": "awaiting_certificate", "date": "2029-05-01", "until": "2029-06-10"},
        {"reason": "voyage_to_survey", "date": "2029-06-01", "until": "2029-08-10"},
    ]
    (complaint,) = complaints(ship(extensions=extensions))
    assert complaint.startswith(AT + "extensions[1]: Art. 19(5) is for reaching a renewal survey")
