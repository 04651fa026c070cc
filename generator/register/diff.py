"""Between two states of a fleet: what was done to its records, which freeboards moved, and from which step."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from generator.faults import Fault, SetupError, VesselError
from generator.register.addresses import is_issued
from generator.register.location import Register, files_under, is_vessel_file, settings_in, stem_of
from generator.register.record_edits import Edit, RecordEdits, event_edits, record_edits
from generator.register.revisions import Side
from generator.rules.shared.assign import assign
from generator.rules.shared.assignment import Assignment
from generator.rules.shared.registry import FOLDERS
from generator.sheet import Step
from generator.vessel.load_line import LoadLine
from generator.vessel.model import Vessel
from generator.vessel_file import load_vessel


@dataclass(frozen=True)
class Move:
    """One line's freeboard. None on the side that lacks the line."""

    line: str
    before_mm: float | None
    after_mm: float | None


@dataclass(frozen=True)
class StepChange:
    """Results as the sheet prints them. Empty on the side that lacks the step."""

    title: str
    clause: str
    before: str
    after: str


@dataclass(frozen=True)
class LoadLineChange:
    title: str
    imperial: bool
    moves: tuple[Move, ...]
    steps: tuple[StepChange, ...] = ()


@dataclass(frozen=True)
class VesselChange:
    name: str
    remark: str = ""
    load_lines: tuple[LoadLineChange, ...] = ()


@dataclass
class Comparison:
    """`faults` are those of the new side. `unmoved` names the vessels whose files changed but no freeboard."""

    # By the vessel's name.
    records: list[tuple[str, RecordEdits]] = field(default_factory=list)
    changes: list[VesselChange] = field(default_factory=list)
    unmoved: list[str] = field(default_factory=list)
    unchanged: int = 0
    faults: list[Fault] = field(default_factory=list)


_Assigned = tuple[LoadLine, Assignment]


def compare(old: Side, new: Side) -> Comparison:
    comparison = Comparison()
    for stem, old_file, new_file in _paired_files(old.path, new.path):
        before, after = _load(old_file), _load(new_file)
        if isinstance(before, Vessel) and isinstance(after, Vessel) and dict(before) == dict(after):
            comparison.unchanged += 1
            continue
        name = next((f"{each.name} ({stem})" for each in (after, before) if isinstance(each, Vessel)), stem)
        comparison.records += ((name, edits) for edits in _record_edits(before, after))
        was, now = _assigned(before), _assigned(after)
        if isinstance(now, VesselError):
            comparison.faults += map(new.named, now.faults)
            comparison.changes.append(VesselChange(name, "needs correction, so she has no freeboards"))
        elif isinstance(was, VesselError):
            remark = f"needed correction before ({old.named(was.faults[0])})" if new_file else "removed"
            comparison.changes.append(VesselChange(name, remark, _load_line_changes([], now)))
        elif changes := _load_line_changes(was, now):
            remark = "added" if old_file is None else "removed" if new_file is None else ""
            comparison.changes.append(VesselChange(name, remark, changes))
        else:
            comparison.unmoved.append(name)
    return comparison


def _paired_files(old: Path, new: Path) -> list[tuple[str, Path | None, Path | None]]:
    """Two files are compared whatever their names. Within folders, a vessel is known by her file's stem."""
    if old.is_file() and new.is_file():
        return [(stem_of(new), old, new)]
    before, after = _files(old), _files(new)
    stems = before if old.is_file() else after if new.is_file() else before | after
    return [(stem, before.get(stem), after.get(stem)) for stem in sorted(stems)]


def _files(path: Path) -> dict[str, Path]:
    if not path.is_dir():
        return {stem_of(path): path} if path.exists() else {}
    if settings_in(path) and (path / "vessels").is_dir():
        path /= "vessels"
    files: dict[str, Path] = {}
    for file in filter(is_vessel_file, files_under(path)):
        if files.setdefault(stem_of(file), file) != file:
            raise SetupError(f"{file.name}: two vessel files have this stem; rename one of them")
    return files


def _load(file: Path | None) -> Vessel | VesselError | None:
    try:
        return load_vessel(file, root=Register.of_file(file).root) if file else None
    except VesselError as error:
        return error


