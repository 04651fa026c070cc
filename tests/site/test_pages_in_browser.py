from urllib.parse import quote, unquote, urldefrag

import pytest

from tests.site.fleet import MARKUP, VESSELS

PAGES = ["index.html", "due.html", "zones.html", "pages/about.html"]
PAGES += [f"vessels/{quote(stem)}/index.html" for stem in VESSELS]
OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"


def test_every_link_leads_to_a_file_of_the_site_and_a_place_in_it(visit, address, site):
    page, reached = visit(address), set()
    for path in PAGES:
        page.goto(address + path)
        for link in page.eval_on_selector_all("a[href]", "links => links.map(link => link.href)"):
            url, place = urldefrag(link)
            assert url.startswith(address), link
            file = site / unquote(url.removeprefix(address).partition("?")[0])
            assert file.is_file(), link
            assert not place or f'id="{unquote(place)}"' in file.read_text(encoding="utf-8"), link
            reached.add(file)
    # Only the voyage's script asks for these.
    reached.update(site.glob("vessels/*/voyage.js"))
    assert reached >= {*site.glob("vessels/*/*"), *site.glob("pages/*"), *site.glob("register.*")}


def test_the_font_comes_with_the_site(visit, address):
    faces = visit(address).evaluate("document.fonts.ready.then(fonts => [...fonts].map(f => [f.weight, f.status]))")
    assert ["400", "loaded"] in faces and ["600", "loaded"] in faces


def test_users_text_stays_text(visit, address):
    page = visit(address, "index.html?q=script")
    assert page.locator("#register a").all_text_contents() == [MARKUP]
    for path in ("index.html", "due.html", "vessels/markup/index.html"):
        page.goto(address + path)
        assert page.evaluate("window.ran") is None and page.locator("img").count() == 0
    assert page.text_content("h1") == MARKUP
    assert "<script>window.ran=1</script>" in page.inner_text("#notes")


@pytest.mark.parametrize("width", [320, 1000])
def test_nothing_overflows_a_narrow_screen(visit, site, width):
    base = f"{site.as_uri()}/"
    page = visit(base, width=width)
    for path in PAGES:
        page.goto(base + path)
        assert page.evaluate(f"document.fonts.ready.then(() => {OVERFLOW})") == 0, path


@pytest.mark.parametrize(
    ("path", "width"),
    [
        ("index.html", 1280),
        ("index.html", 360),
        ("due.html", 1280),
        ("zones.html#at=36N+30W", 1280),
        ("pages/about.html", 360),
        ("vessels/laker/index.html", 1280),
        ("vessels/river/index.html", 360),
    ],
)
def test_axe_finds_nothing_serious(visit, site, path, width):
    from axe_playwright_python.sync_playwright import Axe

    page = visit(f"{site.as_uri()}/", path, width=width)
    for field in page.locator("[name=density]").all():
        field.fill("2")
        field.blur()
    # Axe would otherwise fetch the stylesheets, which a page on disk may not do.
    found = Axe().run(page, options={"preload": False, "resultTypes": ["violations"]}).response["violations"]
    assert [(each["id"], each["nodes"][0]["html"]) for each in found if each["impact"] in ("serious", "critical")] == []
