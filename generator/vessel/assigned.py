"""The figures on record: what her certificate says, whatever a calculation may give today."""

from typing import Annotated, Generic, Literal

from pydantic import Field
from typing_extensions import TypeVar

from generator.vessel.authority import Authority
from generator.vessel.certificate import Certificate
from generator.vessel.fields import (
    Date,
    Depth,
    Metres,
    Model,
    OneOrMore,
    Quantity,
    SignedMillimetres,
    Text,
    Tonnes,
    TonnesPerCm,
)
from generator.vessel.ship_on_record import ShipOnRecord

# A fresh water line may lie above the deck line.
Freeboard = Annotated[float, Quantity("mm", "in", -5000, 50_000)]
Allowance = Annotated[float, Quantity("mm", "in", 0, 2000, finest=1)]


class Assigned(Model):
    """Draughts, deadweight and `tpc` are those at the line through the ring or diamond."""

    freeboards: dict[Text, Freeboard] = Field(description="Each line's freeboard from the deck line, by its mark.")
    moulded_draught: Depth | None = Field(None, description="Draught from the top of the keel.")
    extreme_draught: Depth | None = Field(None, description="Draught from the underside of the keel.")
    deadweight: Tonnes | None = Field(None, description="Deadweight.")
    tpc: TonnesPerCm | None = Field(None, description="Tonnes per centimetre immersion in sea water.")
    deck_line_above_deck: SignedMillimetres | None = Field(
        None, description="Upper edge of the deck line above the top of the deck at side; negative below."
    )
    length: Metres | None = Field(None, description="The length that the certificate states.")
    type: Text | None = Field(None, description="Her type under the rules.")
    origin: Literal["certificate", "calculation"] = Field(
        "certificate", description="`calculation` is written by `loadline issue`, and makes the record complete."
    )
    rules: Text | None = Field(None, description="The edition of the rules under which it was issued.")
    label: Text | None = Field(None, description="The label of the assignment.")
    ship: ShipOnRecord | None = Field(None, description="Her name and particulars at the time of issue.")
    authority: Authority | None = Field(None, description="The assigning authority at the time of issue.")
    governed_by: Text | None = Field(None, description="What set the line through the ring or diamond.")
    mark_position: Text | None = Field(None, description="Where the mark is, if not amidships.")
    not_marked: OneOrMore[Text] = Field((), description="Lines that are assigned but not marked.")
    titles: dict[Text, Text] | None = Field(None, description="A line's title, where it is not the usual one.")
    applies: dict[Text, Text] | None = Field(None, description="The service in which a line applies.")
    tpc_at: dict[Text, TonnesPerCm] | None = Field(None, description="Immersion at a line, where it is not `tpc`.")
    notes: OneOrMore[Text] = Field((), description="Notes on the certificate.")
    carried_over_from: Text | None = Field(
        None, description="The certificate whose figures this register's own certificate takes over."
    )
    digests: dict[Text, Text] | None = Field(None, description="Written at issue, to find a later edit.")

    @property
    def complete(self) -> bool:
        """`loadline issue` wrote it from a calculation. Every such record places the deck line."""
        return self.origin == "calculation" and self.deck_line_above_deck is not None

    @property
    def issued_here(self) -> bool:
        """Her certificate takes nothing from the rest of the file: a key that is absent was absent at issue."""
        return self.complete or self.carried_over_from is not None


A = TypeVar("A", bound=Assigned, default=Assigned, covariant=True)


class MarksFound(Model):
    """The marks as a surveyor measured them on the hull."""

    date: Date = Field(description="Date of the survey.")
    side: Literal["port", "starboard", "both"] = Field("both", description="The side that was measured.")
    freeboards: dict[Text, Freeboard] = Field(description="From the deck line to each line measured, by its mark.")
    place: Text | None = Field(None, description="Place of the survey.")
    by: Text | None = Field(None, description="Who measured them.")


class Earlier(Model, Generic[A]):
    """A record that a later one has superseded."""

    superseded: Date = Field(description="The day on which it was superseded.")
    reason: Text = Field(description="Why, such as `renewal` or `lengthened`.")
    assigned: A = Field(description="Its figures.")
    certificate: Certificate | None = Field(None, description="Its certificate.")
    marks_found: OneOrMore[MarksFound] = Field((), description="The marks as found while it stood.")
