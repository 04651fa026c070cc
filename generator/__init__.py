"""Load line calculations, certificates and marking drawings from one file per vessel.

The names in `__all__` are the whole public API. They load on first use, which keeps the command quick to start.
"""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from generator.api import Assignment, Fault, SetupError, Vessel, VesselError, assign, load_vessel, render, zone_at

__all__ = ["Assignment", "Fault", "SetupError", "Vessel", "VesselError", "assign", "load_vessel", "render", "zone_at"]


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module 'generator' has no attribute {name!r}")
    from generator import api

    return getattr(api, name)
