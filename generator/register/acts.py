"""`loadline record`: the dated acts on a certificate that has been issued.

Each function takes a vessel file and plain values, adds one act to the file, and says what came of it. `line` is a
load line's address or label, and `exemption` turns the act to her exemption certificate. Each raises VesselError if
the file is wrong or the act is unlawful, and SetupError if no one load line is meant or the file cannot be written.
The file is then as it was.
"""

from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import Literal, get_args

from generator.faults import refuse, refuse_any
from generator.register.amendment import Amendment
from generator.register.digests import entry_parts
from generator.register.dossier import Dossier
from generator.register.record import Record
from generator.register.ship_acts import fix_particulars
from generator.register.validity import Life, Standing, doubts
from generator.register.validity.dates import date_text
from generator.register.validity.endorsements import grounds_advice
from generator.register.validity.expiry import last_day_of
from generator.register.validity.in_force import names_of, rivals, switches
from generator.register.validity.status import status_on
from generator.vessel.certificate import ExtensionReason
from generator.vessel_file.editing import Uneditable, add_item, add_keys, remove_key

_SOUND = (Standing.VALID, Standing.SURVEY_DUE, Standing.ON_RECORD)


@dataclass(frozen=True)
class Recorded:
    """What was done, in words; the certificate as it now is; and what else the user should know."""

    done: str
    record: Record
    life: Life
    remarks: tuple[str, ...] = ()


def endorse(
    file: Path,
    day: date,
    place: str,
    *,
    surveyor: str | None = None,
    report: str | None = None,
    additional: str | None = None,
    new_anniversary: date | None = None,
    revalidation: str | None = None,
    line: str | None = None,
    exemption: bool = False,
) -> Recorded:
    """Endorses an annual survey; or, with the reason in `additional`, one that stands for no annual survey."""
    target = _Target(file, line, exemption)
    keys = {"date": day, "place": place, "surveyor": surveyor, "report": report, "additional": additional}
    with target.refusing():
        target.must_stand()
        if any((each.date, each.additional) == (day, additional) for each in target.life.certificate.endorsements):
            raise refuse(f"{target.field}.endorsements", f"has this survey of {date_text(day)} already")
        record, life = target.add(
            "endorsements", keys | {"new_anniversary": new_anniversary, "revalidation": revalidation}
        )
    added = life.certificate.endorsements[-1]
    met = " and ".join(survey.title.lower() for survey in life.surveys if survey.endorsement is added)
    title = "additional survey" if additional else met or "survey"
    return Recorded(f"{title} endorsed", record, life, () if additional else tuple(target.others_to_endorse(day)))


def extend(
    file: Path,
    day: date,
    place: str,
    until: date,
    *,
    reason: str | None = None,
    line: str | None = None,
    exemption: bool = False,
) -> Recorded:
    """Extends a certificate to `until`. `reason` is the ground, or any words under rules that name no grounds."""
    target = _Target(file, line, exemption)
    terms, ground = target.life.terms, "_".join((reason or "").lower().replace("-", " ").split())
    keys: dict[str, object] = {"date": day, "place": place, "until": until}
    keys = {"reason": ground} | keys if ground in get_args(ExtensionReason) else keys | {"remark": reason}
    with target.refusing():
        target.must_be_sound(day, "extended")
        if terms.harmonised and ground not in terms.grounds:
            raise refuse(f"{target.field}.extensions", f"--reason {grounds_advice(terms)}")
        if (limit := last_day_of(target.life.course.deadlines)) and until > limit.day:
            raise refuse(f"{target.field}.extensions", f"--until {limit.exceeded}")
        refuse_any(doubt for doubt in doubts(target.entry) if doubt.field == f"{target.field}.expires")
        record, life = target.add("extensions", keys)
    allowance = terms.allowance(life.certificate.extensions[-1])
    remarks = (f"{allowance.clause} is only for {allowance.only_for}",) if allowance and allowance.only_for else ()
    return Recorded(f"extension to {date_text(until)} granted", record, life, remarks)


