"""`loadline issue`: puts figures and a certificate on record, in the vessel's own file."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from generator.faults import Fault, Problem, refuse, refuse_any
from generator.register.amendment import Amendment
from generator.register.declarations import issue_warnings, undeclared
from generator.register.digests import entry_parts
from generator.register.dossier import Dossier
from generator.register.new_certificate import new_certificate
from generator.register.new_record import Issuer, exemption_particulars, issuer_of, kept_figures, new_figures
from generator.register.record import Record
from generator.register.request import Request
from generator.register.review import government_findings
from generator.register.validity import Standing, unrecorded
from generator.register.validity.dates import date_text
from generator.register.validity.expiry import last_day_of
from generator.register.validity.terms import terms_of
from generator.vessel.load_line import LoadLine
from generator.vessel_file.editing import Uneditable, add_item, add_keys, cut_key, remove_key
from generator.vessel_file.typed import Typist

# What a reader looks for first comes first.
_LEADING_KEYS = ("freeboards", "fresh_water_allowance", "timber_fresh_water_allowance", "salt_water_addition")


@dataclass(frozen=True)
class Issued:
    """One load line as it now is on record, and what the user should know of how it came to be so."""

    record: Record
    remarks: tuple[str, ...]
    warnings: tuple[Fault, ...]


def issue(file: Path, request: Request) -> list[Issued]:
    """Carries out the request on a vessel file, and gives each load line that it changed.

    Raises VesselError if the file is wrong or the issue is refused, and SetupError if the request lacks something or
    the file cannot be written. The file is then as it was.
    """
    amendment = Amendment(file)
    chosen = _chosen(amendment, request)
    with amendment.refusing(chosen[0]):
        remarks = _edit_all(amendment, chosen, request)
        after = amendment.read_back()
    for index in chosen:
        with amendment.refusing(index):
            _check_history(amendment.before.vessel.load_lines[index], after.vessel.load_lines[index], request)
            refuse_any(_objections(after, index, request))
    amendment.write()
    return [Issued(after.records[index], remarks[index], _warnings(after, index, request)) for index in chosen]


def _warnings(after: Dossier, index: int, request: Request) -> tuple[Fault, ...]:
    problems = () if request.exemption else issue_warnings(after.records[index])
    return tuple(after.vessel.source.locate(problem, index) for problem in problems)


def _objections(after: Dossier, index: int, request: Request) -> Iterator[Problem]:
    """What refuses an issue once the request is applied. Every mode passes through here."""
    record, entry = after.records[index], after.vessel.load_lines[index]
    yield from government_findings(entry, exemption=request.exemption)
    if request.exemption:
        return
    if entry.assigned and entry.assigned.complete:
        refuse_any(_calculation_objections(after, record))
    if request.mode in ("renew", "reissue"):
        done = "renewed" if request.mode == "renew" else "reissued"
        yield from (
            Problem(each.field, f"cannot be {done} until reviewed: {each.message}") for each in record.figures_review
        )
    elif any(".marks_found" not in finding.field for finding in record.figures_review):
        # The figures that were written are not those that were calculated.
        raise Uneditable


def _calculation_objections(after: Dossier, record: Record) -> Iterator[Problem]:
    """The gate for a certificate that rests on the register's own calculation. `after.settings` are the register's."""
    for check in record.assignment.working.failures:
        yield Problem(
            "load_line", f"cannot be issued while she fails {check.clause}: {check.item}; put that right first"
        )
    if after.settings.declarations == "required":
        yield from undeclared(record, "cannot be issued until this is declared")


def _chosen(amendment: Amendment, request: Request) -> list[int]:
    named, entries = amendment.lines_named(request.line), amendment.before.vessel.load_lines
    if request.exemption:
        return [amendment.only([index for index in named if entries[index].exemption] or named)]
    fit = [index for index in named if (entries[index].assigned is None) == (request.mode == "first")]
    if fit and (request.certificate or request.mode != "first"):
        return [amendment.only(fit)]
    # If none is fit, the first says why.
    return fit or named[:1]


def _edit_all(amendment: Amendment, chosen: list[int], request: Request) -> dict[int, tuple[str, ...]]:
    """New figures must not unsettle how the file's own `1,250` is read, so either decimal mark may be needed."""
    for decimal_mark in ".,.":
        amendment.restart()
        remarks = {}
        for index in chosen:
            with amendment.refusing(index):
                refuse_any(_bars(amendment.before, index, request))
                remarks[index] = _edit(amendment, index, request, decimal_mark)
        if amendment.reads_as_before(amendment.text):
            break
    # If neither mark serves, the text has the point again, and reading it says what is wrong.
    vessel = amendment.read()
    for index in chosen:
        _store_digests(amendment, index, vessel.load_lines[index], request)
    return remarks


