"""What a `great-lakes` entry holds."""

from typing import Literal

from pydantic import Field

from generator.rules.great_lakes.fittings import Conditions
from generator.vessel.assigned import Allowance, Assigned
from generator.vessel.certificate import Voyage
from generator.vessel.fields import Breadth, Date, Flag, Millimetres, Model, OneOrMore, Text
from generator.vessel.load_line import DraughtLimit, LoadLine
from generator.vessel.references import Reference, Statement


class CargoOpening(Model):
    space: Text = Field(description="The cargo space that it serves.")
    length: Breadth = Field(description="Length of the opening.")
    breadth: Breadth = Field(description="Breadth of the opening.")


class LostBuoyancy(Model):
    """Part 45 has no formula for a deck recess or a moonpool, so the assigning authority sets the addition."""

    addition: Millimetres = Field(description="Addition to the summer freeboard.")
    reference: Reference = Field(description="The document that sets it.")


class Exempted(Model):
    """An exemption that the Commandant has granted."""

    grounds: Literal["sheltered_voyage", "novel_features", "single_voyage"] = Field(
        description="46 CFR 45.15(a), (b) or (c)."
    )
    provisions: OneOrMore[Text] = Field(description="The sections or paragraphs lifted, such as `45.115`.")
    reference: Reference = Field(description="The document that grants it.")
    voyage: Voyage | None = Field(None, description="The sheltered or single voyage.")
    until: Date | None = Field(None, description="For a single voyage: the last day for it.")
    canada_agrees: Reference | None = Field(None, description="Reference of Canada's agreement to a sheltered voyage.")
    conditions: OneOrMore[Statement] = Field((), description="The safety requirements on which it is granted.")


Route = Literal["burns_harbor", "milwaukee", "st_joseph", "muskegon"]
ROUTES: dict[Route, str] = {
    "burns_harbor": "Burns Harbor",
    "milwaukee": "Milwaukee",
    "st_joseph": "St. Joseph",
    "muskegon": "Muskegon",
}
# Her type, as it goes on record. The certificate's template tells the two apart by these words.
LIMITED_SERVICE, EXEMPTED = "river barge, limited service", "river barge, exempted"


class SurveyAfloat(Model):
    """An initial survey without docking."""

    date: Date = Field(description="Date of the survey.")
    draught: Millimetres | None = Field(None, description="Her draught during it.")
    examined: Flag | None = Field(None, description="She was empty and clean, gauged, and closely examined inside.")


class RiverBarge(Model):
    routes: OneOrMore[Route] = Field(description="Her routes from Calumet Harbor.")
    design: Literal["open_hopper", "covered_hopper", "deck"] = Field(description="Her design.")
    coaming: Millimetres | None = Field(None, description="Height of an open hopper's cargo box coaming.")
    cargo: Literal["dry", "liquid", "hazardous"] | None = Field(
        None, description="`dry` is without any liquid, even in drums, and without hazardous materials."
    )
    river_rules: Flag | None = Field(None, description="She has the scantlings of the ABS River Rules of her day.")
    closures: Flag | None = Field(None, description="All weathertight and watertight closures are in working order.")
    delivered: Date | None = Field(None, description="Her original date of delivery.")
    registered: Date | None = Field(
        None, description="Burns Harbor and Milwaukee: when her present owner registered her with the Coast Guard."
    )
    weather_limits: Statement | None = Field(
        None, description="The limits of Table 45.171 for her routes, to be printed."
    )
    survey_afloat: SurveyAfloat | None = Field(None, description="St. Joseph and Muskegon: her survey was held afloat.")

    @property
    def load_lined(self) -> bool:
        return bool({"st_joseph", "muskegon"} & set(self.routes))

    @property
    def needs_registration(self) -> bool:
        return bool({"burns_harbor", "milwaukee"} & set(self.routes))

    @property
    def tenth_anniversary(self) -> Date | None:
        if (day := self.delivered) is None:
            return None
        return day.replace(year=day.year + 10, day=min(day.day, 28) if day.month == 2 else day.day)


class GreatLakesAssigned(Assigned):
    """Lines are MS, S, I and W, in fresh water."""

    salt_water_addition: Allowance | None = Field(None, description="Gives the salt water lines.")
    marked_on: dict[Text, Text] | None = Field(None, description="For each season, the line that carries its letters.")


class GreatLakesLoadLine(LoadLine[GreatLakesAssigned]):
    type: Literal["A", "B"] | None = Field(None, description="Type under 46 CFR 45.51. B unless stated.")
    side_ports: bool | None = Field(None, description="Type A: whether there are cargo ports below the freeboard deck.")
    watertight_covers: bool | None = Field(
        None, description="Type A: the deck has only small openings, with gasketed watertight steel covers."
    )
    cargo_openings: OneOrMore[CargoOpening] = Field(
        (), description="Type A: cargo openings in the freeboard deck; `[]` if none."
    )
    salt_water: bool | None = Field(None, description="She loads in the salt water of the St. Lawrence River.")
    draught_limit: OneOrMore[DraughtLimit] = Field((), description="Limits from scantlings or subdivision.")
    midsummer: bool | None = Field(None, description="`false` gives her no deeper line for midsummer.")
    midsummer_beyond_limit: bool | None = Field(
        None, description="Work the midsummer line from the summer line, though it passes `draught_limit`."
    )
    requested_freeboard: Millimetres | None = Field(
        None, description="A greater summer freeboard that the owner asks for, from the deck line."
    )
    lost_buoyancy: LostBuoyancy | None = Field(None, description="Needed if she has a deck recess or a moonpool.")
    bow_height_approval: Reference | None = Field(
        None, description="Reference by which the Commandant accepts a short or open forecastle for bow height."
    )
    conditions_survey: Reference | None = Field(
        None, description="Reference of the survey that found the conditions of assignment of subpart D met."
    )
    trunk_coaming_approval: Reference | None = Field(
        None, description="Reference by which the Commandant accepts a trunk's low `hatch_coaming`."
    )
    conditions: Conditions | None = Field(None, description="Fittings, for the record of conditions of assignment.")
    exempted: OneOrMore[Exempted] = Field((), description="Exemptions from conditions of assignment.")
    river_barge: RiverBarge | None = Field(None, description="She is a river barge on Lake Michigan, under subpart E.")

    @property
    def records_conditions(self) -> bool:
        by_declaration = self.river_barge is not None and self.river_barge.closures is not None
        return super().records_conditions or bool(self.conditions_survey) or by_declaration
