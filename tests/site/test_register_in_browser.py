import pytest

from tests.site.fleet import MARKUP, large_register

TUG, FERRY, RIVER, LAKER, TRADER = "Ålesund Øst", "Blåtind", "River bulker", "Trader 9", "Trader 10"


def names(page):
    return page.locator("table.list tbody th a").all_text_contents()


def status_of(page, name):
    return page.locator("tbody", has_text=name).locator("[data-label=Certificate] .status").inner_text()


def test_search_by_name_imo_number_or_call_sign(visit, address):
    page = visit(address)
    assert names(page) == [MARKUP, TUG, FERRY, RIVER, LAKER, TRADER]
    for typed, found in {
        "alesund ost": [TUG],
        "ØST åle": [TUG],
        "blatind": [FERRY],
        "IMO 0000024": [TRADER],
        "exab 7": [TUG],
        "trader": [LAKER, TRADER],
        "nobody": [],
    }.items():
        page.get_by_role("searchbox").fill(typed)
        assert names(page) == found, typed
    assert page.inner_text("#count") == "No vessel matches."


def test_filters_alone_and_together(visit, address):
    page = visit(address)
    for choices, found in [
        ({"rules": "great-lakes"}, [LAKER]),
        ({"rules": "icll-1966"}, [MARKUP, TUG, LAKER, TRADER]),
        ({"type": "tug"}, [TUG]),
        ({"type": "B", "flag": "norway"}, [TUG]),
        ({"flag": "norway"}, [TUG, FERRY]),
        ({"status": "valid", "flag": "malta"}, [TRADER]),
        ({"status": "draft", "rules": "icll-1966"}, [LAKER]),
    ]:
        for name in ("rules", "type", "flag", "status"):
            page.select_option(f"[name={name}]", choices.get(name, ""))
        assert names(page) == found, choices
    assert page.inner_text("#count") == "1 of 7 vessels"


def test_sorting_and_the_way_back_to_it(visit, address):
    page = visit(address)
    page.get_by_role("button", name="IMO").click()
    assert names(page)[:2] == [TUG, TRADER]
    page.get_by_role("button", name="IMO").click()
    assert names(page)[:2] == [TRADER, TUG]
    page.get_by_role("button", name="Freeboard").click()
    # 335, 608, 736, 1056, 1565 (in inches on the page) and 5657 mm.
    by_freeboard = [TUG, RIVER, MARKUP, FERRY, LAKER, TRADER]
    assert names(page) == by_freeboard
    page.get_by_role("link", name=FERRY).click()
    assert page.inner_text("h1") == FERRY
    page.go_back()
    page.wait_for_selector("[data-sort=freeboard][aria-sort=ascending]")
    assert names(page) == by_freeboard


def test_status_follows_the_day_on_which_the_page_is_opened(visit, address):
    page = visit(address)
    for day, status in {
        "2024-05-09": "Not in force",
        "2026-02-09": "Valid",
        "2026-02-10": "Survey due",
        "2026-08-10": "Survey due",
        "2026-08-11": "Overdue",
        "2029-05-10": "Expired",
    }.items():
        page.clock.set_fixed_time(f"{day}T12:00:00Z")
        page.reload()
        assert status_of(page, TUG) == status, day
    page.select_option("[name=status]", "expired")
    assert names(page) == [MARKUP, TUG, TRADER]


def test_the_day_is_the_readers_own(visit, address):
    page = visit(address, "vessels/tug/index.html", now="2026-08-10T13:00:00Z", timezone_id="Pacific/Auckland")
    assert page.inner_text(".standing .status") == "Overdue"
    assert page.inner_text(".standing p") == "Second annual survey was not endorsed by 10 August 2026."
    assert "11 August 2026" in page.inner_text("[data-today]")


def test_what_falls_due_comes_earliest_first(visit, address):
    page = visit(address, "due.html", now="2026-06-02T12:00:00Z")
    assert names(page) == [TRADER, MARKUP, TUG]
    # 31 May is two days past; 10 August is 28 + 31 + 10 days on.
    assert page.locator("[data-until]").all_text_contents() == ["2 days ago", "in 69 days", "in 69 days"]
    assert page.locator(".status").all_text_contents() == ["Expired", "Survey due", "Survey due"]


def test_a_bad_file_is_listed_with_her_fault(visit, address):
    page = visit(address, "index.html?status=needs+correction&sort=nonsense&page=9")
    row = page.locator("#register tbody")
    assert "slipped.yaml:" in row.inner_text() and "hull.stringer_plate" in row.inner_text()
    assert row.locator("a").count() == 0


def test_without_script_no_status_is_claimed(visit, address):
    page = visit(address, java_script_enabled=False)
    assert (status_of(page, TUG), status_of(page, FERRY)) == ("Issued", "Draft")
    assert not page.is_visible("#find")
    page.get_by_role("link", name=TUG).click()
    assert (page.inner_text(".standing .status"), page.inner_text(".standing p")) == ("Issued", "")
    assert page.is_visible(".mark svg") and "335 mm" in page.inner_text(".principal")
    assert not page.is_visible("form.loading")


@pytest.fixture(scope="module")
def large(tmp_path_factory):
    return large_register(tmp_path_factory.mktemp("large"), 250)


def test_a_large_fleet_is_searched_whole_and_shown_by_the_page(visit, large):
    page = visit(large)
    page.get_by_role("button", name="Next", exact=True).click()
    assert names(page) == [f"Ship {n}" for n in range(101, 201)]
    page.get_by_role("searchbox").fill("EX249Z")
    assert names(page) == ["Ship 249"]


def test_every_vessel_of_a_large_fleet_is_reached_without_script(visit, large):
    page = visit(large, java_script_enabled=False)
    seen = names(page)
    for number in ("2", "3"):
        page.get_by_role("link", name=number, exact=True).click()
        page.wait_for_url(f"**/page-{number}.html")
        seen += names(page)
    assert seen == [f"Ship {n}" for n in range(1, 251)]
