"""What the command line says of a table."""

from dataclasses import dataclass

# Most flags are party to the 1988 Protocol, and a certificate's life is the same under the 2005 edition.
DEFAULT_RULES = "icll-1988"


@dataclass(frozen=True)
class Options:
    rules: str | None = None
    sheet: str | None = None
    # Each is `HEADING=KEY`, or `HEADING=KEY:UNIT`.
    columns: tuple[str, ...] = ()
    # For a table of one ship, with a row for each of her lines.
    name: str | None = None
    units: str | None = None
    decimal_mark: str | None = None
    dates: str | None = None
    encoding: str | None = None
    dry_run: bool = False
