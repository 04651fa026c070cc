# Invented ships that use the keys which the example fleet does not. Each is named after what it is there for.
- name: ccs_inland.ConveyorExit
  hull: {length: 60 m, breadth: 12 m, depth: 3.998 m, stringer_plate: 10 mm}
  load_lines:
    - rules: ccs-inland
      type: C
      service_areas: [{grade: B}]
      kind: self_unloading_sand
      raised_quarter_deck: {height: 400 mm, length: 10 m}
      conveyor_exit: {coaming: 100 mm, length: 42 m, between_coamings: 9 m}
- name: ccs_inland.InlandDeclarations cargo_deck_watertight
  hull: &hull1 {length: 60 m, breadth: 10 m, depth: 2.99 m, stringer_plate: 10 mm}
  load_lines:
    - {rules: ccs-inland, type: A, service_areas: [{grade: B}], conditions: {}}
- name: ccs_inland.InlandHoldDrain
  hull: *hull1
  load_lines:
    - rules: ccs-inland
      type: B
      service_areas: [{grade: C}]
      conditions: {hold_drains: [{name: X, lowest_entry: 299 mm, non_return_valve: false}]}
- name: ccs_inland.InlandRail non_slip_strips
  hull: {length: 35 m, breadth: 10 m, depth: 2.99 m, stringer_plate: 10 mm}
  load_lines:
    - rules: ccs-inland
      type: B
      service_areas: [{grade: C}]
      conditions: {guard_rails: [{name: X, height: 100 mm, low_because: hard_to_fit, non_slip_strips: true}]}
- name: ccs_inland.InlandRail on_freeboard_deck
  hull: *hull1
  load_lines:
    - rules: ccs-inland
      type: B
      service_areas: [{grade: A}]
      conditions: {guard_rails: [{name: X, height: 300 mm, low_because: seldom_used, on_freeboard_deck: false}]}
- name: ccs_inland.InlandSidePort
  hull: *hull1
  load_lines:
    - {rules: ccs-inland, type: B, service_areas: [{grade: B}], conditions: {side_ports: [{name: X}]}}
  deck_recesses: [{length: 2 m, breadth: 2 m, depth: 1 m}]
- name: ccs_inland.OpenRecess
  hull: *hull1
  load_lines:
    - rules: ccs-inland
      type: B
      service_areas: [{grade: B}]
      open_recesses: [{length: 20 m, breadth: 6 m, depth: 1 m, reaches: stern}]
  deck_recesses: [{length: 20 m, breadth: 6 m, depth: 1 m}]
- name: ccs_inland.OpenRecess aft_end
  hull: *hull1
  load_lines:
    - rules: ccs-inland
      type: B
      service_areas: [{grade: B}]
      open_recesses: [{reaches: side, length: 1 m, breadth: 1 m, depth: 900 mm}]
- name: From certificates
  load_lines:
    - rules: great-lakes
      assigned: {freeboards: {MS: 70 in, S: 72 in, I: 76 in, W: 77 in}, ship: {name: From certificates}}
    - {rules: ccs-inland, in_force: false, assigned: {freeboards: {A: 700 mm, B: 600 mm}}}
    - {rules: norway-passenger, in_force: false, assigned: {freeboards: {S: 700 mm}, fresh_water_allowance: 30 mm}}
    - {rules: icll-1988, in_force: false, assigned: {freeboards: {S: 700 mm, W: 800 mm}}}
- name: Trunk deck
  hull: {length: 300 ft, breadth: 50 ft, depth: 24 ft, stringer_plate: 1/2 in}
  trunks: {efficient: true, aft_end: 30 ft, length: 200 ft, breadth: 36 ft, height: 7.1 ft}
  load_lines:
    - rules: great-lakes
      conditions:
        hatchways: {name: Hatch, covers: weathertight, deck: trunk, from_forward_perpendicular: 150 ft, deck_height: 7.1 ft}
        ventilators: {name: Vent, deck: trunk, from_forward_perpendicular: 150 ft, deck_height: 7.1 ft}
