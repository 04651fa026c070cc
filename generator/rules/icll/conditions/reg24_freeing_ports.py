"""Freeing ports: Reg. 24 and LL60."""

from generator.rounding import plain
from generator.rules.icll.conditions.reg13_positions import earned_place
from generator.rules.icll.credits import wells as credits
from generator.rules.icll.credits.fittings import earns
from generator.rules.icll.fittings.clauses import Clause, cite, cite_alike
from generator.rules.icll.fittings.deck import OpenSuperstructure, Well
from generator.rules.icll.fittings.place import Place
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.shared.conditions.requirements import Limit, meets
from generator.sheet import Symbol, Table
from generator.units import METRES_PER_FOOT

FREEING_PORTS = cite("Reg. 24")
AREA = cite_alike("Reg. 24(1)")
SHEER = Clause("Reg. 24(1)", "Reg. 24(2)", "Reg. 24(2)")
OBSTRUCTION = cite("Reg. 24(2)", "Reg. 24(3)")
FREE_FLOW = Clause("Reg. 24(3)")
OPEN_SUPERSTRUCTURE = cite_alike("Reg. 24(4); LL60")
SPREAD = cite("Reg. 24(5)")
BARS = Limit(
    "bar_spacing", "spacing of bars", "≤", 230, "mm", cite("Reg. 24(6)"),
    reading="The bars' spacing of about 230 mm is taken as the most allowed.",
)  # fmt: skip
# Per cent of the bulwark's area, against the obstruction's share of the ship's breadth.
OBSTRUCTED_SHARE = Table.of([(0.40, 20), (0.75, 10)], holds_below=True, holds_above=True)
REDUCED_FREEBOARD = cite("Reg. 27(8)", original="Reg. 27")
UNIT = "m²"


def check_well(record: ConventionRecord, well: Well) -> None:
    _contradictions(record, well)
    well = _as_earned(record, well)
    if well.length is None or well.bulwark_height is None:
        because = "the bulwark's length and height are both needed"
        record.declare("area each side", "by the formula", None, AREA, because=because)
    else:
        sheer = sheer_ratio(record, well)
        length, height = (
            record.input("lw", well.length, "length"),
            record.input("hbw", well.bulwark_height, "bulwark_height"),
        )
        _spread(record, well, check_area(record, well, length, height, sheer), sheer.value)
    if well.obstruction_breadth is None:
        _obstruction_unstated(record, well)
    record.check(well, BARS)


def _as_earned(record: ConventionRecord, well: Well) -> Well:
    place = Place(well.deck, height=well.deck_height if well.deck == "superstructure" else None)
    deck = earned_place(record, place, well.open_superstructure is not None, well.length).deck
    if well.open_superstructure and well.deck in (None, "freeboard"):
        earns(record, well, credits.OPEN_SUPERSTRUCTURE)
    return well.model_copy(update={"deck": deck})


def sheer_ratio(record: ConventionRecord, well: Well) -> Symbol:
    """The deck's own sheer against standard. Superstructure credits do not shed water, so they are left out."""
    if well.sheer is not None and (well.deck == "superstructure" or earns(record, well, credits.SHEER)):
        return record.input("rw", well.sheer / 100, "sheer")
    if well.deck == "superstructure":
        record.default("sheer", "none, as the ship's ordinates are those of another deck")
        return record.input("rw", 0, "sheer")
    # The file does not say where the well lies, so the ordinate that is lowest against standard decides.
    ratio, because = min(credits.sheer_ratios(record)), "the least at any of the ship's ordinates"
    if well.sheer is None:
        record.default("sheer", f"{plain(100 * ratio, 4)} % of standard, {because}")
        because = f"not given for the well, so {because}"
    return record.given("sheer against standard", ratio, SHEER, because, symbol="rw", places=4)


