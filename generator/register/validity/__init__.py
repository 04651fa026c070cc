"""A certificate's life: whether it is issued, when its surveys fall due, and its status on any day."""

from generator.register.validity.doubts import doubts
from generator.register.validity.life import (
    Life,
    Period,
    certificate_life,
    exemption_life,
    unrecorded,
)
from generator.register.validity.problems import problems
from generator.register.validity.status import Due, Standing

__all__ = [
    "Due",
    "Life",
    "Period",
    "Standing",
    "certificate_life",
    "doubts",
    "exemption_life",
    "problems",
    "unrecorded",
]
