"""Every substitution on every example sheet, read back as a checker would read it, gives its printed result."""

import math

import pytest

from generator.rules.shared.assign import assign
from generator.vessel_file import load_vessel
from tests.support import EXAMPLES, ROOT

CALCULATOR = {
    "__builtins__": {},
    "min": min,
    "max": max,
    "sqrt": math.sqrt,
    "round": lambda x, places=0: math.floor(x * 10**places + 0.5 + 1e-7) / 10**places,
    "ceil": lambda x: math.ceil(x - 1e-7),
    "floor": lambda x: math.floor(x + 1e-7),
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "cot": lambda x: math.tan(math.radians(90 - x)),
    "atan": lambda x: math.degrees(math.atan(x)),
}
SIGNS = str.maketrans({"×": "*", "−": "-", "^": "**", "²": "**2", "³": "**3"})


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_substitutions_give_the_printed_results(path):
    for assignment in assign(load_vessel(path, root=ROOT)):
        steps = [step for step in assignment.working.steps if step.substitution]
        assert steps
        for step in steps:
            again = eval(step.substitution.translate(SIGNS), dict(CALCULATOR))
            printed = float(step.figure.translate(SIGNS))
            assert abs(again - printed) <= 1.001 * 10**-step.places, step
        assert not assignment.working.failures
        assert not assignment.working.warnings
