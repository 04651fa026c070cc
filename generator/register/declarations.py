"""What a certificate rests on that her file does not declare."""

from collections.abc import Iterator

from generator.faults import Problem
from generator.register.record import Record

NO_CONDITIONS = "no conditions of assignment are recorded, so none of her fittings has been checked"


def undeclared(record: Record, lead: str) -> Iterator[Problem]:
    """One problem for each key that would declare a precondition of her credits. `lead` starts each message."""
    needs: dict[str, dict[str, None]] = {}
    for check in record.assignment.working.undeclared:
        needs.setdefault(check.field, {})[f"{check.credit}: {check.required_text} ({check.clause})"] = None
    for field, preconditions in needs.items():
        key = field.rpartition(".")[2]
        yield Problem(field, f"{lead}; write `{key}`. {'. '.join(preconditions)}")


def rests_on_undeclared(record: Record) -> Iterator[Problem]:
    """The same, of a certificate that was issued on the register's own calculation."""
    entry = record.entry
    if entry.records_issue and not entry.from_certificate and not (record.life.ended and record.life.ended.final):
        yield from undeclared(record, "is not declared, and her certificate rests on it")


def issue_warnings(record: Record) -> Iterator[Problem]:
    """What whoever issues a certificate should know that it rests on."""
    yield from rests_on_undeclared(record)
    if not record.entry.from_certificate:
        yield from record.assignment.working.doubts
        if not record.entry.records_conditions:
            yield Problem("load_line", NO_CONDITIONS)
