"""The chart page. Its look-up is held to Python's, which tests/zones holds to the text."""

import gzip
import random
from dataclasses import asdict
from datetime import date, timedelta

import pytest

from generator import zone_at
from generator.zones.annex import annex
from generator.zones.mercator import project, to_chart
from tests.zones.positions import READ, REFUSED

VIEW_BOX = "() => View.svg.getAttribute('viewBox').split(' ').map(Number)"


@pytest.fixture
def chart(visit, site):
    return lambda kept="", **options: visit(f"{site.as_uri()}/", f"zones.html#{kept}", **options)


def on_screen(page, position):
    script = "([x, y]) => new DOMPoint(x, y).matrixTransform(View.svg.getScreenCTM()).toJSON()"
    point = page.evaluate(script, list(to_chart(project(position))))
    return point["x"], point["y"]


def test_the_browser_answers_as_python_does(chart):
    rng = random.Random(52)
    grid = [(lat + rng.random(), lon + rng.random()) for lat in range(-88, 89, 8) for lon in range(-180, 180, 8)]
    marks = [port.at for port in annex().ports] + [corner for area in annex().areas for corner in area.ring]
    spreads = (0.001, 0.03, 0.5)
    near = [(lat + rng.gauss(0, spread), lon + rng.gauss(0, spread)) for lat, lon in marks for spread in spreads]
    cases = [
        (position, date(2027, 6, 1) + timedelta(rng.randrange(366)), rng.choice((90, 110)))
        for position in grid + near
        if abs(position[0]) <= 90
    ]
    script = "cases => cases.map(([at, day, length]) => Zones.zoneAt(at, day, Zones.sizeOf(length)))"
    found = chart().evaluate(script, [[list(at), str(day), length] for at, day, length in cases])
    for (position, day, length), answer in zip(cases, found, strict=True):
        expected = asdict(zone_at(*position, day, length))
        others = [{key: each[key] for key in ("line", "zone", "clause", "season")} for each in expected["others"]]
        assert answer == expected | {"others": others, "notes": list(expected["notes"])}, position
    assert {answer["zone"] for answer in found} == {area.name for area in annex().areas}


def test_the_browser_reads_positions_as_python_does(chart):
    script = "texts => texts.map(text => { try { return Position.read(text) } catch (error) { return error.message } })"
    page = chart()
    assert page.evaluate(script, list(READ)) == [pytest.approx(each) for each in READ.values()]
    for why, message in zip(REFUSED.values(), page.evaluate(script, list(REFUSED)), strict=True):
        assert why in message


def test_the_colour_under_a_point_is_the_line_in_force(chart):
    page = chart("day=2027-01-25&size=small")

    def lines():
        points = [on_screen(page, at) for at in [(50, -30), (40, 179), (40, -179), (-55, 0), (17, -55), (18, -170)]]
        script = "at => document.elementsFromPoint(...at).find(each => each.matches('.area')).parentNode.dataset.line"
        return [page.evaluate(script, list(point)) for point in points]

    assert lines() == ["WNA", "W", "W", "S", "T", "S"]
    page.select_option("[name=size]", "large")
    assert lines()[0] == "W" and page.locator(".names .line", has_text="WNA").count() == 0
    page.fill("[name=day]", "2027-07-20")
    assert lines() == ["S", "S", "S", "W", "S", "T"] and "20 July 2027" in page.inner_text("#shown")


def test_a_click_gives_the_answer_and_the_address_keeps_it(visit, address):
    page = visit(address, "zones.html")
    page.mouse.click(*on_screen(page, (55, -30)))
    answer = page.inner_text("#place")
    assert "Line W: Winter" in answer and "15 January 2026" in answer
    assert "Zone I, Reg. 46(1)(a). Winter from 16 October to 15 April" in answer
    page.wait_for_url("**/zones.html#*at=*")
    page.reload()
    assert page.inner_text("#place") == answer
    page.fill("[name=at]", "36N 30W")
    assert "Across the boundary, line S" in page.inner_text("#place")
    page.fill("[name=at]", "Rotterdam")
    page.press("[name=at]", "Enter")
    assert page.inner_text("#place").startswith("Position: is not a position")


def test_the_chart_is_moved_by_mouse_keys_and_fingers(chart):
    page = chart(has_touch=True)
    page.focus(".frame")
    for key in ("+", "+", "ArrowLeft", "Enter"):
        page.keyboard.press(key)
    left, _, width, _ = page.evaluate(VIEW_BOX)
    assert width == 9000 and left < -4500 and "Tropical Zone" in page.inner_text("#place")
    picked = page.input_value("[name=at]")
    page.mouse.move(300, 300)
    page.mouse.down()
    page.mouse.move(400, 300)
    page.mouse.up()
    assert page.evaluate(VIEW_BOX)[0] < left
    touch = page.context.new_cdp_session(page)
    for kind, xs in (("Start", (300, 400)), ("Move", (300, 500)), ("End", ())):
        touch.send(
            "Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": [{"x": x, "y": 300} for x in xs]}
        )
    assert page.evaluate(VIEW_BOX)[2] == pytest.approx(4500) and page.input_value("[name=at]") == picked
    page.click("text=World")
    assert page.evaluate(VIEW_BOX)[2] == 36000


def test_without_javascript_it_is_a_chart_and_a_table(chart):
    page = chart(java_script_enabled=False)
    text = page.inner_text("main")
    assert page.is_visible(".frame > svg") and not page.locator("input:visible, button:visible").count()
    assert "Not for navigation" in text and "Natural Earth" in text
    assert (
        "Black Sea, north of 44°N\tReg. 51(2)\tSummer all year\tWinter from 1 December to the end of February" in text
    )


def test_the_chart_adds_under_300_kb_compressed(site):
    files = [site / "zones.html", *site.glob("assets/zones/*"), *site.glob("assets/loading/*")]
    assert sum(len(gzip.compress(file.read_bytes())) for file in files) < 300_000
