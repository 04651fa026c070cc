"""The order of the Great Lakes calculation, and its result."""

from collections.abc import Iterator
from itertools import pairwise

from generator.faults import Problem, refuse_any
from generator.rounding import fixed
from generator.rules import arrangement, draughts
from generator.rules.assignment import Calculation, Fact, Line, Working
from generator.rules.contradictions import contradictions
from generator.rules.great_lakes import basic, bow, conditions, seasons, sheer, superstructures
from generator.rules.great_lakes.details import Details
from generator.rules.great_lakes.entry import GreatLakesLoadLine
from generator.rules.great_lakes.seasons import SEASONS
from generator.rules.great_lakes.units import inches, millimetres
from generator.sheet import Sheet
from generator.units import feet_and_inches
from generator.vessel.model import MeasuredVessel

SALT_PREFIX = "SW-"
MERGE_WITHIN_IN = 2


def assign(vessel: MeasuredVessel, entry: GreatLakesLoadLine) -> Calculation[Details]:
    hull, sheet = vessel.hull, Sheet()
    length_m = basic.length(sheet, hull)
    above_deck = draughts.deck_line_above_deck_mm(hull, entry.deck_line)
    deck_line_depth = draughts.deck_at_side_mm(hull) + (above_deck or 0)
    refuse_any([*contradictions(vessel, length_m), *_problems(vessel, entry, deck_line_depth)])
    ship_type = sheet.or_default(entry.type, "B", "load_line.type", "B")
    minimum_cause = _minimum_summer(sheet, vessel, entry, ship_type, length_m)
    _deck_line(sheet, vessel, above_deck)
    seasons.refuse_without_draught(sheet, sheet["fs"], "hull.depth")
    increase_cause = seasons.increases(sheet, vessel, entry)
    seasons.refuse_without_draught(sheet, sheet["fa"], "load_line.requested_freeboard")
    seasons.seasonal_freeboards(sheet, entry, bool(increase_cause))
    salt_water = sheet.or_default(entry.salt_water, False, "load_line.salt_water", "fresh water only")
    addition = seasons.salt_water_addition(sheet, vessel, bool(increase_cause)) if salt_water else None
    seasons.refuse_without_draught(sheet, sheet["W"] + (addition or 0), "hull.depth")
    if sheet["MS"] < 1:
        sheet.warn("load_line.deck_line", "lies on or below the midsummer line; mark it higher")
    marked_on = _marked_on(sheet)
    conditions.record(sheet, entry)
    return Calculation(
        rules=entry.rules,
        type=f"{ship_type} with increased freeboard" if increase_cause else ship_type,
        imperial=True,
        length_m=length_m,
        minimum_summer_mm=millimetres(sheet["fs"]),
        lines=_lines(sheet, vessel, deck_line_depth, addition, marked_on),
        principal="S",
        governed_by=increase_cause or minimum_cause,
        deck_line_depth_mm=deck_line_depth,
        deck_line_above_deck_mm=above_deck or 0.0,
        keel_plate_mm=hull.keel_plate,
        summary=_summary(sheet, entry, addition),
        profile=arrangement.profile(vessel, length_m, sheer.standard_ordinates_mm(sheet)),
        details=Details(
            salt_water_addition_mm=None if addition is None else millimetres(addition), marked_on=marked_on
        ),
        working=Working.of(sheet),
    )


def _problems(vessel: MeasuredVessel, entry: GreatLakesLoadLine, deck_line_depth_mm: float) -> Iterator[Problem]:
    if (vessel.deck_recesses or vessel.moonpools) and entry.lost_buoyancy is None:
        yield Problem(
            "load_line.lost_buoyancy",
            "is needed, as Part 45 has no formula for a deck recess or a moonpool; write the `addition` that the "
            "assigning authority sets, and its `reference`",
        )
    if deck_line_depth_mm <= 0:
        yield Problem("load_line.deck_line", "lies below the keel; check the figure and its unit")
    for index, limit in enumerate(entry.draught_limit):
        yield from draughts.limit_problems(limit, vessel.hull, deck_line_depth_mm, f"load_line.draught_limit[{index}]")


