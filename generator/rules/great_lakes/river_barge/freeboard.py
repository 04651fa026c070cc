"""A river barge's one freeboard, and the limits that her certificate must state (46 CFR 45.175 to 45.197)."""

from collections.abc import Iterator

from generator.rules.great_lakes.credits.case import Case
from generator.rules.great_lakes.entry import ROUTES, RiverBarge
from generator.rules.great_lakes.river_barge.eligibility import COVERED, FIELD
from generator.rules.great_lakes.units import inches
from generator.sheet import Symbol

_UNUSED = (
    "type", "side_ports", "watertight_covers", "cargo_openings", "salt_water", "midsummer", "midsummer_beyond_limit",
    "lost_buoyancy", "bow_height_approval", "trunk_coaming_approval", "conditions",
)  # fmt: skip


def least_freeboard(case: Case, barge: RiverBarge) -> Symbol:
    """The least freeboard of a river barge, in inches from the top of the deck at side."""
    sheet, title = case.sheet, "Least freeboard of a river barge"
    for key in _UNUSED:
        if getattr(case.entry, key):
            sheet.warn(f"load_line.{key}", "is not used for a river barge under subpart E; leave it out")
    sheet.section("River barge")
    sheet.reading(
        "Subpart E gives one freeboard for every season, and no mark of its own. The mark of subpart B is drawn, with "
        "all the letters on one line.",
        clause="46 CFR 45.171",
    )
    if barge.design != "open_hopper" and case.earns(COVERED, case):
        because = f"a {barge.design.replace('_', ' ')} barge"
        return sheet.given(title, 24, clause="46 CFR 45.177(a)", symbol="Fr", because=because)
    coaming = sheet.or_default(barge.coaming, 0.0, f"{FIELD}.coaming", "no height")
    hc = sheet.input("hc", inches(coaming), field=f"{FIELD}.coaming")
    return sheet.step(title, "Fr = max(24, 54 - hc)", hc, clause="46 CFR 45.177", because="an open hopper")


def limitations(barge: RiverBarge) -> Iterator[str]:
    routes = set(barge.routes)
    names = ", ".join(name for route, name in ROUTES.items() if route in routes)
    yield f"Only on Lake Michigan, between Calumet Harbor and: {names}; and ports on the way (46 CFR 45.175)."
    if barge.design == "open_hopper":
        yield "Freeboard and cargo box coaming together must be at least 54 in (46 CFR 45.177)."
    yield "Dry cargo only: no liquids, even in drums or tank containers, and no hazardous materials (46 CFR 45.179)."
    if "milwaukee" in routes:
        until = barge.tenth_anniversary or "the tenth anniversary of her delivery"
        yield f"The Milwaukee route is open to her only until {until} (46 CFR 45.173)."
    if not barge.load_lined:
        yield "Her registration ends if she is unfit through damage, or changes owner or operator (46 CFR 45.181)."
    beyond_burns_harbor = routes - {"burns_harbor"}
    three = "; at most three barges to a tow, except for Burns Harbor" if beyond_burns_harbor else ""
    yield f"Unmanned, and within 5 nautical miles of shore{three} (46 CFR 45.185)."
    weather = ["Fair weather only on the Burns Harbor route."] if "burns_harbor" in routes else []
    if beyond_burns_harbor or barge.weather_limits:
        weather.append(
            f"Limits of ice, waves and wind: {(barge.weather_limits or 'those of Table 45.171').rstrip('.')}."
        )
    yield f"{' '.join(weather)} If worse is expected, the tow stays in harbour or makes for refuge (46 CFR 45.187)."
    berths = ", confirms berths if bound north of St. Joseph" if "muskegon" in routes else ""
    yield (
        f"Before each voyage the towing vessel's master takes the forecast, inspects each barge{berths}, and logs "
        "this with the freeboards (46 CFR 45.191)."
    )
    power = {"milwaukee": "1,000", "st_joseph": "1,000", "muskegon": "1,500"}
    least = "".join(f"; at least {hp} hp for {ROUTES[route]}" for route, hp in power.items() if route in routes)
    yield f"The towing vessel has power enough for the tow{least} (46 CFR 45.193)."
    if "muskegon" in routes:
        yield (
            "For Muskegon she has two independent voice radios or telephones and gear to cut the towline, each with "
            "two people able to use it (46 CFR 45.195), and an operational plan (46 CFR 45.197)."
        )
