"""Superstructures as the sheet knows them, and as the rules credit them."""

from dataclasses import dataclass

from generator.rules.icll.case import Case, Item
from generator.rules.icll.freeboard.terms import numbered
from generator.rules.shared.arrangement import Extent, length_of, lower_tier, name_of
from generator.sheet import Symbol
from generator.vessel.superstructure import Superstructure


@dataclass(frozen=True)
class Structure:
    """A superstructure of the file, whether or not it earns credit."""

    given: Superstructure
    # As it leads the titles of its steps.
    name: str
    item: Item
    length: Symbol
    h: Symbol

    def height_at_perpendicular(self) -> Symbol:
        return self.item.long("hp", self.given.height_at_perpendicular or self.given.height, "height_at_perpendicular")


@dataclass(frozen=True)
class Height:
    actual: Symbol
    standard: Symbol

    @property
    def ratio(self) -> float:
        return min(1, self.actual.value / self.standard.value)


@dataclass(frozen=True)
class Credited(Structure):
    """An enclosed superstructure. `extent` and `cover` are in metres."""

    extent: Extent
    # The deck that it is sure to cover, once recesses have shortened it.
    cover: Extent
    mean: Symbol
    effective: Symbol
    height: Height


@dataclass(frozen=True)
class Superstructures:
    listed: list[Structure]
    credited: list[Credited]
    hs: Symbol
    S1: Symbol
    E1: Symbol


def listed_structures(case: Case) -> list[Structure]:
    names = [name_of(superstructure) for superstructure in case.vessel.superstructures]
    structures = []
    for index, (each, name) in enumerate(zip(case.vessel.superstructures, names, strict=True)):
        number = f" {names[: index + 1].count(name)}" if names.count(name) > 1 else ""
        item = case.item(name + number, f"superstructures[{index}]")
        metres = length_of(each, case.length_m)
        key = "length" if metres == each.length else "other_side_length"
        length = case.L if each.kind == "full" else item.long("l", metres, key)
        structures.append(
            Structure(each, name.capitalize() + number, item, length, item.long("h", each.height, "height"))
        )
    return structures


def tier_beneath(case: Case, structures: list[Structure], upper: Structure) -> Structure | None:
    below = lower_tier(case.vessel, upper.given) if upper.given.superimposed else None
    return next((structure for structure in structures if structure.given is below), None)


def total(case: Case, title: str, symbol: str, lengths: list[Symbol], clause: str, if_none: str = "") -> Symbol:
    """A sum of lengths, L at most."""
    if not lengths:
        return case.sheet.nil(title, symbol=symbol, clause=clause, because=if_none)
    terms = numbered("l", lengths)
    source = " + ".join(terms)
    if sum(length.value for length in lengths) > case.L.value:
        source = f"min({source}, L)"
    return case.sheet.step_over(title, f"{symbol} = {source}", terms, case.L, clause=clause)