def _minimum_summer(
    sheet: Sheet, vessel: MeasuredVessel, entry: GreatLakesLoadLine, ship_type: str, length_m: float
) -> str:
    """Writes F1 and the bow height correction c4, and returns what governs their sum."""
    basic.depth(sheet, vessel.hull)
    basic.basic_freeboard(sheet, ship_type)
    enclosed = superstructures.enclosed_superstructures(sheet, vessel, length_m)
    superstructures.short_superstructure(sheet, ship_type)
    superstructures.deduction(sheet, vessel)
    sheer.correction(sheet, vessel, enclosed)
    sheet.section("Corrected freeboard")
    source, clause = "F1 = F0 + c1 - c2 + c3", "46 CFR 45.53"
    if lost := entry.lost_buoyancy:
        sheet.given("Addition for lost buoyancy", inches(lost.addition), clause=clause, unit="in", symbol="cb")
        text = f"{feet_and_inches(lost.addition)} is added for the buoyancy lost to recesses and moonpools."
        sheet.decision(text, lost.reference, clause=clause)
        source += " + cb"
    sheet.step("Freeboard with corrections", source, clause=clause, unit="in")
    if low := sheet.holds("F1 < 2"):
        sheet.given("Least freeboard", 2, clause="46 CFR 45.57(c)", unit="in", symbol="F1", because=low)
    bow.correction(sheet, vessel, entry, enclosed)
    return "the bow height" if sheet["c4"] else "the least freeboard of 2 in" if low else "the freeboard formula"


def _deck_line(sheet: Sheet, vessel: MeasuredVessel, above_deck_mm: float | None) -> None:
    """Writes z, Dline and the minimum summer freeboard fs."""
    clause = "46 CFR 45.57"
    sheet.section("Minimum summer freeboard")
    above = sheet.or_default(above_deck_mm, 0.0, "load_line.deck_line", "at the top of the stringer plate at side")
    sheet.given("Correction for the deck line", inches(above), clause=clause, unit="in", symbol="z")
    if above_deck_mm is None and (vessel.hull.camber or vessel.hull.sheathing):
        sheet.reading("Neither camber nor sheathing moves the deck line from the depth D.", clause=clause)
    sheet.step("Depth to the deck line", "Dline = D + z / 12", clause=clause, unit="ft", places=4)
    sheet.step("Minimum summer freeboard", "fs = F1 + c4 + z", clause="46 CFR 45.53", unit="in")


def _marked_on(sheet: Sheet) -> dict[str, str]:
    """For each season, the season whose line carries its letters."""
    upward = [name for name, _, _ in reversed(SEASONS)]
    carrier = {upward[0]: upward[0]}
    for lower, upper in pairwise(upward):
        carrier[upper] = carrier[lower] if sheet[lower] - sheet[upper] <= MERGE_WITHIN_IN else upper
    # Where the freeboards are equal, the letters stand beside the summer line.
    carrier = {name: "S" if sheet[line] == sheet["S"] else line for name, line in reversed(carrier.items())}
    if any(sheet[line] - sheet[name] > MERGE_WITHIN_IN for name, line in carrier.items()):
        sheet.reading(
            "Where each of several lines is within 2 in of the next, only the lowest is marked, with all their "
            "letters.",
            clause="46 CFR 45.39(f)",
        )
    return carrier


def _lines(
    sheet: Sheet, vessel: MeasuredVessel, depth_mm: float, addition: float | None, marked_on: dict[str, str]
) -> tuple[Line, ...]:
    allowance = None if addition is None else millimetres(addition)
    lines = []
    for name, title, dates in SEASONS:
        fresh = millimetres(sheet[name])
        marked, tpc = marked_on[name] == name, draughts.tpc_at(vessel, (depth_mm - fresh) / 1000)
        # The bar through the diamond always marks the summer freeboard.
        lines.append(Line(name, title, fresh, "fresh", marked or name == "S", dates, tpc, allowance))
        if addition is not None:
            salt = millimetres(sheet[name] + addition)
            tpc = draughts.tpc_at(vessel, (depth_mm - salt) / 1000)
            lines.append(Line(SALT_PREFIX + name, f"{title}, salt water", salt, "salt", marked, dates, tpc, allowance))
    return tuple(sorted(lines, key=lambda line: line.freeboard_mm))


def _summary(sheet: Sheet, entry: GreatLakesLoadLine, addition: float | None) -> tuple[Fact, ...]:
    corrections = {
        "Short superstructure": sheet["c1"],
        "Superstructures and trunks": -sheet["c2"],
        "Sheer": sheet["c3"],
        **({"Lost buoyancy": sheet["cb"]} if entry.lost_buoyancy else {}),
        "Bow height": sheet["c4"],
        "Deck line": sheet["z"],
    }
    to_floor = sheet["fs"] - sheet["F0"] - sum(corrections.values())
    if to_floor > 1e-6:
        corrections["To the least freeboard of 2 in"] = to_floor
    facts = [Fact("Basic freeboard", f"{fixed(sheet['F0'], 3)} in")]
    facts += (
        Fact(label, f"{'+' * (value > 0)}{fixed(value, 3)} in" if value else "none")
        for label, value in corrections.items()
    )
    facts.append(Fact("Minimum summer freeboard", f"{fixed(sheet['fs'], 3)} in"))
    if addition is not None:
        facts.append(Fact("Salt water addition", feet_and_inches(millimetres(addition))))
    return tuple(facts)
