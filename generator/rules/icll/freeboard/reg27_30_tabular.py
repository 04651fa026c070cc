"""The tabular freeboard and its corrections for type, length and block coefficient (Regs. 27 to 30)."""

from dataclasses import dataclass

from generator.faults import refuse
from generator.rounding import plain
from generator.rules.icll.case import MANUAL, Case
from generator.rules.icll.measure import rule_table
from generator.sheet import Symbol

# Beyond the tables: the formula to 400 m, and the constant from there.
_EXTENDED = {"A": ("221 + 16.1 * L - 0.02 * L ** 2", 3460), "B": ("-587 + 23 * L - 0.0188 * L ** 2", 5605)}


@dataclass(frozen=True)
class Tabular:
    F0: Symbol
    # Before any reduction for type B-60 or B-100.
    unreduced: Symbol
    fH: Symbol
    f29: Symbol


def tabular_freeboard(case: Case, E1: Symbol) -> Tabular:
    case.sheet.section("Tabular freeboard")
    if case.entry.type in ("B-60", "B-100"):
        unreduced = _from_table(case, "B", "FtB")
        F0 = _reduce(case, unreduced)
    else:
        F0 = unreduced = _from_table(case, case.entry.type, "F0")
    if case.entry.type == "A" and case.length_m > 150:
        _flooding(case, "Reg. 27(3)", "A type A ship of over 150 m must survive flooding.")
    return Tabular(F0, unreduced, _hatch_cover_increase(case), _short_superstructure(case, E1))


def block_factor(case: Case, Cb: Symbol) -> Symbol:
    sheet, title = case.sheet, "Block coefficient factor"
    if full := sheet.holds("Cb > 0.68", Cb):
        source = f"kb = ({'min(Cb, 1)' if case.revised else 'Cb'} + 0.68) / 1.36"
        clause = f"Reg. 30; {MANUAL}" if (case.entry.type, case.edition) == ("B-100", "1966") else "Reg. 30"
        return sheet.step(title, source, Cb, clause=clause, because=full, places=5)
    return sheet.given(title, 1, symbol="kb", clause="Reg. 30", because=full, places=5)


def corrected_for_block(case: Case, tabular: Tabular, kb: Symbol) -> Symbol:
    title, source = "Corrected for block coefficient", "Fc = (F0 + fH + f29) * kb"
    return case.sheet.step(title, source, tabular.F0, tabular.fH, tabular.f29, kb, clause="Reg. 30")


def _from_table(case: Case, column: str, symbol: str) -> Symbol:
    sheet, L = case.sheet, case.L
    table = rule_table(f"freeboard_{case.measure.name}", "length", column)
    title = f"Tabular freeboard, type {column}"
    if table.covers(L.value):
        return sheet.lookup(title, table, L, symbol=symbol, clause="Reg. 28")
    sheet.reading(
        "Above 365 m the Convention leaves the freeboard to the Administration. IMO's recommended extension of the "
        "tables is used; the Administration must accept it.",
        clause="Reg. 28; LL18",
    )
    source, constant = _EXTENDED[column]
    if shorter := sheet.holds("L < 400", L):
        return sheet.step(title, f"{symbol} = {source}", L, clause="Reg. 28; LL18", because=shorter)
    return sheet.given(title, constant, symbol=symbol, clause="Reg. 28; LL18", because=shorter)


def _reduce(case: Case, FtB: Symbol) -> Symbol:
    sheet, entry, field = case.sheet, case.entry, "load_line.reduction"
    if entry.type == "B-60":
        most, clause = 60.0, case.cite("Reg. 27(8)", protocol="Reg. 27(9)")
    else:
        most, clause = 100.0, case.cite("Reg. 27(9)", protocol="Reg. 27(10)")
    FtA = _from_table(case, "A", "FtA")
    share = sheet.or_default(entry.reduction, most, field, f"{plain(most)} %, the whole of its type")
    r, title = sheet.input("r", share, field=field), f"Tabular freeboard, type {entry.type}"
    F0 = sheet.step(title, "F0 = FtB - r / 100 * (FtB - FtA)", FtB, FtA, r, clause=clause)
    _flooding(case, clause, f"A type {entry.type} freeboard depends on surviving damage.")
    return F0


def _flooding(case: Case, clause: str, requirement: str) -> None:
    text = f"{requirement} Damage stability is not computed here."
    if reference := case.entry.damage_stability:
        case.sheet.decision(f"{text} Its approval is on record.", reference, clause=clause)
    else:
        case.sheet.reading(f"{text} The file records no approval of it.", clause=clause)


def _hatch_cover_increase(case: Case) -> Symbol:
    sheet, entry, measure = case.sheet, case.entry, case.measure
    title, clause = "Increase for hatch covers", case.cite("Reg. 27(10)", protocol="Reg. 27(6)")
    table = rule_table(f"increase_{measure.name}", "length", "increase", True)
    beyond = case.increased_for_covers and not table.covers(case.L.value)
    if entry.hatch_covers is None:
        sheet.default("load_line.hatch_covers", "weathertight steel covers in position 1")
    if entry.hatch_cover_increase and not beyond:
        raise refuse("load_line.hatch_cover_increase", "is for portable covers on a ship over 200 m; leave it out")
    if not case.increased_for_covers:
        return sheet.nil(title, symbol="fH", clause=clause, because=f"{case.hatch_covers} covers")
    why = "portable covers" if case.hatch_covers == "portable" else "covers without gaskets and clamps"
    if case.hatch_covers == "otherwise_secured" and not case.revised:
        sheet.reading("Steel covers without gaskets and clamps take the increase, as from 2005.", clause=clause)
    if not beyond:
        fH = sheet.lookup(title, table, case.L, symbol="fH", clause=clause, because=why)
    elif increase := entry.hatch_cover_increase:
        fH = sheet.given(title, measure.of_mm(increase.amount), symbol="fH", clause=clause)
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
    return fH


def _short_superstructure(case: Case, E1: Symbol) -> Symbol:
    sheet, measure, L, title = case.sheet, case.measure, case.L, "Correction for short superstructure"
    if case.entry.type == "A":
        return sheet.nil(title, symbol="f29", clause="Reg. 29", because="type A")
    short_ship, little = sheet.holds(f"L < {measure.small_ship}", L), sheet.holds("E1 < 0.35 * L", E1, L)
    if short_ship and little:
        source = f"f29 = {measure.short_superstructure}"
        return sheet.step(title, source, L, E1, clause="Reg. 29", because=(short_ship, little))
    return sheet.nil(title, symbol="f29", clause="Reg. 29", because=little if short_ship else short_ship)
