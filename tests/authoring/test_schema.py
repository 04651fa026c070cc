import json
import re

import pytest
import yaml
from jsonschema import Draft202012Validator

from generator.authoring.schema import register_schema, vessel_schema
from generator.authoring.starter import STARTER, vessel_text
from generator.rules.shared.registry import FOLDERS
from tests.registers import loadline
from tests.support import CASES, FLEET, ROOT, merged

pytestmark = pytest.mark.usefixtures("workspace")

TEXTS = {
    **{f"{path.parent.name}/{path.stem}": path.read_text("utf-8") for path in [*FLEET, *sorted(CASES.glob("*.yaml"))]},
    **{rules: vessel_text("New", rules) for rules in FOLDERS},
}


def as_an_editor_reads(text):
    return json.loads(json.dumps(yaml.safe_load(text), default=str))


@pytest.fixture(scope="module")
def validator():
    schema = json.loads(loadline("schema").stdout)
    Draft202012Validator.check_schema(schema)
    return Draft202012Validator(schema)


@pytest.mark.parametrize("name", TEXTS)
def test_every_example_is_accepted(validator, name):
    validator.validate(as_an_editor_reads(TEXTS[name]))


@pytest.mark.parametrize(
    ("changes", "valid"),
    [
        ({"x-class": {"any": "thing"}, "hydrostatics": {"table": "t.csv"}}, True),
        ({"load_lines": {"rules": "icll-1966", "type": "B-60"}}, True),
        ({"hull": {"bredth": "10 m"}}, False),
        ({"hull": {"depth": None}}, False),
        ({"hull": {"depth": "deep"}}, False),
        ({"format": 2}, False),
        ({"load_lines": [{"rules": "icll-1930"}]}, False),
        ({"load_lines": [{"rules": "great-lakes", "type": "B-60"}]}, False),
        ({"load_lines": [{"rules": "icll-1966", "type": "B", "deepest_draught": "2 m"}]}, False),
    ],
)
def test_each_entry_is_held_to_its_own_rules(validator, changes, valid):
    assert validator.is_valid(merged(as_an_editor_reads(TEXTS["cases/manual-tug"]), changes)) == valid


def test_the_starter_settings_are_accepted():
    validator = Draft202012Validator(json.loads(loadline("schema", "--register").stdout))
    assert validator.is_valid(as_an_editor_reads((STARTER / "register.yaml").read_text(encoding="utf-8")))
    assert not validator.is_valid({"paper": "A9"})


@pytest.mark.parametrize("make", [vessel_schema, register_schema])
def test_every_key_is_described(make):
    schema = make()
    groups = {name: each for name, each in {"": schema, **schema["$defs"]}.items() if name != "Entry"}
    keys = {
        f"{group}.{name}": key for group, each in groups.items() for name, key in each.get("properties", {}).items()
    }
    assert [name for name, key in keys.items() if not key.get("description")] == []


def test_the_reference_has_every_key_and_no_dead_link(validator):
    page = loadline("schema", "--markdown").stdout
    assert {name for each in validator.schema["$defs"].values() for name in each.get("properties", ())} <= set(
        re.findall(r"(?m)^\| \**`(\w+)`", page)
    )
    anchors = [re.sub(r"[^\w -]", "", each).replace(" ", "-") for each in re.findall(r"(?m)^#+ (.*)", page)]
    assert len(set(anchors)) == len(anchors)
    assert set(re.findall(r"\]\(#(.*?)\)", page)) <= set(anchors)


def test_the_reference_in_the_docs_is_current():
    current = (ROOT / "docs" / "file-reference.md").read_text(encoding="utf-8") == loadline(
        "schema", "--markdown"
    ).stdout
    assert current, "run: loadline schema --markdown > docs/file-reference.md"
