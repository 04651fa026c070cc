"""What was done to a load line's record between two states of her file."""

import re
from dataclasses import dataclass

from generator.register.addresses import is_issued
from generator.register.validity import unrecorded
from generator.vessel.load_line import LoadLine
from generator.vessel.model import Vessel
from generator.vessel_file.typed import Typist, flat

_PRESENT = ("assigned", "certificate", "marks_found")
_ALL = (*_PRESENT, "exemption", "history", "exemption_history")
_FIXED_AT_ISSUE = ("ship.", "length", "government")
# These grow in the ordinary life of a certificate. A key added anywhere else changes what was issued.
_GROWING = ("endorsements[", "extensions[", "acts[", "marks_found[")


@dataclass(frozen=True)
class Edit:
    """One key. A side that lacks it is empty."""

    field: str
    before: str
    after: str


@dataclass(frozen=True)
class RecordEdits:
    """`altered` changes or removes what was on record. `added` is the record's ordinary growth, in words."""

    title: str
    altered: tuple[Edit, ...]
    added: tuple[str, ...]


def record_edits(old: LoadLine | None, new: LoadLine | None, title: str) -> RecordEdits | None:
    """What became of one load line's record, or None if nothing did."""
    if old is None or not is_issued(old):
        return RecordEdits(title, (), ("first put on record",)) if new and is_issued(new) else None
    before, after, added = _values(old, _ALL), _values(new, _ALL), []
    for key, present in (("history", _PRESENT), ("exemption_history", ("exemption",))):
        known = len(getattr(old, key))
        if new and (steps := getattr(new, key)[known:]):
            added += [f"superseded on {step.superseded} ({step.reason}), and kept in her history" for step in steps]
            # What was the present record must now stand in her history. A renewal leaves the marks as found in place.
            replaced = (*(name for name in present if name != "marks_found"), key)
            after = {field: value for field, value in after.items() if re.split(r"[.[]", field)[0] not in replaced}
            after |= _values(new.model_copy(update={key: getattr(new, key)[:known]}), (key,))
            after |= _values(steps[0], present)
    altered = []
    for edit in _edits(before, after):
        if _is_growth(edit, old):
            added.append(f"{edit.field}: {edit.after}")
        elif edit.before or ".digests." not in edit.field:
            altered.append(edit)
    added = [each for each in added if ".digests." not in each]
    if any(each.startswith("assigned.") for each in added):
        what = "particulars" if old.assigned else "figures"
        added = [f"{what} put on record", *(each for each in added if not each.startswith("assigned."))]
    return RecordEdits(title, tuple(altered), tuple(added)) if altered or added else None


def event_edits(old: Vessel, new: Vessel) -> RecordEdits | None:
    """What became of the dated events of the ship herself, or None if nothing did."""
    keys = ("events", "digests")
    altered = tuple(edit for edit in _edits(_values(old, keys), _values(new, keys)) if edit.before)
    added = tuple(f"{each.event} on {each.date}: {each.now or each.reason}" for each in new.events[len(old.events) :])
    return RecordEdits("the ship", altered, added) if altered or added else None


def _edits(before: dict[str, str], after: dict[str, str]) -> list[Edit]:
    edits = (Edit(field, before.get(field, ""), after.get(field, "")) for field in before | after)
    return [edit for edit in edits if edit.before != edit.after]


def _is_growth(edit: Edit, old: LoadLine) -> bool:
    part, _, rest = edit.field.partition(".")
    if edit.field == "certificate.last_annual_survey":
        return edit.after > edit.before
    if edit.before or "history[" in part:
        return False
    if part == "assigned":
        first_particulars = old.issued_elsewhere and rest.startswith("ship.")
        return old.assigned is None or (first_particulars and old.assigned.ship is None)
    if part == "exemption" and old.exemption and old.exemption.ship is None and rest.startswith(_FIXED_AT_ISSUE):
        return True
    unfinished = part in ("certificate", "exemption") and bool(unrecorded(getattr(old, part)))
    return unfinished or any(key in edit.field for key in _GROWING)


def _values(holder: object, keys: tuple[str, ...]) -> dict[str, str]:
    return dict(flat({key: Typist().typed(getattr(holder, key, None)) for key in keys}))
