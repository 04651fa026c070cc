"""The name under which each load line's files are published."""

import re
from itertools import count

from generator.register.validity import unrecorded
from generator.vessel.load_line import LoadLine
from generator.vessel.model import Vessel


def is_issued(entry: LoadLine) -> bool:
    return entry.assigned is not None or not unrecorded(entry.certificate)


def slugs(vessel: Vessel) -> list[str]:
    """One for each entry, in order: `icll-2005`, `icll-2005-2` and so on.

    An entry keeps its `address`. The rest are numbered in the order of the file, the issued ones first, so that a
    study never takes a certificate's address.
    """
    entries = list(enumerate(vessel.load_lines))
    given: dict[int, str] = {}
    for index, entry in entries:
        address = entry.address or ""
        fits = re.fullmatch(rf"{entry.rules}(-[1-9][0-9]?)?", address)
        if fits and is_issued(entry) and address not in given.values():
            given[index] = address
    for index, entry in sorted(entries, key=lambda each: not is_issued(each[1])):
        names = (entry.rules if number == 1 else f"{entry.rules}-{number}" for number in count(1))
        given.setdefault(index, next(name for name in names if name not in given.values()))
    return [given[index] for index, _ in entries]
