"""The lengths and effective lengths of superstructures (46 CFR 45.59)."""

from collections.abc import Sequence
from dataclasses import dataclass

from generator.rules.great_lakes.credits.case import Case
from generator.rules.great_lakes.credits.erections import ENCLOSURE, INTACT_FRONT, ErectionClaim
from generator.rules.great_lakes.units import feet, square_feet
from generator.rules.shared.arrangement import length_of, name_of
from generator.sheet import Sheet, Symbol
from generator.units import METRES_PER_FOOT
from generator.vessel.superstructure import EnclosedMoonpool, Recess, Superstructure

_LENGTH_CLAUSE = "46 CFR 45.59(b)"


@dataclass(frozen=True)
class Erection:
    """A superstructure, enclosed or not, with its part of the sheet."""

    given: Superstructure
    field: str
    part: Sheet
    h: Symbol

    @property
    def name(self) -> str:
        return name_of(self.given).capitalize()

    def height_at_perpendicular(self) -> Symbol:
        if height := self.given.height_at_perpendicular:
            return self.part.input("hp", feet(height), field=f"{self.field}.height_at_perpendicular")
        return self.h


@dataclass(frozen=True)
class Enclosed(Erection):
    # Its length at the sides, and how much of that counts.
    length: Symbol
    lc: Symbol
    # The lengths that its recesses and moonpools cost it.
    openings: tuple[Symbol, ...]

    @property
    def shortened(self) -> bool:
        return self.lc.value != self.length.value


@dataclass(frozen=True)
class Superstructures:
    erections: tuple[Erection, ...]
    Hs: Symbol
    S: Symbol
    Es: Symbol

    @property
    def enclosed(self) -> list[Enclosed]:
        return [erection for erection in self.erections if isinstance(erection, Enclosed)]


def measure(case: Case) -> Superstructures:
    sheet, vessel, L = case.sheet, case.vessel, case.L
    sheet.section("Superstructures and trunks")
    Hs = sheet.step("Standard height", "Hs = 6 + L / 300", L, clause="46 CFR 45.59(a)")
    erections, lengths, effective = [], [], []
    for index, given in enumerate(vessel.superstructures):
        field, part = f"superstructures[{index}]", sheet.part(name_of(given))
        each = Erection(given, field, part, part.input("h", feet(given.height), field=f"{field}.height"))
        title, claim = f"{each.name}: effective length", ErectionClaim(case, given, field, Hs)
        if why := _why_open(each, claim):
            part.nil(title, clause="46 CFR 45.59(h)", unit="ft", because=why)
            erections.append(each)
            continue
        length = _length_at_sides(each, L)
        enclosed = Enclosed(given, field, part, each.h, length, *_length_that_counts(each, length))
        erections.append(enclosed)
        if given.superimposed:
            part.nil(title, clause="46 CFR 45.3(i)", unit="ft", because="it does not stand on the freeboard deck")
        else:
            lengths.append(enclosed.lc)
            effective.append(_effective_length(enclosed, title, claim))
    S = _total(sheet, "Length of enclosed superstructures", "S", lengths, _LENGTH_CLAUSE)
    Es = _total(sheet, "Effective length of superstructures", "Es", effective, "46 CFR 45.59(d)")
    return Superstructures(tuple(erections), Hs, S, Es)


def _total(sheet: Sheet, title: str, symbol: str, terms: Sequence[Symbol], clause: str) -> Symbol:
    if terms:
        return sheet.step_over(title, f"{symbol} = {{}}", terms, clause=clause)
    return sheet.nil(title, clause=clause, symbol=symbol, because="she has none that counts")


def _why_open(each: Erection, claim: ErectionClaim[Superstructure]) -> str:
    if not each.part.or_default(each.given.enclosed, False, f"{each.field}.enclosed", "not enclosed"):
        return "it is not enclosed"
    if each.given.tonnage_opening and not claim.case.evidence.approval(each.given.tonnage_opening.hose_test):
        return "its tonnage opening has not been proved weathertight"
    return "" if claim.case.earns(ENCLOSURE, claim, each.name) else "her file contradicts its enclosure"


def _length_at_sides(each: Erection, L: Symbol) -> Symbol:
    if each.given.kind == "full":
        return L
    metres = length_of(each.given, L.value * METRES_PER_FOOT)
    key = "length" if metres == each.given.length else "other_side_length"
    return each.part.input("l", feet(metres), field=f"{each.field}.{key}")


