"""The Convention's credits, and what is left of a ship's claims once each is held to its preconditions."""

from generator.rules.icll.credits.claim import Hindsight
from generator.rules.icll.credits.settlement import earned_case, unmet_conditions

__all__ = ["Hindsight", "earned_case", "unmet_conditions"]
