"""The two examination problems are published; the other figures are worked from the formulae in docs/site.md."""

from urllib.parse import quote

import pytest

from tests.registers import add_vessel, quick_build


class Aid:
    def __init__(self, page):
        self.page, self.form = page, page.locator("form.loading").first

    def enter(self, line, density, port="", starboard=None):
        self.form.locator("select").select_option(line)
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
