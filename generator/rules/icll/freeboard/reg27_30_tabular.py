"""The tabular freeboard and its corrections for type, length and block coefficient (Regs. 27 to 30)."""

from generator.faults import refuse
from generator.rounding import plain
from generator.rules.icll.case import MANUAL, Case
from generator.rules.icll.measure import rule_table

# Beyond the tables: the formula to 400 m, and the constant from there.
_EXTENDED = {"A": ("221 + 16.1 * L - 0.02 * L ** 2", 3460), "B": ("-587 + 23 * L - 0.0188 * L ** 2", 5605)}


def tabular_freeboard(case: Case) -> float:
    """Returns the freeboard corrected as far as Reg. 30. Leaves F0, fH, f29 and kb on the sheet."""
    sheet, entry = case.sheet, case.entry
    sheet.section("Tabular freeboard")
    if entry.type in ("B-60", "B-100"):
        _reduce(case)
    else:
        _from_table(case, entry.type, "F0")
    if entry.type == "A" and case.length_m > 150:
        _flooding(case, "Reg. 27(3)", "A type A ship of over 150 m must survive flooding.")
    _hatch_cover_increase(case)
    _short_superstructure(case)
    _block_factor(case)
    title = "Corrected for block coefficient"
    return sheet.step(title, "Fc = (F0 + fH + f29) * kb", clause="Reg. 30", unit=case.measure.short)


def _from_table(case: Case, column: str, symbol: str) -> float:
    sheet, unit = case.sheet, case.measure.short
    table = rule_table(f"freeboard_{case.measure.name}", "length", column)
    title = f"Tabular freeboard, type {column}"
    if table.covers(sheet["L"]):
        return sheet.lookup(title, table, "L", symbol=symbol, clause="Reg. 28", unit=unit)
    sheet.reading(
        "Above 365 m the Convention leaves the freeboard to the Administration. IMO's recommended extension of the "
        "tables is used; the Administration must accept it.",
        clause="Reg. 28; LL18",
    )
    source, constant = _EXTENDED[column]
    if shorter := sheet.holds("L < 400"):
        return sheet.step(title, f"{symbol} = {source}", clause="Reg. 28; LL18", unit=unit, because=shorter)
    return sheet.given(title, constant, symbol=symbol, clause="Reg. 28; LL18", unit=unit, because=shorter)


def _reduce(case: Case) -> None:
    sheet, entry = case.sheet, case.entry
    if entry.type == "B-60":
        most, clause = 60.0, case.cite("Reg. 27(8)", protocol="Reg. 27(9)")
    else:
        most, clause = 100.0, case.cite("Reg. 27(9)", protocol="Reg. 27(10)")
    _from_table(case, "B", "FB")
    _from_table(case, "A", "FA")
    share = sheet.or_default(entry.reduction, most, "load_line.reduction", f"{plain(most)} %, the whole of its type")
    title = f"Tabular freeboard, type {entry.type}"
    sheet.step(title, "F0 = FB - r / 100 * (FB - FA)", clause=clause, unit=case.measure.short, r=share)
    _flooding(case, clause, f"A type {entry.type} freeboard depends on surviving damage.")


def _flooding(case: Case, clause: str, requirement: str) -> None:
    text = f"{requirement} Damage stability is not computed here."
    if reference := case.entry.damage_stability:
        case.sheet.decision(f"{text} Its approval is on record.", reference, clause=clause)
    else:
        case.sheet.reading(f"{text} The file records no approval of it.", clause=clause)


def _hatch_cover_increase(case: Case) -> None:
    sheet, entry, measure = case.sheet, case.entry, case.measure
    title, clause = "Increase for hatch covers", case.cite("Reg. 27(10)", protocol="Reg. 27(6)")
    table = rule_table(f"increase_{measure.name}", "length", "increase", True)
    beyond = case.hatch_covers == "portable" and not table.covers(sheet["L"])
    if entry.hatch_covers is None:
        sheet.default("load_line.hatch_covers", "weathertight steel covers in position 1")
    if entry.hatch_cover_increase and not beyond:
        raise refuse("load_line.hatch_cover_increase", "is for portable covers on a ship over 200 m; leave it out")
    if case.hatch_covers != "portable":
        sheet.nil(title, symbol="fH", clause=clause, unit=measure.short, because=f"{case.hatch_covers} covers")
        return
    if not beyond:
        sheet.lookup(title, table, "L", symbol="fH", clause=clause, unit=measure.short, because="portable covers")
    elif increase := entry.hatch_cover_increase:
        sheet.given(title, measure.of_mm(increase.amount), symbol="fH", clause=clause, unit=measure.short)
        sheet.decision("The increase for hatch covers beyond the table.", increase.reference, clause=clause)
    else:
        raise refuse(
            "load_line.hatch_cover_increase",
            "over 200 m (660 ft) the Administration sets the increase; write its `amount` and `reference`",
        )
    if case.edition != "1966":
        sheet.reading(
            "The increase for hatch covers is added before the block coefficient factor, which gives the greater "
            "freeboard.",
            clause="Reg. 30",
        )


def _short_superstructure(case: Case) -> None:
    sheet, measure = case.sheet, case.measure
    title, unit = "Correction for short superstructure", measure.short
    short_ship, little = sheet.holds(f"L < {measure.small_ship}"), sheet.holds("E1 < 0.35 * L")
    if case.entry.type == "A":
        sheet.nil(title, symbol="f29", clause="Reg. 29", unit=unit, because="type A")
    elif short_ship and little:
        source = f"f29 = {measure.short_superstructure}"
        sheet.step(title, source, clause="Reg. 29", unit=unit, because=(short_ship, little))
    else:
        sheet.nil(title, symbol="f29", clause="Reg. 29", unit=unit, because=little if short_ship else short_ship)


def _block_factor(case: Case) -> None:
    sheet, title = case.sheet, "Block coefficient factor"
    if full := sheet.holds("Cb > 0.68"):
        source = f"kb = ({'min(Cb, 1)' if case.revised else 'Cb'} + 0.68) / 1.36"
        clause = f"Reg. 30; {MANUAL}" if (case.entry.type, case.edition) == ("B-100", "1966") else "Reg. 30"
        sheet.step(title, source, clause=clause, because=full, places=5)
    else:
        sheet.given(title, 1, symbol="kb", clause="Reg. 30", because=full, places=5)
