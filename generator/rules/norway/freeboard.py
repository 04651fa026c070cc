"""Section 45: one summer and winter line at the deepest loading condition, and a fresh water line."""

from generator.faults import refuse, refuse_any
from generator.rounding import plain
from generator.rules import draughts
from generator.rules.assignment import Calculation, Fact, Line, Working
from generator.rules.norway import inputs, relief
from generator.rules.norway.details import Details
from generator.rules.norway.entry import MarkSizes, NorwayLoadLine
from generator.sheet import Sheet, Table
from generator.units import draught_text, freeboard_text
from generator.vessel.model import MeasuredVessel

LOADING = "the deepest loading condition"
# A moulded displacement and one that includes the shell differ by less than this share.
_AGREEMENT = 0.05


def assign(vessel: MeasuredVessel, entry: NorwayLoadLine) -> Calculation[Details]:
    hull, sheet = vessel.hull, Sheet()
    above_deck = draughts.deck_line_above_deck_mm(hull, entry.deck_line)
    refuse_any(inputs.problems(vessel, entry, draughts.deck_at_side_mm(hull) + (above_deck or 0)))
    datum = _depth(sheet, vessel, above_deck)
    condition = _deepest_condition(sheet, vessel, entry)
    governed_by = _summer(sheet, vessel, entry)
    _fresh_water(sheet, vessel, entry, governed_by == LOADING)
    _check_loading(sheet, entry)
    relief.check_relief(sheet, entry)
    assumed = _assumed_sizes(sheet, entry.mark)
    length = hull.length_overall or 0
    return Calculation(
        rules=entry.rules,
        type="passenger",
        length_m=length,
        minimum_summer_mm=sheet["Fmin"],
        lines=_lines(sheet, vessel),
        principal="S",
        governed_by=governed_by,
        deck_line_depth_mm=sheet["Dline"],
        deck_line_above_deck_mm=sheet["z"],
        keel_plate_mm=hull.keel_plate,
        mark_position=f"at half the length overall, {draught_text(length * 500, False)} from either end",
        summary=_summary(sheet, condition),
        details=Details(
            datum=datum,
            material=hull.material,
            trade_area=entry.trade_area,
            moulded_depth_mm=sheet["D"],
            deck_thickness_mm=sheet["t"],
            condition=condition,
            extra_freeboard_mm=sheet["x"],
            fresh_water_reduction_mm=sheet["r"],
            mark=entry.mark,
            assumed_sizes=assumed,
        ),
        working=Working.of(sheet),
    )


def _depth(sheet: Sheet, vessel: MeasuredVessel, above_deck: float | None) -> str:
    """Writes the depth to the deck line, and returns its datum in words."""
    hull, clause = vessel.hull, "NMA guidance"
    material = sheet.or_default(hull.material, "steel", "hull.material", "steel or aluminium")
    datum = "the lower edge of the keel rabbet" if material in ("wood", "composite") else "the top of the keel plate"
    sheet.section("Depth")
    sheet.given("Moulded depth", hull.depth * 1000, clause=clause, unit="mm", symbol="D", because=f"from {datum}")
    sheet.given("Deck thickness", hull.stringer_plate, clause=clause, unit="mm", symbol="t")
    above_deck = sheet.or_default(above_deck, 0.0, "load_line.deck_line", "at the top of the deck at side")
    sheet.given("Deck line above the deck at side", above_deck, clause=clause, unit="mm", symbol="z")
    sheet.step("Depth to the deck line", "Dline = D + t + z", clause=clause, unit="mm")
    if hull.sheathing:
        sheet.reading("Sheathing is not counted: the top of the deck is the top of its plating.", clause=clause)
    if vessel.deck_recesses or vessel.moonpools:
        sheet.reading(
            "No formula corrects for a deck recess or a moonpool. The approved stability must allow for hers.",
            clause="FOR-1072 § 45(1)",
        )
    return datum


