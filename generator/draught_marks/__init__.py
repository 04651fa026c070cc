"""Draught marks: where the scales go, their shapes, and their readings corrected to the perpendiculars."""

from generator.draught_marks.checks import problems

__all__ = ["problems"]
