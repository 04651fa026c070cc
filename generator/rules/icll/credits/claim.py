"""What a precondition looks at: her file as it was written, and what a first calculation showed."""

from collections.abc import Iterator
from dataclasses import dataclass

from generator.faults import Problem
from generator.rules.icll.case import Case
from generator.rules.icll.conditions import Conditions
from generator.rules.icll.conditions.subjects import SECTIONS
from generator.rules.shared.credits import Finding, declared
from generator.sheet import Check

CONDITIONS = "load_line.conditions"


@dataclass(frozen=True)
class Hindsight:
    # Failed rows of the record of conditions, on which her type or her timber freeboards rest.
    unmet: tuple[Check, ...] = ()
    # Her summer freeboard as type A is no less than as type B.
    as_much_as_type_b: bool = False
    # What stops a calculation without the credits that she has not earned.
    unworkable: tuple[Problem, ...] = ()


@dataclass(frozen=True)
class Claim:
    case: Case
    known: Hindsight
    # Which superstructure, trunk or recess makes it.
    index: int = 0

    @property
    def conditions(self) -> Conditions:
        return self.case.entry.conditions or Conditions()

    def key(self, name: str) -> Finding:
        """A flag or reference of her entry."""
        return declared(getattr(self.case.entry, name), f"load_line.{name}")

    def denied(self, block: str, key: str) -> Iterator[Finding]:
        """A flag within `conditions`, if it is false."""
        if getattr(getattr(self.conditions, block), key, None) is False:
            yield Finding(False, f"`{key}` is false", f"{CONDITIONS}.{block}.{key}")

    def unmet(self, *subjects: str) -> Iterator[Finding]:
        for check in self.known.unmet:
            if check.section in sections_of(*subjects):
                says = f"{check.item}: {check.provided_text}, against {check.required_text}"
                yield Finding(False, says, check.field or self._place(check, subjects))

    def _place(self, check: Check, subjects: tuple[str, ...]) -> str:
        for subject in subjects:
            given = getattr(self.conditions, subject)
            for index, fitting in enumerate(given if isinstance(given, tuple) else ()):
                if check.item.startswith(f"{fitting.name}:"):
                    return f"{CONDITIONS}.{subject}[{index}]"
        return f"{CONDITIONS}.{subjects[0]}" if len(subjects) == 1 else CONDITIONS


def sections_of(*subjects: str) -> set[str]:
    """The sections of the record in which these keys of `conditions` are checked."""
    return {title for title, within in SECTIONS.items() if any(each.key in subjects for each in within)}
