"""A ship entered from her certificate, and one that is only listed."""

import csv
import json
from datetime import date
from pathlib import Path

import pytest

from generator import assign, load_vessel, render
from generator.faults import VesselError
from generator.register.dossier import Dossier
from tests.pdfs import read_pdf
from tests.register.records import line_of, old_faithful, page_text
from tests.registers import add_vessel, loadline, quick_build, write

pytestmark = pytest.mark.usefixtures("workspace")


def entered(rules, assigned, more=""):
    return write(
        "vessels/ship.yaml", f"name: Ship\n{more}load_lines:\n  - rules: {rules}\n    assigned: {{{assigned}}}\n"
    )


def test_her_freeboards_are_those_on_record_and_f_and_tf_follow():
    expected = {"TF": 1555, "T": 1702, "F": 1714, "S": 1861, "W": 2019}
    (assignment,) = assign(load_vessel(file := old_faithful()))
    assert (assignment.freeboards_mm, assignment.minimum_summer_mm) == (expected, None)
    assert (line_of(file)["freeboards_mm"], line_of(file)["minimum_summer_mm"]) == (expected, None)
    quick_build("--strict")
    (line,) = json.loads(Path("site/register.json").read_text())["vessels"][0]["load_lines"]
    assert (line["freeboards_mm"], line["minimum_summer_mm"], line["length_m"]) == (expected, None, 110.04)
    page = page_text("old-faithful")
    assert (
        "No calculation has checked" in page and "Hull: depth is not given" in page and "Hydrostatics are not" in page
    )
    assert "Draft" not in page and "On record" in page


def test_she_gets_an_extract_and_a_drawing_but_no_certificate():
    files = render(load_vessel(old_faithful()))
    assert sorted(name for name in files if name.endswith(".pdf")) == ["icll-1966-extract.pdf", "icll-1966-marking.pdf"]
    extract, drawing = (read_pdf(files[f"icll-1966-{name}.pdf"]).text for name in ("extract", "marking"))
    assert "This is not a certificate" in extract and "1861 mm" in extract and "Signature" not in extract
    assert "deck line lies is not on record" in drawing and "DRAFT" not in drawing


def test_the_registers_own_initials_are_not_put_on_her():
    write("register.yaml", "authority: {name: Example Register, initials: EX}\n")
    assert Dossier.load(old_faithful()).records[0].authority is None


@pytest.mark.parametrize(
    ("rules", "assigned", "principal", "expected"),
    [
        ("icll-2005", "freeboards: {s: 2 m}", "S", {"S": 2000}),
        ("icll-1988", "freeboards: {S: 2 m, LS: 1.8 m, LT: 1.7 m}, timber_fresh_water_allowance: 9 cm", "S",
         {"S": 2000, "LS": 1800, "LT": 1700, "LF": 1710, "LTF": 1610}),
        ("icll-1988", "freeboards: {S: 2 m, T: 1.9 m, F: 1.88 m, C1: 2.2 m}", "S",
         {"S": 2000, "T": 1900, "F": 1880, "TF": 1780, "C1": 2200}),
        ("great-lakes", "freeboards: {S: 5 ft}", "S", {"S": 1524}),
        ("great-lakes", "freeboards: {S: 5 ft, W: 70 in}, salt_water_addition: 5 in", "S",
         {"S": 1524, "W": 1778, "SW-S": 1651, "SW-W": 1905}),
        ("ccs-inland", "freeboards: {C: 214 mm, B: 608 mm, FB: 700 mm}", "B", {"B": 608, "C": 214, "FB": 700}),
        ("norway-passenger", "freeboards: {S: 1056 mm}", "S", {"S": 1056}),
        ("norway-passenger", "freeboards: {S: 1056 mm}, fresh_water_allowance: 30 mm", "S", {"S": 1056, "F": 1026}),
    ],
)  # fmt: skip
def test_every_rule_set_takes_a_bare_record(rules, assigned, principal, expected):
    (assignment,) = assign(load_vessel(file := entered(rules, assigned)))
    assert (assignment.principal, assignment.freeboards_mm) == (principal, pytest.approx(expected))
    assert "Checked 1 vessel." in loadline("check", "--strict").stderr
    assert "No calculation has checked her" in loadline("calc", file).stdout


