"""What a column can hold: each key's place in a vessel file, and its kind of value."""

from dataclasses import dataclass
from functools import cache
from typing import Literal, get_args

from generator.reading.kinds import field_kinds
from generator.reading.quantity import Quantity
from generator.vessel.assigned import Allowance, Assigned, Freeboard
from generator.vessel.hull import Hull
from generator.vessel.model import Vessel

FREEBOARD: Quantity = get_args(Freeboard)[1]

_ASSIGNED, _CERTIFICATE = "load_line.assigned.", "load_line.certificate."
_KINDS = field_kinds(Vessel) | field_kinds(Hull) | field_kinds(Assigned)
_QUANTITIES = {key: kind for key, kind in _KINDS.items() if isinstance(kind, Quantity)}
_ALLOWANCES = ("fresh_water_allowance", "timber_fresh_water_allowance", "salt_water_addition")


@dataclass(frozen=True)
class Field:
    # Empty if it only helps to read another column.
    path: str = ""
    kind: Quantity | Literal["text", "date"] = "text"

    @property
    def of_load_line(self) -> bool:
        return self.path.startswith("load_line.")


def _under(place: str, keys: str) -> dict[str, Field]:
    return {key: Field(place + key, _QUANTITIES.get(key, "text")) for key in keys.split()}


# In the order of her file.
FIELDS = {
    **_under("", "name imo call_sign official_number mmsi flag port_of_registry ship_type gross_tonnage deadweight"),
    **_under("", "owner manager class year_built"),
    # Her number in the list itself.
    "ship_id": Field("x-ship_id"),
    "keel_laid": Field("keel_laid", "date"),
    **_under("", "notes"),
    **_under("hull.", "length length_overall breadth depth"),
    **_under("load_line.", "rules label in_force type"),
    "assigning_authority": Field("load_line.authority.name"),
    # That of the summer line; or, with a row for each line, of the one that `line` names.
    "freeboard": Field("", FREEBOARD),
    **{key: Field(_ASSIGNED + key, get_args(Allowance)[1]) for key in _ALLOWANCES},
    **_under(_ASSIGNED, "moulded_draught extreme_draught tpc"),
    "certificate_number": Field(f"{_CERTIFICATE}number"),
    "issued_by": Field(f"{_CERTIFICATE}authority"),
    "place_of_issue": Field(f"{_CERTIFICATE}place"),
    **{
        key: Field(_CERTIFICATE + key, "date")
        for key in ("issued", "expires", "survey_completed", "previous_expiry", "last_annual_survey")
    },
    **dict.fromkeys(("line", "deadweight_unit", "keel_year", "keel_month", "keel_day"), Field()),
}
# Only the register's own CSV has these.
_OWN = {
    "length_on_record": Field(f"{_ASSIGNED}length", _QUANTITIES["length"]),
    "principal_freeboard": Field("", FREEBOARD),
    "extended_from": Field("", "date"),
    "x-issued": Field(f"{_CERTIFICATE}x-issued"),
    "certificate_details": Field("load_line.certificate"),
    "exemption_details": Field("load_line.exemption"),
}


def is_line(key: str) -> bool:
    """The key of a freeboard is the mark of its line."""
    return key.isupper()


@cache
def field_of(key: str) -> Field:
    return Field(f"{_ASSIGNED}freeboards.{key}", FREEBOARD) if is_line(key) else (FIELDS | _OWN).get(key, Field())
