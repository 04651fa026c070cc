"""Invented vessels for the site's tests."""

from generator.register.dossier import Dossier
from generator.register.settings import Settings
from generator.site import register_files, summarise
from generator.vessel_file import parse_vessel
from tests.support import case, vessel_text

MARKUP = """=1+1 </script><img src=x onerror="window.ran=1"> & ';,\\"""

# Under the 1966 Convention the windows lie three months either side of 10 May: the second is 10 Feb to 10 Aug 2026.
CERTIFICATE = {
    "number": "EX-101",
    "authority": "Example Register of Shipping",
    "place": "Exampleton",
    "issued": "2024-05-10",
    "expires": "2029-05-09",
    "endorsements": [{"date": "2025-05-02", "place": "Exampleton"}],
}
SHORT_CERTIFICATE = CERTIFICATE | {
    "number": "EX-102",
    "issued": "2025-06-01",
    "expires": "2026-05-31",
    "endorsements": [],
}

VESSELS = {
    "tug": vessel_text(
        "manual-tug",
        {"certificate": CERTIFICATE},
        name="Ålesund Øst",
        imo="0000012",
        call_sign="EXAB7",
        flag="Norway",
        ship_type="tug",
        notes="# History\nHer volume is L*B*d.",
    ),
    # Summer draught 7.2 m: S = 12857 - 7200 = 5657, and T and W lie 7200 / 48 = 150 mm either side.
    "trader": vessel_text(
        "manual-roro",
        {"draught_limit": {"extreme": None, "moulded": "7.2 m"}, "certificate": SHORT_CERTIFICATE},
        name="Trader 10",
        imo="0000024",
        flag="Malta",
        hydrostatics={"at_summer_draught": {"displacement": "16000 t", "tpc": "20 t/cm"}},
    ),
    "laker": vessel_text(
        "laker",
        name="Trader 9",
        flag="Canada",
        hydrostatics={
            "at_85_percent_depth": {"block_coefficient": "0.8"},
            "at_summer_draught": {"displacement": "6560 LT", "tpc": "32 LT/in"},
        },
        load_lines=[*case("laker")["load_lines"], {"rules": "icll-1966", "type": "B"}],
    ),
    "river": vessel_text("river-bulker"),
    "fjord ferry #1": vessel_text("fjord-ferry", flag="Norway"),
    "markup": vessel_text(
        "manual-barge",
        {"label": MARKUP, "certificate": CERTIFICATE | {"number": MARKUP, "place": MARKUP}},
        name=MARKUP,
        ship_type=MARKUP,
        flag=MARKUP,
        notes=f"{MARKUP}\n\n<script>window.ran=1</script>\n\n![plan](plan.png) [x](javascript:window.ran=1)",
    ),
}


def dossier(stem, text=None):
    return Dossier.of(parse_vessel(text or VESSELS[stem], f"{stem}.yaml"), stem, Settings())


def register(*stems, broken=None, **settings):
    return register_files([summarise(dossier(stem)) for stem in stems], broken or {}, Settings(**settings))


def large_register(folder, count):
    """Writes the register's own pages for `count` vessels under all the rules, and returns their address."""
    kinds = [summarise(dossier(stem)) for stem in VESSELS if stem != "markup"]
    fleet = [
        kinds[n % len(kinds)]
        | {"stem": f"ship-{n}", "name": f"Ship {n}", "imo": f"{n * 7919 % 10_000:07}", "call_sign": f"EX{n}Z"}
        for n in range(1, count + 1)
    ]
    for name, content in register_files(fleet, {}, Settings()).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return f"{folder.as_uri()}/"
