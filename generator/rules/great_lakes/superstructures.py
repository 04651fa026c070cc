"""Effective lengths, and the two corrections that rest on them (46 CFR 45.58 to 45.61)."""

from dataclasses import dataclass

from generator.rules.arrangement import length_of, name_of
from generator.rules.great_lakes.units import feet
from generator.sheet import Sheet
from generator.units import METRES_PER_FOOT
from generator.vessel.model import MeasuredVessel
from generator.vessel.superstructure import Recess, Superstructure, Trunk


@dataclass(frozen=True)
class Enclosed:
    """An enclosed superstructure. Feet."""

    given: Superstructure
    name: str
    # S, and how much of the length between its bulkheads does not count in it.
    length: float
    lost: float
    height: float


def enclosed_superstructures(sheet: Sheet, vessel: MeasuredVessel, length_m: float) -> list[Enclosed]:
    """Writes Hs, S and Es, the effective length without trunks."""
    sheet.section("Superstructures and trunks")
    sheet.step("Standard height", "Hs = 6 + L / 300", clause="46 CFR 45.59(a)", unit="ft")
    found, lengths, effective = [], {}, {}
    for number, each in enumerate(vessel.superstructures, 1):
        name = name_of(each).capitalize()
        if why := _why_open(sheet, each, f"superstructures[{number - 1}]"):
            sheet.nil(f"{name}: effective length", clause="46 CFR 45.59(d)", unit="ft", because=why)
            continue
        length = _length(sheet, each, name, length_m, f"S{number}")
        found.append(Enclosed(each, name, length, sheet["l"] - length, feet(each.height)))
        if each.superimposed:
            because = "it does not stand on the freeboard deck"
            sheet.nil(f"{name}: effective length", clause="46 CFR 45.3(i)", unit="ft", because=because)
        else:
            lengths[f"S{number}"] = length
            effective[f"E{number}"] = _effective_length(sheet, found[-1], number)
    _total(sheet, "Length of enclosed superstructures", "S", list(lengths), "46 CFR 45.59(b)")
    _total(sheet, "Effective length of superstructures", "Es", list(effective), "46 CFR 45.59(d)")
    return found


def _total(sheet: Sheet, title: str, symbol: str, terms: list[str], clause: str) -> None:
    if terms:
        sheet.step(title, f"{symbol} = {' + '.join(terms)}", clause=clause, unit="ft")
    else:
        sheet.nil(title, clause=clause, unit="ft", symbol=symbol, because="she has none that counts")


def _why_open(sheet: Sheet, each: Superstructure, field: str) -> str:
    if not sheet.or_default(each.enclosed, False, f"{field}.enclosed", "not enclosed"):
        return "it is not enclosed"
    if each.tonnage_opening and not each.tonnage_opening.hose_test:
        return "its tonnage opening has not been proved weathertight"
    return ""


def _length(sheet: Sheet, each: Superstructure, name: str, length_m: float, symbol: str) -> float:
    clause, title = "46 CFR 45.59(b)", f"{name}: length"
    sheet.let(l=feet(length_of(each, length_m)))
    if each.curved_ends or each.canted_ends or each.sloping_ends or each.extensions or each.as_raised_quarterdeck:
        sheet.reading(
            "Part 45 gives no credit for a curved, canted or sloping end or for an extension, and does not treat a "
            "full superstructure as a quarterdeck. None is taken.",
            clause=clause,
        )
    areas = [("recess", _area(recess), recess.superstructure_breadth) for recess in each.recesses]
    areas += [("moonpool", pool.area, pool.superstructure_breadth) for pool in each.moonpools]
    for number, (what, area, breadth) in enumerate(areas, 1):
        sheet.let(Ar=area / METRES_PER_FOOT**2, b=feet(breadth))
        sheet.step(f"{name}: {what}", f"r{number} = Ar / b", clause=clause, unit="ft")
        sheet.reading(
            "A recess or moonpool shortens a superstructure by its area over the breadth there. The larger side of "
            "an unsymmetrical recess stands for both.",
            clause=clause,
        )
    lost = [f"r{number}" for number in range(1, len(areas) + 1)]
    if each.set_in:
        set_in = feet(each.set_in.length) if each.set_in.length else sheet["l"]
        sheet.given(f"{name}: set-in part", set_in, clause=clause, unit="ft", symbol="ri")
        sheet.reading(
            "Only the parts of a superstructure that reach the ship's sides are counted. A set-in part is left out, "
            "however little it is set in.",
            clause=clause,
        )
        lost.append("ri")
    because = "the shorter side stands for both" if each.other_side_length else ""
    if not lost:
        return sheet.given(title, sheet["l"], clause=clause, unit="ft", symbol=symbol, because=because)
    return sheet.step(title, f"{symbol} = max(l - {' - '.join(lost)}, 0)", clause=clause, unit="ft", because=because)


