"""Makes the chart's coasts from Natural Earth. It is run by hand, after a boundary's end has moved:

npm install world-atlas@2.0.2
python -m generator.authoring.coast node_modules/world-atlas/land-10m.json > templates/site/coast.html
"""

import json
import sys
from collections.abc import Iterator
from itertools import accumulate, groupby, pairwise
from pathlib import Path
from typing import Any

import shapely
from shapely import LineString, Polygon

from generator.zones.annex import annex
from generator.zones.mercator import TURNS, Point, project, to_chart

_CREDIT = """{# Land from Natural Earth 4.1.0, 1:10 million (public domain), from the npm package world-atlas 2.0.2.
   Made by generator/authoring/coast.py; do not edit. #}"""
# In degrees of longitude: how far a coast may stray, and the side of the least island that is kept.
_CLOSE, _FAR, _POLAR = (0.006, 0.015), (0.03, 0.05), (0.25, 0.6)
# How far from a boundary, or from a boundary port, coasts are drawn closely.
_REACH = 1.2
_POLAR_BEYOND = (project((-60, 0))[1], project((72, 0))[1])


def land(topology: dict[str, Any]) -> Iterator[list[Point]]:
    """Each ring of the TopoJSON on Mercator's chart, unbroken at 180° and with its middle short of it."""
    (x_scale, y_scale), (x_from, y_from) = topology["transform"]["scale"], topology["transform"]["translate"]
    steps = (accumulate(arc, lambda at, by: (at[0] + by[0], at[1] + by[1])) for arc in topology["arcs"])
    arcs = [[(y * y_scale + y_from, x * x_scale + x_from) for x, y in arc] for arc in steps]
    polygons = (polygon for each in topology["objects"]["land"]["geometries"] for polygon in each["arcs"])
    for indices in (ring for polygon in polygons for ring in polygon):
        ring: list[Point] = []
        for latitude, longitude in (each for i in indices for each in (arcs[i] if i >= 0 else arcs[~i][::-1])):
            turns = round((ring[-1][0] - longitude) / 360) if ring else 0
            ring.append(project((max(latitude, -85), longitude + 360 * turns)))
        if abs(ring[0][0] - ring[-1][0]) > 180:
            # Antarctica goes round the pole.
            ring += [project((-85, ring[-1][0])), project((-85, ring[0][0])), ring[0]]
        turn = 360 * round((min(ring)[0] + max(ring)[0]) / 720)
        yield [(x - turn, y) for x, y in ring]


def _near_boundaries() -> shapely.Geometry:
    legs = [(leg.start, leg.end) for area in annex().areas for leg in area.legs if leg.miles]
    legs += [(port.at, port.at) for port in annex().ports]
    lines = [LineString([project((lat, lon + turn)) for lat, lon in leg]) for leg in legs for turn in TURNS]
    near = shapely.union_all([line.buffer(_REACH) for line in lines])
    shapely.prepare(near)
    return near


def _simplified(ring: list[Point], near: shapely.Geometry) -> list[Point]:
    south, north = _POLAR_BEYOND
    close = shapely.contains_xy(near, ring)
    grades = [
        _POLAR if not south < y < north else _CLOSE if each else _FAR for (_, y), each in zip(ring, close, strict=True)
    ]
    if len(ring) < 4 or Polygon(ring).area < min(grades)[1] ** 2:
        return []
    kept: list[Point] = []
    for (tolerance, _), run in groupby(zip(grades, ring, strict=True), lambda each: each[0]):
        points = [point for _, point in run]
        kept += [(x, y) for x, y in LineString(points).simplify(tolerance).coords] if points[1:] else points
    return kept


def _path(ring: list[Point]) -> str:
    points = [point for point, _ in groupby(map(to_chart, ring))]
    if len(points) < 4:
        return ""
    steps = " ".join(f"{x2 - x1} {y2 - y1}" for (x1, y1), (x2, y2) in pairwise(points[:-1]))
    return f"M{points[0][0]} {points[0][1]}l{steps}z".replace(" -", "-")


def coast(topology: dict[str, Any]) -> str:
    near = _near_boundaries()
    paths = filter(None, (_path(_simplified(ring, near)) for ring in land(topology)))
    return "\n".join([_CREDIT, '<path id="land" fill-rule="evenodd" d="', *paths, '"/>'])


if __name__ == "__main__":
    print(coast(json.loads(Path(sys.argv[1]).read_bytes())))
