"""The deck as it is checked, and from it depth, rake of keel, sheer and the breadths on deck."""

from collections.abc import Callable, Iterator
from typing import Any, TypeVar

import numpy as np

from generator.faults import Problem, Refusal
from generator.hull.deck.model import Claim, Deck, Raised
from generator.hull.deck.sheer import HalfSheer
from generator.hull.measures import keel_of
from generator.rounding import fixed
from generator.rules.shared.arrangement import deck_sheer, extent_of, lower_tier, name_of, ordinates
from generator.rules.shared.from_hull.lines import GEOMETRY
from generator.rules.shared.from_hull.survey import Survey, changed
from generator.rules.shared.hull_result import Span
from generator.vessel.hull import MeasuredSheer, Sheer, SheerHalf
from generator.vessel.model import Vessel
from generator.vessel.superstructure import Extension, SetIn, Superstructure, Trunk

Part = TypeVar("Part", Extension, SetIn, Trunk)

_LEAST_RAKE_M, _ON_BASELINE_M = 0.02, 0.01
_ORDINATES = {"perpendicular": 0, "sixth": 1 / 6, "third": 1 / 3}


def claim(survey: Survey, raised: tuple[Raised, ...]) -> Claim:
    """What her file says of her deck."""
    vessel, geometry = survey.typed, survey.lines.geometry
    edge: Any = geometry.deck_edge
    if isinstance(edge, tuple):
        edge = tuple(survey.lines.shape.frame.typed(each.along, each.height) for each in edge)
    # Her sheer may be that of a full superstructure's deck.
    sheer = (0,) * 7 if _has_full(vessel) else tuple(each / 1000 for each in deck_sheer(vessel))
    recesses = sum(each.length for each in vessel.deck_recesses)
    return Claim(edge, vessel.hull.depth, sheer, raised, geometry.fair, geometry.bare_hull, recesses)


def superstructures(vessel: Vessel, length: float) -> Iterator[Raised]:
    for each in vessel.superstructures:
        if each.length or each.kind == "full":
            below = lower_tier(vessel, each) if each.superimposed else None
            base = below.height if below else 0
            at_end = each.height_at_perpendicular if each.kind not in ("full", "bridge") else None
            heights = base + each.height, max(0, (at_end or 0) - each.height)
            yield Raised(name_of(each), *extent_of(each, length), *heights, each.kind == "raised_quarterdeck")


def _has_full(vessel: Vessel) -> bool:
    return any(each.kind == "full" for each in vessel.superstructures)


def report(survey: Survey, deck: Deck, breadth: float) -> None:
    """Raises Refusal if the deck cannot be told. A typed depth or edge stands, with a warning."""
    field = "hull.depth" if deck.source == "depth" else f"{GEOMETRY}.deck_edge"
    problems = {Problem(field, f"`{survey.lines.geometry.file}` {doubt.text}"): doubt.grave for doubt in deck.doubts}
    if survey.typed.hull.depth is None and deck.source != "listed" and any(problems.values()):
        raise Refusal(*(problem for problem, grave in problems.items() if grave))
    survey.warnings += problems
    survey.notes += deck.notes
    if deck.gunwale > 0.04 * breadth and deck.depth > (equivalent := deck.equivalent_depth) + 0.01:
        survey.warn(
            "hull.depth",
            f"is measured to the corner of a gunwale that is rounded over {fixed(deck.gunwale, 2)} m, more than 4 % of "
            f"B. A section of equal area with upright sides is {fixed(equivalent, 3)} m deep (Reg. 3(6)); write that",
        )


def as_used(typed: Vessel, deck: Deck, depth: float) -> Deck:
    """With the figures that are typed in place of the deck edge's own."""
    halves = (None, None) if _has_full(typed) else (typed.sheer.aft, typed.sheer.forward)
    aft, forward = ([each / 1000 for each in ordinates(half)] if half else [] for half in halves)
    return deck.as_typed(depth, aft, forward)


