"""The register as CSV, JSON and iCalendar. Their columns and keys are a contract: see docs/site.md."""

import csv
import hashlib
import io
import json
import re
from collections.abc import Iterator, Sequence
from typing import Any

from generator.register.settings import Settings
from generator.site.addresses import published, vessel_path
from generator.site.summary import FLEET_KEYS, VESSEL_KEYS, Summary, certificates

_VESSEL_KEYS = ("stem", *VESSEL_KEYS)
_LINE_KEYS = (
    *("rules", "label", "in_force", "type", "length_m", "principal_line", "freeboard_mm"),
    *("moulded_draught_mm", "extreme_draught_mm", "conditions_passed", "conditions_failed", "conditions_not_declared"),
)
_CERTIFICATE_COLUMNS = ("record", "certificate_number", "issued", "expires", "next_due", "due_opens", "due_closes")
_RECORD_KEYS = ("origin", "needs_review", "freeboards_mm", "minimum_summer_mm", "density_allowance_mm", "tpc")
# A script may count the columns, so new ones go at the end.
_COLUMNS = (
    *(*_VESSEL_KEYS, *_LINE_KEYS, *_CERTIFICATE_COLUMNS, "url"),
    *(*FLEET_KEYS, *_RECORD_KEYS, "survey_completed", "previous_expiry", "last_annual_survey", "extended_from"),
    *("certificate_details", "exemption_details"),
    *("closed", "ended_on", "altered", "carried_over_from"),
)
# A spreadsheet runs a cell that starts like this; where the list separator is `;` or a tab, a cell may start there.
_FORMULA = re.compile(r"(^|(?<=[;\t\r\n]))(?=[\s\"]*[=+\-@＝＋－＠])")
_CONTROLS = re.compile(r"[\x00-\x1f\x7f\x85\u2028\u2029]")
# RFC 5545, 3.1: 75 octets to a line, of which a continuation spends one on its leading space.
_FOLD = re.compile(rb".{1,74}(?![\x80-\xbf])")

# RFC 5545, 3.6: a calendar has at least one component. This one shows nothing.
_UTC = (
    *("BEGIN:VTIMEZONE", "TZID:UTC", "BEGIN:STANDARD", "DTSTART:19700101T000000"),
    *("TZOFFSETFROM:+0000", "TZOFFSETTO:+0000", "END:STANDARD", "END:VTIMEZONE"),
)


