"""Gathers the rows of each ship. She has several if she has several load lines, or a row for each line."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from generator.reading.spelling import shown
from generator.reading.tables.cells import is_blank
from generator.register.importing.fields import field_of, is_line
from generator.register.importing.report import Origin, Report
from generator.register.importing.rows import Values
from generator.register.location import stem_for

# What tells two ships of one name apart. The first four are hers alone.
IDENTIFIERS = ("imo", "official_number", "call_sign", "mmsi")
IDENTITY = (*IDENTIFIERS, "ship_id", "flag", "port_of_registry", "year_built")
_CARRIED_DOWN = ("name", *IDENTITY, "rules", "label")
_CONFLICT = "correct one, or give each ship her own IMO or official number, or each assignment a `Label`"
_NAMESAKE = (
    "has the name of row {}, and no number in common with it, and is taken for another ship; if she is the same, "
    "make the two one row"
)


@dataclass
class Ship:
    # The stem that she would have if no other ship wanted it.
    stem: str
    particulars: Values
    load_lines: dict[object, Values] = field(default_factory=dict)
    rows: list[Values] = field(default_factory=list)
    # What else tells her from a namesake, if nothing of IDENTITY does.
    unlike: str = ""

    @property
    def name(self) -> str:
        return shown(str(self.particulars.values.get("name")))

    @property
    def on_record(self) -> list[Values]:
        """Her load lines that have a freeboard."""
        return [each for each in self.load_lines.values() if any(map(is_line, each.values))]


def identity_of(values: Mapping[str, object]) -> dict[str, str]:
    return {key: stem_for(str(values[key])) for key in ("name", *IDENTITY) if key in values}


def ships_of(rows: Iterable[Values], report: Report) -> list[Ship]:
    alike: dict[object, list[Values]] = defaultdict(list)
    for row in rows:
        if stem_for(str(row.values.get("name", ""))):
            stem, imo = row.values.get("stem"), row.values.get("imo")
            alike[("stem", stem) if stem else imo or tuple(identity_of(row.values).items())].append(row)
        else:
            column = next((each for each in report.columns if each.key == "name"), None)
            report.refuse(Origin(row.row, column), "has no name, with a letter or a digit in it; write one")
    ships = []
    for group in alike.values():
        for unlike, own in _told_apart(group, report).items():
            stem = own[0].values.get("stem")
            ship = Ship(
                _kept(str(stem)) if stem else stem_for(str(own[0].values["name"])), Values(own[0].row), unlike=unlike
            )
            for row in own:
                _add(ship, row, report, apart=bool(stem))
            if own[0] is not group[0]:
                own[0].doubts.append((Origin(own[0].row), _NAMESAKE.format(group[0].row)))
            ships.append(ship)
    return ships


def _told_apart(rows: Sequence[Values], report: Report) -> Mapping[str, Sequence[Values]]:
    """Rows of one name, by ship. A name alone joins only rows that repeat each other, or give other load lines."""
    numbered = rows[0].values.keys() & {"stem", "ship_id", *IDENTIFIERS}
    places = {(row.values.get("rules"), row.values.get("label")) for row in rows}
    if numbered or len(places) == len(rows) or any(each.key == "line" for each in report.columns):
        return {"": rows}
    # Rows that differ only in the figures of one load line may be one ship, mistyped. `_add` refuses those.
    of_line = {each.index for each in report.columns if field_of(each.key).of_load_line}
    ships = defaultdict(list)
    for row in rows:
        filled = ((index, cell) for index, cell in enumerate(row.cells) if not is_blank(cell))
        rest = [(index, "" if index in of_line else stem_for(cell)) for index, cell in filled]
        ships[repr(rest)].append(row)
    return ships if len(ships) > 1 else {"": rows}


def _kept(stem: str) -> str:
    """A register's own stem is her address on its site, so it stays unless it is no safe name for a file."""
    safe = not stem.startswith(".") and not set(stem) & set('/\\:*?"<>|') and len(stem.encode()) < 200
    return stem if safe and stem_for(stem) != f"{stem.lower()}-vessel" else stem_for(stem) or "vessel"


def _add(ship: Ship, row: Values, report: Report, *, apart: bool) -> None:
    ship.rows.append(row)
    assignment = row.row if apart else (row.values.get("rules"), row.values.get("label"))
    for key, value in row.values.items():
        if not (kind := field_of(key)).path:
            continue
        holder = ship.load_lines.setdefault(assignment, Values(row.row)) if kind.of_load_line else ship.particulars
        origin = holder.origins.setdefault(key, row.origins[key])
        if holder.values.setdefault(key, value) != value and key != "ship_id":
            report.refuse(row.origins[key], f"differs from row {origin.row}, which is `{ship.name}` too; {_CONFLICT}")


def carried_down(rows: Iterable[Values]) -> Iterator[Values]:
    """With a row for each line, a ship may be named on her first row only."""
    above: Values | None = None
    for row in rows:
        if above and all(above.values.get(key) == row.values[key] for key in ("name", "imo") if key in row.values):
            for key in _CARRIED_DOWN:
                if key in above.values and key not in row.values:
                    row.values[key], row.origins[key] = above.values[key], above.origins[key]
        yield (above := row)
