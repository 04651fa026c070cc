"""Buoyancy lost to recesses in the freeboard deck and to moonpools."""

from dataclasses import dataclass

from generator.faults import refuse
from generator.rounding import plain
from generator.rules.icll.case import Case, Item
from generator.rules.icll.freeboard.terms import numbered
from generator.rules.shared.draughts import from_table
from generator.sheet import Symbol
from generator.units import SEA_WATER_DENSITY
from generator.vessel.hull import DeckRecess


@dataclass(frozen=True)
class OpenRecess:
    given: DeckRecess
    item: Item
    Dr: Symbol
    volume: Symbol


@dataclass(frozen=True)
class LostBuoyancy:
    """A correction is None where nothing is lost."""

    recesses: list[OpenRecess]
    fW: Symbol | None
    fM: Symbol | None

    @property
    def corrections(self) -> list[Symbol]:
        return [each for each in (self.fW, self.fM) if each is not None]


def recess_clause(case: Case) -> str:
    return case.cite("LL48", revised="Reg. 32-1")


def lost_buoyancy(case: Case, d1: Symbol) -> LostBuoyancy:
    sheet, vessel, clause = case.sheet, case.vessel, recess_clause(case)
    if not vessel.deck_recesses and not vessel.moonpools:
        return LostBuoyancy([], None, None)
    sheet.section("Recesses and moonpools")
    exposed = [index for index, recess in enumerate(vessel.deck_recesses) if not recess.under_weathertight_deck]
    recesses = [_recess(case, index, number) for number, index in enumerate(exposed, 1)]
    pools = [Vm for index in range(len(vessel.moonpools)) if (Vm := _moonpool_volume(case, index, d1)) is not None]
    Awp = _waterplane(case, d1) if recesses or pools else None
    fW = fM = None
    if vessel.deck_recesses:
        volumes, otherwise = [each.volume for each in recesses], "they lie under a weathertight deck"
        fW = _layer(case, "Correction for recesses", "fW", volumes, Awp, clause, otherwise)
    if vessel.moonpools:
        sheet.reading("The hydrostatics are taken to leave out the volume of the moonpools.", clause="LL53")
        fM = _layer(
            case, "Correction for moonpools", "fM", pools, Awp, "LL53", "no wider above the waterline than below"
        )
    return LostBuoyancy(recesses, fW, fM)


def _recess(case: Case, index: int, number: int) -> OpenRecess:
    recess, item = case.vessel.deck_recesses[index], case.item(f"deck recess {number}", f"deck_recesses[{index}]")
    title, clause, Dr = f"Volume of recess {number}", recess_clause(case), item.input("Dr", recess.depth, "depth")
    if recess.volume is not None:
        volume = item.sheet.given(title, recess.volume, symbol="Vdr", clause=clause)
    else:
        plan = item.input("ldr", recess.length, "length"), item.input("bdr", recess.breadth, "breadth")
        volume = item.sheet.step(title, "Vdr = ldr * bdr * Dr", *plan, Dr, clause=clause)
    return OpenRecess(recess, item, Dr, volume)


def _moonpool_volume(case: Case, index: int, d1: Symbol) -> Symbol | None:
    pool, name = case.vessel.moonpools[index], f"moonpool {index + 1}"
    item = case.item(name, f"moonpools[{index}]")
    areas = item.input("Aup", pool.area_above, "area_above"), item.input("Alow", pool.area_below, "area_below")
    if not (wider := item.sheet.holds("Aup > Alow", *areas)):
        return None
    if pool.height_above is not None:
        hm = item.input("hm", pool.height_above, "height_above")
    else:
        case.sheet.default(f"{item.field}.height_above", "from the waterline at d1 to the deck")
        source = "hm = D - d1" if case.measure.long == "m" else f"hm = {case.measure.metres_per_long} * (D - d1)"
        hm = item.sheet.step(f"Height of {name} above the waterline", source, case.D, d1, clause="LL53")
    title = f"Excess volume of {name}"
    return item.sheet.step(title, "Vm = (Aup - Alow) * hm", *areas, hm, clause="LL53", because=wider)


def _waterplane(case: Case, d1: Symbol) -> Symbol:
    sheet, vessel, clause = case.sheet, case.vessel, recess_clause(case)
    title, field = "Waterplane area at d1", "hydrostatics.at_85_percent_depth.waterplane"
    area = vessel.hydrostatics.at_85_percent_depth.waterplane
    Awp = (
        from_table(sheet, vessel, "waterplane", d1, title, clause=clause, symbol="Awp")
        if area is None
        else sheet.given(title, area, symbol="Awp", clause=clause)
    )
    if Awp is None:
        TPC1 = from_table(sheet, vessel, "tpc", d1, "Tonnes per centimetre at d1", clause=clause, symbol="TPC1")
        if TPC1 is None:
            draught = plain(case.metres(d1), 5)
            raise refuse(field, f"is needed for lost buoyancy; write the area at a draught of {draught} m")
        Awp = sheet.step(title, f"Awp = 100 * TPC1 / {SEA_WATER_DENSITY}", TPC1, clause=clause)
    share = Awp.value / (case.length_m * vessel.hull.breadth)
    if not 0.05 <= share <= 1.2:
        raise refuse(field, f"comes to {plain(share, 3)} of L × B; check the figure and its unit")
    return Awp


def _layer(
    case: Case, title: str, symbol: str, volumes: list[Symbol], Awp: Symbol | None, clause: str, otherwise: str
) -> Symbol | None:
    if not volumes or Awp is None:
        case.sheet.nil(title, symbol=symbol, clause=clause, because=otherwise)
        return None
    terms = numbered("V", volumes)
    source = f"{symbol} = 1000 * ({' + '.join(terms)}) / Awp" + ("" if case.measure.short == "mm" else " / 25.4")
    return case.sheet.step_over(title, source, terms, Awp, clause=clause)
