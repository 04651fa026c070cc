"""The speed of a hydrostatic table, against trimesh and against size: `python -m tests.benchmark.hull`.

Times are the least CPU time of several runs, taken in turn, so that a busy machine harms each alike.
"""

import os
import sys
import time

import numpy as np
import trimesh

from generator.hull.load import read_shape
from generator.hull.settings import Settings
from tests.hulls import stl, wigley

DRAUGHTS = list(np.linspace(0.1, 6.2, 50))
RUNS = 5


def timed(work):
    start = time.process_time()
    result = work()
    return time.process_time() - start, result


def by_trimesh(mesh):
    """No cap is made: it would cost more, and neither figure needs it."""
    down = np.array([0, 0, -1.0])
    cuts = (trimesh.intersections.slice_faces_plane(mesh.vertices, mesh.faces, down, -each * down) for each in DRAUGHTS)
    parts = (trimesh.Trimesh(vertices, faces, process=False) for vertices, faces, _ in cuts)
    return [(part.volume, -part.triangles_cross[:, 2].sum() / 2) for part in parts]


def main():
    files = [stl(wigley(*mesh)) for mesh in ((250, 99), (790, 315))]
    (small_read, small), (large_read, large) = (timed(lambda f=f: read_shape("a.stl", f, Settings("m"))) for f in files)
    mesh = trimesh.Trimesh(**trimesh.triangles.to_kwargs(small.triangles))
    works = (lambda: small.immersions(DRAUGHTS), lambda: large.immersions(DRAUGHTS), lambda: by_trimesh(mesh))
    runs = [[timed(work) for work in works] for _ in range(RUNS)]
    ours, tenfold, theirs = (min(run[n][0] for run in runs) for n in range(3))
    np.testing.assert_allclose([(at.volume, at.waterplane) for at in runs[0][0][1]], runs[0][2][1], rtol=1e-5)
    few, many = (f"{len(each.triangles):,} triangles" for each in (small, large))
    rows = [
        (f"50 draughts, {few}", ours, "", True),
        (
            f"The same by trimesh {trimesh.__version__}",
            theirs,
            f"{theirs / ours:.0f} times; 20 or more",
            theirs >= 20 * ours,
        ),
        (f"50 draughts, {many}", tenfold, f"{tenfold / ours:.1f} times; 12 or less", tenfold <= 12 * ours),
        (f"Reading and checking, {few}", small_read, "", True),
        (f"Reading and checking, {many}", large_read, "", True),
    ]
    print("| Task | CPU time | Ratio; target |\n|---|---|---|")
    for task, seconds, ratio, met in rows:
        print(f"| {task} | {seconds:.3f} s | {ratio}{'' if met else ' MISSED'} |")
    print(f"\n{os.cpu_count()} cores" + (f", load {os.getloadavg()[0]:.1f}" if hasattr(os, "getloadavg") else ""))
    return not all(row[3] for row in rows)


if __name__ == "__main__":
    sys.exit(main())
