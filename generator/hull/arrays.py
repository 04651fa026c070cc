"""Array types, and the few operations on them that several files need."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Whole = NDArray[np.intp]
Flags = NDArray[np.bool_]
# By triangle, corner and axis. The corners run anticlockwise as seen from the water.
Triangles = Floats

X, Y, Z = 0, 1, 2


def ranges(first: Whole, last: Whole) -> tuple[Whole, Whole]:
    """Each pair (i, k) with first[i] <= k < last[i]."""
    counts = np.maximum(last - first, 0)
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) + (first - np.cumsum(counts) + counts)[owner]


def summed(index: Whole, weights: Floats, count: int) -> Floats:
    return np.bincount(index, weights, count).astype(np.float64)


def area_vectors(triangles: Triangles) -> Floats:
    return np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]) / 2


def lengths(vectors: Floats) -> Floats:
    squares: Floats = np.einsum("...i,...i", vectors, vectors)
    return np.sqrt(squares)


def bounds(triangles: Triangles) -> tuple[Floats, Floats]:
    axes = [triangles[..., axis] for axis in (X, Y, Z)]
    return np.array([each.min() for each in axes]), np.array([each.max() for each in axes])


def with_mirror(triangles: Triangles) -> Triangles:
    return np.concatenate([triangles, triangles[:, ::-1] * (1, -1, 1)])


def fans(a: Floats, b: Floats, c: Floats, d: Floats) -> Triangles:
    """Four triangles about the middle of each quadrilateral. Two would lean a twisted one to one side."""
    middle = (a + b + c + d) / 4
    sides = ((a, b), (b, c), (c, d), (d, a))
    return np.concatenate([np.stack([start, end, middle], axis=-2).reshape(-1, 3, 3) for start, end in sides])


def stretches(flags: Flags) -> list[tuple[int, int]]:
    """The first and the last index of each unbroken stretch of true flags."""
    edges = np.flatnonzero(np.diff(np.r_[False, flags, False])).reshape(-1, 2)
    return [(int(first), int(after) - 1) for first, after in edges]
