"""Route files, written here in the forms that chart systems export."""

from html import escape

import pytest

from tests.site.fleet import MARKUP

RTZ = f"""<?xml version="1.0" encoding="UTF-8"?>
<route xmlns="http://www.cirm.org/RTZ/1/2" version="1.2"><routeInfo routeName="Example"/><waypoints>
<defaultWaypoint><leg geometryType="Orthodrome"/></defaultWaypoint>
<waypoint id="1" name="Ålesund"><position lat="62.5" lon="6.1"/></waypoint>
<waypoint id="2" name="{escape(MARKUP)}"><position lat="61" lon="-2.25"/><leg geometryType="Loxodrome"/></waypoint>
<waypoint id="3"><position lat="-0.5" lon="-30"/><leg starboardXTD="1"/></waypoint>
</waypoints></route>"""
IN_RTZ = [
    ["Ålesund", "62°30.0'N 006°06.0'E", "gc"],
    [MARKUP, "61°00.0'N 002°15.0'W", ""],
    ["", "00°30.0'S 030°00.0'W", "gc"],
]
POINTS = '<{0} lat="10" lon="179.5"><name><![CDATA[<b>A</b>]]></name></{0}><{0} lat=" 11.5 " lon="-179.5"/>'
IN_GPX = [["<b>A</b>", "10°00.0'N 179°30.0'E", ""], ["", "11°30.0'N 179°30.0'W", ""]]


def gpx(body):
    return f'<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">{body}</gpx>'.encode()


READ = {
    "RTZ": (RTZ.encode(), IN_RTZ),
    "marked": (f"\r\n{RTZ}".encode("utf-8-sig"), IN_RTZ),
    "UTF-16": (RTZ.replace("UTF-8", "UTF-16").encode("utf-16"), IN_RTZ),
    "said to be UTF-16": (RTZ.replace("UTF-8", "utf-16").encode(), IN_RTZ),
    "Latin-1": (RTZ.replace("UTF-8", "ISO-8859-1").encode("latin-1"), IN_RTZ),
    "said to be UTF-8": (RTZ.encode("cp1252"), IN_RTZ),
    "prefixed": (RTZ.replace("xmlns=", "xmlns:r=").replace("<", "<r:").replace("<r:/", "</r:")[41:].encode(), IN_RTZ),
    "route": (gpx(f'<wpt lat="1" lon="1"/><rte>{POINTS.format("rtept")}</rte>'), IN_GPX),
    "track": (gpx(f"<trk><trkseg>{POINTS.format('trkpt')}</trkseg></trk>"), IN_GPX),
    "marks": (gpx(POINTS.format("wpt")), IN_GPX),
}
REFUSED = {
    "is over 2 MB": b" " * 2_000_001,
    "document type or entities": b'<!DOCTYPE gpx [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><gpx>&b;</gpx>',
    "than a route": gpx("<rte " + " ".join(f'a{n}=""' for n in range(100_000)) + "/>"),
    "more markup": gpx("<a b='/>'><!-- </a> -->" * 100),
    "more markup than a route": gpx("<a/>" * 400_000),
    "far more markup": gpx("".join(f'<a xmlns:n{n}="u">' for n in range(500)) + "<b/>" * 20_000),
    "not well-formed XML at line 4": RTZ.replace("Ålesund", "A & B").encode(),
    "has 502 waypoints": gpx(POINTS.format("wpt") * 251),
    "has 0 waypoints": gpx(""),
    "zip archive": b"PK\x03\x04",
    "neither RTZ nor GPX": b'<svg xmlns="http://www.w3.org/2000/svg" onload="window.ran=1"/>',
    'waypoint 2 has no "lat"': RTZ.replace('lat="61"', 'lat=""').encode(),
    'waypoint 3 has no "lon"': RTZ.replace('lon="-30"', 'lon="330"').encode(),
    "neither a Loxodrome": RTZ.replace("Loxodrome", "Curve").encode(),
}


@pytest.fixture
def choose(visit, site):
    page = visit(f"{site.as_uri()}/", "zones.html")

    def chosen(name, content):
        page.set_input_files("#route-file", {"name": f"{name}.xml", "mimeType": "text/xml", "buffer": content})
        news = page.locator("#route-news", has_text=f"{name}.xml: ").text_content()
        assert page.evaluate("window.ran") is None and not page.locator("img").count()
        return news, page.evaluate("Waypoints.rows().map(row => [row.name.value, row.at.value, row.leg.value])")

    return chosen


def test_routes_are_read_and_names_stay_text(choose):
    for name, (content, waypoints) in READ.items():
        news, found = choose(name, content)
        assert "waypoints read" in news and found == waypoints, news
    assert "only the first" in choose("two", gpx(f"<rte>{POINTS.format('rtept')}</rte>" * 2))[0]


def test_a_huge_or_broken_file_is_refused_and_the_waypoints_are_kept(choose):
    choose("good", RTZ.encode())
    for number, (why, content) in enumerate(REFUSED.items()):
        news, found = choose(number, content)
        assert why in news and found == IN_RTZ, news
