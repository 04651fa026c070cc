"""The facts about one ship, as a precondition asks for them."""

from collections.abc import Iterator
from dataclasses import dataclass

from generator.faults import Problem
from generator.rules.shared.facts.keys import typed_keys
from generator.rules.shared.facts.traits import Trait
from generator.rules.shared.facts.words import words_say
from generator.vessel.load_line import LoadLine
from generator.vessel.model import Vessel


@dataclass(frozen=True)
class Finding:
    """What the file says of a precondition, and under which key.

    If it does not say, `met` is None, and `field` is the key that would declare it.
    """

    met: bool | None
    says: str = ""
    field: str = "load_line"
    # How to overrule it, if it rests on words alone.
    remedy: str = ""


class Facts:
    """Typed keys decide. Where they are silent, the words of `ship_type` may count against a credit, never for one.

    `warnings` gathers the words that contradict a key on which a precondition has relied.
    """

    def __init__(self, vessel: Vessel, entry: LoadLine) -> None:
        self._keys = list(typed_keys(vessel, entry))
        self._ship_type = vessel.ship_type or ""
        self._words = words_say(self._ship_type)
        self.warnings: dict[str, Problem] = {}

    def has(self, traits: Trait, key: str) -> list[Finding]:
        """The evidence that she has each of the traits. `key` is the one that would declare it."""
        return [finding for trait in traits for finding in self._evidence(trait, True, key)]

    def lacks(self, traits: Trait, key: str) -> list[Finding]:
        """The evidence that she has none of the traits. `key` is the one that would declare it."""
        return [finding for trait in traits for finding in self._evidence(trait, False, key)]

    def typed(self, trait: Trait, wanted: bool) -> list[Finding]:
        """What her typed keys say of one trait. Each finding is met if its key says what is `wanted`."""
        answers = ((says.of(trait), value, field) for field, value, says in self._keys)
        return [Finding(answer is wanted, value, field) for answer, value, field in answers if answer is not None]

    def known(self, trait: Trait) -> bool | None:
        """Whether she has the trait, by any key or else by her words. It tells which rules to ask about."""
        typed = self.typed(trait, True)
        return any(finding.met for finding in typed) if typed else self._words.of(trait)

    def _evidence(self, trait: Trait, wanted: bool, key: str) -> Iterator[Finding]:
        typed, words_deny = self.typed(trait, wanted), self._words.of(trait) is (not wanted)
        if typed:
            yield from typed
            if words_deny and all(finding.met for finding in typed):
                decides = typed[0].field.rpartition(".")[2]
                message = f"“{self._ship_type}” does not agree with `{decides}`, which decides; correct one of them"
                self.warnings[decides] = Problem("ship_type", message)
        elif words_deny:
            remedy = f"If the words of `ship_type` mislead, write `{key.removeprefix('load_line.')}`."
            yield Finding(False, self._ship_type, "ship_type", remedy)
        else:
            yield Finding(None, field=key)
