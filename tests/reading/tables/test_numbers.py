import pytest

from generator.reading.quantity import Quantity
from generator.reading.spelling import Unreadable
from generator.reading.tables.cells import NO_RESULT, Numeric
from generator.reading.tables.numbers import EitherMark, NumberColumn, Numbers

TONNES, METRES = Quantity("t", "LT", 0.1, 1e6), Quantity("m", "ft", 0.05, 100)


def numbers(tonnes=(), metres=(), **options):
    return Numbers({"t": NumberColumn(TONNES, "t", tonnes), "m": NumberColumn(METRES, "m", metres)}, **options)


@pytest.mark.parametrize(
    ("given", "tonnes"),
    [
        ({"tonnes": ["820.5"], "metres": ["7,6"]}, 5550),
        ({"metres": ["7,6"]}, 5.55),
        ({"metres": ["7,600"]}, 5.55),
        ({"metres": ["7,6"], "mark": "."}, 5550),
        ({"guesses": {",": "."}}, 5550),
    ],
)
def test_the_column_settles_a_decimal_mark_then_the_user_then_the_table(given, tonnes):
    assert numbers(**given).read("t", "5,550") == tonnes


@pytest.mark.parametrize("given", [{}, {"metres": [Numeric("7.6")]}, {"metres": ["7,6", "7.7"], "guesses": {",": "."}}])
def test_what_nothing_settles_is_refused(given):
    with pytest.raises(EitherMark):
        numbers(**given).read("t", "5,550")


@pytest.mark.parametrize(
    ("cell", "metres", "said"),
    [
        (Numeric("1.861"), 1.861, False),
        (Numeric("1.861", "approx."), 1.861, False),
        (Numeric("10", "ft"), 3.048, True),
        (Numeric("1861", "m", 1000), 1.861, True),
    ],
)
def test_the_unit_of_a_format_outranks_the_headings_and_that_is_said(cell, metres, said):
    reader = numbers()
    assert (reader.read("m", cell), "m" in reader.units_taken) == (metres, said)


@pytest.mark.parametrize("cell", [NO_RESULT, "#DIV/0!", "Err:502", Numeric("60", "%")])
def test_no_number_comes_of(cell):
    with pytest.raises(Unreadable):
        numbers().read("m", cell)
