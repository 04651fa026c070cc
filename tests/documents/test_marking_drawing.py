"""The marking drawing, the figures and the template of the example vessels, read back."""

import io
import re
from dataclasses import replace

import ezdxf
import numpy
import pypdfium2
import pytest
import shapely

from generator.documents.full_size import tile_sheets, tiles_html
from generator.documents.marking_drawing import marking_files, marking_html, placing_note
from generator.drawing.drawing_sheet import PAPERS
from generator.faults import VesselError
from generator.presentation.mark import mark_figure
from generator.presentation.profile import profile_figure
from generator.register.dossier import Dossier
from generator.register.settings import Settings
from generator.rules.shared.assignment import Block, Profile
from generator.vessel.authority import Authority
from generator.vessel_file import load_vessel
from tests.drawing.measure import Measured
from tests.pdfs import read_pdf, render_pdf
from tests.support import FLEET, vessel

SETTINGS = Settings(authority=Authority(name="Example Register of Shipping", initials="EX"))


def dossier_of(case, settings=SETTINGS, **changes):
    dossier = Dossier.of(vessel(case, **changes), case, settings)
    return dossier, dossier.records[0]


def ink(pdf, page, per_mm=8):
    """True where the page is dark, by row and column."""
    with pypdfium2.PdfDocument(pdf) as document:
        return numpy.array(document[page].render(scale=per_mm * 25.4 / 72, grayscale=True).to_pil()) < 160


@pytest.mark.parametrize("path", FLEET, ids=lambda path: path.stem)
def test_every_example_is_drawn_clear_and_its_dxf_has_the_same_shapes(path):
    dossier = Dossier.of(load_vessel(path), path.stem, SETTINGS)
    for record in dossier.records:
        files = marking_files(dossier, record)
        for side in ("starboard", "port"):
            drawing = Measured(files[f"{record.slug}-{side}.svg"])
            assert drawing.overlaps() == []
            assert Measured(mark_figure(record, side)).overlaps() == []
            model = ezdxf.read(io.StringIO(files[f"{record.slug}-{side}.dxf"].decode())).modelspace()
            outlines = [shapely.LinearRing(list(each.vertices())) for each in model.query("LWPOLYLINE")]
            outlines += [
                shapely.Point(c.dxf.center.vec2).buffer(c.dxf.radius, 64).exterior for c in model.query("CIRCLE")
            ]
            edges = shapely.MultiLineString(list(shapely.get_parts([shape.hull.boundary for shape in drawing.shapes])))
            assert shapely.MultiLineString(outlines).hausdorff_distance(edges) < 0.01
        if record.assignment.profile:
            assert Measured(profile_figure(record)).overlaps() == []


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_the_pdf_has_a_sheet_for_each_side_true_to_its_scale(paper):
    settings = SETTINGS.model_copy(update={"paper": paper})
    dossier, record = dossier_of("manual-tug", settings, name="Tug <b>&amp;</b>")
    data = render_pdf(marking_html(dossier, record), settings)
    pdf = read_pdf(data)
    assert list(pdf.sizes_mm) == [pytest.approx(PAPERS[paper], abs=0.6)] * 2
    assert list(pdf.bookmarks) == ["Starboard side", "Port side"]
    for words in ("Tug <b>&amp;</b>", f"1:10 on {paper}", "Example Register of Shipping", "level with the top"):
        assert words in " ".join(pdf.text.split())
    # The 450 mm bar, 45 mm on paper, is where the SVG has it.
    bar = Measured(marking_files(dossier, record)["icll-1966-starboard.svg"]).find("bar")[0].sheet
    row = ink(data, 0)[round(-bar.centroid.y * 0.8)]
    left = round(bar.bounds[0] * 0.8)
    assert row[left + 1 : left + 45 * 8 - 1].sum() >= 45 * 8 - 5
    assert not row[left - 2] and not row[left + 45 * 8 + 2]


def test_only_the_svg_file_pins_the_length_of_its_text():
    dossier, record = dossier_of("manual-tug")
    assert b"textLength" in marking_files(dossier, record)["icll-1966-port.svg"]
    assert "textLength" not in marking_html(dossier, record) + str(mark_figure(record))


def test_a_moved_deck_line_is_stated():
    dossier, record = dossier_of("manual-tug", load_line={"deck_line": {"above_deck": "-120 mm"}})
    texts = Measured(marking_files(dossier, record)["icll-1966-port.svg"]).texts
    assert "120 mm below the top of the deck at side" in " ".join(texts)