def _bars(dossier: Dossier, index: int, request: Request) -> Iterator[Problem]:
    """What refuses an issue before anything is worked out."""
    entry, record, place = dossier.vessel.load_lines[index], dossier.records[index], f"load_line.{request.key}"
    old, life = getattr(entry, request.key), record.exemption if request.exemption else record.life
    if closed := dossier.vessel.closed:
        yield Problem("events", f"her entry was closed on {date_text(closed.date)}, so nothing can be issued to her")
    elif record.altered:
        yield from record.altered
    elif request.mode == "first":
        yield from _first_bars(entry, request)
    elif life is None or (entry.assigned is None and not request.exemption):
        yield Problem("load_line", "has no record to supersede; put it on record with a plain `loadline issue`")
    elif request.mode == "reissue" and (old is None or life.draft) and all(each.draft for each in life.earlier):
        yield Problem(place, "is not issued, so it cannot be reissued; complete it, or use `--renew`")
    elif old and old.last_recorded and request.day < old.last_recorded:
        when = f"{date_text(old.last_recorded)}, after it would be superseded on {date_text(request.day)}"
        yield Problem(f"{place}.issued", f"the present certificate has an entry of {when}; check --issued")
    elif _repeats(entry, request):
        yield Problem(place, "has this number and date of issue already; a certificate cannot supersede itself")


def _repeats(entry: LoadLine, request: Request) -> bool:
    """Whether the request would make the present certificate again. New figures may keep its number and date."""
    old = getattr(entry, request.key)
    if old is None or (old.number, old.issued) != (request.certificate.get("number"), request.day):
        return False
    return request.mode != "reassign" or [earlier.reason for earlier in entry.history[-1:]] == [request.reason]


def _first_bars(entry: LoadLine, request: Request) -> Iterator[Problem]:
    old = getattr(entry, request.key)
    if request.exemption and entry.exemption and entry.exemption.ship:
        remedy = "to supersede it, add `--renew` or `--reissue REASON`"
        yield Problem("load_line.exemption", f"is on record, and a record is never overwritten; {remedy}")
    elif entry.assigned and not request.exemption:
        remedy = "to supersede it, add `--renew`, `--reissue REASON` or `--reassign REASON`"
        yield Problem("load_line.assigned", f"is on record, and a record is never overwritten; {remedy}")
    else:
        for key, value in request.certificate.items():
            if (written := getattr(old, key, None)) and Typist().typed(written) != value:
                said = "is written" if isinstance(value, list | dict) else f"is {written}"
                yield Problem(
                    f"load_line.{request.key}.{key}", f"{said} already, and is never overwritten; drop its option"
                )


def _edit(amendment: Amendment, index: int, request: Request, decimal_mark: str) -> tuple[str, ...]:
    before, place = amendment.before, ("load_lines", index)
    entry, record = before.vessel.load_lines[index], before.records[index]
    life = record.exemption if request.exemption else record.life
    transferred = any(ending.status == Standing.VOID for ending in life.course.ship_endings) if life else False
    if not request.exemption:
        request = replace(request, last_day=last_day_of(record.assignment.deadlines))
    issuer = issuer_of(before, index, request, transferred=transferred)
    if request.exemption:
        figures = exemption_particulars(before, index, issuer, request)
    elif request.mode in ("renew", "reissue"):
        figures = kept_figures(before, index, issuer)
    else:
        figures = new_figures(before, index, issuer)
    typist = Typist(figures.imperial, decimal_mark)

    keys, remarks = _certificate_keys(entry, request, issuer, typist, transferred=transferred)
    amendment.may_change(place, request.key)
    if request.mode != "first":
        _supersede(amendment, index, request)
    if request.exemption:
        _write(amendment, index, request, keys | _typed(typist, figures.keys), None, issuer)
    else:
        _write(amendment, index, request, keys, _typed(typist, figures.keys), issuer)
    return (*remarks, *figures.remarks)