def check_area(
    record: ConventionRecord, well: Well, lw: Symbol, hbw: Symbol, rw: Symbol, bulwark: bool = True
) -> Symbol:
    """Checks the area on each side, and returns what is required."""
    house = well.open_superstructure
    clause = OPEN_SUPERSTRUCTURE if house else AREA
    Aw = _basic_area(record, "basic area", "Aw", lw, clause, capped=house is None)
    Ac = _height_correction(record, lw, hbw, clause)
    cw = record.step("sheer factor", "cw = 1.5 - 0.5 * rw", SHEER, rw)
    gw = _deck_factor(record, well, clause)
    required = record.step("area required", "Afp = (Aw + Ac) * cw * gw", clause, Aw, Ac, cw, gw)
    if well.obstruction_breadth:
        bob = record.input("bob", well.obstruction_breadth, "obstruction_breadth")
        required, clause = _obstructed(record, well, bob, lw, hbw, required)
    if record.ship.type == "B-60" and well.deck != "superstructure" and bulwark:
        required, clause = _reduced_freeboard(record, lw, hbw, required), REDUCED_FREEBOARD
    record.measure("area each side", "≥", required.value, well.area, UNIT, clause)
    if house:
        _open_superstructure(record.within("open_superstructure"), house, lw, cw, gw)
    return required


def _basic_area(
    record: ConventionRecord, title: str, symbol: str, length: Symbol, clause: Clause, *, capped: bool
) -> Symbol:
    Lm = record.dimensions.length
    if long := record.sheet.holds("l > 0.7 * Lm", Lm, l=length):
        if capped:
            length = record.step("length counted", "lwc = 0.7 * Lm", clause, Lm, because=long)
        else:
            record.reading("With an open superstructure the lengths are not cut to 0.7 L.", clause)
    short = record.sheet.holds(f"l <= {record.in_formula(20, 'm')}", l=length)
    if record.ship.imperial:
        source = f"({'7.6 + 0.115' if short else '0.23'} * l / {METRES_PER_FOOT}) * {METRES_PER_FOOT} ** 2"
    else:
        source = "0.7 + 0.035 * l" if short else "0.07 * l"
    return record.step(title, f"{symbol} = {source}", clause, l=length, because=short)


def _height_correction(record: ConventionRecord, lw: Symbol, hbw: Symbol, clause: Clause) -> Symbol:
    title = "correction for bulwark height"
    for sense, metres in ((">", 1.2), ("<", 0.9)):
        standard = record.in_formula(metres, "m")
        if outside := record.sheet.holds(f"hbw {sense} {standard}", hbw):
            return record.step(title, f"Ac = 0.004 * lw * (hbw - {standard}) / 0.1", clause, lw, hbw, because=outside)
    usual = "3 to 3.9 ft" if record.ship.imperial else "0.9 to 1.2 m"
    return record.given(title, 0, clause, f"None: the bulwark is {usual} high", symbol="Ac")


def _reduced_freeboard(record: ConventionRecord, lw: Symbol, hbw: Symbol, area: Symbol) -> Symbol:
    clause = REDUCED_FREEBOARD
    record.reading("Adequate freeing for type B-60 is taken as ports of 25 % of the bulwark's area.", clause)
    return record.step("area required for type B-60", "Ared = max(A, 0.25 * lw * hbw)", clause, lw, hbw, A=area)


def _deck_factor(record: ConventionRecord, well: Well, clause: Clause) -> Symbol:
    title = "factor for the deck's height"
    if well.deck is None:
        record.default("deck", "the freeboard deck")
    if well.deck != "superstructure" and record.raised:
        return record.given(title, 0.5, "Reg. 2(6)", "the deck counts as a superstructure deck", symbol="gw")
    if well.deck != "superstructure":
        return record.given(title, 1, clause, "on the freeboard deck or a raised quarterdeck", symbol="gw")
    if well.open_superstructure is None:
        return record.given(title, 0.5, clause, "on a superstructure deck", symbol="gw")
    if well.deck_height is None:
        record.default("deck_height", "no more than half the standard height")
        return record.given(title, 1, clause, "the deck's height is not given", symbol="gw")
    hsm, hdk = record.dimensions.standard_height, record.input("hdk", well.deck_height, "deck_height")
    return record.step(title, "gw = min(1, 0.5 * hsm / hdk)", clause, hsm, hdk)


