"""The mean length S of one superstructure (Reg. 34)."""

from generator.faults import refuse
from generator.rules.arrangement import length_of
from generator.rules.icll.case import MANUAL, Case
from generator.vessel.superstructure import Extension, Recess, SlopingEnd, Superstructure


def mean_length(case: Case, each: Superstructure, name: str, field: str) -> float:
    sheet, measure = case.sheet, case.measure
    sheet.let(l=measure.of_metres(length_of(each, case.length_m)), h=measure.of_metres(each.height))
    added = [
        sheet.step(
            f"{name}: {shape}",
            "2 / 3 * min(x, b / 2)",
            clause=clause,
            unit=measure.long,
            because="x is the extent of the curve",
            x=measure.of_metres(end.extent),
            b=measure.of_metres(end.breadth),
        )
        for shape, clause, ends in (
            ("curved end", "Reg. 34(2)", each.curved_ends),
            ("canted sides", f"Reg. 34(2); {MANUAL}", each.canted_ends),
        )
        for end in ends
    ]
    added += [_slope(case, end, name, f"{field}.sloping_ends[{n}]") for n, end in enumerate(each.sloping_ends)]
    added += [_extension(case, extension, name) for extension in each.extensions]
    lost = [_recess(case, recess, name) for recess in sorted(each.recesses, key=lambda recess: recess.length or 0)]
    if len(lost) > 1:
        sheet.reading(
            "Each of several recesses is deducted in full, over the breadth at its own middle.", clause=MANUAL
        )
    terms = {f"a{n}": a for n, a in enumerate(added, 1)} | {f"r{n}": r for n, r in enumerate(lost, 1)}
    why = "the shorter side stands for both" if each.other_side_length else ""
    title, clause = f"{name}: mean length", "Reg. 34(1)" + (f"; {MANUAL}" if why else "")
    if not terms:
        return sheet.given(title, sheet["l"], symbol="S", clause=clause, unit=measure.long, because=why)
    sheet.let(**terms)
    source = "l" + "".join(f" {'+' if term[0] == 'a' else '-'} {term}" for term in terms)
    # A recess mirrored about the centreline can take more than there is.
    source = f"max(0, {source})" if sheet["l"] + sum(added) < sum(lost) else source
    return sheet.step(title, f"S = {source}", clause=clause, unit=measure.long, because=why)


def _slope(case: Case, end: SlopingEnd, name: str, field: str) -> float:
    sheet, measure = case.sheet, case.measure
    sheet.let(run=measure.of_metres(end.run))
    steep = sheet.holds("atan(h / run) >= 15")
    if not steep:
        raise refuse(
            f"{field}.run", "slopes less than 15°, which counts as sheer; give it as `sheer` ordinates instead"
        )
    high = sheet.holds("h > hs")
    # A high superstructure is measured where the slope reaches the standard height.
    source = "run * (h - hs) / h + run * hs / h / 2" if high else "run / 2"
    clause = case.cite("LL37", revised="Reg. 34(3)")
    return sheet.step(f"{name}: sloping end", source, clause=clause, unit=measure.long, because=(steep, high))


def _extension(case: Case, extension: Extension, name: str) -> float:
    sheet, measure = case.sheet, case.measure
    title, clause = f"{name}: extension", case.cite("LL15", revised="Reg. 34(2)")
    ship = sheet.or_default(extension.ship_breadth, case.vessel.hull.breadth, "extensions.ship_breadth", "B")
    sheet.let(
        e=measure.of_metres(extension.length),
        be=measure.of_metres(extension.breadth),
        b=measure.of_metres(extension.superstructure_breadth),
    )
    wide = sheet.holds("be / 2 >= 0.3 * Bs", Bs=measure.of_metres(ship))
    if not wide:
        return sheet.nil(title, clause=clause, unit=measure.long, because=wide)
    sheet.step(f"{name}: extent of the extension's parabola", "x = e * (b / be) ** 2", clause=clause, unit=measure.long)
    why = (wide, "the parabola meets the sides x − e inside the bulkhead")
    return sheet.step(title, "max(0, 2 / 3 * min(x, b / 2) - (x - e))", clause=clause, unit=measure.long, because=why)


def _recess(case: Case, recess: Recess, name: str) -> float:
    sheet, measure = case.sheet, case.measure
    sheet.let(b=measure.of_metres(recess.superstructure_breadth), lr=measure.of_metres(recess.length or 0))
    why = ""
    if recess.area is not None:
        source = "A / b"
        sheet.let(A=recess.area / measure.metres_per_long**2)
    elif recess.breadth is not None:
        source = "lr * br / b"
        sheet.let(br=measure.of_metres(recess.breadth))
    else:
        source, why = "lr * 2 * max(bport, bstbd) / b", "the larger side stands for both"
        sheet.let(bport=measure.of_metres(recess.port or 0), bstbd=measure.of_metres(recess.starboard or 0))
    clause = case.cite("LL15", revised="Reg. 34(1)")
    return sheet.step(f"{name}: recess", source, clause=clause, unit=measure.long, because=why)
