"""Hulls whose integrals are known exactly, and the files that programs would write of them."""

from itertools import pairwise

import numpy as np


def quad(a, b, c, d):
    return [[a, b, c], [a, c, d]]


def loft(rings, *, ends=True):
    """Rings of (x, y, z) from aft. Each runs from the keel up the +y side and down the other."""
    triangles = []
    for aft, fore in pairwise(rings):
        for n in range(len(aft)):
            triangles += quad(aft[n - 1], aft[n], fore[n], fore[n - 1])
    for ring in (rings[0][::-1], rings[-1]) if ends else ():
        triangles += [[ring[0], a, b] for a, b in pairwise(ring[1:])]
    return np.array(triangles, dtype=float)


def rectangle(x, port, starboard, keel, deck):
    return [(x, port, keel), (x, starboard, keel), (x, starboard, deck), (x, port, deck)]


def box(length=60, breadth=12, depth=5, at=(0, 0, 0), bays=1):
    stations = np.linspace(0, length, bays + 1)
    return loft([rectangle(x, -breadth / 2, breadth / 2, 0, depth) for x in stations]) + at


def catamaran():
    """Two boxes of 60 × 3 × 5 m, 12 m over both."""
    return np.concatenate([box(breadth=3, at=(0, side, 0)) for side in (-4.5, 4.5)])


def wigley_offset(x, z):
    """100 × 10 m, with its curve 6.25 m deep and upright sides above."""
    return 5 * (1 - (x / 50 - 1) ** 2) * (1 - (1 - np.minimum(z, 6.25) / 6.25) ** 2)


def wigley(stations=40, waterlines=20):
    """Open at its top, at 10 m. Linear in each panel, it lacks 1 / n² of each parabola's area in length."""
    x, z = np.meshgrid(np.linspace(0, 100, stations + 1), [*np.linspace(0, 6.25, waterlines + 1), 10], indexing="ij")
    p = np.stack([x, wigley_offset(x, z), z], axis=-1)
    side = np.array(quad(p[:-1, :-1], p[:-1, 1:], p[1:, 1:], p[1:, :-1])).transpose(2, 3, 0, 1, 4).reshape(-1, 3, 3)
    return np.concatenate([side, side[:, ::-1] * (1, -1, 1)])


def facing(triangles, axis, way):
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    return normals[:, axis] * way > 0.99 * np.linalg.norm(normals, axis=1)


