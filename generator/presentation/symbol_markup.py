"""Symbols as HTML, with real subscripts. On a page, each also says what it is and links to where it came from."""

from collections.abc import Iterable
from functools import lru_cache

from markupsafe import Markup, escape

from generator.rounding import plain
from generator.sheet import Phrase, Symbol


def symbol_html(symbol: Symbol) -> Markup:
    return _subscripted(symbol.base, symbol.subscript)


# A sheet repeats each symbol many times, and Markup's `format` is slow.
@lru_cache(maxsize=4096)
def _subscripted(base: str, subscript: str) -> Markup:
    return Markup("{}<sub>{}</sub>").format(base, subscript) if subscript else escape(base)


def phrase_html(phrase: Phrase) -> Markup:
    return Markup().join(each if isinstance(each, str) else symbol_html(each) for each in phrase)


class SymbolLinks:
    """For one calculation on a page. `fields` are the keys of the file that the page has a place for."""

    def __init__(self, slug: str, fields: Iterable[str]) -> None:
        self._slug = slug
        # A list of one may be named with its index or without.
        self._fields = {_bare(field): field for field in fields if field}

    def step_id(self, symbol: Symbol) -> str:
        return f"{self._slug}-symbol-{symbol.name}"

    def input_id(self, field: str) -> str:
        return f"{self._slug}-input-{field.replace('[', '.').replace(']', '').replace(' ', '-')}"

    def phrase(self, phrase: Phrase) -> Markup:
        return Markup().join(each if isinstance(each, str) else self._link(each) for each in phrase)

    def _link(self, symbol: Symbol) -> Markup:
        meaning = f"{symbol.meaning} ({symbol.of})" if symbol.of else symbol.meaning
        title = f"{meaning}: {plain(symbol.value)} {symbol.unit}".strip()
        target = self._input(symbol.field) if symbol.field else self.step_id(symbol)
        return Markup(f'<a class="symbol" href="#{escape(target)}" title="{escape(title)}">{symbol_html(symbol)}</a>')

    def _input(self, field: str) -> str:
        """Its own row; or else the first row within it, or the nearest thing that holds it."""
        wanted = _bare(field)
        while wanted:
            within = (each for each in self._fields if each.startswith((f"{wanted}.", f"{wanted}[")))
            if found := wanted if wanted in self._fields else next(within, ""):
                return self.input_id(self._fields[found])
            wanted = wanted[: max(wanted.rfind("."), wanted.rfind("["), 0)]
        return f"{self._slug}-inputs"


def _bare(field: str) -> str:
    return field.replace("[0]", "")
