"""The `river_barge` block of a Great Lakes load line."""

from typing import Literal

from pydantic import Field

from generator.vessel.fields import Date, Flag, Millimetres, Model, OneOrMore, Text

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
    weather_limits: Text | None = Field(None, description="The limits of Table 45.171 for her routes, to be printed.")
    survey_afloat: SurveyAfloat | None = Field(None, description="St. Joseph and Muskegon: her survey was held afloat.")

    @property
    def load_lined(self) -> bool:
        return bool({"st_joseph", "muskegon"} & set(self.routes))

    @property
    def tenth_anniversary(self) -> Date | None:
        if (day := self.delivered) is None:
            return None
        return day.replace(year=day.year + 10, day=min(day.day, 28) if day.month == 2 else day.day)
