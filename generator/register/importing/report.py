"""What an import did, and what it found."""

from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from generator.faults import Fault
from generator.register.importing.columns import Column


class Origin(NamedTuple):
    row: int
    column: Column | None = None


@dataclass
class Report:
    file: str
    # The sheet and the rows that the headings are in.
    place: str = ""
    columns: list[Column] = field(default_factory=list)
    written: list[Path] = field(default_factory=list)
    kept: list[Path] = field(default_factory=list)
    bad_rows: set[int] = field(default_factory=set)
    # Rows that were joined to an earlier row of the same ship.
    joined: int = 0
    faults: list[Fault] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)
    # Rows that are not ships, and ships of which something was not put on record.
    remarks: list[Fault] = field(default_factory=list)
    # Each is said once, with the number of ships that it is true of.
    notes: Counter[str] = field(default_factory=Counter)

    def at(self, origin: Origin, message: str) -> Fault:
        return Fault(self.file, origin.row, origin.column.label if origin.column else "", message)

    def refuse(self, origin: Origin, message: str) -> None:
        self.faults.append(self.at(origin, message))
        self.bad_rows.add(origin.row)

    def join(self, rows: list[int], name: str) -> None:
        if others := ", ".join(map(str, rows[1:])):
            self.joined += len(rows) - 1
            self.remark(rows[0], f"is joined with {'rows' if rows[2:] else 'row'} {others}, as the one ship `{name}`")

    def remark(self, row: int, message: str) -> None:
        self.remarks.append(self.at(Origin(row), message))
