name: Cape Fulmar
ship_type: offshore supply vessel
call_sign: EXCF
flag: Exampleland
manager: Example Offshore
year_built: 2012
notes: An invented ship, entered from her certificate. She was laid up in 2026, and missed her annual survey.
hull: {length: 66.4 m, breadth: 16 m, depth: 7 m}
load_lines:
  - rules: icll-2005
    type: B
    authority: {name: Sample Bureau of Shipping, initials: SB}
    assigned:
      freeboards: {T: 989 mm, S: 1112 mm, W: 1235 mm, WNA: 1285 mm}
      fresh_water_allowance: 118 mm
      moulded_draught: 5.9 m
      deck_line_above_deck: 0 mm
      tpc: 9.9 t/cm
    certificate:
      number: SB-23-4108
      authority: Sample Bureau of Shipping
      place: Exampleport
      issued: 2023-04-12
      expires: 2028-04-11
      endorsements:
        - {date: 2024-03-27, place: Exampleport}
        - {date: 2025-05-06, place: Samplehaven}
    marks_found:
      - {date: 2025-05-06, place: Samplehaven, freeboards: {T: 989 mm, S: 1112 mm, W: 1235 mm}}
