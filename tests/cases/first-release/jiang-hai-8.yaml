# Her name may be written in Chinese too, once a Chinese font is installed. This file builds without one.
name: Jiang Hai 8
ship_type: feeder container ship
flag: China
port_of_registry: Chongqing
official_number: EX-000108
keel_laid: 2023-04-12
notes: |
  An invented ship, with an invented authority. She carries dry bulk cargo to the lines beside the ring, and containers
  to the additional **F** lines, which stability sets. Her file holds a full record of the conditions of assignment.
hull:
  length: 88 m
  breadth: 16.2 m
  depth: 6 m
  stringer_plate: 12 mm
  keel_plate: 12 mm
  light_draught: 1.15 m
  freeboard_deck: main deck
hydrostatics:
  table:
    - {draught: 4 m, displacement: 4960 t, tpc: 13.4 t/cm}
    - {draught: 5 m, displacement: 6320 t, tpc: 13.8 t/cm}
    - {draught: 6 m, displacement: 7715 t, tpc: 14.1 t/cm}
draught_marks:
  style: ccs
  datum: keel_plate
  bow: {from_perpendicular: 2.4 m, slope: 15 deg}
  stern: {from_perpendicular: 4.5 m, steps: [{draught: 3 m, from_perpendicular: 0.6 m}]}
  readings:
    - {name: Loaded departure, bow: 4.92 m, midship: 4.98 m, stern: 5.03 m}
load_lines:
  - rules: ccs-inland
    authority: {name: Example Register of Shipping, initials: EX}
    type: B
    self_propelled: true
    service_areas:
      - {grade: A, draught: 5.05 m}
      - {grade: B}
      - {grade: C}
      - {grade: J1, draught: 4.85 m}
      - {grade: J2, draught: 5 m}
    draught_limit: {moulded: 5.4 m, reason: scantlings, reference: Midship section EX-108-02}
    additional_lines:
      type: C
      service_areas:
        - {grade: A, draught_limit: {moulded: 4.6 m, reason: stability, reference: Stability booklet EX-108-11}}
        - {grade: B, draught_limit: {moulded: 4.6 m, reason: stability, reference: Stability booklet EX-108-11}}
        - {grade: J2, draught_limit: {moulded: 4.45 m, reason: stability, reference: Stability booklet EX-108-11}}
    fore_sheer: {height: 700 mm, length: 26 m}
    aft_sheer: {height: 300 mm, length: 22 m}
    raised_fore_deck: {height: 1200 mm, length: 9 m}
    raised_quarter_deck: {height: 800 mm, length: 14 m}
    sheer_amidships: 0
    trim_correction: 0
    openings:
      - {kind: exposed_cargo_hatch, name: cargo hatch, length: 62 m, breadth: 12.8 m, coaming: 600 mm}
      - {kind: door, name: engine casing door, length: 9 m, breadth: 7 m, coaming: 200 mm}
    below_datum:
      - {name: skeg, depth: 150 mm, length: 6 m, breadth: 0.3 m}
    conditions:
      hatchways:
        - {name: Steering gear hatch, place: inside, cover: none, coaming: 100 mm, from_centreline: 4.1 m}
        - {name: Engine room escape, place: enclosed_top, cover: weathertight, coaming: 150 mm}
      ventilators:
        - {name: Hold ventilators, coaming: 600 mm, closing_appliance: true}
        - {name: Galley ventilator, on_freeboard_deck: false, rain_cover: true}
      air_pipes:
        - {name: Fuel tank air pipes, height: 450 mm, closing_appliance: true}
        - {name: Ballast tank air pipes, height: 300 mm, closing_appliance: true, keeps_water_out: true}
      side_scuttles:
        - name: Engine room scuttles
          above_keel: 5.75 m
          glass: 12 mm
          steel_frame: true
          watertight: true
          fixed: true
          deadlight_and_guard: true
      side_ports: []
      discharges:
        - {name: Deckhouse drain, above_keel: 5.6 m, non_return_valve: true}
      bulwarks:
        - {name: Bow bulwark, height: 900 mm, length: 20 m, freeing_ports: 1.2 m2}
      guard_rails:
        - {name: Main deck rails, height: 1000 mm}
      toe_plates:
        - {name: Side passage toe plates, height: 60 mm}
      declarations:
        openings_protected: true
        open_houses_weathertight: true
        built_to_rules: true
        covers_weathertight: true
        covers_approved: true
        open_holds_protected: true
        decks_drain: true
        decks_guarded: true
        passages_non_slip: true
        passage_to_tow: true
        rails_to_rules: true
    certificate:
      number: EX-IW-24-0108
      authority: Example Register of Shipping
      place: Chongqing
      survey_completed: 2024-03-14
      issued: 2024-03-18
      expires: 2029-03-13
