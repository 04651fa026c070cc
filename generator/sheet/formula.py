"""One expression gives the value, the text in symbols and the text with numbers in."""

import ast
import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from string import Formatter

from generator.rounding import DUST_PLACES, plain, round_down, round_half_up, round_up
from generator.sheet.symbols import Phrase, Symbol, plain_text

Symbols = Mapping[str, Symbol]
Values = Mapping[str, float]
Evaluator = Callable[[Values], float]

_SUM, _PRODUCT, _SIGN, _POWER, _ATOM = range(5)
_OPERATORS: dict[type, tuple[str, int, Callable[[float, float], float]]] = {
    ast.Add: (" + ", _SUM, operator.add),
    ast.Sub: (" − ", _SUM, operator.sub),
    ast.Mult: (" × ", _PRODUCT, operator.mul),
    ast.Div: (" / ", _PRODUCT, operator.truediv),
    ast.Pow: ("^", _POWER, math.pow),
}
# Angles are in degrees, as the rules give them.
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "min": min,
    "max": max,
    "sqrt": math.sqrt,
    "round": round_half_up,
    "ceil": round_up,
    "floor": round_down,
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": lambda angle: math.tan(math.radians(angle)),
    "cot": lambda angle: 1 / math.tan(math.radians(angle)),
    "atan": lambda slope: math.degrees(math.atan(slope)),
}
_RELATIONS: dict[type, tuple[str, str, Callable[[float, float], bool]]] = {
    ast.Lt: ("<", "≥", operator.lt),
    ast.LtE: ("≤", ">", operator.le),
    ast.Gt: (">", "≤", operator.gt),
    ast.GtE: ("≥", "<", operator.ge),
}
_SUPERSCRIPTS = {"2": "²", "3": "³"}


@dataclass(frozen=True)
class Formula:
    symbol: str
    names: tuple[str, ...]
    evaluate: Evaluator
    pattern: str

    def values(self, symbols: Symbols) -> Values:
        return {name: symbols[name].value for name in self.names}

    def phrase(self, symbols: Symbols) -> Phrase:
        """The text in symbols, each under its own name and index."""
        if unnamed := [name for name in self.names if not symbols[name].stem]:
            raise ValueError(f"the step that gave {unnamed[0]} does not name its result")
        pieces = Formatter().parse(self.pattern)
        return tuple(each for text, name, _, _ in pieces for each in ((text, symbols[name]) if name else (text,)))

    def with_numbers(self, values: Values, tolerance: float) -> str:
        """The text with numbers in, carrying enough digits to give the value to within `tolerance`."""
        exact = self.evaluate(values)
        for digits in range(6, 16):
            shown = {name: plain(values[name], digits) for name in self.names}
            try:
                again = self.evaluate({name: float(text.replace("−", "-")) for name, text in shown.items()})
            except (ArithmeticError, ValueError):
                continue
            if abs(again - exact) <= tolerance:
                break
        return self.pattern.format_map({name: f"({text})" if text[0] == "−" else text for name, text in shown.items()})


@lru_cache(maxsize=4096)
def formula(source: str) -> Formula:
    """Read `a + b`, or `c = a + b`, which also names the result."""
    symbol, _, expression = source.rpartition("=")
    return _compile(ast.parse(expression.strip(), mode="eval").body, symbol.strip())


@dataclass(frozen=True)
class Condition:
    """A comparison that chose a branch. It prints the way round that is true."""

    met: bool
    phrase: Phrase

    def __bool__(self) -> bool:
        return self.met

    @property
    def text(self) -> str:
        return plain_text(self.phrase)


def compare(source: str, symbols: Symbols) -> Condition:
    left, right, (if_met, if_not, test) = _comparison(source)
    a, b = (round(side.evaluate(side.values(symbols)), DUST_PLACES) for side in (left, right))
    met = test(a, b)
    sign = if_met if met else if_not
    digits = next((n for n in range(6, 15) if a == b or plain(a, n) != plain(b, n)), 15)
    figures = f" ({plain(a, digits)} {sign} {plain(b, digits)})"
    return Condition(met, (*left.phrase(symbols), f" {sign} ", *right.phrase(symbols), figures))


@lru_cache(maxsize=1024)
def _comparison(source: str) -> tuple[Formula, Formula, tuple[str, str, Callable[[float, float], bool]]]:
    match ast.parse(source, mode="eval").body:
        case ast.Compare(left, [relation], [right]) if type(relation) in _RELATIONS:
            return _compile(left), _compile(right), _RELATIONS[type(relation)]
    raise ValueError(f"not a single comparison by <, <=, > or >=: {source}")


def _compile(tree: ast.expr, symbol: str = "") -> Formula:
    names: dict[str, None] = {}
    evaluate, pattern, _ = _walk(tree, names)
    return Formula(symbol, tuple(names), evaluate, pattern)


def _walk(node: ast.expr, names: dict[str, None]) -> tuple[Evaluator, str, int]:
    """A node's evaluator, its text with a `{name}` for each symbol, and how tightly it binds."""
    match node:
        case ast.Constant(int() | float() as number) if not isinstance(number, bool):
            return lambda _: number, plain(number, 12), _ATOM
        case ast.Name(name):
            names[name] = None
            return operator.itemgetter(name), f"{{{name}}}", _ATOM
        case ast.UnaryOp(ast.USub(), operand):
            inner, text, rank = _walk(operand, names)
            return lambda values: -inner(values), f"−{_bracket(text, rank <= _SIGN)}", _SIGN
        case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
            return _binary(type(op), _walk(left, names), _walk(right, names))
        case ast.Call(ast.Name(name), arguments, []) if name in _FUNCTIONS:
            function, parts = _FUNCTIONS[name], [_walk(argument, names) for argument in arguments]
            text = f"{name}({', '.join(part[1] for part in parts)})"
            return lambda values: function(*[part[0](values) for part in parts]), text, _ATOM
    raise ValueError(f"not allowed in a formula: {ast.unparse(node)}")


def _binary(
    op: type, left: tuple[Evaluator, str, int], right: tuple[Evaluator, str, int]
) -> tuple[Evaluator, str, int]:
    sign, rank, apply = _OPERATORS[op]
    (a, a_text, a_rank), (b, b_text, b_rank) = left, right
    a_text = _bracket(a_text, a_rank <= rank if op is ast.Pow else a_rank < rank)
    b_text = _bracket(b_text, b_rank <= rank or b_text.startswith("−"))
    raised = _SUPERSCRIPTS.get(b_text) if op is ast.Pow else None
    return lambda values: apply(a(values), b(values)), a_text + (raised or sign + b_text), rank


def _bracket(text: str, needed: bool) -> str:
    return f"({text})" if needed else text
