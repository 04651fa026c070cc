"""What an issue fixes beside the certificate's own keys: the figures, the ship and the authority."""

from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel

from generator.faults import refuse
from generator.register.as_issued import AsIssued, as_issued
from generator.register.dossier import Dossier
from generator.register.request import Request
from generator.register.validity import unrecorded
from generator.rules.shared.assign import calculate
from generator.rules.shared.on_record import filled_from_file, inconsistencies, record_of, ship_of
from generator.vessel.assigned import Assigned
from generator.vessel.authority import Authority
from generator.vessel.certificate import Certificate, Exemption
from generator.vessel.hull import Hull
from generator.vessel.ship_on_record import ShipOnRecord


@dataclass(frozen=True)
class Issuer:
    """Who issues a certificate."""

    # As the certificate names it.
    name: str | None
    # The assigning authority, with the Government for which it now acts.
    authority: Authority | None
    # It is the register's own authority, which may take over figures that were copied.
    is_register: bool
    # The Government on record no longer stands.
    new_government: bool


@dataclass(frozen=True)
class Figures:
    """The keys that `keys` has set are to be written, in feet and inches if `imperial`."""

    keys: BaseModel
    imperial: bool
    remarks: tuple[str, ...] = ()


def issuer_of(dossier: Dossier, index: int, request: Request, *, transferred: bool) -> Issuer:
    """Raises Refusal if a Government is given and no authority is known to act for it.

    The register is taken to issue to a ship entered from her certificate only if it issued that one, or is named.
    """
    entry, own = dossier.vessel.load_lines[index], dossier.settings.authority
    authority, name = entry.authority or own, request.certificate.get("authority")
    if entry.from_certificate and request.mode in ("renew", "reissue") and not request.exemption:
        last_issuer = entry.certificate.authority if entry.certificate else None
        if own and not entry.issued_elsewhere:
            last_issuer = own.name
        if own and _same_name(name or last_issuer, own.name):
            name = name or own.name
        elif request.mode == "reissue":
            name = name or last_issuer
        elif entry.authority:
            name = name or entry.authority.name
    elif authority:
        name = name or authority.name
    is_register = own is not None and _same_name(name, own.name)
    if entry.from_certificate and is_register and authority and not _same_name(name, authority.name):
        authority = own
    if request.government:
        if authority is None and name:
            authority = Authority(name=name)
        if authority is None:
            raise refuse("load_line", "has no assigning authority to act for that Government; add --authority")
        authority = authority.model_copy(update={"government": request.government})
    return Issuer(name, authority, is_register, transferred or bool(request.government))


def new_figures(dossier: Dossier, index: int, issuer: Issuer) -> Figures:
    """The whole of `assigned`, from today's calculation. Raises Refusal if none can be made."""
    entry = dossier.vessel.load_lines[index]
    calculation = calculate(dossier.vessel, entry)
    return Figures(record_of(dossier.vessel, entry, calculation, issuer.authority), calculation.imperial)


def kept_figures(dossier: Dossier, index: int, issuer: Issuer) -> Figures:
    """The keys of `assigned` that change when its figures are kept: who she is today, and who certifies her."""
    entry, assignment = dossier.vessel.load_lines[index], dossier.records[index].assignment
    assigned, vessel = entry.assigned, assignment.ship(dossier.vessel)
    assert assigned is not None
    keys: dict[str, Any] = {"ship": _renamed(assigned, ship_of(vessel))}
    remarks: tuple[str, ...] = ()
    if assigned.complete:
        if issuer.new_government and issuer.authority:
            marked_by = assigned.authority or issuer.authority
            keys["authority"] = marked_by.model_copy(update={"government": issuer.authority.government})
    elif issuer.is_register:
        keys |= filled_from_file(vessel, entry, assigned, assignment.check)
        keys["authority"] = issuer.authority
        keys["carried_over_from"] = assigned.carried_over_from or _source(entry.certificate)
        remarks = _carried_remarks(assigned.model_copy(update=keys))
        for doubt in inconsistencies(assignment, vessel.hull):
            remarks += (f"before it is signed, look at `{doubt.field.rpartition('.')[2]}`: {doubt.message}",)
    else:
        own = dossier.settings.authority
        how = f'add `--authority "{own.name}"`' if own else "give the register an `authority`"
        remarks = (f"it is entered as another authority's, and she keeps an extract; to issue it here, {how}",)
    changed = {key: value for key, value in keys.items() if value != getattr(assigned, key)}
    return Figures(type(assigned).model_construct(**changed), assignment.imperial, remarks)


def exemption_particulars(dossier: Dossier, index: int, issuer: Issuer, request: Request) -> Figures:
    """The keys by which an exemption stays as it was issued. One that was typed in full keeps those of its own day."""
    entry, assignment = dossier.vessel.load_lines[index], dossier.records[index].assignment
    government = issuer.authority.government if issuer.authority else None
    fixed = AsIssued(ship_of(assignment.ship(dossier.vessel)), assignment.length_m, government)
    if request.mode == "first" and entry.exemption and not unrecorded(entry.exemption):
        then = as_issued(entry, entry.exemption)
        fixed = then if then.ship else fixed
    keys: dict[str, Any] = {"ship": fixed.ship, "length": fixed.length, "government": fixed.government}
    return Figures(Exemption.model_construct(**keys), assignment.imperial)


def _same_name(one: str | None, other: str) -> bool:
    return one is not None and one.casefold().split() == other.casefold().split()


def _renamed(assigned: Assigned, today: ShipOnRecord) -> ShipOnRecord:
    """Who she is today, with the hull that her figures were assigned to."""
    keys = dict(today)
    for key, value in assigned.ship or ():
        if key in Hull.model_fields and (value or assigned.complete):
            keys[key] = value
    return ShipOnRecord.model_construct(**{key: value for key, value in keys.items() if value is not None})


def _source(certificate: Certificate | None) -> str:
    number, authority = (certificate.number, certificate.authority) if certificate else (None, None)
    source = f"certificate {number}" if number else "her earlier certificate"
    return f"{source} of {authority}" if authority else source


def _carried_remarks(assigned: Assigned) -> tuple[str, ...]:
    stated = {"type": assigned.type, "hull.length": assigned.length, "deck_line": assigned.deck_line_above_deck}
    remarks = [f"its figures are carried over from {assigned.carried_over_from}"]
    if missing := [f"`{key}`" for key, value in stated.items() if value is None]:
        remarks.append(f"her file gives no {' or '.join(missing)} for it to state; add that, then use `--reissue`")
    return tuple(remarks)
