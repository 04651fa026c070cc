# Each row: field, the values that comply, the item on the record, its clause.
# Each is tried on the boundary, just inside, just outside and left out. All are worked from the rule, for the ship
# in condition_support.py: L 120 m, B 18 m, standard height 2.25 m, summer draught 6 m, deck at side 10.01 m.

# Doors
- given: {doors: {name: X, kind: superstructure}}
  rows: [[doors.sill, ">= 380 mm", "X: sill", Reg. 12(3)]]
- ship: {edition: 1988}
  given: {doors: {name: X, kind: superstructure}}
  rows: [[doors.sill, ">= 380 mm", "X: sill", Reg. 12(2)]]
- ship: {edition: 1966}
  given: {doors: {name: X, kind: superstructure}}
  rows: [[doors.sill, ">= 380 mm", "X: sill", Reg. 12]]
- ship: {edition: 1966, entry: {tables: imperial}}
  given: {doors: {name: X, kind: companionway, position: 1}}
  rows: [[doors.sill, ">= 23.5 in", "X: sill", Reg. 18]]
- given: {doors: {name: X, kind: machinery_casing, position: 1}}
  rows: [[doors.sill, ">= 600 mm", "X: sill", Reg. 17(1)]]
- ship: {decked: true}
  given: {doors: {name: X, kind: machinery_casing, position: 2}}
  rows: [[doors.sill, ">= 380 mm", "X: sill", Reg. 17(1)]]
- ship: {type: B-60}
  given: {doors: {name: X, kind: machinery_casing, position: 2}}
  rows:
    - [doors.sill, ">= 600 mm", "X: outer sill of the unprotected casing", Reg. 17(2)]
    - [doors.inner_sill, ">= 230 mm", "X: inner sill of the unprotected casing", Reg. 17(2)]
- ship: {decked: true, type: A}
  given: {doors: {name: X, kind: machinery_casing, position: 2, casing_protected: true}}
  rows: [[doors.sill, ">= 380 mm", "X: sill", Reg. 17(1)]]
- given: {doors: {name: X, kind: companionway, position: 1}}
  rows: [[doors.sill, ">= 600 mm", "X: sill", Reg. 18(4)]]
- ship: {decked: true}
  given: {doors: {name: X, kind: companionway, position: 2}}
  rows: [[doors.sill, ">= 380 mm", "X: sill", Reg. 18(4)]]
- given: {doors: {name: X, kind: deckhouse, deck: freeboard, access_from_above: true}}
  rows: [[doors.sill, ">= 380 mm", "X: sill, with access from above", Reg. 18(5)]]
- given: {doors: {name: X, kind: deckhouse, deck: freeboard}}
  rows: [[doors.sill, ">= 600 mm", "X: sill, with no access from above", Reg. 18(6)]]
- ship: {edition: 1988}
  given: {doors: {name: X, kind: deckhouse, deck: freeboard, access_from_above: true}}
  rows: [[doors.sill, ">= 600 mm", "X: sill", Reg. 18(3)]]
- ship: {decked: true}
  given: {doors: {name: X, kind: deckhouse, position: 2}}
  rows: [[doors.sill, ">= 380 mm", "X: sill", Reg. 18(4)]]

# Hatchways
- ship: {decked: true}
  given:
    ship_kind: other
    hatchways:
      name: X
      covers: weathertight
      position: 2
      panel: {yield_strength: 355 N/mm2, buckling_strength: 250 N/mm2, span: 10 m, stiffener_spacing: 700 mm}
  rows:
    - [hatchways.coaming, ">= 450 mm", "X: coaming", Reg. 14-1]
    - [hatchways.panel.design_load, ">= 2.6 t/m2", "X: design load", Reg. 16(5)]
    - [hatchways.panel.stress, "<= 284 N/mm2", "X: stress", Reg. 16(5)] # 355 / 1.25
    - [hatchways.panel.compressive_stress, "<= 200 N/mm2", "X: stress in compression", Reg. 16(5)] # 250 / 1.25
    - [hatchways.panel.stress, "<= 200 N/mm2", "X: stress in compression", Reg. 16(5)]
    - [hatchways.panel.deflection, "<= 56 mm", "X: deflection", Reg. 16(5)] # 0.0056 × 10 000
    - [hatchways.panel.top_plate, ">= 9 mm", "X: top plate", Reg. 16(5); LL70] # 7 + 2
    - [hatchways.panel.corrosion_addition, ">= 2 mm", "X: corrosion addition", Reg. 16(5); LL70]
