"""Ships whose deck is known from a formula, with what designers draw on it, as a mesh, as offsets and as GHS."""

from dataclasses import dataclass, replace

import numpy as np

from tests.hulls import csv, ghs, loft, stl
from tests.rules.from_hull.ships import worked

FT = 0.3048
FORMATS = ("stl", "csv", "gf")


@dataclass(frozen=True)
class Design:
    """Her stock is at x = 0 and her upright stem at x = `length`, so that is L. Sizes are in metres."""

    length: float = 80
    breadth: float = 14
    depth: float = 6
    # Parabolas from amidships.
    sheer_aft: float = 0
    sheer_fore: float = 0
    camber: float = 0
    # A camber that is as high in every section, however narrow; and its power: 1 is straight, 2 a parabola.
    crown: tuple = (0, 1)
    gunwale: float = 0
    # Height and width.
    bulwark: tuple = ()
    # How far it stands out, and how far its top is under the deck. It is 0.3 m high.
    strake: tuple = ()
    # Length and height; and the length over which the side sweeps up to it.
    forecastle: tuple = ()
    poop: tuple = ()
    sweep: float = 0.01
    # Length and height of one that stands at each end.
    ramps: tuple = ()
    # The width of the side deck, and the height of what lies inboard of it above the deck, over the middle half.
    inboard: tuple = ()
    pointed: bool = True
    aft_kind: str = "poop"

    def deck(self, x):
        share = 2 * x / self.length - 1
        return self.depth + (self.sheer_fore if share > 0 else self.sheer_aft) * share**2

    def half_breadth(self, x):
        entrance = max(0, (x / self.length - 0.75) * 4)
        return self.breadth / 2 * (1 - 0.99 * entrance**2 * self.pointed)

    def raised(self, x):
        """The height of what stands on the deck from side to side."""
        rises = [0]
        for part, from_end in ((self.forecastle, self.length - x), (self.poop, x)):
            if part:
                rises.append(part[1] * np.clip((part[0] + self.sweep - from_end) / self.sweep, 0, 1))
        if self.ramps and min(x, self.length - x) <= self.ramps[0] + 1e-9:
            rises.append(self.ramps[1])
        return max(rises)

    def stations(self):
        found = [-0.02 * self.length, *np.linspace(0, self.length, 41)]
        for part, gap, ends in (
            (self.forecastle, self.sweep, [1]),
            (self.poop, self.sweep, [0]),
            (self.ramps, 0.01, [0, 1]),
        ):
            for end in ends if part else ():
                found += [self.length - each if end else each for each in (part[0], part[0] + gap)]
        if self.inboard:
            found += [self.length / 4 - 0.01, self.length * 3 / 4 + 0.01]
        return sorted({round(each, 9) for each in found})

    def side(self, x):
        """Points (y, z) from the keel round to the centreline of the deck. Each station has as many."""
        half, deck = self.half_breadth(x), self.deck(x) + self.raised(x)

        def on_deck(y):
            crown = self.crown[0] * (1 - (y / half) ** self.crown[1])
            return y, deck + crown + self.camber * (half**2 - y**2) / (self.breadth / 2) ** 2

        points = [(0, 0), (0.8 * half, 0), (half, self.depth / 6)]
        if self.strake:
            out, top = half + self.strake[0], self.deck(x) - self.strake[1]
            points += [(half, top - 0.3), (out, top - 0.3), (out, top), (half, top)]
        edge = half
        if self.gunwale:
            radius = min(self.gunwale, half / 2)
            edge = half - radius
            crown = on_deck(edge)[1]
            arc = np.linspace(0, np.pi / 2, 7)[:-1]
            points += [(edge + radius * np.cos(turn), crown - radius + radius * np.sin(turn)) for turn in arc]
        elif self.bulwark:
            edge = max(half - self.bulwark[1], half / 100)
            points += [(half, deck + self.bulwark[0]), (edge, deck + self.bulwark[0])]
        if not self.inboard:
            return points + [on_deck(y) for y in np.linspace(edge, 0, 7)]
        coaming = max(half - self.inboard[0], edge / 2)
        top = on_deck(coaming)[1] + self.inboard[1] * (abs(x / self.length - 0.5) < 0.25 + 1e-9)
        return [*points, on_deck(edge), on_deck(coaming), (coaming * 0.9999, top), (0, top)]

    def file(self, kind, marks=None):
        """`marks` gives the height of the `DK` point at a station."""
        sides = [(x, self.side(x)) for x in self.stations()]
        if kind == "stl":
            return stl(
                loft([[(x, y, z) for y, z in [*side, *((-y, z) for y, z in side[-2:0:-1])]] for x, side in sides])
            )
        if kind == "csv":
            return csv([["x", "y", "z"], *(np.round([x, y, z], 4) for x, side in sides for y, z in side)])
        sections = []
        for x, side in sides:
            points = [tuple(np.round(np.divide(point, FT), 4)) for point in side]
            if marks:
                at = next((n for n, (_, z) in enumerate(side) if z >= marks(x) - 1e-9), len(side) - 1)
                points.insert(at, (points[at][0], round(marks(x) / FT, 4), 0, 0, "DK"))
            sections.append((round(-x / FT, 4), points))
        return ghs({"hull": sections}, [("hull", 0, 1, "0,0,0")])

    def superstructures(self):
        parts = (("forecastle", self.forecastle), (self.aft_kind, self.poop))
        typed = [
            {"kind": kind, "enclosed": True, "length": f"{part[0]:.3f} m", "height": f"{part[1]:.3f} m"}
            for kind, part in parts
            if part
        ]
        return [{**each, "intact_front": True} if each["kind"] == "raised_quarterdeck" else each for each in typed]

    def points(self, height, kind="stl"):
        way = -1 if kind == "gf" else 1
        return [{"along": way * float(x), "height": round(float(height(x)), 4)} for x in self.stations()]

    def bare(self):
        sizes = {
            key: getattr(self, key) for key in ("length", "breadth", "depth", "sheer_aft", "sheer_fore", "pointed")
        }
        return Design(**sizes)

    def sheer(self):
        ordinates = {"perpendicular": 1, "sixth": 4 / 9, "third": 1 / 9}
        halves = {"aft": self.sheer_aft, "forward": self.sheer_fore}
        return {end: {key: f"{1000 * y * k:.0f} mm" for key, k in ordinates.items()} for end, y in halves.items()}

    def worked(self, kind="stl", marks=None, geometry=None, hull=None, load_line=None, **changes):
        """With `deck_edge: top` and her superstructures typed, unless the arguments say otherwise."""
        own = {"file": f"hull.{kind}", "rudder_stock": 0, "deck_edge": None if marks else "top"}
        own["file_units"] = "ft" if kind == "gf" else None
        changes.setdefault("superstructures", self.superstructures() or None)
        load_line = {"rules": "icll-1966", **(load_line or {})}
        geometry, hull = {**own, **(geometry or {})}, {"depth": None, **(hull or {})}
        return worked(self.file(kind, marks), load_line, geometry, hull, **changes)

    def true(self, **changes):
        """With her depth and sheer typed from the formula, and a file that has nothing on its deck."""
        changes.setdefault("superstructures", self.superstructures() or None)
        hull = {"depth": f"{self.depth:.3f} m"}
        return self.bare().worked(
            geometry={"deck_edge": None, "bare_hull": True}, hull=hull, sheer=self.sheer(), **changes
        )

    def but(self, **changes):
        return replace(self, **changes)


def marks_of(assignment):
    """Her summer freeboard and draught, in millimetres."""
    return assignment.freeboards_mm["S"], assignment.moulded_draught_mm(assignment.principal_line)
