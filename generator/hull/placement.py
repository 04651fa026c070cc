"""From a file's axes and units to the ship's, and from a half hull to a whole one."""

import math
from dataclasses import dataclass, replace

import numpy as np

from generator.hull.arrays import Floats, Triangles, X, Y, Z, area_vectors, bounds, lengths, with_mirror
from generator.hull.fault import HullFault
from generator.hull.settings import METRES_IN, Settings
from generator.hull.surface import Drawn, Findings
from generator.rounding import plain

_LENGTHS = (1.5, 600)
# Parts of the hull's height. A sonar dome reaches a fifth of it below the baseline.
_MOST_BELOW, _MOST_ABOVE = 0.3, 0.03


@dataclass(frozen=True)
class Frame:
    # Rows: the file's directions of forward, port and up.
    axes: Floats
    origin: Floats
    # Metres in a unit of the file's contents, and in a unit of the user's coordinates.
    metres: float
    typed_metres: float
    trim: float
    pivot: float

    @classmethod
    def of(cls, drawn: Drawn, settings: Settings) -> "Frame":
        units = settings.units or drawn.units
        if units is None:
            raise HullFault("does not state its unit; write `units`: m, cm, mm, ft or in", key="units")
        forward, up = _direction(settings.forward or drawn.forward), _direction(settings.up or "+z")
        if forward @ up:
            raise HullFault("cannot have `forward` and `up` on one axis; write both", key="up")
        if drawn.lofted and (forward[X] == 0 or up[Z] == 0):
            raise HullFault("has its stations along x and its heights along z; correct `forward` or `up`", key="up")
        axes = np.array([forward, np.cross(up, forward), up])
        metres, typed = METRES_IN[drawn.units or units] * settings.scale, METRES_IN[units] * settings.scale
        origin = typed * axes.sum(axis=1) * (0, settings.centreline, settings.baseline)
        middle = float(sum(bounds(drawn.triangles)) @ forward) * metres / 2
        return cls(axes, origin, metres, typed, math.radians(settings.trim), middle)

    def points(self, points: Floats) -> Floats:
        return self._trimmed((points.reshape(-1, 3) @ self.axes.T * self.metres - self.origin).reshape(points.shape))

    def typed(self, along: float, height: float | None = None) -> tuple[float, float]:
        """The ship's x and z of the user's coordinates on the file's fore-and-aft and upright axes."""
        x, _, z = self.typed_metres * self.axes.sum(axis=1) * (along, 0, height or 0) - self.origin
        x, _, z = self._trimmed(np.array([x, 0, 0 if height is None else z]))
        return float(x), float(z)

    def written(self, x: float, z: float) -> tuple[str, str]:
        """What to write as `along` and `height` for a point of the ship."""
        x, _, z = replace(self, trim=-self.trim)._trimmed(np.array([x, 0, z]))
        along = round((x + self.origin[X]) * self.axes[X].sum(), 3) / self.typed_metres
        return plain(along, 6).replace("−", "-"), self.baseline_for(round(z, 3))

    @property
    def down(self) -> str:
        """The name of the file's axis that points down."""
        return f"{'-' if self.axes[Z].sum() > 0 else '+'}{'xyz'[np.abs(self.axes[Z]).argmax()]}"

    def baseline_for(self, height: float) -> str:
        """What to write as `baseline` to put it at this height."""
        return plain(round((height + self.origin[Z]) * self.axes[Z].sum(), 4) / self.typed_metres, 6).replace("−", "-")

    def _trimmed(self, points: Floats) -> Floats:
        if not self.trim:
            return points
        x, z, cos, sin = points[..., X] - self.pivot, points[..., Z], math.cos(self.trim), math.sin(self.trim)
        return np.stack([self.pivot + x * cos - z * sin, points[..., Y], x * sin + z * cos], axis=-1)


def _direction(name: str) -> Floats:
    return np.array([float(f"{name[0]}1") if name[1] == axis else 0.0 for axis in "xyz"])


def check_attitude(triangles: Triangles, frame: Frame, *, lofted: bool) -> None:
    """Refuses a hull that is of no ship's size, lies across her axes, or does not stand on her baseline."""
    low, high = bounds(triangles)
    length, breadth, height = size = high - low
    measures = f"is {plain(length, 4)} m long, {plain(breadth, 4)} m wide and {plain(height, 4)} m high as it was read"
    if not _LENGTHS[0] <= size.max() <= _LENGTHS[1]:
        raise HullFault(f"{measures}; check `units`, and give a model its `scale`", key="units")
    if size.min() < 1e-3 * size.max():
        raise HullFault(f"{measures}, which is no hull; export the whole shell")
    if max(breadth / 1.5, height) > length and not lofted:
        raise HullFault(f"{measures}; write the file's axes as `forward` and `up`, such as `+y`", key="forward")
    if not -_MOST_BELOW * height <= low[Z] <= _MOST_ABOVE * height:
        raise HullFault(
            f"reaches from {plain(low[Z], 4)} m to {plain(high[Z], 4)} m above the baseline; check `up`, and if that "
            f"is right write the keel's coordinate as `baseline` (the lowest point is at {frame.baseline_for(low[Z])})",
            key="baseline",
        )


def whole(triangles: Triangles, settings: Settings, findings: Findings) -> Triangles:
    low, high = (each[Y] for each in bounds(triangles))
    width, middle = high - low, (low + high) / 2
    inboard, outboard = sorted((abs(low), abs(high)))
    one_side = low * high >= 0 or inboard < 0.01 * width
    areas = lengths(area_vectors(triangles))
    lopsided = abs(areas @ (triangles[..., Y].mean(axis=1) - middle)) > 0.01 * width * areas.sum()
    half = settings.half
    if half is None:
        half = one_side and ((lopsided and inboard < 0.01 * width) or _half_by_breadth(width, outboard, settings))
    if half and not one_side:
        raise HullFault("lies on both sides of its centreline; check `centreline`, or leave `half` out", key="half")
    if half:
        findings.notes.append("One side was given, and was mirrored.")
        seam = np.abs(triangles[..., Y]) < 1e-4 * width
        triangles = np.where(seam[..., None], triangles * (1, 0, 1), triangles)
        return with_mirror(triangles[~seam.all(axis=1)])
    if lopsided:
        findings.doubts.append(("up", "is not alike to port and starboard; check `up`, `half` and the body plan"))
    return triangles - (0, middle, 0)


def _half_by_breadth(width: float, outboard: float, settings: Settings) -> bool:
    """A box beside the centreline may be the ship, half of her, or one hull of two."""
    if settings.breadth is None:
        raise HullFault(
            "lies wholly to one side of the centreline; write `half: true` if it is to be mirrored, or `half: false`",
            key="half",
        )
    return abs(settings.breadth - 2 * outboard) < abs(settings.breadth - width)
