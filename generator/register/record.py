"""One load line as the register holds it: its figures, its certificate's life, and the records before it."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from generator.faults import Problem, Refusal
from generator.register import validity
from generator.register.review import findings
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
    # Why she needs review, if she does.
    review: tuple[Problem, ...] = ()
    # Oldest first.
    earlier: "tuple[Record, ...]" = ()
    superseded: Earlier | None = None
    # Laid out on first use, and shared by her page, drawings and documents.
    markings: "dict[Side, Marking]" = field(default_factory=dict, repr=False, init=False)

    @classmethod
    def of(cls, slug: str, vessel: Vessel, entry: LoadLine, assignment: Assignment, settings: Settings) -> "Record":
        """Raises Refusal if her history or her marks as found cannot be read."""
        return cls(
            slug,
            vessel_on_record(vessel, entry.assigned),
            _entry_on_record(entry),
            rule_set(entry.rules_on_record),
            assignment,
            _authority(entry, settings),
            validity.certificate_life(vessel, entry, assignment.working.failures),
            validity.exemption_life(vessel, entry),
            tuple(findings(vessel, entry, assignment)),
            tuple(_earlier(slug, vessel, entry, index) for index in range(len(entry.history))),
        )

    @property
    def title(self) -> str:
        return ", ".join(filter(None, (self.rules.short_title, self.entry.label)))

    @property
    def stamp(self) -> str:
        """What every document and drawing must say of itself. Empty if it is issued and in force."""
        if self.superseded:
            return "SUPERSEDED"
        return ", ".join(["DRAFT"] * self.life.draft + ["NOT IN FORCE"] * (not self.life.in_force))

    @property
    def document(self) -> str:
        """Another authority's certificate is not imitated."""
        return "extract" if self.entry.from_certificate else "certificate"

    @property
    def recalculated(self) -> bool:
        """A certificate is issued, but its figures are not on record, so an edit can change them."""
        return self.entry.assigned is None and not validity.unrecorded(self.entry.certificate)


def _entry_on_record(entry: LoadLine) -> LoadLine:
    assigned = entry.assigned
    return (
        entry.model_copy(update={"label": assigned.label})
        if assigned and (assigned.complete or assigned.label)
        else entry
    )


def _authority(entry: LoadLine, settings: Settings) -> Authority | None:
    if entry.assigned is None:
        return entry.authority or settings.authority
    # The register's own initials are not beside the ring of a ship that another authority marked.
    return entry.assigned.authority or (None if entry.assigned.complete else entry.authority)


def _earlier(slug: str, vessel: Vessel, entry: LoadLine, index: int) -> Record:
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
        validity.superseded_life(vessel, then, earlier.superseded),
        superseded=earlier,
    )
