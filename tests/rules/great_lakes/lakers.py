"""Ships for the Great Lakes tests. Expected figures are in inches and feet, worked from the rule."""

from tests.support import assigned, faults, step


def barge_file(length=300, depth=24):
    """Flush deck, no sheer, unmanned. At 300 by 24 ft: Hs = 7 ft, basic freeboard 55.9233 in."""
    return {
        "name": "Barge",
        "manned": "false",
        "hull": {"length": f"{length} ft", "breadth": "50 ft", "depth": f"{depth} ft", "stringer_plate": "0 in"},
        "load_lines": [{"rules": "great-lakes", "type": "B"}],
    }


def barge(load_line=None, length=300, depth=24, **changes):
    return assigned(barge_file(length, depth), load_line, **changes)


def barge_faults(load_line=None, length=300, depth=24, **changes):
    return faults(barge_file(length, depth), load_line, **changes)


def house(kind, length=None, height=7, **more):
    lengths = {"length": f"{length} ft"} if length else {}
    return {"kind": kind, "enclosed": "true", "height": f"{height} ft", **lengths, **more}


def half(end, sixth, third, **more):
    return {"perpendicular": f"{end} in", "sixth": f"{sixth} in", "third": f"{third} in", **more}


def value(assignment, title):
    return step(assignment, title).value


def freeboards(assignment):
    return {name: round(mm / 25.4, 6) for name, mm in assignment.freeboards_mm.items()}


def readings(assignment):
    return " ".join(note.text for note in assignment.working.readings)


def defaults(assignment):
    return [each.field for each in assignment.working.defaults]


def failed(assignment):
    return [(check.clause.removeprefix("46 CFR "), check.field) for check in assignment.working.failures]


def undeclared(assignment):
    return {check.field for check in assignment.working.undeclared}


def check(assignment, item):
    (found,) = (each for each in assignment.working.checks if each.item == item)
    return found
