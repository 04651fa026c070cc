"""The tables and notes of the draught mark drawings."""

from collections.abc import Iterator

from generator.draught_marks.parts import ENDS, End
from generator.draught_marks.plan import Plan
from generator.draught_marks.readings import Draughts, as_read, at_perpendiculars
from generator.draught_marks.views import Midship
from generator.drawing.direction import isolated
from generator.drawing.drawing_sheet import Table
from generator.drawing.view import distance_text, length_text
from generator.rounding import fixed, plain, round_half_up
from generator.units import MM_PER_INCH
from generator.vessel.hull import Hull

_PERPENDICULARS = {"bow": ("abaft FP", "forward of FP", "at FP"), "stern": ("forward of AP", "abaft AP", "at AP")}
_COMB_SIZES = (
    ("Spine, square to its length", "20 mm"),
    ("Teeth, and the gaps between them", "20 mm"),
    ("Long teeth, every 200 mm; short teeth", "80 mm; 40 mm"),
    ("Letter M", "100 × 80 mm"),
    ("Decimal point, centred in 50 × 30 mm", "Ø20 mm"),
    ("Comb to figure; figure to figure or M", "25 mm"),
)


def _rounded(mm: float, plan: Plan) -> float:
    """To what a yard can set out: a millimetre, or an eighth of an inch."""
    unit = MM_PER_INCH / 8 if plan.style.imperial else 1
    return round_half_up(mm / unit) * unit


def _length(mm: float, plan: Plan) -> str:
    return length_text(_rounded(mm, plan), plan.style.imperial)


def _distance(mm: float, plan: Plan) -> str:
    return distance_text(_rounded(mm, plan), plan.style.imperial)


def place(plan: Plan, end: End, offset: float) -> str:
    inside, outside, on = _PERPENDICULARS[end]
    return f"{_length(abs(offset), plan)} {inside if offset > 0 else outside}" if _rounded(offset, plan) else on


def midship_place(plan: Plan, offset: float) -> str:
    return f"{_length(-offset, plan)} {'left of' if plan.style.comb else 'abaft'} mark"


def positions(plan: Plan) -> Table:
    """CCS I.8: where the bow and stern scales are."""
    rows = []
    for end in ENDS:
        for part in plan.ends[end]:
            name = f"{end.capitalize()}, {f'sloping {plain(abs(part.slope))}°' if part.slope else 'upright'}"
            if part.slope:
                rows += [
                    (name, _length(level, plan), place(plan, end, part.offset_at(level)))
                    for level in (part.foot, part.top)
                ]
            else:
                rows.append(
                    (name, f"{_length(part.foot, plan)} to {_length(part.top, plan)}", place(plan, end, part.offset))
                )
    return Table(
        f"End scales{_cited(plan, 'CCS I.5; CCS I.7')}",
        tuple(rows),
        ("Height", "Back of comb" if plan.style.comb else "Middle of figures"),
    )


def sizes(plan: Plan) -> Table:
    style = plan.style
    height, width, stroke, pitch = (
        _distance(mm, plan) for mm in (style.height, style.width, style.stroke, style.pitch)
    )
    rows = (("Figures: height; width", f"{height}; {width}"), ("Stroke", stroke), ("Figure to figure, upward", pitch))
    return Table("Sizes", rows + (_COMB_SIZES if style.comb else ()))


def corrected_readings(midship: Midship) -> Table:
    plan, rows = midship.plan, []
    for reading in plan.marks.readings:
        read = as_read(reading)
        corrected = at_perpendiculars(plan, read, midship.forward_of_amidships)
        rows += [
            (f"{isolated(reading.name)}, as read", *_cells(read, plan)),
            ("at the perpendiculars", *_cells(corrected, plan)),
        ]
    return Table("Readings", tuple(rows), ("Stern", "Midship", "Bow"))


def _cells(draughts: Draughts, plan: Plan) -> Iterator[str]:
    return ("—" if each is None else _length(each, plan) for each in draughts)


def side_notes(midship: Midship, hull: Hull, mark_position: str) -> tuple[str, ...]:
    plan = midship.plan
    carried = [(end, getattr(plan.marks, end).marked_on) for end in ENDS]
    return (
        f"Seen from outboard. The water at the lower edge of a figure shows that draught{_cited(plan, 'CCS I.3')}.",
        _datum(plan, hull),
        _midship(midship, mark_position),
        *(f"The {end} scale is marked on {where.rstrip('.')}." for end, where in carried if where),
        *_on_hull(plan),
        f"Paint the marks white or yellow on a dark ground, or black on a light one{_cited(plan, 'CCS I.10')}.",
        *_defaults(plan, mark_position),
    )


