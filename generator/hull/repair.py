"""Turns a mesh's faces outward, leaves out its appendages, and finds how high it holds water."""

import numpy as np

from generator.hull.arrays import Flags, Floats, Triangles, Whole, X, Y, Z, area_vectors, bounds, lengths, summed
from generator.hull.cuts import pierce
from generator.hull.fault import HullFault
from generator.hull.openings import Edges, close
from generator.hull.surface import Ceiling, Findings, place
from generator.hull.topology import Mesh, components

# A separate body with less than this part of the surface is an appendage. A trimaran's float has about a tenth.
_SLIVER, _APPENDAGE, _ALL_APPENDAGES = 5e-5, 0.03, 0.15
_MOST_PATCHES, _SAMPLES_A_PATCH = 2000, 5
# Off every symmetry of a triangle, so that a line through it does not run along another's edge.
_SAMPLE_AT = np.array([0.2871, 0.3319, 0.381])
_LINES = 4000


def repaired(triangles: Triangles, findings: Findings) -> Triangles:
    mesh = Mesh.welded(triangles)
    if len(mesh.faces) < 4:
        raise HullFault("has too few triangles to be a hull; export the whole shell")
    patch, turn = mesh.patches()
    if (count := patch.max() + 1) > _MOST_PATCHES:
        raise HullFault(f"falls into {count:,} pieces that share no edges; join or weld the mesh, and export it again")
    kept = _hulls(mesh, patch, findings)
    mesh, patch, turn = mesh.only(kept).turned(turn[kept]), np.unique(patch[kept], return_inverse=True)[1], turn[kept]
    inward = _inward(mesh, patch)[patch]
    if turned := int((turn != inward).sum()):
        findings.notes.append(f"{turned:,} of {len(turn):,} faces were turned outward.")
    triangles = close(mesh.turned(inward), findings)
    _find_overlap(triangles, findings)
    return triangles


def _hulls(mesh: Mesh, patch: Whole, findings: Findings) -> Flags:
    """The triangles that are not of a rudder, a bilge keel or the like."""
    if not patch.any():
        return np.ones(len(patch), dtype=bool)
    edges = Edges.of(mesh)
    one, other = (patch[edges.triangle[each]] for each in edges.cracks())
    body = components(patch.max() + 1, one, other)[patch]
    areas = lengths(area_vectors(mesh.triangles))
    share = summed(body, areas, 0) / areas.sum()
    small = (share > 0) & (share < _APPENDAGE)
    if share[small].sum() > _ALL_APPENDAGES:
        raise HullFault("is largely small pieces that do not meet; export the shell alone, joined")
    if count := (small & (share > _SLIVER)).sum():
        largest = mesh.triangles[body == np.argmax(share * small)]
        findings.notes.append(
            f"Left out as appendages: {count} small separate {'bodies' if count > 1 else 'body'}, "
            f"the largest at {place(largest.mean(axis=(0, 1)))}."
        )
    kept: Flags = ~small[body]
    return kept


def _inward(mesh: Mesh, patch: Whole) -> Flags:
    """A closed patch faces inward if its volume is negative; an open one, if the shell lies in front of it."""
    count, vectors = patch.max() + 1, area_vectors(mesh.triangles)
    volumes = summed(patch, vectors[:, Y] * mesh.triangles[..., Y].sum(axis=1), count)
    is_open = np.bincount(patch[mesh.open_edges()[0]], minlength=count) > 0
    if not is_open.any():
        return volumes < 0
    # A line athwartships is trusted most: it passes through no missing deck or transom.
    facing = np.abs(vectors) * (0.1, 1, 0.1)
    weight = facing.max(axis=1)
    order = np.lexsort((-weight, patch))
    rank = np.arange(len(order)) - np.searchsorted(patch[order], patch[order])
    samples = order[(rank < _SAMPLES_A_PATCH) & is_open[patch[order]]]
    votes = np.zeros(count)
    for axis in (X, Y, Z):
        chosen = samples[facing[samples].argmax(axis=1) == axis]
        outward = np.sign(vectors[chosen, axis]) * _outside(mesh.triangles, chosen, axis)
        votes += summed(patch[chosen], outward * weight[chosen], count)
    return np.where(votes == 0, volumes, votes) < 0


def _outside(triangles: Triangles, chosen: Whole, axis: int) -> Floats:
    """1 where the water lies further along the axis than the triangle, -1 where it lies before it, 0 if unclear."""
    points = _SAMPLE_AT @ triangles[chosen]
    line, met, at = pierce(triangles, axis, points)
    others, beyond = met != chosen[line], at > points[line, axis]
    before, after = (np.bincount(line[others & side], minlength=len(chosen)) % 2 for side in (~beyond, beyond))
    # Only the bottom and the bow are sure to be there.
    return np.asarray({X: 1 - 2 * after, Y: before - after, Z: 2 * before - 1}[axis], dtype=float)


def _find_overlap(triangles: Triangles, findings: Findings) -> None:
    """Where one body lies in another, both ways of integrating count the space twice, and so agree."""
    low, high = bounds(triangles)
    # An even scatter of lines, in no rows.
    points = low + (high - low) * (np.arange(1, _LINES + 1)[:, None] * (0.7548776662, 0, 0.5698402910) % 1)
    line, met, y = pierce(triangles, Y, points)
    order = np.lexsort((y, line))
    line, y, entering = line[order], y[order], -np.sign(area_vectors(triangles[met[order]])[:, Y])
    sound = (summed(line, entering, _LINES) == 0)[line]
    line, y, depth = line[sound], y[sound], np.cumsum(entering[sound])[:-1]
    run = np.diff(y)
    twice = np.flatnonzero((depth > 1) & (run > 0))
    twice = twice[np.argsort(points[line[twice], Z])]
    if (grave := twice[np.cumsum(run[twice]) > 0.001 * run[depth > 0].sum()]).size:
        x, _, z = points[line[grave[0]]]
        cause = (
            f"has one body inside another at {place(np.array([x, y[grave[0]], z]))}, "
            "so that space would count twice; unite the bodies, or export the shell alone"
        )
        findings.ceilings.append(Ceiling(float(z), cause))
