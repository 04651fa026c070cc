"""The order of the Great Lakes calculation, and its result."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from generator.faults import Problem, refuse, refuse_any
from generator.rounding import fixed
from generator.rules.great_lakes import basic, exemptions
from generator.rules.great_lakes.conditions.record import AssignedRecord, Freeboards
from generator.rules.great_lakes.conditions.subjects import record_conditions
from generator.rules.great_lakes.credits.case import Case
from generator.rules.great_lakes.credits.service import record_scope
from generator.rules.great_lakes.credits.type_a import type_of
from generator.rules.great_lakes.details import Details
from generator.rules.great_lakes.entry import EXEMPTED, LIMITED_SERVICE, GreatLakesLoadLine, RiverBarge
from generator.rules.great_lakes.increases import increased_freeboard
from generator.rules.great_lakes.line_names import MERGE_WITHIN_IN, SALT_PREFIX, SEASONS, carriers
from generator.rules.great_lakes.minimum import deck_line, minimum_summer
from generator.rules.great_lakes.river_barge import eligibility
from generator.rules.great_lakes.river_barge.freeboard import least_freeboard, limitations
from generator.rules.great_lakes.salt_water import salt_water_addition
from generator.rules.great_lakes.seasons import seasonal_freeboards
from generator.rules.great_lakes.summary import profile, summary
from generator.rules.great_lakes.symbols import GLOSSARY
from generator.rules.great_lakes.units import inches, millimetres
from generator.rules.shared import draughts
from generator.rules.shared.assignment import Calculation, Constraint, Deadline, Fact, Line, Profile, Working
from generator.rules.shared.contradictions import contradictions
from generator.rules.shared.credits import Evidence
from generator.sheet import Sheet, Symbol
from generator.units import METRES_PER_FOOT, feet_and_inches
from generator.vessel.model import MeasuredVessel


@dataclass(frozen=True)
class _Assigned:
    """What subpart C or subpart E gives her. Inches."""

    type: str
    minimum: float
    # In the order of `SEASONS`.
    freeboards: tuple[Symbol, ...]
    cause: str
    summary: tuple[Fact, ...]
    constraints: tuple[Constraint, ...]
    addition: float | None = None
    profile: Profile | None = None
    notes: tuple[str, ...] = ()
    deadlines: tuple[Deadline, ...] = ()


def assign(vessel: MeasuredVessel, entry: GreatLakesLoadLine, evidence: Evidence) -> Calculation[Details]:
    """Her freeboards under subpart C, or under subpart E if she is a river barge. Raises Refusal."""
    hull, sheet, barge = vessel.hull, Sheet(GLOSSARY), entry.river_barge
    case = Case(sheet, vessel, entry, evidence, basic.length(sheet, hull))
    length_m = case.L.value * METRES_PER_FOOT
    above_deck = draughts.deck_line_above_deck_mm(hull, entry.deck_line)
    deck_line_depth = draughts.deck_at_side_mm(hull) + (above_deck or 0)
    refuse_any([*contradictions(vessel, length_m), *_problems(case, deck_line_depth)])
    t = sheet.input("t", inches(hull.stringer_plate), field="hull.stringer_plate")
    D = basic.depth(sheet, hull, t)
    if barge and case.earns(eligibility.RIVER_BARGE, case):
        assigned = _river_barge(case, barge, D, above_deck)
    else:
        assigned = _ship(case, t, D, above_deck)
    freeboards = {name: F.value for (name, _, _), F in zip(SEASONS, assigned.freeboards, strict=True)}
    if freeboards["MS"] < 1:
        sheet.warn("load_line.deck_line", "lies on or below the midsummer line; mark it higher")
    marked_on, addition = _marked_on(sheet, freeboards), assigned.addition
    notes = (*assigned.notes, *exemptions.apply_exemptions(case))
    return Calculation(
        rules=entry.rules,
        type=assigned.type,
        imperial=True,
        length_m=length_m,
        minimum_summer_mm=millimetres(assigned.minimum),
        lines=_lines(vessel, freeboards, deck_line_depth, addition, marked_on),
        principal="S",
        governed_by=assigned.cause,
        deck_line_depth_mm=deck_line_depth,
        deck_line_above_deck_mm=above_deck or 0.0,
        keel_plate_mm=hull.keel_plate,
        summary=assigned.summary,
        constraints=assigned.constraints,
        certificate_notes=notes,
        profile=assigned.profile,
        deadlines=(*assigned.deadlines, *exemptions.deadlines(case)),
        details=Details(
            salt_water_addition_mm=None if addition is None else millimetres(addition), marked_on=marked_on
        ),
        working=Working.of(sheet),
    )


def _ship(case: Case, t: Symbol, D: Symbol, above_deck: float | None) -> _Assigned:
    sheet, vessel, entry = case.sheet, case.vessel, case.entry
    if (vessel.deck_recesses or vessel.moonpools) and entry.lost_buoyancy is None:
        raise refuse(
            "load_line.lost_buoyancy",
            "is needed, as Part 45 has no formula for a deck recess or a moonpool; write the `addition` that the "
            "assigning authority sets, and its `reference`",
        )
    record_scope(case)
    ship_type = type_of(case)
    minimum = minimum_summer(case, ship_type, t, D, above_deck)
    _refuse_without_draught(minimum.fs.value, minimum.Dline, "hull.depth")
    increase = increased_freeboard(sheet, vessel.hull, entry, minimum.fs, minimum.Dline)
    _refuse_without_draught(increase.fa.value, minimum.Dline, "load_line.requested_freeboard")
    seasonal = seasonal_freeboards(case, minimum, increase)
    salt_water = sheet.or_default(entry.salt_water, False, "load_line.salt_water", "fresh water only")
    addition = salt_water_addition(sheet, vessel, seasonal).value if salt_water else None
    _refuse_without_draught(seasonal.Fw.value + (addition or 0), minimum.Dline, "hull.depth")
    others = tuple(trunk for trunk, Et in zip(vessel.trunks, minimum.trunks, strict=True) if not Et.value)
    found = Freeboards(sheet, vessel, minimum.Ls, minimum.Dline, seasonal.Fs, seasonal.Fms, others)
    Hs = minimum.superstructures.Hs
    record_conditions(
        AssignedRecord(sheet=sheet, part=lambda: sheet, vessel=vessel, L=case.L, Hs=Hs, freeboards=found), entry
    )
    return _Assigned(
        f"{ship_type} with increased freeboard" if increase.cause else ship_type,
        minimum.fs.value,
        seasonal.freeboards,
        increase.cause or minimum.cause,
        summary(minimum, addition),
        (*minimum.constraints, *increase.constraints),
        addition,
        profile(case, minimum),
    )


def _river_barge(case: Case, barge: RiverBarge, D: Symbol, above_deck: float | None) -> _Assigned:
    sheet, clause = case.sheet, "46 CFR 45.177"
    Fr = least_freeboard(case, barge)
    z, Dline = deck_line(case, D, above_deck)
    fs = sheet.step("Minimum freeboard", "fs = Fr + z", Fr, z, clause=clause)
    _refuse_without_draught(fs.value, Dline, "hull.depth")
    increase = increased_freeboard(sheet, case.vessel.hull, case.entry, fs, Dline)
    _refuse_without_draught(increase.fa.value, Dline, "load_line.requested_freeboard")
    because = "rounded up to 1/8 in"
    Fs = sheet.step("Freeboard, assigned", "Fs = ceil(8 * f) / 8", clause=clause, because=because, f=increase.fa)
    case.earns(eligibility.SERVICE, case)
    eligibility.check_survey_afloat(case, barge)
    return _Assigned(
        LIMITED_SERVICE if barge.load_lined else EXEMPTED,
        fs.value,
        (Fs,) * len(SEASONS),
        increase.cause or "the least freeboard of a river barge",
        (Fact("Minimum freeboard", f"{fixed(fs.value, 3)} in"),),
        (Constraint("Least freeboard", millimetres(fs.value)), *increase.constraints),
        notes=tuple(limitations(barge)),
        deadlines=tuple(eligibility.deadlines(barge)),
    )


def _problems(case: Case, deck_line_depth_mm: float) -> Iterator[Problem]:
    vessel, entry = case.vessel, case.entry
    if entry.river_barge:
        yield from eligibility.problems(case, entry.river_barge)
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
