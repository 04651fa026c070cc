"""What the CCS marks and certificate need, beyond the lines."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Details:
    # The lines' names, from the one that takes the ring.
    ranked: tuple[str, ...]
    # The marks that she is exempted from.
    omitted: tuple[str, ...]
    # Her kind and type, as the certificate words them.
    ship: str
