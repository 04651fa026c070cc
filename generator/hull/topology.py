"""How a mesh's triangles join: its patches, and its open edges."""

from dataclasses import dataclass

import numpy as np

from generator.hull.arrays import Flags, Triangles, Whole, bounds

# Corners closer than this part of the hull's greatest dimension are one. Single precision is a tenth of it.
_GRID = 2**-20


@dataclass(frozen=True)
class Mesh:
    triangles: Triangles
    # Each corner's vertex.
    faces: Whole

    @classmethod
    def welded(cls, triangles: Triangles, *, solids: bool = False) -> "Mesh":
        """Without the triangles that have no area, or that repeat another. `solids` is for a mesh known to be such."""
        low, high = bounds(triangles)
        cells = np.rint((triangles - low) / ((high - low).max() * _GRID)).astype(np.int64)
        keys = (cells[..., 0] << 42) | (cells[..., 1] << 21) | cells[..., 2]
        faces = np.unique(keys.ravel(), return_inverse=True)[1].reshape(-1, 3)
        mesh = cls(triangles, faces).only((faces != np.roll(faces, 1, axis=1)).all(axis=1))
        return mesh.only(mesh._unrepeated(solids))

    def only(self, kept: Flags) -> "Mesh":
        return Mesh(self.triangles[kept], self.faces[kept])

    def turned(self, turn: Flags) -> "Mesh":
        triangles, faces = self.triangles.copy(), self.faces.copy()
        triangles[turn], faces[turn] = triangles[turn, ::-1], faces[turn, ::-1]
        return Mesh(triangles, faces)

    def patches(self) -> tuple[Whole, Flags]:
        """Each triangle's patch, and whether it must be turned to face the way that the patch's first does."""
        edge, rising = self._edges()
        order = np.argsort(edge, kind="stable")
        one, other = order[np.bincount(edge)[edge[order]] == 2].reshape(-1, 2).T
        # Node 2n is triangle n as it is, and 2n + 1 the same turned. Neighbours run along their edge in opposite ways.
        at_odds = rising[one] == rising[other]
        one, other = one // 3 * 2, other // 3 * 2 + at_odds
        label = components(2 * len(self.faces), np.r_[one, one + 1], np.r_[other, other ^ 1])[::2]
        return np.unique(label // 2, return_inverse=True)[1], label % 2 == 1

    def open_edges(self) -> tuple[Whole, Whole]:
        """The triangle and first corner of each edge that no other runs back along."""
        edge, rising = self._edges()
        way = np.where(rising, 1, -1)
        excess = np.flatnonzero(np.bincount(edge, way)[edge] * way > 0)
        found = excess[np.unique(edge[excess], return_index=True)[1]]
        return found // 3, found % 3

    def _edges(self) -> tuple[Whole, Flags]:
        start, end = self.faces.ravel(), np.roll(self.faces, -1, axis=1).ravel()
        keys = (np.minimum(start, end).astype(np.int64) << 32) | np.maximum(start, end)
        return np.unique(keys, return_inverse=True)[1], start < end

    def _unrepeated(self, solids: bool) -> Flags:
        """A face and its reverse are the wall between two solids, and both go; unless most faces are doubled so."""
        if not len(self.faces):
            return np.zeros(0, dtype=bool)
        ranked = np.sort(self.faces, axis=1).astype(np.int64)
        pair = np.unique((ranked[:, 0] << 32) | ranked[:, 1], return_inverse=True)[1].astype(np.int64)
        _, first, same = np.unique((pair << 32) | ranked[:, 2], return_index=True, return_inverse=True)
        way = np.where((self.faces < np.roll(self.faces, -1, axis=1)).sum(axis=1) == 2, 1, -1)
        walls = np.bincount(same, way) == 0
        kept = np.zeros(len(self.faces), dtype=bool)
        kept[first if walls.mean() > 0.5 and not solids else first[~walls]] = True
        return kept


def components(count: int, one: Whole, other: Whole) -> Whole:
    """For each of `count` nodes, the least node that the links join it to."""
    label = np.arange(count)
    while (apart := label[one] != label[other]).any():
        one, other = one[apart], other[apart]
        a, b = label[one], label[other]
        np.minimum.at(label, np.maximum(a, b), np.minimum(a, b))
        while ((jumped := label[label]) != label).any():
            label = jumped
    return label