- name: conditions.BaseCargoPort
  manned: false
  hull: &hull2 {length: 300 ft, breadth: 50 ft, depth: 24 ft, stringer_plate: 0 in}
  load_lines:
    - {rules: great-lakes, conditions: {cargo_ports: {name: X, below_deck: 67.1875 in}}}
- name: great_lakes.AirPipe approval
  hull: *hull2
  load_lines:
    - {rules: great-lakes, conditions: {air_pipes: {name: X, height: 20 in}}}
- name: great_lakes.CargoOpening
  hull: *hull2
  load_lines:
    - {rules: great-lakes, type: A, cargo_openings: [{space: Tank, length: 1 ft, breadth: 1 ft}]}
- name: great_lakes.Discharge closes_locally
  hull: *hull2
  load_lines:
    - {rules: great-lakes, conditions: {discharges: {name: X, leads_from: enclosed_space, valves: non_return}}}
- name: great_lakes.Door deck
  hull: *hull2
  load_lines:
    - {rules: great-lakes, conditions: {doors: {name: Door, kind: companionway}}}
- name: great_lakes.Door inner_door
  hull: *hull2
  load_lines:
    - rules: great-lakes
      type: A
      conditions: {doors: {name: Door, kind: machinery_casing, casing_protected: false}}
- name: great_lakes.Door other_access
  hull: *hull2
  load_lines:
    - {rules: great-lakes, conditions: {doors: {name: Door, kind: superstructure}}}
  superstructures: [{kind: poop, enclosed: true, height: 7 ft, length: 60 ft}]
- name: great_lakes.Exempted
  hull: *hull2
  load_lines:
    - {rules: great-lakes, exempted: {grounds: sheltered_voyage, provisions: 45.69, reference: Letter 5}}
- name: great_lakes.Exempted until
  hull: *hull2
  load_lines:
    - {rules: great-lakes, exempted: {grounds: single_voyage, provisions: 45.115, reference: Letter 5, until: 2027-05-31}}
- name: great_lakes.Hatchway approval
  hull: *hull2
  load_lines:
    - {rules: great-lakes, conditions: {hatchways: {name: Hatch, covers: weathertight, panel: {top_plate: 0.2 in}}}}
- name: great_lakes.Hatchway from_forward_perpendicular
  hull: *hull2
  superstructures: [{kind: full, enclosed: true, height: 7 ft}]
  load_lines:
    - rules: great-lakes
      conditions:
        hatchways: {name: Hatch, covers: weathertight, deck: superstructure, from_forward_perpendicular: 29 ft}
- name: great_lakes.LostBuoyancy addition
  hull: *hull2
  load_lines:
    - {rules: great-lakes, lost_buoyancy: {addition: 2 in, reference: Letter 14}}
- name: great_lakes.RiverBarge
  hull: &hull3 {length: 198 ft, breadth: 50 ft, depth: 12 ft, stringer_plate: 0 in}
  load_lines:
    - rules: great-lakes
      river_barge: {routes: muskegon, design: covered_hopper, delivered: 2016-06-01, survey_afloat: {date: 2026-05-31}}
      certificate: {}
- name: great_lakes.RiverBarge coaming
  hull: *hull3
  load_lines:
    - {rules: great-lakes, river_barge: {routes: muskegon, design: open_hopper}}
- name: great_lakes.SideScuttle portable_deadlight
  hull: *hull2
  load_lines:
    - {rules: great-lakes, conditions: {side_scuttles: {name: X}}}
- name: great_lakes.Ventilator approval
  hull: *hull2
  superstructures: [{kind: full, enclosed: true, height: 7 ft}]
  load_lines:
    - rules: great-lakes
      conditions:
        ventilators: {name: X, deck: superstructure, from_forward_perpendicular: 75.1 ft, serves: machinery_space, coaming: 71.9375 in}
