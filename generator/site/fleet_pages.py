"""Every file of the site that lies outside the vessels' own folders."""

import hashlib
import json
import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from urllib.parse import quote

from generator.faults import Fault
from generator.package_files import TEMPLATES, template_file
from generator.presentation.fonts import font_faces, font_files
from generator.register.location import legible
from generator.register.settings import Settings
from generator.site import feeds, listing
from generator.site.pages import read_pages
from generator.site.render import render
from generator.site.summary import Summary, certificates
from generator.site.survey_chart import survey_chart
from generator.site.zone_chart import zone_chart

PAGE_SIZE = 100
_ASSETS = "site/assets"


def register_files(
    summaries: Iterable[Summary], broken: Mapping[str, Sequence[Fault]], settings: Settings
) -> dict[str, bytes]:
    """Contents by path from the site's root. `broken` has the faults of each vessel that needs correction, by stem."""
    vessels = sorted(summaries, key=lambda vessel: (_alphabetical(vessel["name"]), vessel["stem"]))
    faults = {stem: [legible(str(fault)) for fault in broken[stem]] for stem in sorted(broken)}
    pages = read_pages(settings.pages)
    page = partial(render, settings, pages=pages)

    entries = listing.entries(vessels, faults, settings)
    data = f"const REGISTER = {json.dumps({'pageSize': PAGE_SIZE, 'vessels': entries}, separators=(',', ':'))};\n"
    texts = {"assets/register-data.js": data}
    totals = {
        "total": len(entries),
        "broken": len(faults),
        "failing": sum(any(line["fails"] for line in entry["lines"]) for entry in entries),
        "to_review": sum(any(line["needs_review"] for line in vessel["load_lines"]) for vessel in vessels),
        "choices": listing.choices(vessels),
        # A browser must not pair a new page with the data that it kept from the last one.
        "version": hashlib.sha256(data.encode()).hexdigest()[:8],
    }
    for path, paths, rows in _paged(entries, "index.html", "page"):
        texts[path] = page("register.html", path, paths=paths, rows=rows, **totals)
    for path, paths, rows in _paged(_falling_due(vessels), "due.html", "due"):
        texts[path] = page("due.html", path, paths=paths, rows=rows, chart=survey_chart(rows))
    texts["zones.html"] = page("zones.html", "zones.html", vessels=vessels, **zone_chart())
    for each in pages:
        texts[each.path] = page("page.html", quote(each.path), page=each)
    return {
        **{path: text.encode() for path, text in texts.items()},
        "register.csv": feeds.register_csv(vessels, faults, settings),
        "register.json": feeds.register_json(vessels, faults, settings),
        "register.ics": feeds.register_calendar(vessels, settings),
        **_assets(settings),
    }


def _alphabetical(name: str) -> str:
    """Blind to case and accents, with `Barge 2` before `Barge 10`."""
    letters = "".join(each for each in unicodedata.normalize("NFKD", name) if not unicodedata.combining(each))
    return re.sub(r"\d+", lambda number: number[0].zfill(12), letters.casefold())


def _paged(rows: list[Summary], first: str, stem: str) -> Iterator[tuple[str, list[str], list[Summary]]]:
    starts = range(0, max(len(rows), 1), PAGE_SIZE)
    paths = [first, *(f"{stem}-{number}.html" for number in range(2, len(starts) + 1))]
    for path, start in zip(paths, starts, strict=True):
        yield path, paths, rows[start : start + PAGE_SIZE]


def _falling_due(vessels: list[Summary]) -> list[Summary]:
    """Each certificate's first outstanding item, which is the same whatever the date."""
    rows = [
        {"vessel": vessel, "line": line, "certificate": certificate, "due": certificate["due"][0]}
        for vessel in vessels
        for line in vessel["load_lines"]
        for certificate in certificates(line)
        if certificate["due"]
    ]
    return sorted(rows, key=lambda row: row["due"]["closes"])


def _assets(settings: Settings) -> dict[str, bytes]:
    """The package's assets, with the register's own in their place or beside them."""
    folders = (folder / _ASSETS for folder in (TEMPLATES, settings.templates) if folder)
    names = {path.relative_to(folder).as_posix() for folder in folders for path in folder.rglob("[!.]*")}
    paths = {name: template_file(settings.templates, f"{_ASSETS}/{name}") for name in sorted(names)}
    fonts = font_files()
    licence = next(iter(fonts.values())).with_name("LICENSE.txt")
    paths |= {f"fonts/{path.name}": path for path in (*fonts.values(), licence)}
    files = {f"assets/{name}": path.read_bytes() for name, path in paths.items() if path}
    return files | {
        "assets/fonts.css": font_faces("fonts/").replace("font-style", "font-display: swap; font-style").encode()
    }
