import csv
import io
import json
from datetime import date

import pytest
from icalendar import Calendar

from generator.faults import Fault
from generator.register.dossier import Dossier
from generator.register.settings import Settings
from generator.site.feeds import register_calendar
from generator.site.summary import summarise
from tests.register.validity.certificates import ISSUED
from tests.site.fleet import MARKUP, register
from tests.support import ROOT, vessel

BROKEN = {"slipped": [Fault("slipped.yaml", 4, "hull.depth", "is missing")]}


@pytest.fixture(scope="module")
def files():
    return register("tug", "laker", "markup", broken=BROKEN, base_url="https://example.org/our fleet/")


def rows(files, delimiter=","):
    return list(csv.reader(io.StringIO(files["register.csv"].decode("utf-8-sig"), newline=""), delimiter=delimiter))


def test_csv_has_a_row_for_each_load_line_and_each_bad_file(files):
    columns, *body = rows(files)
    table = [dict(zip(columns, row, strict=True)) for row in body]
    assert [row["stem"] for row in table] == ["markup", "tug", "laker", "laker", "slipped"]
    # The manual's tug: 4750 + 9 - 335 = 4424 mm moulded, on a keel of 36 mm.
    assert (
        table[1].items()
        >= {
            "name": "Ålesund Øst",
            "freeboard_mm": "335",
            "moulded_draught_mm": "4424",
            "extreme_draught_mm": "4460",
            "record": "issued",
            "next_due": "Second annual survey",
            "due_closes": "2026-08-10",
            "url": "https://example.org/our%20fleet/vessels/tug/index.html",
        }.items()
    )
    assert (table[2]["freeboard_mm"], table[2]["record"]) == ("1565.275", "draft")  # 61 5/8 in
    assert table[4]["record"] == "needs correction"


@pytest.mark.parametrize("delimiter", [",", ";"])
def test_no_cell_is_a_formula(delimiter):
    files = register("markup", broken={stem: [] for stem in ("+1", "-1", "@A1", " =1", "a;=1")})
    cells = [cell.lstrip() for row in rows(files, delimiter) for cell in row]
    assert not [cell for cell in cells if cell.startswith(("=", "+", "-", "@"))]
    assert rows(files)[1][1] == f"'{MARKUP}"


def test_json_has_every_line_and_the_status_on_any_day(files):
    found = json.loads(files["register.json"])
    markup, tug, _ = found["vessels"]
    assert markup["name"] == MARKUP
    line = tug["load_lines"][0]
    assert line["freeboards_mm"] == {"S": 335, "T": 243, "W": 427, "WNA": 477, "F": 275, "TF": 183}
    assert [each["from"] for each in line["certificate"]["timeline"] if each["status"] == "expired"] == ["2029-05-10"]
    assert found["needs_correction"] == [{"stem": "slipped", "faults": ["slipped.yaml:4: hull.depth: is missing"]}]


def test_the_calendar_holds_what_is_outstanding(files):
    events = Calendar.from_ical(files["register.ics"]).walk("VEVENT")
    days = {str(event["SUMMARY"]): event["DTSTART"].dt for event in events}
    # Three annual surveys and a renewal for each of two certificates, each with an opening and a last day.
    assert len({str(event["UID"]) for event in events}) == len(events) == 16
    assert days["Ålesund Øst: Second annual survey, window opens"] == date(2026, 2, 10)
    assert days[f"{MARKUP}: Renewal survey, last day"] == date(2029, 5, 9)


def test_calendar_lines_are_folded_between_characters():
    title = "江海Ø" * 40
    calendar = register(title=f"{title}\r\nEND:VCALENDAR")["register.ics"]
    assert all(len(line) <= 75 and line.decode() for line in calendar.removesuffix(b"\r\n").split(b"\r\n"))
    assert f"X-WR-CALNAME:{title}  END:VCALENDAR\r\n" in calendar.replace(b"\r\n ", b"").decode()


def test_the_manual_names_every_column_and_key(files):
    found = json.loads(files["register.json"])
    line = found["vessels"][0]["load_lines"][0]
    keys = {*rows(files)[0], *found, *found["vessels"][0], *line, *line["certificate"]}
    manual = (ROOT / "docs" / "site.md").read_text(encoding="utf-8")
    assert [key for key in keys if f"`{key}`" not in manual] == []


def events(**changes):
    entry = {"rules": "icll-1988", "certificate": ISSUED | changes}
    summary = summarise(Dossier.of(vessel("manual-tug", entry), "tug", Settings()))
    return {
        str(each["UID"]): each for each in Calendar.from_ical(register_calendar([summary], Settings())).walk("VEVENT")
    }


@pytest.mark.parametrize(
    ("before", "after", "stamp"),
    [
        ({}, {"extensions": {"reason": "short_voyages", "date": "2029-05-01", "until": "2029-06-01"}}, "2029-05-01"),
        ({}, {"endorsements": {"date": "2024-11-01", "new_anniversary": "2025-01-15"}}, "2024-11-01"),
    ],
)
def test_an_event_that_moves_has_a_higher_sequence(before, after, stamp):
    old, new = events(**before), events(**after)
    moved = [uid for uid in old.keys() & new.keys() if old[uid]["DTSTART"].dt != new[uid]["DTSTART"].dt]
    assert moved and all(new[uid]["SEQUENCE"] > old[uid]["SEQUENCE"] for uid in moved)
    assert {str(new[uid]["DTSTAMP"].dt.date()) for uid in moved} == {stamp}


def test_a_calendar_with_nothing_due_still_has_a_component():
    calendar = Calendar.from_ical(register_calendar([], Settings()))
    assert [each.name for each in calendar.subcomponents] == ["VTIMEZONE"]
