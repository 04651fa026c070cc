"""What a freeboard greater than the minimum may earn: Reg. 2(5) and (6), and the assumed deck of LL64."""

import re
from dataclasses import replace

from generator.rules.icll.credits.relaxations import RELAXED_CONDITIONS, SUPERSTRUCTURE_DECK
from generator.rules.icll.fittings.clauses import cite_alike
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.shared.conditions.requirements import meets
from generator.rules.shared.credits import granted
from generator.sheet import Check, Status

LL64 = cite_alike("LL64")
RELAXABLE = range(10, 27)


def with_assumed_deck(record: ConventionRecord) -> ConventionRecord:
    """The record, with whatever her assumed freeboard deck earns."""
    ship, deck = record.ship, record.conditions.assumed_freeboard_deck
    if deck is None:
        return record
    depth, draught = deck.below_freeboard_deck, ship.deepest_summer_draught
    if depth + deck.draught >= ship.depth:
        record.problem("assumed_freeboard_deck", "leaves that deck no freeboard at that draught; check both figures")
    if not granted(
        record.sheet, "Assumed freeboard deck", deck.reference, f"{record.path}.assumed_freeboard_deck", "LL64"
    ):
        return record
    if record.revised and meets(depth, "≥", ship.standard_height):
        if not SUPERSTRUCTURE_DECK.earned(record.sheet, record):
            return record
        record.reading(
            "The freeboard deck counts as a superstructure deck, as high as it is above the assumed deck, for sills, "
            "coamings, cover loads, ventilators, air pipes and freeing ports. Side scuttles, and the covers and ports "
            "on which her type depends, follow the actual deck.",
            "Reg. 2(6)",
        )
        return replace(record, assumed_deck=depth, raised=depth)
    record.measure("draught from the assumed freeboard deck", "≥", draught, deck.draught, "m", LL64, deck.reference)
    why = "it is less than a standard height down" if record.revised else "her edition has no Reg. 2(6)"
    record.reading(f"The assumed freeboard deck places the hatch covers only, as {why}.", LL64)
    return replace(record, assumed_deck=depth) if meets(deck.draught, "≥", draught) else record


def relax(record: ConventionRecord) -> None:
    """Passes the failed rows that the Administration has accepted."""
    sheet, relaxations = record.sheet, record.conditions.relaxations
    if not relaxations or not RELAXED_CONDITIONS.earned(sheet, record):
        return
    for index, each in enumerate(relaxations):
        block = f"{record.path}.relaxations[{index}]"
        if not granted(sheet, f"Relaxation of “{each.item}”", each.reference, block, "Reg. 2(5)"):
            continue
        field = f"{block}.item"
        rows = [n for n, check in enumerate(sheet.checks) if check.item.casefold() == each.item.casefold()]
        failed = [n for n in rows if sheet.checks[n].status is Status.FAIL]
        if not failed:
            sheet.warn(field, "names no row of the record that fails; copy the row's title, or remove this")
        for n in failed:
            check = sheet.checks[n]
            if not relaxable(check):
                sheet.warn(field, f"is not relaxed: Reg. 2(5) covers Regs. 10 to 26, not this row of {check.clause}")
                continue
            required, why = f"{check.required_text}, or as approved", (f"relaxed under Reg. 2(5): {each.reference}",)
            sheet.checks[n] = replace(check, status=Status.PASS, required_text=required, margin=None, why=why)
            text = f"{check.item}: the rule ({check.required_text}) is relaxed for her greater freeboard."
            sheet.decision(text, each.reference, clause="Reg. 2(5)")


def relaxable(check: Check) -> bool:
    numbers = [int(number) for number in re.findall(r"Reg\. (\d+)", check.clause)]
    return not check.credit and bool(numbers) and all(number in RELAXABLE for number in numbers)
