import re

import pytest

from generator.reading.quantity import Quantity
from generator.reading.spelling import Unreadable
from generator.vessel import fields

LONG_TON = 2240 * 0.45359237 / 1000


def kind(name):
    return getattr(fields, name).__metadata__[0]


@pytest.mark.parametrize(
    ("field", "spellings", "expected"),
    [
        ("Plate", ["12mm", "12 MM", "1.2 cm", "0.012 m", "0,012 m", "12 millimeters", "12 mm.", "+12 mm"], 12),
        ("Plate", ["12\u00a0mm", "１２ ｍｍ", "12 毫米", "1.2e1 mm", "12. mm", "12,0 mm", "12.000 mm"], 12),
        ("Plate", ["1/2 in", '1/2"', "½ in", ".5 in", "0,5 inch", "1⁄2″"], 12.7),
        ("Plate", ["5 1/2 in", "5-1/2 in", "5½ in", "5 ½''"], 5.5 * 25.4),
        ("Depth", ["24' 6\"", "24'-6\"", "24'6\"", "24 ft 6 in", "24ft6in", "24 ft. 6 in.", "24′ 6″"], 294 * 0.0254),
        ("Depth", ["24’ 6”", "24 feet, 6 inches", "24' 6", "24.5 ft", "24 1/2 ft", "24' 6''", "294 in"], 294 * 0.0254),
        ("Depth", ["23 ft 11.5 in", "23'-11 1/2\"", "23'-11-1/2\"", "23' 11½\"", "23 ft 11,5 in"], 287.5 * 0.0254),
        ("Depth", ["23 ft 1/2 in", "23'-0 1/2\""], 276.5 * 0.0254),
        ("SignedMillimetres", ["-0 ft 6 in", "-0'-6\"", "−6 in", "–6 in", "- 6 in", "-1/2 ft"], -152.4),
        ("SignedMillimetres", ["-1 ft 6 in", "-1 1/2 ft"], -457.2),
        ("Depth", ["3.700 m", "3,700 m", "3,7 m", "3700 mm", "3,700 mm", "3 700 mm", "3.7 Metres"], 3.7),
        ("Depth", ["4.750 m"], 4.75),
        ("Metres", ["33,189 m", "33.189 m"], 33.189),
        ("Tonnes", ["1 250 t", "1'250 t", "1\u202f250 t", "1,250.0 t", "1.250,0 t", "1250 MT", "1,250,000 kg"], 1250),
        ("Tonnes", ["1.250 t", "1,25 t", "1,2500 t", "1.25 metric tons"], 1.25),
        ("Tonnes", ["1,31,905 t", "131 905,0 tonnes", "1.31905E+05 t"], 131905),
        ("Tonnes", ["100 LT", "100 long tons", "100 L.T.", "224000 lb", "112 short tons"], 100 * LONG_TON),
        ("TonnesPerCm", ["2,710 t/cm", "2.71 TPC", "2.71 tonnes per cm", "2.71 t / cm"], 2.71),
        ("TonnesPerCm", ["10 LT/in", "10 TPI", "10 long tons per inch"], 10 * LONG_TON / 2.54),
        ("SquareMetres", ["14.29 m2", "14.29 m²", "14.29 m^2", "14.29 sq m", "14.29 square meters", "14.29㎡"], 14.29),
        ("SquareMetres", ["100 ft2", "100ft2", "100 ft²", "100 sq. ft."], 9.290304),
        ("CubicMetres", ["2 m³", "2 cu m", "2000 litres", "2 cbm"], 2),
        ("CubicMetres", ["1000 ft3", "1000 cu ft"], 304.8**3 / 1e6),
        ("TonnesPerSquareMetre", ["9.80665 kN/m2", "9.80665 kPa", "1000 kg/m²"], 1),
        ("Stress", ["235 N/mm2", "235 MPa"], 235),
        ("Stress", ["1000 psi", "1 ksi"], 1000 * 0.45359237 * 9.80665 / 25.4**2),
        ("Density", ["1.025 t/m3", "1025 kg/m³", "1,025 t/m3", "1,025 kg/m3"], 1.025),
        ("Degrees", ["30°", "30 deg", "30 degrees", "30º"], 30),
        ("Percent", ["60%", "60 per cent", "60 percent"], 60),
        ("Coefficient", ["0.750", "0,750", ".75"], 0.75),
        ("Millimetres", ["0", "0.0", "-0", "0 in"], 0),
    ],
)
def test_spellings_of_one_quantity(field, spellings, expected):
    assert {text: kind(field).read(text) for text in spellings} == dict.fromkeys(spellings, pytest.approx(expected))


