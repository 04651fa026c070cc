"""A hull file's bytes to triangles in its own axes and units, by the ending of its name."""

import codecs
import gzip
import io
import zlib

import numpy as np

from generator.hull.fault import MOST_UNZIPPED, HullFault, limit_triangles
from generator.hull.formats import cad, ghs, meshes, offsets
from generator.hull.settings import Settings
from generator.hull.surface import Drawn, Findings


def read(name: str, data: bytes, settings: Settings, findings: Findings) -> Drawn:
    ending = name.lower().removesuffix(".gz").rpartition(".")[2]
    data = _unzipped(data) if data.startswith(b"\x1f\x8b") else data
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        data = data.decode("utf-16", "replace").encode()
    if not data or data.isspace():
        raise HullFault("is empty; export it again")
    if data.startswith(b"version https://git-lfs"):
        raise HullFault("is only a Git LFS pointer; run `git lfs pull`")
    match ending:
        case "stl":
            drawn = Drawn(meshes.read_stl(data))
        case "obj":
            drawn = Drawn(meshes.read_obj(data))
        case "gf" | "gf1":
            drawn = ghs.read(data, settings, findings)
        case "csv" | "tsv" | "txt" | "xlsx" | "xlsm" | "xls" | "ods":
            drawn = offsets.read(data, settings, findings)
        case "igs" | "iges" | "stp" | "step":
            drawn = cad.read(data, "iges" if ending.startswith("i") else "step")
        case _:
            raise HullFault("is of no kind that is read here; export .stl, .obj, .gf, .igs or .stp, or .csv offsets")
    limit_triangles(len(drawn.triangles))
    if not len(drawn.triangles):
        raise HullFault("holds no surface; export the shell")
    if not (np.abs(drawn.triangles) < 1e9).all():
        raise HullFault("has a coordinate that is not a number, or is absurdly large; export it again")
    return drawn


def _unzipped(data: bytes) -> bytes:
    too_large = HullFault(f"unpacks to more than the limit of {MOST_UNZIPPED >> 20} MiB; export a coarser mesh")
    try:
        with gzip.open(io.BytesIO(data)) as stream:
            # Seeking keeps nothing, so a file that is too large costs no memory.
            if stream.seek(MOST_UNZIPPED + 1) > MOST_UNZIPPED:
                raise too_large
        return gzip.decompress(data)
    except (OSError, EOFError, zlib.error):
        raise HullFault("is a damaged gzip file; compress it again") from None