def _assigned(vessel: Vessel | VesselError | None) -> list[_Assigned] | VesselError:
    if not isinstance(vessel, Vessel):
        return vessel or []
    try:
        return list(zip(vessel.load_lines, assign(vessel), strict=True))
    except VesselError as error:
        return error


def _record_edits(before: Vessel | VesselError | None, after: Vessel | VesselError | None) -> Iterator[RecordEdits]:
    old, new = (each.load_lines if isinstance(each, Vessel) else () for each in (before, after))
    for was, now in _paired_entries(old, new):
        entries = (None if was is None else old[was], None if now is None else new[now])
        if isinstance(after, VesselError):
            if entries[0] and is_issued(entries[0]):
                yield RecordEdits(_title(*entries), (Edit("the whole record", "on record", "cannot be read"),), ())
        elif edits := record_edits(*entries, _title(*entries)):
            yield edits
    if isinstance(before, Vessel) and isinstance(after, Vessel) and (edits := event_edits(before, after)):
        yield edits


def _load_line_changes(before: list[_Assigned], after: list[_Assigned]) -> tuple[LoadLineChange, ...]:
    pairs = _paired_entries([entry for entry, _ in before], [entry for entry, _ in after])
    changes = (_change(None if old is None else before[old], None if new is None else after[new]) for old, new in pairs)
    return tuple(change for change in changes if change.moves)


def _paired_entries(before: Sequence[LoadLine], after: Sequence[LoadLine]) -> Iterator[tuple[int | None, int | None]]:
    """By the closest likeness first, so that a change of edition or of label is still one load line."""
    likenesses: tuple[Callable[[LoadLine], object], ...] = (
        dict,
        lambda entry: (entry.rules, entry.label),
        lambda entry: (FOLDERS[entry.rules], entry.label),
        lambda entry: FOLDERS[entry.rules],
    )
    left, pairs = dict(enumerate(before)), dict[int, int]()
    for likeness in likenesses:
        for index, entry in enumerate(after):
            alike = [place for place, old in left.items() if likeness(old) == likeness(entry)]
            if alike and index not in pairs:
                pairs[index] = alike[0]
                del left[alike[0]]
    yield from ((pairs.get(index), index) for index in range(len(after)))
    yield from ((old, None) for old in left)


def _title(*entries: LoadLine | None) -> str:
    titles = (f"{entry.rules} ({entry.label})" if entry.label else entry.rules for entry in entries if entry)
    return " → ".join(dict.fromkeys(titles))


def _change(old: _Assigned | None, new: _Assigned | None) -> LoadLineChange:
    sides = [each for each in (old, new) if each]
    title, moves = _title(*(entry for entry, _ in sides)), _moves(old[1] if old else None, new[1] if new else None)
    if old and new and not moves and new[1].check and old[1].calculation:
        title += ": the calculation that checks her record, which itself stands"
        moves = _moves(old[1].calculation, new[1].check)
    steps = tuple(_step_changes(old[1], new[1])) if old and new else ()
    return LoadLineChange(title, sides[-1][1].imperial, moves, steps)


def _moves(old: Assignment | None, new: Assignment | None) -> tuple[Move, ...]:
    before, after = (each.freeboards_mm if each else {} for each in (old, new))
    return tuple(filter(_moved, (Move(line, before.get(line), after.get(line)) for line in after | before)))


def _moved(move: Move) -> bool:
    return move.before_mm is None or move.after_mm is None or abs(move.after_mm - move.before_mm) > 1e-6


def _step_changes(old: Assignment, new: Assignment) -> Iterator[StepChange]:
    """In the order of the new sheet. A step that has gone keeps its place after the step that it followed."""
    before, after = _steps(old), _steps(new)
    order, place = list(after), 0
    for key in before:
        if key not in after:
            order.insert(place, key)
        place = order.index(key) + 1
    for key in order:
        was, now = (steps[key].result if key in steps else "" for steps in (before, after))
        if was != now:
            step = after.get(key) or before[key]
            yield StepChange(step.title, step.clause, was, now)


def _steps(assignment: Assignment) -> dict[tuple[str, str, int], Step]:
    seen: Counter[tuple[str, str]] = Counter()
    steps = {}
    for step in assignment.working.steps:
        seen[step.section, step.title] += 1
        steps[step.section, step.title, seen[step.section, step.title]] = step
    return steps
