import pytest

from generator.rounding import fixed, round_half_up, round_up
from generator.sheet import Glossary, Key, Sheet, Status, Table
from generator.units import feet_and_inches

TABLE = Table.of([(10, 100), (20, 300)])


GLOSSARY = Glossary({name: (f"Meaning of {name}", "mm") for name in ("a", "b", "c", "f", "x", "D", "L")})


def inputs(sheet, **values):
    return [sheet.input(name, value, field=name) for name, value in values.items()]


def worked(source, **values):
    sheet = Sheet(GLOSSARY)
    sheet.step("Title", source, *inputs(sheet, **values), clause="Reg. 1", unit="" if "=" in source else "mm")
    return sheet.steps[0]


def length(value):
    return Sheet(GLOSSARY).input("L", value, field="L")


def holds(comparison, **values):
    sheet = Sheet(GLOSSARY)
    return sheet.holds(comparison, *inputs(sheet, **values))


@pytest.mark.parametrize(
    ("source", "text", "numbers", "value"),
    [
        ("(a - b) * c", "(a − b) × c", "(8 − 2) × (−4)", -24),
        ("a - (b - c)", "a − (b − c)", "8 − (2 − (−4))", 2),
        ("((a - b)) - c", "a − b − c", "8 − 2 − (−4)", 10),
        ("a / (b * c)", "a / (b × c)", "8 / (2 × (−4))", -1),
        ("c ** 2", "c²", "(−4)²", 16),
        ("-c ** 2", "−c²", "−(−4)²", -16),
        ("a ** (2 / 3)", "a^(2 / 3)", "8^(2 / 3)", 4),
        ("a - -b", "a − (−b)", "8 − (−2)", 10),
        ("x = max(a, b) + 0.5", "max(a, b) + 0.5", "max(8, 2) + 0.5", 8.5),
    ],
)
def test_one_expression_gives_all_three(source, text, numbers, value):
    step = worked(source, a=8, b=2, c=-4)
    assert (step.formula, step.substitution, step.value) == (text, numbers, pytest.approx(value))


def test_numbers_carry_the_digits_that_the_result_needs():
    assert worked("round(a)", a=334.4999996).substitution == "round(334.4999996)"
    assert worked("a + 1", a=334.4999996).substitution == "334.5 + 1"


@pytest.mark.parametrize("source", ["__import__('os')", "a.real", "a if a else 1", "a // 2", "'a'", "True"])
def test_only_arithmetic_is_allowed(source):
    with pytest.raises(ValueError, match="not allowed"):
        worked(source, a=1)


def test_a_step_needs_a_clause_its_symbols_and_a_finite_result():
    with pytest.raises(ValueError, match="cites a clause"):
        Sheet(GLOSSARY).step("Title", "1", clause=" ")
    with pytest.raises(KeyError):
        worked("a + b", a=1)
    with pytest.raises(ValueError, match="not a number"):
        Sheet(GLOSSARY).given("Title", float("nan"), clause="Reg. 1")


def test_a_condition_prints_the_way_round_that_is_true():
    assert holds("D > L / 15", D=4, L=90).text == "D ≤ L / 15 (4 ≤ 6)"
    assert holds("a < b", a=1.0000001, b=1.0000002).text == "a < b (1.0000001 < 1.0000002)"
    assert holds("f >= 0.07 * L", f=7, L=100)


def test_a_lookup_shows_its_rows_and_never_extrapolates():
    sheet = Sheet(GLOSSARY)
    assert sheet.lookup("Title", TABLE, length(12.5), clause="Reg. 1").value == 150
    assert "10 → 100 and 20 → 300" in sheet.steps[0].remark
    assert sheet.steps[0].formula == ""
    with pytest.raises(ValueError, match="outside"):
        sheet.lookup("Title", TABLE, length(20.001), clause="Reg. 1")
    assert sheet.lookup("Title", Table(TABLE.rows, holds_above=True), length(99), clause="Reg. 1").value == 300


@pytest.mark.parametrize(
    ("provided", "least", "most"),
    [(601, Status.PASS, Status.FAIL), (600, Status.PASS, Status.PASS), (599.9999, Status.FAIL, Status.PASS),
     (None, Status.NOT_DECLARED, Status.NOT_DECLARED)],
)  # fmt: skip
def test_limits(provided, least, most):
    assert Sheet(GLOSSARY).at_least("Sill", 600, provided, clause="Reg. 1", unit="mm").status is least
    assert Sheet(GLOSSARY).at_most("Gap", 600, provided, clause="Reg. 1", unit="mm").status is most


def test_rounding_is_half_up_and_blind_to_binary_dust():
    assert [round_half_up(x) for x in (0.5, 1.5, 2.5, 2.4999)] == [1, 2, 3, 2]
    assert fixed(1.005, 2) == "1.01"
    assert fixed(-0.001, 2) == "0.00"
    assert [round_up(x) for x in (0.07 * 100, 7.001)] == [7, 8]


@pytest.mark.parametrize(
    ("inches", "text"),
    [(61.625, "5 ft 1 5/8 in"), (60.75, "5 ft 0 3/4 in"), (0.5, "1/2 in"), (24, "2 ft 0 in"), (-13.3, "−1 ft 1.30 in")],
)
def test_feet_and_inches(inches, text):
    assert feet_and_inches(inches * 25.4) == text


def test_a_table_gives_a_value_without_a_sheet():
    assert [TABLE.at(x) for x in (10, 12.5, 20)] == [100, 150, 300]
    with pytest.raises(ValueError, match="outside"):
        TABLE.at(9.999)


def test_a_symbol_has_one_meaning():
    with pytest.raises(ValueError, match="S is declared twice"):
        Glossary({"S": ("Length of a poop", "m")}, {"S": ("Summer freeboard", "mm")})
    with pytest.raises(KeyError):
        worked("undeclared = 1")
    with pytest.raises(ValueError, match="has its unit in the glossary"):
        Sheet(GLOSSARY).given("Title", 1, symbol="a", unit="m", clause="Reg. 1")


def test_a_symbol_has_one_value_and_a_repeated_quantity_takes_an_index():
    sheet = Sheet(GLOSSARY)
    first = sheet.given("Title", 1, symbol="a", clause="Reg. 1")
    with pytest.raises(ValueError, match="a is on the sheet already"):
        sheet.step("Title", "a = a + 1", first, clause="Reg. 1")
    poop, forecastle = (sheet.part(of).given("Title", 2, symbol="x", clause="Reg. 1") for of in ("poop", "forecastle"))
    sheet.step_over("Title", "b = a + {}", [poop, forecastle], first, clause="Reg. 1")
    assert (sheet.steps[-1].formula, sheet.steps[-1].value) == ("a + x_1 + x_2", 5)
    key = Key.of(sheet.steps, ())
    assert ([each.name for each in key.symbols], key.indexes) == (["a", "x"], (("1", "poop"), ("2", "forecastle")))
    with pytest.raises(ValueError, match="two symbols are passed as x"):
        sheet.holds("x > 1", poop, forecastle)


def test_an_input_may_be_asked_for_again_but_not_changed():
    sheet = Sheet(GLOSSARY)
    assert inputs(sheet, a=1) == inputs(sheet, a=1)
    with pytest.raises(ValueError, match="already"):
        inputs(sheet, a=2)