- name: great_lakes.Ventilator closing_approval
  hull: *hull2
  load_lines:
    - {rules: great-lakes, conditions: {ventilators: {name: X, closing: stowed}}}
- name: load_line.DeckLine above_deck
  hull: {length: 300 ft, breadth: 50 ft, depth: 23 ft 11.5 in, stringer_plate: 0.5 in, keel_plate: 0.625 in}
  load_lines:
    - {rules: great-lakes, deck_line: {above_deck: -6 in}}
- name: superstructure.Trunk
  hull: *hull2
  load_lines:
    - {rules: great-lakes, type: A, conditions: {type_a: {weather_deck_length: 300 ft, open_rails_length: 150 ft}}}
  trunks: [{efficient: true, aft_end: 30 ft, length: 230 ft, breadth: 40 ft, height: 7 ft}]
- name: Barge carrier
  hull: {length: 120 m, breadth: 20 m, depth: 10 m, stringer_plate: 10 mm}
  hydrostatics: &hydrostatics1 {at_85_percent_depth: {block_coefficient: 0.8}}
  load_lines:
    - rules: icll-1988
      type: B
      barge_carrier: {freeboard_deck: uppermost, watertight_stern: true, weathertight_closures: true}
- name: Certificates
  manned: false
  hull: {waterline_length: 60 m, stem_to_rudder_stock: 59 m, breadth: 12 m, depth: 4 m, stringer_plate: 10 mm}
  hydrostatics: *hydrostatics1
  load_lines:
    - rules: icll-1988
      type: B
      certificate:
        number: X
        survey_completed: 2024-05-01
        issued: 2024-05-02
        previous_expiry: 2024-06-01
        expires: 2029-04-01
        special_circumstances: Letter 1
        endorsements: [{date: 2024-11-01, new_anniversary: 2025-01-15}, {date: 2026-07-01, revalidation: Letter 2}]
      exemption:
        number: Y
        grounds: novel_features
        provisions: Reg. 24
        survey_completed: 2024-05-01
        issued: 2024-05-02
        previous_expiry: 2024-06-01
        expires: 2029-04-01
        special_circumstances: Letter 1
        last_annual_survey: 2025-04-01
- name: Extended
  manned: false
  hull: {waterline_length: 60 m, stem_to_rudder_stock: 59 m, breadth: 12 m, depth: 4 m, stringer_plate: 10 mm, keel_plate: 12 mm, light_draught: 1 m}
  hydrostatics: *hydrostatics1
  draught_marks: {style: metric, between_perpendiculars: 58 m}
  load_lines:
    - rules: icll-1988
      type: B
      certificate:
        number: X
        survey_completed: 2024-05-01
        issued: 2024-05-02
        expires: 2029-05-01
        last_annual_survey: 2028-05-01
        extensions: {reason: short_voyages, date: 2029-04-20, until: 2029-05-20}
- name: One voyage
  manned: false
  hull: {length: 60 m, breadth: 12 m, depth: 4 m, stringer_plate: 10 mm}
  hydrostatics: *hydrostatics1
  load_lines:
    - {rules: icll-1988, type: B, exemption: {grounds: single_voyage, voyage: {departure: Oslo, destination: Riga}}}
- name: hull.DeckRecess displacement_to_bottom
  hull: &hull4 {length: 120 m, breadth: 20 m, depth: 9.99 m, stringer_plate: 10 mm, keel_plate: 15 mm}
  hydrostatics: &hydrostatics2 {at_85_percent_depth: {block_coefficient: 0.68, forward_waterplane: 900 m2, waterplane: 2000 m2}}
  load_lines:
    - {rules: icll-1966, type: B}
  deck_recesses: [{length: 100 m, breadth: 18 m, depth: 1 m, displacement_to_bottom: 12000 t}]
- name: icll.Addition amount
  hull: *hull4
  hydrostatics: &hydrostatics3 {at_85_percent_depth: {block_coefficient: 0.68, forward_waterplane: 900 m2}}
  load_lines:
    - {rules: icll-1966, type: B, craft: sailing_ship, sailing_addition: {amount: 120 mm, reference: Letter 2}}
