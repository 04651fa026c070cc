"""Section 46: lower sills, lighter windows and smaller freeing ports, in exchange for freeboard."""

from dataclasses import dataclass

from generator.rounding import DUST_PLACES, plain
from generator.rules.norway.credits import lower_sill
from generator.rules.norway.entry import FreeingPorts, NorwayLoadLine, Opening
from generator.rules.shared.credits import declared
from generator.sheet import Reason, Sheet, Symbol

MINIMUM_MM = 100.0
LIGHT_WINDOW_MM = 1500

# The Convention's heights on the freeboard deck, which is position 1.
CONVENTION_MM = {
    "machinery_door": 600,
    "accommodation_door": 600,
    "superstructure_door": 380,
    "hatch": 600,
    "small_hatch": 600,
    "flush_hatch": 600,
}
HATCH_MM = {"hatch": 600, "small_hatch": 380, "flush_hatch": 0}
CLOSURE = {
    "machinery_door": "spraytight; opens outward",
    "accommodation_door": "spraytight, or a plate door where allowed; opens outward",
    "superstructure_door": "spraytight, or a plate door where allowed; opens outward",
    "hatch": "weathertight; shut under way",
    "small_hatch": "weathertight; normally shut under way",
    "flush_hatch": "weathertight; kept permanently shut",
}


@dataclass(frozen=True)
class Paragraph:
    """The relief of one group of trade areas. `at_minimum` withdraws it from a ship of the least freeboard."""

    clause: str
    at_minimum: str
    machinery_sill_mm: int
    accommodation_sill_mm: int


AREA_2 = Paragraph("FOR-1072 § 46(2)", "FOR-1072 § 46(3)", 380, 100)
AREA_3 = Paragraph("FOR-1072 § 46(4)", "FOR-1072 § 46(5)", 380, 100)
AREA_4 = Paragraph("FOR-1072 § 46(6)", "FOR-1072 § 46(7)", 600, 380)
# The second paragraph names area 2 alone; area 1 comes under "area 3 or less".
PARAGRAPHS = {None: None, "1": AREA_3, "2": AREA_2, "3": AREA_3, "D": AREA_3, "4": AREA_4, "C": AREA_4}


def extra_freeboard(sheet: Sheet, entry: NorwayLoadLine) -> Symbol:
    """The largest shortfall of a sill or coaming."""
    title, clause = "Extra freeboard for low sills", "FOR-1072 § 46(1)"
    if not entry.openings:
        sheet.default("load_line.openings", "every sill and coaming is of the Convention's height")
        return sheet.nil(title, clause=clause, symbol="x", because="no door or hatch is declared")
    sheet.reading(
        "Sills and coamings are compared with the Convention's heights in position 1: 600 mm, or 380 mm for a door in "
        "the end of an enclosed superstructure.",
        clause="FOR-1072 § 44(1)",
    )
    shortfalls = [(_shortfall(sheet, entry, each, index).value, each) for index, each in enumerate(entry.openings)]
    largest, opening = max(shortfalls, key=lambda each: each[0])
    if not largest:
        return sheet.nil(title, clause=clause, symbol="x", because="no opening costs freeboard")
    if entry.trade_area in ("C", "D"):
        sheet.reading(
            "Class C and D ships are named apart from ships under the first paragraph, and may be meant to have low "
            "sills without its extra freeboard. It is asked of them too: that paragraph alone lifts the Convention's "
            "heights, and the eighth says so where no extra freeboard is due.",
            clause=clause,
        )
    return sheet.given(title, largest, clause=clause, symbol="x", because=f"the largest shortfall: {opening.name}")


def _shortfall(sheet: Sheet, entry: NorwayLoadLine, opening: Opening, index: int) -> Symbol:
    title = f"Shortfall: {opening.name}"
    least = HATCH_MM.get(opening.kind) if entry.trade_area else None
    if least is not None and opening.closes_as_required and opening.height >= least:
        because = (f"its coaming is {least} mm or more" if least else "it is flush", CLOSURE[opening.kind])
        return sheet.nil(title, clause="FOR-1072 § 46(8)", unit="mm", because=because)
    h = sheet.part(opening.name).input("h", opening.height, field=f"load_line.openings[{index}].height")
    height = CONVENTION_MM[opening.kind]
    why = f"the Convention asks for {height} mm"
    return sheet.step(title, f"max({height} - h, 0)", h, clause="FOR-1072 § 46(1)", unit="mm", because=why)


def check_relief(sheet: Sheet, entry: NorwayLoadLine, d: Symbol, fd: Symbol) -> None:
    paragraph = PARAGRAPHS[entry.trade_area]
    windows = entry.window_deadlights is not None or entry.light_window_sill is not None
    sheet.section("Sills, windows and freeing ports")
    if not (entry.openings or entry.freeing_ports or windows):
        required = "to the Convention, or within section 46"
        sheet.declared("Sills, coamings, windows and freeing ports", required, None, clause="FOR-1072 § 44(1)")
        return
    if paragraph is None:
        sheet.default("load_line.trade_area", "an area in which section 46 gives no relief")
    if not entry.openings:
        sheet.declared("Sills and coamings", "to the Convention, or within section 46", None, clause="FOR-1072 § 44(1)")
    # Class C and D ships have the relief for hatches and windows outright; others, only above the least freeboard.
    outright = paragraph if entry.trade_area in ("C", "D") or fd.value > MINIMUM_MM else None
    for index, opening in enumerate(entry.openings):
        _check_opening(sheet, opening, index, outright if opening.kind in HATCH_MM else paragraph)
    _check_windows(sheet, entry, outright, d)
    for index, well in enumerate(entry.freeing_ports):
        _check_freeing_ports(sheet, entry, well, f"load_line.freeing_ports[{index}]", paragraph, fd)