def suspend(file: Path, day: date, reason: str, *, line: str | None = None, exemption: bool = False) -> Recorded:
    """Stops a certificate until it is reinstated. Its term and its surveys run on."""
    return _change_standing(_Target(file, line, exemption), "suspended", day, reason)


def reinstate(file: Path, day: date, reason: str, *, line: str | None = None, exemption: bool = False) -> Recorded:
    """Ends a suspension."""
    return _change_standing(_Target(file, line, exemption), "reinstated", day, reason)


def withdraw(file: Path, day: date, reason: str, *, line: str | None = None, exemption: bool = False) -> Recorded:
    """Ends a certificate for good."""
    return _change_standing(_Target(file, line, exemption), "withdrawn", day, reason)


def clear(
    file: Path,
    day: date,
    item: str,
    *,
    place: str | None = None,
    surveyor: str | None = None,
    report: str | None = None,
    line: str | None = None,
    exemption: bool = False,
) -> Recorded:
    """Clears an outstanding item, named by its number on the certificate or by words that only it holds."""
    target = _Target(file, line, exemption)
    certificate = target.life.certificate
    waiting = {
        str(n): each.item for n, each in enumerate(certificate.outstanding, 1) if not certificate.cleared_on(each)
    }
    if item.isdigit():
        meant = [text for number, text in waiting.items() if number == item]
    else:
        meant = [text for text in waiting.values() if item.casefold() in text.casefold()]
    with target.refusing():
        target.must_stand()
        if len(meant) != 1:
            choices = " or ".join(f"`--item {number}` ({text})" for number, text in waiting.items())
            message = f"`{item}` does not name one open item; write {choices}" if waiting else "has no open item"
            raise refuse(f"{target.field}.outstanding", message)
        keys = {"date": day, "act": "cleared", "item": meant[0], "place": place, "surveyor": surveyor, "report": report}
        return Recorded(f"outstanding item cleared ({meant[0]})", *target.add("acts", keys))


def switch(
    file: Path, day: date, place: str, *, line: str, surveyor: str | None = None, report: str | None = None
) -> Recorded:
    """Puts one of her multiple load lines in force, in place of the one that was."""
    target = _Target(file, line, exemption=False)
    amendment, entry = target.amendment, target.entry
    vessel = amendment.before.vessel
    others = {
        index: other for index, other in enumerate(vessel.load_lines) if any(other is r for r in rivals(vessel, entry))
    }
    with target.refusing():
        target.must_be_sound(day, "put in force")
        if target.life.in_force:
            raise refuse("load_line", "is in force already; name the one that she changes to with --line")
        if (earlier := switches(vessel, entry)) and day <= earlier[-1][0].date:
            raise refuse("load_line", f"she last changed on {date_text(earlier[-1][0].date)}; give a later --date")
        lives = {index: amendment.before.records[index].life for index in others}
        former = [names_of(others[index])[0] for index, life in lives.items() if life.in_force and not life.draft]
        for index, other in others.items():
            if other.in_force:
                amendment.may_change(("load_lines", index), "in_force")
                amendment.text = remove_key(amendment.text, ("load_lines", index), "in_force")
        amendment.set(("load_lines", target.index), "in_force", True)
        keys = {"date": day, "act": "put_in_force", "instead_of": former[0] if former else None, "place": place}
        record, life = target.add("acts", keys | {"surveyor": surveyor, "report": report})
    return Recorded("put in force", record, life, ("only its marks may show; the others are to be painted out",))


def _change_standing(
    target: "_Target", act: Literal["suspended", "reinstated", "withdrawn"], day: date, reason: str
) -> Recorded:
    certificate = target.life.certificate
    with target.refusing():
        target.must_stand()
        if act != "withdrawn" and certificate.last_day and day > certificate.last_day:
            last_day = date_text(certificate.last_day)
            raise refuse(f"{target.field}.expires", f"its last day was {last_day}, so it cannot be {act}; check --date")
        days = [each.date for each in certificate.acts if each.act in ("suspended", "reinstated")]
        latest = certificate.last_recorded if act == "withdrawn" else max(days, default=None)
        if latest and day < latest:
            raise refuse(target.field, f"has an entry of {date_text(latest)}, which is later; check --date")
        record, life = target.add("acts", {"date": day, "act": act, "reason": reason})
    others = [f"`{option}`" for other, option in target.others() if not other.ended]
    if others and act != "reinstated":
        return Recorded(act, record, life, (f"her other certificates still stand: {', '.join(others)}",))
    return Recorded(act, record, life)


