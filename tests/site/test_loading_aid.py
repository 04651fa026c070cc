"""The two examination problems are published; the other figures are worked from the formulae in docs/site.md."""

from urllib.parse import quote

import pytest

from tests.registers import add_vessel, quick_build, write


class Aid:
    def __init__(self, page):
        self.page, self.form = page, page.locator("form.loading").first

    def enter(self, line, density, port="", starboard=None, **choices):
        for name, value in {"line": line, **choices}.items():
            self.form.locator(f"[name={name.replace('_', '-')}]").select_option(value)
        for name, text in {"density": density, "port": port, "starboard": starboard or port}.items():
            self.form.locator(f"[name={name}]").fill(text)
        self.form.locator("[name=starboard]").blur()
        return self

    @property
    def rows(self):
        return dict(zip(*(self.form.locator(tag).all_text_contents() for tag in ("dt", "dd")), strict=True))

    @property
    def verdict(self):
        return "".join(self.form.locator(".verdict").all_text_contents())

    @property
    def notes(self):
        return " ".join(self.form.locator(".notice").all_text_contents())


@pytest.fixture
def aid(visit, site):
    on_disk = f"{site.as_uri()}/"
    return lambda stem, base=on_disk: Aid(visit(base, f"vessels/{quote(stem)}/index.html"))


def test_the_examination_problems(aid, address):
    trader = aid("trader", address).enter("S", "1.010")
    assert trader.rows["Allowance, sea water to fresh"] == "200 mm"
    assert trader.rows["Dock water allowance"] == "120 mm"
    # W, at 5807 mm, is 20 mm under water to port and 60 mm clear to starboard.
    trader.enter("T", "1.025", "5787", "5867")
    assert (trader.rows["Sinkage left"], trader.verdict) == ("320 mm", "640 t still to load")


def test_dock_water_and_the_limit(aid):
    trader = aid("trader")
    # 5700 - (5657 - 120) = 163 mm; 16.3 × 20 × 1.010 / 1.025 = 321.2 t, rounded down.
    assert trader.enter("S", "1010", "5.7 m", "570 cm").verdict == "321 t still to load"
    assert trader.enter("S", "1,010", "5537").verdict == "At her limit: nothing more to load"
    # 0.1 × 20 × 1.010 / 1.025 = 1.97 t, rounded up.
    assert trader.enter("S", "1.010", "5536").verdict == "Overloaded by 1 mm: 2 t to take off"
    # An allowance of 200 × 0.01499 / 0.025 = 119.92 mm leaves 0.08 mm too little.
    assert trader.enter("S", "1.01001", "5537").verdict == "Overloaded by 0.1 mm: 0.2 t to take off"
    assert "far from the line" in trader.enter("S", "1.025", "7000").notes


def test_a_fresh_water_line_earns_no_second_allowance(aid):
    trader = aid("trader")
    for line, density, allowance, least in [
        ("F", "1.000", "0 mm", "5457 mm"),
        ("F", "1.010", "−80 mm", "5537 mm"),
        ("F", "1.025", "−200 mm", "5657 mm"),
        ("S", "1.030", "−40 mm", "5697 mm"),
        ("S", "0.996", "200 mm", "5457 mm"),
    ]:
        rows = trader.enter(line, density).rows
        assert (rows["Dock water allowance"], rows["Least freeboard in this water"]) == (allowance, least)


def test_a_laker_is_loaded_in_inches_and_long_tons(aid):
    laker = aid("laker")
    # S is 61 5/8 in, and the mean is 6 in more: 6 × 32 / 1.025 = 187.3 long tons, or 190.3 t.
    laker.enter("S", "1.000", "5 ft 7 1/8 in", "68 1/8")
    assert (laker.rows["Sinkage left"], laker.verdict) == ("6 in", "187 long tons (190 t) still to load")
    # The salt water addition is 6560 / (41 × 32) = 5 in, of which 10/25 is due.
    laker.enter("S", "1.010", "5' 3.625\"")
    assert (laker.rows["Dock water allowance"], laker.verdict) == ("−2 in", "At her limit: nothing more to load")
    assert laker.enter("S", "1.000", "72.25").rows["Mean freeboard"] == "6 ft 0 1/4 in"
    for slip in ("5 ft 13 in", "5 9/8", "1500 mm", "5 1", "ft"):
        assert "write feet and inches" in laker.enter("S", "1.000", slip).notes, slip


