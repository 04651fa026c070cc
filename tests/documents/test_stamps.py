"""Every document and drawing says if it is a draft or not in force."""

import re

import pytest
import yaml

from generator.documents.full_size import tiles_html
from generator.output.contents import drawing_files, print_html
from generator.register.dossier import Dossier
from generator.register.settings import Settings
from generator.vessel_file import parse_vessel
from tests.support import case

ISSUED = {"number": "1", "authority": "EX", "place": "Exampleport", "issued": "2024-05-20", "expires": "2029-05-10"}
STAMPS = re.compile("DRAFT|NOT IN FORCE|SUPERSEDED")


def dossier(*entries, **more):
    data = case("manual-barge") | more
    data["load_lines"] = [data["load_lines"][0] | entry for entry in entries]
    return Dossier.of(parse_vessel(yaml.safe_dump(data)), "barge", Settings())


def texts(dossier):
    return print_html(dossier) | {name: data.decode() for name, data in drawing_files(dossier).items()}


@pytest.mark.parametrize(
    ("second", "stamps"),
    [
        ({"certificate": ISSUED}, {"NOT IN FORCE"}),
        ({}, {"DRAFT", "NOT IN FORCE"}),
        ({"assigned": {"freeboards": {"S": "736 mm"}}}, {"NOT IN FORCE"}),
    ],
)
def test_only_the_assignment_in_force_goes_unstamped(second, stamps):
    both = dossier({"certificate": ISSUED, "in_force": "true"}, second)
    found = {name: set(STAMPS.findall(text)) for name, text in texts(both).items()}
    assert len(found) == 14
    assert found == {name: stamps if name.startswith("icll-1966-2") else set() for name in found}
    for record, expected in zip(both.records, (set(), stamps), strict=True):
        pages = tiles_html(both, record, "port", "A3").split("<section")[1:]
        assert len(pages) > 2 and all(set(STAMPS.findall(page)) == expected for page in pages)


def test_a_draft_is_stamped_and_so_are_her_draught_marks():
    hull = case("manual-barge")["hull"] | {"light_draught": "0.8 m"}
    found = texts(dossier({}, hull=hull, draught_marks={"style": "metric"}))
    assert "draught-marks.pdf" in found
    assert [name for name, text in found.items() if set(STAMPS.findall(text)) != {"DRAFT"}] == []