def rake_of_keel(survey: Survey, span: Span) -> float:
    """In millimetres. A keel has a rake only if it is straight."""
    hull, shape = survey.typed.hull, survey.lines.shape
    keel = keel_of(shape, *span)
    if keel and abs(keel.height) > _ON_BASELINE_M:
        survey.warn(
            f"{GEOMETRY}.baseline",
            f"lies {fixed(abs(keel.height), 3)} m {'below' if keel.height > 0 else 'above'} her bottom amidships, and "
            f"draughts run from it; unless a bar keel explains that, write {shape.frame.baseline_for(keel.height)}",
        )
    if keel and keel.rake is not None and (abs(keel.rake) > _LEAST_RAKE_M or hull.rake_of_keel):
        return survey.figure(hull, "hull.rake_of_keel", 1000 * keel.rake, "the line of her keel, over L")
    return hull.rake_of_keel or 0


def depths(survey: Survey, deck: Deck, rake_mm: float) -> None:
    """The least depth is where a line parallel to the keel touches the deck (LL55)."""
    hull, dip = survey.typed.hull, deck.depth - deck.least_depth(rake_mm / 1000)
    depth = survey.figure(hull, "hull.depth", deck.depth, "the deck edge amidships")
    if dip > 0.0005 or hull.least_depth is not None:
        survey.figure(hull, "hull.least_depth", depth - dip, "the deck edge, where it is nearest to the keel line")


def sheer(survey: Survey, deck: Deck, length_of: Callable[[HalfSheer], float]) -> Sheer:
    typed = survey.typed.sheer
    if _has_full(survey.typed):
        if not (typed.aft and typed.forward):
            survey.warn("sheer", "is not taken from the deck edge of a ship with a full superstructure; write it")
        return typed
    halves = {end: HalfSheer.of(deck, forward=end == "forward") for end in ("aft", "forward")}
    return changed(typed, **{end: _half(survey, end, half, length_of(half)) for end, half in halves.items()})


def _half(survey: Survey, end: str, measured: HalfSheer, length: float) -> SheerHalf | None:
    typed: SheerHalf | None = getattr(survey.typed.sheer, end)
    keys: dict[str, Any] = {}
    blank = MeasuredSheer.model_construct(**keys)
    figures = {key: (measured.at(share), "above its height amidships") for key, share in _ORDINATES.items()}
    if length and not typed:
        figures["length"] = length, "where it begins to rise"
    if end == "forward" and not typed:
        figures["bow_mean"] = measured.mean(0.15), "over the foremost 0.15 L"
        if (short := measured.at(0) - measured.sustained(0.15)) >= 1:
            figures["short_rise"] = short, "above the highest parabola that leaves it 0.15 L from the bow"
    for key, (value, how) in figures.items():
        keys[key] = survey.figure(typed or blank, f"sheer.{end}.{key}", value, f"the deck edge, {how}")
    return None if typed else changed(blank, **keys)


def with_breadths(survey: Survey, vessel: Vessel, span: Span) -> Vessel:
    """The ship's breadth on deck at each trunk, set-in side and extension. Where two places may be meant, the wider."""
    sixths, rises = np.linspace(0, span.length, 7), deck_sheer(vessel)

    def at(part: Part, path: str, *places: float) -> Part:
        decks = ((x, (vessel.hull.depth or 0) + float(np.interp(x, sixths, rises)) / 1000) for x in places)
        breadth = max(survey.lines.shape.breadth(span.aft + x, 0.95 * deck, deck) for x, deck in decks)
        if not breadth:
            return part
        how = f"on deck, {' or '.join(fixed(x, 2) for x in places)} m forward of the after perpendicular"
        return changed(part, ship_breadth=survey.figure(part, f"{path}.ship_breadth", breadth, how))

    def placed(each: Superstructure, path: str) -> Superstructure:
        if each.length is None and each.kind != "full":
            return each
        start, end = extent_of(each, span.length)
        bulkheads = {"forecastle": [start], "bridge": [start, end]}.get(each.kind, [end])
        extensions = tuple(at(part, f"{path}.extensions[{n}]", *bulkheads) for n, part in enumerate(each.extensions))
        # The file does not say where a set-in part lies, unless it is the whole.
        whole = each.set_in is not None and each.set_in.length is None
        set_in = at(each.set_in, f"{path}.set_in", (start + end) / 2) if each.set_in and whole else None
        return changed(each, extensions=extensions or None, set_in=set_in)

    superstructures = tuple(placed(each, f"superstructures[{n}]") for n, each in enumerate(vessel.superstructures))
    trunks = tuple(at(each, f"trunks[{n}]", each.aft_end + each.length / 2) for n, each in enumerate(vessel.trunks))
    return changed(vessel, superstructures=superstructures or None, trunks=trunks or None)
