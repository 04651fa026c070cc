"""What a precondition looks at: her file as it was written, and what a first calculation showed."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from generator.rules.icll.case import Case
from generator.rules.icll.fittings.model import Conditions
from generator.rules.shared.credits import declared
from generator.rules.shared.facts.ship import Facts, Finding
from generator.sheet import Check

CONDITIONS = "load_line.conditions"


@dataclass(frozen=True)
class FirstResult:
    # Failed rows of the record of conditions, on which her type or her timber freeboards rest.
    unmet: tuple[Check, ...] = ()
    # Her summer freeboard as type A is no less than as type B.
    as_much_as_type_b: bool = False


@dataclass(frozen=True)
class Claim:
    case: Case
    known: FirstResult
    # Which superstructure, trunk or recess makes it.
    index: int = 0

    @property
    def conditions(self) -> Conditions:
        return self.case.entry.conditions or Conditions()

    @property
    def facts(self) -> Facts:
        return self.case.evidence.facts

    def stated(self, block: str, *keys: str) -> Finding:
        """Whether a block of `conditions` gives all these keys. Its rows in the record judge their values."""
        missing = [key for key in keys if getattr(getattr(self.conditions, block), key, None) is None]
        field = f"{CONDITIONS}.{block}"
        return Finding(None, field=f"{field}.{missing[0]}") if missing else Finding(True, "as recorded", field)

    def key(self, name: str) -> Finding:
        """The finding of a flag or a reference in her entry."""
        return declared(getattr(self.case.entry, name), f"load_line.{name}")

    def denied(self, block: str, key: str) -> Iterator[Finding]:
        """A contradiction, if this flag within `conditions` is false."""
        if getattr(getattr(self.conditions, block), key, None) is False:
            yield Finding(False, f"`{key}` is false", f"{CONDITIONS}.{block}.{key}")

    def unmet(self, *subjects: str) -> Iterator[Finding]:
        """The failed rows of these keys of `conditions`."""
        for check in self.known.unmet:
            if subject_of(check) in subjects:
                yield Finding(False, f"{check.item}: {check.provided_text}, against {check.required_text}", check.field)


def subject_of(check: Check) -> str:
    """The key of `conditions` that a row of the record is about; or nothing."""
    found = re.match(rf"{CONDITIONS}\.(\w+)", check.field)
    return found[1] if found and not check.credit else ""
