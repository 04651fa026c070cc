"""The minimum freeboard F of a general ship (4.2) and of a working ship (4.3)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from generator.rules.ccs_inland import tables
from generator.rules.ccs_inland.openings import Coaming, coaming_correction
from generator.rules.ccs_inland.recesses import Recesses, has_recesses, recess_correction
from generator.rules.ccs_inland.sheer import Sheer, measure_sheer, sheer_correction
from generator.rules.ccs_inland.ship import Dimensions, Level, Minimum, Service, Ship
from generator.sheet import Sheet, Symbol, Table


@dataclass(frozen=True)
class GeneralBasis:
    """What all the lines of a ship under 4.2 start from."""

    f1: Symbol
    sheer: Sheer


@dataclass(frozen=True)
class WorkingBasis:
    """What all the lines of a ship that goes by size alone start from."""

    Fn: Symbol
    Fw: Symbol


def general_basis(sheet: Sheet, ship: Ship, L: Symbol, D1: Symbol) -> GeneralBasis:
    title, clause = "Depth correction", "CCS 4.2.3.1"
    if deep := sheet.holds("L / D1 < 15", L, D1):
        f1 = sheet.step(title, "f1 = 60 * (D1 - L / 15)", L, D1, clause=clause, because=deep)
    else:
        f1 = sheet.nil(title, clause=clause, symbol="f1", because=deep)
    return GeneralBasis(f1, measure_sheer(sheet, ship, L))


def basic_freeboards(sheet: Sheet, ship: Ship, service: Service) -> tuple[Table, str]:
    """Her column of Table 4.2.2.1, and why it is hers."""
    column, why = str(service.type), f"type {service.type}, grade {service.grade}"
    if service.type == "A" and ship.working:
        why += "; a working ship takes no credit for a gangway (CCS 4.3.2.1)"
    elif service.type == "A" and sheet.or_default(ship.entry.gangway, False, "load_line.gangway", "no gangway"):
        column, why = "A with gangway", f"type A with a gangway, grade {service.grade}"
    return tables.basic_freeboard(column, service.grade), why


def general_minimum(
    line: Sheet,
    ship: Ship,
    service: Service,
    size: Dimensions,
    basis: GeneralBasis,
    coamings: Sequence[Coaming],
    recesses: Recesses,
    earlier: Sequence[Level],
) -> Minimum:
    """What has been worked for one of the `earlier` lines is not worked again."""
    title, clause = "Minimum freeboard", "CCS 4.2.1.1"
    for level in earlier:
        if (level.service.type, level.service.grade) == (service.type, service.grade):
            because = f"the type and grade are the same as for line {level.service.name}"
            return replace(level.minimum, F=line.step(title, "F = F", level.minimum.F, clause=clause, because=because))
    table, why = basic_freeboards(line, ship, service)
    F0 = line.lookup("Basic freeboard", table, size.L, clause="CCS 4.2.2.1", symbol="F0", because=why)
    f2 = sheer_correction(line, service.grade, size.L, basis.sheer, earlier)
    f3 = coaming_correction(line, ship, service, size, coamings)
    f4 = recess_correction(line, ship, service, size, recesses)
    if ship.working:
        clause += "; CCS 4.3.2.1"
    elif ship.entry.conveyor_exit:
        clause += "; CCS 4.4.1.1"
    F = line.step(title, "F = F0 + f1 + f2 + f3 + f4", F0, basis.f1, f2, f3, f4, clause=clause)
    terms = (
        ("Basic freeboard F0", F0),
        ("Depth correction f1", basis.f1),
        ("Sheer correction f2", f2),
        ("Coaming correction f3", f3),
        ("Recess correction f4", f4),
    )
    return Minimum(F, tuple((f"{label}, line {service.name}", term) for label, term in terms), f2)


def working_basis(sheet: Sheet, L: Symbol, D1: Symbol) -> WorkingBasis:
    title, source = "Minimum under way or sheltering", "Fn = max(200, 55 * (L * D1) ** 0.6)"
    because = "a working ship that is not self-propelled takes no correction for depth, sheer or coamings"
    Fn = sheet.step(title, source, L, D1, clause="CCS 4.3.1.1; CCS 4.3.2.2(1)", because=because)
    return WorkingBasis(Fn, sheet.step("Minimum when working", "Fw = max(200, Fn / 3)", Fn, clause="CCS 4.3.2.2(2)"))


def working_minimum(
    line: Sheet, ship: Ship, service: Service, size: Dimensions, basis: WorkingBasis, recesses: Recesses
) -> Minimum:
    addends = [basis.Fw if service.additional else basis.Fn]
    terms = [("Under way or sheltering", basis.Fn), ("When working", basis.Fw)]
    if has_recesses(ship):
        line.reading(
            "The formula for working ships has no term for recesses, but their correction is required of every ship, "
            "so it is added.",
            clause="CCS 3.1.1.5(4)",
        )
        f4 = recess_correction(line, ship, service, size, recesses)
        addends.append(f4)
        terms.append(("Recess correction f4", f4))
    return Minimum(line.step_over("Minimum freeboard", "F = {}", addends, clause="CCS 4.3.2.2"), tuple(terms))
