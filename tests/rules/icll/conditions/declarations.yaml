# Each row: field, the item on the record, and the status that each value gives. `~` leaves the field out.
# `flag` and `reference` stand for the usual outcomes; `absent` means that the record has no such item.
- given: {general: {}, doors: {name: X, kind: superstructure}, cargo_ports: {name: P}, side_scuttles: {name: S}, garbage_chutes: {name: G}}
  rows:
    - [general.stability_information, Stability and loading information, reference]
    - [general.intact_stability, Intact stability, reference]
    - [general.end_bulkheads, Superstructure end bulkheads, flag]
    - [general.deck_openings, Manholes and other deck openings, flag]
    - [general.shell_fittings, Shell fittings and valves, flag]
    - [general.cable_lockers, Cable lockers and spurling pipes, flag]
    - [general.windows, Windows and skylights, flag]
    - [general.deckhouses, Crew's deckhouses, flag]
    - [doors.weathertight, "X: door", flag]
    - [doors.opens_outwards, "X: swing", flag]
    - [cargo_ports.watertight, "P: door", flag]
    - [cargo_ports.opens_outwards, "P: swing", flag]
    - [side_scuttles.deadlight, "S: deadlight", flag]
    - [garbage_chutes.interlocked, "G: closures", flag]
    - [free_surface.corrected, GM and righting levers, flag]
- ship: {edition: 1988}
  given: {doors: {name: X, kind: superstructure}, guard_rails: {name: R}, passages: {name: P, kind: gangway}}
  rows:
    - [doors.opens_outwards, "X: swing", {false: absent}]
    - [guard_rails.courses, "R: courses", {1: absent}]
    - [passages.width, "P: width", {100 mm: absent}]
    - [passages.suitable, "P: kind and place", flag]

# What the Administration may relax, and what it may not
- given:
    doors: {name: D, kind: superstructure, opens_outwards: false, sill: 300 mm}
    hatchways: {name: H, covers: weathertight, coaming: 0}
    ventilators: {name: V, coaming: 800 mm, serves: machinery_space, closing: none}
    air_pipes: {name: A, height: 500 mm}
    cargo_ports: {name: P, below_deck: 7000 mm}
    guard_rails: {name: R, height: 800 mm}
  rows:
    - [doors.approval, "D: swing", &relaxed {Letter: pass, ~: fail}]
    - [hatchways.approval, "H: coaming", *relaxed]
    - [ventilators.approval, "V: coaming, for an unbroken air supply", {Letter: fail}] # it has no closure
    - [air_pipes.approval, "A: height", *relaxed]
    - [cargo_ports.approval, "P: lower edge above the highest load line", *relaxed]
    - [guard_rails.approval, "R: height", *relaxed]
    - [doors.approval, "D: sill", {Letter: fail}]
    - [ventilators.approval, "V: coaming", {Letter: fail}]
    - [ventilators.approval, "V: coaming, to need no closure", {Letter: fail}]
- given: {hatchways: {name: H, covers: wood, coaming: 300 mm}, air_pipes: {name: A}}
  rows:
    - [hatchways.approval, "H: coaming", {Letter: fail}]
    - [air_pipes.approval, "A: height", {Letter: not declared}]
    - [hatchways.covers_approval, "H: tarpaulins in place of gaskets", reference]

# Hatchways
- given: {hatchways: {name: X, covers: weathertight, panel: {stress: 100 N/mm2, deflection: 1 mm}}}
  rows:
    - [hatchways.gasketed, "X: covers", flag]
    - [hatchways.panel.yield_strength, "X: stress", {235 N/mm2: pass, ~: not declared}]
    - [hatchways.panel.tensile_strength, "X: stress", {400 N/mm2: not declared}]
    - [hatchways.panel.span, "X: deflection", {1 m: pass, ~: not declared}]
    - [hatchways.panel.top_plate, "X: top plate", {7.9 mm: fail, 8 mm: not declared}]
    - [hatchways.panel, "X: design load, and the cover's strength", {~: not declared}]
- ship: {decked: true}
  given: {hatchways: {name: X, covers: pontoon, position: 1}}
  rows:
    - [hatchways.covers, "X: covers against the freeboard", {pontoon: fail, wood: fail, weathertight: absent}]
    - [hatchways.position, "X: covers against the freeboard", {2: absent}]
    - [hatchways.battening, "X: bearings, cleats, wedges and tarpaulins", {~: not declared}]
- ship: {entry: {hatch_covers: pontoon}}
  given: {hatchways: {name: X, position: 1}}
  rows: [[hatchways.covers, "X: covers against the freeboard", {pontoon: pass, portable_steel: fail}]]
- ship: {entry: {hatch_covers: portable}}
  given: {hatchways: {name: X, position: 1}}
  rows: [[hatchways.covers, "X: covers against the freeboard", {pontoon: pass, wood: pass}]]
- ship: {type: B-60}
  given: {hatchways: {name: X, position: 2}}
  rows: [[hatchways.covers, "X: covers for type B-60", {pontoon: fail, weathertight: absent}]]
- ship: {type: A}
  given: {hatchways: {name: X, deck: freeboard}}
  rows: [[hatchways.covers, "X: covers for type A", {watertight: pass, weathertight: fail}]]
- ship: {decked: true}
  given:
    assumed_freeboard_deck: {below_freeboard_deck: 2 m, draught: 6 m, reference: R}
    hatchways: {name: X, covers: non_weathertight, deck: superstructure, deck_height: 2.5 m, from_forward_perpendicular: 40 m}
  rows:
    - [ship_kind, "X: kind of ship", {container_ship: pass, other: fail, ~: not declared}]
    - [hatchways.covers_approval, "X: non-weathertight covers", reference]
    - [hatchways.non_weathertight.gaps_in_stability, "X: gaps in the stability calculations", flag]
    - [hatchways.non_weathertight.gutters, "X: edges of panels", flag]
    - [hatchways.non_weathertight.bilge_alarms, "X: bilge alarms", flag]
    - [assumed_freeboard_deck.draught, Draught from the assumed freeboard deck, {6.1 m: pass, 6 m: pass, 5.999 m: fail}]
    - [assumed_freeboard_deck.draught, "X: height of the deck", {6 m: pass, 5.999 m: fail}]

# Ventilators and air pipes
- given: {ventilators: {name: X, coaming: 901 mm}, air_pipes: {name: A}}
  rows:
    - [ventilators.supported, "X: support", flag]
    - [ventilators.coaming, "X: support", {900 mm: absent}]
    - [ventilators.closing, "X: closing appliance", {attached: pass, stowed: pass, ~: not declared}]
    - [ventilators.serves, "X: space served", {other: absent, ~: not declared}]
    - [air_pipes.closing, "A: closing", {automatic: pass, attached: fail, none: fail, pressure_vacuum_valve: fail, ~: not declared}]
- ship: {length: 100, edition: 1966}
  given: {ventilators: {name: X, coaming: 900 mm}, air_pipes: {name: A}}
  rows:
    - [ventilators.closing, "X: closing appliance", {attached: pass, stowed: fail}]
    - [air_pipes.closing, "A: closing", {automatic: pass, attached: pass, none: fail}]
- ship: {entry: {tanker: true}}
  given: {air_pipes: {name: A}}
  rows: [[air_pipes.closing, "A: closing", {pressure_vacuum_valve: pass}]]

# Discharges
- given: {discharges: {name: X, leads_from: enclosed_space}}
  rows:
    - [discharges.valves, "X: valves", {closable_non_return: pass, screw_down: pass, local: fail, none: fail, ~: not declared}]
    - [discharges.wall, "X: wall", {20 mm: not declared}]
- ship: {edition: 1988}
  given: {discharges: {name: X, leads_from: manned_machinery_space, valves: non_return}}
  rows:
    - [discharges.valves, "X: valves", {local: pass, screw_down: fail}]
    - [discharges.approval, "X: single non-return valve", reference]
# The deck falls to 7 m at the stern, where one outlet can lie on both boundaries.
- ship: {sheer: {aft: {perpendicular: -3000 mm, sixth: 0, third: 0}}}
  given: {discharges: {name: X, leads_from: open_deck, valves: none, outlet: 6.6 m, outlet_below_deck: 450 mm, diameter: 80 mm, wall: 5 mm}}
  rows:
    - [discharges.outlet, &thick "X: wall, with no valve at the shell", {6.6 m: absent, 6.599 m: fail, ~: fail}]
    - [discharges.outlet_below_deck, *thick, {449 mm: absent, 451 mm: fail, ~: fail}]
    - [discharges.outlet, "X: outlet above the summer line", {6.6 m: pass}]
    - [discharges.valves, "X: valve at the shell", {non_return: pass}]

# Freeing ports
- given: {wells: {name: X, length: 10 m, bulwark_height: 1 m, area: 5 m2}}
  rows:
    - [wells.evenly_spread, "X: spread of the ports", flag]
    - [wells.length, "X: area each side", {10 m: pass, ~: not declared}]
    - [wells.bulwark_height, "X: area each side", {~: not declared}]
- ship: {decked: true}
  given: {wells: {name: X, length: 10 m, bulwark_height: 1 m, evenly_spread: true}}
  rows: [[wells.sheer, "X: area in the lower half", {10 %: absent, 100 %: not declared}]]

# Type A and LL59
- ship: {type: A}
  given: {type_a: {weather_deck_length: 120 m, open_rails_length: 119.9 m}}
  rows:
    - [type_a.casing, Machinery casing, {no_direct_access: pass, exposed: fail, ~: not declared}]
    - [type_a.gangway, Gangway or equivalent, flag]
    - [type_a.access, Access from the gangway level, flag]
    - [type_a.watertight_hatches, Exposed hatchways, flag]
    - [type_a.joined_by_trunks, Open rails, {true: fail, false: pass}]
    - [type_a.weather_deck_length, Open rails, {~: not declared}]
- ship: {type: A}
  given: {type_a: {weather_deck_length: 120 m, joined_by_trunks: true, bulwark_area: 10 m2, freeing_port_area: 9 m2}}
  rows: [[type_a.open_rails_length, Open rails, {120 m: pass, 10 m: fail}]]
- ship: {type: B-100}
  given: {type_a: {}}
  rows: [[type_a.watertight_hatches, Exposed hatchways, {false: absent}]]
- ship: {type: A, manned: false}
  given: {type_a: {}}
  rows: [[type_a.gangway, Gangway or equivalent, {false: absent}]]
- ship: {type: A}
  given: {gutter_bars: {name: X, height: 301 mm, camber: 301 mm, cargo_tank_breadth: 10.8 m}} # 0.6 × 18
  rows:
    - [gutter_bars.height, "X: height, not to be a bulwark", {300 mm: pass, 301 mm: absent, ~: not declared}]
    - [gutter_bars.length, "X: area each side", {~: not declared}]
    - [gutter_bars.closures_cannot_jam, "X: closures of the ports", flag]
    - [gutter_bars.camber, "X: initial stability", {301 mm: pass, 300 mm: not declared, 0: not declared, ~: not declared}]
    - [gutter_bars.cargo_tank_breadth, "X: initial stability", {10.8 m: pass, 10.81 m: not declared, ~: not declared}]
- ship: {type: A}
  given: {gutter_bars: {name: X, height: 100 mm, camber: 0}}
  rows: [[gutter_bars.stability_assessment, "X: initial stability", reference]]

# Timber
- ship: {entry: {timber: true}}
  given: {timber: {}}
  rows:
    - [timber.double_bottom_divided, Double bottom amidships, flag]
    - [timber.bulwarks_strengthened, Strength of bulwarks or rails, flag]
    - [timber.fills_wells, Length of the stow, flag]
    - [timber.lashings, Lashings, reference]
    - [timber.stability, Stability on the voyage, reference]
    - [timber.uprights, Spacing of uprights, {false: absent, ~: not declared}]
    - [timber.uneven, Walkway over the cargo, {false: absent, ~: not declared}]

# LL61: the tank of limits.yaml, which is not small at this displacement
- given:
    free_surface: {minimum_displacement: 1000 t, tanks: {name: X, capacity: 72 m3, length: 4.5 m, breadth: 4 m, height: 4 m, density: 1 t/m3}}
  rows: [[free_surface.tanks.included, "X: free surface", {true: pass, ~: not declared}]]

# Damage stability
- ship: {type: B-60, length: 150}
  given: {damage: {steps: {name: X, length: 4000 mm}, deck_cargo: {carried: true, load_line_kg: 8 m}}}
  rows:
    - [damage.loading, Loading before damage, flag]
    - [damage.full_height, Height of damage, flag]
    - [damage.openings_above_water, Openings, flag]
    - [damage.machinery_permeability, Permeability of the machinery space, {0.5: absent}]
    - [damage.bulkhead_spacing, Spacing of the bulkheads counted, {1 m: absent}]
    - [damage.steps, Steps in bulkheads, {~: not declared}]
    - [damage.steps.inboard, "X: length", {3.6 m: fail, 3.61 m: absent}] # 18 / 5
    - [damage.steps.inboard, "X: distance inboard", {3.61 m: pass}]
    - [damage.steps.both_flooded, "X: length", {true: absent, false: fail}]
    - [damage.deck_cargo, Deck cargo, {~: not declared}]
    - [damage.deck_cargo.carried, Deck cargo, {false: pass}]
    - [damage.deck_cargo.limiting_curve, Limiting GM or KG curve, reference]
    - [damage.deck_cargo.solas_kg, Difference between the two KGs used, {8 m: pass, 8.01 m: fail, 7.99 m: fail, ~: not declared}]
- ship: {type: A, length: 151, edition: 1966}
  given: {damage: {steps: {name: X, forecastle: true}}}
  rows:
    - [damage.resolution_a320, Method, flag]
    - [damage.steps.watertight_deck, "X: deck in way", flag]
