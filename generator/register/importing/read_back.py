"""Reads each new file through the real reader and the rules, and traces what they find to its row and column."""

from dataclasses import dataclass

from generator.faults import Fault, VesselError
from generator.register.dossier import Dossier
from generator.register.importing.fields import field_of
from generator.register.importing.options import Options
from generator.register.importing.report import Origin
from generator.register.importing.ships import Ship
from generator.register.importing.vessel_text import vessel_text
from generator.register.settings import Settings
from generator.vessel_file import parse_vessel

_NO_SURVEY = (
    "came with no annual survey, and will show as overdue once the first window has closed; add a column "
    "`Last annual survey`"
)
# A register's settings play no part in a record from a certificate.
_SETTINGS = Settings.model_construct()
_SEVERAL_FIELDS = ("freeboards_mm", "certificate_details", "exemption_details")


@dataclass(frozen=True)
class Draft:
    text: str
    notes: set[str]
    faults: list[tuple[Origin, str]]
    warnings: list[tuple[Origin, str]]


def draft_of(ship: Ship, options: Options, with_surveys: bool) -> Draft:
    """`with_surveys`: the table has a column for her last annual survey."""
    notes = {note for row in ship.rows for note in row.notes}
    text = vessel_text(ship, options, notes)
    try:
        dossier = Dossier.of(parse_vessel(text), ship.stem, _SETTINGS)
    except VesselError as error:
        return Draft(text, notes, [_traced(each, ship) for each in error.faults], [])
    if not with_surveys and any(record.life.surveys for record in dossier.records):
        notes.add(_NO_SURVEY)
    doubts = [each for row in ship.rows for each in row.doubts]
    return Draft(text, notes, [], [*doubts, *(_traced(each, ship) for each in dossier.warnings())])


def _traced(fault: Fault, ship: Ship) -> tuple[Origin, str]:
    """The cell that a field came from; or else her row, with the field named."""
    holder, path, message = ship.particulars, fault.field, fault.message
    for index, entry in enumerate(ship.on_record):
        if path.startswith(prefix := f"load_lines[{index}]"):
            holder, path = entry, path.replace(prefix, "load_line", 1)
    if message.startswith(("is not a key", "is not a line")):
        message = "has no place under her rules; check the column, and --rules or her `Rules`"
    origins = {field_of(key).path: origin for key, origin in holder.origins.items()}
    origin = origins.get(max((each for each in origins if f"{path}.".startswith(f"{each}.")), default="?"))
    if origin and origin.column and origin.column.key not in _SEVERAL_FIELDS:
        return origin, message
    return origin or Origin(holder.row), f"`{path.rpartition('.')[2]}` {message}" if path else message
