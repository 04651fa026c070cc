"""One load line as the register holds it: its figures, its certificate's life, and the records before it."""

from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from generator.faults import Problem, Refusal
from generator.register import validity
from generator.register.as_issued import as_issued
from generator.register.digests import entry_alterations, ship_alterations
from generator.register.review import exemption_findings, findings, government_findings
from generator.register.settings import Settings
from generator.register.validity import Life
from generator.rules.shared.assignment import Assignment
from generator.rules.shared.on_record import on_record, vessel_on_record
from generator.rules.shared.registry import RuleSet, rule_set
from generator.vessel.assigned import Earlier
from generator.vessel.authority import Authority
from generator.vessel.hull import Hull
from generator.vessel.hydrostatics import Hydrostatics
from generator.vessel.load_line import LoadLine
from generator.vessel.model import Vessel

if TYPE_CHECKING:
    from generator.drawing.marking import Marking, Side


@dataclass(frozen=True, eq=False)
class Record:
    """Its files are named `<slug>-calculation.pdf` and so on. With `assigned`, all here is as it was at issue."""

    slug: str
    vessel: Vessel
    entry: LoadLine
    rules: RuleSet
    assignment: Assignment
    authority: Authority | None
    life: Life
    exemption: Life | None = None
    # The parts of her record that no longer match their digests.
    altered: tuple[Problem, ...] = ()
    # Where her figures and particulars on record differ from her file, the calculation or her marks.
    figures_review: tuple[Problem, ...] = ()
    # What is wrong with the papers themselves: a term, a Government, a name on her exemption.
    papers_review: tuple[Problem, ...] = ()
    # Oldest first.
    earlier: "tuple[Record, ...]" = ()
    superseded: Earlier | None = None
    # Laid out on first use, and shared by her page, drawings and documents.
    markings: "dict[Side, Marking]" = field(default_factory=dict, repr=False, init=False)

    @classmethod
    def of(cls, slug: str, vessel: Vessel, entry: LoadLine, assignment: Assignment, settings: Settings) -> "Record":
        """Raises Refusal if her history or her marks as found cannot be read."""
        life, exemption = (
            validity.certificate_life(vessel, entry, assignment.working.failures, assignment.deadlines),
            validity.exemption_life(vessel, entry),
        )
        altered = (*entry_alterations(entry), *ship_alterations(vessel))
        papers = [*validity.doubts(entry), *government_findings(entry)]
        if exemption and not exemption.ended:
            papers += exemption_findings(vessel, entry)
        return cls(
            slug,
            vessel_on_record(assignment.ship(vessel), entry.assigned),
            _entry_on_record(entry),
            rule_set(entry.rules_on_record),
            assignment,
            _authority(entry, settings),
            life,
            exemption,
            altered,
            tuple(findings(assignment.ship(vessel), entry, assignment)),
            tuple(papers),
            tuple(
                replace(_earlier(slug, assignment.ship(vessel), entry, index, life), altered=_within(altered, index))
                for index in range(len(entry.history))
            ),
        )

    @property
    def review(self) -> tuple[Problem, ...]:
        """Why she needs review, if she does. A closed ship needs none, unless her record is altered."""
        if self.vessel.closed:
            return self.altered
        return (*self.altered, *self.figures_review, *self.papers_review)

    def is_named(self, name: str) -> bool:
        """Whether `name` is its address or its label, in any case."""
        return name.casefold() in (self.slug, (self.entry.label or "").casefold())

    @property
    def title(self) -> str:
        return ", ".join(filter(None, (self.rules.short_title, self.entry.label)))

    @property
    def stamp(self) -> str:
        """What every document and drawing must say of itself. Empty if it is issued and in force."""
        return self.stamp_of(self.life)

    def stamp_of(self, life: Life) -> str:
        """The stamp for her certificate, or for an exemption of hers."""
        return ", ".join(filter(None, (life.stamp, "ALTERED" if self.altered else "")))

    @property
    def document(self) -> str:
        """Another authority's certificate is not imitated."""
        return "extract" if self.entry.issued_elsewhere else "certificate"

    @property
    def printed_exemptions(self) -> dict[str, Life]:
        """Her exemption and those before it, by the stem of each one's file. Another authority's is not imitated."""
        if self.exemption is None:
            return {}
        lives = {f"{self.slug}-earlier-{n}-exemption": life for n, life in enumerate(self.exemption.earlier, 1)}
        lives[f"{self.slug}-exemption"] = self.exemption
        return {stem: life for stem, life in lives.items() if as_issued(self.entry, life.certificate).issued_here}

    @property
    def recalculated(self) -> bool:
        """A certificate is issued, but its figures are not on record, so an edit can change them."""
        return self.entry.assigned is None and not validity.unrecorded(self.entry.certificate)


def _within(altered: tuple[Problem, ...], index: int) -> tuple[Problem, ...]:
    return tuple(problem for problem in altered if problem.field == f"load_line.history[{index}]")


def _entry_on_record(entry: LoadLine) -> LoadLine:
    assigned = entry.assigned
    return (
        entry.model_copy(update={"label": assigned.label})
        if assigned and (assigned.issued_here or assigned.label)
        else entry
    )


def _authority(entry: LoadLine, settings: Settings) -> Authority | None:
    if entry.assigned is None:
        return entry.authority or settings.authority
    # The register's own initials are not beside the ring of a ship that another authority marked.
    return entry.assigned.authority or (None if entry.assigned.issued_here else entry.authority)


def _earlier(slug: str, vessel: Vessel, entry: LoadLine, index: int, life: Life) -> Record:
    earlier = entry.history[index]
    kept = {key: getattr(earlier, key) for key in ("assigned", "certificate", "marks_found")}
    # She may have been altered since, so today's file says nothing of her then.
    then = entry.model_copy(update={**kept, "history": (), "exemption": None, "deck_line": None, "authority": None})
    ship = vessel.model_copy(update={"hull": Hull.model_construct(), "hydrostatics": Hydrostatics.model_construct()})
    try:
        assignment = on_record(ship, then, earlier.assigned, None, ())
    except Refusal as refusal:
        place = f"load_line.history[{index}]"
        raise Refusal(
            *(Problem(each.field.replace("load_line", place, 1), each.message) for each in refusal.problems)
        ) from None
    return Record(
        f"{slug}-earlier-{index + 1}",
        vessel_on_record(ship, earlier.assigned),
        _entry_on_record(then),
        rule_set(then.rules_on_record),
        assignment,
        earlier.assigned.authority,
        life.earlier[index],
        superseded=earlier,
    )
