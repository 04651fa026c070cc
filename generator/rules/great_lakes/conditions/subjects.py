"""The subjects of subpart D, in order."""

from dataclasses import replace

from generator.faults import refuse_any
from generator.rules.great_lakes.conditions import freeing_ports, general, hatchways, side_openings, vents
from generator.rules.great_lakes.conditions.record import AssignedRecord
from generator.rules.great_lakes.entry import GreatLakesLoadLine
from generator.rules.great_lakes.fittings import Conditions
from generator.rules.shared.conditions.subjects import Scope, Subject, locate, write_sections
from generator.rules.shared.credits import declared

CREWED = Scope[AssignedRecord]("to a manned ship", lambda record: record.vessel.manned is not False)

SECTIONS: dict[str, tuple[Subject[AssignedRecord], ...]] = {
    "Doors": (Subject("doors", "doors and sills", "46 CFR 45.113", general.check_door),),
    "Hatchways": (Subject("hatchways", "hatchways", "46 CFR 45.145; 46 CFR 45.147", hatchways.check_hatchway),),
    "Ventilators and air pipes": (
        Subject("ventilators", "ventilators", "46 CFR 45.131", vents.check_ventilator),
        Subject("air_pipes", "air pipes", "46 CFR 45.133", vents.check_air_pipe),
    ),
    "Openings in the side": (
        Subject("cargo_ports", "cargo ports", "46 CFR 45.137", side_openings.check_cargo_port),
        Subject("side_scuttles", "side scuttles", "46 CFR 45.139", side_openings.check_side_scuttle),
        Subject("discharges", "scuppers and discharges", "46 CFR 45.155", side_openings.check_discharge),
    ),
    "Freeing ports": (Subject("wells", "wells", "46 CFR 45.117", freeing_ports.check_well),),
    "Protection of the crew": (
        Subject("guard_rails", "guard rails or bulwarks", "46 CFR 45.115", general.check_guard_rail, essential=True),
        Subject("passages", "means of safe passage", "46 CFR 45.125", general.check_passage, CREWED, essential=True),
    ),
}


def record_conditions(record: AssignedRecord, entry: GreatLakesLoadLine) -> None:
    """Writes the record of subpart D. Raises Refusal if the `conditions` block contradicts itself."""
    sheet, conditions, survey = record.sheet, entry.conditions or Conditions(), entry.conditions_survey
    listed = any(value is not None for _, value in conditions)
    sheet.section("Conditions of assignment")
    if survey is not None or not listed:
        found = declared(survey, "")
        sheet.declared(
            "Subpart D, as a whole", "met, by survey", found.met, clause="46 CFR 45.101", provided=found.says
        )
    for index, trunk in enumerate(record.vessel.trunks):
        on_trunk = replace(record, name=f"Trunk {index + 1}", path=f"trunks[{index}].hatch_coaming")
        start = len(sheet.checks)
        hatchways.check_trunk_coaming(on_trunk, trunk, entry.trunk_coaming_approval)
        locate(on_trunk, start)
    if not listed:
        return
    if conditions.general is None:
        record.declare("general conditions", "particulars", None, "46 CFR 45.101")
    else:
        has_ports = bool(conditions.cargo_ports or entry.side_ports)
        general.check_general(record.within("general"), conditions.general, has_ports)
    write_sections(record, SECTIONS, conditions)
    if entry.side_ports and conditions.cargo_ports == ():
        record.problem("cargo_ports", "is empty, but `side_ports` says that she has some; correct one of them")
    if conditions.wells == () and any(rail.bulwark for rail in conditions.guard_rails or ()):
        record.reading("Her bulwarks are taken to form no well, as none is listed.", "46 CFR 45.117(a)")
    if record.vessel.manned is False:
        record.reading("The rule asks for rails or bulwarks whether or not she is manned.", "46 CFR 45.115")
    refuse_any(record.problems)
