"""Fetches the hull file that a vessel file names. It is parsed only when a figure is wanted of it."""

from generator.faults import VesselError
from generator.reading.convert import fill
from generator.reading.files import read_bytes
from generator.reading.spelling import Unreadable
from generator.reading.state import FAILED, Reading
from generator.reading.tree import Node
from generator.vessel.geometry import Geometry, HullFile


def read_geometry(node: Node, path: str, reading: Reading) -> object:
    """A missing file is no fault here, since figures on record must stand without it."""
    geometry = fill(Geometry, node, path, reading)
    return geometry.with_content(_content(geometry.file, reading)) if isinstance(geometry, Geometry) else FAILED


def _content(name: str, reading: Reading) -> HullFile:
    import hashlib

    from generator.hull.fault import MOST_BYTES

    try:
        data = read_bytes(reading.refer_to(name), name, MOST_BYTES)
    except Unreadable as error:
        return HullFile(problem=str(error))
    except VesselError as error:
        return HullFile(problem=f"`{name}` {error.faults[0].message}")
    return HullFile(data, hashlib.sha256(data).hexdigest())
