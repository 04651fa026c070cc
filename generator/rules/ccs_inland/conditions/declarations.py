"""The conditions of chapter 3 that have no figure."""

from collections.abc import Callable

from generator.rules.ccs_inland.conditions.limits import Has, Survey, Worked
from generator.rules.ccs_inland.fittings import InlandDeclarations
from generator.rules.ccs_inland.recesses import has_recesses


def _of_type(ship_type: str) -> Callable[[Survey, object], bool]:
    return lambda survey, _: (
        any(level.service.type == ship_type for level in survey.levels) and bool(survey.ship.entry.type)
    )


def _open_houses(survey: Survey, _: str, declared: InlandDeclarations) -> None:
    clause, met = "CCS 3.1.1.2", declared.open_houses_weathertight
    survey.sheet.reading("The metre “below the freeboard” is the lowest metre above the freeboard deck.", clause=clause)
    survey.sheet.declared("Any open superstructure or deckhouse", "weathertight up to 1 m", met, clause=clause)


def _guards(survey: Survey, _: str, declared: InlandDeclarations) -> None:
    entry, met, provided = survey.ship.entry, declared.decks_guarded, ""
    kinds = ["bulwarks", "guard_rails"]
    if entry.self_propelled is False:
        kinds.append("toe_plates")
        required, because = "movable rails or toe plates, or better", "she is not self-propelled"
    else:
        required, because = "fixed bulwarks or rails", "they may be movable at gates and in narrow side passages"
    if all(getattr(entry.conditions, kind) == () for kind in kinds):
        met, provided = False, "none"
    clause = "CCS 3.3.2.1; CCS 3.3.2.3; CCS 3.3.2.7"
    survey.sheet.declared("Exposed decks", required, met, clause=clause, provided=provided, because=because)


def _has_side_ports(survey: Survey, _: object) -> bool:
    return bool(survey.ship.entry.conditions and survey.ship.entry.conditions.side_ports)


DECLARATIONS = (
    Has("CCS 3.1.1.1", "openings_protected", "Openings in the freeboard deck", "weathertight or enclosed"),
    Worked(_open_houses),
    Has("CCS 3.1.1.3; CCS 3.1.1.4", "built_to_rules", "Construction of the fittings", "to the construction rules"),
    Has(
        "CCS 3.1.1.5(2)",
        "recesses_watertight",
        "Bottom and sides of recesses",
        "watertight",
        lambda survey, _: has_recesses(survey.ship),
    ),
    Has("CCS 3.2.2.1", "covers_weathertight", "Hold covers", "battened tarpaulins or clamped steel", _of_type("B")),
    Has("CCS 3.2.2.2", "covers_approved", "Hatch beams, covers and securing", "approved", _of_type("B")),
    Has("CCS 3.2.2.3", "open_holds_protected", "Open holds", "protected from waves and rain", _of_type("C")),
    Has("CCS 3.2.5.5", "fewest_side_ports", "Number of side ports", "no more than she needs", _has_side_ports),
    Has("CCS 3.3.1.1; CCS 3.3.1.2", "decks_drain", "Drainage of every deck", "quick, upright or trimmed"),
    Worked(_guards),
    Has("CCS 3.3.2.8", "passages_non_slip", "Side passages", "non-slip"),
    Has("CCS 3.3.2.9", "passage_to_tow", "Any pusher and her tow", "a safe passage between them"),
    Has(
        "CCS 3.3.2.10; CCS 3.3.2.12", "rails_to_rules", "Bulwarks and rails", "to Part Seven and the construction rules"
    ),
)
