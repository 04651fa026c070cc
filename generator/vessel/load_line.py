"""What every `load_lines` entry has, whatever its rules."""

from typing import Generic

from pydantic import Field

from generator.vessel.assigned import A, Earlier, MarksFound
from generator.vessel.authority import Authority
from generator.vessel.certificate import Certificate, EarlierExemption, Exemption
from generator.vessel.fields import Depth, Millimetres, Model, OneOrMore, SignedMillimetres, Text
from generator.vessel.references import Reference


class DeckLine(Model):
    """Where the deck line is, if not at the top of the deck at side. Give one of the two."""

    above_deck: SignedMillimetres | None = Field(
        None, description="Its upper edge above the top of the stringer plate at side; negative below."
    )
    depth: Depth | None = Field(None, description="Top of keel to its upper edge.")


class DraughtLimit(Model):
    """A cap on the summer draught. Give any of the three figures; if several, they must agree."""

    moulded: Depth | None = Field(None, description="Greatest draught from the top of the keel.")
    extreme: Depth | None = Field(None, description="Greatest draught from the underside of the keel.")
    freeboard: Millimetres | None = Field(None, description="Least freeboard from the deck line.")
    reason: Text = Field(description="What sets it, such as `scantlings` or `stability`.")
    reference: Reference | None = Field(None, description="The document that sets it.")


class LoadLine(Model, Generic[A]):
    """One assignment. Each rule set adds its own inputs."""

    rules: str = Field(description="The rule set.")
    label: Text | None = Field(None, description="Tells apart several assignments under the same rules.")
    in_force: bool | None = Field(None, description="Of several assignments under one convention, the one in force.")
    address: Text | None = Field(None, description="Written at issue: how its files are named, as in `icll-2005-2`.")
    authority: Authority | None = Field(None, description="Assigning authority, if not the register's.")
    deck_line: DeckLine | None = Field(None, description="Position of the deck line.")
    design_draught: Depth | None = Field(None, description="Her design draught under these rules, if not the vessel's.")
    assigned: A | None = Field(None, description="The figures on record. With them, a calculation is only a check.")
    certificate: Certificate | None = Field(None, description="Record of the certificate's issue and endorsements.")
    exemption: Exemption | None = Field(None, description="An exemption certificate.")
    marks_found: OneOrMore[MarksFound] = Field((), description="The marks as surveyors found them.")
    history: OneOrMore[Earlier[A]] = Field((), description="Earlier records, oldest first.")
    exemption_history: OneOrMore[EarlierExemption] = Field((), description="Earlier exemptions, oldest first.")
    prepared_by: Text | None = Field(None, description="Printed in the sheet's prepared and checked block.")
    checked_by: Text | None = Field(None, description="Printed in the sheet's prepared and checked block.")

    @property
    def rules_on_record(self) -> str:
        return (self.assigned and self.assigned.rules) or self.rules

    @property
    def from_certificate(self) -> bool:
        """Her figures were copied from a certificate, and not calculated here."""
        return self.assigned is not None and not self.assigned.complete

    @property
    def issued_elsewhere(self) -> bool:
        """This register did not print her certificate."""
        return self.assigned is not None and not self.assigned.issued_here

    @property
    def certificates(self) -> tuple[Certificate, ...]:
        """Those of her history and the present one, oldest first."""
        return tuple(filter(None, (*(earlier.certificate for earlier in self.history), self.certificate)))

    @property
    def records_conditions(self) -> bool:
        """Whether her entry says anything of her conditions of assignment."""
        conditions: Model | None = getattr(self, "conditions", None)
        return conditions is not None and bool(conditions.model_fields_set)

    @property
    def records_issue(self) -> bool:
        return bool(self.assigned and self.assigned.complete) or bool(self.certificate and self.certificate.issued)
