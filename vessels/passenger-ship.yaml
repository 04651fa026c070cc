name: Island Lark
ship_type: passenger ship
call_sign: EXPS
keel_laid: 1998-02-16
notes: An invented ship. Subdivision sets her draught, with one line for passengers only and one for cargo as well.
hull:
  length: 96 m
  breadth: 17 m
  depth: 6.4 m
  stringer_plate: 10 mm
  keel_plate: 13 mm
  freeboard_deck: main deck
hydrostatics:
  table:
    - {draught: 4.2 m, displacement: 3980 t, tpc: 12.4 t/cm}
    - {draught: 4.8 m, displacement: 4742 t, tpc: 13.0 t/cm}
    - {draught: 5.4 m, displacement: 5540 t, tpc: 13.6 t/cm}
    - {draught: 6.0 m, displacement: 6371 t, tpc: 14.1 t/cm}
superstructures:
  - {kind: full, enclosed: true, height: 2.8 m}
load_lines:
  - rules: icll-1988
    type: B
    subdivision_letter: C
    subdivision_lines:
      - {moulded: 4.5 m, reason: passengers only}
      - {moulded: 4.7 m, reason: passengers with cargo in the forward saloon}
    authority: {name: Example Register of Shipping, initials: EX}
    certificate:
      number: EX-LL-26-0125
      place: Exampleport
      survey_completed: 2026-04-20
      issued: 2026-04-24
      expires: 2031-04-20
      authority: Example Register of Shipping
    assigned:
      freeboards: {F: 1621 mm, S: 1710 mm, C2: 1710 mm, C1: 1910 mm}
      fresh_water_allowance: 89 mm
      moulded_draught: 4.7 m
      extreme_draught: 4.713 m
      deck_line_above_deck: 0 mm
      length: 96 m
      type: B
      origin: calculation
      rules: icll-1988
      ship: {name: Island Lark, call_sign: EXPS, breadth: 17 m, depth: 6.4 m, freeboard_deck: main deck}
      authority: {name: Example Register of Shipping, initials: EX}
      governed_by: the draught limit from subdivision
      applies: {C2: passengers with cargo in the forward saloon, C1: passengers only}
      tpc_at: {F: 12.989 t/cm, S: 12.9 t/cm, C2: 12.9 t/cm, C1: 12.7 t/cm}
      notes:
        - The summer freeboard applies in all zones and seasons.
        - 'Subdivision load line C2 applies to: passengers with cargo in the forward saloon'
        - 'Subdivision load line C1 applies to: passengers only'
      grid: all_seasons
      certificate_type: B with increased freeboard