def stl(triangles):
    facets = np.zeros(len(triangles), dtype=[("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
    facets["corners"] = triangles
    return b"solid, but binary".ljust(80) + len(triangles).to_bytes(4, "little") + facets.tobytes()


def text_stl(triangles):
    loops = ("".join(f"  vertex {x:e} {y:e} {z:e}\n" for x, y, z in each) for each in triangles)
    facets = "".join(f"facet normal 0 0 0\n outer loop\n{each} endloop\nendfacet\n" for each in loops)
    return f"solid hull\n{facets}endsolid hull\n".encode()


def obj(triangles):
    vertices = "".join(f"v {x} {y} {z}\n" for x, y, z in triangles.reshape(-1, 3))
    faces = "".join(f"f {n + 1}//1 {n + 2}//1 {n + 3}//1\n" for n in range(0, 3 * len(triangles), 3))
    return f"# hull\no hull\n{vertices}vn 0 0 1\n{faces}".encode()


def csv(rows, parting=","):
    return "".join(parting.join(map(str, row)) + "\n" for row in rows).encode()


def wigley_grid():
    heights = [*np.linspace(0, 6.25, 11), 8, 10]
    return [["", *heights], *([x, *(round(wigley_offset(x, z), 6) for z in heights)] for x in range(0, 101, 5))]


def ghs(shapes, components):
    """`shapes` holds sections as (x, points) by name, and a component is (shape, side, effectiveness, shift)."""
    lines = ["A hull", "P:M", "\\ a remark"]
    for name, sections in shapes.items():
        lines += ["*", name, len(sections)]
        for x, points in sections:
            lines += [f"{x},{len(points)}", *(",".join(map(str, point)) for point in points)]
        lines.append("0,0,0")
    for n, (shape, side, effectiveness, shift) in enumerate(components):
        lines += ["**", f"C{n}", side, effectiveness, shift, shape]
    lines += [
        "***",
        "HULL",
        "SEA WATER",
        1,
        1.025,
        "0,0,0",
        len(components),
        *(f"C{n}" for n in range(len(components))),
    ]
    lines += ["***", "TANK", "FUEL", 4, 0.85, "0,0,0", 1, "C0", "****"]
    return "\r\n".join(map(str, lines)).encode()


def _box_faces(length, breadth, depth):
    triangles = box(length, breadth, depth)
    return [[*one, other[2]] for one, other in zip(triangles[::2], triangles[1::2], strict=True)]


def iges_box(length=60, breadth=12, depth=5):
    """Six flat B-spline surfaces, in metres."""
    head = "1H,,1H;,3Hbox,3Hbox,1Hx,1Hx,32,38,6,308,15,3Hbox,1.,6,1HM,1,1.,"
    parts = {"S": ["A box"], "G": [head, "15H20260101.000000,1.E-6,100.,1Hx,1Hx,11,0;"], "D": [], "P": []}
    for n, (a, b, c, d) in enumerate(_box_faces(length, breadth, depth)):
        lines = ["128,1,1,1,1,0,0,1,0,0,0.,0.,1.,1.,0.,0.,1.,1.,1.,1.,1.,1.,"]
        lines += [*(f"{x},{y},{z}," for x, y, z in (a, b, d, c)), "0.,1.,0.,1.;"]
        first, second = (128, len(parts["P"]) + 1, 0, 0, 0, 0, 0, 0, "00000000"), (128, 0, 0, len(lines), 0)
        parts["D"] += ["".join(f"{each:>8}" for each in fields) for fields in (first, second)]
        parts["P"] += [f"{line:<64}{2 * n + 1:>8}" for line in lines]
    parts["T"] = ["".join(f"{key}{len(lines):>7}" for key, lines in parts.items())]
    return "".join(f"{x:<72}{key}{n:>7}\n" for key, lines in parts.items() for n, x in enumerate(lines, 1)).encode()


def step_box(length=60, breadth=12, depth=5):
    """A faceted solid, in millimetres."""
    entities = []

    def add(text):
        entities.append(f"#{len(entities) + 1}={text};")
        return f"#{len(entities)}"

    def triple(kind, values):
        return add(f"{kind}('',({','.join(f'{each:.1f}' for each in values)}))")

    faces = []
    for corners in _box_faces(1000 * length, 1000 * breadth, 1000 * depth):
        points, (a, b, c, _) = [triple("CARTESIAN_POINT", each) for each in corners], corners
        axes = ",".join(triple("DIRECTION", np.sign(each)) for each in (np.cross(b - a, c - a), b - a))
        plane = add("PLANE(''," + add(f"AXIS2_PLACEMENT_3D('',{points[0]},{axes})") + ")")
        bound = add("FACE_OUTER_BOUND(''," + add(f"POLY_LOOP('',({','.join(points)}))") + ",.T.)")
        faces.append(add(f"FACE_SURFACE('',({bound}),{plane},.T.)"))
    solid = add("FACETED_BREP(''," + add(f"CLOSED_SHELL('',({','.join(faces)}))") + ")")
    unit = add("(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))")
    space = add(
        f"(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNIT_ASSIGNED_CONTEXT(({unit})) REPRESENTATION_CONTEXT('',''))"
    )
    shape, use = add(f"FACETED_BREP_SHAPE_REPRESENTATION('',({solid}),{space})"), add("APPLICATION_CONTEXT('')")
    product = add("PRODUCT('box','box','',(" + add(f"PRODUCT_CONTEXT('',{use},'mechanical')") + "))")
    version = add(f"PRODUCT_DEFINITION_FORMATION('','',{product})")
    defined = add(f"PRODUCT_DEFINITION('','',{version}," + add(f"PRODUCT_DEFINITION_CONTEXT('',{use},'design')") + ")")
    add("SHAPE_DEFINITION_REPRESENTATION(" + add(f"PRODUCT_DEFINITION_SHAPE('','',{defined})") + f",{shape})")
    head = "FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));"
    body = "\n".join(entities)
    return f"ISO-10303-21;\nHEADER;\n{head}\nENDSEC;\nDATA;\n{body}\nENDSEC;\nEND-ISO-10303-21;\n".encode()
