from generator.presentation.field_text import field_words
from generator.presentation.particulars import certificate_rows, hydrostatic_grid, inputs, particulars
from generator.register.validity import certificate_life
from generator.vessel_file import load_vessel
from tests.support import ROOT, assigned, vessel


def texts(facts):
    return {fact.label: fact.text for fact in facts}


def groups(ship, imperial=False):
    return {group.title: texts(group.rows) for group in inputs(ship, ship.load_lines[0], imperial)}


def test_inputs_are_what_the_file_set_and_no_more():
    found = groups(vessel("manual-tug", {"prepared_by": "Design office"}))
    assert found["Hull"] == {
        "Length": "33.189 m",
        "Breadth": "10.000 m",
        "Depth": "4.750 m",
        "Least depth": "4.710 m",
        "Stringer plate": "9 mm",
        "Keel plate": "36 mm",
    }
    assert found["Sheer"]["Forward: at L/6"] == "210 mm"
    assert found["Superstructure 1"] == {
        "Kind": "forecastle",
        "Enclosed": "yes",
        "Length": "18.000 m",
        "Height": "2.676 m",
        "Deck plate": "8 mm",
        "Recesses": "area: 14.29 m²; superstructure breadth: 10.000 m",
    }
    assert found["Load line"] == {"Type": "B"}
    assert "Trunk 1" not in found


def test_imperial_inputs_come_back_as_they_were_written():
    hydrostatics = {
        "at_summer_draught": {"displacement": "7000 LT", "tpc": "32.5 LT/in"},
        "at_85_percent_depth": {"volume": "250000 ft3", "waterplane": "13500 ft2"},
    }
    found = groups(vessel("laker", hydrostatics=hydrostatics), imperial=True)
    assert (found["Hull"]["Depth"], found["Hull"]["Keel plate"]) == ("23 ft 11 1/2 in", "5/8 in")
    assert found["Hydrostatics"] == {
        "At 85 % depth: volume": "250000 ft³",
        "At 85 % depth: waterplane": "13500 ft²",
        "At summer draught: displacement": "7000 LT",
        "At summer draught: immersion": "32.5 LT/in",
    }


def test_a_choice_is_put_in_words_and_free_text_is_not_touched():
    entry = {"craft": "surface_unit", "damage_stability": "report_no_7"}
    assert groups(vessel("manual-tug", entry))["Load line"] == {
        "Type": "B",
        "Damage stability": "report_no_7",
        "Craft": "surface unit",
    }


def test_the_hydrostatic_table_has_the_columns_given():
    grid = hydrostatic_grid(load_vessel(ROOT / "vessels" / "harbour-trader.yaml"), imperial=False)
    assert grid.headings == ("Moulded draught", "Displacement", "Immersion")
    assert grid.rows[:2] == (("4.800 m", "4210 t", "9.7 t/cm"), ("5.400 m", "4801 t", "10.0 t/cm"))
    assert hydrostatic_grid(vessel("manual-tug"), imperial=False) is None


def test_particulars_leave_out_what_is_not_given():
    assert texts(particulars(vessel("manual-tug", call_sign="EXTG"), assigned("manual-tug"))) == {
        "Call sign": "EXTG",
        "Length L": "33.189 m",
        "Moulded breadth": "10.000 m",
        "Moulded depth": "4.750 m",
    }


def test_the_record_shows_surveys_held_and_to_come():
    ship = load_vessel(ROOT / "vessels" / "harbour-trader.yaml")
    rows = texts(certificate_rows(certificate_life(ship, ship.load_lines[0], ())))
    assert rows["Second annual survey"] == "endorsed 14 July 2026 at Samplehaven"
    assert rows["Third annual survey"] == "not endorsed; window 28 March 2027 to 28 September 2027"


def test_a_path_is_put_in_the_words_of_the_inputs():
    assert field_words("load_line.design_trim") == "Design trim"
    assert field_words("superstructures[0].deck_plate") == "Superstructures, no. 1: deck plate"
