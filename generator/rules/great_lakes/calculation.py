"""The order of the Great Lakes calculation, and its result."""

from collections.abc import Iterator, Mapping

from generator.faults import Problem, refuse, refuse_any
from generator.rounding import fixed
from generator.rules import arrangement, draughts
from generator.rules.assignment import Calculation, Fact, Line, Working
from generator.rules.contradictions import contradictions
from generator.rules.great_lakes import basic, conditions, sheer
from generator.rules.great_lakes.details import Details
from generator.rules.great_lakes.entry import GreatLakesLoadLine
from generator.rules.great_lakes.increases import increased_freeboard
from generator.rules.great_lakes.line_names import MERGE_WITHIN_IN, SALT_PREFIX, SEASONS, carriers
from generator.rules.great_lakes.minimum import Minimum, minimum_summer
from generator.rules.great_lakes.salt_water import salt_water_addition
from generator.rules.great_lakes.seasons import seasonal_freeboards
from generator.rules.great_lakes.symbols import GLOSSARY
from generator.rules.great_lakes.units import millimetres
from generator.sheet import Sheet, Symbol
from generator.units import METRES_PER_FOOT, feet_and_inches
from generator.vessel.model import MeasuredVessel


def assign(vessel: MeasuredVessel, entry: GreatLakesLoadLine) -> Calculation[Details]:
    hull, sheet = vessel.hull, Sheet(GLOSSARY)
    L = basic.length(sheet, hull)
    length_m = L.value * METRES_PER_FOOT
    above_deck = draughts.deck_line_above_deck_mm(hull, entry.deck_line)
    deck_line_depth = draughts.deck_at_side_mm(hull) + (above_deck or 0)
    refuse_any([*contradictions(vessel, length_m), *_problems(vessel, entry, deck_line_depth)])
    ship_type = sheet.or_default(entry.type, "B", "load_line.type", "B")
    minimum = minimum_summer(sheet, vessel, entry, ship_type, L, above_deck)
    _refuse_without_draught(minimum.fs.value, minimum.Dline, "hull.depth")
    increase = increased_freeboard(sheet, hull, entry, minimum.fs, minimum.Dline)
    _refuse_without_draught(increase.fa.value, minimum.Dline, "load_line.requested_freeboard")
    seasonal = seasonal_freeboards(sheet, entry, L, minimum, increase)
    salt_water = sheet.or_default(entry.salt_water, False, "load_line.salt_water", "fresh water only")
    addition = salt_water_addition(sheet, vessel, seasonal).value if salt_water else None
    _refuse_without_draught(seasonal.Fw.value + (addition or 0), minimum.Dline, "hull.depth")
    if seasonal.Fms.value < 1:
        sheet.warn("load_line.deck_line", "lies on or below the midsummer line; mark it higher")
    freeboards = {name: F.value for (name, _, _), F in zip(SEASONS, seasonal.freeboards, strict=True)}
    marked_on = _marked_on(sheet, freeboards)
    conditions.record(sheet, entry)
    return Calculation(
        rules=entry.rules,
        type=f"{ship_type} with increased freeboard" if increase.cause else ship_type,
        imperial=True,
        length_m=length_m,
        minimum_summer_mm=millimetres(minimum.fs.value),
        lines=_lines(vessel, freeboards, deck_line_depth, addition, marked_on),
        principal="S",
        governed_by=increase.cause or minimum.cause,
        deck_line_depth_mm=deck_line_depth,
        deck_line_above_deck_mm=above_deck or 0.0,
        keel_plate_mm=hull.keel_plate,
        summary=_summary(minimum, addition),
        constraints=(*minimum.constraints, *increase.constraints),
        profile=arrangement.profile(vessel, length_m, sheer.standard_ordinates_mm(minimum.Ls)),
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


def _refuse_without_draught(freeboard: float, Dline: Symbol, field: str) -> None:
    if freeboard >= 12 * Dline.value:
        text, depth = (feet_and_inches(millimetres(each)) for each in (freeboard, 12 * Dline.value))
        raise refuse(field, f"leaves no draught: the freeboard comes to {text}, in a depth of {depth}; check both")


def _marked_on(sheet: Sheet, freeboards: Mapping[str, float]) -> dict[str, str]:
    carrier = carriers(freeboards)
    if any(freeboards[line] - freeboards[name] > MERGE_WITHIN_IN for name, line in carrier.items()):
        sheet.reading(
            "Where each of several lines is within 2 in of the next, only the lowest is marked, with all their "
            "letters.",
            clause="46 CFR 45.39(f)",
        )
    return carrier


def _lines(
    vessel: MeasuredVessel,
    freeboards: Mapping[str, float],
    depth_mm: float,
    addition: float | None,
    marked_on: dict[str, str],
) -> tuple[Line, ...]:
    allowance = None if addition is None else millimetres(addition)
    lines = []
    for name, title, dates in SEASONS:
        fresh = millimetres(freeboards[name])
        marked, tpc = marked_on[name] == name, draughts.tpc_at(vessel, (depth_mm - fresh) / 1000)
        # The bar through the diamond always marks the summer freeboard.
        lines.append(Line(name, title, fresh, "fresh", marked or name == "S", dates, tpc, allowance))
        if addition is not None:
            salt = millimetres(freeboards[name] + addition)
            tpc = draughts.tpc_at(vessel, (depth_mm - salt) / 1000)
            lines.append(Line(SALT_PREFIX + name, f"{title}, salt water", salt, "salt", marked, dates, tpc, allowance))
    return tuple(sorted(lines, key=lambda line: line.freeboard_mm))


def _summary(minimum: Minimum, addition: float | None) -> tuple[Fact, ...]:
    corrections = {
        "Short superstructure": minimum.c1.value,
        "Superstructures and trunks": -minimum.c2.value,
        "Sheer": minimum.c3.value,
        **({} if minimum.cb is None else {"Lost buoyancy": minimum.cb.value}),
        "Bow height": minimum.c4.value,
        "Deck line": minimum.z.value,
    }
    to_floor = minimum.fs.value - minimum.F0.value - sum(corrections.values())
    if to_floor > 1e-6:
        corrections["To the least freeboard of 2 in"] = to_floor
    facts = [Fact("Basic freeboard", f"{fixed(minimum.F0.value, 3)} in")]
    facts += (
        Fact(label, f"{'+' * (value > 0)}{fixed(value, 3)} in" if value else "none")
        for label, value in corrections.items()
    )
    facts.append(Fact("Minimum summer freeboard", f"{fixed(minimum.fs.value, 3)} in"))
    if addition is not None:
        facts.append(Fact("Salt water addition", feet_and_inches(millimetres(addition))))
    return tuple(facts)
