"""The seasonal freeboards (46 CFR 45.71 to 45.75)."""

from dataclasses import dataclass

from generator.rules.great_lakes.entry import GreatLakesLoadLine
from generator.rules.great_lakes.increases import Increase
from generator.rules.great_lakes.minimum import Minimum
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


def seasonal_freeboards(
    sheet: Sheet, entry: GreatLakesLoadLine, L: Symbol, minimum: Minimum, increase: Increase
) -> Seasonal:
    fs, Dline = minimum.fs, minimum.Dline
    fa = increase.fa if increase.cause else None
    sheet.section("Seasonal freeboards")
    Ts = sheet.step("Summer draught", "Ts = Dline - fs / 12", Dline, fs, clause="46 CFR 45.71")
    summer, draught = fs, Ts
    if fa is not None:
        title = "Draught at the increased freeboard"
        summer, draught = fa, sheet.step(title, "Ta = Dline - fa / 12", Dline, fa, clause="46 CFR 45.53")
    fms = _midsummer(sheet, entry, summer, draught, increase.flim, minimum.z)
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


def _midsummer(
    sheet: Sheet, entry: GreatLakesLoadLine, summer: Symbol, draught: Symbol, flim: Symbol | None, z: Symbol
) -> Symbol:
    field, taken = "load_line.midsummer_beyond_limit", "the limit holds in midsummer too"
    title, clause = "Midsummer", "46 CFR 45.71"
    if flim is None or sheet.or_default(entry.midsummer_beyond_limit, False, field, taken):
        fms = sheet.step(title, "fms = f - 0.3 * d", clause=clause, f=summer, d=draught)
    else:
        fms = sheet.step(title, "fms = max(f - 0.3 * d, flim)", flim, clause=clause, f=summer, d=draught)
    if low := sheet.holds("fms < 2 + z", fms, z):
        return sheet.step("Midsummer, at the least freeboard", "fmin = 2 + z", z, clause="46 CFR 45.57(c)", because=low)
    return fms


def _colder_season(
    sheet: Sheet, title: str, name: str, factor: int, clause: str, L: Symbol, fs: Symbol, Ts: Symbol, fa: Symbol | None
) -> Symbol:
    source = f"fs + {factor} * Ts / max(L, 400)"
    if fa is None:
        return sheet.step(title, f"{name} = {source}", fs, Ts, L, clause=clause)
    return sheet.step(title, f"{name} = max({source}, fa)", fs, Ts, L, fa, clause=f"{clause}; 46 CFR 45.53(c)")


def _assigned(sheet: Sheet, season: str, name: str, unrounded: Symbol) -> Symbol:
    return sheet.step(f"{season}, assigned", f"{name} = ceil(8 * f) / 8", clause="46 CFR 45.35", f=unrounded)