def register_csv(summaries: Sequence[Summary], faults: dict[str, list[str]], settings: Settings) -> bytes:
    """One row for each load line, and one for each vessel that has none or needs correction."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(_COLUMNS)
    for row in _rows(summaries, faults, settings):
        writer.writerow([_cell(row.get(column)) for column in _COLUMNS])
    # Without the byte order mark, Excel reads a legacy code page.
    return text.getvalue().encode("utf-8-sig")


def register_json(summaries: Sequence[Summary], faults: dict[str, list[str]], settings: Settings) -> bytes:
    keys = (*_LINE_KEYS, *_RECORD_KEYS, "altered", "carried_over_from", "certificate", "exemption")
    vessels = [
        {key: vessel[key] for key in (*_VESSEL_KEYS, *FLEET_KEYS, "closed")}
        | {
            "url": _url(vessel, settings),
            "load_lines": [{key: line[key] for key in keys} for line in vessel["load_lines"]],
        }
        for vessel in summaries
    ]
    broken = [{"stem": stem, "faults": texts} for stem, texts in faults.items()]
    register = {"format": 1, "title": settings.title, "vessels": vessels, "needs_correction": broken}
    return json.dumps(register, ensure_ascii=False, sort_keys=True, separators=(",", ":")).encode() + b"\n"


def register_calendar(summaries: Sequence[Summary], settings: Settings) -> bytes:
    lines = [
        "BEGIN:VCALENDAR",
        "VERSION:2.0",
        "PRODID:-//loadline-register//EN",
        f"X-WR-CALNAME:{_text(settings.title)}",
    ]
    events: list[str] = []
    for vessel in summaries:
        for line in vessel["load_lines"]:
            for certificate in certificates(line):
                events.extend(_events(vessel, line, certificate, settings))
    lines += (*(events or _UTC), "END:VCALENDAR")
    return b"".join(b"\r\n ".join(_FOLD.findall(line.encode())) + b"\r\n" for line in lines)


def _url(vessel: Summary, settings: Settings) -> str:
    path = vessel_path(vessel["stem"])
    return published(path, settings) or path


def _rows(summaries: Sequence[Summary], faults: dict[str, list[str]], settings: Settings) -> Iterator[dict[str, Any]]:
    for vessel in summaries:
        if not vessel["load_lines"]:
            yield vessel | {"record": "no load line", "url": _url(vessel, settings)}
        for line in vessel["load_lines"]:
            certificate, due = line["certificate"], line["next_due"] or {}
            ended = certificate["ended"] or {}
            yield (
                vessel
                | line
                | line["dates"]
                | {
                    "needs_review": bool(line["needs_review"]),
                    "freeboards_mm": ", ".join(f"{name} {mm}" for name, mm in _downward(line["freeboards_mm"])),
                    "record": "draft" if certificate["draft"] else ended.get("status", "issued"),
                    "ended_on": ended.get("from"),
                    "certificate_number": certificate["number"],
                    "issued": certificate["issued"],
                    "expires": certificate["expires"],
                    "next_due": due.get("title"),
                    "due_opens": due.get("opens"),
                    "due_closes": due.get("closes"),
                    "url": _url(vessel, settings),
                }
            )
    for stem in faults:
        yield {"stem": stem, "record": "needs correction"}


def _downward(freeboards: dict[str, float]) -> list[tuple[str, float]]:
    return sorted(freeboards.items(), key=lambda line: (line[1], line[0]))


def _cell(value: object) -> object:
    if isinstance(value, bool):
        return str(value).lower()
    return _FORMULA.sub("'", value) if isinstance(value, str) else value


def _events(vessel: Summary, line: Summary, certificate: Summary, settings: Settings) -> Iterator[str]:
    """A day for the opening of each window and a day for its close: one event months long would bury a calendar."""
    url = published(vessel_path(vessel["stem"]), settings)
    number = f", certificate {certificate['number']}" if certificate["number"] else ""
    # Nothing here may change when she is renamed, or her certificate is given another number.
    register = settings.base_url or [settings.title, settings.authority and settings.authority.name]
    subject = [register, vessel["stem"], vessel["first_name"], line["slug"]]
    if ended := certificate["ended"]:
        number += f", {ended['status']}"
    for due in certificate["due"]:
        window = f"From {due['opens']} to {due['closes']}."
        description = _text(f"{line['title']}{number}. {window}")
        for day, phrase in {due["opens"]: "window opens", due["closes"]: "last day"}.items():
            identity = json.dumps([*subject, due["title"], phrase])
            yield "BEGIN:VEVENT"
            yield f"UID:{hashlib.sha256(identity.encode()).hexdigest()[:32]}@loadline-register"
            # A build reads no clock and remembers no other, so both of these come from the record.
            yield f"DTSTAMP:{(certificate['revised'] or day).replace('-', '')}T000000Z"
            yield f"SEQUENCE:{line['sequence']}"
            # With no end, an event on a date lasts that day.
            yield f"DTSTART;VALUE=DATE:{day.replace('-', '')}"
            yield "SUMMARY:" + _text(f"{vessel['name']}: {due['title']}, {phrase}")
            yield f"DESCRIPTION:{description}"
            if url:
                yield f"URL:{url}"
            yield "TRANSP:TRANSPARENT"
            yield "END:VEVENT"


def _text(text: str) -> str:
    return re.sub(r"[\\;,]", r"\\\g<0>", _CONTROLS.sub(" ", text))
