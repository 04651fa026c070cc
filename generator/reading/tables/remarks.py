"""The units that a title or a footnote gives for a table's figures."""

import re

from generator.reading.tables.headings import measure_of

LENGTHS, WEIGHTS = "dimensions?|measurements?|lengths|units?", "weights?|mass(?:es)?|units?"

_LONGEST = 300
# With a figure after it, the unit is that figure's alone.
_IN_UNIT = (
    r"(?:\bin\b|[:(])\W*((?:long |short |metric )?[a-z]+)(?= ?(?:$|[^\w /])| (?:and|unless|above|from)\b)(?!\W*\d)"
)


def unit_stated(line: str, subjects: str, measure: str) -> str:
    """`long tons`, from `All weights in long tons`. The line must name one of `subjects`. Empty if none."""
    for found in re.finditer(rf"(?i)\b(?:{subjects})\b(?=(?: [a-z-]+){{0,4}}? ?{_IN_UNIT})", line[:_LONGEST]):
        if measure_of(found[1]) == measure:
            return found[1]
    return ""
