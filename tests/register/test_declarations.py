"""The gate before issue, and the last days that a calculation sets."""

from pathlib import Path

import pytest

from generator.rules.shared.registry import FOLDERS
from tests.register.office import PAPER, brief, certificate_text, opened, refused, rewrite, warnings
from tests.register.records import plain_text
from tests.registers import loadline

ISSUE = (*PAPER, "--issued", "2026-06-01")

pytestmark = pytest.mark.usefixtures("workspace")


def ship(name, declarations=None, **keys):
    file = opened(name, "evidence")
    if declarations:
        with Path("register.yaml").open("a", encoding="utf-8") as settings:
            settings.write(f"declarations: {declarations}\n")
    rewrite(file, lambda data: data["load_lines"][0].update(keys))
    return file


def page(file):
    loadline("build", "--no-pdf")
    return plain_text(Path("site/vessels", file.stem, "index.html").read_text(encoding="utf-8"))


def test_issue_lists_the_keys_to_write_and_goes_on_once_they_are_written():
    file = ship("river-barge-bare", "required")
    fields = [line.split(": ")[1] for line in refused(file, "issue", *ISSUE).splitlines()]
    assert [field.removeprefix("load_lines[0].") for field in fields] == [
        "manned",
        "river_barge.cargo",
        "river_barge.river_rules",
        "river_barge.closures",
        "conditions_survey",
        "river_barge.weather_limits",
    ]

    def declare(data):
        data["manned"] = "false"
        data["load_lines"][0]["conditions_survey"] = "Report 3"
        data["load_lines"][0]["river_barge"] |= {"cargo": "dry", "river_rules": "true", "closures": "true"}
        data["load_lines"][0]["river_barge"]["weather_limits"] = "Waves under 4 ft"

    rewrite(file, declare)
    assert "warning" not in loadline("issue", file, *ISSUE).stderr


def test_a_delay_does_not_pass_the_gate():
    file = ship("lakes-machinery-valve", "required", conditions_survey="pending")
    assert "write `conditions_survey`" in refused(file, "issue", *ISSUE)


@pytest.mark.parametrize("declarations", [None, "advised"])
def test_an_older_register_issues_with_a_warning_and_passes_strict(declarations):
    file = ship("river-barge-bare", declarations)
    assert "manned: is not declared, and her certificate rests on it" in loadline("issue", file, *ISSUE).stderr
    assert "note: " in loadline("check", file, "--strict").stderr
    assert "Her certificate rests on these. River barge's freeboard: an unmanned barge" in page(file)


def test_once_declarations_are_required_an_issued_certificate_is_warned_of_and_not_renewed():
    file = ship("river-barge-bare")
    loadline("issue", file, *ISSUE)
    Path("register.yaml").write_text("declarations: required\n", encoding="utf-8")
    assert "manned: is not declared" in warnings(file)
    again = ("--number", "N-3", "--place", "P", "--issued", "2031-05-01")
    for mode in (["--renew"], ["--reissue", "lost"], ["--reassign", "altered"]):
        assert "until this is declared" in refused(file, "issue", *mode, *again)


def test_a_design_may_be_silent_even_where_declarations_are_required():
    assert "declared" not in loadline("check", ship("river-barge-bare", "required"), "--strict").stderr


def test_the_first_release_s_starter_passes_with_a_note():
    assert "conditions_survey: is not declared" in loadline("check", ship("first-release-starter"), "--strict").stderr


@pytest.mark.parametrize("rules", FOLDERS)
def test_a_new_register_requires_declarations_and_its_starters_give_them(rules):
    loadline("init")
    assert "\ndeclarations: required\n" in Path("register.yaml").read_text(encoding="utf-8")
    loadline("new", "Tern", "--rules", rules)
    loadline("issue", "vessels/tern.yaml", *ISSUE, "--expires", "2030-01-01")
    loadline("check", "--strict")


def test_a_ship_with_no_conditions_is_issued_with_a_warning_and_her_page_says_so():
    file = ship("no-conditions", "required")
    assert "no conditions of assignment are recorded" in loadline("issue", file, *ISSUE).stderr
    assert "No conditions of assignment are recorded" in page(file)
    assert "No conditions of assignment are recorded" not in page(ship("b60-damage"))


def test_issue_says_how_it_read_a_reference_that_names_no_document():
    file = ship("dispensation-false", bow_height_dispensation="the office agrees")
    assert "has no number or date" in loadline("issue", file, *ISSUE).stderr


def test_a_single_voyage_gets_no_five_years():
    file = ship("lakes-single-voyage")
    assert "45.15(c)" in refused(file, "issue", *ISSUE)
    rewrite(file, lambda data: data["load_lines"][0]["exempted"][0].update(until="2026-06-20"))
    assert "--expires 2026-06-20" in refused(file, "issue", *ISSUE, "--expires", "2026-06-21")
    loadline("issue", file, *ISSUE)
    assert brief(file, "2026-06-21")[:2] == ("expired", "2026-06-20")
    assert "covers that voyage alone" in certificate_text(file)


def test_a_single_voyage_with_no_last_day_may_have_a_short_certificate():
    loadline("issue", ship("lakes-single-voyage"), *ISSUE, "--expires", "2026-06-15")


def test_a_river_barge_s_tenth_year_falls_due_like_an_expiry():
    file = ship("river-barge-old")
    assert brief(file, "2005-03-01") == ("draft", None, "2005-03-01")
    assert brief(file, "2005-03-02")[0] == "expired"
    assert "is too late" in refused(file, "issue", *ISSUE)
    loadline("build", "--no-pdf")
    assert "End of the Milwaukee route" in Path("site/due.html").read_text(encoding="utf-8")
    loadline("issue", file, *PAPER, "--issued", "2003-04-01")
    assert brief(file, "2003-05-01")[1] == "2005-03-01"


def test_a_load_line_outlasts_the_milwaukee_route_and_says_when_that_ends():
    file = ship("river-barge-unregistered")
    loadline("issue", file, *PAPER, "--issued", "2032-01-05")
    assert brief(file, "2032-02-01") == ("valid", "2037-01-05", "2032-03-01")
    assert brief(file, "2032-03-02")[0] == "overdue"
