import pytest

from generator.reading.tables.cells import Row
from generator.reading.tables.headings import Heading, readings, stacked


def texts(*lines, **options):
    above, *rows = (Row(number, tuple(line.split(","))) for number, line in enumerate(lines, 1))
    return [each.text for each in stacked(rows, above, **options)]


@pytest.mark.parametrize(
    ("heading", "reading"),
    [
        ("Draft (m)", ("Draft", "m")),
        ("draught_m", ("draught", "m")),
        ("FWA in mm", ("FWA", "mm")),
        ("Volume*, m³", ("Volume", "m³")),
        ("Deadweight² (t) t", ("Deadweight", "t")),
        ("WPA sq m", ("WPA", "sq m")),
        ("tpc_t_cm", ("tpc", "t/cm")),
        ("Freeboard m S", ("Freeboard S", "m")),
    ],
)
def test_a_heading_parts_into_a_name_and_a_unit(heading, reading):
    assert reading in readings(heading)


def test_a_word_spans_blanks_but_not_into_the_next_heading():
    found = texts("", "Displ,,TPC", "SW,FW,", "t,t,t/cm")
    assert found == ["Displ SW t", "Displ FW t", "TPC t/cm"]


def test_a_word_above_may_span_only_headings_that_repeat():
    assert texts("FW,,SW,,", "Displ,TPC,Displ,TPC,KB", always_spans=False) == [
        *("FW Displ", "FW TPC", "SW Displ", "SW TPC", "KB")
    ]


def test_a_merged_word_spans_just_as_far_as_it_is_merged():
    above = Row(1, ("Winter", "Winter"), frozenset({1}))
    found = stacked([Row(2, ("Draught", "Freeboard", "FWA"))], above)
    assert [each.text for each in found] == ["Winter Draught", "Winter Freeboard", "FWA"]


def test_a_user_may_call_a_column_by_any_spelling_or_its_letter():
    heading = Heading(2, "Salt water", ("Displacement", "(t)"))
    names = ("@c", "salt_water displacement", "Displacement [t]", "Displacement", "@B", "Salt", "t")
    assert [heading.is_called(name) for name in names] == [True] * 4 + [False] * 3
