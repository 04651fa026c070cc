import re

from markupsafe import Markup

from generator.register.settings import Settings
from generator.site import register_files, summarise, vessel_page
from tests.site.fleet import CERTIFICATE, dossier
from tests.support import case, vessel_text


def words(html):
    return Markup(html.replace("<", " <")).striptags()


def page(stem, text=None):
    return words(vessel_page(dossier(stem, text), []))


def test_each_line_has_its_freeboard_and_both_draughts():
    # 4750 + 9 mm to the deck line, on a keel of 36 mm.
    assert "W Winter 427 mm −92 mm 4.332 m 4.368 m" in page("tug")


def test_no_extreme_draught_is_stated_without_a_keel_plate():
    assert "335 mm 4.424 m not stated" in page("tug", vessel_text("manual-tug", hull={"keel_plate": None}))


def test_each_load_line_is_shown_whole_in_its_own_units():
    laker = dossier("laker")
    text = page("laker")
    assert "MS Midsummer 1 May to 15 September 4 ft 8 in" in text
    assert re.search(r"WNA Winter North Atlantic \d+ mm", text)
    for record in laker.records:
        working = record.assignment.working
        expected = [
            *(part for step in working.steps for part in (step.title, step.substitution, step.result)),
            *(default.taken for default in working.defaults),
            *(note.text for note in (*working.readings, *working.decisions)),
            *(warning.message for warning in working.warnings),
        ]
        unspaced = text.replace(" ", "")
        assert [each for each in expected if re.sub(r"[\s`]", "", each) not in unspaced] == []


def test_only_the_files_that_she_has_are_linked():
    files = ["icll-1966-certificate.pdf", "icll-1966-port.svg", "draught-marks.pdf", "draught-marks-port-bow.dxf"]
    files.append("draught-marks-port-bow-cut.dxf")
    links = re.findall(r'<a href="([^"#/]+)" aria-label="([^"]+)"', vessel_page(dossier("tug"), files))
    assert [name for name, _ in links] == files
    assert [label for _, label in links[-2:]] == ["Port bow, DXF", "Port bow, DXF for cutting"]


def test_no_conditions_take_one_line():
    html = vessel_page(dossier("tug"), [])
    assert "No conditions of assignment are declared" in html and "Required" not in html


def test_a_failed_condition_shows_on_her_page_and_in_the_register():
    # A door in position 1 needs a sill of 600 mm (Reg. 18(2)).
    conditions = {"doors": [{"name": "Mess door", "kind": "companionway", "position": 1, "sill": "550 mm"}]}
    tug = dossier("tug", vessel_text("manual-tug", {"certificate": CERTIFICATE, "conditions": conditions}))
    text = words(vessel_page(tug, []))
    assert "≥ 600 mm 550 mm −50 mm Fail" in text
    assert "She fails one condition" in text and "Draft Condition not met: Mess door" in text
    index = words(register_files([summarise(tug)], {}, Settings())["index.html"].decode())
    assert "One vessel fails a condition" in index and re.search(r"1 failed( \d+ not declared)? Draft", index)


def test_an_assignment_that_is_not_in_force_says_so():
    entry = case("manual-barge")["load_lines"][0]
    lines = [entry | {"in_force": "true", "label": "deep"}, entry | {"label": "light"}]
    deep, light = page("barge", vessel_text("manual-barge", load_lines=lines)).split("1966: light")[:2]
    assert "Do not load to it" in light and "Do not load to it" not in deep
