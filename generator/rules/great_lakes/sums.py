"""Steps with any number of terms, such as one for each superstructure."""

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
) -> Symbol:
    """A step in which `{}` stands for all the terms."""
    named = {f"term{number}": term for number, term in enumerate(terms)}
    source = source.format(joined_by.join(named))
    return sheet.step(title, source, *symbols, clause=clause, unit="", because=because, places=None, **named)
