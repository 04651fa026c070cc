"""What her hatchways say, and the credit for weathertight covers (Regs. 16 and 27(6))."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from generator.rounding import plain
from generator.rules.icll.case import Case
from generator.rules.icll.credits.claim import CONDITIONS, Claim
from generator.rules.icll.entry import HatchCovers
from generator.rules.icll.fittings.hatchways import Hatchway
from generator.rules.shared.conditions.requirements import meets
from generator.rules.shared.credits import Credit, Precondition, contrary
from generator.rules.shared.facts.ship import Finding
from generator.rules.shared.facts.traits import Trait

# A small access opening is of 1.5 m² at most. The file gives a cover's span, and not its area.
SMALL_SPAN_M = 1.5
SMALL_OPENINGS = "only small access openings (read as spanning 1.5 m at most), with watertight gasketed covers"

_CARGO_SPACE, _OTHER_SPACE = r"cargo|tank|\bhold", "store|bosun|rope|chain|steering|escape|provision"
_GRADE_OF: dict[str, HatchCovers] = {"pontoon": "pontoon", "portable_steel": "portable", "wood": "portable"}
# The last two take the same increase.
_SEVERITY = {"weathertight": 0, "pontoon": 1, "otherwise_secured": 2, "portable": 2}


def listed(claim: Claim) -> list[tuple[Hatchway, str]]:
    return [(each, f"{CONDITIONS}.hatchways[{n}]") for n, each in enumerate(claim.conditions.hatchways or ())]


def above_freeboard_deck(case: Case, hatch: Hatchway) -> bool:
    """Whether the hatchway stands on an upper deck that she has. An assumed freeboard deck makes none."""
    claimed = hatch.deck == "superstructure" or (hatch.deck is None and hatch.position == "2")
    if hatch.deck == "deckhouse":
        return case.vessel.deckhouses is not False
    return claimed and bool(case.vessel.superstructures or case.vessel.trunks)


def in_position_1(case: Case, hatch: Hatchway) -> bool:
    """Whether the hatchway is in position 1 (Reg. 13). Whatever the file leaves out puts it there."""
    if not above_freeboard_deck(case, hatch):
        return True
    if hatch.position:
        return hatch.position == "1"
    forward = meets(hatch.from_forward_perpendicular or 0, "≤", case.length_m / 4)
    if not case.revised:
        return forward
    return meets(hatch.deck_height or 0, "<", (2 if forward else 1) * case.standard_height_m)


def grade(hatch: Hatchway) -> HatchCovers:
    return _GRADE_OF.get(hatch.covers, "otherwise_secured" if hatch.gasketed is False else "weathertight")


def of_covers(met: bool, hatch: Hatchway, field: str) -> Finding:
    if grade(hatch) == "otherwise_secured":
        return Finding(met, f"{hatch.name}: no gaskets and clamps", f"{field}.gasketed")
    return Finding(met, f"{hatch.name}: {hatch.covers.replace('_', ' ')} covers", f"{field}.covers")


def as_access_opening(hatch: Hatchway, field: str) -> Finding:
    span = hatch.panel.span if hatch.panel else None
    if span is not None and meets(span, ">", SMALL_SPAN_M):
        return Finding(False, f"{hatch.name}: spans {plain(span)} m", f"{field}.panel.span")
    return of_covers(hatch.covers == "watertight" and hatch.gasketed is not False, hatch, field)


def on_a_tanker(case: Case, hatch: Hatchway, field: str) -> Finding:
    """Whether a hatchway suits type A: watertight (Reg. 26), and small if it serves a cargo space (Reg. 27(2))."""
    finding, name = as_access_opening(hatch, field), hatch.name.casefold()
    if not finding.field.endswith(".span") or hatch.serves == "cargo":
        return finding
    on_a_house = above_freeboard_deck(case, hatch) and not case.vessel.trunks
    if hatch.serves is None and (re.search(_CARGO_SPACE, name) or not (on_a_house or re.search(_OTHER_SPACE, name))):
        return replace(finding, remedy="If it serves no cargo space, write `serves: other`.")
    if hatch.serves is None:
        case.sheet.default(f"{field}.serves", "no cargo space, by its place or name")
    return of_covers(hatch.covers == "watertight" and hatch.gasketed is not False, hatch, field)


def closed_top(claim: Claim) -> Iterator[Finding]:
    return contrary(claim.facts.lacks(Trait.OPEN_TOP, "load_line.hatch_covers"))


def small_openings(claim: Claim, hatches: Iterable[Finding]) -> Iterator[Finding]:
    """The evidence that her deck has only small openings. `hatches` is what her listed hatchways say."""
    yield claim.key("small_openings_only")
    yield from contrary(claim.facts.lacks(Trait.LARGE_HATCHES, "load_line.small_openings_only"))
    yield from claim.denied("general", "deck_openings")
    yield from claim.denied("type_a", "watertight_hatches")
    yield from hatches
    yield from open_cargo_spaces(claim)
    if claim.conditions.hatchways == ():
        yield Finding(True, "no hatchways", f"{CONDITIONS}.hatchways")
    for index, trunk in enumerate(claim.case.vessel.trunks):
        if trunk.continuous_hatchway:
            yield Finding(False, "a continuous hatchway", f"trunks[{index}].continuous_hatchway")


def open_cargo_spaces(claim: Claim) -> Iterator[Finding]:
    if (carrier := claim.case.entry.barge_carrier) and not carrier.weathertight_closures:
        yield Finding(False, "open cargo spaces", "load_line.barge_carrier")


def poorest(claim: Claim) -> HatchCovers:
    grades = [grade(hatch) for hatch, _ in listed(claim) if in_position_1(claim.case, hatch)]
    return max([claim.case.hatch_covers, *grades], key=_SEVERITY.__getitem__)


def _as_calculated(claim: Claim) -> Iterator[Finding]:
    """Plain type B claims nothing, so silence is not held against her: the sheet lists the default."""
    allowed = _SEVERITY[claim.case.hatch_covers]
    for hatch, field in listed(claim):
        if in_position_1(claim.case, hatch):
            yield of_covers(_SEVERITY[grade(hatch)] <= allowed, hatch, field)


COVERS = Credit[Claim](
    "Hatch covers",
    (
        Precondition(
            lambda claim: claim.case.cite("Reg. 27(10)", protocol="Reg. 27(6)", revised="Reg. 16(6); Reg. 27(6)"),
            "in position 1, as good as those that she is calculated with",
            _as_calculated,
        ),
    ),
    "She is calculated with the poorest covers listed.",
)
