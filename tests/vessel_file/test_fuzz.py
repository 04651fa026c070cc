"""Seeded: whatever is written gives a value or a located fault, never a traceback."""

import math
import random
import re
from collections import Counter

from generator.faults import VesselError
from generator.reading.dates import read_date
from generator.reading.quantity import Quantity
from generator.reading.spelling import Unreadable
from generator.vessel import fields
from generator.vessel_file import load_vessel
from tests.support import CASES, EXAMPLES
from tests.vessel_file.samples import edited

FIGURES = [*"0123456789", "12", "250", "000", "2019", "1e9", "e-", "nan", "inf", "½", "²", "٤", "１", "9" * 30]
SIGNS = [*" .,/-+'\"_%°−′″", " ", "m", "mm", "ft", "in", "t", "LT", "t/cm", "m2", "tons", "Mar", "per"]
YAML = [
    *"\n\t:#&*![]{}|>?@`\\\x00\x85\u2028\ufeff",
    ": ",
    "- ",
    "&a ",
    "*a",
    "<<: ",
    "~",
    "---\n",
    '"\\ud800"',
    "!!",
    "../",
]
QUANTITIES = [
    each for kind in vars(fields).values() for each in getattr(kind, "__metadata__", ()) if type(each) is Quantity
]


def scrap(rng, pieces):
    return "".join(rng.choices(pieces, k=rng.randint(1, 6)))


def mutated(rng, text):
    for _ in range(rng.randint(1, 3)):
        lines, start = text.splitlines(keepends=True) or [""], rng.randrange(len(text) + 1)
        match rng.randrange(5):
            case 0:
                text = text[:start] + scrap(rng, YAML + SIGNS) + text[start + rng.randrange(4) :]
            case 1:
                text = text[:start] + text[start + rng.randrange(30) :]
            case 2:
                lines.insert(rng.randrange(len(lines)), rng.choice(lines))
                text = "".join(lines)
            case kind:
                value = (
                    scrap(rng, FIGURES + SIGNS) if kind == 3 else rng.choice(["[]", "{}", "[[a]]", "{a: b}", "", "x"])
                )
                text = text[:start] + re.sub(r"(?<=[:,] )[^,}\n]*|\d+", value, text[start:], count=1)
    return text


def outcome(path):
    try:
        load_vessel(path)
    except VesselError as error:
        assert error.faults
        assert all(each.line >= 1 and each.message and str(each).isprintable() for each in error.faults), str(error)
        return "refused"
    return "read"


def test_quantities_and_dates():
    rng, seen = random.Random(1), Counter()
    for _ in range(30_000):
        quantity, text = rng.choice(QUANTITIES), scrap(rng, FIGURES + SIGNS)
        try:
            value = quantity.read(text, rng.choice([None, "metric", "imperial"]))
            assert math.isfinite(value) and quantity.least <= value <= quantity.most, text
            seen["read"] += 1
        except Unreadable:
            seen["refused"] += 1
        try:
            assert 1800 <= read_date(mutated(rng, "14 Mar 2019")).year < 2200
        except Unreadable:
            seen["no date"] += 1
    assert min(seen["read"], seen["refused"], seen["no date"]) > 1000


def test_a_length_survives_each_way_of_writing_it():
    rng, length = random.Random(2), fields.Metres.__metadata__[0]
    for _ in range(2000):
        mm, feet, inches, eighths = rng.randint(1000, 599_999), rng.randint(1, 999), rng.randrange(12), rng.randrange(8)
        for text in (f"{mm / 1000:.3f} m", f"{mm / 1000:.3f} m".replace(".", ","), f"{mm:,} mm".replace(",", " ")):
            assert math.isclose(length.read(text), mm / 1000), text
        for text in (f"{feet}'-{inches} {eighths}/8\"", f"{feet} ft {inches + eighths / 8} in"):
            assert math.isclose(length.read(text), (feet * 12 + inches + eighths / 8) * 0.0254), text


def test_vessel_files(tmp_path):
    rng, path = random.Random(3), tmp_path / "v.yaml"
    texts = [each.read_text(encoding="utf-8") for each in [*sorted(CASES.glob("*.yaml")), *EXAMPLES]]
    seen = Counter()
    for _ in range(1500):
        data = mutated(rng, rng.choice(texts)).encode(rng.choice(["utf-8"] * 8 + ["utf-16", "cp1252"]), "replace")
        path.write_bytes(data[: rng.choice([None] * 9 + [rng.randrange(len(data) + 1)])])
        seen[outcome(path)] += 1
    assert min(seen["read"], seen["refused"]) > 50


def test_hydrostatic_tables(tmp_path):
    rng, path, seen = random.Random(4), tmp_path / "v.yaml", Counter()
    path.write_text(edited("at_summer_draught: {displacement: 148 t, tpc: 1.25 t/cm}", "table: t.csv"), "utf-8")
    table = "Hull 7\ndraught,displacement (t),TPC,waterplane [m2]\nm,,,\n5.6,6270,12.5,1220\n6.2,7029,12.8,1249\n"
    for _ in range(1000):
        (tmp_path / "t.csv").write_text(mutated(rng, table.replace(",", rng.choice(",;\t"))), "utf-8")
        seen[outcome(path)] += 1
    assert min(seen["read"], seen["refused"]) > 50