- given: {ship_kind: other, hatchways: {name: X, covers: weathertight, panel: {skin: double, stiffener_spacing: 500 mm}}}
  rows:
    - [hatchways.panel.top_plate, ">= 7.5 mm", "X: top plate", Reg. 16(5); LL70] # 6 + 1.5
    - [hatchways.panel.corrosion_addition, ">= 1.5 mm", "X: corrosion addition", Reg. 16(5); LL70]
    - [hatchways.panel.internal_corrosion_addition, ">= 1 mm", "X: internal corrosion addition", Reg. 16(5); LL70]
- given: {ship_kind: bulk_carrier, hatchways: {name: X, covers: weathertight, panel: {skin: double, cellular_hold: true}}}
  rows: &bulk_carrier
    - [hatchways.panel.corrosion_addition, ">= 2 mm", "X: corrosion addition", Reg. 16(5); LL70]
    - [hatchways.panel.internal_corrosion_addition, ">= 1.5 mm", "X: internal corrosion addition", Reg. 16(5); LL70]
- given: {hatchways: {name: X, covers: weathertight, panel: {skin: double, cellular_hold: true}}}
  rows: *bulk_carrier
- given: {ship_kind: bulk_carrier, hatchways: {name: X, covers: weathertight, panel: {skin: single}}}
  rows: [[hatchways.panel.corrosion_addition, ">= 2 mm", "X: corrosion addition", Reg. 16(5); LL70]]
- given: {ship_kind: container_ship, hatchways: {name: X, covers: weathertight, panel: {skin: single, cellular_hold: true}}}
  rows: [[hatchways.panel.corrosion_addition, ">= 1 mm", "X: corrosion addition", Reg. 16(5); LL70]]
- given: {ship_kind: other, hatchways: {name: X, covers: weathertight, panel: {skin: double, cellular_hold: true}}}
  rows:
    - [hatchways.panel.corrosion_addition, ">= 1 mm", "X: corrosion addition", Reg. 16(5); LL70]
    - [hatchways.panel.internal_corrosion_addition, ">= 1 mm", "X: internal corrosion addition", Reg. 16(5); LL70]
- ship: {edition: 1988}
  given: {hatchways: {name: X, covers: weathertight, position: 1, panel: {tensile_strength: 425 N/mm2, span: 10 m, stiffener_spacing: 500 mm}}}
  rows:
    - [hatchways.coaming, ">= 600 mm", "X: coaming", Reg. 15(1)]
    - [hatchways.panel.design_load, ">= 1.75 t/m2", "X: design load", Reg. 16(2)]
    - [hatchways.panel.stress, "<= 100 N/mm2", "X: stress", Reg. 16(2)] # 425 / 4.25
    - [hatchways.panel.deflection, "<= 28 mm", "X: deflection", Reg. 16(2)]
    - [hatchways.panel.top_plate, ">= 6 mm", "X: top plate", Reg. 16(2)]
- given: {hatchways: {name: X, covers: pontoon, position: 2, panel: {yield_strength: 294 N/mm2, span: 10 m, stiffener_spacing: 700 mm}}}
  rows:
    - [hatchways.panel.stress, "<= 200 N/mm2", "X: stress", Reg. 15(6)] # 294 / 1.47
    - [hatchways.panel.deflection, "<= 44 mm", "X: deflection", Reg. 15(6)]
    - [hatchways.panel.top_plate, ">= 7 mm", "X: top plate", Reg. 15(6)]
- ship: {edition: 1966}
  given: {hatchways: {name: X, covers: pontoon, position: 2, panel: {tensile_strength: 400 N/mm2, span: 10 m}}}
  rows:
    - [hatchways.panel.stress, "<= 80 N/mm2", "X: stress", Reg. 15(7)] # 400 / 5
    - [hatchways.panel.deflection, "<= 22 mm", "X: deflection", Reg. 15(7)]
