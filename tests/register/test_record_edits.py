"""`loadline diff` shows an edit to a record first, and tells it from a record's ordinary growth."""

import shutil
from pathlib import Path

import pytest

from tests.register.records import CERTIFICATE, DATES, copied, issued
from tests.registers import loadline
from tests.repositories import edit

pytestmark = pytest.mark.usefixtures("workspace")

ALARM = "!!! RECORD ALTERED"
RENEW = ("--renew", "--issued", "2029-05-01", "--expires", "2034-05-01")


@pytest.fixture
def barge(workspace):
    file = issued("manual-barge")
    shutil.copytree("vessels", "old")
    return file


def diff(*options, status=0):
    return loadline("diff", "old", "vessels", *options, status=status).stdout


@pytest.mark.parametrize(
    ("old", "new", "row"),
    [
        ("S: 736 mm", "S: 700 mm", "assigned.freeboards.S 736 mm 700 mm"),
        ("grid: full", "grid: full\n      existing_ship: true", "assigned.existing_ship none True"),
        ("      origin: calculation\n", "", "assigned.origin calculation none"),
        ("number: EX-1", "number: EX-2", "certificate.number EX-1 EX-2"),
        ("assigned:", "x-assigned:", "assigned.freeboards.S 736 mm none"),
    ],
)
def test_an_edit_to_the_record_comes_first(barge, old, new, row):
    edit(barge, old, new)
    assert diff().startswith(ALARM) and row in " ".join(diff().split())
    assert diff("--markdown").startswith("## ⚠ RECORD ALTERED")


def test_so_does_a_record_that_is_removed_or_broken(barge):
    edit(barge, "S: 736 mm", "S: high")
    assert diff(status=1).startswith(ALARM)
    Path(barge).unlink()
    assert diff().startswith(ALARM)


def test_an_endorsement_a_renewal_and_a_first_record_are_additions(barge):
    edit(barge, "number: EX-1", "number: EX-1\n      endorsements: {date: 2025-05-20}")
    assert diff().startswith("Added to the record") and "endorsements[0].date: 2025-05-20" in diff()
    loadline("issue", barge, *RENEW)
    loadline("issue", copied("laker"), *CERTIFICATE, *DATES)
    assert ALARM not in diff() and "(renewal), and kept in her history" in diff() and "first put on record" in diff()


def test_history_is_a_record_too(barge):
    loadline("issue", barge, *RENEW)
    edit(barge, "number: EX-1", "number: EX-0")
    assert diff().startswith(ALARM)
    shutil.copy(barge, "old")
    edit(barge, "reason: renewal", "reason: other")
    assert diff().startswith(ALARM) and "history[0].reason" in diff()


def test_a_calculation_that_moves_under_a_record_is_shown_as_such(barge):
    edit(barge, "unmanned_barge_reduction: true", "unmanned_barge_reduction: false")
    assert ALARM not in diff() and "her record, which itself stands" in diff() and "981 mm" in diff()
