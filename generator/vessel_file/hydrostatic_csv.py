"""A hydrostatic table as a spreadsheet saves it, to the tree that the same table has in YAML."""

import csv
import io
import re
from dataclasses import dataclass
from itertools import takewhile, zip_longest
from typing import Any

from generator.faults import Fault, VesselError
from generator.reading.files import file_fault
from generator.reading.numerals import plain_forms
from generator.reading.spelling import Unreadable, nearest, shown, squash
from generator.reading.tree import Items, Keys, Scalar
from generator.reading.unit_names import unit_named

MOST_ROWS = 5000
_MOST_TITLE_ROWS = 50
_MOST_HEADING_ROWS = 5
_LONGEST_HEADING = 80
_LONGEST_HEADINGS = 4000
_DELIMITERS = ",;\t|"
_HEADINGS = {
    "draught": "draught t d 吃水 型吃水 dypgang",
    "displacement": "displacement displ disp δ 排水量 型排水量 deplasement",
    "tpc": "tpc tpcm tpi immersion tonnespercm tonnespercentimetre tonnespercmimmersion 每厘米吃水吨数",
    "waterplane": "waterplane waterplanearea wpa wparea awp aw 水线面面积",
    "forward_waterplane": "forwardwaterplane forwardwaterplanearea awf",
}
_NEEDED = frozenset(("draught", "displacement"))
_COLUMNS = {heading: column for column, headings in _HEADINGS.items() for heading in headings.split()}
# Words that say only what the table must be anyway. `Extreme` and `fresh` are not among them.
_IDLE = re.compile(r"\b(?:mou?lded|mld|mean|(?:in )?(?:sw|(?:sea|salt) ?water))\b\.?", re.IGNORECASE)
_OTHER_BASIS = re.compile(r"\b(?:ext|extr|extreme|fresh|fw)\b", re.IGNORECASE)
_BRACKETS = re.compile(r"[()\[\]]")
_NUMBER = re.compile(r"[-+]?[.,]?[0-9]")
_NO_HEADINGS = (
    "has no row of headings with both `draught` and `displacement`; head the columns so, with their units, as in "
    "`draught (m),displacement (t)`. They must be moulded, and in sea water"
)

Row = tuple[int, list[str]]


@dataclass(frozen=True)
class _Column:
    name: str
    index: int
    unit: str


def table_tree(text: str, file: str, units: str | None) -> Items:
    """Title rows, remarks and columns that the rules do not use are passed over."""
    (line, headings), *rows = _from_headings(text, file)
    # Headings may go on in the rows below, with `moulded` or a unit. Any other lone cell is a remark.
    for _, cells in takewhile(lambda row: not any(map(_NUMBER.match, row[1])), rows[:_MOST_HEADING_ROWS]):
        first, *others = filter(None, cells)
        if others or _is_unit(_BRACKETS.sub("", first)) or _OTHER_BASIS.search(first):
            headings = [" ".join(pair).strip(" -") for pair in zip_longest(headings, cells, fillvalue="")]
    columns = _columns(headings, line, file, units)
    table = Items(line)
    width = max(index for index, heading in enumerate(headings) if heading) + 1
    for line, cells in rows:
        if not _has_figures(cells, columns):
            continue
        if any(_NUMBER.match(cell) for cell in cells[width:]):
            message = "has more cells than there are headings; if its numbers hold commas, part the cells by semicolons"
            raise file_fault(file, line, message)
        written = {column.name: _cell(cells, column) for column in columns}
        # Many programs start at the keel, with a row of zeros that tells nothing.
        if not all(re.fullmatch(r"0[0.,]*(?: ?[^\d]+)?", written[name]) for name in _NEEDED):
            pairs = [(Scalar(line, name), Scalar(line, cell, blank=not cell)) for name, cell in written.items()]
            table.items.append(Keys(line, list(pairs)))
    return table


def _from_headings(text: str, file: str) -> list[Row]:
    """The rows from the headings on, parted by whichever delimiter shows headings."""
    lines = text.split("\n")
    for start, line in enumerate(lines[:_MOST_TITLE_ROWS]):
        for delimiter in _DELIMITERS:
            # A heading in quotes may run over several lines.
            top = "\n".join(lines[start : start + _MOST_TITLE_ROWS]) if '"' in line else line
            cells: list[str] = next(_reader(top[:_LONGEST_HEADINGS], delimiter, strict=False), [])
            if _NEEDED.issubset(_heading(plain_forms(cell))[0] for cell in cells):
                return _rows("\n".join(lines[start:]), delimiter, file, start + 1)
    raise file_fault(file, 1, _NO_HEADINGS)


