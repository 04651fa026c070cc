"""What `loadline issue` is asked to do."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Any, Literal

from generator.register.validity.expiry import Limit

Mode = Literal["first", "renew", "reissue", "reassign"]


@dataclass(frozen=True)
class Request:
    """`first` fixes what is not yet on record. The other modes move the present record to her history."""

    mode: Mode = "first"
    # Why, for a reissue or a reassignment.
    reason: str | None = None
    # The load line's address or label. Without one, every load line that the request can apply to.
    line: str | None = None
    # Keys of the new certificate, as plain values: text, dates, and lists and mappings of them.
    certificate: Mapping[str, Any] = field(default_factory=dict)
    # The request is for her exemption certificate, whose own keys `certificate` may then hold.
    exemption: bool = False
    # The State under whose authority it is issued, if not the assigning authority's usual one.
    government: str | None = None
    # Filled in for each load line, from its calculation.
    last_day: Limit | None = None

    @property
    def key(self) -> str:
        """The key of the load line that holds the certificate."""
        return "exemption" if self.exemption else "certificate"

    @property
    def day(self) -> date:
        """The day on which the present record is superseded."""
        issued: date | None = self.certificate.get("issued")
        return issued or date.today()
