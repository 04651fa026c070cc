"""Four problems are published; the other figures are worked from Art. 12 and Annex II. The ships are invented."""

import re
from urllib.parse import urlencode

import pypdfium2
import pytest

from generator.register.settings import Settings
from generator.site import register_files, summarise, voyage_script
from tests.site.fleet import MARKUP, VESSELS, dossier
from tests.site.test_pages_in_browser import OVERFLOW


def certified(length, freeboards, more="", hydrostatics=""):
    assigned = f"{{freeboards: {{{freeboards}}}, {more}}}"
    entry = f"{{rules: icll-1966, type: B, assigned: {assigned}}}"
    return f"name: Ship\nunits: metric\nhull: {{length: {length} m}}\n{hydrostatics}\nload_lines: [{entry}]"


GRID = "T: 4750, S: 5000, W: 5250"
FIGURES = "extreme_draught: 12 m, fresh_water_allowance: 250 mm, tpc: 60 t/cm, deadweight: 80000 t"
TABLE = "[{draught: 11 m, displacement: 84300 t}, {draught: 12 m, displacement: 90000 t}]"
SHIPS = {
    "tanker": certified(220, GRID, FIGURES),
    "curlew": certified(220, GRID, FIGURES.replace("80000", "64650")),
    "timber": certified(220, f"{GRID}, LT: 4450, LS: 4700, LW: 5040, LWNA: 5250", FIGURES),
    "inch": certified(220, GRID, FIGURES.replace("250 mm", "5 in") + ", tables: imperial"),
    "tabled": certified(220, GRID, "moulded_draught: 12 m", f"hydrostatics: {{table: {TABLE}}}"),
    "bare": certified(220, GRID),
    "coaster": certified(90, "T: 900, S: 1000, W: 1100, WNA: 1150", "extreme_draught: 4.8 m, tpc: 10 t/cm"),
    "coastal": certified(90, "T: 900, S: 1000, W: 1100"),
    "all seasons": certified(90, "S: 1000", "extreme_draught: 4.8 m"),
    **{stem: VESSELS[stem] for stem in ("laker", "river", "markup")},
}
# At 12.5 knots, Winter begins after 600 miles and two days.
INTO_WINTER = ["25N 150E", "45N 150E"]


@pytest.fixture(scope="module")
def fleet(tmp_path_factory):
    folder, ships = tmp_path_factory.mktemp("fleet"), [dossier(*each) for each in SHIPS.items()]
    files = register_files(map(summarise, ships), {}, Settings())
    for name, content in (files | {f"vessels/{ship.stem}/voyage.js": voyage_script(ship) for ship in ships}).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return f"{folder.as_uri()}/"


class Voyage:
    def __init__(self, page):
        self.page = page
        page.wait_for_function("document.getElementById('outcome')?.textContent.includes('not been loaded') === false")

    @property
    def outcome(self):
        return self.page.text_content("#outcome")

    @property
    def facts(self):
        return dict(
            zip(*(self.page.locator(f"#report {tag}").all_text_contents() for tag in ("dt", "dd")), strict=True)
        )

    def columns(self, *labels):
        cells = (self.page.locator(f"#report [data-label='{label}']").all_text_contents() for label in labels)
        return list(zip(*cells, strict=True))


@pytest.fixture
def voyage(visit, fleet):
    def planned(ship, waypoints=(), sails="2027-01-10T12:00", width=1280, **figures):
        plan = {"ship": ship, "sails": sails, "speed": 12.5, "used": 30, "density": 1.025, "wp": waypoints} | figures
        return Voyage(visit(fleet, f"zones.html#{urlencode(plan, doseq=True)}", width=width))

    return planned


def test_a_summer_zone_ten_days_on(voyage):
    # Fuel 40 t and water 10 t a day, and 15 t made: 350 t over the summer line. 20° of latitude at 5 knots is ten days.
    plan = voyage("tanker", ["7S 120W", "20N 120W"], speed=5, used=50, made=15)
    assert plan.facts["Weight on sailing, against line S"] == "350 t more"
    assert plan.facts["Greatest deadweight on sailing"] == "80350 t"
    assert "Line S governs, on entering: Summer Zone, 1200 miles out, on 20 Jan 2027 12:00 UTC" in plan.outcome


def test_newcastle_to_rotterdam_by_the_cape_in_april(voyage):
    route = ["-32.93 151.8", "-37.8 150.3", "-39.3 146.5", "-39.3 143.5", "-35.25 118", "-34.6 114.8", "-33.5 29"]
    route += ["-35 20", "-34.4 18", "14 -18.3", "28 -15", "43 -9.8", "48.7 -5.6", "50.5 0.8", "51.98 4.05"]
    plan = voyage("curlew", route, "2027-04-20T12:00")
    assert plan.facts["Greatest deadweight on sailing"] == "64650 t" and "Line S governs, on sailing" in plan.outcome
    assert [line for (line,) in plan.columns("Line")] == ["S", "T", "S", "S", "S"]