- given: {hatchways: {name: X, covers: portable_steel, position: 2, panel: {yield_strength: 235 N/mm2, span: 2 m}}}
  rows:
    - [hatchways.panel.stress, "<= 188 N/mm2", "X: stress", Reg. 15(3)] # 235 / 1.25
    - [hatchways.panel.deflection, "<= 11.2 mm", "X: deflection", Reg. 15(3)]
- ship: {decked: true, edition: 1988}
  given:
    hatchways:
      name: X
      covers: portable_steel
      position: 2
      panel: {tensile_strength: 425 N/mm2, span: 2 m}
      beams: {tensile_strength: 400 N/mm2, span: 5 m}
  rows:
    - [hatchways.panel.stress, "<= 100 N/mm2", "X: stress", Reg. 15(4)]
    - [hatchways.panel.deflection, "<= 5.6 mm", "X: deflection", Reg. 15(4)]
    - [hatchways.beams.design_load, ">= 1.3 t/m2", "X, beams: design load", Reg. 15(6)]
    - [hatchways.beams.stress, "<= 80 N/mm2", "X, beams: stress", Reg. 15(6)]
    - [hatchways.beams.deflection, "<= 11 mm", "X, beams: deflection", Reg. 15(6)]
- given:
    hatchways: {name: X, covers: wood, position: 1, beams: {yield_strength: 294 N/mm2, span: 5 m}, battening: {section_length: 1501 mm}}
  rows:
    - [hatchways.beams.design_load, ">= 3.5 t/m2", "X, beams: design load", Reg. 15(4)] # no increase forward
    - [hatchways.beams.stress, "<= 200 N/mm2", "X, beams: stress", Reg. 15(4)]
    - [hatchways.beams.deflection, "<= 22 mm", "X, beams: deflection", Reg. 15(4)]
    - [hatchways.boards.thickness, ">= 60 mm", "X: thickness of wooden covers", Reg. 15(2)]
    - [hatchways.boards.span, "<= 1500 mm", "X: span of wooden covers", Reg. 15(2)]
    - [hatchways.battening.bearing_width, ">= 65 mm", "X: bearing surface", Reg. 15(1)]
    - [hatchways.battening.cleat_width, ">= 65 mm", "X: width of cleats", Reg. 15(9)]
    - [hatchways.battening.cleat_spacing, "<= 600 mm", "X: spacing of cleats", Reg. 15(9)]
    - [hatchways.battening.cleat_from_corner, "<= 150 mm", "X: corner to first cleat", Reg. 15(9)]
    - [hatchways.battening.wedge_taper, ">= 6", "X: taper of wedges, 1 in", Reg. 15(10)]
    - [hatchways.battening.wedge_toe, ">= 13 mm", "X: toe of wedges", Reg. 15(10)]
    - [hatchways.battening.tarpaulins, ">= 2", "X: layers of tarpaulin", Reg. 15(11)]
    - [hatchways.battening.securings, ">= 2", "X: securings to each section", Reg. 15(12)]
- given: {hatchways: {name: X, covers: wood, battening: {section_length: 1500 mm}}}
  rows: [[hatchways.battening.securings, ">= 1", "X: securings to each section", Reg. 15(12)]]

# LL64
- ship: {decked: true}
  given: {hatchways: {name: X, covers: non_weathertight, deck: superstructure, from_forward_perpendicular: 31 m}}
  rows:
    - [hatchways.deck_height, ">= 4.5 m", "X: height of the deck", LL64] # 2 × 2.25
    - [hatchways.coaming, ">= 600 mm", "X: coaming", LL64]
    - [hatchways.non_weathertight.gap, "<= 50 mm", "X: gap between panels", LL64]
- ship: {decked: true}
  given: {hatchways: {name: X, covers: non_weathertight, deck: superstructure, from_forward_perpendicular: 29 m}}
  rows: [[hatchways.deck_height, ">= 6.75 m", "X: height of the deck", LL64]] # 3 × 2.25
