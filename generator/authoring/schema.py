"""JSON Schema of the files that users write.

It holds each key and choice in its proper spelling, for an editor to offer. The reader takes more spellings, and
checks more, than a schema can say.
"""

import json
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue, models_json_schema

from generator.reading.model_file import FORMAT
from generator.register.settings import Settings
from generator.rules.shared.registry import FOLDERS, rule_set
from generator.vessel.hull import MeasuredHull
from generator.vessel.model import Vessel

Schema = dict[str, Any]

# What a calculation needs is not asked of a load line that is on record.
_ON_RECORD = {"required": ["assigned"]}


class _AsTyped(GenerateJsonSchema):
    """Describes a value as an editor's YAML parser sees it, before the reader has converted it."""

    def str_schema(self, schema: Any) -> JsonSchemaValue:
        # `0755` and `NO` are text to the reader, whatever a YAML parser makes of them.
        return {"type": ["string", "number", "boolean"]}

    def date_schema(self, schema: Any) -> JsonSchemaValue:
        return {"type": ["string", "integer"], "examples": ["2019-03-14"], "x-kind": "date"}

    def literal_schema(self, schema: Any) -> JsonSchemaValue:
        choices = [str(each) for each in schema["expected"]]
        return {"enum": [*choices, *(int(each) for each in choices if each.isdigit())]}

    def nullable_schema(self, schema: Any) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def tuple_schema(self, schema: Any) -> JsonSchemaValue:
        listed = super().tuple_schema(schema)
        return _one_or_more(listed["items"]) if "items" in listed else listed

    def default_schema(self, schema: Any) -> JsonSchemaValue:
        described = super().default_schema(schema)
        return {key: value for key, value in described.items() if key != "default" or value not in (None, [])}

    def model_schema(self, schema: Any) -> JsonSchemaValue:
        return {**super().model_schema(schema), "patternProperties": {"^(x-|<<$)": {}}}

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def sort(self, value: JsonSchemaValue, parent_key: str | None = None) -> JsonSchemaValue:
        return value


def vessel_schema() -> Schema:
    entries: dict[type[BaseModel], list[str]] = {}
    for name in FOLDERS:
        entries.setdefault(rule_set(name).entry, []).append(name)
    schema, references = _schema("Vessel file", Vessel, *entries)
    entry = {
        "type": "object",
        "required": ["rules"],
        "properties": {"rules": {"enum": list(FOLDERS)}},
        "allOf": [
            {"if": {"properties": {"rules": {"enum": names}}, "required": ["rules"]}, "then": reference}
            for names, reference in zip(entries.values(), references, strict=True)
        ],
    }
    for names, reference in zip(entries.values(), references, strict=True):
        group = resolve(schema, reference)
        group["properties"]["rules"] = {"description": "The rule set.", "enum": names}
        group |= {"if": _ON_RECORD, "else": {"required": group["required"]}, "required": ["rules"]}
    dimensions = [name for name, info in MeasuredHull.model_fields.items() if info.is_required()]
    typed_or_drawn = {"if": {"required": ["geometry"]}, "else": {"required": dimensions}}
    schema["if"] = {"properties": {"load_lines": _one_or_more({"type": "object", **_ON_RECORD})}}
    schema["else"] = {"required": ["hull"], "properties": {"hull": typed_or_drawn}}
    schema["$defs"]["Entry"] = entry
    keys = schema["properties"]
    keys["load_lines"] = {"description": keys["load_lines"]["description"], **_one_or_more({"$ref": "#/$defs/Entry"})}
    table = resolve(schema, keys["hydrostatics"])["properties"]["table"]
    table["anyOf"] = [table["anyOf"][0], {"type": "string", "format": "path"}]
    return schema


def register_schema() -> Schema:
    return _schema("register.yaml", Settings)[0]


def as_json(schema: Schema) -> str:
    return json.dumps(schema, indent=2, ensure_ascii=False) + "\n"


def resolve(schema: Schema, reference: Schema) -> Schema:
    found: Schema = schema["$defs"][reference["$ref"].rpartition("/")[2]]
    return found


def _schema(title: str, *models: type[BaseModel]) -> tuple[Schema, list[Schema]]:
    """The first model's schema, and a reference to each of the others among its definitions."""
    references, definitions = models_json_schema([(each, "validation") for each in models], schema_generator=_AsTyped)
    first, *others = (references[each, "validation"] for each in models)
    root = definitions["$defs"].pop(first["$ref"].rpartition("/")[2])
    root["properties"]["format"]["const"] = FORMAT
    return {"$schema": _AsTyped.schema_dialect, **root, "title": title, **definitions}, others


def _one_or_more(item: Schema) -> Schema:
    return {"anyOf": [{"type": "array", "items": item}, item]}