- name: icll.BargeCarrier
  hull: *hull4
  hydrostatics: *hydrostatics2
  load_lines:
    - rules: icll-1966
      type: B
      barge_carrier: {freeboard_deck: uppermost, watertight_stern: true, reference: Letter 5}
  deck_recesses: [{length: 50 m, breadth: 16 m, depth: 1 m}]
- name: icll.Battening
  hull: &hull5 {length: 120.0 m, breadth: 18.0 m, depth: 10 m, stringer_plate: 10 mm}
  hydrostatics: &hydrostatics4 {at_85_percent_depth: {block_coefficient: 0.7, forward_waterplane: 864.0 m2}}
  load_lines:
    - rules: icll-2005
      type: B
      conditions:
        hatchways: {name: X, covers: wood, battening: {section_length: 1501 mm}, boards: {thickness: 60.100000 mm}}
- name: icll.Beam
  hull: {length: 120.0 m, breadth: 18.0 m, depth: 10 m, stringer_plate: 10 mm, camber: {shape: straight, height: 300 mm, length: 9 m, sheer_strake: 10 mm, shell: 10 mm}}
  hydrostatics: *hydrostatics4
  superstructures: [{kind: full, height: 2.5 m}]
  load_lines:
    - rules: icll-2005
      type: A
      conditions:
        assumed_freeboard_deck: {below_freeboard_deck: 1 m, draught: 6 m, reference: R}
        hatchways: [{name: X, covers: portable_steel, position: 1, panel: {yield_strength: 235 N/mm2, tensile_strength: 400 N/mm2, span: 5 m, buckling_strength: 200 N/mm2, stiffener_spacing: 600 mm}, beams: {yield_strength: 235 N/mm2, tensile_strength: 400 N/mm2, span: 5 m}}]
        garbage_chutes: [{name: X, inboard_end: 9 m}]
        wells: [{name: X, length: 90 m, bulwark_height: 1.3 m, deck: superstructure, deck_height: 3 m, open_superstructure: {length: 10 m, opening_breadth: 4 m}}]
        gutter_bars: [{name: X, height: 350 mm, length: 50 m, cargo_tank_breadth: 12 m}]
        type_a: {bulwark_area: 90 m2}
- name: icll.Damage resolution_a320
  hull: {length: 151.0 m, breadth: 18.0 m, depth: 10 m, stringer_plate: 10 mm}
  hydrostatics: {at_85_percent_depth: {block_coefficient: 0.7, forward_waterplane: 1087.2 m2}}
  load_lines:
    - {rules: icll-1966, type: A, conditions: {damage: {}}}
- name: icll.Damage two_compartments
  hull: {length: 150.0 m, breadth: 18.0 m, depth: 10 m, stringer_plate: 10 mm}
  hydrostatics: {at_85_percent_depth: {block_coefficient: 0.7}}
  load_lines:
    - {rules: icll-1966, type: B-100, damage_stability: Report 1, conditions: {damage: {two_compartments: true}}}
- name: icll.DeckCargo
  hull: {length: 150.0 m, breadth: 18.0 m, depth: 10 m, stringer_plate: 10 mm}
  hydrostatics: {at_85_percent_depth: {block_coefficient: 0.7, forward_waterplane: 1080.0 m2}}
  load_lines:
    - rules: icll-2005
      type: B-60
      damage_stability: Report 1
      conditions: {damage: {deck_cargo: {carried: true, load_line_kg: 8 m, solas_kg: 8.01 m}}}
- name: icll.Door inner_sill
  hull: *hull5
  hydrostatics: *hydrostatics4
  load_lines:
    - rules: icll-2005
      type: B-100
      damage_stability: Report 1
      conditions: {doors: [{name: X, kind: machinery_casing}]}
