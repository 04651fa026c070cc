"""The register's own CSV, of this release or the last. Its columns are described in docs/site.md."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date

from generator.reading.spelling import Unreadable, shown
from generator.reading.tables.cells import Row
from generator.reading.tables.headings import letters
from generator.register.importing.columns import Column
from generator.register.importing.fields import FREEBOARD, field_of
from generator.register.importing.layout import Layout
from generator.register.importing.report import Origin, Report
from generator.register.importing.rows import Values
from generator.register.validity.dates import add_months
from generator.register.validity.terms import TERM_MONTHS

_TELLING = {"stem", "record", "principal_line", "freeboard_mm"}
_AS_NAMED = (
    *("stem", "name", "imo", "call_sign", "official_number", "flag", "port_of_registry", "ship_type", "mmsi", "owner"),
    *("manager", "class", "year_built", "rules", "label", "in_force", "type", "record", "origin", "needs_review"),
    *("principal_line", "freeboards_mm", "certificate_number", "issued", "expires", "extended_from"),
    *("survey_completed", "previous_expiry", "last_annual_survey", "certificate_details", "exemption_details"),
)
_KEYS = {
    **{name: (name, "") for name in _AS_NAMED},
    "deadweight_t": ("deadweight", "t"),
    "length_m": ("length_on_record", "m"),
    "freeboard_mm": ("principal_freeboard", "mm"),
    "moulded_draught_mm": ("moulded_draught", "mm"),
    "extreme_draught_mm": ("extreme_draught", "mm"),
    "density_allowance_mm": ("fresh_water_allowance", "mm"),
    "tpc": ("tpc", "t/cm"),
}
# The apostrophe that keeps a spreadsheet from running a cell as a formula.
_GUARD = re.compile(r"(^|(?<=;))'(?=[\s\"]*[=+\-@＝＋－＠])")
_DRAFT = "is a draft, so her figures are not put on record; copy her own file to keep its calculation"
_REVIEW = "she needed review in the register that she came from, and her calculation did not come with her"
_NOT_FOLLOWED = (
    "is over five years before the expiry, and this CSV does not say why; it is kept as `x-issued`, and her annual "
    "surveys are not followed until you enter the certificate's dates in her file"
)
_RECALCULATED = "had figures that were recalculated, not on record; compare them with the signed certificates"


def is_own(layout: Layout) -> bool:
    return {_name(each.text) for each in layout.columns} >= _TELLING


def own_columns(layout: Layout) -> Iterator[Column]:
    for heading in layout.columns:
        column, known = Column(heading.index, heading.text), _KEYS.get(_name(heading.text))
        meant = layout.meanings.get(heading.index)
        asked = meant and meant.asked
        if meant and asked:
            meaning = meant.meanings[0]
            known = (meaning.key, meaning.unit) if field_of(meaning.key).path else None
        if known:
            yield replace(column, key=known[0], unit=known[1], verbatim=True)
        elif heading.text:
            yield column.passed_over("as asked" if asked else "is not needed")


def _name(heading: str) -> str:
    return "_".join(heading.lower().split())


def own_rows(body: Sequence[Row]) -> Iterator[Row]:
    for row in body:
        yield Row(row.number, tuple(_GUARD.sub("", cell) if _GUARD.search(cell) else cell for cell in row.cells))


def as_any_row(read: Values, report: Report) -> Values | None:
    """Under the keys that any table has. None if it is no ship."""
    values = read.values
    record = letters(str(values.pop("record", "")))
    if record in ("suspended", "withdrawn", "void", "closed"):
        # Its details hold the act that ended it.
        record = "issued"
    if record == "needscorrection":
        report.remark(read.row, f"`{values.get('stem')}` is passed over, as a file that needed correction")
        return None
    if record not in ("issued", "draught", "noloadline"):
        origin = read.origins.get("record", Origin(read.row))
        report.refuse(origin, "is not a kind of record; write `issued`, `draft` or `no load line`")
    if record == "draught":
        report.remark(read.row, f"`{values.get('name')}` under {values.get('rules')} {_DRAFT}")
    if record != "issued":
        read.values = {key: value for key, value in values.items() if not field_of(key).of_load_line}
        return read
    if str(values.get("needs_review")).lower() == "true":
        read.doubts.append((read.origins["needs_review"], f"{_REVIEW}; check her figures"))
        values["notes"], read.origins["notes"] = f"{_REVIEW.capitalize()}.", read.origins["needs_review"]
    read.notes += [_RECALCULATED] * ("origin" not in values)
    if values.get("rules") == "great-lakes":
        read.rename("fresh_water_allowance", "salt_water_addition")
    read.rename("extended_from", "expires")
    for key, expand in (("freeboards_mm", _lines), ("certificate_details", _details), ("exemption_details", _details)):
        try:
            if key in values:
                expand(read, key)
        except Unreadable as error:
            report.refuse(read.origins[key], str(error))
    _principal(read, report)
    if all(column.key != "extended_from" for column in report.columns):
        _long_term(read)
    return read


def _long_term(read: Values) -> None:
    """The last release's CSV gives an expiry without the renewal or extension that explains it."""
    issued, expires = read.values.get("issued"), read.values.get("expires")
    if isinstance(issued, date) and isinstance(expires, date) and expires > add_months(issued, TERM_MONTHS):
        read.doubts.append((read.origins["issued"], _NOT_FOLLOWED))
        read.rename("issued", "x-issued")


def _lines(read: Values, key: str) -> None:
    for each in str(read.values.pop(key)).split(", "):
        mark, _, figure = each.partition(" ")
        if not mark.isupper() or mark in read.values:
            raise Unreadable(f"`{shown(each)}` is not one more line and its freeboard; write as in `S 1861, W 2019`")
        read.values[mark], read.origins[mark] = FREEBOARD.read(f"{figure} mm"), read.origins[key]


def _principal(read: Values, report: Report) -> None:
    mark, figure = str(read.values.get("principal_line", "")).upper(), read.values.pop("principal_freeboard", None)
    origin = read.origins.get("principal_freeboard", Origin(read.row))
    if not mark or figure is None:
        report.refuse(origin, "is issued, but lacks `principal_line` or `freeboard_mm`; fill them in")
    elif read.values.setdefault(mark, figure) != figure:
        report.refuse(origin, f"is not the figure that `freeboards_mm` gives for {mark}; correct one of them")
    read.origins[mark] = origin


def _details(read: Values, key: str) -> None:
    try:
        details = json.loads(str(read.values[key]))
        endorsed = [each["date"] for each in details.get("endorsements", ())]
    except (ValueError, RecursionError, AttributeError, TypeError, KeyError):
        raise Unreadable("is not as the register wrote it; restore it, or leave it blank") from None
    read.values[key] = details
    # That column repeats her last endorsement, and would answer for any survey that she missed before it.
    if key == "certificate_details" and str(read.values.get("last_annual_survey")) in endorsed:
        del read.values["last_annual_survey"]
