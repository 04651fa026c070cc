"""The special conditions for type A and B-100, and gutter bars: Reg. 26 and LL59."""

from generator.rounding import plain
from generator.rules.icll.conditions.reg24_freeing_ports import check_area, sheer_ratio
from generator.rules.icll.credits import fittings as credits
from generator.rules.icll.credits.fittings import earns
from generator.rules.icll.fittings.clauses import Clause, cite, cite_alike
from generator.rules.icll.fittings.deck import GutterBars, TypeA, Well
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.shared.conditions.requirements import Declaration, Limit, meets
from generator.rules.shared.credits import declared
from generator.rules.shared.facts.decks import exposed_length
from generator.sheet import Reason

TYPE_A = cite("Reg. 26")
CASING = cite_alike("Reg. 26(1)")
EXPOSED_CASING = Clause("Reg. 26(2)", "Reg. 26(1)", "Reg. 26(1)")
ACCESS = (
    Declaration(
        "gangway", "gangway or equivalent", "fitted where needed", cite("Reg. 26(3)", "Reg. 26(2)", "Reg. 26(2)")
    ),
    Declaration("access", "access from the gangway level", "safe", cite("Reg. 26(4)", "Reg. 26(3)", "Reg. 26(3)")),
)
HATCHES = Declaration(
    "watertight_hatches", "exposed hatchways", "watertight steel covers", cite("Reg. 26(5)", "Reg. 26(4)", "Reg. 26(4)")
)
OPEN_RAILS = cite("Reg. 26(6)", "Reg. 26(5)", "Reg. 26(5)")
RAILS_BY_TRUNKS = cite("Reg. 26(7)", "Reg. 26(6)", "Reg. 26(6)")

GUTTER_BARS = cite("Reg. 24(1); LL59", "LL59")
LL59 = cite_alike("LL59")
LOW_BARS = Limit("height", "height, not to be a bulwark", "≤", 300, "mm", GUTTER_BARS)
CLOSURES = Declaration("closures_cannot_jam", "closures of the ports", "cannot jam at sea", GUTTER_BARS)
WIDE_TANK_SHARE = 0.6


def check_type_a(record: ConventionRecord, ship: TypeA) -> None:
    casing = ship.casing if earns(record, ship, credits.CASING) else "exposed"
    if casing == "protected":
        least, height = record.ship.standard_height, ship.casing_protection_height
        record.measure("height of the casing's protection", "≥", least, height, "m", CASING, "the standard height")
    else:
        met = None if casing is None else casing == "no_direct_access"
        provided = (casing or "").replace("_", " ")
        record.declare("machinery casing", "protected, or no direct access", met, EXPOSED_CASING, provided)
    if record.ship.manned:
        record.check(ship, *ACCESS)
    if record.ship.type == "A":
        record.check(ship, HATCHES)
    _freeing(record, ship)


def _freeing(record: ConventionRecord, ship: TypeA) -> None:
    deck, rails, trunked = ship.weather_deck_length, ship.open_rails_length, ship.joined_by_trunks
    if deck is not None and meets(rails or 0, ">", deck):
        record.problem("open_rails_length", "is more than `weather_deck_length`; write the length on one side")
    elif deck is not None and rails and not earns(record, ship, credits.OPEN_RAILS):
        rails = max(0.0, deck - credits.bulwark_length(record))
    if deck is not None and (exposed := exposed_length(record.vessel, record.ship.length, deck)) > deck:
        deck = exposed
        record.default("weather_deck_length", f"{plain(deck)} m, as her superstructures leave that much exposed")
    if trunked is False and not earns(record, ship, credits.HALF_RAILS):
        trunked = True
    if trunked is None and record.vessel.trunks and len(record.vessel.superstructures) > 1:
        trunked = True
        record.default("joined_by_trunks", "yes, as she has trunks")
    clause = RAILS_BY_TRUNKS if trunked else OPEN_RAILS
    railed = deck is not None and meets(rails or 0, "≥", deck / 2)
    if not trunked and not railed and ship.bulwark_area is not None:
        if not record.revised:
            record.reading("Ports of 33 % of the bulwark, as in the 2005 edition, are effective freeing.", clause)
        Abw = record.input("Abw", ship.bulwark_area, "bulwark_area")
        least = record.step("least area of ports", "0.33 * Abw", clause, Abw, unit="m²").value
        record.measure("freeing ports in place of open rails", "≥", least, ship.freeing_port_area, "m²", clause)
    elif deck is None:
        record.declare("open rails", f"{'all' if trunked else 'half'} the weather deck", None, clause)
    else:
        lwd = record.input("lwd", deck, "weather_deck_length")
        least = record.step("least length of open rails", "lwd" if trunked else "lwd / 2", clause, lwd, unit="m").value
        record.measure("open rails", "≥", least, rails, "m", clause)


def check_gutter_bars(record: ConventionRecord, bars: GutterBars) -> None:
    if bars.height is None or meets(bars.height, "≤", 300):
        record.check(bars, LOW_BARS)
    else:
        if bars.length is None:
            record.declare("area each side", "as for a bulwark", None, GUTTER_BARS, because="the length is not given")
        else:
            well = Well.model_construct(name=bars.name, deck="freeboard", sheer=bars.sheer, area=bars.area)
            lw, hbw = record.input("lw", bars.length, "length"), record.input("hbw", bars.height / 1000, "height")
            if meets(hbw.value, "<", record.metres(0.9)):
                text = "Gutter bars over 300 mm are bulwarks under all of Reg. 24, so low ones take its reduction."
                record.reading(text, GUTTER_BARS)
            check_area(record, well, lw, hbw, sheer_ratio(record, well), bulwark=False)
        record.check(bars, CLOSURES)
    cause, reference = _cause_to_assess(record, bars), bars.stability_assessment
    if cause:
        found = declared(reference, "")
        record.declare("initial stability", "assessed", found.met, LL59, found.says, cause)
    else:
        because = "the bars are no higher than the camber, and no tank is wider than 0.6 B"
        record.declare("initial stability", "assessed, unless excused", True, LL59, "excused", because)


def _cause_to_assess(record: ConventionRecord, bars: GutterBars) -> Reason:
    hull = record.vessel.hull
    own = bars.camber if earns(record, bars, credits.CAMBER) else None
    camber = own if own is not None else hull.camber.height if hull.camber else None
    if not camber:
        return "the camber is not given" if camber is None else "the deck has no camber"
    if bars.height is None or bars.cargo_tank_breadth is None:
        return "the bars' height and the tanks' breadth are not both given"
    if own is None:
        cg = record.sheet.input("cg", camber, field="hull.camber.height")
    else:
        cg = record.input("cg", camber, "camber")
    hg, bct = (
        record.input("hg", bars.height, "height"),
        record.input("bct", bars.cargo_tank_breadth, "cargo_tank_breadth"),
    )
    high = record.sheet.holds("hg > cg", hg, cg)
    wide = record.sheet.holds(f"bct > {WIDE_TANK_SHARE} * Bm", bct, record.dimensions.breadth)
    return tuple(cause for cause in (high, wide) if cause)
