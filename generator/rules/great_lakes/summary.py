"""The corrections in brief, and the sketch of what earned them."""

from dataclasses import replace

from generator.rounding import fixed
from generator.rules.great_lakes import sheer
from generator.rules.great_lakes.credits.case import Case
from generator.rules.great_lakes.minimum import Minimum
from generator.rules.great_lakes.superstructures import Enclosed
from generator.rules.great_lakes.units import millimetres
from generator.rules.shared import arrangement
from generator.rules.shared.assignment import Fact, Profile
from generator.units import METRES_PER_FOOT, feet_and_inches


def profile(case: Case, minimum: Minimum) -> Profile:
    sketch = arrangement.profile(case.vessel, case.L.value * METRES_PER_FOOT, sheer.standard_ordinates_mm(minimum.Ls))
    counts = [isinstance(erection, Enclosed) for erection in minimum.superstructures.erections]
    counts += [Et.value > 0 for Et in minimum.trunks]
    blocks = (replace(block, counts=each) for block, each in zip(sketch.blocks, counts, strict=True))
    return replace(sketch, blocks=tuple(blocks))


def summary(minimum: Minimum, addition: float | None) -> tuple[Fact, ...]:
    corrections = {
        "Short superstructure": minimum.c1.value,
        "Superstructures and trunks": -minimum.c2.value,
        "Sheer": minimum.c3.value,
        **({} if minimum.cb is None else {"Lost buoyancy": minimum.cb.value}),
        "Bow height": minimum.c4.value,
        "Deck line": minimum.z.value,
    }
    to_floor = minimum.fs.value - minimum.F0.value - sum(corrections.values())
    if to_floor > 1e-6:
        corrections["To the least freeboard of 2 in"] = to_floor
    facts = [Fact("Basic freeboard", f"{fixed(minimum.F0.value, 3)} in")]
    facts += (
        Fact(label, f"{'+' if value > 0 else ''}{fixed(value, 3)} in" if value else "none")
        for label, value in corrections.items()
    )
    facts.append(Fact("Minimum summer freeboard", f"{fixed(minimum.fs.value, 3)} in"))
    if addition is not None:
        facts.append(Fact("Salt water addition", feet_and_inches(millimetres(addition))))
    return tuple(facts)
