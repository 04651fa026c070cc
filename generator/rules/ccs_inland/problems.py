"""What keeps Part Four from being applied to a vessel as her file describes her."""

from collections.abc import Iterator, Sequence

from generator.faults import Problem
from generator.rounding import plain
from generator.rules.ccs_inland.deck import highest_deck_mm
from generator.rules.ccs_inland.entry import Opening, OpenRecess
from generator.rules.ccs_inland.ship import OTHER_WORKING, Ship
from generator.rules.ccs_inland.tables import SHORTEST_M
from generator.rules.shared.arrangement import deck_drop_mm
from generator.rules.shared.draughts import AGREEMENT_MM, limit_problems
from generator.vessel.hull import DeckRecess


def problems(ship: Ship) -> Iterator[Problem]:
    yield from _kind(ship)
    yield from _services(ship)
    yield from _exemption(ship)
    if ship.vessel.hull.length is None:
        yield Problem("hull.length", "is missing; write the length of ship L, between her perpendiculars")
    elif ship.length < SHORTEST_M:
        yield Problem(
            "hull.length",
            f"is {plain(ship.length)} m, and the CCS inland tables start at {SHORTEST_M} m with no rule for a shorter "
            "ship; check the length, or have her freeboard assigned under the rules for small craft",
        )
    else:
        yield from _ends(ship)
        yield from _sizes(ship)
        yield from _recesses(ship)
        yield from _heights(ship)


def _kind(ship: Ship) -> Iterator[Problem]:
    entry = ship.entry
    if entry.kind == "floating_dock":
        yield Problem("load_line.kind", "a floating dock is outside these rules (CCS 1.1.1.1); remove this load line")
    elif entry.type is None and not ship.by_size_alone:
        yield Problem(
            "load_line.type",
            "is missing; write A (a tanker), B (all hatches weathertight) or C (open cargo hatches)",
        )
    elif entry.kind == "deck_cargo" and entry.type != "B":
        yield Problem("load_line.type", "a deck cargo ship goes by type B (CCS 4.2.2.1); write B")
    elif entry.kind in ("well_deck", "self_unloading_sand") and entry.type == "A":
        yield Problem("load_line.type", "this kind of ship cannot be type A; write B if her hold is enclosed, or C")
    if entry.kind in OTHER_WORKING and entry.self_propelled is None:
        yield Problem(
            "load_line.self_propelled",
            "is missing, and decides the formula for a working ship (CCS 4.3.2); write true or false",
        )
    if entry.gangway and entry.type != "A":
        yield Problem("load_line.gangway", "counts only on a type A ship; remove it, or correct `type`")
    if entry.additional_lines and entry.type == "A" and not ship.working:
        yield Problem(
            "load_line.additional_lines",
            "are for containers or for a working ship (CCS 1.1.2.2; CCS 1.1.2.3), and type A is a tanker; "
            "remove them, or correct `type` or `kind`",
        )
    elif entry.additional_lines and entry.additional_lines.type == "A" != entry.type:
        yield Problem("load_line.additional_lines.type", "only a type A ship has type A lines; write B or C")
    yield from _conveyor(ship)


def _conveyor(ship: Ship) -> Iterator[Problem]:
    entry, field = ship.entry, "load_line.conveyor_exit"
    if entry.conveyor_exit is None:
        if entry.kind == "self_unloading_sand":
            yield Problem(field, "is missing (CCS 4.4.1.2); write its `coaming`, `length` and `between_coamings`")
    elif entry.kind != "self_unloading_sand":
        yield Problem(field, "belongs to a sand ship; write `kind: self_unloading_sand`, or remove it")
    elif entry.conveyor_exit.add_raised_quarter_deck and entry.raised_quarter_deck is None:
        yield Problem(f"{field}.add_raised_quarter_deck", "she has none; write `raised_quarter_deck`, or remove this")


def _services(ship: Ship) -> Iterator[Problem]:
    entry, seen = ship.entry, set()
    for field, holder in (("load_line", entry), ("load_line.additional_lines", entry.additional_lines)):
        if holder and not holder.service_areas:
            yield Problem(f"{field}.service_areas", "is empty; write at least one, such as `- {grade: B}`")
    for service in ship.services:
        if service.name in seen:
            yield Problem(f"{service.field}.grade", f"grade {service.grade} is listed twice; keep one")
        seen.add(service.name)
        if (draught := service.area.draught) and draught * 1000 >= ship.deck_mm:
            yield Problem(
                f"{service.field}.draught",
                f"{plain(draught)} m is not less than her depth of {plain(ship.deck_mm / 1000)} m; "
                "write the moulded draught at this line",
            )
    holders = [("load_line", entry.draught_limit), *((each.field, each.area.draught_limit) for each in ship.services)]
    for field, limits in holders:
        for index, limit in enumerate(limits):
            yield from limit_problems(limit, ship.vessel.hull, ship.deck_line_mm, f"{field}.draught_limit[{index}]")


