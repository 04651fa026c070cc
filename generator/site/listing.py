"""The register's rows. Each is rendered once, for the static pages and for the script that searches them."""

from collections.abc import Mapping, Sequence

from generator.register.settings import Settings
from generator.site.render import periods, render, type_text
from generator.site.summary import Summary, certificates

_SEARCHED = ("name", "call_sign", "official_number", "mmsi", "owner", "manager")


def entries(vessels: Sequence[Summary], faults: Mapping[str, Sequence[str]], settings: Settings) -> list[Summary]:
    """As register.js reads them. The files that need correction come first."""
    return [
        *(_broken(stem, texts, settings) for stem, texts in faults.items()),
        *(_entry(vessel, settings) for vessel in vessels),
    ]


def choices(vessels: Sequence[Summary]) -> dict[str, list[tuple[str, str]]]:
    """What the filters offer, as value and text."""
    lines = [line for vessel in vessels for line in vessel["load_lines"]]
    found = {
        "rules": {line["rules"]: line["rules_title"] for line in lines},
        "types": {line["type"]: type_text(line["type"]) for line in lines if line["type"]},
        "ship_types": {kind.casefold(): kind[0].upper() + kind[1:] for each in vessels if (kind := each["ship_type"])},
        "flags": {flag.casefold(): flag for each in vessels if (flag := each["flag"])},
    }
    return {name: sorted(options.items()) for name, options in found.items()}


def _entry(vessel: Summary, settings: Settings) -> Summary:
    unassigned = "closed" if vessel["closed"] else "no load line"
    imo = vessel["imo"] and f"IMO {vessel['imo']}"
    return {
        "html": render(settings, "row.html", "index.html", vessel=vessel),
        "names": [name for name in (*(vessel[key] for key in _SEARCHED), imo) if name],
        "imo": vessel["imo"],
        "flag": vessel["flag"] and vessel["flag"].casefold(),
        "lines": [
            {
                "rules": line["rules"],
                "types": [line["type"], (vessel["ship_type"] or "").casefold()],
                "length": line["length_m"],
                "freeboard": line["freeboard_mm"],
                "draught": line["moulded_draught_mm"],
                "fails": line["conditions_failed"],
                "timelines": [periods(certificate) for certificate in certificates(line)]
                + [_always("needs review")] * bool(line["needs_review"]),
                "due": line["next_due"] and line["next_due"]["closes"],
            }
            for line in vessel["load_lines"]
        ]
        or [{"types": [(vessel["ship_type"] or "").casefold()], "fails": 0, "timelines": [_always(unassigned)]}],
    }


def _broken(stem: str, faults: Sequence[str], settings: Settings) -> Summary:
    return {
        "html": render(settings, "broken_row.html", "index.html", stem=stem, faults=faults),
        "names": [stem],
        "lines": [{"types": [], "fails": 0, "timelines": [_always("needs correction")]}],
    }


def _always(status: str) -> list[list[str]]:
    return [["", status]]