def test_a_ship_under_the_inch_tables_is_at_her_limit_on_the_printed_freeboard(aid, workspace):
    # To the deck line is 4759 mm, so S is 4759 - 4000 = 759 mm, or 29.882 in.
    limit = {"moulded": "4 m", "reason": "stability"}
    add_vessel("inch", "manual-tug", {"tables": "imperial", "draught_limit": limit})
    quick_build()
    tug = aid("inch", f"{(workspace / 'site').as_uri()}/").enter("S", "1.025", "2 ft 5.88 in")
    assert (tug.rows["Freeboard of line S"], tug.verdict) == ("2 ft 5.88 in", "At her limit: nothing more to load")
    assert tug.enter("S", "1.025", "29.87").verdict.startswith("Overloaded by 0.01 in")
    # 36 in is 914.4 mm; 15.54 cm × 2.71 = 42.11 t, or 41.45 long tons.
    assert tug.enter("S", "1.025", "3 ft").verdict == "41.4 long tons (42.1 t) still to load"


def test_what_is_not_known_is_said_and_earns_nothing(aid):
    river = aid("river").enter("B", "1.000", "708")
    assert river.verdict == "She may sink 100 mm more"
    assert "weight is not known" in river.notes
    river.enter("B", "1.010", "708")
    assert river.verdict == "How much more she may load, if anything, is not known"
    assert river.rows["Dock water allowance"] == "not known" and "Sinkage left" not in river.rows
    assert river.enter("B", "1.010", "600").verdict == "Overloaded by more than 8 mm"


def test_implausible_figures_are_refused(aid):
    ferry = aid("fjord ferry #1")
    for density, port, starboard, why in [
        ("1.25", "1100", "1100", "Density: write a figure from 0.990 to 1.040"),
        ("sea", "1100", "1100", "Density"),
        ("1.025", "1.1", "1100", "Port freeboard: can be read two ways"),
        ("1.025", "1100", "1,100", "Starboard freeboard: can be read two ways"),
        ("1.025", "11000", "1100", "deeper than the hull"),
        ("1.025", "-5", "1100", "deck under water"),
        ("1.025", "1e3", "1100", "write millimetres"),
        # atan(1400 / 7200)
        ("1.025", "1000", "2400", "a list of 11.0°"),
    ]:
        ferry.enter("S", density, port, starboard)
        assert why in ferry.notes and not ferry.verdict, why
    ferry.enter("S", "1.25", "1100").form.locator("[name=port]").fill("1.")
    assert "Density" in ferry.notes and "Port" not in ferry.notes
    assert ferry.enter("S", "", "1100").verdict == ""
    # (1100 - 1056) / 10 × 1.25
    assert ferry.enter("S", "1.025", "1100").verdict == "5.5 t still to load"


@pytest.mark.parametrize(("stem", "freeboard"), [("tug", "335"), ("trader", "5657"), ("laker", "61 5/8")])
def test_at_the_summer_freeboard_the_water_meets_the_top_of_the_bar(aid, stem, freeboard):
    page = aid(stem).enter("S", "1.025", freeboard).page
    water, bar = (page.locator(f".mark [data-role={role}]").first.bounding_box() for role in ("water", "bar"))
    assert water["y"] == pytest.approx(bar["y"], abs=0.2) and water["height"] > bar["height"]


def test_water_beyond_the_figure_is_said_in_words(aid):
    page = aid("tug").enter("S", "1.025", "3000").page
    assert "The waterline is below the figure." in page.inner_text(".mark figcaption")
    assert page.locator(".waterline").count() == 0


def test_draughts_and_distances_from_any_line_give_what_freeboards_do(aid):
    # The examination problem as it is set: W is 20 mm under water to port, and 60 mm clear to starboard.
    trader = aid("trader").enter(
        "T", "1.025", "20", "60", kind="distance", port_mark="above W", starboard_mark="below W"
    )
    assert (trader.rows["Sinkage left"], trader.verdict) == ("320 mm", "640 t still to load")
    assert trader.enter("T", "1.025", "20", "210", starboard_mark="below S").verdict == "640 t still to load"
    assert "without a sign" in trader.enter("T", "1.025", "-20", "60").notes
    # On a keel of 27 mm, S draws 7.227 m, and 120 mm more in this water. 16.3 × 20 × 1.010 / 1.025 = 321.2 t.
    for draught in ("7.184", "7,184 m", "7184", "23 ft 6.835 in"):
        assert trader.enter("S", "1.010", draught, kind="draught").verdict == "321 t still to load", draught
    assert trader.rows["Greatest draught in this water"] == "7.347 m"
    for slip, why in [("718", "cannot be so light"), ("71.84", "deck under water"), ("deep", "write a draught")]:
        assert why in trader.enter("S", "1.010", slip).notes and not trader.verdict, slip
    assert "give the unit" in aid("laker").enter("S", "1.000", "18.5", kind="draught").notes


