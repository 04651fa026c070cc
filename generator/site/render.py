"""Renders a template of the site, with the helpers that they all share."""

import re
from datetime import date

from jinja2.utils import htmlsafe_json_dumps
from markupsafe import Markup, escape

from generator.presentation.templating import render_template
from generator.register.settings import Settings
from generator.register.validity.dates import date_text
from generator.rounding import fixed
from generator.site.addresses import published, vessel_path
from generator.site.summary import Summary
from generator.units import METRES_PER_FOOT


def render(settings: Settings, template: str, path: str, /, **context: object) -> str:
    """`path` is the page's own quoted address within the site."""
    return render_template(
        settings,
        f"site/{template}",
        root="../" * path.count("/"),
        path=path,
        canonical=published(path, settings),
        vessel_path=vessel_path,
        day=_day,
        length=_length,
        type_text=type_text,
        quoted=_quoted,
        timeline=_timeline,
        **context,
    )


def periods(certificate: Summary, *, detail: bool = False) -> list[list[str]]:
    """The timeline as status.js reads it."""
    keys = ("from", "status", "detail") if detail else ("from", "status")
    return [[period[key] for key in keys] for period in certificate["timeline"]]


def type_text(name: str) -> str:
    """`Type B-60`, but `Working ship`."""
    return name.capitalize() if name[1:2].isalpha() else f"Type {name}"


def _timeline(certificate: Summary, detail: bool = False) -> Markup:
    return htmlsafe_json_dumps(periods(certificate, detail=detail), separators=(",", ":"))


def _day(day: date | str) -> str:
    number, month, year = date_text(date.fromisoformat(str(day))).split()
    return f"{number}\xa0{month[:3]}\xa0{year}"


def _length(metres: float, imperial: bool) -> str:
    return f"{fixed(metres / METRES_PER_FOOT, 2)} ft" if imperial else f"{fixed(metres, 2)} m"


def _quoted(message: str) -> Markup:
    """Messages put what is to be typed between backticks."""
    # Given Markup, re.sub would escape the tags too.
    return Markup(re.sub(r"`([^`]+)`", r"<code>\1</code>", str(escape(message))))
