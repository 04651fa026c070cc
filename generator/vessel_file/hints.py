"""Words from ships' particulars that are not keys, or not where they were written, and what to write for each."""

from generator.reading.spelling import squash

_ASSIGNED = "under `assigned` in her `load_lines` entry"
_ADVICE = {
    "beam, moulded beam, moulded breadth": "write her moulded breadth as `hull.breadth`",
    "moulded depth": "write it as `hull.depth`",
    "loa": "write it as `hull.length_overall`",
    "lbp, lpp, length between perpendiculars": (
        "write the load line length L as `hull.length`. It may differ from the length between perpendiculars, "
        "which is `draught_marks.between_perpendiculars`"
    ),
    "cb, block coefficient": (
        "write the figure at 85 % of her depth as `hydrostatics.at_85_percent_depth.block_coefficient`"
    ),
    "summer draught, scantling draught, moulded draught, extreme draught": (
        f"write a certificate's figure as `moulded_draught` or `extreme_draught`, {_ASSIGNED}, or a limit for the "
        "calculation as that entry's `draught_limit`"
    ),
    "freeboard, freeboards, summer freeboard": (
        f"write a certificate's figure as `freeboards: {{S: ...}}`, {_ASSIGNED}, or a limit for the calculation as "
        "that entry's `draught_limit`"
    ),
    "fwa": f"write it as `fresh_water_allowance`, {_ASSIGNED}",
    "dwt": "write it as `deadweight`, at the top level",
    "gt, grt": "write it as `gross_tonnage`, at the top level",
    "built, year of build": "write it as `year_built`, at the top level",
    "operator": "write it as `manager`, at the top level",
}
HINTS = {squash(word): advice for words, advice in _ADVICE.items() for word in words.split(", ")}
