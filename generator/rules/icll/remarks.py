"""What the sheet and the certificate must say of a ship's kind and service."""

from generator.rules.icll.case import MANUAL, Case
from generator.rules.icll.lines.reg40_summer import Summer
from generator.rules.shared.assignment import Line
from generator.rules.shared.facts.traits import Trait
from generator.units import draught_text

_CRAFT = {
    "self_elevating_unit": "A self-elevating unit is calculated afloat, without her mat or narrow wings at the stern. "
    "She carries the ring alone, at her centre of flotation.",
    "surface_unit": "A surface drilling unit is calculated and marked as any other ship.",
    "column_stabilised_unit": "A column-stabilised unit has no geometric freeboard. Strength, stability and clearance "
    "above the waves set it, none of which is computed here. She carries the ring alone.",
    "pushing_mode_tug": "The tug of a pushing-mode unit is calculated alone.",
    "pushing_mode_barge": "The barge of a pushing-mode unit takes the greater of her own freeboard and that for the "
    "stability of tug and barge together. She never has the 25 % reduction.",
    "dual_mode_tug": "The tug of a dual-mode unit is calculated alone.",
    "dual_mode_barge": "The barge of a dual-mode unit is calculated alone.",
    "dynamically_supported": "A dynamically supported craft is calculated afloat and at rest. L is taken to be that of "
    "her rigid buoyant hull.",
}
_SERVICE = {
    "self_elevating_unit": "The load line applies afloat. It does not apply on the sea bed, or while the legs are "
    "being raised or lowered.",
    "pushing_mode_tug": "When pushing, the load line may be submerged only in an approved loading condition, and the "
    "freeboard deck never.",
    "pushing_mode_barge": "The load line is not to be submerged when the barge is pushed.",
}


def record_craft(case: Case) -> None:
    sheet, entry = case.sheet, case.entry
    if entry.craft in _CRAFT:
        sheet.reading(_CRAFT[entry.craft], clause=MANUAL)
    if case.evidence.facts.known(Trait.DREDGER):
        text = "The manual leaves dredgers and hopper barges, with their large open holds, to individual consideration."
        sheet.reading(f"{text} She is calculated as any other ship; ask the Administration.", clause=MANUAL)
    if entry.craft == "sailing_ship" and case.edition == "1988":
        sheet.reading("A sailing ship is given the whole grid, as under the 2005 edition.", clause="Reg. 6")
    if entry.craft == "pushing_mode_barge" and not entry.draught_limit:
        sheet.warn("load_line.draught_limit", "is missing; write the limit from the stability of the combined unit")
    if entry.craft == "column_stabilised_unit":
        reasons = " ".join(limit.reason.lower().replace("scantling", "strength") for limit in entry.draught_limit)
        for reason in ("strength", "stability", "clearance"):
            if reason not in reasons:
                sheet.warn("load_line.draught_limit", f"has no limit whose `reason` is {reason}; add it")
    if carrier := entry.barge_carrier:
        text = f"A float-on, float-off barge carrier, with her {carrier.freeboard_deck} deck as the freeboard deck."
        if carrier.reference:
            sheet.decision(text, carrier.reference, clause="Reg. 3(9); LL68")
        else:
            sheet.reading(text, clause="Reg. 3(9); LL68")


def mark_position(case: Case) -> str:
    entry = case.entry
    if entry.centre_of_flotation is not None:
        distance = draught_text(1000 * entry.centre_of_flotation, case.measure.name == "imperial")
        return f"at the centre of flotation, {distance} forward of the after end of L"
    return entry.mark_position or "amidships"


def certificate_notes(case: Case, lines: tuple[Line, ...], grid: str, summer: Summer) -> tuple[str, ...]:
    entry, imperial = case.entry, case.measure.name == "imperial"
    notes = [_SERVICE[entry.craft]] if entry.craft in _SERVICE else []
    if grid == "ring_only":
        notes.append(f"The ring alone is marked, {mark_position(case)}.")
    if entry.restricted_service:
        notes.append(f"Service is restricted: {entry.restricted_service.service}")
    elif grid == "all_seasons":
        notes.append("The summer freeboard applies in all zones and seasons.")
    elif grid == "reduced" and summer.increased:
        notes.append("The summer freeboard applies wherever no lower line is assigned.")
    if case.vessel.manned is False:
        notes.append("The freeboards are for unmanned service only.")
    if (entry.design_trim or 0) > 0 and not case.unmanned_barge and entry.craft != "column_stabilised_unit":
        forward = summer.draught_mm - ((entry.design_trim or 0) + (case.vessel.hull.rake_of_keel or 0)) / 2
        notes.append(
            "The bow height depends on trim by the stern. At the summer load line, the draught at the forward "
            f"perpendicular is not to exceed {draught_text(forward, imperial)} from the top of the keel."
        )
    notes += [f"Subdivision load line {line.name} applies to: {line.applies}" for line in lines if line.applies]
    return tuple(notes)
