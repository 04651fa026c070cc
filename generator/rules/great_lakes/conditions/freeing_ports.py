"""The area of freeing ports (46 CFR 45.117 to 45.123)."""

from generator.rules.great_lakes.conditions.positions import earned_deck
from generator.rules.great_lakes.conditions.record import AssignedRecord
from generator.rules.great_lakes.fittings import Well
from generator.rules.great_lakes.units import feet
from generator.rules.shared.conditions.requirements import Declaration, Limit, meets
from generator.sheet import Symbol, Table

AREA, HEIGHT, OBSTRUCTED = "46 CFR 45.117(b)", "46 CFR 45.123", "46 CFR 45.121"
# Feet, against L; and per cent of the bulwark's area, against the obstruction's share of the breadth.
STANDARD_BULWARK = Table.of([(240, 2), (480, 4)], holds_below=True, holds_above=True)
SHARE_OF_BULWARK = Table.of([(40, 20), (75, 10)], holds_below=True, holds_above=True)
PORTS = (
    Limit(
        "bar_spacing", "spacing of bars", "≤", 9, "in", "46 CFR 45.117(e)",
        reading="The bars' spacing of about 9 in is taken as the most allowed.",
    ),
    Declaration("ports_clear", "ports and any shutters", "low, and cannot jam", "46 CFR 45.117(e)"),
)  # fmt: skip


def check_well(record: AssignedRecord, well: Well) -> None:
    if well.area is not None and meets(well.area_in_lower_half or 0, ">", well.area):
        record.problem("area_in_lower_half", "is more than `area`, of which it is a part; correct one of them")
    if meets(well.obstruction_breadth or 0, ">", record.vessel.hull.breadth):
        record.problem("obstruction_breadth", "is more than the ship's breadth; correct it")
    well = well.model_copy(update={"deck": earned_deck(record, well)})
    if well.length is None or well.bulwark_height is None:
        because = "the bulwark's length and height are not both given"
        record.declare("freeing port area", "by the size of the bulwark", None, AREA, because=because)
    else:
        lw = record.input("lw", feet(well.length), "length")
        hw = record.input("hw", feet(well.bulwark_height), "bulwark_height")
        area = _or_for_obstruction(record, well, _by_length(record, well, lw, hw), lw, hw).value
        record.check(
            well,
            Limit("area", "freeing port area", "≥", area, "ft²", "46 CFR 45.117"),
            Limit("area_in_lower_half", "area in the lower half", "≥", 2 / 3 * area, "ft²", "46 CFR 45.117(d)"),
        )
    record.check(well, *PORTS)


def _by_length(record: AssignedRecord, well: Well, lw: Symbol, hw: Symbol) -> Symbol:
    ks = record.freeboards.sheer_factor
    lb = record.step("length of bulwark taken", "lb = min(lw, 0.7 * L)", AREA, lw, record.L)
    short = record.sheet.holds("lb <= 66", lb)
    A0 = record.step("basic area", "A0 = 7.6 + 0.115 * lb" if short else "A0 = 0.23 * lb", AREA, lb, because=short)
    Ah = _for_height(record, lw, lb, hw)
    if well.deck is None:
        record.default("deck", "the freeboard deck")
    if well.deck == "superstructure":
        return record.step("area by length", "A1 = A0 * ks / 2 + Ah", "46 CFR 45.117(f)", A0, ks, Ah)
    return record.step("area by length", "A1 = A0 * ks + Ah", AREA, A0, ks, Ah)


def _for_height(record: AssignedRecord, lw: Symbol, lb: Symbol, hw: Symbol) -> Symbol:
    title, L = "change for the bulwark's height", record.L
    h0 = record.lookup("standard bulwark", STANDARD_BULWARK, L, HEIGHT, symbol="h0")
    if high := record.sheet.holds("hw > h0", hw, h0):
        return record.step(title, "Ah = 0.04 * lw * (hw - h0)", HEIGHT, lw, hw, h0, because=high)
    tests = (record.sheet.holds("L > 480", L), record.sheet.holds("hw < 3", hw))
    if not all(tests):
        return record.given(title, 0, HEIGHT, (high, *(test for test in tests if not test)), symbol="Ah")
    record.reading("The decrease for a low bulwark is measured from 3 ft, not from the standard 4 ft.", HEIGHT)
    return record.step(title, "Ah = -0.04 * lb * (3 - hw)", HEIGHT, lb, hw, because=tests)


def _or_for_obstruction(record: AssignedRecord, well: Well, A1: Symbol, lw: Symbol, hw: Symbol) -> Symbol:
    trunks = () if well.deck == "superstructure" else record.freeboards.other_trunks
    breadths = [*(trunk.breadth for trunk in trunks), *filter(None, [well.obstruction_breadth])]
    if not breadths:
        if well.obstruction_breadth is None:
            record.default("obstruction_breadth", "no continuous hatch coamings")
        return A1
    record.reading("The area for a trunk or continuous coamings is a second minimum; the greater governs.", OBSTRUCTED)
    because = "the narrowest of her continuous coamings, and of her trunks that earn no deduction"
    bo = record.given("breadth of the obstruction", feet(min(breadths)), OBSTRUCTED, because, symbol="bo")
    ro = record.step("its share of the breadth", "ro = 100 * bo / B", OBSTRUCTED, bo, record.freeboards.breadth)
    po = record.lookup("share of the bulwark to be open", SHARE_OF_BULWARK, ro, OBSTRUCTED, symbol="po")
    return record.step("area required", "A2 = max(A1, po / 100 * lw * hw)", OBSTRUCTED, A1, po, lw, hw)
