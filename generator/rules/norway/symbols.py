"""The symbols of the Norwegian sheet."""

from generator.rules.shared.draughts import LIMIT_SYMBOLS
from generator.sheet import Declarations, Glossary

_SYMBOLS: Declarations = {
    # The guidance: depth and loading
    "D": ("Moulded depth", "mm"),
    "t": ("Thickness of the deck at side", "mm"),
    "z": ("Height of the deck line above the deck at side", "mm"),
    "Δmax": ("Displacement in the deepest loading condition", "t"),
    "dmax": ("Moulded draught in the deepest loading condition", "mm"),
    "Fload": ("Freeboard in the deepest loading condition", "mm"),
    # § 45(1) and (3): summer and winter
    "Fmin": ("Minimum freeboard from the deck line", "mm"),
    "B": ("Breadth of the ship", "mm"),
    "hs": ("Height of the lowest side scuttle's sill above the keel", "mm"),
    "es": ("Distance of a side scuttle's sill below the deck in way of it", "mm"),
    "ylow": ("Drop of the deck from amidships to its lowest point", "mm"),
    "yhigh": ("Rise of the deck from amidships to its highest point", "mm"),
    "Fscuttle": ("Freeboard that the lowest side scuttle calls for", "mm"),
    "S": ("Summer and winter freeboard", "mm"),
    "d": ("Moulded draught at the summer and winter line", "mm"),
    "fd": ("Summer and winter freeboard from the deck at side", "mm"),
    # § 45(2): fresh water
    "Δ": ("Displacement in sea water at the summer line", "t"),
    "T": ("Tonnes per centimetre immersion at the summer line", "t/cm"),
    "r1": ("Greatest fresh water reduction allowed", "mm"),
    "r2": ("Fresh water reduction by displacement", "mm"),
    "r": ("Fresh water reduction assigned", "mm"),
    "F": ("Fresh water freeboard", "mm"),
    # § 46: relief
    "h": ("Height of the sill or coaming", "mm"),
    "x": ("Extra freeboard for low sills and coamings", "mm"),
    "Ac": ("Freeing port area on each side under the Convention", "m²"),
    "Ab": ("Part of the Convention's area owed to a high bulwark", "m²"),
}

GLOSSARY = Glossary(_SYMBOLS, LIMIT_SYMBOLS)
