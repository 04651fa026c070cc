"""A vessel's particulars, her inputs and her certificate's record, as rows ready to print."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from pydantic import BaseModel

from generator.presentation.field_text import field_heading, field_label, set_fields, value_text
from generator.reading.kinds import field_kinds
from generator.register.validity import Life
from generator.register.validity.dates import date_text
from generator.rounding import plain
from generator.rules.shared.assignment import Assignment, Fact
from generator.units import draught_text
from generator.vessel.certificate import Act, Endorsement, Kind
from generator.vessel.hydrostatics import HydrostaticRow
from generator.vessel.load_line import LoadLine
from generator.vessel.model import Vessel

# The kinds of certificate that say so in their title.
KINDS: dict[Kind | None, str] = {"interim": "Interim", "short_term": "Short-Term", "conditional": "Conditional"}
# These are printed elsewhere, or play no part in the calculation.
_NOT_INPUTS = set(LoadLine.model_fields) - {"deck_line"}
_APART = {"table", "geometry"}
_PARTS = {
    "hull": "Hull", "hydrostatics": "Hydrostatics", "sheer": "Sheer", "superstructures": "Superstructure",
    "trunks": "Trunk", "deck_recesses": "Deck recess", "moonpools": "Moonpool",
}  # fmt: skip


@dataclass(frozen=True)
class Group:
    title: str
    rows: tuple[Fact, ...]


@dataclass(frozen=True)
class Grid:
    headings: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


def identity(vessel: Vessel) -> list[Fact]:
    """What the file says of who she is, bar her name."""
    return _given(
        ("Ship type", vessel.ship_type),
        ("IMO number", vessel.imo),
        ("Call sign", vessel.call_sign),
        ("Official number", vessel.official_number),
        ("Flag", vessel.flag),
        ("Port of registry", vessel.port_of_registry),
        ("Gross tonnage", vessel.gross_tonnage and plain(vessel.gross_tonnage, 9)),
        ("Deadweight", vessel.deadweight and f"{plain(vessel.deadweight, 7)} t"),
        ("MMSI", vessel.mmsi),
        ("Owner", vessel.owner),
        ("Manager", vessel.manager),
        ("Class", vessel.classification),
        ("Year built", vessel.year_built),
        ("Keel laid", vessel.keel_laid),
        ("Manned", None if vessel.manned is None else value_text(vessel.manned, None, False)),
    )


def particulars(vessel: Vessel, assignment: Assignment | None) -> list[Fact]:
    """Her identity and principal dimensions, in the units of this assignment."""
    hull, imperial = vessel.hull, assignment.imperial if assignment else vessel.units == "imperial"
    # Her file, not her record: this is the ship as she is today.
    calculation = assignment.calculation if assignment else None
    dimensions = (
        ("Length overall", hull.length_overall),
        (
            "Length L",
            calculation.length_m if calculation else hull.length or (assignment.length_m if assignment else None),
        ),
        ("Moulded breadth", hull.breadth),
        ("Moulded depth", hull.depth),
    )
    return identity(vessel) + [
        Fact(label, draught_text(metres * 1000, imperial)) for label, metres in dimensions if metres
    ]


def inputs(vessel: Vessel, entry: LoadLine, imperial: bool) -> list[Group]:
    """Every input that the file set, bar the hydrostatic table and the hull file."""
    groups = []
    for name in _PARTS:
        part = getattr(vessel, name)
        if isinstance(part, tuple):
            titled = [(f"{_PARTS[name]} {n + 1}", each, f"{name}[{n}]") for n, each in enumerate(part)]
        else:
            titled = [(_PARTS[name], part, name)]
        groups += [Group(title, tuple(_rows(each, field, imperial, _APART))) for title, each, field in titled]
    # A part of the entry that has parts of its own, such as the conditions, is too long for one row.
    parts = {name: value for name, value, _ in set_fields(entry) if isinstance(value, BaseModel)}
    nested = {name: part for name, part in parts.items() if name not in _NOT_INPUTS and _has_parts(part)}
    groups.append(Group("Load line", tuple(_rows(entry, "load_line", imperial, _NOT_INPUTS | set(nested)))))
    groups += [
        Group(field_heading(name), tuple(_rows(part, f"load_line.{name}", imperial, set())))
        for name, part in nested.items()
    ]
    return [group for group in groups if group.rows]


def hydrostatic_grid(vessel: Vessel, imperial: bool) -> Grid | None:
    table, kinds = vessel.hydrostatics.table, field_kinds(HydrostaticRow)
    columns = [name for name in kinds if any(getattr(row, name) is not None for row in table)]
    if not columns:
        return None
    headings = tuple("Moulded draught" if name == "draught" else field_heading(name) for name in columns)
    cells = ([value_text(getattr(row, name), kinds[name], imperial) for row in table] for name in columns)
    return Grid(headings, tuple(zip(*map(_aligned, cells), strict=True)))


def certificate_rows(life: Life) -> list[Fact]:
    """What the file records of a certificate's issue, surveys and extensions."""
    record = life.certificate
    rows = _given(
        ("Number", record.number),
        ("Kind", KINDS.get(record.kind)),
        ("Issued by", record.authority),
        ("At the request of", record.requested_by),
        ("Place of issue", record.place),
        ("Survey completed", record.survey_completed),
        ("Issued", record.issued),
        ("First issued for this term", record.first_issued),
        ("Anniversary kept", record.anniversary),
        ("Expires", record.expires),
        ("Previous expiry", record.previous_expiry),
        ("Special circumstances", record.special_circumstances),
    )
    rows += [Fact("Restriction", text) for text in record.restrictions]
    for number, item in enumerate(record.outstanding, 1):
        cleared = record.cleared_on(item)
        state = f"cleared {date_text(cleared)}" if cleared else f"due by {date_text(item.due)}"
        rows.append(Fact(f"Outstanding item {number}", f"{item.item} ({state})"))
    for survey in life.surveys:
        window = f"not endorsed; window {date_text(survey.opens)} to {date_text(survey.closes)}"
        held = survey.endorsement
        if survey.covered_by:
            window = f"held; her latest annual survey was on {date_text(survey.covered_by)}"
        rows.append(Fact(survey.title, f"endorsed {when_and_who(held)}" if held else window))
    for held in record.endorsements:
        if held.additional:
            rows.append(Fact("Additional survey", f"{held.additional}; endorsed {when_and_who(held)}"))
        elif not life.surveys:
            rows.append(Fact("Survey", f"endorsed {when_and_who(held)}"))
    advanced = (each.new_anniversary for each in record.endorsements if each.new_anniversary)
    rows += [Fact("Anniversary advanced to", date_text(day)) for day in advanced]
    rows += [Fact("Revalidated by", each.revalidation) for each in record.endorsements if each.revalidation]
    for extension in record.extensions:
        granted = f"{date_text(extension.until)}, granted {_when(extension.date, extension.place)}"
        rows.append(Fact("Extended until", f"{granted}: {extension.remark}" if extension.remark else granted))
    return rows


