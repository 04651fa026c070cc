"""The timeline of survey windows on the "Falling due" page."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from generator.site.summary import Summary

# The most pressing certificates. The table below the chart has them all.
MOST_ROWS = 15
_MOST_YEAR_LABELS = 8


@dataclass(frozen=True)
class Chart:
    """It runs over whole years, from `first` up to `last`."""

    rows: Sequence[Summary]
    first: date
    last: date

    def share(self, day: date | str) -> float:
        """How far along the chart a day lies, in percent."""
        return round(100 * (date.fromisoformat(str(day)) - self.first).days / (self.last - self.first).days, 2)

    @property
    def years(self) -> list[date]:
        years = range(self.first.year, self.last.year)
        return [date(year, 1, 1) for year in years[:: -(-len(years) // _MOST_YEAR_LABELS)]]


def survey_chart(rows: Sequence[Summary]) -> Chart | None:
    shown = rows[:MOST_ROWS]
    years = [int(due[end][:4]) for row in shown for due in row["certificate"]["due"] for end in ("opens", "closes")]
    return Chart(shown, date(min(years), 1, 1), date(max(years) + 1, 1, 1)) if years else None
