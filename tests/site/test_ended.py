"""An ended certificate says so on each page, document, feed and aid; and the calendar follows each act."""

import csv
import json
from pathlib import Path

import pytest
from icalendar import Calendar

from generator.output.contents import drawing_files, print_html
from generator.register.dossier import Dossier
from tests.register.office import act, endorse, opened, reissue, renew, standing
from tests.register.records import page_text, plain_text
from tests.registers import loadline, quick_build
from tests.repositories import edit

pytestmark = pytest.mark.usefixtures("workspace")

ENDINGS = {
    "suspended": lambda file: act(file, "suspend", "2029-06-01", "--reason", "damage"),
    "withdrawn": lambda file: act(file, "withdraw", "2029-06-01", "--reason", "damage"),
    "closed": lambda file: act(file, "close", "2029-06-01", "--reason", "scrapped"),
    "void": lambda file: edit(file, "\nflag: Samplia", "\nflag: Otherland"),
}


def site(name):
    return Path("site", name).read_text(encoding="utf-8-sig")


@pytest.mark.parametrize("status", ENDINGS)
def test_an_ending_shows_everywhere(status):
    ENDINGS[status](file := opened("third-year"))
    quick_build()
    dossier = Dossier.load(file)
    assert all(status.upper() in html for html in print_html(dossier).values())
    assert all(status.upper().encode() in drawing for drawing in drawing_files(dossier).values())
    assert f">{status.capitalize()}</span>" in site("index.html")
    page = site("vessels/third-year/index.html")
    assert "certificate is not valid" in page.partition('<form class="loading"')[2].partition("</form>")[0]
    assert "certificate is not valid" in site("vessels/third-year/voyage.js")
    (row,) = csv.DictReader(site("register.csv").splitlines())
    certificate = json.loads(site("register.json"))["vessels"][0]["load_lines"][0]["certificate"]
    assert row["record"] == certificate["ended"]["status"] == certificate["timeline"][-1]["status"] == status
    listed = status == "suspended"
    assert ("Nordic Star" in plain_text(site("due.html"))) == ("VEVENT" in site("register.ics")) == listed
    assert "Nordhavn" in page_text("third-year")
    loadline("import", "site/register.csv", "--dir", "copy")
    assert standing("copy", "2029-07-01")["status"] == ("suspended" if listed else "withdrawn")


def events():
    quick_build()
    found = Calendar.from_ical(site("register.ics")).walk("VEVENT")
    return {str(event["UID"]): (event["SEQUENCE"], event["DTSTART"].dt) for event in found}


def test_an_event_keeps_its_uid_and_its_sequence_rises_with_each_act():
    file = opened("third-year")
    before = events()
    for step in (
        lambda: endorse(file, "2030-01-05"),
        lambda: act(file, "change", "2030-02-01", "--name", "Nordic Moon") and reissue(file, "2030-02-01"),
        lambda: reissue(file, "2030-03-01", "--expires", "2032-01-01", reason="an earlier day"),
        lambda: renew(file, "2031-12-01", "--survey-completed", "2031-11-20"),
    ):
        step()
        after = events()
        kept = before.keys() & after.keys()
        assert len(kept) >= 4 and all(after[uid][0] > before[uid][0] for uid in kept)
        before = after


def test_a_typed_correction_lowers_no_sequence_and_changes_no_uid():
    file = opened("third-year")
    before = events()
    edit(file, "number: SM-27-001", "number: SM-27-010")
    edit(file, "expires: 2032-01-11", "expires: 2032-01-10")
    after = events()
    assert all(after[uid][0] == sequence and after[uid][1] < day for uid, (sequence, day) in before.items())


@pytest.mark.parametrize(("file", "old"), [("register.yaml", "title: Samplia"), ("vessels/imported.yaml", "name: Old")])
def test_two_registers_share_no_uid(file, old):
    edit(opened("imported"), "      number: '4471'\n", "")
    first = events()
    edit(file, old, f"{old} Other")
    assert first and not first.keys() & events().keys()