def when_and_who(held: Endorsement | Act) -> str:
    """As in `2 May 2025 at Exampleport, by the surveyor's name, report 12`."""
    parts = (
        _when(held.date, held.place),
        held.surveyor and f"by {held.surveyor}",
        held.report and f"report {held.report}",
    )
    return ", ".join(filter(None, parts))


def _aligned(column: list[str]) -> list[str]:
    """Gives each figure as many decimals as the longest. Feet and inches stay as they are."""
    parts = [text.partition(" ") for text in column]
    places = max(len(figure.partition(".")[2]) for figure, _, _ in parts)
    return [
        f"{float(figure):.{places}f} {unit}" if figure and not text.endswith(" in") else text
        for text, (figure, _, unit) in zip(column, parts, strict=True)
    ]


def _when(day: date, place: str | None) -> str:
    return f"{date_text(day)} at {place}" if place else date_text(day)


def _given(*rows: tuple[str, object]) -> list[Fact]:
    return [Fact(label, date_text(value) if isinstance(value, date) else str(value)) for label, value in rows if value]


def _rows(model: BaseModel, path: str, imperial: bool, skip: set[str]) -> Iterator[Fact]:
    for name, value, kind in set_fields(model):
        if name in skip:
            continue
        if isinstance(value, tuple) and isinstance(value[0], BaseModel):
            yield from _list_rows(field_heading(name), value, f"{path}.{name}", imperial)
        elif isinstance(value, BaseModel) and not _has_parts(value):
            for key, part, its_kind in set_fields(value):
                yield Fact(
                    f"{field_heading(name)}: {field_label(key)}",
                    value_text(part, its_kind, imperial),
                    f"{path}.{name}.{key}",
                )
        elif text := value_text(value, kind, imperial):
            yield Fact(field_heading(name), text, f"{path}.{name}")


def _list_rows(heading: str, items: tuple[BaseModel, ...], path: str, imperial: bool) -> Iterator[Fact]:
    for number, item in enumerate(items, 1):
        yield Fact(
            f"{heading}, no. {number}" if len(items) > 1 else heading,
            value_text(item, None, imperial),
            f"{path}[{number - 1}]",
        )


def _has_parts(model: BaseModel) -> bool:
    return any(isinstance(part[0] if isinstance(part, tuple) else part, BaseModel) for _, part, _ in set_fields(model))
