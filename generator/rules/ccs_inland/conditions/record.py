"""Writes the record of conditions."""

from collections.abc import Sequence
from dataclasses import replace

from generator.rounding import DUST_PLACES
from generator.rules.ccs_inland.conditions.declarations import DECLARATIONS
from generator.rules.ccs_inland.conditions.fittings import FITTINGS, Fittings, reduced_air_pipe_height
from generator.rules.ccs_inland.conditions.limits import Limit, Survey
from generator.rules.ccs_inland.entry import OpenRecess
from generator.rules.ccs_inland.fittings import InlandFitting
from generator.rules.ccs_inland.minimum import basic_freeboards
from generator.rules.ccs_inland.openings import Coaming, standard_height_mm
from generator.rules.ccs_inland.recesses import recess_name
from generator.rules.ccs_inland.ship import Level
from generator.sheet import Sheet


def record_conditions(survey: Survey, coamings: Sequence[Coaming]) -> None:
    sheet, ship, conditions = survey.sheet, survey.ship, survey.ship.entry.conditions
    sheet.section("Freeboard and the freeboard deck")
    for level in survey.levels:
        _actual_freeboard(sheet, level)
    for coaming in coamings:
        _coaming(survey, coaming)
    for index, recess in enumerate(ship.entry.open_recesses):
        _open_recess(survey, recess, index)
    if conditions is None or not conditions.model_fields_set:
        sheet.declared("Fittings and crew protection", "to chapter 3", None, clause="CCS 3.1.1.1")
        return
    if ship.entry.openings is None:
        because = "no `openings` are listed, so the freeboard has no correction for a low one"
        sheet.declared("Coamings and sills", "to Table 4.2.5.1", None, clause="CCS 3.2.1.1", because=because)
    if any(pipe.keeps_water_out for pipe in conditions.air_pipes or ()):
        survey = replace(survey, Hpipe=reduced_air_pipe_height(survey))
    for kind in FITTINGS:
        _fittings(survey, kind, getattr(conditions, kind.key))
    sheet.section("Declarations")
    _apply(survey, DECLARATIONS, "", conditions.declarations)


def _apply(survey: Survey, limits: Sequence[Limit], name: str, fitting: object) -> None:
    for limit in limits:
        if limit.applies(survey, fitting):
            limit.record(survey, name, fitting)


def _fittings(survey: Survey, kind: Fittings, fittings: Sequence[InlandFitting] | None) -> None:
    survey.sheet.section(kind.section)
    if fittings is None and (kind.key != "hold_drains" or survey.ship.entry.conveyor_exit):
        survey.sheet.declared(f"{kind.noun}s", "to the clause, if fitted", None, clause=kind.clause)
    for number, fitting in enumerate(fittings or (), 1):
        _apply(survey, kind.limits, fitting.name or f"{kind.noun} {number}", fitting)


def _actual_freeboard(sheet: Sheet, level: Level) -> None:
    if level.actual is None:
        return
    too_deep = sheet.holds("Fa < F", level.actual, F=level.least)
    because = "the draught asked for is too deep, and is not assigned" if too_deep else ""
    item = f"Line {level.service.name}: actual freeboard"
    sheet.at_least(item, level.least.value, level.actual.value, clause="CCS 4.1.1.1", unit="mm", because=because)


def _coaming(survey: Survey, coaming: Coaming) -> None:
    sheet, ship, item = survey.sheet, survey.ship, f"{_capital(coaming.name)}: coaming or sill"
    if ship.by_size_alone and not coaming.waived:
        sheet.reading(
            "The formula for working ships has no correction for a low coaming, so each must be of standard height.",
            clause="CCS 3.2.1.1",
        )
        services = (level.service for level in survey.levels)
        least = max(standard_height_mm(sheet, ship, each.type, each.grade, cargo=coaming.cargo) for each in services)
        sheet.at_least(item, least, coaming.hc.value, clause="CCS 3.2.1.1; CCS 4.2.5.1", unit="mm")
    else:
        sheet.at_least(item, 50, coaming.hc.value, clause="CCS 3.2.1.1; CCS 4.2.5.2", unit="mm")


def _open_recess(survey: Survey, recess: OpenRecess, index: int) -> None:
    sheet, ship, name = survey.sheet, survey.ship, _capital(recess_name(recess, index + 1))

    def basic_freeboard(level: Level) -> float:
        table, _ = basic_freeboards(sheet, ship, level.service)
        return table.at(ship.length)

    if ship.entry.type is None:
        sheet.default("load_line.type", "C, which asks the most of coamings and recesses")
    drop = survey.corrections.sheer.amount.value if survey.corrections.sheer else 0
    bottom = ship.deck_mm - drop - recess.depth * 1000 if recess.above_keel is None else recess.above_keel * 1000
    survey.clearance(f"{name}: bottom above the waterline", bottom, basic_freeboard, clause="CCS 3.1.1.5(1)")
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