- name: icll.NonWeathertight
  hull: *hull5
  hydrostatics: *hydrostatics4
  load_lines:
    - rules: icll-2005
      type: B
      conditions: {hatchways: {name: X, covers: non_weathertight, non_weathertight: {gaps_in_stability: false}}}
- name: icll.Panel
  hull: *hull5
  hydrostatics: *hydrostatics4
  load_lines:
    - rules: icll-1966
      type: B-100
      damage_stability: Report 1
      conditions:
        hatchways: [{name: X, covers: portable_steel, position: 1, panel: {yield_strength: 235 N/mm2, tensile_strength: 400 N/mm2, span: 5 m, buckling_strength: 200 N/mm2, stiffener_spacing: 600 mm}, beams: {yield_strength: 235 N/mm2, tensile_strength: 400 N/mm2, span: 5 m}}]
        discharges: [{name: X, leads_from: cargo_superstructure, valves: non_return, inboard_end: 9 m, diameter: 100 mm}]
        damage: {}
- name: icll.Panel internal_corrosion_addition
  hull: *hull5
  hydrostatics: *hydrostatics4
  load_lines:
    - rules: icll-2005
      type: B
      conditions:
        hatchways: {name: X, covers: weathertight, panel: {skin: double, cellular_hold: true, internal_corrosion_addition: 1.600000 mm}}
- name: icll.Relaxation item
  hull: *hull5
  hydrostatics: *hydrostatics4
  superstructures: [{kind: forecastle, enclosed: true, length: 12 m, height: 2.5 m}]
  load_lines:
    - rules: icll-2005
      type: B-60
      draught_limit: {moulded: 6 m, reason: scantlings}
      damage_stability: Report 1
      conditions: {ventilators: {name: X, coaming: 700 mm}, relaxations: {item: "X: coaming", reference: L 4}}
- name: icll.RestrictedService service
  hull: *hull4
  hydrostatics: *hydrostatics3
  load_lines:
    - {rules: icll-1966, type: B, restricted_service: {service: Summer zone, omit: W}}
- name: icll.Timber
  hull: *hull5
  hydrostatics: *hydrostatics4
  load_lines:
    - {rules: icll-2005, type: B, timber: true, conditions: {timber: {}}}
- name: icll.Timber lashing_spacing
  hull: *hull4
  hydrostatics: *hydrostatics3
  load_lines:
    - {rules: icll-1966, type: B, timber: true, conditions: {timber: {}}}
- name: icll.TrimResistivity
  hull: *hull4
  hydrostatics: *hydrostatics3
  load_lines:
    - rules: icll-1966
      type: B
      trim_resistivity:
        required_volume: 200 m3
        required_lever: 54 m
        actual_volume: 250 m3
        actual_lever: 55 m
        planform_area: 250 m2
        planform_lever: 50 m
        reference: Letter 9
- name: icll.Ventilator
  hull: *hull5
  hydrostatics: *hydrostatics4
  load_lines:
    - rules: icll-2005
      type: B
      conditions:
        doors: {name: D, kind: superstructure, sill: 300 mm}
        ventilators: {name: V, coaming: 800 mm}
        air_pipes: {name: A, height: 500 mm}
        guard_rails: {name: R, height: 800 mm}
- name: load_line.DeckLine depth
  hull: {length: 75 m, breadth: 14 m, depth: 6.42 m, stringer_plate: 9.2 mm, keel_plate: 15 mm}
  hydrostatics: {at_85_percent_depth: {block_coefficient: 0.68, forward_waterplane: 900 m2}, at_summer_draught: {displacement: 5053.49 t, tpc: 9.1 t/cm}}
  load_lines:
    - {rules: icll-1966, type: B, deck_line: {depth: 6420 mm}}
- name: superstructure.ContinuousHatchway walkway
  hull: *hull4
  hydrostatics: *hydrostatics3
  load_lines:
    - {rules: icll-1966, type: B}
  trunks: [{efficient: true, aft_end: 20 m, length: 80 m, breadth: 14 m, height: 2.25 m, continuous_hatchway: {walkway: 450 mm, top_to_stringer: 400 mm}}]
