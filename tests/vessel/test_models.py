"""The reader prepares a field only when a file uses it, so every field of every model is tried here."""

from typing import get_args

from generator.reading.convert import converter
from generator.reading.spelling import squash
from generator.reading.unit_names import unit_named
from generator.register.settings import Settings
from generator.rules.shared.registry import FOLDERS, rule_set
from generator.vessel.fields import Model, Quantity
from generator.vessel.model import Vessel


def parts(annotation):
    yield annotation
    inner = get_args(annotation)
    if isinstance(annotation, type) and issubclass(annotation, Model):
        inner = [each for info in annotation.model_fields.values() for each in (info.annotation, *info.metadata)]
    for each in inner:
        yield from parts(each)


PARTS = [each for top in (Vessel, Settings, *(rule_set(name).entry for name in FOLDERS)) for each in parts(top)]
MODELS = {each for each in PARTS if isinstance(each, type) and issubclass(each, Model)}


def test_every_field_has_a_type_that_can_be_read():
    fields = [info for model in MODELS for info in model.model_fields.values()]
    assert len(fields) > 200
    assert all(callable(converter(info.annotation, tuple(info.metadata))) for info in fields)


def test_no_two_keys_of_a_model_are_spellings_of_each_other():
    assert [each for each in MODELS if len(set(map(squash, each.model_fields))) < len(each.model_fields)] == []


def test_both_units_of_a_quantity_measure_the_same_thing():
    units = {(each.unit, each.imperial_unit) for each in PARTS if isinstance(each, Quantity)}
    assert ("t/cm", "LT/in") in units
    assert [pair for pair in units if unit_named(pair[0]).measure != unit_named(pair[1]).measure] == []