def _exemption(ship: Ship) -> Iterator[Problem]:
    exemption, field = ship.entry.marking_exemption, "load_line.marking_exemption.omit"
    if exemption is None:
        return
    parts = ["deck_line", "above_deck", *(service.name for service in ship.services[1:])]
    if not exemption.omit:
        yield Problem(field, f"is empty; write one or more of {', '.join(parts)}")
    for part in exemption.omit:
        if part not in parts:
            yield Problem(field, f"{part} is the line of the ring, or is not assigned; write one of {', '.join(parts)}")


def _ends(ship: Ship) -> Iterator[Problem]:
    entry, length = ship.entry, ship.length
    pairs = {
        "aft_sheer": (entry.fore_sheer, entry.aft_sheer),
        "raised_quarter_deck": (entry.raised_fore_deck, entry.raised_quarter_deck),
    }
    for key, (fore, aft) in pairs.items():
        total = sum(end.length for end in (fore, aft) if end)
        if round(total - length, 6) > 0:
            field = key if aft else {"aft_sheer": "fore_sheer", "raised_quarter_deck": "raised_fore_deck"}[key]
            yield Problem(
                f"load_line.{field}.length",
                f"the lengths fore and aft come to {plain(total)} m, more than L of {plain(length)} m; correct them",
            )
    for key, sheer in (("fore_sheer", entry.fore_sheer), ("aft_sheer", entry.aft_sheer)):
        if sheer and sheer.height and length / 2 < sheer.length <= length and not entry.sheer_amidships:
            yield Problem(
                f"load_line.{key}.length",
                "reaches past amidships, so the deck is lowest elsewhere (CCS 4.1.2.1); write `sheer_amidships` "
                f"above 0, or a length of {plain(length / 2)} m at most",
            )
    drop = deck_drop_mm(ship.vessel)
    if entry.sheer_amidships is not None and entry.sheer_amidships < drop - AGREEMENT_MM:
        yield Problem(
            "load_line.sheer_amidships",
            f"is less than the {plain(drop)} mm by which `sheer` or `hull.least_depth` puts the deck below its height "
            "amidships; correct one",
        )


def _sizes(ship: Ship) -> Iterator[Problem]:
    entry, vessel = ship.entry, ship.vessel
    lists: dict[str, Sequence[Opening | OpenRecess | DeckRecess]] = {
        "load_line.openings": entry.openings or (),
        "load_line.open_recesses": entry.open_recesses,
        "deck_recesses": vessel.deck_recesses,
    }
    sizes = []
    for field, parts in lists.items():
        for index, part in enumerate(parts):
            sizes.append((f"{field}[{index}].length", part.length, ship.length))
            sizes.append((f"{field}[{index}].breadth", part.breadth, vessel.hull.breadth))
    if conveyor := entry.conveyor_exit:
        sizes.append(("load_line.conveyor_exit.length", conveyor.length, ship.length))
        sizes.append(("load_line.conveyor_exit.between_coamings", conveyor.between_coamings, vessel.hull.breadth))
    for field, size, most in sizes:
        if size > most:
            yield Problem(field, f"{plain(size)} m is more than the ship's own {plain(most)} m; check it and its unit")


def _recesses(ship: Ship) -> Iterator[Problem]:
    for index, recess in enumerate(ship.entry.open_recesses):
        field, box = f"load_line.open_recesses[{index}]", recess.length * recess.breadth * recess.depth
        if recess.aft_end is not None and round(recess.aft_end + recess.length - ship.length, 6) > 0:
            yield Problem(
                f"{field}.aft_end", "puts the recess beyond the forward perpendicular; give the part within L"
            )
        if recess.volume is not None and round(recess.volume - box, 6) > 0:
            yield Problem(f"{field}.volume", f"is more than the {plain(box)} m³ that its sizes enclose; correct them")


def _heights(ship: Ship) -> Iterator[Problem]:
    """A height above the deck would pass any check of the clearance of something that lies below it."""
    heights = {f"open_recesses[{index}]": each.above_keel for index, each in enumerate(ship.entry.open_recesses)}
    for key in ("side_scuttles", "side_ports", "discharges"):
        for index, fitting in enumerate(getattr(ship.entry.conditions, key, None) or ()):
            if getattr(fitting, "below_deck", True):
                heights[f"conditions.{key}[{index}]"] = fitting.above_keel
    deck = highest_deck_mm(ship)
    for field, height in heights.items():
        if height and round(height * 1000 - deck, 6) > 0:
            yield Problem(
                f"load_line.{field}.above_keel",
                f"{plain(height)} m is above her deck, which is {plain(deck / 1000)} m up at most; "
                "check the figure, or give her sheer and raised decks",
            )
