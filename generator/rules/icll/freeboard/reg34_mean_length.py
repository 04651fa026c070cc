"""The mean length of one superstructure (Reg. 34)."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

from generator.faults import refuse
from generator.rules.icll.case import MANUAL, Case, Item
from generator.rules.icll.freeboard.structures import Structure
from generator.rules.icll.freeboard.terms import numbered
from generator.sheet import Symbol
from generator.vessel.superstructure import CurvedEnd, Extension, Recess, SlopingEnd

T = TypeVar("T")


def mean_length(case: Case, each: Structure, hs: Symbol, name: str) -> Symbol:
    """The mean length of a superstructure. `name` leads the titles of the steps."""
    sheet, given = each.item.sheet, each.given
    added = [
        _curve(item, end, f"{name}: {shape}", clause)
        for shape, key, clause, ends in (
            ("curved end", "curved_ends", "Reg. 34(2)", given.curved_ends),
            ("canted sides", "canted_ends", f"Reg. 34(2); {MANUAL}", given.canted_ends),
        )
        for item, end in features(each, shape, key, ends)
    ]
    slopes = features(each, "sloping end", "sloping_ends", given.sloping_ends)
    added += [_slope(case, item, end, each.h, hs, name) for item, end in slopes]
    extensions = features(each, "extension", "extensions", given.extensions)
    added += [_extension(case, item, extension, name) for item, extension in extensions]
    recesses = sorted(features(each, "recess", "recesses", given.recesses), key=lambda found: found[1].length or 0)
    lost = [_recess(case, item, recess, name) for item, recess in recesses]
    if len(lost) > 1:
        sheet.reading(
            "Each of several recesses is deducted in full, over the breadth at its own middle.", clause=MANUAL
        )
    why = "the shorter side stands for both" if given.other_side_length else ""
    title, clause = f"{name}: mean length", "Reg. 34(1)" + (f"; {MANUAL}" if why else "")
    if not added and not lost:
        return sheet.given(title, each.length.value, symbol="lm", clause=clause, because=why)
    plus, minus = numbered("a", added), numbered("r", lost)
    source = " - ".join([" + ".join(["l", *plus]), *minus])
    # A recess mirrored about the centreline can take more than there is.
    if each.length.value + sum(a.value for a in added) < sum(r.value for r in lost):
        source = f"max(0, {source})"
    return sheet.step_over(title, f"lm = {source}", {"l": each.length, **plus, **minus}, clause=clause, because=why)


def features(each: Structure, of: str, key: str, given: Sequence[T]) -> Iterator[tuple[Item, T]]:
    """Each entry of one of a superstructure's lists, with its own part of the sheet."""
    for index, feature in enumerate(given):
        yield each.item.within(f"{of} {index + 1}" if len(given) > 1 else of, f"{key}[{index}]"), feature


def _curve(item: Item, end: CurvedEnd, title: str, clause: str) -> Symbol:
    x, b = item.long("x", end.extent, "extent"), item.long("b", end.breadth, "breadth")
    return item.sheet.step(title, "ladd = 2 / 3 * min(x, b / 2)", x, b, clause=clause)


def _slope(case: Case, item: Item, end: SlopingEnd, h: Symbol, hs: Symbol, name: str) -> Symbol:
    sheet, xr = item.sheet, item.long("xr", end.run, "run")
    steep = sheet.holds("atan(h / xr) >= 15", h, xr)
    if not steep:
        raise refuse(
            f"{item.field}.run", "slopes less than 15°, which counts as sheer; give it as `sheer` ordinates instead"
        )
    high = sheet.holds("h > hs", h, hs)
    # A high superstructure is measured where the slope reaches the standard height.
    source = "ladd = xr * (h - hs) / h + xr * hs / h / 2" if high else "ladd = xr / 2"
    clause = case.cite("LL37", revised="Reg. 34(3)")
    return sheet.step(f"{name}: sloping end", source, xr, h, hs, clause=clause, because=(steep, high))


def _extension(case: Case, item: Item, extension: Extension, name: str) -> Symbol:
    sheet, title, clause = item.sheet, f"{name}: extension", case.cite("LL15", revised="Reg. 34(2)")
    if extension.ship_breadth is None:
        sheet.default("extensions.ship_breadth", "B")
    Bs = case.B if extension.ship_breadth is None else item.long("Bs", extension.ship_breadth, "ship_breadth")
    xe, be = item.long("xe", extension.length, "length"), item.long("be", extension.breadth, "breadth")
    b = item.long("b", extension.superstructure_breadth, "superstructure_breadth")
    if not (wide := sheet.holds("be / 2 >= 0.3 * Bs", be, Bs=Bs)):
        return sheet.nil(title, symbol="ladd", clause=clause, because=wide)
    x = sheet.step(f"{name}: extent of the extension's parabola", "x = xe * (b / be) ** 2", xe, b, be, clause=clause)
    why = (wide, "the parabola starts inside the bulkhead, and the length already counted there comes off")
    return sheet.step(title, "ladd = max(0, 2 / 3 * min(x, b / 2) - (x - xe))", x, b, xe, clause=clause, because=why)


def _recess(case: Case, item: Item, recess: Recess, name: str) -> Symbol:
    sheet, title, clause = item.sheet, f"{name}: recess", case.cite("LL15", revised="Reg. 34(1)")
    b = item.long("b", recess.superstructure_breadth, "superstructure_breadth")
    if recess.area is not None:
        A = item.input("A", recess.area / case.measure.metres_per_long**2, "area")
        return sheet.step(title, "lded = A / b", A, b, clause=clause)
    lr = item.long("lr", recess.length or 0, "length")
    if recess.breadth is not None:
        return sheet.step(title, "lded = lr * br / b", lr, item.long("br", recess.breadth, "breadth"), b, clause=clause)
    sides = item.long("bport", recess.port or 0, "port"), item.long("bstbd", recess.starboard or 0, "starboard")
    source, why = "lded = lr * 2 * max(bport, bstbd) / b", "the larger side stands for both"
    return sheet.step(title, source, lr, *sides, b, clause=clause, because=why)
