"""Digests of what each act fixed, by which a later edit is found. They catch slips, not forgers.

A digest is of values as they are read, so layout, comments, the order of keys and units do not enter it. Nor does a
key that has its default, so a model may gain optional keys. Files hold digests made this way: never change how.
"""

import hashlib
import json
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from enum import Enum
from typing import NamedTuple

from pydantic import BaseModel

from generator.faults import Problem
from generator.vessel.certificate import Certificate
from generator.vessel.load_line import LoadLine
from generator.vessel.model import Vessel

# These grow after the issue. Each entry that a command adds has a digest of its own.
_GROWING = ("endorsements", "last_annual_survey", "extensions", "acts")
_REMEDY = "restore it from git or from the signed papers; if the edit is right, remove `{name}` from `digests`"


class Part(NamedTuple):
    """One thing that an act can fix: where it is in the file, and its value."""

    field: str
    value: object

    @property
    def digest(self) -> str:
        text = json.dumps(_canonical(self.value), sort_keys=True, separators=(",", ":"))
        return hashlib.sha256(text.encode()).hexdigest()[:16]


def entry_parts(entry: LoadLine, key: str) -> dict[str, Part]:
    """What the `digests` of her `assigned`, `certificate` or `exemption` may name."""
    held = getattr(entry, key)
    if held is None:
        return {}
    if key == "assigned":
        return {"figures": Part("load_line.assigned", held), **_history("history", entry.history)}
    parts = _certificate_parts(held, f"load_line.{key}")
    if key == "exemption":
        parts |= _history("exemption_history", entry.exemption_history)
    return parts


def ship_parts(vessel: Vessel) -> dict[str, Part]:
    """What the vessel's own `digests` may name."""
    events = enumerate(vessel.events)
    return _numbered((f"{event.event} {event.date}", Part(f"events[{index}]", event)) for index, event in events)


def entry_alterations(entry: LoadLine) -> Iterator[Problem]:
    """Each part of a load line's record that no longer matches its digest. A part without one is never altered."""
    for key in ("assigned", "certificate", "exemption"):
        if held := getattr(entry, key):
            yield from _alterations(held.digests, entry_parts(entry, key), f"load_line.{key}.digests")
    if entry.assigned is None and entry.certificate and "issue" in (entry.certificate.digests or {}):
        message = "the record is altered: the figures under `assigned` are gone; restore them from git"
        yield Problem("load_line.certificate", message)


def ship_alterations(vessel: Vessel) -> Iterator[Problem]:
    return _alterations(vessel.digests, ship_parts(vessel), "digests")


def _alterations(stored: Mapping[str, str] | None, parts: Mapping[str, Part], field: str) -> Iterator[Problem]:
    for name, digest in (stored or {}).items():
        remedy = _REMEDY.format(name=name)
        if name not in parts:
            yield Problem(f"{field}.{name}", f"the record is altered: `{name}` is gone, or has another date; {remedy}")
        elif parts[name].digest != digest:
            yield Problem(parts[name].field, f"the record is altered: `{name}` no longer matches its digest; {remedy}")


def _certificate_parts(certificate: Certificate, field: str) -> dict[str, Part]:
    issue = certificate.model_copy(update={key: Certificate.model_fields[key].default for key in _GROWING})
    named = [("issue", Part(field, issue))]
    for index, endorsement in enumerate(certificate.endorsements):
        kind = "additional survey" if endorsement.additional else "endorsement"
        named.append((f"{kind} {endorsement.date}", Part(f"{field}.endorsements[{index}]", endorsement)))
    for index, extension in enumerate(certificate.extensions):
        named.append((f"extension {extension.date}", Part(f"{field}.extensions[{index}]", extension)))
    for index, act in enumerate(certificate.acts):
        named.append((f"{act.act} {act.date}", Part(f"{field}.acts[{index}]", act)))
    return _numbered(named)


def _history(key: str, records: Iterable[BaseModel]) -> dict[str, Part]:
    return {f"history {index + 1}": Part(f"load_line.{key}[{index}]", each) for index, each in enumerate(records)}


def _numbered(named: Iterable[tuple[str, Part]]) -> dict[str, Part]:
    """The second of one name is `name (2)`."""
    seen, parts = Counter[str](), {}
    for name, part in named:
        seen[name] += 1
        parts[name if seen[name] == 1 else f"{name} ({seen[name]})"] = part
    return parts


def _canonical(value: object) -> object:
    match value:
        case BaseModel():
            fields = type(value).model_fields
            return {key: _canonical(part) for key, part in value if key != "digests" and part != fields[key].default}
        case Mapping():
            # Its keys are the marks of lines, which may be typed in either case.
            return {key.upper(): _canonical(part) for key, part in value.items()}
        case tuple():
            return [_canonical(part) for part in value]
        case Enum():
            return _canonical(value.value)
        case bool() | None:
            return value
        case float() | int():
            # One digit more than is ever written, and clear of what a change of unit leaves behind.
            return f"{value + 0.0:.12g}"
        case str() | date():
            return str(value)
    raise TypeError(f"no digest is defined for {type(value).__name__}")
