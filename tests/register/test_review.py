"""An issued certificate never changes. What no longer agrees with it calls for a review."""

import copy
import json
import random
from pathlib import Path

import pytest
import yaml

from generator import assign, load_vessel
from generator.faults import VesselError
from generator.register.dossier import Dossier
from tests.register.records import issued, line_of, old_faithful, page_text, printed
from tests.registers import FAILING_LINE, loadline, quick_build, write
from tests.repositories import edit
from tests.support import CASES, ROOT, case, merged

pytestmark = pytest.mark.usefixtures("workspace")

RECORD = ("assigned", "certificate")


def harbour_trader():
    return write("vessels/trader.yaml", (ROOT / "vessels" / "harbour-trader.yaml").read_text(encoding="utf-8"))


def changed(file, load_line=None, **changes):
    data = merged(yaml.load(file.read_text(encoding="utf-8"), yaml.BaseLoader), changes)
    data["load_lines"][0] = merged(data["load_lines"][0], load_line or {})
    return write(file, yaml.safe_dump(data, allow_unicode=True, sort_keys=False))


def test_a_longer_poop_leaves_the_certificate_and_fails_strict():
    before = printed(file := harbour_trader())
    quick_build("--strict")
    edit(file, "length: 16.8 m", "length: 36.8 m")
    said = quick_build("--strict", status=1).stderr
    row = next(number for number, row in enumerate(file.read_text().splitlines(), 1) if "S: 1217 mm" in row)
    assert f"warning: vessels/trader.yaml:{row}: load_lines[0].assigned.freeboards.S: needs review" in said
    assert "S is 1217 mm on record, and the calculation gives 961 mm. The record is on the safe side by 256" in said
    assert printed(file) == before
    (line,) = json.loads(Path("site/register.json").read_text())["vessels"][0]["load_lines"]
    assert line["freeboards_mm"]["S"] == line_of(file)["freeboards_mm"]["S"] == 1217 and line["needs_review"]
    assert assign(load_vessel(file))[0].freeboards_mm["S"] == 1217
    assert all(words in Path("site/index.html").read_text() for words in ("Needs review", "calculated: 961 mm"))
    assert "1217 mm 961 mm record is 256 mm on the safe side" in page_text("trader")
    loadline("check")


def test_a_record_that_is_too_deep_is_called_unsafe():
    # The manual's barge, without her 25 %: 735.58 / 0.75 = 980.8.
    file = changed(issued("manual-barge"), {"unmanned_barge_reduction": None})
    assert (
        "calculation gives 981 mm. The record is unsafe: it lets her load 245 mm deeper"
        in line_of(file)["needs_review"][0]
    )


@pytest.mark.parametrize(
    ("load_line", "changes", "said"),
    [
        ({}, {"name": "Other"}, "her name is Manual barge on record, and is now Other"),
        ({}, {"flag": "Panama"}, "her flag is not given on record, and is now Panama"),
        ({}, {"hull": {"length": "52.67 m"}}, "her length is 52.669 m on record, and is now 52.670 m"),
        ({"rules": "icll-1988"}, {}, "edition of the rules is icll-1966 on record"),
        ({"deck_line": {"above_deck": "50 mm"}}, {}, "deck line's height above the deck is 0 mm on record"),
        (FAILING_LINE, {}, "does not meet the conditions of this record"),
        ({}, {"hydrostatics": None}, "can no longer be made"),
        ({"type": None}, {"hull": None}, "`hull.depth` is not given"),
    ],
)
def test_what_calls_for_a_review(load_line, changes, said):
    before = printed(file := issued("manual-barge"))
    review = line_of(changed(file, load_line, **changes))["needs_review"]
    assert any(said in each for each in review)
    assert not any("unsafe" in each for each in review)
    assert printed(file) == before
    loadline("check", "--strict", status=1)


def test_what_does_not():
    changed(issued("manual-barge"), {"checked_by": "Office"}, notes="Sold.", owner="Example Lines", call_sign="EXMB")
    write("register.yaml", "authority: {name: Another, initials: AN}\n")
    loadline("check", "--strict")


def leaves(value, path=()):
    parts = value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    for key, part in parts:
        if key not in RECORD:
            yield (*path, key)
            yield from leaves(part, (*path, key))


