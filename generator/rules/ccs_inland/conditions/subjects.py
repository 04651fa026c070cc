"""The subjects of chapter 3 in order, after her freeboards, coamings and recesses."""

from collections.abc import Sequence
from dataclasses import replace

from generator.rounding import DUST_PLACES
from generator.rules.ccs_inland.conditions import fittings
from generator.rules.ccs_inland.conditions.declarations import check_declarations
from generator.rules.ccs_inland.conditions.record import InlandRecord
from generator.rules.ccs_inland.entry import OpenRecess
from generator.rules.ccs_inland.minimum import basic_freeboards
from generator.rules.ccs_inland.openings import Coaming, standard_height_mm
from generator.rules.ccs_inland.recesses import recess_name
from generator.rules.ccs_inland.ship import Level
from generator.rules.shared.conditions.subjects import Scope, Subject, write_sections
from generator.sheet import Sheet


def _has_hold_drains(record: InlandRecord) -> bool:
    entry = record.ship.entry
    return bool(entry.conveyor_exit or (entry.conditions and entry.conditions.hold_drains))


SECTIONS: dict[str, tuple[Subject[InlandRecord], ...]] = {
    "Hatchways, ventilators and air pipes": (
        Subject("hatchways", "hatchways", "CCS 3.2.1.2", fittings.check_hatchway),
        Subject("ventilators", "ventilators", "CCS 3.2.3.2", fittings.check_ventilator),
        Subject("air_pipes", "air pipes", "CCS 3.2.4.1", fittings.check_air_pipe),
    ),
    "Side scuttles and ports": (
        Subject("side_scuttles", "side scuttles", "CCS 3.2.5.1", fittings.check_side_scuttle),
        Subject("side_ports", "side ports", "CCS 3.2.5.5", fittings.check_side_port),
    ),
    "Drainage": (
        Subject("discharges", "discharges", "CCS 3.3.1.3", fittings.check_discharge),
        Subject(
            "hold_drains",
            "hold drains",
            "CCS 3.3.1.5",
            fittings.check_hold_drain,
            Scope("to a sand ship", _has_hold_drains),
        ),
    ),
    "Bulwarks and protection of the crew": (
        Subject("bulwarks", "bulwarks", "CCS 3.3.2.4", fittings.check_bulwark),
        Subject("guard_rails", "guard rails", "CCS 3.3.2.5", fittings.check_guard_rail),
        Subject("toe_plates", "toe plates", "CCS 3.3.2.6", fittings.check_toe_plate),
    ),
    "Declarations": (Subject("declarations", "declarations", "CCS 3.1.1.1", check_declarations),),
}


def record_conditions(record: InlandRecord, coamings: Sequence[Coaming]) -> None:
    sheet, ship, conditions = record.sheet, record.ship, record.ship.entry.conditions
    sheet.section("Freeboard and the freeboard deck")
    for level in record.levels:
        _actual_freeboard(sheet, level)
    for coaming in coamings:
        _coaming(record, coaming)
    for index, recess in enumerate(ship.entry.open_recesses):
        _open_recess(record, recess, index)
    if conditions is None or not conditions.model_fields_set:
        sheet.declared("Fittings and crew protection", "to chapter 3", None, clause="CCS 3.1.1.1")
        return
    if ship.entry.openings is None:
        because = "no `openings` are listed, so the freeboard has no correction for a low one"
        sheet.declared("Coamings and sills", "to Table 4.2.5.1", None, clause="CCS 3.2.1.1", because=because)
    if any(pipe.keeps_water_out for pipe in conditions.air_pipes or ()):
        record = replace(record, Hpipe=fittings.reduced_air_pipe_height(record))
    write_sections(record, SECTIONS, conditions)


def _actual_freeboard(sheet: Sheet, level: Level) -> None:
    if level.actual is None:
        return
    too_deep = sheet.holds("Fa < F", level.actual, F=level.least)
    because = "the draught asked for is too deep, and is not assigned" if too_deep else ""
    item = f"Line {level.service.name}: actual freeboard"
    sheet.at_least(item, level.least.value, level.actual.value, clause="CCS 4.1.1.1", unit="mm", because=because)


def _coaming(record: InlandRecord, coaming: Coaming) -> None:
    sheet, ship, item = record.sheet, record.ship, f"{_capital(coaming.name)}: coaming or sill"
    if ship.by_size_alone and not coaming.waived:
        sheet.reading(
            "The formula for working ships has no correction for a low coaming, so each must be of standard height.",
            clause="CCS 3.2.1.1",
        )
        services = (level.service for level in record.levels)
        least = max(
            standard_height_mm(sheet, ship, service.type, service.grade, cargo=coaming.cargo) for service in services
        )
        sheet.at_least(item, least, coaming.hc.value, clause="CCS 3.2.1.1; CCS 4.2.5.1", unit="mm")
    else:
        sheet.at_least(item, 50, coaming.hc.value, clause="CCS 3.2.1.1; CCS 4.2.5.2", unit="mm")


def _open_recess(record: InlandRecord, recess: OpenRecess, index: int) -> None:
    sheet, ship, name = record.sheet, record.ship, _capital(recess_name(recess, index + 1))

    def basic_freeboard(level: Level) -> float:
        table, _ = basic_freeboards(sheet, ship, level.service)
        return table.at(ship.length)

    if ship.entry.type is None:
        sheet.default("load_line.type", "C, which asks the most of coamings and recesses")
    drop = record.corrections.sheer.amount.value if record.corrections.sheer else 0
    bottom = ship.deck_mm - drop - recess.depth * 1000 if recess.above_keel is None else recess.above_keel * 1000
    replace(record, name=name).clearance(bottom / 1000, basic_freeboard, "CCS 3.1.1.5(1)", "bottom")
    if recess.reaches != "side" and round(recess.breadth - ship.vessel.hull.breadth, DUST_PLACES) < 0:
        return
    field, clause = f"load_line.open_recesses[{index}].aft_end", "CCS 3.1.1.5(3)"
    start, where = {
        "side": (ship.length / 2, "amidships"),
        "stern": (0.0, "at the stern"),
        "bow": (ship.length - recess.length, "at the bow"),
    }[recess.reaches]
    start = sheet.or_default(recess.aft_end, start, field, f"the recess lies {where}")
    sheet.reading("A recess is within the midship 0.4 L if any part of it is.", clause=clause)
    aft, fore = (round(share * ship.length, DUST_PLACES) for share in (0.3, 0.7))
    if round(start, DUST_PLACES) < fore and round(start + recess.length, DUST_PLACES) > aft:
        because = "it reaches the side within the midship 0.4 L"
        sheet.at_most(f"{name}: length", 1, recess.length, clause=clause, unit="m", because=because)


def _capital(name: str) -> str:
    return name[:1].upper() + name[1:]
