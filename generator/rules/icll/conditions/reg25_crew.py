"""Guard rails, bulwarks and the means of safe passage: Regs. 25 and 25-1."""

from dataclasses import replace

from generator.rules.icll.fittings.clauses import Clause, cite
from generator.rules.icll.fittings.deck import GuardRail, Passage
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.shared.conditions.common import check_gaps_add_up
from generator.rules.shared.conditions.requirements import Declaration, Limit, meets

RAILS = cite("Reg. 25(2)")
HEIGHT = Limit("height", "height", "≥", 1000, "mm", RAILS, relaxable=True)
COURSES = Limit("courses", "courses", "≥", 3, "", Clause("Reg. 25(3)"))
COURSES_ELSEWHERE = replace(COURSES, value=2)
RAIL_STANCHIONS = Limit(
    "stanchion_spacing", "spacing of stanchions", "≤", 1.5, "m", Clause("Reg. 25(3)"),
    reading="The stanchions' spacing of about 1.5 m is taken as the most allowed.",
)  # fmt: skip
GAPS = (
    Limit("lowest_gap", "opening below the lowest course", "≤", 230, "mm", cite("Reg. 25(3)")),
    Limit("gap", "spacing of the other courses", "≤", 380, "mm", cite("Reg. 25(3)")),
)
STANCHIONS = (RAIL_STANCHIONS, Limit("stayed_every", "stanchions to each stay", "≤", 3, "", Clause("Reg. 25(3)")))

PASSAGES = cite("Reg. 25(4); Reg. 25-1", "Reg. 25(4)")
SUITABLE = Declaration("suitable", "kind and place", "suit her type and freeboard", PASSAGES)
_WAYS = Clause("Reg. 25-1(2)")
_WIDTH = Limit("width", "width", "≥", 600, "mm", _WAYS)
_RAIL_HEIGHT = Limit("rail_height", "height of rails", "≥", 1000, "mm", _WAYS)
_STANCHIONS = Limit("stanchion_spacing", "spacing of stanchions", "≤", 1.5, "m", _WAYS)
_TANKER_WAY = (_RAIL_HEIGHT, _STANCHIONS, Limit("opening_spacing", "spacing of openings", "≤", 40, "m", _WAYS))
WAYS = {
    "under_deck": (replace(_WIDTH, value=800), Limit("headroom", "headroom", "≥", 2000, "mm", _WAYS)),
    "gangway": (_WIDTH, _RAIL_HEIGHT, RAIL_STANCHIONS),
    "walkway": (_WIDTH, replace(_STANCHIONS, value=3)),
    "lifeline": (Limit("wire", "diameter of wire", "≥", 10, "mm", _WAYS), replace(_STANCHIONS, value=10)),
    "tanker_gangway": _TANKER_WAY,
    "tanker_walkway": _TANKER_WAY,
}
TANKER_WIDTH = replace(_WIDTH, value=1000)
SMALL_TANKER_WIDTH = replace(_WIDTH, clause=Clause("Reg. 25-1(5)"))
SMALL_TANKER_BELOW_M = 100
SHELTERS = Limit("shelter_spacing", "spacing of shelters", "≤", 45, "m", _WAYS)
SHELTERS_OVER_M = 70


def check_guard_rail(record: ConventionRecord, rail: GuardRail) -> None:
    record.check(rail, HEIGHT)
    if rail.bulwark:
        return
    if rail.deck is None and record.revised:
        record.default("deck", "the freeboard deck")
    record.check(rail, COURSES_ELSEWHERE if rail.deck == "other" else COURSES)
    if rail.deck == "other" and rail.courses == COURSES_ELSEWHERE.value:
        text = "The limits on the gaps are for three courses: no rail of two could meet them and be 1 m high."
        record.reading(text, GAPS[0].clause)
    else:
        record.check(rail, *GAPS)
        check_gaps_add_up(record, rail, GAPS[0].clause)
    record.check(rail, *STANCHIONS)


def check_passage(record: ConventionRecord, passage: Passage) -> None:
    record.check(passage, SUITABLE, *WAYS[passage.kind])
    _unused(record, passage)
    if not (record.revised and passage.kind.startswith("tanker")):
        return
    small = record.tanker and meets(record.ship.length, "<", SMALL_TANKER_BELOW_M)
    record.check(passage, SMALL_TANKER_WIDTH if small else TANKER_WIDTH)
    if passage.length is None:
        record.default("length", f"over {SHELTERS_OVER_M} m")
    if passage.length is None or meets(passage.length, ">", SHELTERS_OVER_M):
        record.check(passage, SHELTERS)


def _unused(record: ConventionRecord, passage: Passage) -> None:
    used = {"name", "kind", SUITABLE.field, *(limit.field for limit in WAYS[passage.kind])}
    if passage.kind.startswith("tanker"):
        used |= {"length", TANKER_WIDTH.field, SHELTERS.field}
    for key, value in passage:
        if value is not None and key not in used:
            message = f"is not checked for `kind: {passage.kind}`; remove it, or correct `kind`"
            record.sheet.warn(f"{record.path}.{key}", message)
