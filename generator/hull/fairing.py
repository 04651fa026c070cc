"""A grid of half-breadths to a surface, through monotone cubics: they overshoot nowhere, and keep a flat side flat."""

import numpy as np

from generator.hull.arrays import Floats, Triangles, Y, fans, with_mirror

# About as many stations and waterlines as leave a Wigley hull's volume short by 0.005 %.
_STATIONS, _WATERLINES = 200, 100


def grid_surface(stations: Floats, waterlines: Floats, offsets: Floats, *, fair: bool) -> Triangles:
    """Both rise, and `offsets` is by station and waterline."""
    x, z = _finer(stations, _STATIONS), _finer(waterlines, _WATERLINES)
    y = between(stations, between(waterlines, offsets.T, z, fair).T, x, fair)
    shell = np.stack(np.broadcast_arrays(x[:, None], np.where(y > 1e-9 * y.max(), y, 0), z), axis=-1)
    a, b, c, d = shell[:-1, :-1], shell[:-1, 1:], shell[1:, 1:], shell[1:, :-1]
    # The diagonals alternate, so that the twist of the panels cancels.
    odd = (np.add.outer(np.arange(len(x) - 1), np.arange(len(z) - 1)) % 2 == 1)[..., None]
    halves = ((a, b, np.where(odd, c, d)), (c, d, np.where(odd, a, b)))
    parts = [np.stack(half, axis=-2).reshape(-1, 3, 3) for half in halves]
    for edge in (shell[:, 0], shell[-1], shell[0, ::-1]):
        inboard = edge * (1, 0, 1)
        parts.append(fans(edge[:-1], edge[1:], inboard[1:], inboard[:-1]))
    triangles = np.concatenate(parts)
    return with_mirror(triangles[triangles[..., Y].any(axis=1)])


def _finer(given: Floats, count: int) -> Floats:
    """Each interval in an even number of parts."""
    if len(given) > count / 2:
        return given
    parts = 2 * np.ceil(np.diff(given) / np.ptp(given) * count / 2 - 1e-9).clip(1).astype(int)
    return np.concatenate([*map(lambda a, b, n: np.linspace(a, b, n + 1)[:-1], given, given[1:], parts), given[-1:]])


def between(knots: Floats, values: Floats, at: Floats, fair: bool) -> Floats:
    """Interpolates down the columns."""
    k = np.clip(np.searchsorted(knots, at, "right") - 1, 0, len(knots) - 2)
    h = np.diff(knots)[:, None]
    chord, t = np.diff(values, axis=0) / h, (at - knots[k])[:, None] / h[k]
    straight: Floats = values[k] + t * h[k] * chord[k]
    if not fair or len(knots) < 3:
        return straight
    slope = _slopes(h, chord)
    bow: Floats = h[k] * t * (1 - t) * ((1 - t) * (slope[k] - chord[k]) - t * (slope[k + 1] - chord[k]))
    return straight + bow


def _slopes(h: Floats, chord: Floats) -> Floats:
    """Fritsch and Butland's weighted harmonic mean, and a three-point slope at each end."""
    before, after, w1, w2 = chord[:-1], chord[1:], 2 * h[1:] + h[:-1], h[1:] + 2 * h[:-1]
    alike = before * after > 0
    inner = np.where(alike, (w1 + w2) * before * after / np.where(alike, w1 * after + w2 * before, 1), 0)
    ends = []
    for end, next_in in ((0, 1), (-1, -2)):
        slope = ((2 * h[end] + h[next_in]) * chord[end] - h[end] * chord[next_in]) / (h[end] + h[next_in])
        ends.append(np.clip(slope, np.minimum(0, 3 * chord[end]), np.maximum(0, 3 * chord[end])))
    return np.vstack([ends[0], inner, ends[1]])