def _on_hull(plan: Plan) -> Iterator[str]:
    if plan.fitted:
        scales = " and ".join(plan.fitted) + (" scales follow" if plan.fitted[1:] else " scale follows")
        yield f"The {scales} her hull file. Where the shell slopes, cut the figures from the DXF files named “cut”."


def length_notes(plan: Plan, overview: int) -> tuple[str, ...]:
    what = "the back of the comb" if plan.style.comb else "the middle of the figures"
    return (
        f"Seen from outboard. The scale is drawn in lengths, the lowest on the left. Sheet {overview} shows it whole, "
        "with its datum and painting; sheet 3 gives the sizes.",
        f"Each leader gives the height of a figure's lower edge above the datum, and the place there of {what}.",
    )


def _cited(plan: Plan, clause: str) -> str:
    return f" ({clause})" if plan.style.comb else ""


def _datum(plan: Plan, hull: Hull) -> str:
    keel = "the lower edge of the keel" if plan.marks.datum == "bar_keel" else "the outer face of the keel plate"
    rake, below = hull.rake_of_keel, distance_text(hull.keel_plate or 0, plan.style.imperial)
    raked = ""
    if rake:
        deeper, higher = ("AP", "FP") if rake > 0 else ("FP", "AP")
        half = _distance(abs(rake) / 2, plan)
        raked = f" With the rake of keel it is {half} lower at {deeper}, and as much higher at {higher}."
    return (
        f"Heights run from {keel} amidships, produced to the ends{_cited(plan, 'CCS I.4; CCS I.8')}. Amidships this "
        f"datum is {below} below the moulded base line.{raked}"
    )


def _midship(midship: Midship, mark_position: str) -> str:
    plan, clearance = midship.plan, _distance(midship.clearance, midship.plan)
    moved = midship.clearance > plan.style.clearance
    where = f"the centre of the load line mark, which is {mark_position}"
    if not plan.style.comb:
        middle = _distance(-midship.run("starboard").part.offset, plan)
        return f"The middle of the midship figures is {middle} abaft {where}. The widest is {clearance} from it."
    why = "; CCS I.6 gives 600 mm, which would not clear her load lines" if moved else " (CCS I.6)"
    return f"On both sides the right edge of the midship scale is {clearance} to the left of {where}{why}."


def _defaults(plan: Plan, mark_position: str) -> list[str]:
    marks = plan.marks
    taken = [] if marks.datum else ["a keel plate, not a bar keel"]
    taken += [
        f"the {end} scale starts from its perpendicular"
        for end in ENDS
        if getattr(marks, end).from_perpendicular is None and end not in plan.fitted
    ]
    if untrimmed := [end for end in ENDS if getattr(marks, end).deepest_draught is None]:
        taken.append(f"no trim takes the {' or '.join(untrimmed)} past the top of its scale")
    if marks.load_line_mark is None and not mark_position.startswith("amidships"):
        taken.append("the load line mark is midway between the perpendiculars")
    return [f"Not given, and assumed: {'; '.join(taken)}."] if taken else []


def detail_notes(midship: Midship) -> tuple[str, ...]:
    plan = midship.plan
    if plan.style.comb:
        form = (
            "Sizes follow CCS I.1 and CCS I.2, whose figures were not available. Read here: a tooth's length is clear "
            "of the spine; beside a sloping comb the 25 mm runs from the teeth; the midship teeth face the ring."
        )
    else:
        form = "The width and stroke of the figures are this drawing's choice. Check the flag State's requirements."
    return (form, *_correction(midship))


def _correction(midship: Midship) -> Iterator[str]:
    plan, forward = midship.plan, midship.forward_of_amidships
    length = _distance(plan.between_perpendiculars, plan)
    yield (
        f"To correct readings to the perpendiculars{_cited(plan, 'CCS I.11')}, take the mean of both sides. Let t be "
        "the stern reading less the bow reading; a and f the distances of the stern and bow scales inside their "
        f"perpendiculars, at the water; and s the length between perpendiculars, {length}, less a and f."
    )
    if not _rounded(forward, plan):
        middle = "The midship reading stands."
    else:
        middle = f"Amidships = midship reading {'+' if forward > 0 else '−'} t × {_distance(abs(forward), plan)} / s."
    yield f"AP = stern reading + t × a / s. FP = bow reading − t × f / s. {middle}"
    parts = [part for end in ENDS for part in plan.ends[end]]
    if len(parts) == len(ENDS) and not any(part.slope for part in parts):
        aft, bow = plan.offset_at("stern", 0), plan.offset_at("bow", 0)
        span = plan.between_perpendiculars - aft - bow
        yield f"At every draught a / s = {fixed(aft / span, 4)} and f / s = {fixed(bow / span, 4)}."
    yield "For a moulded draught, take off the datum's depth below the base line, which sheet 1 gives."