- name: superstructure.CurvedEnd extent
  hull: *hull4
  hydrostatics: *hydrostatics3
  load_lines:
    - {rules: icll-1966, type: B}
  superstructures: [{kind: poop, enclosed: true, height: 2.25 m, length: 30 m, canted_ends: {extent: 4.5 m, breadth: 20 m}}]
- name: superstructure.EnclosedMoonpool area
  hull: *hull4
  hydrostatics: *hydrostatics3
  load_lines:
    - {rules: icll-1966, type: B}
  superstructures: [{kind: poop, enclosed: true, height: 2.25 m, length: 30 m, moonpools: {area: 40 m2, superstructure_breadth: 20 m}}]
- name: superstructure.Extension
  hull: *hull4
  hydrostatics: *hydrostatics3
  load_lines:
    - {rules: icll-1966, type: B}
  superstructures: [{kind: poop, enclosed: true, height: 2.25 m, length: 30 m, extensions: {length: 3.2 m, breadth: 16 m, superstructure_breadth: 20 m}}]
- name: superstructure.Recess
  hull: *hull4
  hydrostatics: *hydrostatics3
  load_lines:
    - {rules: icll-1966, type: B}
  superstructures: [{kind: poop, enclosed: true, height: 2.25 m, length: 30 m, recesses: {length: 4 m, port: 5 m, starboard: 1 m, superstructure_breadth: 20 m}}]
- name: superstructure.Recess breadth
  hull: *hull4
  hydrostatics: *hydrostatics3
  load_lines:
    - {rules: icll-1966, type: B}
  superstructures: [{kind: forecastle, height: 2 m, length: 9 m, closing_appliances: 4, recesses: {length: 5 m, breadth: 15 m, superstructure_breadth: 20 m}}]
- name: superstructure.SetIn
  hull: *hull4
  hydrostatics: *hydrostatics3
  load_lines:
    - {rules: icll-1966, type: B}
  superstructures: [{kind: poop, enclosed: true, height: 1.8 m, length: 30 m, set_in: {breadth: 15 m, ship_breadth: 16 m}}]
- name: superstructure.SlopingEnd run
  hull: *hull4
  hydrostatics: *hydrostatics3
  load_lines:
    - {rules: icll-1966, type: B}
  superstructures: [{kind: forecastle, enclosed: true, height: 2.85 m, length: 18 m, sloping_ends: {run: 3 m}}]
- name: superstructure.Superstructure intact_front
  hull: {length: 75 m, breadth: 20 m, depth: 9.99 m, stringer_plate: 10 mm, keel_plate: 15 mm}
  hydrostatics: *hydrostatics3
  load_lines:
    - {rules: icll-1966, type: B, timber: true}
  superstructures: [{kind: raised_quarterdeck, enclosed: true, height: 1.2 m, length: 10 m}]
- name: superstructure.Superstructure sheer_at_bulkhead
  hull: *hull4
  hydrostatics: *hydrostatics3
  load_lines:
    - {rules: icll-1966, type: B}
  sheer: {forward: {perpendicular: 900 mm, sixth: 300 mm, third: 0 mm}}
  superstructures: [{kind: forecastle, enclosed: true, height: 1 m, length: 12 m}]
- name: superstructure.TonnageOpening hose_test
  hull: *hull4
  hydrostatics: *hydrostatics3
  load_lines:
    - {rules: icll-1966, type: B}
  superstructures: [{kind: poop, enclosed: true, height: 2.25 m, length: 30 m, tonnage_opening: {}}]
