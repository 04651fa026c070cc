"""When the Convention's lines apply on the Great Lakes (46 CFR 45.9). It joins two rule sets, so it is in neither."""

from dataclasses import replace

from generator.rules.shared.assignment import Line

_BOTH = {"W": "1 November to 31 March", "S": "1 to 30 April and 1 to 31 October"}
_NEW_SHIP = _BOTH | {"T": "1 May to 30 September"}
_EXISTING_SHIP = _BOTH | {"T": "16 to 30 September", "TF": "1 May to 15 September"}


def with_lake_seasons(lines: tuple[Line, ...], existing_ship: bool) -> tuple[Line, ...]:
    seasons = _EXISTING_SHIP if existing_ship else _NEW_SHIP

    def dated(line: Line) -> Line:
        dates = f"On the Great Lakes, {seasons[line.name]} (46 CFR 45.9)"
        return replace(line, applies="; ".join(filter(None, (line.applies, dates))))

    return tuple(dated(line) if line.name in seasons else line for line in lines)
