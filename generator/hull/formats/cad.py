"""IGES and STEP, meshed by OpenCASCADE through the optional package cascadio.

It runs in a process of its own, since a damaged file can crash it, or keep it busy for ever.
"""

import json
import subprocess
import sys
from collections.abc import Iterator
from importlib.util import find_spec
from typing import Any, Literal

import numpy as np

from generator.hull.arrays import Floats, Triangles, bounds
from generator.hull.fault import HullFault
from generator.hull.surface import Drawn

MOST_SECONDS = 120
# The mesh stands off the surface by no more than this part of the hull's length: 5 mm in 100 m.
_DEFLECTION = 5e-5
# What cascadio gives its coordinates in, whatever the file's unit.
_METRES_IN = {"iges": 0.001, "step": 1.0}
_MESHER = """
import os, sys
result = os.fdopen(os.dup(1), "wb")
os.dup2(2, 1)
if sys.platform == "linux":
    import resource
    resource.setrlimit(resource.RLIMIT_DATA, (4 << 30, 4 << 30))
import cascadio
kind, linear, angular = sys.argv[1], float(sys.argv[2]), float(sys.argv[3])
result.write(cascadio.load(sys.stdin.buffer.read(), kind, linear, angular, use_parallel=False))
result.close()
"""
_INDEX_TYPES = {5121: "<u1", 5123: "<u2", 5125: "<u4"}


def read(data: bytes, kind: Literal["iges", "step"]) -> Drawn:
    if find_spec("cascadio") is None:
        raise HullFault("needs the CAD reader; run `pip install cascadio`, or export it as STL")
    low, high = bounds(_meshed(data, kind, 1000, 1))
    return Drawn(_meshed(data, kind, _DEFLECTION * 1000 * float((high - low).max()), 0.3), units="m")


def _meshed(data: bytes, kind: str, millimetres: float, radians: float) -> Triangles:
    command = [sys.executable, "-P", "-c", _MESHER, kind, str(millimetres), str(radians)]
    try:
        done = subprocess.run(command, input=data, capture_output=True, timeout=MOST_SECONDS, check=False)
    except subprocess.TimeoutExpired:
        raise HullFault(f"was not meshed in {MOST_SECONDS} s; export the shell alone, or as STL") from None
    parts = list(_scene(done.stdout)) if done.stdout and not done.returncode else []
    if not parts:
        raise HullFault(f"holds no {kind.upper()} surface that could be meshed; export it again, or as STL")
    return np.concatenate(parts) * _METRES_IN[kind]


def _scene(glb: bytes) -> Iterator[Triangles]:
    """The triangles of a binary glTF file, as OpenCASCADE writes one."""
    end = 20 + int.from_bytes(glb[12:16], "little")
    gltf, binary = json.loads(glb[20:end]), glb[end + 8 :]

    def values(index: int, kind: str, width: int) -> Any:
        accessor = gltf["accessors"][index]
        offset = gltf["bufferViews"][accessor["bufferView"]].get("byteOffset", 0) + accessor.get("byteOffset", 0)
        return np.frombuffer(binary, kind or _INDEX_TYPES[accessor["componentType"]], width * accessor["count"], offset)

    def under(index: int) -> Iterator[Triangles]:
        node = gltf["nodes"][index]
        parts = [part for child in node.get("children", ()) for part in under(child)]
        for each in gltf["meshes"][node["mesh"]]["primitives"] if "mesh" in node else ():
            if each.get("mode", 4) == 4:
                points = values(each["attributes"]["POSITION"], "<f4", 3).reshape(-1, 3).astype(np.float64)
                parts.append(points[values(each["indices"], "", 1)].reshape(-1, 3, 3))
        return (_moved(part, node) for part in parts)

    for scene in gltf.get("scenes", ()):
        for root in scene.get("nodes", ()):
            yield from under(root)


def _moved(points: Floats, node: dict[str, Any]) -> Floats:
    *axis, w = node.get("rotation", (0, 0, 0, 1))
    points = points * node.get("scale", 1)
    points = points + 2 * np.cross(axis, np.cross(axis, points) + w * points) + node.get("translation", 0)
    matrix = np.reshape(node.get("matrix", np.eye(4)), (4, 4))
    moved: Floats = points @ matrix[:3, :3] + matrix[3, :3]
    return moved
