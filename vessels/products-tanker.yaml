name: Example Products
ship_type: products tanker
keel_laid: 2016-09-12
notes: |
  An invented ship. Her record shows the special conditions for type A, her gutter bars and the damage calculation's
  assumptions and results. Several other subjects are left out, and so show as not declared.
hull: {length: 176 m, breadth: 32.2 m, depth: 18.2 m, stringer_plate: 15 mm, keel_plate: 18 mm}
hydrostatics:
  at_85_percent_depth: {forward_waterplane: 2560 m2}
  table:
    - {draught: 11.5 m, displacement: 53100 t, tpc: 51.0 t/cm}
    - {draught: 13.0 m, displacement: 60820 t, tpc: 51.9 t/cm}
    - {draught: 14.5 m, displacement: 68660 t, tpc: 52.6 t/cm}
    - {draught: 16.0 m, displacement: 76600 t, tpc: 53.2 t/cm}
superstructures:
  - {kind: forecastle, enclosed: true, length: 14.5 m, height: 2.8 m}
load_lines:
  - rules: icll-2005
    type: A
    bulk_liquids_only: true
    hatch_covers: weathertight
    damage_stability: Report EX-DS-176
    authority: {name: Example Register of Shipping, initials: EX}
    conditions:
      ventilators:
        - {name: Pump room vent, deck: freeboard, coaming: 4800 mm, supported: true, closing: none, serves: other}
      air_pipes:
        - {name: Cargo tank vents, deck: freeboard, height: 2400 mm, closing: pressure_vacuum_valve}
      wells: []
      gutter_bars:
        - name: Manifold gutter bar
          height: 350 mm
          camber: 650 mm
          cargo_tank_breadth: 14.1 m
          length: 18 m
          area: 1.5 m2
          closures_cannot_jam: true
      guard_rails:
        - {name: Side rails, deck: freeboard, height: 1000 mm, courses: 3, lowest_gap: 230 mm, gap: 370 mm, stanchion_spacing: 1.5 m, stayed_every: 3}
      passages:
        - name: Gangway to the bow
          kind: tanker_gangway
          suitable: true
          width: 1000 mm
          rail_height: 1050 mm
          stanchion_spacing: 1.5 m
          length: 128 m
          opening_spacing: 36 m
          shelter_spacing: 43 m
      type_a:
        casing: protected
        casing_protection_height: 2.9 m
        gangway: true
        access: true
        watertight_hatches: true
        weather_deck_length: 161.5 m
        open_rails_length: 152 m
      damage:
        loading: true
        full_height: true
        pipes_and_ducts: true
        residual_openings: true
        intermediate_stages: true
        transverse_extent: 6.44 m
        permeability: 0.95
        machinery_permeability: 0.85
        steps:
          - {name: Step at frame 46, length: 2400 mm}
          - {name: Slop tank recess, length: 4800 mm, inboard: 7.2 m}
          - {name: Forecastle overlap, forecastle: true, length: 1600 mm, watertight_deck: true}
        openings_above_water: true
        heel: 11.4 deg
        gm: 1.35 m
        range: 34 deg
        righting_lever: 0.42 m
        area: 0.085
    certificate:
      number: EX-LL-26-0207
      place: Exampleport
      survey_completed: 2026-06-15
      issued: 2026-06-18
      expires: 2031-06-15
      authority: Example Register of Shipping
    assigned:
      freeboards: {TF: 4162 mm, F: 4443 mm, T: 4465 mm, S: 4746 mm, W: 5027 mm}
      fresh_water_allowance: 303 mm
      moulded_draught: 13.469 m
      extreme_draught: 13.487 m
      deck_line_above_deck: 0 mm
      length: 176 m
      type: A
      origin: calculation
      rules: icll-2005
      ship: {name: Example Products, breadth: 32.2 m, depth: 18.2 m, freeboard_deck: upper deck}
      authority: {name: Example Register of Shipping, initials: EX}
      governed_by: the geometric minimum
      tpc_at: {TF: 52.3914 t/cm, F: 52.2603 t/cm, T: 52.25 t/cm, S: 52.1189 t/cm, W: 51.9877 t/cm}
      grid: full
      certificate_type: A
