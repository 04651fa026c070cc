"""A step over any number of terms, several of which may be the same symbol under different indexes."""

from collections.abc import Sequence

from generator.sheet import Reason, Sheet, Symbol


def step_over(
    sheet: Sheet,
    title: str,
    source: str,
    terms: Sequence[Symbol],
    *symbols: Symbol,
    clause: str,
    joined_by: str = " + ",
    because: Reason = "",
    places: int | None = None,
) -> Symbol:
    """The terms take the place of `{}` in `source`."""
    named = {f"term{number}": term for number, term in enumerate(terms)}
    source = source.format(joined_by.join(named))
    return sheet.step(title, source, *symbols, clause=clause, unit="", because=because, places=places, **named)
