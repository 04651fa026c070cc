"""`loadline issue`: puts a calculation's figures on record, in the vessel's own file."""

import codecs
import os
import shutil
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from generator.faults import Problem, Refusal, SetupError, VesselError, refuse, refuse_any
from generator.reading.files import encoding_of, file_fault
from generator.register.dossier import Dossier
from generator.register.location import Register
from generator.register.record import Record
from generator.register.validity.terms import term_end, terms_of
from generator.rules.shared.assign import calculate
from generator.rules.shared.on_record import record_of
from generator.safe_write import unwritable
from generator.vessel.load_line import LoadLine
from generator.vessel_file.editing import Uneditable, add_item, add_keys, cut_key
from generator.vessel_file.reader import VESSEL_FILE
from generator.vessel_file.typed import Typist

# What a reader looks for first comes first.
_LEADING_KEYS = ("freeboards", "fresh_water_allowance", "timber_fresh_water_allowance", "salt_water_addition")
_UNEDITABLE = (
    "cannot be edited without changing more than the record, and is left as it was; write this `load_lines` entry "
    "out in full, a key to a line, with no alias or merge"
)


@dataclass(frozen=True)
class Request:
    # The load line's slug or label. Without one, every load line that the request can apply to.
    line: str | None = None
    # Keys of `certificate`.
    certificate: Mapping[str, str | date] = field(default_factory=dict)
    # With a reason, the present record is superseded on `day`. A renewal keeps its figures.
    reason: str | None = None
    renewal: bool = False
    day: date | None = None


def issue(file: Path, request: Request) -> list[Record]:
    """The records written. If it raises, the file is as it was."""
    data = file.read_bytes()
    before = Dossier.load(file)
    chosen = _chosen(before, request)
    try:
        after, text = _edited(before, file, _text_of(data), chosen, request)
    except Uneditable:
        raise VesselError([before.vessel.source.locate(Problem("load_line", _UNEDITABLE), chosen[0])]) from None
    _replace(file.resolve(), data, _bytes_like(data, text))
    return [after.records[index] for index in chosen]


def _chosen(dossier: Dossier, request: Request) -> list[int]:
    records, file = dict(enumerate(dossier.records)), dossier.vessel.source.file
    if not records:
        raise file_fault(file, 1, "has no load line to issue; add one under `load_lines`")
    names = " or ".join(f"`--line {record.slug}`" for record in records.values())
    if request.line:
        wanted = request.line.casefold()
        records = {n: each for n, each in records.items() if wanted in (each.slug, (each.entry.label or "").casefold())}
        if not records:
            raise SetupError(f"{file}: has no load line `{request.line}`; write {names}")
    # If none is fit, the first says why.
    fit = [n for n, each in records.items() if (each.entry.assigned is None) == (request.reason is None)]
    if fit[1:] and (request.certificate or request.reason):
        raise SetupError(f"{file}: has several load lines, each with a certificate of its own; add {names}")
    return fit or list(records)[:1]


def _edited(before: Dossier, file: Path, text: str, chosen: list[int], request: Request) -> tuple[Dossier, str]:
    """New figures must not unsettle how the file's own `1,250` is read, so either decimal mark may be needed."""
    root, vessel, refused = Register.of_file(file).root, before.vessel, None
    for mark in ".,":
        edited = text
        for index in chosen:
            try:
                edited = _issued(edited, before, index, request, mark)
            except Refusal as refusal:
                raise VesselError(vessel.source.locate(each, index) for each in refusal.problems) from None
        try:
            reread = VESSEL_FILE.parse(edited, str(file), file.parent, root)
        except VesselError as error:
            refused = refused or error
            continue
        after = Dossier.of(reread, before.stem, before.settings)
        if _as_meant(before, after, chosen, request):
            return after, edited
    if refused and any(".certificate." in each.field or each.field.endswith(".reason") for each in refused.faults):
        raise refused
    raise Uneditable


def _issued(text: str, dossier: Dossier, index: int, request: Request, mark: str) -> str:
    entry, place = dossier.vessel.load_lines[index], ("load_lines", index)
    refuse_any(_bars(entry, dossier.records[index], request))
    if request.renewal:
        text = _superseded(text, entry, place, request)
        return add_keys(text, place, {"certificate": _certificate(dossier, entry, request)})
    calculation = calculate(dossier.vessel, entry)
    refuse_any(
        Problem("load_line", f"cannot be issued while she fails {check.clause}: {check.item}; put that right first")
        for check in calculation.working.failures
    )
    assigned = record_of(dossier.vessel, entry, calculation, entry.authority or dossier.settings.authority)
    typed = Typist(calculation.imperial, mark).typed(assigned)
    assert isinstance(typed, dict)
    if request.reason:
        text = _superseded(text, entry, place, request)
    certificate = _certificate(dossier, entry, request)
    if certificate and entry.certificate and not request.reason:
        text = add_keys(text, (*place, "certificate"), certificate)
    elif certificate:
        text = add_keys(text, place, {"certificate": certificate})
    return add_keys(text, place, {"assigned": {key: typed[key] for key in _LEADING_KEYS if key in typed} | typed})


