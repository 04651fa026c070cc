import csv
import io
from pathlib import Path

import pytest

from generator.register.dossier import Dossier
from generator.register.settings import Settings
from generator.site.feeds import register_csv
from generator.site.summary import summarise
from generator.vessel_file import parse_vessel
from tests.register.importing.tables import entry, freeboards, imported, ship, stems, text_of
from tests.register.records import OLD_FAITHFUL
from tests.support import ROOT, vessel_text

pytestmark = pytest.mark.usefixtures("workspace")

SETTINGS = Settings.model_construct()
DATES = {"issued": "2024-05-20", "survey_completed": "2024-05-10", "expires": "2029-05-10"}


def exported(*dossiers, broken=()):
    faults = {stem: [] for stem in broken}
    Path("register.csv").write_bytes(register_csv(list(map(summarise, dossiers)), faults, SETTINGS))
    return Path("register.csv")


def faithful(stem="alpha", load_line=None, **changes):
    return Dossier.of(parse_vessel(vessel_text(OLD_FAITHFUL, load_line, **changes)), stem, SETTINGS)


def on_record(dossier):
    kept = (
        "rules",
        "label",
        "in_force",
        "type",
        "length_m",
        "freeboards_mm",
        "moulded_draught_mm",
        "extreme_draught_mm",
    )
    lines = [line for line in summarise(dossier)["load_lines"] if not line["certificate"]["draft"]]
    return [[line[key] for key in (*kept, "density_allowance_mm", "tpc", "certificate", "exemption")] for line in lines]


def came_back(dossier):
    return Dossier.load(Path(f"vessels/{dossier.stem}.yaml"))


def test_the_example_fleet_comes_back_with_its_figures_and_its_status_on_every_day():
    fleet = [Dossier.load(file) for file in (ROOT / "vessels").glob("*.yaml") if file.stem != "register"]
    result = imported(exported(*fleet, broken=["slipped"]))
    assert stems() == sorted(each.stem for each in fleet)
    # Her history stays behind. A closed ship comes back with her certificate withdrawn: tests/site/test_ended.py.
    apart = {"load_lines": [], "first_name": ""}
    for dossier in (each for each in fleet if not each.vessel.closed):
        assert on_record(came_back(dossier)) == on_record(dossier)
        assert summarise(came_back(dossier)) | apart == summarise(dossier) | apart
    assert ship("manual-tug").load_lines == () and "335" not in text_of("manual-tug")
    assert "`Manual tug` under icll-1966 is a draft" in result.stderr
    assert "`slipped` is passed over" in result.stderr
    assert "needed review" in ship("sound-carrier").notes


@pytest.mark.parametrize(
    "certificate",
    [
        {"extensions": [{"reason": "awaiting_certificate", "date": "2029-05-01", "until": "2029-10-01"}]},
        # The first annual survey was missed.
        {"endorsements": [{"date": "2026-05-01"}]},
        {"endorsements": [{"date": "2024-12-01", "new_anniversary": "2025-01-15"}]},
        {"last_annual_survey": "2026-05-01", "endorsements": [{"date": "2027-05-01"}]},
    ],
)
def test_a_certificates_life_comes_back(certificate):
    dossier = faithful(load_line={"rules": "icll-1988", "certificate": DATES | certificate})
    imported(exported(dossier))
    assert on_record(came_back(dossier)) == on_record(dossier)


def test_several_rows_are_one_ship_and_her_text_is_as_it_was():
    (line,) = OLD_FAITHFUL["load_lines"]
    lines = [line | {"in_force": "false"}, line | {"in_force": "true"}]
    dossier = faithful("-Odd Stem", load_lines=lines, name="=Total; +1", flag="NA", owner="None")
    imported(exported(dossier))
    vessel = came_back(dossier).vessel
    assert (vessel.name, vessel.flag, vessel.owner) == ("=Total; +1", "NA", "None")
    assert [each.in_force for each in vessel.load_lines] == [False, True]


def test_a_stem_that_is_no_file_name_is_made_one():
    imported(exported(*(faithful(stem) for stem in ("../out", "register", ".hidden"))))
    assert stems() == ["hidden", "out", "register-vessel"]


@pytest.mark.parametrize(
    ("column", "cell", "message"),
    [
        ("freeboard_mm", "1800", "is not the figure that `freeboards_mm` gives"),
        ("freeboards_mm", "S 1861, S 1900", "is not one more line"),
        ("record", "pending", "is not a kind of record"),
        ("certificate_details", "[1]", "is not as the register wrote it"),
    ],
)
def test_an_edited_cell_is_refused(column, cell, message):
    (row,) = csv.DictReader(io.StringIO(exported(faithful()).read_text(encoding="utf-8-sig")))
    table = io.StringIO()
    csv.writer(table).writerows([row, (row | {column: cell}).values()])
    assert f"({column}): " in (said := imported(table.getvalue(), status=1).stderr) and message in said


def test_the_csv_of_the_first_release():
    result = imported(
        "stem,name,imo,call_sign,official_number,flag,port_of_registry,ship_type,rules,label,in_force,type,length_m,"
        "principal_line,freeboard_mm,moulded_draught_mm,extreme_draught_mm,conditions_passed,conditions_failed,"
        "conditions_not_declared,record,certificate_number,issued,expires,next_due,due_opens,due_closes,url\n"
        "alpha,Laker,,,,,,,great-lakes,,true,B,91.44,S,1565.275,5749.925,5765.8,0,0,1,issued,7,2024-05-20,2029-05-19,,,,\n"
        "beta,Renewed,,,,,,,icll-2005,,true,B,84.2,S,1217,5894,5907,0,0,0,issued,8,2024-05-20,2029-06-28,,,,\n"
    )
    assert (freeboards(), entry().assigned.length) == ({"S": pytest.approx(1565.275)}, pytest.approx(91.44))
    assert "S: 61 5/8 in" in text_of() and str(entry().certificate.issued) == "2024-05-20"
    assert entry("beta").certificate.issued is None and "x-issued: 2024-05-20" in text_of("beta")
    assert "2 ships had figures that were recalculated" in result.stderr
