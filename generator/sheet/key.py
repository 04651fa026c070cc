"""The key to a finished sheet: what each symbol in its formulae means, and what each index stands for."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from generator.sheet.entries import Check, Step
from generator.sheet.symbols import Symbol, symbols_in


@dataclass(frozen=True)
class Key:
    # Each once, without its index, in alphabetical order.
    symbols: tuple[Symbol, ...]
    # An index and what it stands for; numbers first.
    indexes: tuple[tuple[str, str], ...]

    @classmethod
    def of(cls, steps: Iterable[Step], checks: Iterable[Check]) -> "Key":
        """A result that no formula uses is explained by its step's title, and is left out."""
        steps = list(steps)
        used = symbols_in(
            [*(phrase for step in steps for phrase in (step.expression, step.why)), *(each.why for each in checks)]
        )
        stems = {each.stem: replace(each, index="", of="") for each in used}
        shown = [*(step.gives for step in steps if step.gives.stem), *used]
        return cls(
            tuple(stems[stem] for stem in sorted(stems, key=lambda stem: (stem.casefold(), stem))),
            tuple(
                sorted({each.index: each.of for each in shown if each.index}.items(), key=lambda each: _order(each[0]))
            ),
        )


def _order(index: str) -> list[tuple[bool, str]]:
    return [(not part.isdigit(), part.zfill(6)) for part in index.split(".")]