class _Target:
    """The certificate that an act is for, in a file that is being amended."""

    def __init__(self, file: Path, line: str | None, exemption: bool) -> None:
        self.amendment, self.key = Amendment(file), "exemption" if exemption else "certificate"
        self.field, before = f"load_line.{self.key}", self.amendment.before
        named = self.amendment.lines_named(line)
        issued = {index: life for index in named if (life := self._life(before, index)) and not life.draft}
        if not issued:
            with self.amendment.refusing(named[0]):
                raise refuse(self.field, "is not issued, so nothing can be recorded on it; use `loadline issue` first")
        self.index = self.amendment.only(list(issued))
        self.life, self.entry = issued[self.index], before.vessel.load_lines[self.index]

    def _life(self, dossier: Dossier, index: int) -> Life | None:
        return dossier.records[index].exemption if self.key == "exemption" else dossier.records[index].life

    def refusing(self) -> AbstractContextManager[None]:
        return self.amendment.refusing(self.index)

    def must_stand(self) -> None:
        """Raises Refusal if the certificate has ended for good."""
        if (ending := self.life.ended) and ending.final:
            raise refuse(self.field, f"is {ending.status}, so nothing more can be recorded on it. {ending.detail}")

    def must_be_sound(self, day: date, done: str) -> None:
        """Raises Refusal unless the certificate is valid on that day, whether or not it is the one in force."""
        self.must_stand()
        status, detail = status_on(replace(self.life.course, in_force=((date.min, True),)), day)
        if status not in _SOUND:
            raise refuse(self.field, f"is {status} on {date_text(day)}, so it cannot be {done}. {detail}")

    def others(self) -> Iterator[tuple[Life, str]]:
        """Her other issued certificates, each with the options that name it."""
        for record in self.amendment.before.records:
            for life, option in ((record.life, ""), (record.exemption, " --exemption")):
                if life and life is not self.life and not life.draft:
                    yield life, f"--line {record.slug}{option}"

    def others_to_endorse(self, day: date) -> Iterator[str]:
        for life, option in self.others():
            due = any(survey.outstanding and survey.opens <= day <= survey.closes for survey in life.surveys)
            if due and not (life.ended and life.ended.final):
                yield f"another certificate of hers is due too; endorse it with `{option}`"

    def add(self, name: str, keys: Mapping[str, object]) -> tuple[Record, Life]:
        """Appends to a list of the certificate, stores the digest, and writes the file unless that is unlawful."""
        amendment, place = self.amendment, ("load_lines", self.index)
        given = {key: value for key, value in keys.items() if value is not None}
        written = getattr(self.entry, self.key)
        item = f"{name}[{len(getattr(written, name)) if written else 0}]"
        amendment.may_change((*place, self.key), item)
        if written is None:
            amendment.text = add_keys(amendment.text, place, {self.key: {name: [given]}})
        else:
            amendment.text = add_item(amendment.text, (*place, self.key), name, given)
        amendment.keep_addresses(self.index)
        fix_particulars(amendment, self.index)
        parts = entry_parts(amendment.read().load_lines[self.index], self.key)
        added = {name: part for name, part in parts.items() if part.field == f"{self.field}.{item}"}
        if not added:
            raise Uneditable
        amendment.store_digests((*place, self.key), added)
        after = amendment.read_back()
        known = set(doubts(self.entry))
        refuse_any(doubt for doubt in doubts(after.vessel.load_lines[self.index]) if doubt not in known)
        amendment.write()
        life = self._life(after, self.index)
        assert life is not None
        return after.records[self.index], life