def _area(recess: Recess) -> float:
    if recess.area is not None:
        return recess.area
    return (recess.length or 0) * (recess.breadth or 2 * max(recess.port or 0, recess.starboard or 0))


def _effective_length(sheet: Sheet, each: Enclosed, number: int) -> float:
    title, length, symbol = f"{each.name}: effective length", f"S{number}", f"E{number}"
    sheet.let(h=each.height)
    if each.given.kind != "raised_quarterdeck":
        high = sheet.holds("h >= Hs")
        source, clause = (length, "46 CFR 45.59(d)") if high else (f"{length} * h / Hs", "46 CFR 45.59(e)")
        return sheet.step(title, f"{symbol} = {source}", clause=clause, unit="ft", because=high)
    field = f"superstructures[{number - 1}].intact_front"
    intact = sheet.or_default(each.given.intact_front, False, field, "the front bulkhead has openings")
    high = sheet.holds("h >= 2 / 3 * Hs")
    because = (high, f"its front is {'' if intact else 'not '}intact")
    if intact and high:
        source, clause = f"min({length}, 0.6 * L)", "46 CFR 45.59(f)"
    else:
        source, clause = f"min({length} * min(h / Hs, 1), 0.6 * L)", "46 CFR 45.59(g)"
        sheet.reading("A low or open-fronted quarterdeck too counts for at most its length, and 0.6 L.", clause=clause)
    return sheet.step(title, f"{symbol} = {source}", clause=clause, unit="ft", because=because)


def short_superstructure(sheet: Sheet, ship_type: str) -> None:
    """Writes c1."""
    title, clause = "Correction for short superstructure", "46 CFR 45.58"
    tests = (sheet.holds("L < 500"), sheet.holds("Es <= 0.25 * L"))
    if ship_type == "A":
        sheet.nil(title, clause=clause, unit="in", symbol="c1", because="she is of type A")
    elif all(tests):
        sheet.step(title, "c1 = 0.03 * (500 - L) * (0.25 - Es / L)", clause=clause, unit="in", because=tests)
    else:
        sheet.nil(title, clause=clause, unit="in", symbol="c1", because=tuple(test for test in tests if not test))


def deduction(sheet: Sheet, vessel: MeasuredVessel) -> None:
    """Writes c2."""
    title, clause = "Deduction for superstructures and trunks", "46 CFR 45.61"
    trunks = [f"Et{number}" for number, trunk in enumerate(vessel.trunks, 1) if _trunk(sheet, trunk, number)]
    if trunks:
        sheet.step("Effective length with trunks", f"E = Es + {' + '.join(trunks)}", clause=clause, unit="ft")
    else:
        sheet.given("Effective length with trunks", sheet["Es"], clause=clause, unit="ft", symbol="E")
    if sheet["E"]:
        source, because = "c2 = 12 * Hs / 2 * E / (2 * L) * (1 + E / L)", "Hs is in feet"
        sheet.step(title, source, clause=clause, unit="in", because=because)
    else:
        sheet.nil(title, clause=clause, unit="in", symbol="c2", because="there is no effective length")


def _trunk(sheet: Sheet, trunk: Trunk, number: int) -> float:
    title, clause, field = f"Trunk {number}: effective length", "46 CFR 45.61(c)", f"trunks[{number - 1}]"
    if not sheet.or_default(trunk.efficient, False, f"{field}.efficient", "not efficient"):
        return sheet.nil(title, clause=clause, unit="ft", because="it is not declared efficient")
    if trunk.continuous_hatchway:
        because = "it is a hatchway, and the deck under a trunk may have only small access openings"
        return sheet.nil(title, clause=clause, unit="ft", because=because)
    ship = sheet.or_default(trunk.ship_breadth and feet(trunk.ship_breadth), sheet["B"], f"{field}.ship_breadth", "B")
    sheet.let(l=feet(trunk.length), b=feet(trunk.breadth), h=feet(trunk.height), Bs=ship)
    tests = [sheet.holds("b >= 0.6 * Bs")]
    if not sheet["S"]:
        tests.append(sheet.holds("l >= 0.6 * L"))
    if not all(tests):
        return sheet.nil(title, clause=clause, unit="ft", because=tuple(test for test in tests if not test))
    sheet.reading(
        "A trunk declared efficient is taken to meet Part 45 in strength, deck openings, coamings and covers, "
        "platform and gangways. Its coaming height is not tested here.",
        clause=clause,
    )
    source = f"Et{number} = l * b / B * min(h / Hs, 1)"
    return sheet.step(title, source, clause="46 CFR 45.59(c); 46 CFR 45.59(e)", unit="ft", because=tuple(tests))
