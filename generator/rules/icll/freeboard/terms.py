"""Formulae whose number of terms depends on the ship."""

from collections.abc import Iterable

from generator.sheet import Symbol


def added(*symbols: Symbol) -> str:
    """The source of a sum of symbols whose names differ."""
    return " + ".join(symbol.stem for symbol in symbols)


def numbered(letter: str, symbols: Iterable[Symbol]) -> dict[str, Symbol]:
    """The symbols under numbered names, to tell them apart within a formula. Each still prints as itself."""
    return {f"{letter}{number}": symbol for number, symbol in enumerate(symbols, 1)}
