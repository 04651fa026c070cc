"""The record of a certificate's issue, endorsements and extensions."""

from typing import Literal

from pydantic import Field

from generator.vessel.fields import Date, Model, OneOrMore, Text
from generator.vessel.references import Reference

ExtensionReason = Literal["full_term", "awaiting_certificate", "voyage_to_survey", "short_voyages"]


class Endorsement(Model):
    """An annual survey, endorsed on the certificate."""

    date: Date = Field(description="Completion date of the survey.")
    place: Text | None = Field(None, description="Place of the survey.")
    new_anniversary: Date | None = Field(
        None, description="For a survey held before its window: the date to which the anniversary was advanced."
    )
    revalidation: Reference | None = Field(
        None, description="For a survey held after a window was missed: the reference that restored the certificate."
    )


class Extension(Model):
    """An extension of validity, endorsed on the certificate."""

    reason: ExtensionReason | None = Field(
        None, description="Under the 1988 Protocol, the ground for it: Article 19(3), (4), (5) or (6), in this order."
    )
    date: Date = Field(description="Date on which it was granted.")
    place: Text | None = Field(None, description="Place at which it was granted.")
    until: Date = Field(description="New last day of validity.")


class Certificate(Model):
    """Without a number, an authority, a place and the dates of issue and expiry, the certificate is a draft."""

    number: Text | None = Field(None, description="Certificate number.")
    authority: Text | None = Field(None, description="The Administration or recognised organisation that issued it.")
    place: Text | None = Field(None, description="Place of issue.")
    issued: Date | None = Field(None, description="Date of issue.")
    survey_completed: Date | None = Field(
        None, description="Last visit of the initial or renewal survey on which it is based."
    )
    expires: Date | None = Field(None, description="Last day of validity as issued, before any extension.")
    previous_expiry: Date | None = Field(
        None, description="For a renewal under the 1988 Protocol: the old certificate's expiry, before any extension."
    )
    special_circumstances: Reference | None = Field(
        None, description="Reference by which a late renewal runs from its survey, under Article 19(7)."
    )
    endorsements: OneOrMore[Endorsement] = Field((), description="Annual surveys held.")
    last_annual_survey: Date | None = Field(
        None, description="Date of the latest annual survey, where `endorsements` does not list those up to it."
    )
    extensions: OneOrMore[Extension] = Field((), description="Extensions granted.")


class Voyage(Model):
    departure: Text = Field(description="Port of departure.")
    destination: Text = Field(description="Port of destination.")


class Exemption(Certificate):
    """An exemption certificate under the Convention."""

    grounds: Literal["novel_features", "single_voyage"] = Field(description="Article 6(2) or Article 6(4).")
    provisions: OneOrMore[Text] = Field((), description="The provisions from which novel features exempt her.")
    voyage: Voyage | None = Field(None, description="The single voyage for which she is exempted.")
    conditions: OneOrMore[Text] = Field((), description="Conditions on which the exemption is granted.")
