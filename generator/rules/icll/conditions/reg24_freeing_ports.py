"""Freeing ports: Reg. 24 and LL60."""

from pydantic import Field

from generator.rounding import plain
from generator.rules.icll.conditions.fittings import Deck, Fitting
from generator.rules.icll.conditions.limits import Clause, Limit, cite, cite_alike
from generator.rules.icll.conditions.record import Record, meets
from generator.sheet import Table
from generator.vessel.fields import (
    Breadth,
    Flag,
    Height,
    Metres,
    MetresOrZero,
    Millimetres,
    Model,
    Percent,
    SquareMetres,
)


class OpenSuperstructure(Model):
    """A superstructure that is open at one end or both to the well."""

    length: Metres = Field(description="Length of the open space within it.")
    opening_breadth: Breadth = Field(description="Breadth of the openings in its end bulkhead.")
    area: SquareMetres | None = Field(None, description="Area of its own freeing ports on each side.")


class Well(Fitting):
    deck: Deck | None = Field(None, description="The deck that forms it.")
    deck_height: Height | None = Field(None, description="Height of a superstructure deck above the freeboard deck.")
    length: Metres | None = Field(None, description="Length of the bulwark in the well.")
    bulwark_height: Height | None = Field(None, description="Mean height of the bulwark.")
    sheer: Percent | None = Field(None, description="Sheer in way of the well, against standard; 100 % if greater.")
    area: SquareMetres | None = Field(None, description="Area of the freeing ports on each side.")
    area_in_lower_half: SquareMetres | None = Field(
        None, description="The part of that area in the half of the well nearest the lowest point of the sheer."
    )
    evenly_spread: Flag | None = Field(None, description="The deck has little or no sheer, and the ports are spread.")
    bar_spacing: Millimetres | None = Field(None, description="Spacing of the bars; a slot's height if it has none.")
    obstruction_breadth: MetresOrZero | None = Field(
        None, description="Breadth of a trunk without open rails abreast, or of continuous hatch coamings; 0 if none."
    )
    free_flow_area: SquareMetres | None = Field(
        None, description="Net area of the gaps across the deck between those hatchways, to bulwark height (2005)."
    )
    open_superstructure: OpenSuperstructure | None = Field(None, description="An open superstructure that it joins.")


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
# Reg. 38(8): multiples of L/3 + 10, from each perpendicular towards amidships; aft, then forward.
STANDARD_ORDINATES = (25, 11.1, 2.8, 50, 22.2, 5.6)
UNIT = "m²"


def check_well(record: Record, well: Well) -> None:
    _contradictions(record, well)
    if well.length is None or well.bulwark_height is None:
        because = "the bulwark's length and height are both needed"
        record.declare("area each side", "by the formula", None, AREA, because=because)
    else:
        sheer = sheer_ratio(record, well)
        required = check_area(record, well, well.length, well.bulwark_height, sheer)
        _spread(record, well, required, sheer)
    if well.obstruction_breadth is None:
        _obstruction_unstated(record, well)
    record.check(well, BARS)


def sheer_ratio(record: Record, well: Well) -> float:
    """The deck's own sheer against standard. Superstructure credits do not shed water, so they are left out."""
    if well.sheer is not None:
        return well.sheer / 100
    if well.deck == "superstructure":
        record.default("sheer", "none, as the ship's ordinates are those of another deck")
        return 0.0
    # The file does not say where the well lies, so the ordinate that is lowest against standard decides.
    sheer, unit = record.vessel.sheer, record.ship.length / 3 + 10
    ordinates = [
        ordinate
        for half in (sheer.aft, sheer.forward)
        for ordinate in ((half.perpendicular, half.sixth, half.third) if half else (0, 0, 0))
    ]
    ratio = min(ordinate / (k * unit) for ordinate, k in zip(ordinates, STANDARD_ORDINATES, strict=True))
    ratio = min(1.0, max(0.0, ratio))
    record.default("sheer", f"{plain(100 * ratio, 4)} % of standard, the least at any of the ship's ordinates")
    return ratio


def check_area(record: Record, well: Well, length: float, height: float, sheer: float) -> float:
    """Checks the area on each side, and returns what is required."""
    house = well.open_superstructure
    clause = OPEN_SUPERSTRUCTURE if house else AREA
    basic = _basic_area(record, "basic area", length, clause, capped=house is None)
    correction = _height_correction(record, length, height, clause)
    factor = record.step("sheer factor", "c = 1.5 - 0.5 * r", SHEER, "", "r is sheer against standard", r=sheer)
    share, why = _deck_factor(record, well)
    source = "F1 = (A + Ac) * c * g"
    required = record.step("area required", source, clause, UNIT, why, A=basic, Ac=correction, c=factor, g=share)
    if well.obstruction_breadth:
        required, clause = _obstructed(record, well, well.obstruction_breadth, length * height, required)
    record.measure("area each side", "≥", required, well.area, UNIT, clause)
    if house:
        _open_superstructure(record, house, length, factor, share)
    return required


