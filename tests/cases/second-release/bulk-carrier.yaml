name: Iron Meridian
ship_type: bulk carrier
call_sign: EXBC
keel_laid: 2016-09-05
notes: An invented ship, with a reduced (B-60) freeboard.
hull:
  length: 222.4 m
  breadth: 32.26 m
  depth: 20.0 m
  stringer_plate: 24 mm
  keel_plate: 19 mm
  camber: {shape: straight, height: 700 mm, length: 9.1 m, sheer_strake: 22 mm, shell: 18 mm}
hydrostatics:
  at_85_percent_depth: {forward_waterplane: 3340 m2}
  table:
    - {draught: 13 m, displacement: 82400 t, tpc: 68.4 t/cm}
    - {draught: 14 m, displacement: 89270 t, tpc: 69.0 t/cm}
    - {draught: 15 m, displacement: 96200 t, tpc: 69.6 t/cm}
    - {draught: 16 m, displacement: 103180 t, tpc: 70.0 t/cm}
    - {draught: 17.5 m, displacement: 113720 t, tpc: 70.5 t/cm}
sheer:
  forward: {perpendicular: 600 mm, sixth: 60 mm, third: 0 mm}
superstructures:
  - {kind: forecastle, enclosed: true, length: 18.5 m, height: 2.8 m}
load_lines:
  - rules: icll-2005
    type: B-60
    damage_stability: Example Register letter DS-16-114 (invented)
    hatch_covers: weathertight
    protection_and_freeing: true
    draught_limit: {moulded: 14.9 m, reason: scantlings}
    authority: {name: Example Register of Shipping, initials: EX}
    history:
      - superseded: 2023-02-17
        reason: renewal
        assigned:
          freeboards: {F: 5493 mm, S: 5821 mm, W: 5838 mm}
          fresh_water_allowance: 328 mm
          moulded_draught: 14.199923077 m
          extreme_draught: 14.218923077 m
          deck_line_above_deck: -3.0769230769 mm
          length: 222.4 m
          type: B-60
          origin: calculation
          rules: icll-2005
          ship: {name: Iron Meridian, call_sign: EXBC, breadth: 32.26 m, depth: 20 m, freeboard_deck: upper deck}
          authority: {name: Example Register of Shipping, initials: EX}
          governed_by: the draught limit from scantlings
          tpc_at: {F: 69.3168 t/cm, S: 69.12 t/cm, W: 69.1098 t/cm}
          notes: [The summer freeboard applies wherever no lower line is assigned.]
          grid: reduced
          certificate_type: B with reduced freeboard
        certificate:
          number: EX-LL-18-0063
          place: Exampleport
          survey_completed: 2018-03-05
          issued: 2018-03-09
          expires: 2023-03-05
          endorsements:
            - {date: 2019-02-18, place: Exampleport}
            - {date: 2020-03-30, place: Exampleport}
            - {date: 2021-02-09, place: Exampleport}
            - {date: 2022-04-11, place: Exampleport}
          authority: Example Register of Shipping
      - superseded: 2026-08-21
        reason: Strengthened for a deeper draught
        assigned:
          freeboards: {F: 5493 mm, S: 5821 mm, W: 5838 mm}
          fresh_water_allowance: 328 mm
          moulded_draught: 14.199923077 m
          extreme_draught: 14.218923077 m
          deck_line_above_deck: -3.0769230769 mm
          length: 222.4 m
          type: B-60
          origin: calculation
          rules: icll-2005
          ship: {name: Iron Meridian, call_sign: EXBC, breadth: 32.26 m, depth: 20 m, freeboard_deck: upper deck}
          authority: {name: Example Register of Shipping, initials: EX}
          governed_by: the draught limit from scantlings
          tpc_at: {F: 69.3168 t/cm, S: 69.12 t/cm, W: 69.1098 t/cm}
          notes: [The summer freeboard applies wherever no lower line is assigned.]
          grid: reduced
          certificate_type: B with reduced freeboard
        certificate:
          number: EX-LL-23-0058
          place: Exampleport
          survey_completed: 2023-02-13
          issued: 2023-02-17
          expires: 2028-03-05
          authority: Example Register of Shipping
          previous_expiry: 2023-03-05
          endorsements:
            - {date: 2024-03-12, place: Exampleport}
            - {date: 2025-02-25, place: Exampleport}
            - {date: 2026-03-02, place: Exampleport}
    certificate:
      number: EX-LL-26-0290
      place: Exampleport
      survey_completed: 2026-08-17
      issued: 2026-08-21
      expires: 2031-08-17
      authority: Example Register of Shipping
    assigned:
      freeboards: {TF: 4900 mm, F: 5202 mm, T: 5234 mm, S: 5536 mm, W: 5838 mm}
      fresh_water_allowance: 334 mm
      moulded_draught: 14.484923077 m
      extreme_draught: 14.503923077 m
      deck_line_above_deck: -3.0769230769 mm
      length: 222.4 m
      type: B-60
      origin: calculation
      rules: icll-2005
      ship: {name: Iron Meridian, call_sign: EXBC, breadth: 32.26 m, depth: 20 m, freeboard_deck: upper deck}
      authority: {name: Example Register of Shipping, initials: EX}
      governed_by: the geometric minimum
      tpc_at: {TF: 69.6484 t/cm, F: 69.4914 t/cm, T: 69.4722 t/cm, S: 69.291 t/cm, W: 69.1098 t/cm}
      grid: full
      certificate_type: B with reduced freeboard