def test_draughts_come_from_what_is_given_and_are_never_guessed():
    def draughts(assigned=None, **changes):
        (assignment,) = assign(load_vessel(old_faithful(assigned, **changes)))
        winter = assignment.lines[-1]
        return assignment.moulded_draught_mm(winter), assignment.extreme_draught_mm(winter)

    assert draughts(hull={"depth": "9.45 m"}) == (None, None)
    assert draughts({"extreme_draught": "7.6 m"}) == (None, 7442)
    assert draughts({"extreme_draught": "7.6 m"}, hull={"keel_plate": "15 mm"}) == (7427, 7442)
    assert draughts(hull={"depth": "9.45 m", "stringer_plate": "11 mm"}) == (7442, None)


@pytest.mark.parametrize(
    ("assigned", "said"),
    [
        ({"moulded_draught": "7.6 m"}, None),
        (
            {"freeboards": {"F": "2008 mm"}},
            "F: is S with the allowance added, not subtracted: S less 147 mm is 1714 mm",
        ),
        ({"freeboards": {"TF": "1600 mm"}}, "TF: disagrees with the allowance"),
        ({"freeboards": {"F": "2008 mm"}, "fresh_water_allowance": None}, "F should not lie below S"),
        ({"freeboards": {"T": "2019 mm", "W": "2020 mm"}}, "T should not lie below S"),
        # 7600 / 48 is 158.3, and a tenth more is 174.2.
        ({"freeboards": {"W": "2035 mm"}, "extreme_draught": "7.6 m"}, None),
        ({"freeboards": {"W": "2036 mm"}, "extreme_draught": "7.6 m"}, "W: is 175 mm from S, but a forty-eighth"),
        ({"freeboards": {"W": "1880 mm", "T": None}, "moulded_draught": "7.6 m"}, "W: is 19 mm from S"),
        ({"freeboards": {"W": "2219 mm"}}, "but the tropical step is 159 mm"),
        ({"freeboards": {"WNA": "2069 mm"}}, None),
        ({"freeboards": {"WNA": "2119 mm"}}, "WNA: is 100 mm below W, not 50 mm"),
        ({"fresh_water_allowance": "1470 mm", "moulded_draught": "7.6 m"}, "over a twentieth of her draught"),
        ({"moulded_draught": "7.6 m", "extreme_draught": "7.5 m"}, "less than the moulded draught"),
    ],
)
def test_figures_that_disagree_warn_and_are_not_altered(assigned, said):
    line = line_of(old_faithful(assigned))
    assert [said in f"{each['field']}: {each['message']}" for each in line["warnings"]] == [True] * bool(said)
    typed = {name: int(text.split()[0]) for name, text in assigned.get("freeboards", {}).items() if text}
    assert typed.items() <= line["freeboards_mm"].items()
    loadline("check", "--strict", status=int(bool(said)))


@pytest.mark.parametrize(
    ("rules", "assigned", "more", "said"),
    [
        ("great-lakes", "freeboards: {S: 60 in, I: 55 in}", "", "S should not lie below I"),
        ("great-lakes", "freeboards: {S: 60 in, SW-S: 55 in}, salt_water_addition: 5 in", "", "allowance added"),
        ("ccs-inland", "freeboards: {A: 600 mm, B: 700 mm}", "", "B should not lie below A"),
        ("norway-passenger", "freeboards: {S: 900 mm, F: 930 mm}, fresh_water_allowance: 30 mm", "", "allowance added"),
        ("icll-1966", "freeboards: {S: 1.9 mm}", "", "is only 1.9 mm"),
        ("icll-1966", "freeboards: {S: 7.6 m}, moulded_draught: 7.6 m", "hull: {depth: 9.45 m}\n", "about 1.850 m"),
    ],
)
def test_each_rule_set_doubts_its_own_figures(rules, assigned, more, said):
    entered(rules, assigned, more)
    assert said in loadline("check", "--strict", status=1).stderr