- ship: {decked: true}
  given:
    assumed_freeboard_deck: {below_freeboard_deck: 2 m, draught: 6 m, reference: R}
    hatchways: {name: X, covers: non_weathertight, deck: superstructure, from_forward_perpendicular: 31 m}
  rows: [[hatchways.deck_height, ">= 2.5 m", "X: height of the deck", LL64]] # 4.5 − 2

# Ventilators and air pipes
- given: {ventilators: {name: X, position: 1, closing: none, serves: machinery_space}}
  rows:
    - [ventilators.coaming, ">= 900 mm", "X: coaming", Reg. 19(1)]
    - [ventilators.coaming, "> 4500 mm", "X: coaming, to need no closure", Reg. 19(3)]
    - [ventilators.coaming, "> 4500 mm", "X: coaming, for an unbroken air supply", Reg. 17(3); Reg. 17(4); LL58]
- ship: {decked: true, edition: 1966}
  given: {ventilators: {name: X, position: 2, closing: none, serves: emergency_generator}}
  rows:
    - [ventilators.coaming, ">= 760 mm", "X: coaming", Reg. 19(4)]
    - [ventilators.coaming, "> 2300 mm", "X: coaming, to need no closure", Reg. 19(3)]
    - [ventilators.coaming, "> 2300 mm", "X: coaming, for an unbroken air supply", Reg. 17(2); LL58]
- given: {air_pipes: {name: X}}
  rows: [[air_pipes.height, ">= 760 mm", "X: height", Reg. 20(1)]]
- given: {air_pipes: {name: X, deck: raised_quarterdeck}}
  rows: [[air_pipes.height, ">= 760 mm", "X: height", Reg. 20(1)]]
- ship: {edition: 1988}
  given: {air_pipes: {name: X, deck: superstructure}}
  rows: [[air_pipes.height, ">= 450 mm", "X: height", Reg. 20]]

# Openings in the side
- given: {cargo_ports: {name: X}} # 10 010 − 6125 − 230
  rows: [[cargo_ports.below_deck, "<= 3655 mm", "X: lower edge above the highest load line", Reg. 21(2)]]
- ship: {edition: 1988}
  given: {cargo_ports: {name: X}} # 10 010 − 6125
  rows: [[cargo_ports.below_deck, "<= 3885 mm", "X: lower edge above the highest load line", Reg. 21(2)]]
- given: {side_scuttles: {name: X}}
  rows:
    - [side_scuttles.below_deck, "<= 3510 mm", "X: sill above the summer line", Reg. 23(5)] # 4010 − 500
    - [side_scuttles.area, "<= 0.16 m2", "X: area, not to be a window", Reg. 23(2); Reg. 23(7)]
- ship: {edition: 1988, breadth: 24}
  given: {side_scuttles: {name: X}} # 4010 − 0.025 × 24 000
  rows: [[side_scuttles.below_deck, "<= 3410 mm", "X: sill above the summer line", Reg. 23(2)]]
- ship: {sheer: {aft: {perpendicular: 0, sixth: -100 mm, third: -50 mm}}}
  given: {side_scuttles: {name: X}} # the deck dips 100 mm
  rows: [[side_scuttles.below_deck, "<= 3410 mm", "X: sill above the summer line", Reg. 23(5)]]
- ship: {hull: {least_depth: 9.8 m}}
  given: {side_scuttles: {name: X}}
  rows: [[side_scuttles.below_deck, "<= 3310 mm", "X: sill above the summer line", Reg. 23(5)]]
- given: {discharges: {name: X, leads_from: enclosed_space, valves: two_non_return, diameter: 100 mm}}
  rows:
    - [discharges.inboard_end, ">= 7.2 m", "X: inboard end above the summer line", Reg. 22(1)] # 6 + 0.01 L
    - [discharges.wall, ">= 4.5 mm", "X: wall", Reg. 22(7)]
- ship: {edition: 1988}
  given: {discharges: {name: X, leads_from: enclosed_space, valves: two_non_return}}
  rows: [[discharges.inboard_end, "> 7.2 m", "X: inboard end above the summer line", Reg. 22(1)]]
- given: {discharges: {name: X, leads_from: enclosed_space, valves: non_return, diameter: 180 mm}}
  rows:
    - [discharges.inboard_end, "> 8.4 m", "X: inboard end above the summer line", Reg. 22(1)] # 6 + 0.02 L
    - [discharges.wall, ">= 5 mm", "X: wall", Reg. 22(7)] # 4.5 + 1.5 × 25 / 75
