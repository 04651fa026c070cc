"""Effective lengths of trunks and continuous hatchways (Reg. 36)."""

from dataclasses import dataclass

from generator.rules.icll.case import Case, Item
from generator.rules.icll.freeboard.structures import Height, Superstructures, total
from generator.rules.shared.arrangement import Extent
from generator.sheet import Reason, Symbol
from generator.vessel.superstructure import Trunk

_COAMING_MM = {"1": 600, "2": 450}
_WALKWAY_MM = 450


@dataclass(frozen=True)
class CreditedTrunk:
    extent: Extent
    effective: Symbol
    height: Height


def credited_trunks(case: Case, superstructures: Superstructures) -> list[CreditedTrunk]:
    credited, hs = [], superstructures.hs
    for index, trunk in enumerate(case.vessel.trunks):
        name = "Trunk" if len(case.vessel.trunks) == 1 else f"Trunk {index + 1}"
        item, title = case.item(name.lower(), f"trunks[{index}]"), f"{name}: effective length"
        if trunk.ship_breadth is None and not case.revised:
            case.sheet.default(f"{item.field}.ship_breadth", "B")
        length, b = item.long("l", trunk.length, "length"), item.long("b", trunk.breadth, "breadth")
        if (why_not := _why_no_credit(case, item, trunk, length, b, bool(superstructures.credited))) is not None:
            item.sheet.nil(title, symbol="le", clause="Reg. 36(1)", because=why_not)
            continue
        local = None if case.revised or case.by_the_letter == "trunk" else trunk.ship_breadth
        Bs = item.long("Bs", local, "ship_breadth") if local else case.B
        ht = _height(case, item, trunk, name, hs)
        le = item.sheet.step(title, "le = l * b / Bs * min(1, ht / hs)", length, b, ht, hs, clause="Reg. 36", Bs=Bs)
        credited.append(CreditedTrunk((trunk.aft_end, trunk.aft_end + trunk.length), le, Height(ht, hs)))
    return credited


def with_trunks(case: Case, E1: Symbol, trunks: list[CreditedTrunk]) -> Symbol:
    """The total effective length."""
    if not trunks:
        return E1
    return total(
        case, "Total effective length with trunks", "E", [E1, *(trunk.effective for trunk in trunks)], "Reg. 36"
    )


def _why_no_credit(
    case: Case, item: Item, trunk: Trunk, length: Symbol, b: Symbol, has_superstructure: bool
) -> Reason | None:
    sheet = item.sheet
    if not sheet.or_default(trunk.efficient, False, f"{item.field}.efficient", "not efficient"):
        return "not declared efficient" if trunk.efficient is None else "not efficient"
    if not (wide := sheet.holds("b >= 0.6 * B", b, case.B)):
        return wide
    if not has_superstructure and not (long := sheet.holds("l >= 0.6 * L", length, case.L)):
        return (long, "there is no enclosed superstructure")
    if trunk.continuous_hatchway and trunk.continuous_hatchway.walkway < _WALKWAY_MM:
        return f"the walkway is narrower than {_WALKWAY_MM} mm"
    return None


def _height(case: Case, item: Item, trunk: Trunk, name: str, hs: Symbol) -> Symbol:
    sheet, field, title, per = item.sheet, item.field, f"{name}: height", case.measure.short_per_long
    h = item.long("h", trunk.height, "height")

    def required_coaming(position: str, clause: str, because: Reason) -> Symbol:
        height = case.measure.of_mm(_COAMING_MM[position])
        return sheet.given(f"{name}: required coaming", height, symbol="hrc", clause=clause, because=because)

    if hatchway := trunk.continuous_hatchway:
        clause = case.cite("Reg. 36; LL26", revised="Reg. 36")
        if not case.revised:
            sheet.reading("A continuous hatchway's height is reduced as in the 2005 edition.", clause=clause)
        hrc = required_coaming("1", clause, "as in position 1")
        hw = item.short("hw", hatchway.top_to_stringer, "continuous_hatchway.top_to_stringer")
        why = "a continuous hatchway loses a coaming's height, or the drop to its stringer if that is more"
        return sheet.step(title, f"ht = max(0, h - max(hrc, hw) / {per})", h, hrc, hw, clause=clause, because=why)
    if trunk.small_hatches_only:
        return sheet.given(title, h.value, symbol="ht", clause="Reg. 36", because="small hatches only")
    low, clause = sheet.holds("h < hs", h, hs), case.cite("Reg. 36(4); LL27", revised="Reg. 36")
    position = "1" if low else sheet.or_default(trunk.hatch_position, "1", f"{field}.hatch_position", "position 1")
    hrc = required_coaming(position, clause, (low, f"hatches in position {position}"))
    coaming = sheet.or_default(trunk.hatch_coaming, 0, f"{field}.hatch_coaming", "no coaming")
    hc = item.short("hc", coaming, "hatch_coaming")
    return sheet.step(title, f"ht = max(0, h - max(0, hrc - hc) / {per})", h, hrc, hc, clause=clause)
