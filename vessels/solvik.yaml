name: Solvik
notes: >
  An invented ship: a steel fjord ferry in trade area 2. Her 100 mm saloon sills cost 500 mm of
  freeboard under section 46, which her deepest loading condition leaves her.
ship_type: passenger ferry
flag: NO
port_of_registry: Bergen
hull:
  length_overall: 32.4 m
  breadth: 8.6 m
  depth: 3.3 m
  stringer_plate: 7 mm
  keel_plate: 10 mm
  material: steel
  freeboard_deck: main deck
  light_draught: 1.62 m
hydrostatics:
  table:
    - {draught: 1.6 m, displacement: 212 t, tpc: 1.92 t/cm}
    - {draught: 1.9 m, displacement: 271 t, tpc: 2.02 t/cm}
    - {draught: 2.2 m, displacement: 333 t, tpc: 2.11 t/cm}
    - {draught: 2.5 m, displacement: 397 t, tpc: 2.18 t/cm}
draught_marks:
  style: metric
  datum: keel_plate
  between_perpendiculars: 29.8 m
  load_line_mark: 0.15 m
  bow: {from_perpendicular: 1.9 m, slope: 25 deg}
  stern: {from_perpendicular: 1.2 m, deepest_draught: 2.55 m}
  readings:
    - {name: Full load, bow: 2.12 m, midship: 2.27 m, stern: 2.40 m}
load_lines:
  - rules: norway-passenger
    authority: {name: Example Register of Shipping, initials: EX}
    trade_area: 2
    inclining_test: Report EX-2024-031
    loading_conditions:
      - {name: "No passengers, 10 % stores", displacement: 238 t}
      - {name: "Full load, departure", displacement: 345 t}
      - {name: "Full load, arrival", displacement: 329 t}
    draught_limit: {moulded: 2.4 m, reason: hull strength}
    side_scuttle_sill: 2.85 m
    openings:
      - {name: Engine room door, kind: machinery_door, height: 380 mm, closes_as_required: true}
      - {name: Saloon doors, kind: accommodation_door, height: 100 mm, closes_as_required: true}
      - {name: Escape hatch, kind: small_hatch, height: 380 mm, closes_as_required: true}
      - {name: Engine hatch, kind: flush_hatch, height: 0 mm, closes_as_required: true}
    window_deadlights: false
    light_window_sill: 4.2 m
    freeing_ports:
      - {name: after deck, convention_area: 1.47 m2, port: 1.1 m2, starboard: 1.0 m2}
    certificate:
      number: EX-FS-26-0016
      place: Exampleport
      survey_completed: 2026-05-04
      issued: 2026-05-06
      expires: 2031-05-04
      authority: Example Register of Shipping
    assigned:
      freeboards: {F: 1010 mm, S: 1051 mm}
      fresh_water_allowance: 41 mm
      moulded_draught: 2.256 m
      extreme_draught: 2.266 m
      deck_line_above_deck: 0 mm
      length: 32.4 m
      type: passenger
      origin: calculation
      rules: norway-passenger
      ship:
        name: Solvik
        flag: 'NO'
        port_of_registry: Bergen
        breadth: 8.6 m
        depth: 3.3 m
        material: steel
        freeboard_deck: main deck
      authority: {name: Example Register of Shipping, initials: EX}
      governed_by: the deepest loading condition
      mark_position: at half the length overall, 16.200 m from either end
      tpc_at: {F: 2.1326 t/cm, S: 2.1231 t/cm}
      trade_area: '2'
      deck_thickness: 7 mm
      loading_condition: Full load, departure
      extra_freeboard: 500 mm
