"""The symbols of the CCS sheet. As in the rule, s is for the bow and w for the stern."""

from generator.rules.shared.draughts import LIMIT_SYMBOLS
from generator.sheet import Declarations, Glossary

_SYMBOLS: Declarations = {
    # 1.1.3: dimensions
    "L": ("Length of ship", "m"),
    "B": ("Moulded breadth", "m"),
    "D": ("Moulded depth", "m"),
    "t": ("Thickness of the stringer plate", "mm"),
    "D1": ("Depth for freeboard", "m"),
    # 4.2.1 to 4.2.3: the minimum and its terms
    "F": ("Minimum freeboard", "mm"),
    "F0": ("Basic freeboard from Table 4.2.2.1", "mm"),
    "f1": ("Correction for depth", "mm"),
    # 4.2.4: sheer
    "Ys": ("Height of the sheer at the forward perpendicular", "mm"),
    "Yw": ("Height of the sheer at the after perpendicular", "mm"),
    "ls": ("Actual length of the fore sheer", "m"),
    "lw": ("Actual length of the aft sheer", "m"),
    "Ls": ("Length of the fore sheer that counts", "m"),
    "Lw": ("Length of the aft sheer that counts", "m"),
    "Hs": ("Height of the raised fore deck", "mm"),
    "Hw": ("Height of the raised quarter deck", "mm"),
    "lhs": ("Actual length of the raised fore deck", "m"),
    "lhw": ("Actual length of the raised quarter deck", "m"),
    "Lhs": ("Length of the raised fore deck that counts", "m"),
    "Lhw": ("Length of the raised quarter deck that counts", "m"),
    "Ysb": ("Standard height of the fore sheer", "mm"),
    "Ywb": ("Standard height of the aft sheer", "mm"),
    "f21": ("Fore term of the sheer correction", "mm"),
    "f22": ("Aft term of the sheer correction", "mm"),
    "C": ("Coefficient for a fore term above the aft term", ""),
    "f2": ("Correction for sheer", "mm"),
    # 4.2.5: coamings and sills
    "Lc": ("Length of the hatchway, space or deck recess", "m"),
    "bc": ("Breadth of the hatchway, space or deck recess", "m"),
    "hc": ("Actual height of the coaming or sill", "mm"),
    "hb": ("Standard coaming height of an exposed cargo hatch", "mm"),
    "hbo": ("Standard coaming or sill height of other openings", "mm"),
    "fc": ("Correction for one low coaming or sill", "mm"),
    "f3": ("Correction for all low coamings and sills", "mm"),
    # 4.2.6: recesses
    "hbr": ("Standard coaming height taken for a deck recess", "mm"),
    "fr": ("Correction for one deck recess", "mm"),
    "l": ("Length of the open recess", "m"),
    "b": ("Breadth of the open recess", "m"),
    "h": ("Depth of the open recess", "m"),
    "Ab": ("Cross-section of the moonpool below 85 % of the depth", "m²"),
    "Aa": ("Cross-section of the moonpool above 85 % of the depth", "m²"),
    "V": ("Volume of one open recess or moonpool", "m³"),
    "Vd": ("Total volume open to the water outside", "m³"),
    "f4": ("Correction for all recesses", "mm"),
    # 4.3: working ships
    "Fn": ("Minimum freeboard under way or sheltering", "mm"),
    "Fw": ("Minimum freeboard when working", "mm"),
    "Fk": ("Minimum freeboard for the kind of ship claimed", "mm"),
    # 4.4: a sand ship's conveyor exit
    "bsc": ("Distance between the cargo hatch's side coamings", "m"),
    "blb": ("Distance between the watertight longitudinal bulkheads", "m"),
    "hq": ("Height of the coaming above the raised quarter deck", "mm"),
    # 4.1 and 2.1.1.2: from the minimum to the line
    "cs": ("Height of the deck amidships above its lowest point", "mm"),
    "ct": ("Correction for a large trim", "mm"),
    "cd": ("Height of the deck line above the deck at side", "mm"),
    "Fm": ("Minimum freeboard as marked, from the deck line", "mm"),
    "d": ("Moulded draught asked for", "m"),
    "Fa": ("Actual freeboard at the draught asked for", "mm"),
    "Fline": ("Freeboard assigned to the line", "mm"),
    # 3.2.4: air pipes
    "dline": ("Moulded draught at the line assigned", "m"),
    "H": ("Air pipe height from Table 3.2.4.1", "mm"),
    "δH": ("Amount by which an air pipe may be lowered", "mm"),
    "Hpipe": ("Reduced height of an air pipe", "mm"),
}

GLOSSARY = Glossary(_SYMBOLS, LIMIT_SYMBOLS)