- given: {discharges: {name: X, leads_from: open_deck, valves: non_return, diameter: 300 mm}}
  rows: [[discharges.wall, ">= 6 mm", "X: wall", Reg. 22(7)]]
- given: {discharges: {name: X, leads_from: open_deck, valves: none, diameter: 60 mm}}
  rows: [[discharges.wall, ">= 7 mm", "X: wall, with no valve at the shell", Reg. 22(4); Reg. 22(7)]]
- given: {discharges: {name: X, leads_from: open_deck, diameter: 130 mm}} # 7 + 3 × 50 / 100
  rows: [[discharges.wall, ">= 8.5 mm", "X: wall, with no valve at the shell", Reg. 22(4); Reg. 22(7)]]
- ship: {edition: 1966}
  given: {discharges: {name: X, leads_from: open_deck, diameter: 200 mm}} # 10 + 2.5 × 20 / 40
  rows: [[discharges.wall, ">= 11.25 mm", "X: wall, with no valve at the shell", Reg. 22]]
- given: {garbage_chutes: {name: X, from_centreline: 3 m}} # 3 tan 8.5° = 0.448 m, under 1 m
  rows: [[garbage_chutes.inboard_end, ">= 7 m", "X: inboard end above the summer line", Reg. 22-1]]
- given: {garbage_chutes: {name: X}} # 9 tan 8.5° = 1.34506 m
  rows: [[garbage_chutes.inboard_end, "~> 7.34506 m", "X: inboard end above the summer line", Reg. 22-1]]

# Freeing ports; test_freeing_ports.py has the formula's branches
- ship: {decked: true}
  given: {wells: {name: X, length: 30 m, bulwark_height: 1 m, sheer: 100 %}}
  rows:
    - [wells.area, ">= 2.1 m2", "X: area each side", Reg. 24(1)] # 0.07 × 30
    - [wells.area_in_lower_half, ">= 1.4 m2", "X: area in the lower half", Reg. 24(5)]
    - [wells.bar_spacing, "<= 230 mm", "X: spacing of bars", Reg. 24(6)]
- given: {wells: {name: X, length: 30 m, bulwark_height: 1 m, sheer: 100 %, obstruction_breadth: 6 m}}
  rows: [[wells.area, ">= 6 m2", "X: area each side", Reg. 24(2)]] # 20 % of 30
- given: {wells: {name: X, length: 15 m, bulwark_height: 1 m, open_superstructure: {length: 15 m, opening_breadth: 4 m}}}
  rows: # 0.07 × 30 × 1.5 × (4 / 30) × (1 − 0.25)
    - [wells.open_superstructure.area, ">= 0.315 m2", "X: area each side of the open superstructure", Reg. 24(4); LL60]
- ship: {type: A}
  given: {gutter_bars: {name: X, height: 400 mm, length: 20 m}} # (1.4 − 0.04 × 0.5 × 20) × 1.5
  rows: [[gutter_bars.area, ">= 1.5 m2", "X: area each side", Reg. 24(1)]]
- ship: {decked: true, type: A}
  given: {gutter_bars: {name: X, height: 400 mm, length: 20 m, sheer: 100 %}}
  rows: [[gutter_bars.area, ">= 1 m2", "X: area each side", Reg. 24(1)]]

# Protection of the crew
- given: {guard_rails: {name: X}}
  rows:
    - [guard_rails.height, ">= 1000 mm", "X: height", Reg. 25(2)]
    - [guard_rails.courses, ">= 3", "X: courses", Reg. 25(3)]
    - [guard_rails.lowest_gap, "<= 230 mm", "X: opening below the lowest course", Reg. 25(3)]
    - [guard_rails.gap, "<= 380 mm", "X: spacing of the other courses", Reg. 25(3)]
    - [guard_rails.stanchion_spacing, "<= 1.5 m", "X: spacing of stanchions", Reg. 25(3)]
    - [guard_rails.stayed_every, "<= 3", "X: stanchions to each stay", Reg. 25(3)]