def _check_opening(sheet: Sheet, opening: Opening, index: int, paragraph: Paragraph | None) -> None:
    convention, closure = CONVENTION_MM[opening.kind], CLOSURE[opening.kind]
    part = "coaming" if opening.kind in HATCH_MM else "sill"
    if paragraph is None:
        least, clause = convention, "FOR-1072 § 44(1)"
    elif opening.kind in HATCH_MM:
        least, clause = HATCH_MM[opening.kind], "FOR-1072 § 46(8)"
    elif opening.kind == "machinery_door":
        least, clause = paragraph.machinery_sill_mm, paragraph.clause
    else:
        least, clause = paragraph.accommodation_sill_mm, paragraph.clause
        if paragraph is AREA_4:
            closure = "spraytight or as good; opens outward"
    if max(least, opening.height) < convention:
        finding = declared(opening.closes_as_required, f"load_line.openings[{index}].closes_as_required")
        if not lower_sill(part, closure, clause).earned(sheet, finding, opening.name):
            least, clause = convention, "FOR-1072 § 44(1)"
    elif opening.closes_as_required is False:
        sheet.declared(f"{opening.name}: closure", closure, False, clause=clause)
    sheet.at_least(f"{opening.name}: {part}", least, opening.height, clause=clause, unit="mm")


def _check_windows(sheet: Sheet, entry: NorwayLoadLine, paragraph: Paragraph | None, d: Symbol) -> None:
    clause = paragraph.clause if paragraph else "FOR-1072 § 46(1)"
    if (fitted := entry.window_deadlights) is not None:
        if paragraph is None:
            required, met = "a trade area with relief, and over 100 mm of freeboard", False
        elif paragraph is AREA_2:
            required, met = "trade area 2, or hinged deadlights", True
        else:
            required, met = "hinged deadlights", fitted
        provided = "windows with deadlights" if fitted else "windows without deadlights"
        sheet.declared("Windows in houses that protect a way below", required, met, clause=clause, provided=provided)
    if entry.light_window_sill is None:
        return
    item = "Light windows above the load waterline"
    if paragraph is AREA_2:
        sheet.at_least(item, LIGHT_WINDOW_MM, entry.light_window_sill * 1000 - d.value, clause=clause, unit="mm")
    else:
        required = "trade area 2, and over 100 mm of freeboard"
        sheet.declared(item, required, False, clause="FOR-1072 § 46(2)", provided="light windows")


def _check_freeing_ports(
    sheet: Sheet, entry: NorwayLoadLine, well: FreeingPorts, field: str, paragraph: Paragraph | None, fd: Symbol
) -> None:
    part = sheet.part(well.name)
    Ac = part.input("Ac", well.convention_area, field=f"{field}.convention_area")
    Ab = part.input("Ab", well.high_bulwark_area, field=f"{field}.high_bulwark_area")
    title, above = f"Freeing port area, each side: {well.name}", sheet.holds("fd > 100", fd)
    lesser_side = min(well.port, well.starboard)
    area_3 = (0.7 if entry.closed_bow else 1) * (Ac.value - Ab.value)
    meets_area_3 = round(lesser_side, DUST_PLACES) >= round(area_3, DUST_PLACES)
    # Area 2 is also "area 3 or less", so she may take whichever paragraph she meets.
    if paragraph is AREA_2 and above and (entry.closed_bow or Ab.value) and meets_area_3:
        paragraph = AREA_3
    because: Reason
    if paragraph is None:
        clause, source, because = "FOR-1072 § 44(1)", "Ac", "no relief in her trade area"
    elif not above:
        clause, source, because = paragraph.at_minimum, "Ac", ("no relief at the least freeboard", above)
    elif paragraph is AREA_2:
        clause, source, because = paragraph.clause, "Ac * (1 - 0.3 * min((fd - 100) / 500, 1))", above
    elif sheet.or_default(entry.closed_bow, False, "load_line.closed_bow", "the bow is not covered and closed"):
        source = "0.7 * (Ac - Ab)" if paragraph is AREA_3 else "0.7 * Ac"
        clause, because = paragraph.clause, (above, "the bow is covered and closed")
    elif paragraph is AREA_3 and Ab.value:
        clause, source, because = paragraph.clause, "Ac - Ab", (above, "no addition for a high bulwark")
        sheet.reading(
            "The addition for a high bulwark is waived with an open bow too. The waiver is a sentence of its own, and "
            "the closed bow is a condition only of the 30 % before it.",
            clause="FOR-1072 § 46(4)(c)",
        )
    else:
        clause, source, because = paragraph.clause, "Ac", "no relief, as the bow is not covered and closed"
    needed = sheet.step(title, source, Ac, Ab, fd, clause=clause, unit="m²", because=because).value
    item = f"Freeing ports, {well.name}"
    if paragraph is AREA_2 and above:
        because = f"a third of {plain(needed, 4)} m² may move to the other side"
        sheet.at_least(f"{item}: lesser side", needed * 2 / 3, lesser_side, clause=clause, unit="m²", because=because)
        sheet.at_least(f"{item}: both sides", 2 * needed, well.port + well.starboard, clause=clause, unit="m²")
    else:
        sheet.at_least(f"{item}: lesser side", needed, lesser_side, clause=clause, unit="m²")