@pytest.mark.parametrize(
    ("field", "text", "cause"),
    [
        ("Tonnes", "1,250 t", "read two ways.*`1250 t` or `1.25 t`"),
        ("Tonnes", "2,356 t", "`2356 t` or `2.3560 t`"),
        ("Tonnes", "540 tons", "tonnes, long tons or short tons"),
        ("TonnesPerCm", "27 tons/in", "`t/cm` or `LT/in`"),
        ("TonnesPerCm", "27 t/in", "`t/cm` or `LT/in`"),
        ("Plate", "12 m", "slipped: did you mean `12 mm`"),
        ("Plate", "0.012 mm", "outside the plausible range"),
        ("Depth", "4750 m", "outside the plausible range"),
        ("Coefficient", "7", r"outside the plausible range \(0.05 to 1.1\)"),
        ("Coefficient", "0.7 m", "plain number"),
        ("Plate", "-9 mm", "is negative"),
        ("Plate", "9", "has no unit"),
        ("Plate", "9 t", "unit of mass"),
        ("SquareMetres", "14 m", "unit of length"),
        ("Depth", "20 ft2", "unit of area"),
        ("Plate", "9 furlongs", "not a unit known"),
        ("Plate", "11/2 in", "not a fraction below one"),
        ("Plate", "1/0 in", "not a fraction below one"),
        ("Depth", "24 ft 13 in", "12 inches or more"),
        ("Depth", "4 m 75 cm", "one number"),
        ("Depth", "24.5 ft 6 in", "one number"),
        ("Metres", "10² m", "one number"),
        *[("Depth", text, "not a number") for text in ("nan", ".nan m", "inf m", "-.inf", "about 4 m", "4..7 m")],
        *[("Depth", text, "not a number") for text in ("4-5 m", "24 6 in", "4, 75 m", "1e999 m", "--4 m", "٤ m")],
        *[("Tonnes", text, "not a number") for text in ("1,25,0 t", "1.250.5 t", "12 50 t", "9" * 400)],
    ],
)
def test_what_is_refused_names_its_cause(field, text, cause):
    with pytest.raises(Unreadable, match=cause):
        kind(field).read(text)


@pytest.mark.parametrize("text", ["1,250 t", "2,356 t", "2,300 t"])
def test_the_advice_for_a_doubtful_number_is_not_doubtful(text):
    with pytest.raises(Unreadable) as caught:
        kind("Tonnes").read(text)
    large, small = map(kind("Tonnes").read, re.findall("`(.*?)`", str(caught.value))[1:])
    assert (large, small * 1000) == pytest.approx([int(text[:-2].replace(",", ""))] * 2)


def test_a_bare_number_takes_the_usual_unit_of_its_system():
    assert kind("Plate").read("2", "metric") == 2
    assert kind("Plate").read("2", "imperial") == 50.8
    assert kind("Depth").read("10", "imperial") == 3.048
    assert kind("Depth").read("10 m", "imperial") == 10


def test_bare_metres_among_millimetres_are_queried():
    with pytest.raises(Unreadable, match="looks like metres"):
        kind("SignedMillimetres").read("1.1", "metric")
    assert kind("SignedMillimetres").read("1.1 mm", "metric") == 1.1


def test_a_unit_outside_the_table_matches_itself():
    speed = Quantity("knots", "knots", 0, 60)
    assert speed.read("12 Knots") == 12
    with pytest.raises(Unreadable):
        speed.read("12 mph")
