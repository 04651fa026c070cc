"""A credit is earned by its preconditions, not by asking for it.

Each rule set lists its credits as data. Where the file contradicts a precondition, a check fails and the credit is
withheld. Where it is silent, the credit stands, and the precondition is shown beside the result as not declared.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Generic, TypeVar

from generator.rules.shared.facts.ship import Facts, Finding
from generator.sheet import Check, Sheet, Status
from generator.vessel.references import Reference

# Whatever makes the claim, as a rule set's preconditions need to see it.
C = TypeVar("C")

SECTION = "Preconditions of her credits"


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

    def earned(self, sheet: Sheet, claimant: C, of: str = "") -> bool:
        """Writes a check for each precondition, and gives whether none fails. `of` names the part that claims it."""
        name = f"{of}: {self.name[0].lower()}{self.name[1:]}" if of else self.name
        checks = [check for precondition in self.preconditions if (check := self._check(name, precondition, claimant))]
        earned = all(check.status is not Status.FAIL for check in checks)
        # Nothing rests on what a withheld credit leaves undeclared.
        sheet.checks += [check for check in checks if earned or check.status is not Status.NOT_DECLARED]
        return earned

    def _check(self, name: str, precondition: Precondition[C], claimant: C) -> Check | None:
        # One contradiction outweighs any declaration, and one declaration outweighs silence.
        rank = {False: 0, True: 1, None: 2}
        findings = precondition.evidence(claimant)
        finding = min(findings, key=lambda each: (rank[each.met], bool(each.remedy)), default=None)
        if finding is None:
            return None
        clause = precondition.clause if isinstance(precondition.clause, str) else precondition.clause(claimant)
        why = (f"{self.otherwise} {finding.remedy}".strip(),) if finding.met is False else ()
        status, required = Status.of(finding.met), precondition.required
        return Check(SECTION, name, clause, status, required, finding.says, why=why, credit=name, field=finding.field)


@dataclass(frozen=True)
class Evidence:
    """What a rule set is given to judge her claims by.

    If what she has earned leaves her no draught, her file must still open. She is then calculated `as_claimed`, and if
    need be with `any_reference` taken as an approval. `assign` marks such figures as not to be used.
    """

    facts: Facts
    as_claimed: bool = False
    any_reference: bool = False

    def earns(self, sheet: Sheet, credit: Credit[C], claimant: C, of: str = "") -> bool:
        """Writes the checks of a credit that may move her lines, and gives whether to calculate her with it."""
        return credit.earned(sheet, claimant, of) or self.as_claimed

    def approval(self, reference: Reference | None) -> str | None:
        """The text of a reference that may move her lines, if she is to be calculated with what it approves."""
        return str(reference) if reference or (self.any_reference and reference is not None) else None


def declared(value: bool | str | None, field: str) -> Finding:
    """The finding of a flag, of a reference, or of other text that declares by being given."""
    if isinstance(value, str):
        return Finding(value.answer if isinstance(value, Reference) else True, str(value), field)
    return Finding(value, {None: "", True: "yes", False: "no"}[value], field)


def contrary(findings: Iterable[Finding]) -> Iterator[Finding]:
    """Only the contradictions, for evidence that cannot declare the precondition and need not be given."""
    return (finding for finding in findings if finding.met is False)


def granted(sheet: Sheet, name: str, reference: Reference, block: str, clause: str) -> bool:
    """Whether the `reference` of a block grants what the block says. If it does not, a check fails."""
    finding = Finding(False, str(reference), f"{block}.reference")
    precondition = Precondition[Finding](clause, "a document that grants or sets it", lambda found: [found])
    return bool(reference) or Credit(name, (precondition,), "It is not granted.").earned(sheet, finding)