- given: {guard_rails: {name: X, deck: other}}
  rows: [[guard_rails.courses, ">= 2", "X: courses", Reg. 25(3)]]
- given: {passages: {name: X, kind: under_deck}}
  rows:
    - [passages.width, ">= 800 mm", "X: width", Reg. 25-1(2)]
    - [passages.headroom, ">= 2000 mm", "X: headroom", Reg. 25-1(2)]
- given: {passages: {name: X, kind: gangway}}
  rows:
    - [passages.width, ">= 600 mm", "X: width", Reg. 25-1(2)]
    - [passages.rail_height, ">= 1000 mm", "X: height of rails", Reg. 25-1(2)]
- given: {passages: {name: X, kind: walkway}}
  rows:
    - [passages.width, ">= 600 mm", "X: width", Reg. 25-1(2)]
    - [passages.stanchion_spacing, "<= 3 m", "X: spacing of stanchions", Reg. 25-1(2)]
- given: {passages: {name: X, kind: lifeline}}
  rows:
    - [passages.wire, ">= 10 mm", "X: diameter of wire", Reg. 25-1(2)]
    - [passages.stanchion_spacing, "<= 10 m", "X: spacing of stanchions", Reg. 25-1(2)]
- ship: {type: A, length: 100}
  given: {passages: {name: X, kind: tanker_gangway, length: 70.1 m}}
  rows:
    - [passages.width, ">= 1000 mm", "X: width", Reg. 25-1(2)]
    - [passages.rail_height, ">= 1000 mm", "X: height of rails", Reg. 25-1(2)]
    - [passages.stanchion_spacing, "<= 1.5 m", "X: spacing of stanchions", Reg. 25-1(2)]
    - [passages.opening_spacing, "<= 40 m", "X: spacing of openings", Reg. 25-1(2)]
    - [passages.shelter_spacing, "<= 45 m", "X: spacing of shelters", Reg. 25-1(2)]
- ship: {type: A, length: 99}
  given: {passages: {name: X, kind: tanker_walkway}}
  rows: [[passages.width, ">= 600 mm", "X: width", Reg. 25-1(5)]]

