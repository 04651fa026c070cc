"""The scope of the regulations (section 1), and what each relief of section 46 rests on."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass

from generator.rounding import DUST_PLACES, plain
from generator.rules.norway.entry import NorwayLoadLine
from generator.rules.shared.credits import Credit, Evidence, Precondition, contrary
from generator.rules.shared.facts.ship import Facts, Finding
from generator.rules.shared.facts.traits import Trait
from generator.sheet import Sheet
from generator.vessel.model import MeasuredVessel

# From this day a ship of steel or its like, 24 m or more long, is built to the EU rules and the Convention.
EU_RULES_FROM = datetime.date(2000, 5, 1)
EU_LENGTH_M = 24
_NORWAY = {"no", "nor", "nis", "norway", "norwegian", "norge", "noreg", "norsk"}


@dataclass(frozen=True)
class Case:
    vessel: MeasuredVessel
    entry: NorwayLoadLine
    facts: Facts

    @property
    def claims_class(self) -> bool:
        return self.entry.trade_area in ("C", "D")


def _norwegian(case: Case) -> Iterator[Finding]:
    flag = case.vessel.flag
    words = "".join(each if each.isalpha() else " " for each in (flag or "").casefold()).split()
    yield Finding(bool(_NORWAY.intersection(words)) if words else None, flag or "", "flag")


def _passenger_ship(case: Case) -> Iterator[Finding]:
    return contrary(case.facts.has(Trait.PASSENGERS, "carries"))


def _long(case: Case) -> Finding:
    hull = case.vessel.hull
    length, key = hull.length, "length"
    if length is None and hull.waterline_length:
        length, key = max(0.96 * hull.waterline_length, hull.stem_to_rudder_stock or 0), "waterline_length"
        # The length to the rudder stock may be the greater.
        if hull.stem_to_rudder_stock is None and length < EU_LENGTH_M <= hull.waterline_length:
            length = None
    if length is not None:
        return Finding(round(length, DUST_PLACES) >= EU_LENGTH_M, f"L is {plain(length)} m", f"hull.{key}")
    if hull.length_overall and hull.length_overall < EU_LENGTH_M:
        return Finding(False, f"{plain(hull.length_overall)} m overall", "hull.length_overall")
    return Finding(None, field="hull.length")


def _steel(case: Case) -> Finding:
    material = case.vessel.hull.material
    return Finding(material and material in ("steel", "aluminium"), material or "", "hull.material")


def _powered(case: Case) -> Finding:
    propulsion = case.entry.propulsion
    if case.vessel.self_propelled is False:
        return Finding(False, "not self-propelled", "self_propelled")
    if propulsion is None and (case.facts.known(Trait.SAILING) or case.facts.known(Trait.SELF_PROPELLED) is False):
        # Her words make an engine doubtful, and only the key can settle it.
        return Finding(None, field="load_line.propulsion")
    return Finding(propulsion in (None, "engine"), f"propulsion: {propulsion or 'engine'}", "load_line.propulsion")


def _engine(case: Case) -> Iterator[Finding]:
    yield _powered(case)
    yield from contrary(case.facts.lacks(Trait.SAILING, "load_line.propulsion"))
    yield from contrary(case.facts.has(Trait.SELF_PROPELLED, "load_line.propulsion"))


def _new(case: Case) -> Finding:
    keel, year = case.vessel.keel_laid, case.vessel.year_built
    if keel:
        return Finding(keel >= EU_RULES_FROM, f"keel laid {keel}", "keel_laid")
    if year and year != EU_RULES_FROM.year:
        return Finding(year > EU_RULES_FROM.year, f"built in {year}", "year_built")
    return Finding(None, field="keel_laid")


def _outside_the_eu_rules(case: Case) -> Iterator[Finding]:
    """The EU rules take her only if every one of these is true of her."""
    area, new = case.entry.trade_area, _new(case)
    beyond = Finding(area and area not in ("1", "2"), f"trade area {area}" if area else "", "load_line.trade_area")
    facts = [new, beyond, _long(case), _steel(case), _powered(case)]
    if excusing := next((fact for fact in facts if fact.met is False), None):
        yield Finding(True, excusing.says, excusing.field)
    # A class is given only to a long ship of steel or its like, so it says as much of her.
    elif silent := next((fact for fact in ([new] if case.claims_class else facts) if fact.met is None), None):
        yield silent
    else:
        yield Finding(False, new.says, new.field)


def _enclosed(case: Case, *kinds: str) -> Iterator[Finding]:
    """Superstructures need not be listed, so only one that is listed as open can contradict."""
    listed = [(index, each) for index, each in enumerate(case.vessel.superstructures) if each.kind in kinds]
    if listed and all(each.enclosed is False for _, each in listed):
        yield Finding(False, "not enclosed", f"superstructures[{listed[0][0]}].enclosed")


def _end_to_stand_in(case: Case) -> Iterator[Finding]:
    vessel, kinds = case.vessel, ("forecastle", "bridge", "poop", "full")
    yield from _enclosed(case, *kinds)
    if not any(superstructure.kind in kinds for superstructure in vessel.superstructures):
        listed = "superstructures" in vessel.model_fields_set
        yield Finding(False, "none is listed", "superstructures") if listed else Finding(None, field="superstructures")


SCOPE = Credit(
    "National freeboard",
    (
        Precondition("FOR-1072 § 1", "a Norwegian ship", _norwegian),
        Precondition("FOR-1072 § 1; FOR-1072 § 45(1)", "a passenger ship", _passenger_ship),
        Precondition(
            "FOR-1072 § 1",
            "any one of: keel laid before 1 May 2000; under 24 m; area 1 or 2; wood or composite; sail or no engine",
            _outside_the_eu_rules,
        ),
    ),
    "She is outside these rules, and the figures shown are not hers. Assign her freeboard under the Convention.",
)
CLASS: Credit[Case] = Credit(
    "Relief as a class C or D ship",
    (
        Precondition("FOR-1072 § 1", "L of 24 m or more", lambda case: [_long(case)]),
        Precondition("FOR-1072 § 1", "of steel or aluminium", lambda case: [_steel(case)]),
        Precondition("FOR-1072 § 1", "driven by an engine", _engine),
    ),
    "She has no class, and no relief until `trade_area` gives the area of her Passenger Certificate.",
)
CLOSED_BOW: Credit[Case] = Credit(
    "Smaller freeing ports",
    (
        Precondition(
            "FOR-1072 § 46(4); FOR-1072 § 46(6)",
            "a covered and closed bow",
            lambda case: _enclosed(case, "forecastle", "full"),
        ),
    ),
    "Her bow is taken as open.",
)
END_DOOR: Credit[Case] = Credit(
    "Standard sill of 380 mm",
    (
        Precondition(
            "FOR-1072 § 44(1)",
            "in the end of an enclosed superstructure",
            _end_to_stand_in,
        ),
    ),
    "It is taken as an `accommodation_door`.",
)


def lower_sill(part: str, closure: str, clause: str) -> Credit[Finding]:
    """The closure that is asked for goes by the opening and the paragraph."""
    precondition: Precondition[Finding] = Precondition(clause, closure, lambda finding: [finding])
    return Credit(f"Lower {part}", (precondition,), "It is held to the Convention's height.")


def earned(sheet: Sheet, vessel: MeasuredVessel, entry: NorwayLoadLine, evidence: Evidence) -> NorwayLoadLine:
    """Her entry, without whatever the rest of her file contradicts."""
    case = Case(vessel, entry, evidence.facts)
    SCOPE.earned(sheet, case)
    changes: dict[str, object] = {}
    if case.claims_class and not evidence.earns(sheet, CLASS, case):
        changes["trade_area"] = None
    if entry.closed_bow and not CLOSED_BOW.earned(sheet, case):
        changes["closed_bow"] = False
    changes["openings"] = tuple(
        opening.model_copy(update={"kind": "accommodation_door"})
        if opening.kind == "superstructure_door" and not evidence.earns(sheet, END_DOOR, case, opening.name)
        else opening
        for opening in entry.openings
    )
    return entry.model_copy(update=changes)