def _bars(entry: LoadLine, record: Record, request: Request) -> Iterator[Problem]:
    if request.reason is None and entry.assigned:
        remedy = "to supersede it, add `--renew` or `--reassign REASON`"
        yield Problem("load_line.assigned", f"is on record, and a record is never overwritten; {remedy}")
    elif request.reason and entry.assigned is None:
        yield Problem(
            "load_line", "has no record to supersede; put its figures on record with a plain `loadline issue`"
        )
    elif request.renewal:
        yield from (Problem(each.field, f"cannot be renewed until reviewed: {each.message}") for each in record.review)
    elif request.reason is None:
        for key, value in request.certificate.items():
            if (written := getattr(entry.certificate, key, None)) and written != value:
                option = f"--{key.replace('_', '-')}"
                yield Problem(
                    f"load_line.certificate.{key}", f"is {written} already, and is never overwritten; drop {option}"
                )


def _certificate(dossier: Dossier, entry: LoadLine, request: Request) -> dict[str, str | date]:
    """The keys to add. A certificate that is superseded hands on nothing but its expiry."""
    if not request.certificate:
        return {}
    keys, old = dict(request.certificate), entry.certificate
    authority = entry.authority or (None if request.renewal and entry.from_certificate else dossier.settings.authority)
    if authority:
        keys.setdefault("authority", authority.name)
    if request.reason is None:
        return {key: value for key, value in keys.items() if not getattr(old, key, None)}
    harmonised = terms_of(entry.rules_on_record).harmonised
    if request.renewal and harmonised and "survey_completed" in keys and old and (expiry := term_end(old)):
        keys["previous_expiry"] = expiry
    return keys


def _superseded(text: str, entry: LoadLine, place: tuple[str, int], request: Request) -> str:
    """Moves the record to `history`, comments and all. A renewal leaves a copy of the figures in their place."""
    day = request.day or date.today()
    if entry.certificate and entry.certificate.issued and day < entry.certificate.issued:
        raise refuse("load_line.certificate.issued", f"is after {day}, when it would be superseded; check --issued")
    rest, assigned = cut_key(text, place, "assigned")
    text, cuttings = text if request.renewal else rest, [assigned]
    for key in ("certificate",) if request.renewal else ("certificate", "marks_found"):
        if getattr(entry, key):
            text, cutting = cut_key(text, place, key)
            cuttings.append(cutting)
    return add_item(text, place, "history", {"superseded": day, "reason": request.reason}, cuttings)


def _as_meant(before: Dossier, after: Dossier, chosen: list[int], request: Request) -> bool:
    """Whether the record is the calculation, the old one is kept whole, and nothing else has changed."""
    old, new = before.vessel, after.vessel
    ship, reread = (Typist().typed(each.model_copy(update={"load_lines": ()})) for each in (old, new))
    if ship != reread:
        return False
    for index, (was, now) in enumerate(zip(old.load_lines, new.load_lines, strict=True)):
        moved = {"assigned", "certificate", "marks_found", "history"} if index in chosen else set()
        if any(value != getattr(now, key) for key, value in was if key not in moved):
            return False
        if index in chosen and request.reason:
            *history, last = now.history
            if (tuple(history), last.assigned, last.certificate) != (was.history, was.assigned, was.certificate):
                return False
    return not any(
        after.records[index].entry.assigned is None
        or any(".marks_found" not in each.field for each in after.records[index].review)
        for index in chosen
    )


def _codec(data: bytes) -> str:
    """One that keeps a byte order mark as a character, so that it is written back as it was."""
    encoding = encoding_of(data)
    if encoding in ("utf-16", "utf-32"):
        return f"{encoding}-{'le' if data.startswith(codecs.BOM_UTF16_LE) else 'be'}"
    return encoding


def _text_of(data: bytes) -> str:
    return data.decode(_codec(data)).removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def _bytes_like(data: bytes, text: str) -> bytes:
    original = data.decode(_codec(data))
    newline = "\r\n" if "\r\n" in original else "\r" if "\r" in original else "\n"
    return ("\ufeff" * original.startswith("\ufeff") + text.replace("\n", newline)).encode(_codec(data))


def _replace(file: Path, was: bytes, now: bytes) -> None:
    part = file.with_name(f".{file.name}.{os.getpid()}.part")
    try:
        with part.open("wb") as stream:
            stream.write(now)
            stream.flush()
            os.fsync(stream.fileno())
        shutil.copymode(file, part)
        if file.read_bytes() != was:
            raise SetupError(f"{file}: was saved while it was being issued, and is left as saved; issue it again")
        part.replace(file)
    except OSError as error:
        raise unwritable(file, error) from error
    finally:
        part.unlink(missing_ok=True)
