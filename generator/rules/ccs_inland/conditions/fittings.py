"""What chapter 3 asks of each kind of fitting."""

from dataclasses import replace

from generator.rounding import plain
from generator.rules.ccs_inland import fittings as model
from generator.rules.ccs_inland import tables
from generator.rules.ccs_inland.conditions.record import InlandRecord
from generator.rules.ccs_inland.credits.deck import UPPER_DECK
from generator.rules.ccs_inland.grades import most_exacting
from generator.rules.ccs_inland.ship import Level
from generator.rules.shared.arrangement import lowest_deck_mm
from generator.rules.shared.conditions.requirements import Declaration, meets
from generator.rules.shared.facts.decks import any_house
from generator.rules.shared.facts.ship import Finding
from generator.sheet import Symbol

HATCHWAY_IN_A_HOUSE = replace(UPPER_DECK, otherwise="List it under `openings`, as one in the freeboard deck.")


def check_hatchway(record: InlandRecord, hatchway: model.InlandHatchway) -> None:
    HATCHWAY_IN_A_HOUSE.earned(record.sheet, any_house(record.ship.vessel), record.name)
    cover, offset, reach = hatchway.cover, hatchway.from_centreline, 0.2 * record.size.B.value
    if hatchway.place != "inside":
        on_top = hatchway.place == "enclosed_top"
        clause, required = ("CCS 3.2.1.3", "weathertight") if on_top else ("CCS 3.2.1.4", "an awning or better")
        record.measure("coaming", "≥", 50, hatchway.coaming, "mm", clause)
        met = cover and (cover == "weathertight" or (cover == "awning" and not on_top))
        record.declare("cover", required, met, clause, cover or "")
        return
    clause = "CCS 3.2.1.2"
    record.reading("A hatchway is within 0.2 B if all of it lies that near the centreline.", clause)
    if cover == "weathertight":
        record.declare("coaming", "50 mm, or a weathertight cover", True, clause, "weathertight cover")
    elif offset is not None and meets(offset, "≤", reach):
        because = "within 0.2 B it needs no coaming"
        record.measure("distance from the centreline", "≤", reach, offset, "m", clause, because)
    else:
        record.measure("coaming", "≥", 50, hatchway.coaming, "mm", clause)


def check_ventilator(record: InlandRecord, ventilator: model.InlandVentilator) -> None:
    if ventilator.on_freeboard_deck:
        least, why = record.tabulated(tables.VENTILATOR)
        record.measure("coaming", "≥", least, ventilator.coaming, "mm", "CCS 3.2.3.2", why)
        record.check(ventilator, Declaration("closing_appliance", "closure", "strong and efficient", "CCS 3.2.3.1"))
    else:
        record.check(ventilator, Declaration("rain_cover", "cover", "rainproof canvas", "CCS 3.2.3.3"))


def check_air_pipe(record: InlandRecord, pipe: model.InlandAirPipe) -> None:
    least, why = record.tabulated(tables.AIR_PIPE)
    if record.Hpipe is not None and pipe.keeps_water_out:
        least, why = record.Hpipe.value, (f"{plain(least)} mm reduced by CCS 3.2.4.3", why)
    record.measure("height", "≥", least, pipe.height, "mm", "CCS 3.2.4.1", why)
    if record.grades != {"C"}:
        record.check(pipe, Declaration("closing_appliance", "closure", "a closing device", "CCS 3.2.4.2"))


def reduced_air_pipe_height(record: InlandRecord) -> Symbol:
    """The height that spare freeboard allows a pipe that keeps water out."""
    sheet, clause = record.sheet, "CCS 3.2.4.3"
    highest = (record.levels[0].service.grade, most_exacting(record.grades))
    level = max(
        (level for level in record.levels if level.service.grade in highest),
        key=lambda level: level.draught_mm + level.minimum.F.value,
    )
    sheet.section("Air pipes")
    D1, dline = record.size.D1, _draught(record, level)
    added = [each.amount for each in (record.corrections.sheer, record.corrections.trim) if each]
    source, because = "δH = max(0, 1000 * (D1 - dline) - {} - 200)", f"at line {level.service.name}"
    terms = [level.minimum.F, *added]
    reduction = sheet.step_over(
        "Air pipe reduction", source, terms, D1, dline, joined_by=" - ", clause=clause, because=because
    )
    if added:
        sheet.reading(
            "The formula names only F. What 4.1.2 adds to F for sheer amidships and trim is not freeboard to spare, "
            "so it is taken off too.",
            clause=clause,
        )
    height, why = record.tabulated(tables.AIR_PIPE)
    H = sheet.given("Standard air pipe height", height, clause="CCS 3.2.4.1", symbol="H", because=why)
    Hpipe = sheet.step("Reduced air pipe height", "Hpipe = max(150, H - δH)", H, reduction, clause=clause)
    sheet.reading(
        "δH is the amount by which an air pipe may be lowered, not its height. Of the lines for her highest area and "
        "her most exacting grade, the one with least freeboard to spare is taken.",
        clause=clause,
    )
    return Hpipe