def _obstructed(
    record: ConventionRecord, well: Well, bob: Symbol, lw: Symbol, hbw: Symbol, Afp: Symbol
) -> tuple[Symbol, Clause]:
    clause = OBSTRUCTION
    rob = record.step("obstruction's share of the breadth", "rob = bob / Bm", clause, bob, record.dimensions.breadth)
    Pob = record.lookup("share of the bulwark", OBSTRUCTED_SHARE, rob, clause, symbol="Pob")
    Aob = record.step("area for the obstruction", "Aob = Pob / 100 * lw * hbw", clause, Pob, lw, hbw)
    if Aob.value < Afp.value:
        record.reading("A trunk or continuous coaming never lessens the area that the plain well needs.", clause)
    source, areas = "Areq = max(Afp, Aob)", [Afp, Aob]
    if record.revised and well.free_flow_area is not None:
        source, clause = "Areq = max(Afp, min(Aob, Afp + Aob - Agap))", FREE_FLOW
        areas.append(record.input("Agap", well.free_flow_area, "free_flow_area"))
    return record.step("area required with the obstruction", source, clause, *areas), clause


def _obstruction_unstated(record: ConventionRecord, well: Well) -> None:
    """An efficient trunk has the open rails that excuse the larger ports. Any other may stand in this well."""
    trunks = () if well.deck == "superstructure" else record.vessel.trunks
    if any(trunk.continuous_hatchway or not trunk.efficient for trunk in trunks):
        because = "she has one; write `obstruction_breadth`, or 0 if it is not in this well"
        title = "area for a trunk or continuous coaming"
        record.declare(title, "10 % to 20 % of the bulwark", None, OBSTRUCTION, because=because)
    else:
        record.default("obstruction_breadth", "no trunk or continuous coaming")


def _open_superstructure(
    record: ConventionRecord, house: OpenSuperstructure, lw: Symbol, cw: Symbol, gw: Symbol
) -> None:
    clause = OPEN_SUPERSTRUCTURE
    los, bos = (
        record.input("los", house.length, "length"),
        record.input("bos", house.opening_breadth, "opening_breadth"),
    )
    lws = record.step("length with the open superstructure", "lws = lw + los", clause, lw, los)
    Aws = _basic_area(record, "basic area for that length", "Aws", lws, clause, capped=False)
    title, source = "area required in the open superstructure", "Aws * cw * (bos / lws) * (1 - (lw / lws) ** 2) * gw"
    required = record.step(title, source, clause, Aws, cw, bos, lws, lw, gw, unit=UNIT).value
    record.measure("area each side of the open superstructure", "≥", required, house.area, UNIT, clause)


def _spread(record: ConventionRecord, well: Well, required: Symbol, sheer: float) -> None:
    # A sheer of 0 that was only assumed does not set aside an area given for the lower half.
    flat = sheer == 0 and (well.sheer == 0 or well.area_in_lower_half is None)
    if flat or (record.revised and well.evenly_spread and sheer < 1):
        if not record.revised:
            record.reading("A deck with no sheer has no lowest point; its ports are to be evenly spread.", SPREAD)
        record.declare("spread of the ports", "even, with little or no sheer", well.evenly_spread, SPREAD)
    else:
        least = record.step("area required in the lower half", "2 / 3 * A", SPREAD, A=required, unit=UNIT).value
        record.measure("area in the lower half", "≥", least, well.area_in_lower_half, UNIT, SPREAD)


def _contradictions(record: ConventionRecord, well: Well) -> None:
    area, breadth = well.area or 0, record.ship.breadth
    if well.area is not None and meets(well.area_in_lower_half or 0, ">", area):
        record.problem("area_in_lower_half", "is more than `area`, of which it is a part; correct one of them")
    if well.length and well.bulwark_height and meets(area, ">", well.length * well.bulwark_height):
        record.problem("area", "is more than the whole bulwark; write the area of the ports on one side")
    if meets(well.obstruction_breadth or 0, ">", breadth):
        record.problem("obstruction_breadth", "is more than the ship's breadth; check the figure and its unit")
    if well.free_flow_area is not None and not well.obstruction_breadth:
        record.problem("free_flow_area", "needs the breadth of the hatchways; write `obstruction_breadth`")
    if well.open_superstructure and meets(well.open_superstructure.opening_breadth, ">", breadth):
        record.problem("open_superstructure.opening_breadth", "is more than the ship's breadth; check the figure")
