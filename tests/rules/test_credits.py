import pytest

from generator.rules.shared.assignment import Working
from generator.rules.shared.credits import Credit, Precondition, declared
from generator.rules.shared.facts.ship import Finding
from generator.sheet import Glossary, Sheet, Status

CREDIT = Credit("Barge", (Precondition("Reg. 1", "no propulsion", lambda findings: findings),), "She has none.")
SILENT, YES, NO = declared(None, "a"), declared("Letter 1", "b"), Finding(False, "a tug", "c")


@pytest.mark.parametrize(
    ("findings", "earned", "status", "field"),
    [
        ([SILENT], True, Status.NOT_DECLARED, "a"),
        ([SILENT, YES], True, Status.PASS, "b"),
        ([YES, NO, SILENT], False, Status.FAIL, "c"),
    ],
)
def test_a_contradiction_outweighs_a_declaration_and_that_outweighs_silence(findings, earned, status, field):
    sheet = Sheet(Glossary())
    assert CREDIT.earned(sheet, findings) is earned
    working = Working.of(sheet)
    assert [(check.status, check.field, check.remark) for check in working.checks] == [
        (status, field, "She has none." * (not earned))
    ]
    assert (len(working.undeclared), len(working.conditions)) == (status is Status.NOT_DECLARED, not earned)


def test_a_precondition_that_does_not_apply_writes_nothing():
    assert CREDIT.earned(sheet := Sheet(Glossary()), []) and sheet.checks == []