def _draught(record: InlandRecord, level: Level) -> Symbol:
    source, symbols = "dline = D1 - Fline / 1000", [record.size.D1, level.freeboard]
    if deck_line := record.corrections.deck_line:
        source, symbols = "dline = D1 - (Fline - cd) / 1000", [*symbols, deck_line.amount]
    return level.sheet.step(f"Moulded draught at line {level.service.name}", source, *symbols, clause="CCS 3.2.4.3")


def check_side_scuttle(record: InlandRecord, scuttle: model.InlandScuttle) -> None:
    record.measure("glass", "≥", 9, scuttle.glass, "mm", "CCS 3.2.5.1")
    record.check(scuttle, Declaration("steel_frame", "frame", "steel or as suitable", "CCS 3.2.5.1"))
    if not scuttle.below_deck and UPPER_DECK.earned(record.sheet, _above_deck(record, scuttle), record.name):
        return
    record.check(scuttle, Declaration("watertight", "tightness", "watertight", "CCS 3.2.5.2"))
    if record.grades - {"B", "C"}:
        record.check(scuttle, Declaration("fixed", "type", "fixed", "CCS 3.2.5.2; CCS 3.2.5.3"))
    record.check(scuttle, Declaration("deadlight_and_guard", "protection", "deadlight and fender", "CCS 3.2.5.2"))
    heights, length = tables.SIDE_SCUTTLE, record.ship.length
    record.clearance(scuttle.above_keel, lambda level: heights.at(length, level.service.grade), "CCS 3.2.5.4")


def _above_deck(record: InlandRecord, scuttle: model.InlandScuttle) -> Finding:
    if scuttle.above_keel is not None and meets(scuttle.above_keel * 1000, "<", lowest_deck_mm(record.ship.vessel)):
        return Finding(False, "its height puts it below the deck", f"{record.path}.above_keel")
    return any_house(record.ship.vessel)


def check_side_port(record: InlandRecord, port: model.InlandSidePort) -> None:
    record.check(port, Declaration("watertight", "door", "watertight", "CCS 3.2.5.5"))
    record.clearance(port.above_keel, lambda level: 0, "CCS 3.2.5.5")


def check_discharge(record: InlandRecord, pipe: model.InlandDischarge) -> None:
    record.clearance(pipe.above_keel, lambda level: 100, "CCS 3.3.1.3")
    record.check(pipe, Declaration("non_return_valve", "valve", "automatic non-return", "CCS 3.3.1.3"))


def check_hold_drain(record: InlandRecord, drain: model.InlandHoldDrain) -> None:
    clause, entry = "CCS 3.3.1.5", drain.lowest_entry
    record.check(drain, Declaration("outlet_above_deck", "outlet", "above the freeboard deck", clause))
    if entry is None or entry < 300:
        record.check(drain, Declaration("non_return_valve", "valve", "automatic non-return", clause))
    else:
        record.measure("lowest entry above the deck", "≥", 300, entry, "mm", clause, "at this height it needs no valve")


def check_bulwark(record: InlandRecord, bulwark: model.InlandBulwark) -> None:
    small = record.sheet.holds("L <= 30", record.size.L)
    record.measure("height", "≥", 350 if small else 550, bulwark.height, "mm", "CCS 3.3.2.4", small)
    share, because, ports = None, "", bulwark.freeing_ports
    if ports is not None and bulwark.height and bulwark.length:
        area = bulwark.length * bulwark.height / 1000
        share, because = 100 * ports / area, f"{plain(ports)} m² in a bulwark of {plain(area)} m²"
    record.measure("least freeing ports", "≥", 5, share, "%", "CCS 3.3.1.4", because)
    record.measure("most freeing ports", "≤", 10, share, "%", "CCS 3.3.1.4")


def check_guard_rail(record: InlandRecord, rail: model.InlandRail) -> None:
    """Checks its height, unless it has earned the credit for a low rail."""
    if rail.low_because:
        return
    clause = "CCS 3.3.2.5"
    if small := record.sheet.holds("L <= 30", record.size.L):
        record.reading("The 0.60 m allowed on a ship of up to 30 m is for guard rails; the text says bulwarks.", clause)
    record.measure("height", "≥", 600 if small else 800, rail.height, "mm", clause, small)


def check_toe_plate(record: InlandRecord, plate: model.InlandToePlate) -> None:
    record.measure("height", "≥", 50, plate.height, "mm", "CCS 3.3.2.6")