def _deepest_condition(sheet: Sheet, vessel: MeasuredVessel, entry: NorwayLoadLine) -> str:
    """Writes the draught `dmax`, and returns the condition's name if it has one."""
    title, clause, name = "Draught in the deepest condition", "NMA guidance", ""
    sheet.section("Deepest loading condition")
    if entry.deepest_draught is not None:
        sheet.given(title, entry.deepest_draught * 1000, clause=clause, unit="mm", symbol="dmax", because="as given")
    else:
        for each in entry.loading_conditions:
            sheet.given(f"Displacement: {each.name}", each.displacement, clause=clause, unit="t")
        heaviest = max(entry.loading_conditions, key=lambda each: each.displacement)
        name = heaviest.name
        sheet.given("Greatest displacement", heaviest.displacement, clause=clause, unit="t", symbol="Δ", because=name)
        table = Table.of((row.displacement, row.draught * 1000) for row in vessel.hydrostatics.table)
        if sheet.lookup(title, table, "Δ", clause=clause, unit="mm", symbol="dmax") >= sheet["D"] + sheet["t"]:
            field = f"load_line.loading_conditions[{entry.loading_conditions.index(heaviest)}].displacement"
            raise refuse(field, "puts the deck under water; check the figure, the table and `hull.depth`")
        sheet.reading(
            "The draught of a condition is read from the hydrostatic table on an even keel. The table and the "
            "conditions must reckon displacement alike.",
            clause=clause,
        )
    sheet.step("Freeboard in the deepest condition", "Fload = Dline - dmax", clause=clause, unit="mm")
    return name


def _summer(sheet: Sheet, vessel: MeasuredVessel, entry: NorwayLoadLine) -> str:
    """Writes the summer and winter freeboard, and returns what set it."""
    clause = "FOR-1072 § 45(1)"
    sheet.section("Summer and winter freeboard")
    extra = relief.extra_freeboard(sheet, entry)
    sheet.step("Minimum freeboard", "Fmin = 100 + x + z", clause=f"{clause}; FOR-1072 § 46(1)", unit="mm")
    needs = {"Fload": LOADING, "Fmin": "the extra freeboard for low sills" if extra else "the 100 mm minimum"}
    if not entry.draught_limit:
        sheet.default("load_line.draught_limit", "strength and stability are approved for the deepest condition")
    for number, limit in enumerate(entry.draught_limit, 1):
        needs[f"F{number}"] = f"the limit from {limit.reason}"
        title = f"Freeboard F{number}, for the limit from {limit.reason}"
        freeboard = draughts.limit_freeboard_mm(sheet, limit, vessel.hull, sheet["Dline"], clause=clause, title=title)
        sheet.let(**{f"F{number}": freeboard})
    if entry.side_scuttle_sill is None:
        sheet.default("load_line.side_scuttle_sill", "no side scuttles")
    else:
        needs["Fscuttle"] = "the lowest side scuttle"
        sheet.step(
            "Freeboard for the lowest side scuttle",
            "Fscuttle = Dline - hs + max(0.025 * B, 500)",
            clause=f"{clause}; Reg. 23",
            unit="mm",
            hs=entry.side_scuttle_sill * 1000,
            B=vessel.hull.breadth * 1000,
        )
    governed_by = needs[max(needs, key=lambda symbol: round(sheet[symbol], 6))]
    source, because = f"S = ceil(max({', '.join(needs)}))", f"governed by {governed_by}"
    sheet.step("Summer and winter freeboard", source, clause="FOR-1072 § 45(3)", unit="mm", because=because, places=0)
    if sheet.step("Moulded draught at that freeboard", "d = Dline - S", clause=clause, unit="mm") <= 0:
        raise refuse("hull.depth", f"leaves no draught under the freeboard set by {governed_by}; check both figures")
    sheet.step("Freeboard from the deck at side", "fd = S - z", clause=clause, unit="mm")
    if sheet["S"] < 25:
        sheet.warn("load_line.deck_line", "lies on or below the summer line; mark it higher")
    sheet.reading(
        "The rule does not say how to round. The freeboard is rounded up to the millimetre; the fresh water reduction "
        "goes to the nearest, but never past 1/48 of the draught.",
        clause=clause,
    )
    return governed_by


