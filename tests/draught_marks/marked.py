"""A river ship with draught marks: 60 m between perpendiculars, light at 0.6 m and at most 2.51 m deep."""

from generator.documents.draught_drawings import draught_marks_files
from generator.register.dossier import Dossier
from generator.register.settings import Settings
from tests.drawing.measure import Measured
from tests.support import vessel

RIVER_SHIP = {
    "name": "River ship",
    "hull": {
        "length": "60 m",
        "breadth": "11 m",
        "depth": "4 m",
        "stringer_plate": "10 mm",
        "keel_plate": "10 mm",
        "light_draught": "0.6 m",
    },
    "draught_marks": {"style": "ccs"},
    "load_lines": [{"rules": "ccs-inland", "type": "B", "service_areas": [{"grade": "B", "draught": "2.5 m"}]}],
}


def dossier(base=RIVER_SHIP, **changes):
    return Dossier.of(vessel(base, **changes), "ship", Settings())


def sheets(base=RIVER_SHIP, **changes):
    """Starboard, port and the details, read back from their SVG."""
    files = draught_marks_files(dossier(base, **changes))
    return [Measured(files[f"draught-marks-{name}.svg"]) for name in ("starboard-side", "port-side", "details")]
