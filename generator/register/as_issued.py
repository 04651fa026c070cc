"""What a certificate says of the ship and of the Government for which it was issued."""

from collections.abc import Sequence
from dataclasses import dataclass

from generator.register.flags import is_transfer, same_state
from generator.vessel.assigned import Assigned
from generator.vessel.certificate import Certificate, Exemption
from generator.vessel.load_line import LoadLine
from generator.vessel.ship_on_record import ShipOnRecord


@dataclass(frozen=True)
class AsIssued:
    """Without a `ship`, nothing was fixed, and her file speaks for it."""

    ship: ShipOnRecord | None = None
    length: float | None = None
    government: str | None = None
    issued_here: bool = True

    @classmethod
    def of(cls, assigned: Assigned) -> "AsIssued":
        government = assigned.authority.government if assigned.authority else None
        return cls(assigned.ship, assigned.length, government, assigned.issued_here)

    @property
    def flag(self) -> str | None:
        return self.ship.flag if self.ship else None


def as_issued(entry: LoadLine, exemption: Certificate) -> AsIssued:
    """An exemption that was typed holds no particulars, and takes those of the record that stood when it was issued."""
    if isinstance(exemption, Exemption) and exemption.ship:
        return AsIssued(exemption.ship, exemption.length, exemption.government)
    later = (earlier for earlier in entry.history if exemption.issued and exemption.issued < earlier.superseded)
    assigned = next((earlier.assigned for earlier in later), entry.assigned)
    return AsIssued.of(assigned) if assigned else AsIssued()


def former_government(present: AsIssued, earlier: Sequence[AsIssued]) -> str | None:
    """The Government that a certificate names, if it is that of a flag which she has left."""
    government, flag = present.government, present.flag
    if government is None or flag is None or same_state(government, flag):
        return None
    for record in earlier:
        hers_then = filter(None, (record.government, record.flag))
        if is_transfer(record.flag, flag) and any(same_state(government, name) for name in hers_then):
            return government
    return None
