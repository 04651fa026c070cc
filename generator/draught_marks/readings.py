"""Readings at the scales, corrected to the perpendiculars (CCS I.11). Millimetres, from the datum line."""

from typing import NamedTuple

from generator.draught_marks.plan import Plan
from generator.vessel.draught_marks import DraughtReading


class Draughts(NamedTuple):
    stern: float
    midship: float | None
    bow: float


def as_read(reading: DraughtReading) -> Draughts:
    return Draughts(reading.stern * 1000, reading.midship and reading.midship * 1000, reading.bow * 1000)


def at_perpendiculars(plan: Plan, read: Draughts, midship_forward: float) -> Draughts:
    """`midship_forward` is how far the midship scales lie forward of amidships, taking the mean of both sides."""
    aft, forward = plan.offset_at("stern", read.stern), plan.offset_at("bow", read.bow)
    gradient = (read.stern - read.bow) / (plan.between_perpendiculars - aft - forward)
    midship = None if read.midship is None else read.midship + gradient * midship_forward
    return Draughts(read.stern + gradient * aft, midship, read.bow - gradient * forward)