def test_summer_to_summer_through_a_winter_zone(voyage):
    route = [*INTO_WINTER, "25N 151E"]
    # 25 cm × 60 is 1500 t, of which 60 t are used by then: 240 mm.
    plan = voyage("tanker", route, now="11.5")
    assert "draught 11.760 m" in plan.outcome and "1560 t still to load" in plan.outcome
    assert plan.columns("Miles", "Line", "Her draught")[:2] == [("0", "S", "11.760 m"), ("600", "W", "11.750 m")]
    assert "draught 12.000 m" in voyage("tanker", route, used=800).outcome


def test_tropical_to_winter_from_dock_water(voyage):
    # 5 in × 0.020 / 0.025 is 4 in. At 1000 t a day, her own port's line governs.
    plan = voyage("inch", ["0N 150E", "45N 150E"], used=1000, density=1.005)
    assert plan.facts["Dock water allowance (Art. 12(2))"] == "4 in" and "Line T governs" in plan.outcome
    # W is 2100 miles and 7 days on: 11.750 + 210 / 6000 = 11.785 m, and 200 mm × 11.785 / 12 more in the dock.
    plan = voyage("tanker", ["0N 150E", "45N 150E"], density=1.005, now="11.9")
    assert "draught 11.981 m" in plan.outcome
    assert plan.columns("Line", "Her draught")[:3] == [("T", "11.785 m"), ("S", "11.772 m"), ("W", "11.750 m")]
    # 8.14 cm × 60 × 1.005 / 1.025 = 478.97 t
    assert "478 t still to load" in plan.outcome


@pytest.mark.parametrize(
    ("route", "begins", "used"),
    [(["40N 150W", "55N 150W"], "16 Oct 2027 00:00", "45"), (["40N 165E", "55N 165E"], "15 Oct 2027 13:00", "31.3")],
)
def test_winter_begins_on_passage_by_utc_or_zone_time(voyage, route, begins, used):
    plan = voyage("tanker", route, "2027-10-14T12:00")
    assert plan.columns("UTC", "Line", "Net used, t")[1] == (begins, "W", used)
    assert "Line W governs, as the season changes" in plan.outcome


def test_bunkers_stays_rivers_and_water_made(voyage):
    # Two days at 30 t and a day at 6 t, then 666 t taken on: 600 t, or 10 cm.
    plan = voyage("tanker", ["20N 150E", "30N 150E||24|666|Call", "33N 150E"], port=6)
    assert "draught 11.900 m" in plan.outcome and "on sailing from Call" in plan.outcome
    assert plan.columns("UTC")[1:3] == [("12 Jan 2027 12:00",), ("13 Jan 2027 12:00",)]
    # A day in the river is 30 t, or 5 mm; fresh water gives 250 mm.
    plan = voyage("tanker", ["20N 150E", "30N 150E"], river=300, density=1)
    assert "draught 12.255 m" in plan.outcome and plan.facts["Used in the river (Art. 12(3))"] == "30 t"
    assert "draught 11.760 m" in voyage("tanker", INTO_WINTER, river=300).outcome
    # She gains 30 t a day, so is deepest on arrival.
    plan = voyage("tanker", ["20N 150E", "30N 150E"], made=60)
    assert "draught 11.990 m" in plan.outcome and "on arrival" in plan.outcome


def test_a_great_circle_finds_the_winter_that_a_rhumb_line_misses(voyage):
    # 60° × 60 × cos 33° = 3019.2; cos d = sin² 33° + cos² 33° cos 60° gives 49.585°.
    rhumb, great = (voyage("tanker", ["33N 150E", f"33N 150W|{leg}"]) for leg in ("", "gc"))
    assert rhumb.columns("Miles", "Line") == [("0", "S"), ("3019", "S")]
    assert [line for (line,) in great.columns("Line")] == ["S", "W", "S", "S"] and "2975 miles" in great.outcome


def test_along_a_boundary_and_at_a_port_on_one(voyage):
    assert "Line W governs, on sailing" in voyage("tanker", ["35 59.5N 40W", "35 59.5N 45W"]).outcome
    valparaiso = "-33.03 -71.63"
    assert voyage("tanker", [valparaiso, "25S 72W"]).columns("Line") == [("T",), ("T",)]
    assert voyage("tanker", [valparaiso, "36S 74W"]).columns("Line") == [("S",), ("S",)]
    through = voyage("tanker", ["25S 72W", f"{valparaiso}||12", "36S 74W"])
    assert through.columns("Line") == [("T",), ("T",), ("S",), ("S",)]