def _certificate_keys(
    entry: LoadLine, request: Request, issuer: Issuer, typist: Typist, *, transferred: bool
) -> tuple[dict[str, Any], tuple[str, ...]]:
    """The keys to write into the certificate, and the remarks on them."""
    typed = getattr(entry, request.key) if request.mode == "first" else None
    if not request.certificate and typed is None:
        if request.exemption:
            raise refuse("load_line", "has no `exemption`; write one, or give --provision or --voyage and its dates")
        return {}, ()
    terms = terms_of(entry.rules if request.mode == "reassign" else entry.rules_on_record)
    certificate = new_certificate(entry, request, terms, issuer.name, transferred=transferred)
    if not request.certificate:
        # It has been held to the rules, and stays as it is typed.
        return {}, ()
    keys = _typed(typist, certificate.keys)
    return {key: value for key, value in keys.items() if getattr(typed, key, None) in (None, ())}, certificate.remarks


def _typed(typist: Typist, model: object) -> dict[str, Any]:
    typed = typist.typed(model)
    assert isinstance(typed, dict)
    return typed


def _write(
    amendment: Amendment,
    index: int,
    request: Request,
    keys: dict[str, Any],
    figures: dict[str, Any] | None,
    issuer: Issuer,
) -> None:
    place, entry = ("load_lines", index), amendment.before.vessel.load_lines[index]
    if request.government and issuer.authority:
        # Her later certificates must not fall back on the register's usual Government.
        amendment.may_change(place, "authority")
        amendment.text = add_keys(amendment.text, place, {"authority": Typist().typed(issuer.authority)})
    if keys and request.mode == "first" and getattr(entry, request.key):
        amendment.text = add_keys(amendment.text, (*place, request.key), keys)
    elif keys:
        amendment.text = add_keys(amendment.text, place, {request.key: keys})
    if figures is not None:
        amendment.may_change(place, "assigned")
        if request.mode in ("renew", "reissue"):
            assigned = (*place, "assigned")
            amendment.text = remove_key(amendment.text, assigned, "digests")
            if not issuer.is_register:
                amendment.text = remove_key(amendment.text, assigned, "carried_over_from")
            amendment.text = add_keys(amendment.text, assigned, figures)
        else:
            leading = {key: figures[key] for key in _LEADING_KEYS if key in figures}
            amendment.text = add_keys(amendment.text, place, {"assigned": leading | figures})
    amendment.keep_addresses(index)


def _supersede(amendment: Amendment, index: int, request: Request) -> None:
    """Moves the record to her history, comments and all. Figures that are kept leave a copy in their place."""
    place, entry = ("load_lines", index), amendment.before.vessel.load_lines[index]
    history, moved, cuttings = "history", ["certificate"], []
    if request.exemption:
        history, moved = "exemption_history", ["exemption"]
    elif request.mode == "reassign":
        moved = ["assigned", "certificate", "marks_found"]
    else:
        cuttings.append(cut_key(amendment.text, place, "assigned")[1])
    for key in moved:
        if getattr(entry, key):
            amendment.text, cutting = cut_key(amendment.text, place, key)
            cuttings.append(cutting)
    amendment.may_change(place, *moved, f"{history}[{len(getattr(entry, history))}]")
    step = {"superseded": request.day, "reason": request.reason or "renewal"}
    amendment.text = add_item(amendment.text, place, history, step, cuttings)


def _store_digests(amendment: Amendment, index: int, entry: LoadLine, request: Request) -> None:
    """Another authority's figures and certificate are only copied, and may be corrected; her history may not."""
    place, copied = ("load_lines", index), entry.issued_elsewhere and not request.exemption
    if not request.exemption:
        parts = entry_parts(entry, "assigned")
        if copied:
            del parts["figures"]
        amendment.store_digests((*place, "assigned"), parts)
    certificate = getattr(entry, request.key)
    if not copied and not unrecorded(certificate):
        parts = entry_parts(entry, request.key)
        new = {name: part for name, part in parts.items() if name not in (certificate.digests or {})}
        amendment.store_digests((*place, request.key), new)


def _check_history(was: LoadLine, now: LoadLine, request: Request) -> None:
    """Raises Uneditable unless the superseded record is kept whole, and the new one is there."""
    if request.exemption:
        kept = request.mode == "first" or [each.exemption for each in now.exemption_history[-1:]] == [was.exemption]
    else:
        last = [(earlier.assigned, earlier.certificate) for earlier in now.history[-1:]]
        kept = now.assigned is not None and (request.mode == "first" or last == [(was.assigned, was.certificate)])
    if not kept:
        raise Uneditable