def _basic_area(record: Record, title: str, length: float, clause: Clause, *, capped: bool) -> float:
    if long := record.sheet.holds("l > 0.7 * L", l=length, L=record.ship.length):
        if capped:
            length = record.step("length counted", "0.7 * L", clause, "m", long, L=record.ship.length)
        else:
            record.reading("With an open superstructure the lengths are not cut to 0.7 L.", clause)
    short = record.sheet.holds("l <= 20", l=length)
    return record.step(title, "A = 0.7 + 0.035 * l" if short else "A = 0.07 * l", clause, UNIT, short, l=length)


def _height_correction(record: Record, length: float, height: float, clause: Clause) -> float:
    for test, standard in (("hb > 1.2", 1.2), ("hb < 0.9", 0.9)):
        if outside := record.sheet.holds(test, hb=height):
            source = f"Ac = 0.004 * lw * (hb - {standard}) / 0.1"
            return record.step("correction for bulwark height", source, clause, UNIT, outside, lw=length, hb=height)
    return record.given("correction for bulwark height", 0, clause, UNIT, "None: the bulwark is 0.9 to 1.2 m high")


def _deck_factor(record: Record, well: Well) -> tuple[float, str]:
    if well.deck is None:
        record.default("deck", "the freeboard deck")
    if well.deck != "superstructure":
        return 1.0, "g is 1 on the freeboard deck or a raised quarterdeck"
    if well.open_superstructure is None:
        return 0.5, "g is 0.5 on a superstructure deck"
    if well.deck_height is None:
        record.default("deck_height", "no more than half the standard height")
        return 1.0, "g is 1, as the deck's height is not given"
    source, heights = "g = min(1, 0.5 * hs / hw)", {"hs": record.ship.standard_height, "hw": well.deck_height}
    return record.step("factor for the deck's height", source, OPEN_SUPERSTRUCTURE, "", "", **heights), ""


def _obstructed(record: Record, well: Well, breadth: float, bulwark: float, plain_area: float) -> tuple[float, Clause]:
    clause = OBSTRUCTION
    share = record.lookup(
        "share of the bulwark", OBSTRUCTED_SHARE, clause, "%", "P", ratio=breadth / record.ship.breadth
    )
    area = record.step("area for the obstruction", "F2 = P / 100 * Ab", clause, UNIT, "Ab is the bulwark's area",
                       P=share, Ab=bulwark)  # fmt: skip
    if area < plain_area:
        record.reading("A trunk or continuous coaming never lessens the area that the plain well needs.", clause)
    source = "max(F1, F2)"
    if record.revised and well.free_flow_area is not None:
        source, clause = "max(F1, min(F2, F1 + F2 - fp))", FREE_FLOW
    values = {"F1": plain_area, "F2": area, "fp": well.free_flow_area or 0}
    return record.step("area required with the obstruction", source, clause, UNIT, "", **values), clause


def _obstruction_unstated(record: Record, well: Well) -> None:
    """An efficient trunk has the open rails that excuse the larger ports. Any other may stand in this well."""
    trunks = () if well.deck == "superstructure" else record.vessel.trunks
    if any(trunk.continuous_hatchway or not trunk.efficient for trunk in trunks):
        because = "she has one; write `obstruction_breadth`, or 0 if it is not in this well"
        title = "area for a trunk or continuous coaming"
        record.declare(title, "10 % to 20 % of the bulwark", None, OBSTRUCTION, because=because)
    else:
        record.default("obstruction_breadth", "no trunk or continuous coaming")


def _open_superstructure(record: Record, house: OpenSuperstructure, length: float, factor: float, share: float) -> None:
    clause = OPEN_SUPERSTRUCTURE
    total = record.step("length with the open superstructure", "lt = lw + ls", clause, "m", lw=length, ls=house.length)
    basic = _basic_area(record, "basic area for that length", total, clause, capped=False)
    required = record.step(
        "area required in the open superstructure", "As = A * c * (bo / lt) * (1 - (lw / lt) ** 2) * g", clause, UNIT,
        A=basic, c=factor, bo=house.opening_breadth, lt=total, lw=length, g=share,
    )  # fmt: skip
    record.measure("area each side of the open superstructure", "≥", required, house.area, UNIT, clause)


def _spread(record: Record, well: Well, required: float, sheer: float) -> None:
    # A sheer of 0 that was only assumed does not set aside an area given for the lower half.
    flat = sheer == 0 and (well.sheer is not None or well.area_in_lower_half is None)
    if flat or (record.revised and well.evenly_spread and sheer < 1):
        if not record.revised:
            record.reading("A deck with no sheer has no lowest point; its ports are to be evenly spread.", SPREAD)
        record.declare("spread of the ports", "even, with little or no sheer", well.evenly_spread, SPREAD)
    else:
        least = record.step("area required in the lower half", "2 / 3 * F", SPREAD, UNIT, F=required)
        record.measure("area in the lower half", "≥", least, well.area_in_lower_half, UNIT, SPREAD)


def _contradictions(record: Record, well: Well) -> None:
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