# Type A
- ship: {type: A}
  given: {type_a: {casing: protected, weather_deck_length: 120 m}}
  rows:
    - [type_a.casing_protection_height, ">= 2.25 m", Height of the casing's protection, Reg. 26(1)]
    - [type_a.open_rails_length, ">= 60 m", Open rails, Reg. 26(6)]
- ship: {type: B-100, edition: 1966}
  given: {type_a: {bulwark_area: 100 m2}}
  rows: [[type_a.freeing_port_area, ">= 33 m2", Freeing ports in place of open rails, Reg. 26(5)]]

# Timber
- ship: {entry: {timber: true}}
  given: {timber: {fills_wells: true}}
  rows:
    - [timber.bulwark_height, ">= 1000 mm", Height of bulwarks or rails, Reg. 43(3)]
    - [timber.stow_height, ">= 2.25 m", Height of the stow, Reg. 44(2)]
    - [timber.winter_stow_height, "<= 6 m", Height of the stow in winter, Reg. 44(3)] # 18 / 3
    - [timber.side_gap, "<= 720 mm", Mean gap at the side, Reg. 44(2)] # 0.04 × 18 000
    - [timber.upright_spacing, "<= 3000 mm", Spacing of uprights, Reg. 44(5)]
    - [timber.lifeline_height, ">= 1000 mm", Lifelines above the cargo, Reg. 44(8)]
    - [timber.lifeline_spacing, "<= 350 mm", Spacing of lifelines, Reg. 44(8)]
    - [timber.walkway, ">= 600 mm", Walkway over the cargo, Reg. 44(8)]
- ship: {edition: 1988, entry: {timber: true}}
  given: {timber: {fills_wells: true}}
  rows: [[timber.lifeline_spacing, "<= 350 mm", Spacing of lifelines, Reg. 44]]
- ship: {edition: 1966, entry: {timber: true}}
  given: {timber: {fills_wells: true}}
  rows:
    - [timber.lifeline_spacing, "<= 330 mm", Spacing of lifelines, Reg. 44]
    - [timber.lashing_spacing, "<= 3000 mm", Spacing of lashings, Reg. 44(6)]

# LL61. A box with b = h: k = sin 30° / 12 × (1 + 1/6) = 7/144, so Mfs = 72 × 4 × 1 × 7/144 = 14 t·m.
- given: {free_surface: {tanks: {name: X, capacity: 72 m3, length: 4.5 m, breadth: 4 m, height: 4 m, density: 1 t/m3, included: false}}}
  rows: [[free_surface.minimum_displacement, "> 1400 t", "X: moment over least displacement", LL61]]

# Damage stability
- ship: {type: B-100, length: 216, depth: 14}
  given: {damage: {steps: {name: X}}}
  rows:
    - [damage.transverse_extent, ">= 3.6 m", Transverse extent of damage, Reg. 27(12)] # 18 / 5
    - [damage.permeability, ">= 0.95", Permeability, Reg. 27(8)]
    - [damage.machinery_permeability, ">= 0.85", Permeability of the machinery space, Reg. 27(8)]
    - [damage.bulkhead_spacing, ">= 12 m", Spacing of the bulkheads counted, Reg. 27(12)] # 216^(2/3) / 3
    - [damage.steps.length, "<= 3000 mm", "X: length", Reg. 27(12); LL63]
    - [damage.heel, "<= 15 deg", Heel, Reg. 27(13)]
    - [damage.gm, "> 0 mm", Metacentric height, Reg. 27(13)]
    - [damage.range, ">= 20 deg", Range of stability, Reg. 27(13)]
    - [damage.righting_lever, ">= 100 mm", Greatest righting lever, Reg. 27(13)]
    - [damage.area, ">= 0.0175", Area under the curve, Reg. 27(13)]
- ship: {type: B-100, edition: 1966, length: 343, breadth: 60, depth: 25}
  given: {damage: {deck_dry: true, steps: {name: X}}}
  rows:
    - [damage.transverse_extent, ">= 11.5 m", Transverse extent of damage, Reg. 27; LL69] # not 60 / 5
    - [damage.bulkhead_spacing, ">= 14.5 m", Spacing of the bulkheads counted, Reg. 27; LL69] # not 49 / 3
    - [damage.steps.length, "<= 3050 mm", "X: length", LL63]
    - [damage.heel, "<= 17 deg", "Heel, with the deck dry", Reg. 27]
- ship: {type: A, edition: 1966, length: 151}
  given: {damage: {steps: {name: X, forecastle: true}}}
  rows:
    - [damage.steps.length, "<= 3050 mm", "X: length", LL69]
    - [damage.machinery_permeability, ">= 0.85", Permeability of the machinery space, Reg. 27(3); LL72]
- ship: {type: B-60, edition: 1988}
  given: {damage: {steps: {name: X, forecastle: true}}}
  rows: [[damage.steps.length, "<= 3000 mm", "X: length", LL69]]

# Reg. 18(5), and the inch figures of the text
- ship: {decked: true}
  given: {doors: {name: X, kind: superstructure, access_from_above: false}}
  rows: [[doors.sill, ">= 600 mm", "X: sill, with no access from above", Reg. 18(5)]]
- ship: {edition: 1966, entry: {tables: imperial}}
  given: {hatchways: {name: X, covers: weathertight, position: 1, panel: {stiffener_spacing: 500 mm}}}
  rows:
    - [hatchways.panel.design_load, ">= 358 lb/ft2", "X: design load", Reg. 16]
    - [hatchways.panel.top_plate, ">= 0.24 in", "X: top plate", Reg. 16]
- ship: {edition: 1966, decked: true, entry: {tables: imperial}}
  given: {hatchways: {name: X, covers: weathertight, position: 2, panel: {}}}
  rows: [[hatchways.panel.design_load, ">= 266 lb/ft2", "X: design load", Reg. 16]]
- ship: {edition: 1966, type: B-60, breadth: 60, entry: {tables: imperial}}
  given: {damage: {steps: {name: X}}}
  rows:
    - [damage.transverse_extent, ">= 37.7 ft", Transverse extent of damage, Reg. 27; LL69]
    - [damage.steps.length, "<= 120 in", "X: length", LL63]
