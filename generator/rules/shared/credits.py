"""A credit is earned by its preconditions, not by asking for it.

Each rule set lists its credits as data. Where the file contradicts a precondition, a check fails and the credit is
withheld. Where it is silent, the credit stands, and the precondition is shown beside the result as not declared.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Generic, TypeVar

from generator.sheet import Check, Sheet, Status

# Whatever a rule set's preconditions look at.
C = TypeVar("C")

SECTION = "Preconditions of her credits"


@dataclass(frozen=True)
class Finding:
    """What the file says of a precondition, and under which key. If it does not say, `met` is None.

    `field` is then the key that would declare it.
    """

    met: bool | None
    says: str = ""
    field: str = "load_line"


@dataclass(frozen=True)
class Precondition(Generic[C]):
    # Where editions number it differently, a function gives the clause.
    clause: str | Callable[[C], str]
    required: str
    # Everything in the file that bears on it. Nothing, if it does not apply to her.
    evidence: Callable[[C], Iterable[Finding]]


@dataclass(frozen=True)
class Credit(Generic[C]):
    name: str
    preconditions: tuple[Precondition[C], ...]
    # What she gets without it, as a sentence.
    otherwise: str

    def earned(self, sheet: Sheet, case: C, of: str = "") -> bool:
        """Writes a check for each precondition. `of` names the part of the ship that claims the credit."""
        name = f"{of}: {self.name[0].lower()}{self.name[1:]}" if of else self.name
        checks = [check for each in self.preconditions if (check := self._check(name, each, case))]
        earned = all(check.status is not Status.FAIL for check in checks)
        # Nothing rests on what a withheld credit leaves undeclared.
        sheet.checks += [check for check in checks if earned or check.status is not Status.NOT_DECLARED]
        return earned

    def _check(self, name: str, precondition: Precondition[C], case: C) -> Check | None:
        # One contradiction outweighs any declaration, and one declaration outweighs silence.
        rank = {False: 0, True: 1, None: 2}
        finding = min(precondition.evidence(case), key=lambda each: rank[each.met], default=None)
        if finding is None:
            return None
        clause = precondition.clause if isinstance(precondition.clause, str) else precondition.clause(case)
        why = (self.otherwise,) if finding.met is False else ()
        status, required = Status.of(finding.met), precondition.required
        return Check(SECTION, name, clause, status, required, finding.says, why=why, credit=name, field=finding.field)


def declared(value: bool | str | None, field: str) -> Finding:
    """A flag, or the reference of an approval."""
    if isinstance(value, str):
        return Finding(True, value, field)
    return Finding(value, {None: "", True: "yes", False: "no"}[value], field)
