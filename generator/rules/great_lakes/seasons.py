"""The seasonal freeboards (46 CFR 45.71 to 45.75)."""

from dataclasses import dataclass

from generator.rules.great_lakes.credits.case import Case
from generator.rules.great_lakes.credits.service import MIDSUMMER
from generator.rules.great_lakes.increases import Increase
from generator.rules.great_lakes.minimum import Minimum
from generator.rules.shared.conditions.requirements import meets
from generator.sheet import Sheet, Symbol


@dataclass(frozen=True)
class Seasonal:
    # The draught at the summer freeboard to assign, before rounding.
    draught: Symbol
    Fms: Symbol
    Fs: Symbol
    Fi: Symbol
    Fw: Symbol

    @property
    def freeboards(self) -> tuple[Symbol, ...]:
        """In the order of `SEASONS`."""
        return self.Fms, self.Fs, self.Fi, self.Fw


def seasonal_freeboards(case: Case, minimum: Minimum, increase: Increase) -> Seasonal:
    sheet, L, fs, Dline = case.sheet, case.L, minimum.fs, minimum.Dline
    fa = increase.fa if increase.cause else None
    sheet.section("Seasonal freeboards")
    Ts = sheet.step("Summer draught", "Ts = Dline - fs / 12", Dline, fs, clause="46 CFR 45.71")
    summer, draught = fs, Ts
    if fa is not None:
        title = "Draught at the increased freeboard"
        summer, draught = fa, sheet.step(title, "Ta = Dline - fa / 12", Dline, fa, clause="46 CFR 45.53")
    fms = _midsummer(case, summer, draught, increase, minimum.z)
    fi = _colder_season(sheet, "Intermediate", "fi", 100, "46 CFR 45.75", L, fs, Ts, fa)
    fw = _colder_season(sheet, "Winter", "fw", 200, "46 CFR 45.73", L, fs, Ts, fa)
    Fms = _assigned(sheet, "Midsummer", "Fms", fms)
    Fs = _assigned(sheet, "Summer", "Fs", summer)
    Fi = _assigned(sheet, "Intermediate", "Fi", fi)
    Fw = _assigned(sheet, "Winter", "Fw", fw)
    sheet.reading(
        "Part 45 does not say how to round. Each freeboard, and the salt water addition, is rounded up to 1/8 in.",
        clause="46 CFR 45.53",
    )
    sheet.reading(
        "The midsummer dates are missing from the published section. They are Canada's, and fill the gap that the "
        "other seasons leave.",
        clause="46 CFR 45.5",
    )
    return Seasonal(draught, Fms, Fs, Fi, Fw)


def _midsummer(case: Case, summer: Symbol, draught: Symbol, increase: Increase, z: Symbol) -> Symbol:
    sheet, title, clause = case.sheet, "Midsummer", "46 CFR 45.71"
    if case.entry.midsummer is False:
        return sheet.step(title, "fms = f", clause=clause, because="she is given no deeper line", f=summer)
    if case.entry.midsummer is None:
        sheet.reading(
            "The certificate's form keeps the midsummer line for vessels that qualify. Part 45 sets no test beyond "
            "those for every line, so she is given one.",
            clause=clause,
        )
    holding = _limits_that_hold(case, increase, summer.value - 0.3 * draught.value)
    source = f"fms = max(f - 0.3 * d, {', '.join(holding)})" if holding else "fms = f - 0.3 * d"
    fms = sheet.step_over(title, source, {"f": summer, "d": draught, **holding}, clause=clause)
    if low := sheet.holds("fms < 2 + z", fms, z):
        return sheet.step("Midsummer, at the least freeboard", "fmin = 2 + z", z, clause="46 CFR 45.57(c)", because=low)
    return fms


def _limits_that_hold(case: Case, increase: Increase, unlimited: float) -> dict[str, Symbol]:
    """Only a limit from scantlings or subdivision may be passed in midsummer, and only if the file asks."""
    field, taken = "load_line.midsummer_beyond_limit", "the limit holds in midsummer too"
    if increase.flim is None:
        return {}
    if not case.sheet.or_default(case.entry.midsummer_beyond_limit, False, field, taken):
        return {"flim": increase.flim}
    return {
        f"limit{index}": fl
        for index, (fl, limit) in enumerate(zip(increase.limits, case.entry.draught_limit, strict=True))
        if meets(fl.value, ">", unlimited) and not case.earns(MIDSUMMER, (index, limit.reason))
    }


def _colder_season(
    sheet: Sheet, title: str, name: str, factor: int, clause: str, L: Symbol, fs: Symbol, Ts: Symbol, fa: Symbol | None
) -> Symbol:
    source = f"fs + {factor} * Ts / max(L, 400)"
    if fa is None:
        return sheet.step(title, f"{name} = {source}", fs, Ts, L, clause=clause)
    return sheet.step(title, f"{name} = max({source}, fa)", fs, Ts, L, fa, clause=f"{clause}; 46 CFR 45.53(c)")


def _assigned(sheet: Sheet, season: str, name: str, unrounded: Symbol) -> Symbol:
    return sheet.step(f"{season}, assigned", f"{name} = ceil(8 * f) / 8", clause="46 CFR 45.35", f=unrounded)
