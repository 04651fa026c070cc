name: Coaster
ship_type: general cargo ship
notes: An invented ship, under the rules for keels laid since 2005.
keel_laid: 2019-03-14
hull: {length: 100 m, breadth: 16 m, depth: 8 m, stringer_plate: 12 mm, keel_plate: 14 mm}
hydrostatics:
  at_85_percent_depth: {forward_waterplane: 600 m2}
  table:
    - {draught: 5.6 m, displacement: 6270 t, tpc: 12.5 t/cm}
    - {draught: 6.2 m, displacement: 7029 t, tpc: 12.8 t/cm}
    - {draught: 6.8 m, displacement: 7806.4 t, tpc: 13.1 t/cm}
    - {draught: 7.4 m, displacement: 8601 t, tpc: 13.4 t/cm}
sheer:
  aft: {perpendicular: 400 mm, sixth: 150 mm, third: 0 mm}
  forward: {perpendicular: 1100 mm, sixth: 450 mm, third: 100 mm}
superstructures:
  - {kind: forecastle, enclosed: true, length: 12 m, height: 2.6 m}
  - {kind: bridge, enclosed: true, aft_end: 42 m, length: 14 m, height: 2.0 m}
  - {kind: poop, enclosed: true, length: 20 m, height: 2.4 m}
load_lines:
  - rules: icll-2005
    type: B
    authority: {name: Example Register of Shipping, initials: EX}
    certificate:
      number: EX-LL-25-0041
      place: Exampleport
      survey_completed: 2025-02-10
      issued: 2025-02-14
      expires: 2030-02-10
      endorsements:
        - {date: 2026-01-22, place: Exampleport}
      authority: Example Register of Shipping
    assigned:
      freeboards: {TF: 1081 mm, F: 1219 mm, T: 1227 mm, S: 1365 mm, W: 1503 mm, WNA: 1553 mm}
      fresh_water_allowance: 146 mm
      moulded_draught: 6.647 m
      extreme_draught: 6.661 m
      deck_line_above_deck: 0 mm
      length: 100 m
      type: B
      origin: calculation
      rules: icll-2005
      ship: {name: Coaster, breadth: 16 m, depth: 8 m, freeboard_deck: upper deck}
      authority: {name: Example Register of Shipping, initials: EX}
      governed_by: the geometric minimum
      tpc_at:
        TF: 13.1655 t/cm
        F: 13.0965 t/cm
        T: 13.0925 t/cm
        S: 13.0235 t/cm
        W: 12.9545 t/cm
        WNA: 12.9295 t/cm
      grid: full
      certificate_type: B
