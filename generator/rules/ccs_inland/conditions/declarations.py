"""The conditions of chapter 3 that have no figure."""

from generator.rules.ccs_inland.conditions.record import InlandRecord
from generator.rules.ccs_inland.fittings import InlandDeclarations
from generator.rules.ccs_inland.recesses import has_recesses
from generator.rules.shared.conditions.requirements import Declaration

_PROTECTED = Declaration(
    "openings_protected", "openings in the freeboard deck", "weathertight or enclosed", "CCS 3.1.1.1"
)
_OPEN_HOUSES = Declaration(
    "open_houses_weathertight", "any open superstructure or deckhouse", "weathertight up to 1 m", "CCS 3.1.1.2"
)
_BUILT = Declaration(
    "built_to_rules", "construction of the fittings", "to the construction rules", "CCS 3.1.1.3; CCS 3.1.1.4"
)
_RECESSES = Declaration("recesses_watertight", "bottom and sides of recesses", "watertight", "CCS 3.1.1.5(2)")
_HOLDS = {
    "B": (
        Declaration("covers_weathertight", "hold covers", "battened tarpaulins or clamped steel", "CCS 3.2.2.1"),
        Declaration("covers_approved", "hatch beams, covers and securing", "approved", "CCS 3.2.2.2"),
    ),
    "C": (Declaration("open_holds_protected", "open holds", "protected from waves and rain", "CCS 3.2.2.3"),),
}
_SIDE_PORTS = Declaration("fewest_side_ports", "number of side ports", "no more than she needs", "CCS 3.2.5.5")
_DRAINAGE = Declaration(
    "decks_drain", "drainage of every deck", "quick, upright or trimmed", "CCS 3.3.1.1; CCS 3.3.1.2"
)
_CREW = (
    Declaration("passages_non_slip", "side passages", "non-slip", "CCS 3.3.2.8"),
    Declaration("passage_to_tow", "any pusher and her tow", "a safe passage between them", "CCS 3.3.2.9"),
    Declaration(
        "rails_to_rules", "bulwarks and rails", "to Part Seven and the construction rules", "CCS 3.3.2.10; CCS 3.3.2.12"
    ),
)


def check_declarations(record: InlandRecord, declared: InlandDeclarations) -> None:
    entry = record.ship.entry
    record.reading("The metre “below the freeboard” is the lowest metre above the freeboard deck.", _OPEN_HOUSES.clause)
    record.check(declared, _PROTECTED, _OPEN_HOUSES, _BUILT)
    if has_recesses(record.ship):
        record.check(declared, _RECESSES)
    for ship_type, rules in _HOLDS.items():
        if entry.type and any(level.service.type == ship_type for level in record.levels):
            record.check(declared, *rules)
    if entry.conditions and entry.conditions.side_ports:
        record.check(declared, _SIDE_PORTS)
    record.check(declared, _DRAINAGE)
    _guards(record, declared)
    record.check(declared, *_CREW)


def _guards(record: InlandRecord, declared: InlandDeclarations) -> None:
    entry, met, provided = record.ship.entry, declared.decks_guarded, ""
    kinds = ["bulwarks", "guard_rails"]
    if entry.self_propelled is False:
        kinds.append("toe_plates")
        required, because = "movable rails or toe plates, or better", "she is not self-propelled"
    else:
        required, because = "fixed bulwarks or rails", "they may be movable at gates and in narrow side passages"
    if all(getattr(entry.conditions, kind) == () for kind in kinds):
        met, provided = False, "none"
    record.declare("exposed decks", required, met, "CCS 3.3.2.1; CCS 3.3.2.3; CCS 3.3.2.7", provided, because)