@pytest.mark.parametrize(
    ("rules", "assigned", "said"),
    [
        ("icll-1966", "freeboards: {Summer: 1 m}", "freeboards.Summer: is not a line under these rules; write `TF`"),
        ("icll-1966", "freeboards: {W: 1 m}", "add `S`"),
        ("icll-1966", "freeboards: {S: 1 m, s: 2 m}", "duplicate"),
        ("icll-1966", "freeboards: {S: }", "has no value"),
        ("icll-1966", "tpc: 9 t/cm", "add `freeboards`"),
        ("icll-1966", "freeboards: {S: 1 m}, rules: great-lakes", "is no edition of"),
        ("great-lakes", "freeboards: {S: 1 m, SW-W: 2 m}", "needs line W"),
        ("great-lakes", "freeboards: {S: 1 m}, marked_on: {S: W}", "one of her lines"),
        ("ccs-inland", "freeboards: {FB: 1 m}", "add `B`"),
    ],
)
def test_a_record_that_cannot_be_read_says_where(rules, assigned, said):
    entered(rules, assigned)
    assert (text := loadline("check", status=1).stderr).startswith("vessels/ship.yaml:4: ") and said in text


def statuses(certificate, *days):
    life = Dossier.load(old_faithful(load_line={"certificate": certificate})).records[0].life
    return [life.on(date.fromisoformat(day)).status for day in days]


def test_her_surveys_are_followed_as_far_as_her_dates_allow():
    days = ("2025-01-01", "2026-06-01", "2026-08-21", "2029-03-01", "2029-05-21")
    dates = {"issued": "2024-05-20", "expires": "2029-05-20"}
    assert statuses({"expires": "2029-05-20"}, *days) == [*["on record"] * 3, "survey due", "expired"]
    assert statuses(dates, *days[:3]) == ["valid", "overdue", "overdue"]
    assert statuses(dates | {"last_annual_survey": "2025-06-02"}, *days[:3]) == ["valid", "survey due", "overdue"]
    assert statuses(dates | {"last_annual_survey": "2026-06-02"}, *days[:3]) == ["valid", "survey due", "valid"]
    with pytest.raises(VesselError, match="last_annual_survey: is outside"):
        statuses(dates | {"last_annual_survey": "2023-06-02"})


def test_a_ship_with_no_load_line_is_listed():
    particulars = "deadweight: 5,200 t\nyear_built: 2026\nowner: Example Lines\nclass: EX 1A\nmmsi: 000000117\n"
    file = write("vessels/new.yaml", f"name: Hull 9\nhull: {{length_overall: 88.6 m}}\n{particulars}")
    quick_build("--strict")
    assert "No load line is on record" in page_text("new") and "No load line" in Path("site/index.html").read_text()
    (row,) = csv.DictReader(Path("site/register.csv").read_text(encoding="utf-8-sig").splitlines())
    wanted = {"record": "no load line", "year_built": "2026", "class": "EX 1A", "mmsi": "000000117"}
    assert wanted.items() <= row.items() and float(row["deadweight_t"]) == 5200
    assert json.loads(loadline("calc", file, "--json").stdout)["load_lines"] == []
    assert "no load line to issue" in loadline("issue", file, status=1).stderr


@pytest.mark.parametrize(
    ("key", "right"),
    [("beam", "hull.breadth"), ("LBP", "hull.length"), ("cb", "block_coefficient"),
     ("summer_draft", "extreme_draught"), ("freeboard", "freeboards: {S: ...}")],
)  # fmt: skip
@pytest.mark.parametrize("place", ["top", "hull", "load_line"])
def test_a_usual_word_in_the_wrong_place_is_told_its_key(key, right, place):
    add_vessel("alpha", **({key: "1 m"} if place == "top" else {place: {key: "1 m"}}))
    said = loadline("check", status=1).stderr
    assert right in said and "remove it" not in said
