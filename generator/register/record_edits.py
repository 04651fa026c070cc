"""What was done to a load line's record between two states of her file."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from generator.register.validity import unrecorded
from generator.vessel.assigned import Earlier
from generator.vessel.load_line import LoadLine
from generator.vessel_file.typed import Typist

_PRESENT = ("assigned", "certificate", "marks_found")
# These grow in the ordinary life of a certificate. A key added anywhere else changes what was issued.
_GROWING = ("endorsements[", "extensions[", "marks_found[")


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


def has_record(entry: LoadLine) -> bool:
    return entry.assigned is not None or not unrecorded(entry.certificate)


def record_edits(old: LoadLine | None, new: LoadLine | None, title: str) -> RecordEdits | None:
    if old is None or not has_record(old):
        return RecordEdits(title, (), ("first put on record",)) if new and has_record(new) else None
    before, after = _values(old, (*_PRESENT, "exemption", "history")), _values(new, ("exemption", "history"))
    steps = new.history[len(old.history) :] if new else ()
    added = [f"superseded on {step.superseded} ({step.reason}), and kept in her history" for step in steps]
    if steps and new:
        # What was the present record must now stand in her history. A renewal leaves the marks as found in place.
        present = _values(new, ("marks_found",)) | _values(steps[0], _PRESENT)
        after = _values(new.model_copy(update={"history": new.history[: len(old.history)]}), ("exemption", "history"))
    else:
        present = _values(new, _PRESENT)
    after |= present
    altered = []
    for field in before | after:
        edit = Edit(field, before.get(field, ""), after.get(field, ""))
        if edit.before != edit.after:
            if _is_growth(edit, old):
                added.append(f"{field}: {edit.after}")
            else:
                altered.append(edit)
    if old.assigned is None and any(each.startswith("assigned.") for each in added):
        added = ["figures put on record", *(each for each in added if not each.startswith("assigned."))]
    return RecordEdits(title, tuple(altered), tuple(added)) if altered or added else None


def _is_growth(edit: Edit, old: LoadLine) -> bool:
    if edit.field == "certificate.last_annual_survey":
        return edit.after > edit.before
    part = edit.field.partition(".")[0]
    unfinished = (
        old.assigned is None
        if part == "assigned"
        else part in ("certificate", "exemption") and unrecorded(getattr(old, part))
    )
    grows = not edit.field.startswith("history") and any(key in edit.field for key in _GROWING)
    return not edit.before and bool(unfinished or grows)


def _values(holder: LoadLine | Earlier | None, keys: tuple[str, ...]) -> dict[str, str]:
    typed = {key: Typist().typed(getattr(holder, key, None)) for key in keys}
    return dict(_flat(typed, ""))


def _flat(value: object, field: str) -> Iterator[tuple[str, str]]:
    if isinstance(value, Mapping):
        for key, part in value.items():
            yield from _flat(part, f"{field}.{key}" if field else key)
    elif isinstance(value, list):
        for index, part in enumerate(value):
            yield from _flat(part, f"{field}[{index}]")
    elif value is not None:
        yield field, str(value)