def _length_that_counts(each: Erection, length: Symbol) -> tuple[Symbol, tuple[Symbol, ...]]:
    """And what it loses to each recess and moonpool."""
    given, part, clause, title = each.given, each.part, _LENGTH_CLAUSE, f"{each.name}: length"
    if given.curved_ends or given.canted_ends or given.sloping_ends or given.extensions or given.as_raised_quarterdeck:
        part.reading(
            "Part 45 gives no credit for a curved, canted or sloping end or for an extension, and does not treat a "
            "full superstructure as a quarterdeck. None is taken.",
            clause=clause,
        )
    lost = [_lost_to(each, recess, f"{each.field}.recesses[{n}]") for n, recess in enumerate(given.recesses)]
    lost += [_lost_to(each, pool, f"{each.field}.moonpools[{n}]") for n, pool in enumerate(given.moonpools)]
    openings = tuple(lost)
    if given.set_in:
        set_in, why = (feet(given.set_in.length), "") if given.set_in.length else (length.value, "its whole length")
        lost.append(part.given(f"{each.name}: set-in part", set_in, clause=clause, symbol="ri", because=why))
        part.reading(
            "Only the parts of a superstructure that reach the ship's sides have length. A set-in part is left out, "
            "however little it is set in; up to 4 % of B it still gives bow height.",
            clause=clause,
        )
    because = "the shorter side stands for both" if given.other_side_length else ""
    if lost:
        terms = [length, *lost]
        return part.step_over(
            title, "lc = max({}, 0)", terms, clause=clause, joined_by=" - ", because=because
        ), openings
    if given.kind == "full":
        return part.step(title, "lc = L", length, clause=clause, because=because), ()
    return part.given(title, length.value, clause=clause, symbol="lc", because=because), ()


def _lost_to(each: Erection, opening: Recess | EnclosedMoonpool, field: str) -> Symbol:
    what = "recess" if isinstance(opening, Recess) else "moonpool"
    part = each.part.part(what)
    if isinstance(opening, Recess) and opening.area is None:
        area, sizes = _area_from_sizes(part, opening, field)
    else:
        area, sizes = "Ar", [part.input("Ar", square_feet(opening.area or 0), field=f"{field}.area")]
    b = part.input("b", feet(opening.superstructure_breadth), field=f"{field}.superstructure_breadth")
    part.reading(
        "A recess or moonpool shortens a superstructure by its area over the breadth there. The larger side of "
        "an unsymmetrical recess stands for both.",
        clause=_LENGTH_CLAUSE,
    )
    return part.step(f"{each.name}: {what}", f"r = {area} / b", *sizes, b, clause=_LENGTH_CLAUSE)


def _area_from_sizes(part: Sheet, recess: Recess, field: str) -> tuple[str, list[Symbol]]:
    """The formula for a recess's area, and its symbols."""
    lr = part.input("lr", feet(recess.length or 0), field=f"{field}.length")
    if recess.breadth:
        return "lr * br", [lr, part.input("br", feet(recess.breadth), field=f"{field}.breadth")]
    bp = part.input("bp", feet(recess.port or 0), field=f"{field}.port")
    bs = part.input("bs", feet(recess.starboard or 0), field=f"{field}.starboard")
    return "lr * 2 * max(bp, bs)", [lr, bp, bs]


def _effective_length(each: Enclosed, title: str, claim: ErectionClaim[Superstructure]) -> Symbol:
    part, lc, h, L, Hs = each.part, each.lc, each.h, claim.case.L, claim.Hs
    if each.given.kind != "raised_quarterdeck":
        high = part.holds("h >= Hs", h, Hs)
        source, clause = ("le = lc", "46 CFR 45.59(d)") if high else ("le = lc * h / Hs", "46 CFR 45.59(e)")
        return part.step(title, source, lc, h, Hs, clause=clause, because=high)
    field = f"{each.field}.intact_front"
    intact = part.or_default(each.given.intact_front, False, field, "the front bulkhead has openings")
    intact = intact and claim.case.earns(INTACT_FRONT, claim, each.name)
    high = part.holds("h >= 2 / 3 * Hs", h, Hs)
    because = (high, f"its front is {'' if intact else 'not '}intact")
    if intact and high:
        source, clause = "le = min(lc, 0.6 * L)", "46 CFR 45.59(f)"
    else:
        source, clause = "le = min(lc * min(h / Hs, 1), 0.6 * L)", "46 CFR 45.59(g)"
        part.reading("A low or open-fronted quarterdeck too counts for at most its length, and 0.6 L.", clause=clause)
    return part.step(title, source, lc, h, Hs, L, clause=clause, because=because)