def test_each_kind_of_assignment(voyage):
    atlantic = ["40N 60W", "40N 40W"]
    # Reg. 45(3): LWNA applies though she is over 100 m.
    assert voyage("timber", atlantic, service="timber").columns("Line") == [("LW",), ("LWNA",), ("LWNA",)]
    assert voyage("timber", atlantic).columns("Line") == [("W",)] * 3
    assert "draught 4.650 m" in voyage("coaster", atlantic, used=0).outcome
    plan = voyage("all seasons", atlantic)
    assert "draught 4.800 m" in plan.outcome and "taken for all seasons" in plan.outcome
    plan = voyage("coastal", atlantic)
    assert "She has no Winter North Atlantic line" in plan.outcome and not plan.facts
    # The table has 57 t/cm: 60 t is 10.5 mm.
    assert "moulded draught 11.760 m" in voyage("tabled", INTO_WINTER).outcome
    assert "Least departure freeboard 5250 mm" in voyage("bare", INTO_WINTER).outcome
    assert "gives no immersion to turn" in voyage("bare", ["20N 150E", "25N 150E|||500", "30N 150E"]).outcome


def test_a_laker_has_her_line_for_the_date_and_others_have_no_zones(voyage):
    plan = voyage("laker", lines="great-lakes")
    ends = {"03-31": "W", "04-01": "I", "04-15": "I", "04-16": "S", "04-30": "S", "05-01": "MS", "09-15": "MS"}
    for day, line in (ends | {"09-16": "S", "09-30": "S", "10-01": "I", "10-31": "I", "11-01": "W"}).items():
        plan.page.fill("[name=sails]", f"2027-{day}T12:00")
        assert re.search(f"her line is {line}(?![A-Z][A-Z])", plan.outcome), day
    assert not plan.page.is_visible("#waypoints")
    plan.page.select_option("[name=lines]", "icll-1966")
    assert plan.page.is_visible("#waypoints")
    assert "The zones do not apply" in voyage("river").outcome


@pytest.mark.parametrize(
    ("route", "figures", "why"),
    [
        (["25N 150E", "Tokyo"], {}, "Waypoint 2: is not a position"),
        (["25N 150E", "25S 30W|gc"], {}, "opposite points"),
        (["25N 150E", "30N 150E|||1,200", "33N 150E"], {}, "can be read two ways"),
        (["25N 150E", "30N 150E|||90000", "33N 150E"], {}, "No loading keeps her"),
        (INTO_WINTER, {"speed": 0}, "Speed: write a figure from 1 to 50"),
        (INTO_WINTER, {"river": 2000}, "more river than route"),
        (INTO_WINTER, {"kind": "freeboard", "now": "12 m"}, "looks like a draught"),
    ],
)
def test_a_plan_that_cannot_be_gives_no_figure(voyage, route, figures, why):
    plan = voyage("tanker", route, **figures)
    assert why in plan.outcome and not plan.facts


def test_a_plan_is_clicked_from_her_page_and_kept_in_the_address(visit, address):
    page = visit(address, "vessels/trader/index.html")
    page.click("text=Which line applies on her voyage?")
    plan = Voyage(page)
    for name, text in {"speed": "15", "used": "40", "density": "1.025"}.items():
        page.fill(f"[name={name}]", text)
    page.check("#plotting")
    for x, y in ((330, 250), (330, 170), (400, 170)):
        page.click(".frame", position={"x": x, "y": y})
    page.locator("[data-act=remove]").last.click()
    page.locator("#waypoints [name=name]").first.fill("A|B & #C")
    outcome = plan.outcome
    assert "Line W governs, on entering" in outcome and page.locator("#waypoints li").count() == 2
    page.wait_for_url(re.compile("%23C"))
    again = Voyage(visit(address, page.url.removeprefix(address), now="2030-06-01T00:00:00Z"))
    assert again.outcome == outcome and "Sails from A|B & #C" in again.page.text_content("#report")


def test_a_long_plan_prints_on_one_page_fits_a_phone_and_passes_axe(voyage):
    from axe_playwright_python.sync_playwright import Axe

    route = [f"{latitude}N {30 + index}W||6|10|{MARKUP}" for index, latitude in enumerate((5, 50, 5, 50, 5))]
    for waypoints, width in ((route, 320), (INTO_WINTER, 1280)):
        page = voyage("markup", waypoints, width=width, used=90).page
        assert page.is_visible(".plot") and page.evaluate(OVERFLOW) == 0 and page.evaluate("window.ran") is None
        found = Axe().run(page, options={"preload": False, "resultTypes": ["violations"]}).response["violations"]
        assert [each["id"] for each in found if each["impact"] in ("serious", "critical")] == []
        (sheet,) = pypdfium2.PdfDocument(page.pdf(format="Letter"))
        assert "Arrives at" in sheet.get_textpage().get_text_range()
