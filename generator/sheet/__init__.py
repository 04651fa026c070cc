"""Steps, formulae, symbols, table look-ups and checks. Knows no ship."""

from generator.sheet.entries import Check, Default, Note, Status, Step
from generator.sheet.formula import Condition
from generator.sheet.key import Key
from generator.sheet.sheet import Reason, Sheet
from generator.sheet.symbols import Declarations, Glossary, Phrase, Symbol
from generator.sheet.table import Table, read_rows

__all__ = [
    "Check",
    "Condition",
    "Declarations",
    "Default",
    "Glossary",
    "Key",
    "Note",
    "Phrase",
    "Reason",
    "Sheet",
    "Status",
    "Step",
    "Symbol",
    "Table",
    "read_rows",
]
