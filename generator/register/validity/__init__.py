"""A certificate's life: whether it is issued, when its surveys fall due, and its status on any day."""

from generator.register.validity.life import (
    Due,
    Life,
    Period,
    Standing,
    certificate_life,
    exemption_life,
    superseded_life,
    unrecorded,
)
from generator.register.validity.problems import doubts, problems

__all__ = [
    "Due",
    "Life",
    "Period",
    "Standing",
    "certificate_life",
    "doubts",
    "exemption_life",
    "problems",
    "superseded_life",
    "unrecorded",
]