def test_the_change_between_two_densities(aid):
    trader = aid("trader").enter("S", "1.005")
    # 200 × 0.015 / 0.025, and 200 × 0.005 / 0.025.
    for density, change in [("1.020", "she rises 120 mm"), ("1.000", "she sinks 40 mm")]:
        trader.form.locator("[name=next]").fill(density)
        assert trader.rows[f"At the line, from 1.005 to {density}"] == change


def test_a_list_puts_the_low_sides_mark_deeper(aid):
    trader = aid("trader").enter("S", "1.025", "5637", "5757")
    assert trader.verdict == "80 t still to load"
    assert "to port, where line S is 20 mm under water: 20 mm beyond the limit" in trader.notes
    trader.enter("S", "1.010", "5757", "5637")
    assert (
        "to starboard, where line S is 20 mm under water. Loaded" in trader.notes and "60 mm too deep" in trader.notes
    )
    assert "lists" not in trader.enter("S", "1.010", "5757").notes


def test_a_large_sinkage_and_a_reading_that_is_too_light(aid, workspace):
    def ship(stem, hull="{}", table=None, assigned=""):
        figures = f"freeboards: {{S: 2000 mm}}, moulded_draught: 6 m, tpc: 20 t/cm, {assigned}"
        lines = f"load_lines: [{{rules: icll-1966, type: B, assigned: {{{figures}}}}}]"
        hydrostatics = f"hydrostatics: {{table: {table}}}" if table else ""
        write(f"vessels/{stem}.yaml", f"name: {stem}\nhull: {hull}\n{hydrostatics}\n{lines}\n")

    def table(tpc):
        rows = [(3, 4400, 15), (4, 6000, 17), (6, 9700, tpc), (7, 11750, tpc + 1)]
        return str([{"draught": f"{d} m", "displacement": f"{w} t", "tpc": f"{t} t/cm"} for d, w, t in rows])

    ship("tabled", "{light_draught: 2 m}", table(20))
    ship("altered", table=table(18))
    ship("small", assigned="deadweight: 3000 t")
    add_vessel("roro", "manual-roro")
    quick_build()
    base = f"{(workspace / 'site').as_uri()}/"
    # 9700 - 6000, where the immersion would give 200 × 20.
    tabled = aid("tabled", base).enter("S", "1.025", "4000")
    assert (tabled.verdict, tabled.rows["Weight from"]) == ("3700 t still to load", "her hydrostatic table")
    assert not tabled.notes and tabled.enter("S", "1.025", "2050").verdict == "100 t still to load"
    # 3700 × 1.000 / 1.025 = 3609.8
    assert tabled.enter("S", "1.000", "4000").verdict == "3609 t still to load"
    assert "does not reach" in tabled.enter("S", "1.025", "2.1", kind="draught").notes and tabled.verdict
    assert "her light draught is 2.000 m" in tabled.enter("S", "1.025", "1.9").notes and not tabled.verdict
    assert "far from the line" in aid("altered", base).enter("S", "1.025", "4000").notes
    small = aid("small", base)
    assert small.enter("S", "1.025", "3500").verdict == "3000 t still to load"
    assert "whole deadweight, 3000 t" in small.enter("S", "1.025", "3510").notes and not small.verdict
    roro = aid("roro", base).enter("S", "1.025", "9 m")
    assert "looks like a draught" in roro.notes and not roro.verdict
    assert roro.enter("S", "1.025", "9 m", kind="draught").verdict == "At her limit: nothing more to load"


def test_a_registers_own_form_needs_only_the_first_four_controls(aid, workspace):
    add_vessel("tug", "manual-tug")
    write("register.yaml", "templates: templates\n")
    inputs = "".join(f'<input name="{name}">' for name in ("density", "port", "starboard"))
    write(
        "templates/site/loading.html",
        "<form class=loading hidden data-ship='{{ section.loading | tojson }}'><select name=line>"
        "{% for line in assignment.lines %}<option>{{ line.name }}{% endfor %}"
        f"</select>{inputs}<div class=answer></div></form>",
    )
    quick_build()
    # 10 cm × 2.71
    assert aid("tug", f"{(workspace / 'site').as_uri()}/").enter("S", "1.025", "435").verdict == "27.1 t still to load"
