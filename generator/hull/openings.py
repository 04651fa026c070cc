"""A mesh's open edges: cracks, small holes, a missing transom or flat bottom, and rims that water would pass over."""

from dataclasses import dataclass

import numpy as np

from generator.hull.arrays import Flags, Floats, Triangles, Whole, X, Y, Z, area_vectors, bounds, lengths, summed
from generator.hull.cuts import within
from generator.hull.fault import HullFault
from generator.hull.surface import Ceiling, Findings, place
from generator.hull.topology import Mesh, components

# Two patches meshed apart leave a gap that grows with their edges. Parts of the breadth, and of the edge.
_LEAST_GAP, _GAP_BY_EDGE, _MOST_GAP = 0.001, 0.1, 0.01
# Parts of the length.
_SMALL_HOLE, _STERN = 0.01, 0.1
# Part of the height.
_FLAT = 5e-4
_MOST_OPEN_EDGES = 100_000


@dataclass(frozen=True)
class Edges:
    """The open edges of a mesh."""

    triangle: Whole
    start: Floats
    end: Floats
    vertices: tuple[Whole, Whole]
    breadth: float

    @classmethod
    def of(cls, mesh: Mesh) -> "Edges":
        triangle, corner = mesh.open_edges()
        if len(triangle) > _MOST_OPEN_EDGES:
            raise HullFault(f"has {len(triangle):,} open edges; join or weld the mesh, and export it again")
        start, end = (triangle, corner), (triangle, (corner + 1) % 3)
        breadth = float(np.ptp(mesh.triangles[..., Y]))
        return cls(triangle, mesh.triangles[start], mesh.triangles[end], (mesh.faces[start], mesh.faces[end]), breadth)

    def cracks(self) -> tuple[Whole, Whole]:
        """Pairs of edges, of which the second runs close beside the middle of the first."""
        run, middle = self.end - self.start, (self.start + self.end) / 2
        size = lengths(run)
        gap = np.clip(_GAP_BY_EDGE * size, _LEAST_GAP * self.breadth, _MOST_GAP * self.breadth)
        low, high = np.minimum(self.start, self.end).T - gap, np.maximum(self.start, self.end).T + gap
        pairs = []
        for other, one in within((low[X], high[X]), (low[Z], high[Z]), middle[:, X], middle[:, Z]):
            offset = middle[one] - self.start[other]
            along = (offset * run[other]).sum(axis=1) / size[other] ** 2
            near = lengths(offset - along[:, None] * run[other]) <= gap[other]
            parallel = np.abs((run[one] * run[other]).sum(axis=1)) > 0.7 * size[one] * size[other]
            beside = near & parallel & (np.abs(along - 0.5) <= 0.55) & (self.triangle[one] != self.triangle[other])
            pairs.append((one[beside], other[beside]))
        one, other = map(np.concatenate, zip(*pairs, strict=True))
        return one, other


def close(mesh: Mesh, findings: Findings) -> Triangles:
    """The mesh faces outward. What cannot be closed sets a ceiling."""
    edges = Edges.of(mesh)
    if not len(edges.triangle):
        return mesh.triangles
    low, high = bounds(mesh.triangles)
    flat = low[Z] + _FLAT * (high[Z] - low[Z])
    if (np.maximum(edges.start, edges.end)[:, Z] < flat).any():
        # A flat of bottom that is missing, cracked or there twice is made anew.
        edges = Edges.of(mesh := mesh.only(mesh.triangles[..., Z].max(axis=1) >= flat))
    start, end = edges.start, edges.end
    length, run, bottom = high[X] - low[X], end - start, np.maximum(start, end)[:, Z] < flat
    one, other = edges.cracks()
    cracked = np.zeros(len(run), dtype=bool)
    cracked[one[(run[one] * run[other]).sum(axis=1) < 0]] = True
    plugs, plugged = _plugs(edges, ~cracked & ~bottom, _SMALL_HOLE * length)
    left = ~cracked & ~bottom & ~plugged
    # The strip that would close each edge to the centreplane.
    inboard_start, inboard_end = start * (1, 0, 1), end * (1, 0, 1)
    strips = np.stack([np.stack([end, start, inboard_start], 1), np.stack([end, inboard_start, inboard_end], 1)], 1)
    athwart = np.hypot(run[:, X], run[:, Z]) <= 0.05 * np.abs(run[:, Y])
    steep = np.abs(run[:, Z]) > 0.5 * np.abs(run[:, X])
    transom = left & (np.maximum(start, end)[:, X] < low[X] + _STERN * length) & (athwart | steep)
    if cracked.any():
        findings.notes.append(f"{cracked.sum():,} edges lie along cracks between patches.")
    if plugged.any():
        findings.notes.append(f"Small holes with {plugged.sum():,} edges in all were closed.")
    if bottom.any():
        findings.notes.append("The flat of bottom was not sound, and was closed anew.")
    if (transom & steep).any():
        _note_transom(strips[transom].reshape(-1, 3, 3), high - low, findings)
    if (rim := left & ~transom).any():
        points = np.concatenate([start[rim], end[rim]])
        lowest = points[points[:, Z].argmin()]
        cause = f"has an open edge at {place(lowest)}; close the hole, or carry the shell higher"
        findings.ceilings.append(Ceiling(float(lowest[Z]), cause))
    return np.concatenate([mesh.triangles, plugs, strips[transom | bottom].reshape(-1, 3, 3)])


def _note_transom(plate: Triangles, size: Floats, findings: Findings) -> None:
    share = abs(area_vectors(plate)[:, X].sum()) / (size[Y] * size[Z])
    if share > 0.001:
        findings.notes.append("The open stern was closed straight across.")
    if share > 0.6:
        findings.doubts.append(("file", "is open aft at nearly its full section; check that it is the whole hull"))


def _plugs(edges: Edges, candidates: Flags, most: float) -> tuple[Triangles, Flags]:
    """A fan across each small loop of edges, and the edges that were so closed."""
    chosen = np.flatnonzero(candidates)
    vertices, ends = np.unique(np.concatenate([each[chosen] for each in edges.vertices]), return_inverse=True)
    first, second = ends.reshape(2, -1)
    loop = np.unique(components(len(vertices), first, second)[first], return_inverse=True)[1]
    start, end, counts = edges.start[chosen], edges.end[chosen], np.bincount(loop)
    centre = np.stack([summed(loop, each, 0) / counts for each in (start + end).T / 2], axis=1)[loop]
    small = (summed(loop, np.maximum(lengths(start - centre) - most / 2, 0), 0) == 0)[loop]
    plugged = np.zeros(len(candidates), dtype=bool)
    plugged[chosen[small]] = True
    return np.stack([end, start, centre], axis=1)[small], plugged
