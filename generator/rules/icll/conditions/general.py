"""Conditions that have no figure, and are only declared."""

from dataclasses import replace
from datetime import date

from generator.rules.icll.fittings.clauses import Clause, cite
from generator.rules.icll.fittings.general import General
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.shared.conditions.requirements import Declaration

GENERAL = cite("Reg. 1(3); Reg. 10; Reg. 11; Reg. 18; Reg. 22", "Reg. 10; Reg. 11; Reg. 18; Reg. 22")
STABILITY = Declaration("intact_stability", "intact stability", "part A of the 2008 IS Code", Clause("Reg. 1(3)"))
EARLIER_STABILITY = replace(STABILITY, required="a standard that the Administration accepts")
IS_CODE_FROM = date(2010, 7, 1)
DECLARATIONS = (
    Declaration("stability_information", "stability and loading information", "approved, on board", cite("Reg. 10")),
    Declaration("end_bulkheads", "superstructure end bulkheads", "of acceptable strength", cite("Reg. 11")),
    Declaration("deck_openings", "manholes and other deck openings", "closed or protected", cite("Reg. 18")),
    Declaration("shell_fittings", "shell fittings and valves", "of ductile material", cite("Reg. 22(6)")),
    Declaration("cable_lockers", "cable lockers and spurling pipes", "watertight, with closures", Clause("Reg. 22-2")),
    Declaration("windows", "windows and skylights", "placed and covered as allowed", Clause("Reg. 23")),
)
DECKHOUSES = Declaration("deckhouses", "crew's deckhouses", "of acceptable strength", cite("Reg. 25(1)"))


def check_general(record: ConventionRecord, general: General) -> None:
    record.check(general, _stability(record), *DECLARATIONS)
    if record.ship.manned:
        record.check(general, DECKHOUSES)


def _stability(record: ConventionRecord) -> Declaration:
    laid, built = record.vessel.keel_laid, record.vessel.year_built
    if laid is not None:
        return STABILITY if laid >= IS_CODE_FROM else EARLIER_STABILITY
    if built is not None and built < IS_CODE_FROM.year:
        return EARLIER_STABILITY
    if record.revised:
        record.sheet.default("keel_laid", "on or after 1 July 2010, for intact stability")
    return STABILITY
