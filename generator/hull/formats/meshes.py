"""STL, binary or text, and Wavefront OBJ."""

import io
import re
from array import array

import numpy as np

from generator.hull.arrays import Triangles
from generator.hull.fault import MOST_TRIANGLES, HullFault, limit_triangles

_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
_HEADER = 84
_VERTEX = re.compile(rb"vertex[ \t]([^\r\n]*)")


def read_stl(data: bytes) -> Triangles:
    count = int.from_bytes(data[_HEADER - 4 : _HEADER], "little")
    spare = len(data) - _HEADER - count * _FACET.itemsize
    # A binary file may start with `solid` too.
    if spare and b"\0" not in data[:1000] and b"solid" in data[:200].lower():
        return _text_stl(data.lower())
    if not 0 <= spare < _FACET.itemsize:
        raise HullFault(f"is cut short or is not STL: its size is not that of {count:,} triangles; export it again")
    limit_triangles(count)
    with np.errstate(invalid="ignore"):
        return np.frombuffer(data, _FACET, count, _HEADER)["corners"].astype(np.float64)


def _text_stl(data: bytes) -> Triangles:
    limit_triangles(count := data.count(b"endfacet"))
    if b"endsolid" not in data[data.rfind(b"endfacet") :]:
        raise HullFault("is cut short: it does not end with `endsolid`; export it again")
    if data.count(b"vertex") > 3 * count + 10:
        raise HullFault("has a facet without exactly three corners; export it again")
    numbers = array("d")
    for found in _VERTEX.finditer(data, data.find(b"facet")):
        try:
            x, y, z = map(float, found[1].replace(b",", b".").split())
        except ValueError:
            raise _not_a_vertex(data.count(b"\n", 0, found.start()) + 1) from None
        numbers.extend((x, y, z))
    if len(numbers) != 9 * count:
        raise HullFault("has a facet without exactly three corners; export it again")
    return np.array(numbers).reshape(-1, 3, 3)


def read_obj(data: bytes) -> Triangles:
    numbers, corners = array("d"), array("q")
    text = re.sub(rb"\\\r?\n", b" ", data.removeprefix(b"\xef\xbb\xbf"))
    for line, written in enumerate(io.BytesIO(text if b"\n" in text else text.replace(b"\r", b"\n")), 1):
        kind, *words = written.partition(b"#")[0].split(maxsplit=10_000) or [b""]
        if kind == b"v":
            try:
                x, y, z = map(float, words[:3])
            except ValueError:
                raise _not_a_vertex(line) from None
            numbers.extend((x, y, z))
        elif kind == b"f":
            corners.extend(_face(words, len(numbers) // 3, line))
        elif kind == b"surf":
            raise HullFault("holds NURBS surfaces; export it as a polygon mesh", line=line)
        if len(corners) > 3 * MOST_TRIANGLES or len(numbers) > 9 * MOST_TRIANGLES:
            limit_triangles(MOST_TRIANGLES + 1)
    return np.array(numbers).reshape(-1, 3)[np.array(corners, dtype=np.intp)].reshape(-1, 3, 3)


def _face(words: list[bytes], vertices: int, line: int) -> list[int]:
    """A fan of triangles. Those of a concave face overlap, but with opposite signs."""
    try:
        numbers = [int(word.partition(b"/")[0]) for word in words]
    except ValueError:
        numbers = []
    if len(numbers) < 3 or not all(0 < abs(each) <= vertices for each in numbers):
        raise HullFault("has a face that does not name three vertices above it; export it again", line=line)
    first, *rest = (each - 1 if each > 0 else vertices + each for each in numbers)
    return [corner for index in range(len(rest) - 1) for corner in (first, rest[index], rest[index + 1])]


def _not_a_vertex(line: int) -> HullFault:
    return HullFault("has a vertex that is not three numbers; export it again", line=line)
