"""A fitting's place on deck, and its position under Reg. 13."""

from dataclasses import dataclass, replace
from typing import Literal

from generator.rules.icll.fittings.clauses import cite
from generator.rules.icll.fittings.openings import Deck
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.shared.conditions.requirements import Position, meets

POSITIONS = cite("Reg. 13")


@dataclass(frozen=True)
class Place:
    """Metres abaft the forward perpendicular, and above the freeboard deck."""

    deck: Deck | None
    position: Literal["1", "2"] | None = None
    distance: float | None = None
    height: float | None = None

    def raised(self, by: float) -> "Place":
        """The place as seen from an assumed freeboard deck, `by` metres below the actual one."""
        return replace(self, deck="superstructure", height=(self.height or 0) + by) if by else self

    def found(self, record: ConventionRecord) -> tuple[Position, str]:
        """The position that deck and location give, and why."""
        if self.deck not in ("superstructure", "deckhouse"):
            return 1, "raised quarterdeck" if self.deck == "raised_quarterdeck" else "freeboard deck"
        forward = in_forward_quarter(record, self.distance or 0)
        where = f"superstructure deck {'within' if forward else 'abaft'} the forward quarter"
        if not record.revised:
            return 1 if forward else 2, where
        tiers, words = (2, "two standard heights") if forward else (1, "one standard height")
        high = meets(self.height or 0, "≥", tiers * record.ship.standard_height)
        return 2 if high else 1, f"{where}, {'at least' if high else 'less than'} {words} up"


def in_forward_quarter(record: ConventionRecord, distance: float) -> bool:
    quarter = record.ship.length / 4
    if meets(distance, "≥", quarter) and meets(distance, "≤", quarter):
        record.reading("A fitting exactly 0.25 L from the forward perpendicular is in the forward quarter.", POSITIONS)
    return meets(distance, "≤", quarter)
