"""A "no" is never an approval, under any key."""

import random
from collections import Counter
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pytest
import yaml

from generator.faults import VesselError
from generator.rules.shared.assign import assign
from generator.vessel.references import Reference, Statement
from generator.vessel_file import load_vessel, parse_vessel
from tests.support import CASES, FLEET
from tests.vessel.every_key import blocks, models, name_of, within

DENIALS = [
    "leaked", "turned down", "Revise and resubmit", "Returned with comments", "superseded", "ikke godkjent",
    "false", "False", "no", "NO", "No.", "n", "off", "0", "none", "None.", "nil", "N/A", "n.a.", "-", "—", "nei", "无",
    "not approved", "Not granted", "not required", "no approval", "NO TEST", "no, see letter 12",
    "No - refused in 2021", "refused", "Letter 12 (withdrawn)", "Rejected by letter 4", "expired 2020", "failed",
    "test not done", "hasn't been held", "never", "Report 4, not accepted", "without approval", "no longer valid",
    "cancelled",
]  # fmt: skip
DELAYS = [
    "none yet", "Under approval", "Issued for approval", "subject to approval", "approval sought", "being reviewed",
    "on hold", "sent to class 12 March", "with class", "preliminary", "Draft report DS-114", "Application 2026/114",
    "WIP", "søkt", "under behandling", "待批", "审批中", "<reference>", "[insert ref]", "Letter ___", "see sister ship",
    "pending", "Pending approval", "TBD", "t.b.a.", "to be confirmed", "to follow", "awaiting flag", "applied for",
    "?", "not yet", "Letter 4?", "submitted 2026-03-01", "under review", "in progress", "unknown", "todo", "XXX",
    "draft",
]  # fmt: skip
REFERENCES = [
    "Letter 1234, approved as submitted", "Approved, no comments outstanding", "Void space flooding report 12",
    "No. 4471", "No 4471", "no.12/2024", "NO-2024-17", "No. A 12", "Letter of no objection 7",
    "No objection, letter 7", "NA-2024-3", "Nordic Register letter 5", "Notice 12", "Report 5, no leaks",
    "Letter 9, draught not to exceed 5 m", "Non-weathertight covers approval 12", "4471", "Booklet, draft 20 ft",
    "Survey of 2026-01-05", "批准书 12", "yes",
]  # fmt: skip

# Text that approves nothing. A new text key is either added here, or typed as a Reference or a Statement.
PLAIN_TEXT = {
    "additional", "address", "carried_over_from", "digests", "instead_of", "leave_out", "now", "remark", "report",
    "requested_by", "restrictions", "surveyor", "was",
    "applies", "authority", "by", "call_sign", "certificate_type", "checked_by", "classification", "conditions",
    "departure", "description", "destination", "displacement", "draught", "file", "flag", "forward_waterplane",
    "freeboard_deck", "freeboards", "fresh_letters", "governed_by", "government", "imo", "initials", "item", "label",
    "loading_condition", "manager", "mark_position", "marked_on", "mmsi", "name", "not_marked", "notes", "number",
    "official_number", "owner", "place", "port_of_registry", "prepared_by", "provisions", "reason", "rules", "sheet",
    "ship_type", "space", "summer_letters", "titles", "tpc", "tpc_at", "trim", "type", "volume", "waterplane",
}  # fmt: skip


@pytest.mark.parametrize(("texts", "answer"), [(DENIALS, False), (DELAYS, None), (REFERENCES, True)])
def test_what_a_reference_answers(texts, answer):
    assert [text for text in texts if Reference(text).answer is not answer] == []
    assert {bool(Reference(text)) for text in texts} == {answer is True}


def test_a_doubtful_reference_says_how_it_was_read():
    assert Reference("Letter 12 (withdrawn)").doubt.endswith("is read as no, because of “withdrawn”")
    assert "has no number or date" in Reference("the office knows").doubt
    assert Reference("Letter 12").doubt == ""


def test_a_statement_may_hold_a_no():
    assert all(
        map(
            Statement,
            [
                "No ice, and waves under 4 ft",
                "Not beyond 20 miles",
                "To be towed by day",
                "Letter 7, lapsed one restored",
            ],
        )
    )
    assert not any(map(Statement, ["none", "N/A", "false", "TBD", "-", "to be advised"]))


def keys_of_type(kind):
    return sorted(
        (name, key)
        for name, model in models().items()
        for key, field in model.model_fields.items()
        if kind in within(field.annotation)
    )


def test_every_text_key_is_a_reference_or_known_to_approve_nothing():
    assert {key for _, key in keys_of_type(str)} - PLAIN_TEXT == set()


@cache
def places():
    """Each block of each test ship that is calculated, with the way to put another in its place."""
    extra = yaml.load(Path(__file__).with_name("every_key.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    ships = [parse_vessel(yaml.safe_dump(each, sort_keys=False)) for each in extra]
    ships += map(load_vessel, [*FLEET, *sorted((CASES / "evidence").glob("*.yaml"))])
    return [place for ship in ships for place in blocks(ship)]


class Outcome(NamedTuple):
    freeboards: dict
    passes: int
    failures: int


def outcomes(block, put, key, value):
    """One for each load line that is calculated. None if she is refused."""
    try:
        found = [each.calculation for each in assign(put(block.model_copy(update={key: value})))]
    except VesselError:
        return None
    counts = [(each, Counter(check.status for check in each.working.checks)) for each in found if each]
    return [Outcome(each.freeboards_mm, count["pass"], count["fail"]) for each, count in counts]


IN_THE_RULES = [
    (name, key)
    for name, key in keys_of_type(Reference)
    # A limit binds without a reference; the others are of a certificate's life, which tests/register follows.
    if not name.endswith(("DraughtLimit", "SubdivisionLine")) and not name.startswith(("certificate.", "acts."))
]


@pytest.mark.parametrize(("name", "key"), IN_THE_RULES)
def test_a_denial_earns_no_more_than_silence_and_less_than_a_reference(name, key):
    rng, required, mattered = random.Random(f"{name}.{key}"), models()[name].model_fields[key].is_required(), False
    for block, put in (place for place in places() if name_of(type(place[0])) == name):
        approved = outcomes(block, put, key, Reference("Letter 4471"))
        if approved is None:
            continue
        denied = outcomes(block, put, key, Reference(rng.choice(DENIALS + DELAYS)))
        assert denied is not None, "a file that opened must still open"
        mattered = mattered or denied != approved
        # Where the key may not be left out, the measure is a true reference.
        silent = None if required else outcomes(block, put, key, None)
        for found, bound in zip(denied, silent or approved, strict=True):
            assert all(mm >= bound.freeboards[line] for line, mm in found.freeboards.items())
            assert found.passes <= bound.passes or silent is None
    assert mattered, "no test ship shows what this key grants; add one to every_key.yaml"
