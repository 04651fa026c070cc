"""Ships with figures on record."""

import json
import re
import shutil
from pathlib import Path

from generator.documents.forms import certificate_html
from generator.output.contents import drawing_files
from generator.register.dossier import Dossier
from generator.site.ship_data import loading_data
from generator.site.summary import summarise
from tests.registers import loadline, write
from tests.support import CASES, vessel_text

CERTIFICATE = ("--number", "EX-1", "--authority", "Example Register", "--place", "Exampleport")
DATES = ("--survey-completed", "2024-05-10", "--issued", "2024-05-20", "--expires", "2029-05-10")
# As a real ship's certificate might be copied: no depth, no breadth, no hydrostatics.
OLD_FAITHFUL = {
    "name": "Old Faithful",
    "hull": {"length": "110.04 m"},
    "load_lines": [
        {
            "rules": "icll-1966",
            "type": "B",
            "assigned": {
                "freeboards": {"S": "1861 mm", "T": "1702 mm", "W": "2019 mm"},
                "fresh_water_allowance": "147 mm",
            },
        }
    ],
}


def copied(case):
    Path("vessels").mkdir(exist_ok=True)
    return Path(shutil.copy(CASES / f"{case}.yaml", "vessels"))


def issued(case):
    loadline("issue", file := copied(case), *CERTIFICATE, *DATES)
    return file


def old_faithful(assigned=None, load_line=None, **changes):
    line = (load_line or {}) | ({"assigned": assigned} if assigned else {})
    return write("vessels/old-faithful.yaml", vessel_text(OLD_FAITHFUL, line, **changes))


def line_of(file):
    return json.loads(loadline("calc", file, "--json").stdout)["load_lines"][0]


def plain_text(html):
    return " ".join(re.sub("<[^>]+>", " ", html).replace("&#39;", "'").split())


def page_text(stem):
    return plain_text(Path(f"site/vessels/{stem}/index.html").read_text(encoding="utf-8"))


def printed(file):
    """All that must follow the record: her certificate, marks, loading aid and the figures of the feeds."""
    dossier = Dossier.load(file)
    record, line = dossier.records[0], summarise(dossier)["load_lines"][0]
    fed = ("rules", "type", "length_m", "freeboards_mm", "moulded_draught_mm", "extreme_draught_mm", "certificate")
    drawings = drawing_files(dossier)
    marks = [drawings[f"{record.slug}-{side}.{kind}"] for side in ("port", "starboard") for kind in ("svg", "dxf")]
    # These three set no limit, and are no part of a certificate.
    loading = json.dumps(loading_data(record) | dict.fromkeys(("table", "light", "deadweight")), default=float)
    return certificate_html(dossier, record), marks, loading, [line[key] for key in fed]
