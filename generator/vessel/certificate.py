"""The record of a certificate's issue, and of each act on it since."""

from typing import Literal

from pydantic import Field

from generator.vessel.fields import Date, Metres, Model, OneOrMore, Text
from generator.vessel.references import Statement
from generator.vessel.ship_on_record import ShipOnRecord

ExtensionReason = Literal["full_term", "awaiting_certificate", "voyage_to_survey", "short_voyages"]
Kind = Literal["full_term", "interim", "short_term", "conditional"]


class Endorsement(Model):
    """An annual or additional survey, endorsed on the certificate."""

    date: Date = Field(description="Completion date of the survey.")
    place: Text | None = Field(None, description="Place of the survey.")
    surveyor: Text | None = Field(None, description="Who held it.")
    report: Text | None = Field(None, description="Number of the survey report.")
    additional: Text | None = Field(
        None, description="For an additional survey: why it was held. It stands for no annual survey."
    )
    new_anniversary: Date | None = Field(
        None, description="For a survey held before its window: the date to which the anniversary was advanced."
    )
    revalidation: Statement | None = Field(
        None, description="For a survey held after a window was missed: the reference that restored the certificate."
    )


class Extension(Model):
    """An extension of validity, endorsed on the certificate."""

    reason: ExtensionReason | None = Field(
        None,
        description="The ground for it: Article 19(3), (4), (5) or (6) of the 1988 Protocol, in this order. "
        "Norway's § 37 has the last three.",
    )
    date: Date = Field(description="Date on which it was granted.")
    place: Text | None = Field(None, description="Place at which it was granted.")
    until: Date = Field(description="New last day of validity.")
    remark: Text | None = Field(None, description="Why it was granted, under rules that name no grounds.")


class OutstandingItem(Model):
    """Something that must be put right, as a condition of the certificate."""

    item: Text = Field(description="What is to be done.")
    due: Date = Field(description="The last day for it.")


class Act(Model):
    """Something done to an issued certificate, other than an endorsement or an extension."""

    date: Date = Field(description="The day from which it holds.")
    act: Literal["suspended", "reinstated", "withdrawn", "cleared", "put_in_force"] = Field(
        description="What was done."
    )
    reason: Text | None = Field(None, description="Why.")
    item: Text | None = Field(None, description="For `cleared`: the outstanding item, word for word.")
    instead_of: Text | None = Field(None, description="For `put_in_force`: the certificate that was in force before.")
    place: Text | None = Field(None, description="Where a surveyor verified it.")
    surveyor: Text | None = Field(None, description="Who verified it.")
    report: Text | None = Field(None, description="Number of the survey report.")


class Certificate(Model):
    """Without a number, an authority, a place and the dates of issue and expiry, the certificate is a draft."""

    number: Text | None = Field(None, description="Certificate number.")
    kind: Kind | None = Field(None, description="Any kind but `full_term` is named in its title.")
    authority: Text | None = Field(None, description="The Administration or recognised organisation that issued it.")
    place: Text | None = Field(None, description="Place of issue.")
    issued: Date | None = Field(None, description="Date of issue.")
    first_issued: Date | None = Field(
        None, description="If it goes on with the term of an earlier certificate: the date of issue of the first."
    )
    anniversary: Date | None = Field(
        None, description="If its annual surveys keep to an earlier certificate's dates: one of those anniversaries."
    )
    survey_completed: Date | None = Field(
        None, description="Last visit of the initial or renewal survey on which it is based."
    )
    expires: Date | None = Field(None, description="Last day of validity as issued, before any extension.")
    previous_expiry: Date | None = Field(
        None, description="For a renewal under the Protocol or in Norway: the old expiry, before any extension."
    )
    special_circumstances: Statement | None = Field(
        None, description="Reference by which a late renewal runs from its survey, under Article 19(7) or § 35(3)."
    )
    requested_by: Text | None = Field(
        None, description="The Government of her flag, if another issued it at its request (Article 17)."
    )
    restrictions: OneOrMore[Text] = Field((), description="Limits on her service, printed on its face.")
    outstanding: OneOrMore[OutstandingItem] = Field((), description="Items to be put right, printed on its face.")
    endorsements: OneOrMore[Endorsement] = Field((), description="Surveys held.")
    last_annual_survey: Date | None = Field(
        None, description="Date of the latest annual survey, where `endorsements` does not list those up to it."
    )
    extensions: OneOrMore[Extension] = Field((), description="Extensions granted.")
    acts: OneOrMore[Act] = Field((), description="Suspensions and other acts, as `loadline record` writes them.")
    digests: dict[Text, Text] | None = Field(None, description="Written with each act, to find a later edit.")

    @property
    def provisional(self) -> bool:
        """It is an interim, short-term or conditional certificate."""
        return self.kind not in (None, "full_term")

    @property
    def term_issued(self) -> Date | None:
        """The date of issue of the first certificate of its term."""
        return self.first_issued or self.issued

    @property
    def last_day(self) -> Date | None:
        """Its expiry, with every extension."""
        return max((extension.until for extension in self.extensions), default=self.expires)

    @property
    def last_recorded(self) -> Date | None:
        """The latest date on which anything was done to it."""
        entries: tuple[Endorsement | Extension | Act, ...] = (*self.endorsements, *self.extensions, *self.acts)
        days = (self.issued, self.last_annual_survey, *(entry.date for entry in entries))
        return max(filter(None, days), default=None)

    def cleared_on(self, item: OutstandingItem) -> Date | None:
        return next((act.date for act in self.acts if act.act == "cleared" and act.item == item.item), None)


class Voyage(Model):
    departure: Text = Field(description="Port of departure.")
    destination: Text = Field(description="Port of destination.")


class Exemption(Certificate):
    """An exemption certificate under the Convention."""

    grounds: Literal["novel_features", "single_voyage"] = Field(description="Article 6(2) or Article 6(4).")
    provisions: OneOrMore[Text] = Field((), description="The provisions from which novel features exempt her.")
    voyage: Voyage | None = Field(None, description="The single voyage for which she is exempted.")
    conditions: OneOrMore[Text] = Field((), description="Conditions on which the exemption is granted.")
    ship: ShipOnRecord | None = Field(None, description="Her name and particulars at the time of issue.")
    length: Metres | None = Field(None, description="The length that it states.")
    government: Text | None = Field(None, description="The State under whose authority it was issued.")


class EarlierExemption(Model):
    """An exemption certificate that a later one has superseded."""

    superseded: Date = Field(description="The day on which it was superseded.")
    reason: Text = Field(description="Why, such as `renewal`.")
    exemption: Exemption = Field(description="The certificate.")