def _reader(text: str, delimiter: str, *, strict: bool) -> Any:
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=strict)


def _rows(text: str, delimiter: str, file: str, first: int) -> list[Row]:
    reader = _reader(text, delimiter, strict=True)
    rows: list[Row] = []
    line = first
    try:
        for cells in reader:
            if any(cells := [plain_forms(cell) for cell in cells]):
                rows.append((line, cells))
            if len(rows) > MOST_ROWS:
                raise file_fault(file, line, f"has more than the limit of {MOST_ROWS} rows; thin the table out")
            line = first + reader.line_num
    except csv.Error:
        raise file_fault(file, line, "has a quotation that does not close at the end of its cell; mend it") from None
    return rows


def _heading(cell: str) -> tuple[str | None, str]:
    """The column that a heading names, and its unit: `Draft (m)`, `draught_m`, `Displ. mld, t`, `TPC [t/cm]`."""
    if len(cell) > _LONGEST_HEADING:
        return None, ""
    spaced = _BRACKETS.sub(" ", re.sub("[_,]", " ", cell.lstrip("# ")))
    # A unit that is given twice must not turn `m m` into millimetres.
    words = list({word.lower(): word for word in _IDLE.sub(" ", spaced).split()}.values())
    for count in range(len(words), 0, -1):
        column, unit = _COLUMNS.get(squash(" ".join(words[:count]))), " ".join(words[count:]).lstrip("/ ")
        unit = re.sub(r"(?i)^in (?=\S)|(?<=^t) (?=cm$)|(?<=^lt) (?=in$)", lambda at: "/" if at.start() else "", unit)
        if column and _is_unit(unit):
            return column, unit
    return None, ""


def _is_unit(text: str) -> bool:
    try:
        return len(text) <= _LONGEST_HEADING and not unit_named(text).measure.startswith("?")
    except Unreadable:
        # It is a unit, though a doubtful one, and the first figure under it will say so.
        return True


def _columns(headings: list[str], line: int, file: str, units: str | None) -> list[_Column]:
    columns: dict[str, _Column] = {}
    faults, others = [], []
    for index, heading in enumerate(headings):
        name, unit = _heading(heading)
        if name == "tpc":
            unit = _immersion_unit(heading, unit, units)
        if name in columns:
            faults.append(Fault(file, line, name, "heads two columns; remove or rename one of them"))
        elif name:
            columns[name] = _Column(name, index, unit)
        elif len(heading) <= _LONGEST_HEADING:
            others.append(heading)
    if not columns.keys() >= _NEEDED:
        raise file_fault(file, line, _NO_HEADINGS)
    absent = [name for name in _HEADINGS if name not in columns]
    for heading in others[:_MOST_TITLE_ROWS]:
        if near := nearest(_BRACKETS.split(heading)[0], absent, cutoff=0.8):
            message = f"is not a heading known here; write `{near}` and its unit, or rename the column"
            faults.append(Fault(file, line, shown(heading), message))
    if faults:
        raise VesselError(faults[:_MOST_TITLE_ROWS])
    return list(columns.values())


def _immersion_unit(heading: str, unit: str, units: str | None) -> str:
    """`TPC` and `TPI` say what they are per. In an imperial file, `tpc` may be only the name of the key."""
    if unit and ("/" in unit or "per" in unit.lower() or unit.lower().startswith("tp")):
        return unit
    if "tpi" in heading.lower():
        return f"{unit or 'LT'}/in"
    return f"{unit or 't'}/cm" if unit or units != "imperial" else ""


def _has_figures(cells: list[str], columns: list[_Column]) -> bool:
    if cells[0].startswith("#") and not cells[0].endswith(("!", "?", "#", "N/A")):
        return False
    return any(_NUMBER.match(cell) for column in columns for cell in cells[column.index : column.index + 1])


def _cell(cells: list[str], column: _Column) -> str:
    cell = cells[column.index] if column.index < len(cells) else ""
    if cell.lower() in ("-", "—", "n/a"):
        return ""
    bare = re.fullmatch(r"[-+0-9.,/ _eE]+|[0-9]+(?:'[0-9]{3})+[0-9.]*", cell)
    return f"{cell} {column.unit}".strip() if bare else cell
