"""The one check of a deck edge, however it is given: against the hull's sections, and the typed superstructures."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from generator.hull.arrays import Floats, Z
from generator.hull.deck.model import BAYS, MIDDLE, Claim, Deck, Doubt, Raised, Remarks, Source
from generator.hull.deck.section import LOWER_M, AtSide, along
from generator.hull.deck.steps import Line, lowest_line, metres
from generator.hull.fairing import between
from generator.hull.fault import HullFault
from generator.hull.shape import Shape

# The points may stop short of either end by this part of the length.
_SHORT = 0.05
# How far a given edge may lie above the file's deck: amidships, where it is the depth; and elsewhere.
_DEPTH_M, _SHEER_M = 0.011, 0.05
_SIXTHS = np.arange(0, BAYS + 1, BAYS // 6)
_GIVEN = {"marked": "its marked deck edge", "listed": "`deck_edge`", "depth": "the typed depth and sheer"}


def source_of(shape: Shape, claim: Claim) -> Source | None:
    """None if nothing says where the deck is."""
    if claim.edge:
        return "top" if claim.edge == "top" else "listed"
    if shape.marked_deck:
        return "marked"
    return None if claim.depth is None else "depth"


def checked_deck(shape: Shape, claim: Claim, source: Source, aft: float, fore: float) -> Deck:
    """The deck between two perpendiculars. Raises HullFault for points that cannot be a deck edge.

    A typed edge or depth is kept as it is. A line from the file is lowered to the safe side where it is in doubt.
    """
    x = np.linspace(aft, fore, BAYS + 1)
    sections = along(shape, aft, fore, open_hold=claim.open_hold)
    top, floor, rim = (_filled(x, [getattr(each, name) for each in sections]) for name in ("deck", "floor", "rim"))
    remarks = Remarks()
    if source == "top":
        z = _own_line(x, top, claim, claim.raised, remarks).z
        _note_sections(sections, rim - top, remarks)
    else:
        z = _given(shape, claim, source, x)
        # What the file shows above the given line is not in that line.
        doubled = [part for part in claim.raised if not _stands_above(Line(x, z), top, part)]
        if source == "marked":
            z = _own_line(x, z, claim, doubled, remarks).z
        settled = replace(claim, depth=z[MIDDLE])
        shown = _own_line(x, top, settled, claim.raised, Remarks())
        remarks.doubts += [each._replace(grave=False) for each in shown.mismatches if each not in remarks.doubts]
        above = _above_deck(shape, source, z, shown, sections)
        if above and source == "marked":
            z = np.minimum(z, shown.z)
        if not above and source == "listed":
            above = _over_raised_parts(z, _own_line(x, z, settled, doubled, Remarks()))
        remarks.doubts += [above] if above else []
    if not claim.open_hold:
        _doubt_wells(x, z, top, floor, remarks)
    doubts = [_with_points(shape, source, x, z, doubt) for doubt in dict.fromkeys(remarks.doubts)]
    middle = sections[MIDDLE] if abs(sections[MIDDLE].deck - z[MIDDLE]) < _SHEER_M else AtSide()
    half_breadth = _half_breadths(shape, x, z, sections)
    # A typed depth may pass the file's own deck by a little.
    awash = float(top.min() if z.min() - _SHEER_M < top.min() < z.min() else z.min())
    gunwale = middle.gunwale, middle.gunwale_area
    return Deck(source, x, z, half_breadth, awash, *gunwale, tuple(remarks.notes), tuple(doubts))


def _filled(x: Floats, heights: Sequence[float]) -> Floats:
    known = ~np.isnan(heights)
    filled: Floats = np.interp(x, x[known], np.array(heights)[known])
    return filled


def _given(shape: Shape, claim: Claim, source: Source, x: Floats) -> Floats:
    if source == "depth":
        return (claim.depth or 0) + np.interp(x, x[_SIXTHS], claim.sheer)
    places, heights = np.array(
        sorted(claim.edge if isinstance(claim.edge, tuple) and claim.edge else shape.marked_deck)
    ).T
    if heights.min() <= 0.05 or heights.max() >= 2 * shape.box[1][Z]:
        raise HullFault("has its deck edge far from its shell; write the file's own coordinates", key="deck_edge")
    if len(places) < 2 or not np.diff(places).all():
        raise HullFault("needs two or more points of the deck edge, each at a place of its own", key="deck_edge")
    if max(places[0] - x[0], x[-1] - places[-1]) > _SHORT * np.ptp(x):
        span = f"x = {metres(places[0], 2)} to {metres(places[-1], 2)}"
        raise HullFault(f"has a deck edge only from {span}; carry it to both perpendiculars", key="deck_edge")
    # A chord lies above a hollow sheer, and a fair curve may lie above a straight one. The lower is safe.
    both = (between(places, heights[:, None], x.clip(places[0], places[-1]), way)[:, 0] for way in (False, claim.fair))
    lower: Floats = np.minimum(*both)
    return lower


def _stands_above(given: Line, top: Floats, part: Raised) -> bool:
    room = (top - given.z)[given.under(part)]
    return len(room) > 0 and float(np.median(room)) > part.height / 2


def _own_line(x: Floats, z: Floats, claim: Claim, parts: Sequence[Raised], remarks: Remarks) -> Line:
    """The line without the superstructures that it runs over. What is found is added to `remarks`."""
    cover = float(Line(x, z).heights_of(parts, least=True).min())
    if cover:
        # They cover her from end to end, so no step shows whether they are drawn.
        lower = (part._replace(height=part.height - cover) for part in parts)
        parts = [part for part in lower if part.height > _SHEER_M]
        if claim.depth is not None and z[MIDDLE] - claim.depth > cover / 2:
            z = z - min(cover, z[MIDDLE] - claim.depth)
            remarks.notes.append("The file shows the superstructure from end to end, and the deck lies under it.")
        elif claim.depth is None and not claim.bare_hull and z[MIDDLE] > 1.25 * cover:
            text = (
                f"has its deck edge at {metres(z[MIDDLE])} amidships, and her superstructure, {metres(cover, 2)} high, "
                f"runs from end to end. If the file shows it, the depth is {metres(z[MIDDLE] - cover)} or less: "
                "write `hull.depth`. If it does not, write `bare_hull: true`"
            )
            remarks.doubts.append(Doubt(text))
    line = lowest_line(x, z, parts, bare_hull=claim.bare_hull)
    remarks.notes += line.remarks.notes
    remarks.doubts += [*line.mismatches, *line.remarks.doubts]
    return line


def _note_sections(sections: Sequence[AtSide], bulwark: Floats, remarks: Remarks) -> None:
    if not sections[MIDDLE].decked:
        remarks.notes.append("The file shows no deck. A bulwark that is flush with the shell would not be seen.")
    if np.median(bulwark) > LOWER_M or bulwark[MIDDLE] > LOWER_M:
        remarks.notes.append(f"The deck was taken behind a bulwark or rail, up to {metres(bulwark.max(), 2)} high.")
    if sections[MIDDLE].gunwale:
        remarks.notes.append("The gunwale is rounded, so the deck's line was carried out to meet the side's.")


def _above_deck(shape: Shape, source: Source, z: Floats, shown: Line, sections: Sequence[AtSide]) -> Doubt | None:
    """For a given edge that lies above the deck that the file shows."""
    over = z - shown.highest
    judged = np.array([each.half_breadth > 0 for each in sections])
    if source == "depth":
        judged &= np.isin(np.arange(len(z)), _SIXTHS)
    if np.ptp(shown.z) < LOWER_M and (shape.stations or not sections[MIDDLE].decked):
        # The file is cut off at a waterline, which says nothing of the sheer, or of its own deck points.
        judged &= (np.arange(len(z)) == MIDDLE) & (source != "marked")
    if judged[MIDDLE] and over[MIDDLE] > _DEPTH_M:
        at, where = MIDDLE, "amidships"
    elif (over[judged] > _SHEER_M).any():
        at = int(np.where(judged, over, 0).argmax())
        where = f"at x = {metres(shown.x[at], 1)}"
    else:
        return None
    section, seen = sections[at], metres(shown.highest[at])
    shows = f"shows her deck at {seen}" if section.decked and not shape.stations else f"ends at {seen}"
    if section.deck > shown.highest[at] + LOWER_M:
        shows = f"is {metres(section.deck)} high, which leaves {seen} at most for the freeboard deck,"
    given = "the typed depth" if source == "depth" and at == MIDDLE else _GIVEN[source]
    remedy = "correct the marks" if source == "marked" else "the typed figure is used, so check it"
    return Doubt(f"{shows} {where}, against {metres(z[at])} by {given}; {remedy}")


def _over_raised_parts(z: Floats, own: Line) -> Doubt | None:
    """For a typed edge that itself steps or sweeps up, where the file shows nothing against it."""
    at = int((z - own.highest).argmax())
    if z[at] - own.highest[at] <= _SHEER_M:
        return None
    return Doubt(
        f"is given a deck edge at {metres(z[at])} at x = {metres(own.x[at], 1)}, where it seems to run over a "
        f"superstructure or a ramp. That leaves {metres(own.highest[at])} at most for the freeboard deck; the typed "
        "figure is used, so check it"
    )


def _doubt_wells(x: Floats, z: Floats, top: Floats, floor: Floats, remarks: Remarks) -> None:
    """Wide or tall sides may be side decks round a hold, or casings that stand on the freeboard deck."""
    wells = np.flatnonzero((floor < top - _SHEER_M) & (floor < z - _SHEER_M))
    if len(wells) > 2:
        at = wells[np.abs(wells - MIDDLE).argmin()]
        text = (
            f"has a floor at {metres(floor[at])} between sides that reach {metres(top[at])}, from x = "
            f"{metres(x[wells[0]], 1)} to {metres(x[wells[-1]], 1)}. If that floor is the freeboard deck, give its "
            "height as `hull.depth`. Write a recess under `deck_recesses`; for a hold, write `open_hold: true`"
        )
        remarks.doubts.append(Doubt(text))


def _with_points(shape: Shape, source: Source, x: Floats, z: Floats, doubt: Doubt) -> Doubt:
    """Adds the other remedy for a line from the file, in the file's own coordinates."""
    if source not in ("top", "marked") or "`hull.depth`" in doubt.text:
        return doubt
    points = ", ".join("{{along: {}, height: {}}}".format(*shape.frame.written(x[at], z[at])) for at in _SIXTHS)
    return doubt._replace(text=f"{doubt.text}. Or list the deck at side, and check it: `deck_edge: [{points}]`")


def _half_breadths(shape: Shape, x: Floats, z: Floats, sections: Sequence[AtSide]) -> Floats:
    """A deck that is lower than the section's own meets the shell there."""
    found = np.array([each.half_breadth for each in sections])
    lower = np.flatnonzero([each.deck > height + _DEPTH_M for each, height in zip(sections, z, strict=True)])
    found[lower] = shape.half_breadths(x[lower], z[lower])
    return found
