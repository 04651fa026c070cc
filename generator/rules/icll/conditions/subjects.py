"""The subjects of the record, in order, and the ships to which each applies."""

from dataclasses import replace

from generator.faults import refuse_any
from generator.rules.icll.conditions import general
from generator.rules.icll.conditions import reg12_17_18_doors as doors
from generator.rules.icll.conditions import reg14_16_hatchways as hatchways
from generator.rules.icll.conditions import reg19_20_vents as vents
from generator.rules.icll.conditions import reg21_23_side_openings as side_openings
from generator.rules.icll.conditions import reg22_discharges as discharges
from generator.rules.icll.conditions import reg24_freeing_ports as freeing_ports
from generator.rules.icll.conditions import reg25_crew as crew
from generator.rules.icll.conditions import reg26_tankers as tankers
from generator.rules.icll.conditions import reg27_damage as damage
from generator.rules.icll.conditions import reg27_free_surface as free_surface
from generator.rules.icll.conditions import reg43_44_timber as timber
from generator.rules.icll.conditions.reg02_relaxations import relax, with_assumed_deck
from generator.rules.icll.credits.relaxations import TRADE
from generator.rules.icll.fittings.dimensions import Dimensions, Ship
from generator.rules.icll.fittings.model import Conditions
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.shared.conditions.requirements import meets
from generator.rules.shared.conditions.subjects import Scope, Subject, write_sections
from generator.rules.shared.facts.ship import Facts
from generator.sheet import Sheet
from generator.vessel.model import MeasuredVessel


def _needs_damage_stability(record: ConventionRecord) -> bool:
    ship = record.ship
    return ship.type in ("B-60", "B-100") or (
        ship.type == "A" and meets(ship.length, ">", record.metres(damage.TYPE_A_OVER_M))
    )


REVISED = Scope[ConventionRecord](
    "under the 2005 edition; list a chute under `discharges`", lambda record: record.revised
)
TANKERS = Scope[ConventionRecord]("to type A, or with `tanker: true`", lambda record: record.tanker)
CREWED = Scope[ConventionRecord]("to a manned ship", lambda record: record.ship.manned)
TYPE_A = Scope[ConventionRecord]("to types A and B-100", lambda record: record.ship.type in ("A", "B-100"))
TIMBER = Scope[ConventionRecord]("with timber freeboards", lambda record: record.ship.timber)
SUBDIVIDED = Scope[ConventionRecord]("to B-60, B-100, and type A over 150 m", _needs_damage_stability)

SECTIONS: dict[str, tuple[Subject[ConventionRecord], ...]] = {
    "General conditions": (Subject("general", "general conditions", general.GENERAL, general.check_general),),
    "Doors": (Subject("doors", "doors and sills", doors.DOORS, doors.check_door),),
    "Hatchways": (Subject("hatchways", "hatchways", hatchways.HATCHWAYS, hatchways.check_hatchway),),
    "Ventilators and air pipes": (
        Subject("ventilators", "ventilators", vents.VENTILATORS, vents.check_ventilator),
        Subject("air_pipes", "air pipes", vents.AIR_PIPES, vents.check_air_pipe),
    ),
    "Openings in the side": (
        Subject("cargo_ports", "cargo ports", side_openings.CARGO_PORTS, side_openings.check_cargo_port),
        Subject("discharges", "scuppers and discharges", discharges.DISCHARGES, discharges.check_discharge),
        Subject("garbage_chutes", "garbage chutes", discharges.GARBAGE_CHUTES, discharges.check_garbage_chute, REVISED),
        Subject("side_scuttles", "side scuttles", side_openings.SIDE_SCUTTLES, side_openings.check_side_scuttle),
    ),
    "Freeing ports": (
        Subject("wells", "wells", freeing_ports.FREEING_PORTS, freeing_ports.check_well),
        Subject("gutter_bars", "gutter bars", tankers.GUTTER_BARS, tankers.check_gutter_bars, TANKERS),
    ),
    "Protection of the crew": (
        Subject("guard_rails", "guard rails or bulwarks", crew.RAILS, crew.check_guard_rail, CREWED, essential=True),
        Subject("passages", "means of safe passage", crew.PASSAGES, crew.check_passage, CREWED, essential=True),
    ),
    "Special conditions for type A": (
        Subject("type_a", "casings, gangway and open rails", tankers.TYPE_A, tankers.check_type_a, TYPE_A),
    ),
    "Timber deck cargo": (Subject("timber", "construction and stowage", timber.TIMBER, timber.check_timber, TIMBER),),
    "Free surface": (
        Subject("free_surface", "free surface", free_surface.FREE_SURFACE, free_surface.check_free_surface),
    ),
    "Damage stability": (Subject("damage", "assumptions and results", damage.DAMAGE, damage.check_damage, SUBDIVIDED),),
}


def record_conditions(sheet: Sheet, vessel: MeasuredVessel, facts: Facts, conditions: Conditions, ship: Ship) -> None:
    """Write the record of conditions. An empty block writes nothing. Raises Refusal if the block contradicts itself."""
    if all(value is None for _, value in conditions):
        return
    record = ConventionRecord(
        sheet=sheet,
        part=lambda: sheet,
        edition=ship.edition,
        vessel=vessel,
        facts=facts,
        ship=ship,
        dimensions=Dimensions(sheet, vessel, ship),
        conditions=conditions,
        kind=conditions.ship_kind,
    )
    sheet.section(next(iter(SECTIONS)))
    record = with_assumed_deck(_borne_out(record))
    write_sections(record, SECTIONS, conditions)
    relax(record)
    refuse_any(record.problems)


def _borne_out(record: ConventionRecord) -> ConventionRecord:
    """Without a `ship_kind` that the file contradicts elsewhere."""
    lighter_covers = record.kind in ("container_ship", "other") and record.conditions.hatchways
    if lighter_covers and not TRADE.earned(record.sheet, record):
        record = replace(record, kind=None)
    return record
