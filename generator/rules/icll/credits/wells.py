"""A well's sheer and open superstructure, against her hull."""

from collections.abc import Iterator

from generator.rounding import plain
from generator.rules.icll.credits.fittings import FittingClaim
from generator.rules.icll.fittings.deck import Well
from generator.rules.icll.fittings.record import ConventionRecord
from generator.rules.shared import arrangement
from generator.rules.shared.conditions.requirements import meets
from generator.rules.shared.credits import Credit, Precondition
from generator.rules.shared.facts.ship import Finding

# Reg. 38(8): multiples of L/3 + 10, from each perpendicular towards amidships; aft, then forward.
STANDARD_ORDINATES = (25, 11.1, 2.8, 50, 22.2, 5.6)
# A well's sheer is usually rounded to a whole per cent.
ROUNDING_PERCENT = 1


def sheer_ratios(record: ConventionRecord) -> list[float]:
    """Each of the freeboard deck's ordinates against standard, from 0 to 1."""
    sheer, unit = record.vessel.sheer, record.ship.length / 3 + 10
    ordinates = (*arrangement.ordinates(sheer.aft), *arrangement.ordinates(sheer.forward))
    return [min(1.0, max(0.0, each / (k * unit))) for each, k in zip(ordinates, STANDARD_ORDINATES, strict=True)]


def _sheer(claim: FittingClaim[Well]) -> Iterator[Finding]:
    most = 100 * max(sheer_ratios(claim.record))
    if meets(claim.fitting.sheer or 0, ">", most + ROUNDING_PERCENT):
        yield Finding(False, f"no ordinate is over {plain(most, 4)} % of standard", claim.key("sheer"))


def _open(claim: FittingClaim[Well]) -> Iterator[Finding]:
    if all(superstructure.enclosed for superstructure in claim.record.vessel.superstructures):
        yield Finding(False, "none is listed as open", claim.key("open_superstructure"))


SHEER: Credit[FittingClaim[Well]] = Credit(
    "Less area for sheer",
    (Precondition("Reg. 24", "that much sheer somewhere on her deck", _sheer),),
    "The least at any of her ordinates is used.",
)
OPEN_SUPERSTRUCTURE: Credit[FittingClaim[Well]] = Credit(
    "Ports for an open superstructure",
    (Precondition("LL60", "a superstructure with `enclosed: false`", _open),),
    "The areas stand, but her freeboard may count as enclosed a superstructure that is open.",
)
