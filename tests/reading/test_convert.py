"""The reader follows any model's annotations."""

import datetime
from enum import StrEnum
from pathlib import Path
from typing import Literal

import pytest
from pydantic import Field, model_validator

from generator.reading.model_file import FileKind
from generator.vessel.fields import Date, Metres, Model, OneOrMore, Text
from tests.vessel_file.samples import refusal


class Colour(StrEnum):
    GREY = "dark_grey"


class Door(Model):
    kind: Literal["door"]
    sill: Metres


class Pipe(Model):
    kind: Literal["air_pipe", "sounding_pipe"]
    height: Metres


class Span(Model):
    start: Metres
    end: Metres

    @model_validator(mode="after")
    def _ordered(self):
        if self.end <= self.start:
            raise ValueError("ends before it starts; swap the two")
        return self


class Everything(Model):
    flag: bool = False
    count: int = Field(1, ge=1, le=9)
    ratio: float | None = None
    type: Literal["B", "B-60", "B+", "J1", "icll-1966", "column_stabilised"] | None = None
    position: Literal[1, 2] | None = None
    colour: Colour | None = None
    dates: dict[Text, Date] = Field(default_factory=dict)
    lengths: OneOrMore[Metres] = Field((), max_length=2)
    pair: tuple[int, Metres] | None = None
    fittings: OneOrMore[Door | Pipe] = ()
    reach: Literal["full"] | Metres | None = None
    span: Span | None = None
    line: Text | None = None
    prose: str | None = None
    origin: Text | None = Field(None, alias="from")
    page: Path | None = None


@pytest.mark.parametrize(
    ("text", "name", "expected"),
    [
        ("flag: Yes", "flag", True),
        ("count: 2.0", "count", 2),
        ("ratio: -0,5", "ratio", -0.5),
        ("type: b60", "type", "B-60"),
        ("type: B – 60", "type", "B-60"),
        ("type: b", "type", "B"),
        ("type: b+", "type", "B+"),
        ("type: j 1", "type", "J1"),
        ("type: ICLL_1966", "type", "icll-1966"),
        ("type: Column-Stabilized", "type", "column_stabilised"),
        ("position: 2", "position", 2),
        ("colour: Dark Grey", "colour", Colour.GREY),
        ("dates: {first: March 14, 2019}", "dates", {"first": datetime.date(2019, 3, 14)}),
        ("lengths: 2 m", "lengths", (2,)),
        ("lengths: [2 m, 300 cm]", "lengths", (2, 3)),
        ("pair: [2, 300 cm]", "pair", (2, 3)),
        ("fittings: {Kind: Air Pipe, height: 0,76 m}", "fittings", (Pipe(kind="air_pipe", height=0.76),)),
        ("reach: FULL", "reach", "full"),
        ("reach: 3 m", "reach", 3),
        ("span: {start: 1 ft, 6 in, end: 5,6 m}", "span", Span(start=0.4572, end=5.6)),
        ("line: |\n  a\n  b\n", "line", "a b"),
        ("prose: |\n  a\n  b\n", "prose", "a\nb\n"),
        ("from: Oslo", "origin", "Oslo"),
    ],
)
def test_each_kind_of_field(text, name, expected):
    assert getattr(FileKind(lambda _: Everything).parse(text, "f"), name) == expected


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("count: 0", "count: is too small; write 1 or more"),
        ("count: 2.5", "count: `2.5` is not a whole number"),
        ("count: 1,000", "count: `1,000` is not a whole number"),
        ("ratio: .nan", "ratio: `.nan` is not a number"),
        ("type: B-", "type: `B-` is not one of the choices"),
        ("type: B-6", "type: `B-6` is not one of the choices"),
        ("position: -1", "position: `-1` is not one of the choices; write `1` or `2`"),
        ("dates: {a: 2019-03-14, a: 2019-03-15}", "dates.a: is a duplicate key"),
        ("lengths: [1 m, 2 m, 3 m]", "lengths: has too many items; write at most 2"),
        ("lengths: [~]", "lengths[0]: is empty"),
        ("lengths: [0,6 m]", "lengths[1]: follows a comma within `[ ]`"),
        ("span: {start: 1 m, end: 2 m, x-a: ,6 m}", "span.6 m: is not a key"),
        ("pair: [2]", "pair: takes a list of 2 values"),
        ("fittings: {kind: door}", "fittings[0].sill: is missing"),
        ("fittings: {kind: vent}", "fittings[0].kind: `vent` is not one of the choices"),
        ("reach: half", "reach: `half` is not one of the choices; write `full`. Otherwise: "),
        ("span: {start: 2 m, end: 1 m}", "span: ends before it starts; swap the two"),
        ("span: 2 m", "span: takes keys, not `2 m`"),
        ("page: a.md", "page: `a.md` cannot be found"),
    ],
)
def test_each_kind_of_fault_is_in_plain_words(text, fault):
    assert str(refusal(FileKind(lambda _: Everything).parse, text, "f")[-1]).startswith(f"f:1: {fault}")


def test_a_path_is_found_from_the_file_and_kept_inside(tmp_path):
    (root := tmp_path / "register").mkdir()
    for folder in (root, tmp_path):
        (folder / "a.md").touch()
    (file := root / "settings.yaml").write_text("page: a.md")
    assert FileKind(lambda _: Everything).read(file).page == root.resolve() / "a.md"
    file.write_text("page: ../a.md")
    assert "leads out of the register" in refusal(FileKind(lambda _: Everything).read, file)[0].message
