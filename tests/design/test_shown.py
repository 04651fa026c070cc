"""The verdict stands at the top of `calc`, the page and the sheet."""

import json

import pytest
from click.testing import CliRunner

from generator.cli import main
from generator.documents.forms import calculation_html
from generator.site.vessel_page import vessel_page
from tests.design.ships import BULKER, dossier
from tests.support import vessel_text

LIMIT = {"draught_limit": {"moulded": "14.29 m", "reason": "design"}}
MISSES = "She misses her design draught of 14.290 m by 848 mm"
EARNS = "A forecastle 5 mm longer, at 15.435 m, would earn 480 mm of draught."


def calc(tmp_path, *options, load_line=None):
    (tmp_path / "ship.yaml").write_text(vessel_text(BULKER, load_line), encoding="utf-8")
    return CliRunner().invoke(main, ["calc", str(tmp_path / "ship.yaml"), *options], catch_exceptions=False).stdout


def test_calc_says_it_before_the_result(tmp_path):
    top = calc(tmp_path, load_line=LIMIT).partition("\nResult\n")[0]
    assert MISSES in top and EARNS in top


@pytest.mark.parametrize(
    "html", [lambda ship: vessel_page(ship, ()), lambda ship: calculation_html(ship, ship.records[0])]
)
def test_the_page_and_the_sheet_say_it_before_the_freeboards(html):
    text = html(dossier(BULKER, LIMIT))
    top, _, rest = text.partition("Moulded draught</th>")
    assert MISSES in top and EARNS in top
    assert rest.index("<td>Bow height") < rest.index("<td>Reserve buoyancy") < rest.index("<td>Geometric freeboard")
    assert "+848 mm, to 0.848 m" in rest


def test_without_a_design_draught_nothing_is_recalculated_unless_asked_for(tmp_path):
    plain = calc(tmp_path)
    assert "What governs" in plain and "What if" not in plain and EARNS not in plain
    assert EARNS in calc(tmp_path, "--what-if")
    assert json.loads(calc(tmp_path, "--json"))["load_lines"][0]["what_if"] is None


def test_json_holds_the_same_figures(tmp_path):
    [line] = json.loads(calc(tmp_path, "--json", load_line=LIMIT))["load_lines"]
    assert line["design_draught"] == {"draught_mm": 14290, "allowed_mm": 13442, "margin_mm": -848, "status": "fail"}
    assert line["constraints"][0]["label"] == "Bow height"
    assert line["what_if"][1]["near_misses"] == [{"change_mm": 5, "gain_mm": 480, "fails": []}]
