"""Depth, rake of keel, sheer and the breadths on deck."""

import math
from typing import Any, TypeVar

import numpy as np

from generator.hull.arrays import Floats
from generator.rounding import fixed
from generator.rules.shared.arrangement import deck_sheer, extent_of
from generator.rules.shared.from_hull.lines import GEOMETRY
from generator.rules.shared.from_hull.survey import Survey, changed
from generator.rules.shared.hull_result import Span
from generator.vessel.hull import MeasuredSheer, Sheer, SheerHalf
from generator.vessel.model import Vessel
from generator.vessel.superstructure import Extension, SetIn, Superstructure, Trunk

Part = TypeVar("Part", Extension, SetIn, Trunk)

# From perpendicular to perpendicular. The sixths of L, and 0.15 L, fall on stations.
_BAYS = 120
_STRAIGHT_M, _LEAST_RAKE_M, _ON_BASELINE_M = 0.005, 0.02, 0.01
_ORDINATES = ("perpendicular", "sixth", "third")


def stations(span: Span) -> Floats:
    return np.linspace(span.aft, span.fore, _BAYS + 1)


def rake_of_keel(survey: Survey, span: Span) -> float:
    """In millimetres. A keel has a rake only if it is straight over the middle two fifths of her length."""
    hull, shape = survey.typed.hull, survey.lines.shape
    shares = np.linspace(-0.2, 0.2, 9)
    keel, _ = shape.section_ends(span.middle + shares * span.length)
    if not np.isfinite(keel).all():
        return hull.rake_of_keel or 0
    if abs(keel[4]) > _ON_BASELINE_M:
        survey.warn(
            f"{GEOMETRY}.baseline",
            f"lies {fixed(abs(keel[4]), 3)} m {'below' if keel[4] > 0 else 'above'} her bottom amidships, and draughts "
            f"run from it; unless a bar keel explains that, write {shape.frame.baseline_for(keel[4])}",
        )
    rake = (keel[-1] - keel[0]) / 0.4
    straight = np.abs(keel - keel[4] - rake * shares).max() < _STRAIGHT_M
    if straight and (abs(rake) > _LEAST_RAKE_M or hull.rake_of_keel):
        return survey.figure(hull, "hull.rake_of_keel", 1000 * rake, "the line of her keel, over L")
    return hull.rake_of_keel or 0


def depths(survey: Survey, heights: Floats, rake_mm: float) -> None:
    """The least depth is where a line parallel to the keel touches the deck (LL55)."""
    hull, middle = survey.typed.hull, heights[_BAYS // 2]
    depth = survey.figure(hull, "hull.depth", middle, "the deck edge amidships")
    dip = middle - (heights - rake_mm / 1000 * np.linspace(-0.5, 0.5, _BAYS + 1)).min()
    if dip > 0.0005 or hull.least_depth is not None:
        survey.figure(hull, "hull.least_depth", depth - dip, "the deck edge, where it is nearest to the keel line")


def sheer(survey: Survey, span: Span, heights: Floats) -> Sheer:
    typed = survey.typed.sheer
    if any(each.kind == "full" for each in survey.typed.superstructures):
        if not (typed.aft and typed.forward):
            survey.warn("sheer", "is not taken from the deck edge of a ship with a full superstructure; write it")
        return typed
    rise = 1000 * (heights - heights[_BAYS // 2])
    halves = {"aft": rise[: _BAYS // 2 + 1], "forward": rise[: _BAYS // 2 - 1 : -1]}
    return changed(typed, **{end: _half(survey, end, span, each) for end, each in halves.items()})


def _half(survey: Survey, end: str, span: Span, rise: Floats) -> SheerHalf | None:
    """`rise` is in millimetres, from the perpendicular to amidships."""
    typed: SheerHalf | None = getattr(survey.typed.sheer, end)
    keys: dict[str, Any] = {}
    blank = MeasuredSheer.model_construct(**keys)
    holder, how = typed or blank, "the deck edge, above its height amidships"
    ordinates = {
        key: survey.figure(holder, f"sheer.{end}.{key}", rise[n * _BAYS // 6], how) for n, key in enumerate(_ORDINATES)
    }
    if typed:
        return None
    half = changed(blank, **ordinates)
    if raised := int((rise < 0.5).argmax()):
        # It begins between two stations, and no further from the perpendicular than its slope would take it.
        fall = rise[raised - 2] - rise[raised - 1] if raised > 1 else 0
        bays = raised - 1 + (min(1, rise[raised - 1] / fall) if fall > 0 else 0)
        if run := math.ceil(round(bays * span.length / _BAYS * 1000, 3)) / 1000:
            how = "the deck edge, where it begins to rise"
            half = changed(half, length=survey.figure(holder, f"sheer.{end}.length", run, how))
    if end == "forward":
        bow = rise[: round(0.15 * _BAYS) + 1]
        mean, how = (bow[1:] + bow[:-1]).mean() / 2, "the deck edge, over the foremost 0.15 L"
        half = changed(half, bow_mean=survey.figure(blank, "sheer.forward.bow_mean", mean, how))
    return half


def with_breadths(survey: Survey, vessel: Vessel, span: Span) -> Vessel:
    """The ship's breadth on deck at each trunk, set-in side and extension. Where two places may be meant, the wider."""
    sixths, ordinates = np.linspace(0, span.length, 7), deck_sheer(vessel)

    def at(part: Part, path: str, *places: float) -> Part:
        decks = ((x, (vessel.hull.depth or 0) + float(np.interp(x, sixths, ordinates)) / 1000) for x in places)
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
