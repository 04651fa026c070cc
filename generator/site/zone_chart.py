"""Annex II for zones.html: the shapes of its chart, and the data of its scripts."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass

from generator.zones.annex import SEASONS, SMALL_SHIP_M, Area, Position, annex
from generator.zones.lookup import NEAR_A_LINE
from generator.zones.mercator import TURNS, project, to_chart

# In degrees of longitude. A narrower area is named only when the chart is enlarged.
_NARROW = 19
# A boundary that may be further out than this many miles is drawn broken.
_FIRM_MILES = 2


@dataclass(frozen=True)
class Shape:
    """An area, drawn three times over so that the chart can be moved round the globe."""

    area: Area
    outline: str
    firm: str
    rough: str
    labels: list[tuple[int, int]]
    narrow: bool


def zone_chart() -> dict[str, object]:
    areas = annex().areas
    return {
        "areas": sorted(areas, key=lambda area: area.clause),
        # The first area wins, so it is painted last.
        "shapes": [_shape(area) for area in reversed(areas)],
        "ports": [(port, _points([port.at])) for port in annex().ports],
        "parallels": [(each, to_chart(project((each, 0)))[1]) for each in range(-40, 61, 20)],
        "seasons": SEASONS,
        "data": _data(),
    }


def _shape(area: Area) -> Shape:
    longitudes = [longitude for _, longitude in area.ring]
    return Shape(
        area,
        _path([area.ring or [(90, -181), (90, 181), (-90, 181), (-90, -181)]]),
        _path((leg.start, leg.end) for leg in area.legs if 0 < leg.miles <= _FIRM_MILES),
        _path((leg.start, leg.end) for leg in area.legs if leg.miles > _FIRM_MILES),
        _points(area.labels),
        bool(longitudes) and max(longitudes) - min(longitudes) < _NARROW,
    )


def _points(positions: Sequence[Position], turns: Sequence[int] = TURNS) -> list[tuple[int, int]]:
    return [to_chart(project((latitude, longitude + turn))) for turn in turns for latitude, longitude in positions]


def _path(lines: Iterable[Sequence[Position]]) -> str:
    return "".join("M" + " ".join(f"{x} {y}" for x, y in _points(line, [turn])) for line in lines for turn in TURNS)


def _data() -> dict[str, object]:
    """As lookup.js reads it. Each area has its year for a small ship, and for others."""

    def year(area: Area, small: bool) -> dict[str, object]:
        return {"line": area.line_in_season(small), "periods": area.periods(small), "text": area.season_text(small)}

    return {
        "seasons": list(SEASONS.items()),
        "smallShip": SMALL_SHIP_M,
        "nearALine": NEAR_A_LINE,
        "areas": [
            {
                "key": area.key,
                "name": area.name,
                "clause": area.clause,
                "small": year(area, small=True),
                "large": year(area, small=False),
                "legs": [(leg.end, leg.miles, leg.note) for leg in area.legs],
            }
            for area in annex().areas
        ],
        "ports": [asdict(port) | {"note": port.note} for port in annex().ports],
        "remarks": [asdict(remark) for remark in annex().remarks],
    }
