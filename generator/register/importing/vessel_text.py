"""A ship's values to the text of her file."""

import textwrap
from collections.abc import Mapping
from datetime import date
from typing import Any

import yaml

from generator.register.importing.fields import FIELDS, field_of, is_line
from generator.register.importing.options import DEFAULT_RULES, Options
from generator.register.importing.rows import Values
from generator.register.importing.ships import Ship
from generator.register.importing.values import RULES_TYPE
from generator.rules.shared.registry import rule_set
from generator.vessel_file.typed import Typist

_NO_RULES = (
    f"came without rules, and went in under {DEFAULT_RULES}. The edition decides when surveys fall due: for another, "
    "give --rules or a `Rules` column"
)
_NO_FREEBOARD = "came without a freeboard, and went in with no load line"
_SET_ASIDE = "came with details of a load line but no freeboard; they are kept in the file as `x-load_line`"
_UNDATED_SURVEY = "came with an annual survey but no issue or no expiry; it is kept as `x-last_annual_survey`"
_NO_KEEL_DAY = "came with no day of keel laying; the rest is kept as `x-keel_laid`"
_ASSUMED = "  # Assumed: the table gave no rules. Check her certificate."
# Put on record with her figures, so that a later change calls for review, and a new flag voids her certificate.
_ON_HER_CERTIFICATE = ("name", "imo", "call_sign", "official_number", "flag", "port_of_registry", "owner")
_ORDER = {key: place for place, key in enumerate(FIELDS)}


class _OneLine(dict[str, object]):
    pass


# `editing.as_yaml` lays a file out with more care, and takes ten times as long.
class _Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):  # type: ignore[misc]
    def ignore_aliases(self, data: object) -> bool:
        return True


_Dumper.add_representer(_OneLine, lambda dumper, data: dumper.represent_mapping("tag:yaml.org,2002:map", data, True))


def vessel_text(ship: Ship, options: Options, notes: set[str]) -> str:
    """`notes` gains what the report should say of her."""
    values, entries = ship.particulars.values, ship.on_record
    imperial = any(_is_imperial(entry, options) for entry in entries)
    data = _nested(values, imperial)
    if "keel_laid" in data and not isinstance(data["keel_laid"], date):
        data["x-keel_laid"] = data.pop("keel_laid")
        notes.add(_NO_KEEL_DAY)
    if aside := [_nested(each.values, imperial) for each in ship.load_lines.values() if each not in entries]:
        data["x-load_line"] = [each["load_line"] for each in aside] if aside[1:] else aside[0]["load_line"]
        notes.add(_SET_ASIDE)
    if not entries:
        notes.add(_NO_FREEBOARD)
        return _dump(data)
    identity = {key: data[key] for key in _ON_HER_CERTIFICATE if key in data}
    items = (_entry(entry, identity, len(ship.rows) > 1, options, notes) for entry in entries)
    return f"{_dump(data)}load_lines:\n" + "".join(f"  - {textwrap.indent(item, '    ')[4:]}" for item in items)


def _entry(entry: Values, identity: dict[str, object], several: bool, options: Options, notes: set[str]) -> str:
    rules = str(entry.values.get("rules") or options.rules or DEFAULT_RULES)
    data = _nested(entry.values, _is_imperial(entry, options))["load_line"]
    data.pop("rules", None)
    data["assigned"]["freeboards"] = _OneLine(
        sorted(data["assigned"]["freeboards"].items(), key=lambda line: (entry.values[line[0]], line[0]))
    )
    data["assigned"]["ship"] = identity
    if "type" in data and not (RULES_TYPE.fullmatch(data["type"]) and "type" in rule_set(rules).entry.model_fields):
        data["assigned"]["type"] = data.pop("type")
    if data.get("in_force") and not several:
        del data["in_force"]
    certificate = data.get("certificate", {})
    if "last_annual_survey" in certificate and not certificate.keys() >= {"issued", "expires"}:
        certificate["x-last_annual_survey"] = certificate.pop("last_annual_survey")
        notes.add(_UNDATED_SURVEY)
    assumed = "rules" not in entry.values and not options.rules
    notes.update([_NO_RULES] * assumed)
    return f"rules: {rules}{_ASSUMED * assumed}\n{_dump(data)}"


def _is_imperial(entry: Values, options: Options) -> bool:
    """Metric freeboards are whole millimetres. Feet and inches are written only where they are exact."""
    figures = [value for key, value in entry.values.items() if is_line(key) and isinstance(value, float)]
    return entry.values.get("rules", options.rules) == "great-lakes" or any(each % 1 for each in figures)


def _nested(values: Mapping[str, object], imperial: bool) -> dict[str, Any]:
    data: dict[str, Any] = {}
    typist = Typist(imperial)
    for key in sorted(values, key=lambda key: _ORDER.get(key, _ORDER["freeboard"] if is_line(key) else len(_ORDER))):
        field, value, holder = field_of(key), values[key], data
        *outer, last = field.path.split(".")
        for name in outer:
            holder = holder.setdefault(name, {})
        if isinstance(value, dict):
            holder[last] = (given := holder.get(last, {})) | value | given
        else:
            holder[last] = value if isinstance(field.kind, str) else typist.typed(value, field.kind)
    return data


def _dump(data: Mapping[str, object]) -> str:
    return str(yaml.dump(data, None, _Dumper, sort_keys=False, allow_unicode=True, width=112))