def _fresh_water(sheet: Sheet, vessel: MeasuredVessel, entry: NorwayLoadLine, at_deepest_condition: bool) -> None:
    clause, figures, draught_m = "NMA guidance", vessel.hydrostatics.at_summer_draught, sheet["d"] / 1000
    displacement, tpc = "Displacement in sea water", "Tonnes per centimetre in sea water"
    sheet.section("Fresh water")
    if figures and len(vessel.load_lines) > 1:
        # Single figures belong to one summer draught, and another load line has another.
        if draughts.hydrostatic_column(vessel, "tpc"):
            figures = None
        else:
            sheet.reading("The figures given at the summer draught are taken for this summer line too.", clause=clause)
    if at_deepest_condition and entry.loading_conditions:
        if figures and abs(figures.displacement / sheet["Δ"] - 1) > _AGREEMENT:
            raise refuse(
                "hydrostatics.at_summer_draught.displacement",
                f"is not that of the deepest condition, {plain(sheet['Δ'])} t, which sets the summer line; correct it",
            )
        sheet.given(displacement, sheet["Δ"], clause=clause, unit="t", symbol="Δ", because="of the deepest condition")
    elif figures:
        sheet.given(displacement, figures.displacement, clause=clause, unit="t", symbol="Δ")
    else:
        draughts.from_table(sheet, vessel, "displacement", draught_m, displacement, clause=clause, symbol="Δ")
    if figures:
        sheet.given(tpc, figures.tpc, clause=clause, unit="t/cm", symbol="T")
    else:
        draughts.from_table(sheet, vessel, "tpc", draught_m, tpc, clause=clause, symbol="T")
    sheet.step("Greatest reduction", "r1 = d / 48", clause="FOR-1072 § 45(2)", unit="mm")
    sheet.step("Reduction by displacement", "r2 = Δ / (40 * T) * 10", clause=clause, unit="mm")
    sheet.step("Fresh water reduction", "r = min(floor(r1), round(r2))", clause=clause, unit="mm", places=0)
    sheet.step("Fresh water freeboard", "F = S - r", clause="FOR-1072 § 45(2)", unit="mm", places=0)
    sheet.reading(
        "The guidance's text calls the reduction by displacement a minimum, while its formula takes the smaller of "
        "the two. The formula is followed, as it cannot exceed the regulation's limit.",
        clause=clause,
    )


def _check_loading(sheet: Sheet, entry: NorwayLoadLine) -> None:
    """Where anything else governs, the deepest condition would put the mark under water."""
    sheet.section("Loading conditions")
    item, loaded = "Freeboard in the deepest condition", sheet["Fload"]
    clause = "FOR-1072 § 46(1)" if sheet["x"] else "FOR-1072 § 45(1)"
    sheet.at_least(f"{item}, against the minimum", sheet["Fmin"], loaded, clause=clause, unit="mm")
    for number, limit in enumerate(entry.draught_limit, 1):
        sheet.at_least(f"{item}, for {limit.reason}", sheet[f"F{number}"], loaded, clause="FOR-1072 § 45(1)", unit="mm")
    if entry.side_scuttle_sill is not None:
        sheet.at_least(f"{item}, for side scuttles", sheet["Fscuttle"], loaded, clause="FOR-1072 § 45(1)", unit="mm")
    test = entry.inclining_test
    sheet.declared(
        "Light ship data", "from an inclining test", True if test else None, clause="NMA guidance", provided=test or ""
    )


def _assumed_sizes(sheet: Sheet, mark: MarkSizes) -> tuple[str, ...]:
    assumed = tuple(name for name in MarkSizes.model_fields if name not in mark.model_fields_set)
    for name in assumed:
        value = getattr(mark, name)
        sheet.default(f"load_line.mark.{name}", value if isinstance(value, str) else f"{plain(value)} mm")
    sheet.reading(
        "The guidance's figures of the mark were not available. It is drawn after the Convention's ring and grid, "
        "and must be compared with the authority's marking form.",
        clause="FOR-1072 § 45(3)",
    )
    return assumed


def _lines(sheet: Sheet, vessel: MeasuredVessel) -> tuple[Line, ...]:
    tpc, allowance = sheet["T"], sheet["r"]
    fresh_tpc = draughts.tpc_at(vessel, (sheet["d"] + allowance) / 1000) or tpc
    return (
        Line("F", "Fresh water", sheet["F"], "fresh", tpc=fresh_tpc, density_allowance_mm=allowance),
        Line("S", "Summer and winter", sheet["S"], applies="All year", tpc=tpc, density_allowance_mm=allowance),
    )


def _summary(sheet: Sheet, condition: str) -> tuple[Fact, ...]:
    figures = {
        "Freeboard in the deepest condition": "Fload",
        "Extra freeboard for low sills": "x",
        "Minimum freeboard": "Fmin",
        "Fresh water reduction": "r",
    }
    named = (Fact("Deepest loading condition", condition),) if condition else ()
    return (*named, *(Fact(label, freeboard_text(sheet[symbol], False)) for label, symbol in figures.items()))