- name: superstructure.Trunk hatch_position
  hull: {length: 80 m, breadth: 13 m, depth: 6 m, stringer_plate: 10 mm, keel_plate: 12 mm}
  hydrostatics: {at_85_percent_depth: {block_coefficient: 0.75}}
  load_lines:
    - {rules: icll-1966, type: A}
  superstructures: [{kind: poop, enclosed: true, height: 1.85 m, length: 24 m}]
  trunks: [{efficient: true, aft_end: 50 m, length: 22 m, breadth: 8 m, height: 1.85 m}]
- name: norway.NorwayLoadLine closed_bow
  hull: {length_overall: 23.5 m, breadth: 7.2 m, depth: 2.9 m, stringer_plate: 6 mm, keel_plate: 8 mm, material: aluminium}
  hydrostatics: &hydrostatics5 {at_summer_draught: {displacement: 148 t, tpc: 1.25 t/cm}}
  load_lines:
    - {rules: norway-passenger, deepest_draught: 1.85 m}
  superstructures: [{kind: forecastle, height: 2 m, enclosed: false}]
- name: norway.NorwayLoadLine propulsion
  hull: {length_overall: 27 m, breadth: 7.2 m, depth: 2.9 m, stringer_plate: 6 mm, keel_plate: 8 mm, material: aluminium}
  hydrostatics: *hydrostatics5
  load_lines:
    - {rules: norway-passenger, deepest_draught: 1850 mm}
- name: great_lakes approvals
  hull: {length: 300 ft, breadth: 50 ft, depth: 24 ft, stringer_plate: 0 in}
  superstructures: [{kind: forecastle, enclosed: false, length: 30 ft, height: 7 ft}]
  trunks: [{efficient: true, aft_end: 30 ft, length: 230 ft, breadth: 40 ft, height: 7 ft, hatch_coaming: 6 in}]
  load_lines:
    - {rules: great-lakes}
- name: icll approvals
  hull: {length: 120 m, breadth: 20 m, depth: 10 m, stringer_plate: 10 mm}
  hydrostatics: {at_85_percent_depth: {block_coefficient: 0.8, forward_waterplane: 1000 m2}}
  load_lines:
    - rules: icll-2005
      type: B
      conditions:
        doors: {name: Door, kind: deckhouse, opens_outwards: false}
        hatchways: {name: Hatch, covers: weathertight, gasketed: true, coaming: 300 mm}
        ventilators: {name: Vent, serves: machinery_space, closing: attached, coaming: 2 m}
- name: A certificate's life
  flag: Exampleland
  events: {date: 2025-01-05, event: owner, was: Example Lines, now: Sample Lines, reason: sold}
  hull: {length: 60 m, breadth: 10 m, depth: 4 m, stringer_plate: 10 mm}
  hydrostatics: {at_85_percent_depth: {displacement: 1500 t}}
  load_lines:
    - rules: icll-1966
      type: B
      certificate:
        number: "2"
        kind: conditional
        authority: EX
        place: Exampleport
        issued: 2024-08-01
        first_issued: 2024-05-20
        anniversary: 2025-05-20
        expires: 2029-05-20
        requested_by: Exampleland
        restrictions: In daylight.
        outstanding: {item: Renew a gasket., due: 2025-01-01}
        endorsements: {date: 2024-09-01, additional: grounding, surveyor: Surveyor 1, report: R1}
        extensions: {date: 2029-05-01, until: 2029-06-01, remark: No dock}
        acts:
          - {date: 2024-10-01, act: cleared, item: Renew a gasket., place: Exampleport, surveyor: Surveyor 1, report: R2}
          - {date: 2024-11-01, act: put_in_force, instead_of: "1", reason: New charter}
      exemption: &exemption
        {grounds: novel_features, provisions: Reg. 25, number: E2, authority: EX, place: Exampleport, issued: 2024-08-01,
         expires: 2029-05-20, ship: {name: Earlier name}, length: 60 m, government: Exampleland}
      exemption_history: {superseded: 2024-08-01, reason: lost, exemption: *exemption}
- name: certificate.Exemption length
  load_lines:
    - {rules: icll-1988, assigned: {freeboards: {S: 700 mm}}, exemption: *exemption}
