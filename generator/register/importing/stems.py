"""Finds each ship's file in the folder, or names a new one. The order of the rows plays no part."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from generator.faults import VesselError
from generator.reading.files import clean, read_text
from generator.reading.keys import find
from generator.reading.spelling import Unreadable
from generator.reading.tree import Keys, Scalar, parse_tree
from generator.register.importing.fields import field_of
from generator.register.importing.ships import IDENTIFIERS, IDENTITY, Ship, identity_of
from generator.register.location import fleet_folder, folder_key, stem_for, stems_in
from generator.vessel_file.identifiers import read_imo

Identity = Mapping[str, str]


class File(NamedTuple):
    path: Path
    there: bool
    # Her row has an IMO number, and the file has none to compare with it.
    without_imo: bool = False


def files_for(ships: Sequence[Ship], folder: Path) -> Iterator[File]:
    files = stems_in(fleet_folder(folder))
    there = {path: _identity(path) for path in files.values()}
    by_imo = {each["imo"]: path for path, each in there.items() if "imo" in each}
    by_number = {_registered(each): path for path, each in there.items() if all(_registered(each))}
    by_name, namesakes = defaultdict(list), defaultdict(list)
    for path, each in there.items():
        by_name[each.get("name")].append(path)
    identities = [identity_of(ship.particulars.values) for ship in ships]
    for identity in identities:
        namesakes[identity["name"]].append(identity)
    choices = [_stems(ship, identity) for ship, identity in zip(ships, identities, strict=True)]
    plain = Counter(folder_key(each[0]) for each in choices)
    wanted = plain + Counter(folder_key(each[1]) for each in choices)

    def hers(path: Path, identity: Identity) -> bool:
        fitting = (each for each in namesakes[identity["name"]] if _may_be(there[path], each))
        return _may_be(there[path], identity) and all(each is identity for each in fitting)

    for identity, (first, second, last) in zip(identities, choices, strict=True):
        free = [*[first] * (plain[folder_key(first)] == 1), *[second] * (wanted[folder_key(second)] == 1), last]
        taken = [files[key] for key in map(folder_key, free) if key in files]
        found = chain(
            (by_imo.get(identity.get("imo", "")), files.get(folder_key(last))),
            (each for each in taken if _may_be(there[each], identity)),
            (each for each in by_name[identity["name"]] if hers(each, identity)),
            (each for each in [by_number.get(_registered(identity))] if each and _may_be(there[each], identity)),
        )
        if file := next(filter(None, found), None):
            yield File(file, True, "imo" in identity and "imo" not in there[file])
        else:
            yield File(folder / f"{next(stem for stem in free if folder_key(stem) not in files)}.yaml", False)


def _registered(identity: Identity) -> tuple[str | None, str | None]:
    """Under one flag, an official number outlasts a change of name."""
    return identity.get("flag"), identity.get("official_number")


def _stems(ship: Ship, identity: Identity) -> tuple[str, str, str]:
    """Her name; that with her number; and that with a digest of all that tells her from her namesakes."""
    digest = hashlib.sha256((repr((ship.stem, identity)) + ship.unlike).encode()).hexdigest()[:8]
    number = next((identity[key] for key in IDENTITY if identity.get(key)), digest)
    return ship.stem, f"{ship.stem}-{number[:20]}", f"{ship.stem}-{digest}"


def _may_be(one: Identity, other: Identity) -> bool:
    """A number in common outweighs a change of flag or name; nothing outweighs two IMO numbers."""
    same = {key: one[key] == other[key] for key in one.keys() & other.keys()}
    return same.get("imo", any(same.get(key) for key in IDENTIFIERS) or all(same.values()))


def _identity(path: Path) -> Identity:
    """From whatever can be read: a file with a fault in it is still a ship."""
    identity = {}
    with suppress(VesselError):
        tree = parse_tree(clean(read_text(path, str(path)), str(path)), str(path))
        for key in ("name", *IDENTITY):
            if isinstance(tree, Keys) and isinstance(node := find(tree, field_of(key).path), Scalar):
                with suppress(Unreadable):
                    identity[key] = read_imo(node.text) if key == "imo" else stem_for(node.text)
    return identity