@pytest.mark.parametrize(
    ("material", "datum"), [("steel", "top of the keel."), ("wood", "lower edge of the keel rabbet.")]
)
def test_the_deck_line_is_placed_from_the_datum_of_the_hulls_material(material, datum):
    _, record = dossier_of("fjord-ferry", hull={"material": material})
    assert placing_note(record).endswith(f"2906 mm above the {datum}")


def test_initials_with_no_block_letter_are_a_located_fault():
    dossier, record = dossier_of("manual-tug")
    record = replace(record, authority=Authority.model_construct(name="Example", initials="Я"))
    with pytest.raises(VesselError, match=r":\d+: .*authority\.initials: there is no block letter for 'Я'"):
        marking_files(replace(dossier, records=(record,)), record)


def test_the_profile_shows_superstructures_and_both_sheers():
    _, record = dossier_of("manual-tug")
    blocks = (Block("Forecastle", 80, 100, 2.3), Block("Deckhouse", 85, 95, 2, base=2.3, counts=False))
    profile = Profile(((0, 500), (50, 0), (100, -250)), ((0, 1000), (50, 0), (100, 2000)), blocks)
    record = replace(record, assignment=replace(record.assignment, length_m=100, profile=profile))
    figure = Measured(profile_figure(record))
    hull, (forecastle,) = figure.lines("hull")[0].bounds, figure.lines("superstructure")
    assert [(x - hull[0]) / (hull[2] - hull[0]) for x in forecastle.bounds[::2]] == pytest.approx([0.8, 1])
    actual, standard = ([y for _, y in figure.lines(role)[0].coords] for role in ("sheer", "standard-sheer"))
    assert [(y - actual[1]) / (standard[2] - standard[1]) for y in actual] == pytest.approx([0.25, 0, -0.125], abs=1e-3)
    assert {"Deckhouse: 10.000 m long, 2.000 m high; not counted", "−250", "2000"} <= set(figure.texts)
    assert figure.overlaps() == []
    assert profile_figure(replace(record, assignment=replace(record.assignment, profile=None))) == ""


@pytest.mark.parametrize(("case", "paper"), [("manual-tanker", "A4"), ("manual-tug", "A3"), ("river-bulker", "Letter")])
def test_tiles_cover_the_marks_overlap_and_are_never_blank(case, paper):
    dossier, record = dossier_of(case)
    chart, *tiles = (Measured(svg) for _, svg in tile_sheets(dossier, record, "port", paper))
    whole = Measured(marking_files(dossier, record)[f"{record.slug}-port.svg"])
    marks = shapely.union_all([shape.hull for shape in whole.shapes])
    cells = [shapely.Polygon(tile.lines("join")[0]) for tile in tiles]
    assert (marks - shapely.union_all(cells)).area == 0
    assert shapely.union_all(cells).area == sum(cell.area for cell in cells)
    for tile, cell in zip(tiles, cells, strict=True):
        assert tile.scale == 1
        shown = shapely.union_all([shape.sheet for shape in tile.shapes])
        assert (shown & cell).area > 0
        assert ((shown ^ marks) & cell.buffer(8, join_style="mitre")).area < 0.01
        crosses = shapely.union_all(tile.lines("registration"))
        assert all(crosses.intersects(shapely.Point(corner)) for corner in cell.exterior.coords)
        assert tile.window.buffer(-10).covers(crosses)
        assert tile.shapes[0].view in chart.texts
        left, _, _, top = cell.bounds
        assert f"cross: {abs(left):g} mm {'left' if left < 0 else 'right'} of" in " ".join(tile.texts)
        assert f"{abs(top):g} mm {'below' if top < 0 else 'above'} the centre of the mark" in tile.texts
        assert not [
            each for each in tile.overlaps() if each.count("text") == 2 or re.match("text.*off the sheet", each)
        ]


def test_the_templates_ruler_prints_at_full_size():
    dossier, record = dossier_of("manual-tug")
    html = tiles_html(dossier, record, "starboard", "A3")
    data = render_pdf(html, SETTINGS)
    pdf = read_pdf(data)
    assert list(pdf.sizes_mm) == [pytest.approx((420, 297), abs=0.6)] * html.count("<svg")
    assert pdf.bookmarks[0] == "Tile map"
    tile = Measured(re.findall("<svg.*?</svg>", html)[1])
    # Across the tall ticks, one every 10 mm.
    row = ink(data, 1)[round((tile.window.bounds[3] - tile.lines("ruler")[0].bounds[1] - 3) * 8)]
    ticks = numpy.flatnonzero(row[1:] & ~row[:-1])[-16:] / 8
    assert ticks - ticks[0] == pytest.approx(range(0, 151, 10), abs=0.2)
