"""The one check of a deck edge, however it is given: against the hull's sections, and the typed superstructures."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from generator.hull.arrays import Floats, Z
from generator.hull.deck.line import HEIGHT_M, Line, metres
from generator.hull.deck.model import BAYS, MIDDLE, Claim, Deck, Doubt, Raised, Remarks, Source
from generator.hull.deck.section import LOWER_M, AtSide, along
from generator.hull.deck.steps import lowest_line
from generator.hull.fairing import between
from generator.hull.fault import HullFault
from generator.hull.shape import Shape

# The points may stop short of either end by this part of the length.
_SHORT = 0.05
# How far a given edge may lie above the file's deck: amidships, where it is the depth; and elsewhere.
_DEPTH_M, _SHEER_M = 0.011, 0.05
# Superstructures over more than this part of L leave too little open deck to be sure of a step.
_COVERED = 0.8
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
    sections = along(shape, aft, fore)
    top, floor, rim = (_filled(x, [getattr(each, name) for each in sections]) for name in ("deck", "floor", "rim"))
    remarks = Remarks()
    if source == "top":
        own = _own_line(x, top, claim, claim.raised, remarks)
        z = own.z
        _doubt_hidden_depth(own, claim, remarks)
        _note_sections(shape, sections, rim - top, remarks)
    else:
        z = _checked_edge(shape, claim, source, Line(x, _given(shape, claim, source, x)), sections, remarks)
    used = z if claim.depth is None else z + claim.depth - z[MIDDLE]
    _doubt_cover(Line(x, used), top, claim, remarks)
    _doubt_wells(Line(x, used), top, floor, claim.recess_length, remarks)
    _doubt_other_deck(Line(x, used), sections, remarks)
    hidden = bool(top[MIDDLE] - z[MIDDLE] > _SHEER_M)
    doubts = [_with_points(shape, source, Line(x, z), doubt, hidden=hidden) for doubt in dict.fromkeys(remarks.doubts)]
    middle = sections[MIDDLE] if abs(sections[MIDDLE].deck - z[MIDDLE]) < _SHEER_M else AtSide()
    half_breadth = _half_breadths(shape, x, z, sections)
    # A typed depth may pass the file's own deck by a little.
    awash = float(top.min() if z.min() - _SHEER_M < top.min() < z.min() else z.min())
    gunwale = middle.gunwale, middle.gunwale_area
    return Deck(source, x, z, half_breadth, awash, *gunwale, tuple(remarks.notes), tuple(doubts))


def _checked_edge(
    shape: Shape, claim: Claim, source: Source, given: Line, sections: Sequence[AtSide], remarks: Remarks
) -> Floats:
    """The heights to use of an edge that is marked or typed. What is found is added to `remarks`."""
    x, z, top = given.x, given.z, _filled(given.x, [each.deck for each in sections])
    # What the file shows above the given line is not in that line.
    doubled = [part for part in claim.raised if not _stands_above(given, top, part)]
    if source == "marked":
        z = _own_line(x, z, claim, doubled, remarks).z
    settled = replace(claim, depth=z[MIDDLE])
    if shape.stations:
        # A grid shows only that the deck lies below its next waterline.
        shown = Line(x, shape.section_ends(x)[1].clip(0))
    else:
        shown = _own_line(x, top, settled, claim.raised, Remarks())
    remarks.doubts += [each._replace(grave=False) for each in shown.mismatches if each not in remarks.doubts]
    above = _above_deck(shape, source, z, shown, sections)
    if above and source == "marked":
        z = np.minimum(z, shown.z)
    if not above and source == "listed":
        above = _over_raised_parts(z, _own_line(x, z, settled, doubled, Remarks()))
    if above:
        remarks.doubts.append(above)
    return z


def _filled(x: Floats, heights: Sequence[float]) -> Floats:
    known = ~np.isnan(heights)
    filled: Floats = np.interp(x, x[known], np.array(heights)[known])
    return filled


def _given(shape: Shape, claim: Claim, source: Source, x: Floats) -> Floats:
    if source == "depth":
        return (claim.depth or 0) + np.interp(x, x[_SIXTHS], claim.sheer)
    points = claim.edge if source == "listed" else shape.marked_deck
    places, heights = np.array(sorted(points or ())).T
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
    line = lowest_line(x, z, parts, bare_hull=claim.bare_hull)
    remarks.notes += line.remarks.notes
    remarks.doubts += [*line.mismatches, *line.remarks.doubts]
    return line


def _doubt_hidden_depth(line: Line, claim: Claim, remarks: Remarks) -> None:
    """Under a bridge, the deck that is carried on may lie well below what the typed height leaves."""
    low, high = line.z[MIDDLE], line.highest[MIDDLE]
    if claim.depth is None and not remarks.doubts and high - low > HEIGHT_M:
        text = (
            f"hides her deck amidships under a superstructure. It was taken at {metres(low)}, and may be as high as "
            f"{metres(high)}; write `hull.depth` and her `sheer`"
        )
        remarks.doubts.append(Doubt(text, grave=False, offers_points=False))


def _note_sections(shape: Shape, sections: Sequence[AtSide], bulwark: Floats, remarks: Remarks) -> None:
    if np.median(bulwark) > LOWER_M or bulwark[MIDDLE] > LOWER_M:
        remarks.notes.append(f"The deck was taken behind a bulwark or rail, up to {metres(bulwark.max(), 2)} high.")
    elif not (sections[MIDDLE].decked and shape.is_mesh):
        remarks.notes.append("The top of the shell was taken on trust. A bulwark that is flush with it is not seen.")
    if sections[MIDDLE].gunwale:
        remarks.notes.append("The gunwale is rounded, so the deck's line was carried out to meet the side's.")


def _above_deck(shape: Shape, source: Source, z: Floats, shown: Line, sections: Sequence[AtSide]) -> Doubt | None:
    """For a given edge that lies above the deck that the file shows."""
    over = z - shown.highest
    judged = np.array([each.half_breadth > 0 for each in sections])
    if source == "depth":
        judged &= np.isin(np.arange(len(z)), _SIXTHS)
    if shape.stations or (np.ptp(shown.z) < LOWER_M and not sections[MIDDLE].decked):
        # The file stops at a waterline, which says nothing of the sheer, or of its own deck points.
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


def _doubt_cover(edge: Line, top: Floats, claim: Claim, remarks: Remarks) -> None:
    """An edge at the top of the file may be the deck of superstructures that cover her, or nearly so."""
    heights, depth = edge.heights_of(claim.raised, least=True), edge.z[MIDDLE]
    if claim.bare_hull or not heights[MIDDLE] or (heights > 0).mean() < _COVERED:
        return
    cover, whole = heights[heights > 0].min(), bool(heights.all())
    if top[MIDDLE] - depth > cover / 2 or depth <= 1.25 * cover:
        return
    text = (
        f"has its deck edge at {metres(depth)} amidships, and her superstructure, {metres(cover, 2)} high, runs "
        f"{'' if whole else 'nearly '}from end to end. If the file shows it, the depth is {metres(depth - cover)} or "
        "less: write `hull.depth`. If it does not, write `bare_hull: true`"
    )
    remarks.doubts.append(Doubt(text, grave=whole, offers_points=False))


def _doubt_wells(edge: Line, top: Floats, floor: Floats, recess_length: float, remarks: Remarks) -> None:
    """Wide or tall sides may be side decks round a hold, or casings that stand on the freeboard deck."""
    wells = np.flatnonzero((floor < top - _SHEER_M) & (floor < edge.z - _SHEER_M))
    if len(wells) <= 2:
        return
    at = wells[np.abs(wells - MIDDLE).argmin()]
    seen = f"a floor at {metres(floor[at])} between sides that reach {metres(top[at])}"
    where = edge.between(wells[0], wells[-1])
    if (len(wells) - 2) * (edge.x[1] - edge.x[0]) <= recess_length:
        remarks.notes.append(f"The file has {seen}, {where}. It was taken for her recess, and displaces nothing.")
        return
    text = (
        f"has {seen}, {where}. If that floor is the freeboard deck, write its height as `hull.depth`, with no "
        "`deck_edge`. Write a recess under `deck_recesses`. A hold would be taken for open water, so export the hull "
        "with it decked over"
    )
    remarks.doubts.append(Doubt(text, offers_points=False))


def _doubt_other_deck(edge: Line, sections: Sequence[AtSide], remarks: Remarks) -> None:
    """The edge may be a rail or a roof, though no section shows the deck plainly enough to take it."""
    other = np.array([each.deck - each.other_deck if each.other_deck > _SHEER_M else np.inf for each in sections])
    lower = np.flatnonzero(other < edge.z - _SHEER_M)
    if len(lower) <= 2:
        return
    at = lower[np.abs(lower - MIDDLE).argmin()]
    text = (
        f"has a side deck under a roof, or a top that falls toward the centreline, {edge.between(lower[0], lower[-1])}"
        f". At x = {metres(edge.x[at], 1)} it is {metres(other[at])} high, under an edge at {metres(edge.z[at])}. If "
        "it is the freeboard deck, write its height at side amidships, without camber, as `hull.depth`, with her "
        "`sheer` and no `deck_edge`"
    )
    # This alone refuses nothing. It joins any refusal, whose points would lie on the wrong line.
    grave = any(each.grave for each in remarks.doubts)
    remarks.doubts = [each._replace(offers_points=False) for each in (*remarks.doubts, Doubt(text, grave))]


def _with_points(shape: Shape, source: Source, line: Line, doubt: Doubt, *, hidden: bool) -> Doubt:
    """Adds the other remedy for a line from the file: its points, in the file's own coordinates.

    None are offered for a deck that is `hidden` amidships, as they could lie above a hollow sheer.
    """
    if source not in ("top", "marked") or not doubt.offers_points:
        return doubt
    if hidden:
        return doubt._replace(text=f"{doubt.text}. Or write `hull.depth` and her `sheer`, with no `deck_edge`")
    x, z = line.x, line.z
    points = ", ".join("{{along: {}, height: {}}}".format(*shape.frame.written(x[at], z[at])) for at in _SIXTHS)
    return doubt._replace(text=f"{doubt.text}. Or list the deck at side, and check it: `deck_edge: [{points}]`")


def _half_breadths(shape: Shape, x: Floats, z: Floats, sections: Sequence[AtSide]) -> Floats:
    """A deck that is lower than the section's own meets the shell there."""
    found = np.array([each.half_breadth for each in sections])
    lower = np.flatnonzero([each.deck > height + _DEPTH_M for each, height in zip(sections, z, strict=True)])
    found[lower] = shape.half_breadths(x[lower], z[lower])
    return found
