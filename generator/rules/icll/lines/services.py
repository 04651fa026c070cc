"""Which of her own lines she must keep to in each season, and in each of her services."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from generator.rules.icll.details import Details
from generator.rules.icll.entry import ConventionLoadLine
from generator.rules.icll.lines.names import TITLES
from generator.rules.icll.measure import METRIC
from generator.rules.shared.assignment import Assignment, Line

# None where she has no line for the season, and so may not be there.
BySeason = dict[str, Line | None]

_ONLY_SUMMER = (
    "Only a summer freeboard is on record, and it is taken for all seasons. If her certificate has winter lines, "
    "they govern."
)


@dataclass(frozen=True)
class Service:
    """`lines` has T, S and W, and WNA for the winter of the part of the North Atlantic that Reg. 52 defines."""

    key: str
    title: str
    lines: BySeason
    note: str = ""


def services(assignment: Assignment[Details], entry: ConventionLoadLine) -> Iterator[Service]:
    """The one to take if she does not choose comes first."""
    lines = {line.name: line for line in assignment.lines}
    # A certificate that was typed in with no seasonal line does not say which grid it has.
    unsaid = entry.from_certificate and not (entry.assigned and entry.assigned.grid) and not {"T", "W"} & lines.keys()
    ordinary = _seasonal(lines, "", every_line=assignment.details.grid == "full" and not unsaid)
    ordinary["WNA"] = lines.get("WNA") or _north_atlantic(ordinary["W"], assignment.length_m)
    notes = [_ONLY_SUMMER] * unsaid
    barred: BySeason = {}
    if restriction := entry.restricted_service:
        notes.append(f"Her service is restricted: {restriction.service}")
        barred = dict.fromkeys(season for season in restriction.omit if season != "T" and season not in lines)
    note, ordinary = " ".join(notes), ordinary | barred

    subdivision = [line for line in reversed(assignment.lines) if line.name not in TITLES]
    for line in subdivision:
        title = ": ".join(filter(None, (line.name, line.applies or line.title)))
        yield Service(line.name, title, {season: _lower(line, each) for season, each in ordinary.items()}, note)
    if not subdivision:
        yield Service("ordinary", "Ordinary lines", ordinary, note)
    if "LS" in lines:
        timber = _seasonal(lines, "L", every_line="LT" in lines or entry.from_certificate)
        # Reg. 45(3) holds for a ship of any length.
        timber["WNA"] = lines.get("LWNA") or _lower(timber["W"], ordinary["WNA"])
        yield Service("timber", "Timber lines, with a timber deck cargo", timber | barred, note)


def _seasonal(lines: dict[str, Line], prefix: str, *, every_line: bool) -> BySeason:
    """With an increased freeboard, a winter line that would lie above the summer line is left off (Reg. 6(6))."""
    tropical, summer, winter = (lines.get(prefix + season) for season in "TSW")
    return {
        "T": tropical if tropical and tropical.marked else summer,
        "S": summer,
        "W": winter or (None if every_line else summer),
    }


def _north_atlantic(winter: Line | None, length_m: float | None) -> Line | None:
    """For a ship with no WNA line (Reg. 40(6))."""
    if winter is None or winter.name != "W" or (length_m and length_m > METRIC.small_ship):
        return winter
    extra = METRIC.north_atlantic
    return None if length_m else replace(winter, name=f"W + {extra} mm", freeboard_mm=winter.freeboard_mm + extra)


def _lower(one: Line | None, other: Line | None) -> Line | None:
    return one and other and max(one, other, key=lambda line: line.freeboard_mm)
