"""Grades of service area (A, B, C) and of torrent section (J1, J2)."""

from collections.abc import Iterable
from typing import Literal, get_args

Grade = Literal["A", "B", "C", "J1", "J2"]

# Areas before sections, each from the highest grade down. The first that a ship has takes the ring.
GRADES: tuple[Grade, ...] = get_args(Grade)
_READS_AS: dict[Grade, Grade] = {"J1": "A", "J2": "B"}


def reads_as(grade: Grade) -> Grade:
    """The area whose figures a grade takes, outside the table of basic freeboards."""
    return _READS_AS.get(grade, grade)


def is_section(grade: Grade) -> bool:
    return grade in _READS_AS


def most_exacting(grades: Iterable[Grade]) -> Grade:
    return min(grades, key=lambda grade: (reads_as(grade), grade))


def title(grade: Grade) -> str:
    return f"Grade {grade} {'section' if is_section(grade) else 'area'}"
