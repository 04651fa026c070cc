"""What a change to one input would do to her draught. Every figure comes from calculating her again."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from generator.design.levers import Lever, levers
from generator.design.margin import Margin, allowed_draught_mm, margin
from generator.faults import Refusal
from generator.rules.shared.assign import calculate
from generator.rules.shared.assignment import Calculation
from generator.units import MM_PER_INCH
from generator.vessel.load_line import LoadLine
from generator.vessel.model import Vessel

# No formula is this steep, nor any rounding this coarse, over one millimetre or an eighth of an inch.
JUMP_MM = 20
# The least change is sought in this many strides, and then by halving the first that reaches.
_STRIDES = 8


@dataclass(frozen=True)
class Change:
    """Millimetres added to an input, and the draught that they gain."""

    by_mm: float
    gain_mm: float
    # The checks that she would then fail, and does not now.
    fails: tuple[str, ...] = ()


@dataclass(frozen=True)
class Option:
    lever: Lever
    # None if she cannot be calculated so: the part would not fit, or her hydrostatics do not reach.
    step: Change | None
    # None if she has no design draught, meets it, or cannot reach it by this input alone.
    least: Change | None
    # Thresholds close by: one that she just misses, and one that she only just meets.
    thresholds: tuple[Change, ...]
    # The search for the least change stopped where her hydrostatic table does.
    table_ends: bool = False


def what_if(vessel: Vessel, entry: LoadLine, calculation: Calculation) -> tuple[Option, ...]:
    aim = margin(vessel, entry, calculation)
    options = []
    for lever in levers(calculation.ship(vessel).measured(), entry, calculation):
        trials = _Trials(lever, calculation)
        least = trials.least(aim) if aim and not aim.met else None
        step, table_ends = trials.at(trials.ticks(lever.step_mm)), trials.table_ends
        options.append(Option(lever, step, least, tuple(trials.thresholds()), table_ends))
    return tuple(options)


class _Trials:
    """Changes are counted in ticks: millimetres, or eighths of an inch."""

    def __init__(self, lever: Lever, calculation: Calculation) -> None:
        self._lever, self._calculation = lever, calculation
        self._tick_mm = MM_PER_INCH / 8 if calculation.imperial else 1.0
        self._tried: dict[int, Change | None] = {0: Change(0, 0)}
        self._beyond_table: set[int] = set()
        self.table_ends = False

    def ticks(self, mm: float) -> int:
        return round(mm / self._tick_mm)

    def at(self, ticks: int) -> Change | None:
        if ticks not in self._tried:
            self._tried[ticks] = self._try(ticks)
        return self._tried[ticks]

    def least(self, aim: Margin) -> Change | None:
        def short(ticks: int) -> bool:
            change = self.at(ticks)
            return change is not None and not Margin(aim.design_mm, aim.allowed_mm + change.gain_mm).met

        stride = math.ceil(self.ticks(self._lever.most_mm) / _STRIDES)
        high = next((n * stride for n in range(1, _STRIDES + 1) if not short(n * stride)), None)
        if high is None:
            return None
        low = high - stride
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (middle, high) if short(middle) else (low, middle)
        self.table_ends = high in self._beyond_table
        return self.at(high)

    def thresholds(self) -> Iterator[Change]:
        near = self.ticks(self._lever.near_mm)
        # Nothing can be cut down to no size.
        for far in (near, -min(near, max(0, self.ticks(self._lever.now_mm) - 1))):
            if (ticks := self._jump(0, far)) is not None and (change := self.at(ticks)):
                yield change

    def _jump(self, near: int, far: int) -> int | None:
        """The first tick beyond the nearest jump in her draught."""
        before, after = self.at(near), self.at(far)
        if before is None or (after is not None and abs(after.gain_mm - before.gain_mm) < JUMP_MM):
            return None
        if abs(far - near) == 1:
            return far
        middle = (near + far) // 2
        return self._jump(near, middle) or self._jump(middle, far)

    def _try(self, ticks: int) -> Change | None:
        mm = ticks * self._tick_mm
        try:
            trial = calculate(*self._lever.changed(mm))
        except Refusal as refusal:
            if all(problem.field == "hydrostatics.table" for problem in refusal.problems):
                self._beyond_table.add(ticks)
            return None
        now = self._calculation
        failing = {(check.item, check.clause) for check in now.working.failures}
        fails = (each.clause for each in trial.working.failures if (each.item, each.clause) not in failing)
        gain = (allowed_draught_mm(trial) or 0) - (allowed_draught_mm(now) or 0)
        return Change(mm, round(gain, 6), tuple(dict.fromkeys(fails)))