def mutated(data, chance):
    """With one key outside the record scaled, flipped, renamed or removed."""
    data = copy.deepcopy(data)
    *path, key = chance.choice(
        [each for each in leaves(data) if each[-1] != "load_lines" and each[:-1] != ("load_lines",)]
    )
    holder = data
    for step in path:
        holder = holder[step]
    figure, _, unit = str(holder[key]).partition(" ")
    if not isinstance(holder[key], str) or chance.random() < 0.2:
        del holder[key]
    elif figure.replace(".", "").isdigit():
        holder[key] = f"{float(figure) * chance.uniform(0.6, 1.4):.2f} {unit.split()[0] if unit else ''}"
    else:
        choices = {
            "true": "false",
            "false": "true",
            "A": "B",
            "B": "A",
            "icll-1966": "icll-2005",
            "icll-2005": "icll-1966",
        }
        holder[key] = choices.get(holder[key], "Changed")
    return data


ADDITIONS = (
    {"load_line": {"label": "New", "authority": {"name": "Another", "initials": "AN", "government": "Elsewhere"}}},
    {"load_line": {"deck_line": {"above_deck": "-40 mm"}, "draught_limit": {"moulded": "1.5 m", "reason": "strength"}}},
    {
        "imo": "9074729",
        "call_sign": "NEW",
        "official_number": "1",
        "port_of_registry": "Elsewhere",
        "gross_tonnage": "9",
    },
    {"hull": {"material": "wood", "freeboard_deck": "tween deck", "keel_plate": "90 mm"}},
)


@pytest.mark.parametrize("name", [path.stem for path in sorted(CASES.glob("*.yaml"))])
def test_no_edit_outside_the_record_changes_an_issued_certificate(name):
    before, chance, tried = printed(file := issued(name)), random.Random(name), 0
    text = file.read_text(encoding="utf-8")
    for addition in ADDITIONS:
        assert printed(changed(write(file, text), **addition)) == before
    for _ in range(25):
        data = yaml.load(text, yaml.BaseLoader)
        for _ in range(chance.randint(1, 3)):
            data = mutated(data, chance)
        try:
            after = printed(write(file, yaml.safe_dump(data, allow_unicode=True, sort_keys=False)))
        except VesselError:
            continue
        assert after == before, data
        tried += 1
    assert tried >= 10


def with_calculation(freeboards):
    """The manual's barge, entered from a certificate."""
    data = case("manual-barge")
    data["load_lines"][0]["assigned"] = {"freeboards": freeboards}
    return write("vessels/barge.yaml", yaml.safe_dump(data))


@pytest.mark.parametrize(
    ("freeboards", "said"),
    [
        ({"S": "736 mm", "W": "799 mm"}, None),
        ({"S": "734 mm"}, "unsafe: it lets her load 2 mm deeper"),
        ({"S": "900 mm"}, "safe side by 164 mm"),
        ({"S": "736 mm", "LS": "600 mm"}, "a line that the calculation does not"),
    ],
)
def test_a_copied_record_is_checked_to_its_rounding(freeboards, said):
    line = line_of(with_calculation(freeboards))
    assert line["minimum_summer_mm"] == pytest.approx(735.58, abs=0.05)
    assert [said in each for each in line["needs_review"]] == [True] * bool(said)


def found(*surveys):
    return Dossier.load(old_faithful(load_line={"marks_found": list(surveys)})).records[0].review


def test_marks_as_found_are_held_to_the_certificate():
    right = {"date": "2025-03-01", "freeboards": {"S": "1861 mm", "f": "1714 mm"}}
    high = {"date": "2024-03-01", "side": "port", "freeboards": {"S": "1860 mm"}}
    assert found(right) == ()
    (finding,) = found(high)
    assert (
        "to port at 1860 mm, and the certificate says 1861 mm. It is 1 mm too high, which is unsafe" in finding.message
    )
    assert "too low" in found(high | {"freeboards": {"W": "2030 mm"}})[0].message
    assert "no such line" in found(high | {"freeboards": {"WNA": "2069 mm"}})[0].message
    # Marked again on that side, or only on the other.
    assert found(right, high) == ()
    assert len(found(right | {"side": "starboard"}, high)) == 1
    quick_build("--strict", status=1)
    assert "S 1860 mm (1 mm too high) Disagree" in page_text("old-faithful")
    with pytest.raises(VesselError, match=r"marks_found\[0\].freeboards.X: is not a line"):
        found(high | {"freeboards": {"X": "1 m"}})
