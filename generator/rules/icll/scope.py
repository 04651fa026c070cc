"""Whether the Convention, in this edition, can give the ship what her file asks for."""

import datetime
from collections.abc import Iterator

from generator.faults import Problem
from generator.rounding import plain
from generator.rules.icll.case import Case

REVISION = datetime.date(2005, 1, 1)
_MAY_BE_BARGES = (None, "dual_mode_barge", "surface_unit", "self_elevating_unit")
_ONLY_FOR = {
    "sailing_addition": "sailing_ship",
    "centre_of_flotation": "self_elevating_unit",
    "depth_at_mark": "self_elevating_unit",
    "mark_position": "column_stabilised_unit",
}


def problems(case: Case) -> Iterator[Problem]:
    for field, message in (*_length(case), *_type(case), *_craft(case), *_barge_carrier(case)):
        yield Problem(field, message)


def check_keel_date(case: Case) -> None:
    laid = case.vessel.keel_laid
    if laid is None or (laid >= REVISION) == case.revised:
        return
    stage = "keel laying or a similar stage of construction (LL71)"
    if case.revised:
        advice = "is before 2005, and the revised rules apply from 1 January 2005; consider `icll-1988` or `icll-1966`"
    elif case.edition == "1988":
        advice = "is in or after 2005, when the revised rules apply; consider `icll-2005`"
    else:
        advice = "is in or after 2005; unless her flag is not party to the 1988 Protocol, use `icll-2005`"
    case.sheet.warn("keel_laid", f"{stage} on {laid.isoformat()} {advice}")


def _length(case: Case) -> Iterator[tuple[str, str]]:
    length, imperial = case.L.value, case.measure.name == "imperial"
    if round(length, 6) < (79 if imperial else 24):
        yield (
            "hull.length",
            f"L is {plain(length)} {case.measure.long}, and the Convention does not cover a ship under "
            f"{'79 ft' if imperial else '24 m'}; use her flag's national rules",
        )
    elif imperial and not 80 <= round(length, 6) <= 1200:
        yield "load_line.tables", f"the inch tables run from 80 to 1200 ft and L is {plain(length)} ft; write `metric`"
    if imperial and case.revised:
        yield "load_line.tables", "the 2005 edition has no inch tables; write `metric`"


def _type(case: Case) -> Iterator[tuple[str, str]]:
    entry, reduced = case.entry, case.entry.type in ("B-60", "B-100")
    if reduced and not case.sheet.holds(f"L > {case.measure.small_ship}", case.L):
        yield "load_line.type", f"{entry.type} is for ships over 100 m (328 ft); write `B`"
    if reduced and entry.damage_stability is None:
        yield "load_line.damage_stability", f"{entry.type} needs approved damage stability; write its reference"
    if entry.type != "B" and case.hatch_covers != "weathertight":
        yield "load_line.hatch_covers", f"type {entry.type} needs weathertight steel covers; write `type: B`"
    if entry.reduction is not None and not reduced:
        yield "load_line.reduction", "is for types B-60 and B-100; leave it out"
    elif entry.type == "B-60" and (entry.reduction or 0) > 60:
        yield "load_line.reduction", "may not be more than 60 % for type B-60; lower it, or write `type: B-100`"
    for index, trunk in enumerate(case.vessel.trunks):
        if 0.92 <= round(trunk.breadth / (trunk.ship_breadth or case.vessel.hull.breadth), 9) <= 1:
            yield f"trunks[{index}].breadth", "is 92 % of the ship's or more; describe it as a superstructure, set in"
    if entry.timber and entry.type == "A":
        yield "load_line.timber", "timber freeboards are for type B ships; leave it out"
    if entry.unmanned_barge_reduction and case.vessel.manned is not False:
        yield "load_line.unmanned_barge_reduction", "is for an unmanned barge; write `manned: false` or leave it out"
    if entry.unmanned_barge_reduction and case.hatch_covers != "weathertight":
        yield "load_line.unmanned_barge_reduction", "allows only small, watertight deck openings; leave it out"


def _craft(case: Case) -> Iterator[tuple[str, str]]:
    entry = case.entry
    for key, craft in _ONLY_FOR.items():
        if getattr(entry, key) is not None and entry.craft != craft:
            yield f"load_line.{key}", f"applies only with `craft: {craft}`; write that, or leave this out"
    if entry.unmanned_barge_reduction and entry.craft not in _MAY_BE_BARGES:
        why = "the barge of a pushing-mode unit" if entry.craft == "pushing_mode_barge" else "a craft that is no barge"
        yield "load_line.unmanned_barge_reduction", f"is not given to {why}; leave it out"
    if entry.bow_height_dispensation and entry.trim_resistivity:
        yield "load_line.bow_height_dispensation", "leaves nothing for `trim_resistivity` to decide; keep one of them"
    if entry.bow_profile_area is not None and not case.revised:
        yield "load_line.bow_profile_area", "is for the reserve buoyancy of `icll-2005`; leave it out"
    if entry.craft == "self_elevating_unit" and not 0 < (entry.centre_of_flotation or 0) < case.length_m:
        yield "load_line.centre_of_flotation", "places her ring; write its distance, within L, from the after end of L"
    if entry.craft == "column_stabilised_unit":
        if not entry.draught_limit:
            yield (
                "load_line.draught_limit",
                "sets her freeboard; write the limits for strength, stability and clearance",
            )
        if not entry.mark_position:
            yield "load_line.mark_position", "is missing; write where the ring is, in sight of those who work the unit"
    if entry.craft in ("self_elevating_unit", "column_stabilised_unit") and (entry.timber or entry.subdivision_lines):
        yield "load_line.craft", "this unit carries the ring alone; leave out `timber` and `subdivision_lines`"
    if entry.timber and entry.subdivision_lines:
        yield "load_line.timber", "cannot share a grid with subdivision lines; write a second load line for it"


def _barge_carrier(case: Case) -> Iterator[tuple[str, str]]:
    carrier = case.entry.barge_carrier
    if carrier is None or carrier.freeboard_deck == "well":
        return
    if not carrier.watertight_stern:
        yield (
            "load_line.barge_carrier.freeboard_deck",
            "without a watertight stern the well deck is the freeboard deck (LL68); write `well`, and the depth to it",
        )
    elif not carrier.weathertight_closures:
        if all(recess.under_weathertight_deck for recess in case.vessel.deck_recesses):
            yield "deck_recesses", "open cargo spaces are lost buoyancy (LL68); describe them as a recess in the deck"
        if carrier.reference is None:
            yield "load_line.barge_carrier.reference", "open cargo spaces need acceptance (LL68); write its reference"
