"""Walks the model of a vessel file, and tries other values for its keys."""

from dataclasses import replace
from datetime import date, timedelta
from functools import cache, cached_property
from typing import Literal, get_args, get_origin
from unittest import mock

from pydantic import BaseModel

from generator.documents.draught_drawings import draught_marks_sheets
from generator.documents.forms import certificate_html, exemption_html
from generator.documents.marking_drawing import marking_html
from generator.faults import VesselError
from generator.presentation import particulars
from generator.reading.kinds import field_kinds
from generator.reading.quantity import Quantity
from generator.register.dossier import Dossier
from generator.register.settings import Settings
from generator.rules.shared.registry import FOLDERS, rule_set
from generator.site.vessel_page import vessel_page
from generator.vessel.load_line import LoadLine
from generator.vessel.model import Vessel

SETTINGS = Settings()
# Keys that name her lines, or take only certain words.
OTHERS = {
    "freeboards": lambda block: [{line: mm + 1 for line, mm in block.freeboards.items()}],
    "titles": lambda block: [dict.fromkeys(block.freeboards, "Other")],
    "applies": lambda block: [dict.fromkeys(block.freeboards, "Never")],
    "tpc_at": lambda block: [dict.fromkeys(block.freeboards, 7.0)],
    "marked_on": lambda block: [dict.fromkeys(block.freeboards, "S")] if hasattr(block, "freeboards") else ["rudder"],
    "not_marked": lambda block: [(line,) for line in block.freeboards],
    "rules": lambda block: ["icll-1966", "icll-1988"] if (block.rules or "").startswith("icll") else [],
    "digests": lambda block: [{"issue": "0"}],
    "address": lambda block: [f"{block.rules}-9"],
    "summer_letters": lambda block: ["Z"],
    "fresh_letters": lambda block: ["Z"],
}


def name_of(model):
    """As in `icll.Door`."""
    model = model.__pydantic_generic_metadata__["origin"] or model
    package = model.__module__.split(".")
    return f"{package[2] if package[1] == 'rules' else package[-1]}.{model.__name__.removeprefix('Measured')}"


def within(annotation):
    yield annotation
    for each in get_args(annotation):
        yield from within(each)


@cache
def models():
    found, waiting = {}, [Vessel, *(rule_set(rules).entry for rules in FOLDERS)]
    for model in waiting:
        if model is not LoadLine and found.setdefault(name_of(model), model) is model:
            waiting += {each for field in model.model_fields.values() for each in _models_in(field)} - set(waiting)
    return found


def _models_in(field):
    return [each for each in within(field.annotation) if isinstance(each, type) and issubclass(each, BaseModel)]


def keys_of(model):
    """Those that hold a value. A block is tried by its own keys."""
    return [key for key, field in model.model_fields.items() if not _models_in(field)]


def blocks(value, put=lambda new: new):
    """Each block within `value`, with a function that gives the whole with another block in its place."""
    if isinstance(value, BaseModel):
        yield value, put
        for key, part in value:
            yield from blocks(part, lambda new, key=key: put(value.model_copy(update={key: new})))
    elif isinstance(value, tuple):
        for n, part in enumerate(value):
            yield from blocks(part, lambda new, n=n: put((*value[:n], new, *value[n + 1 :])))


def other_values(block, key):
    now, kind = getattr(block, key), field_kinds(type(block))[key]
    types = list(within(type(block).model_fields[key].annotation))
    if key in OTHERS:
        return [each for each in OTHERS[key](block) if each != now]
    many = any(get_origin(each) is tuple for each in types)
    one = (now or (None,))[0] if many else now
    if isinstance(kind, Quantity):
        usual = {"mm": 400, "m": 1.5, "": 1}.get(kind.unit, 10)
        values = [(one or usual) * factor for factor in (0.97, 1.03, 0.3, 3, 10)] + [(one or 0) + 0.2]
        values = [each for each in values if kind.least <= each <= kind.most]
    elif kind == "choice":
        values = [choice for each in types if get_origin(each) is Literal for choice in get_args(each)]
    elif bool in types:
        values = [True, False]
    elif date in types:
        values = [(one or date(2024, 6, 1)) + timedelta(days) for days in (-1, 1, -9000)]
    else:
        values = [(one or 2010) - 1, 1960] if int in types else [f"{one} 2" if one else "ZZ"]
    return [(each, *(now or ())[1:]) if many else each for each in values if each != one]


class Outputs:
    """All that is made of a ship, but for the table that repeats her inputs."""

    def __init__(self, vessel):
        self.dossier = Dossier.of(vessel, "ship", SETTINGS)

    @cached_property
    def results(self):
        """To say that a default was taken is no use of a key."""
        made = (record.assignment.calculation or record.assignment for record in self.dossier.records)
        return repr([replace(each, working=replace(each.working, defaults=())) for each in made])

    @cached_property
    def page(self):
        with mock.patch.object(particulars, "inputs", return_value=[]):
            return vessel_page(self.dossier, ()), self.dossier.warnings()

    @cached_property
    def forms(self):
        dossier = self.dossier
        exemptions = [exemption_html(dossier, record) for record in dossier.records if record.exemption]
        return [certificate_html(dossier, record) for record in dossier.records], exemptions

    @cached_property
    def drawings(self):
        dossier = self.dossier
        scales = list(draught_marks_sheets(dossier)) if dossier.vessel.draught_marks else []
        return [marking_html(dossier, record) for record in dossier.records], scales


def changes(outputs, block, put, key, part):
    """A figure that is refused shows nothing. A flag or a choice that is refused has been heard."""
    for value in other_values(block, key):
        try:
            if getattr(Outputs(put(block.model_copy(update={key: value}))), part) != getattr(outputs, part):
                return True
        except VesselError:
            if isinstance(value, bool) or field_kinds(type(block))[key] == "choice":
                return True
    return False
