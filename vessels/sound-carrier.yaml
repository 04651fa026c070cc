name: Sound Carrier
ship_type: general cargo ship
call_sign: EXSC
flag: Exampleland
port_of_registry: Exampleport
keel_laid: 2001-05-14
notes: >
  An invented ship. Since her certificate was issued, 6 m of her poop has been cut away for a crane, so the calculation
  no longer supports her record.
hull: {length: 72 m, breadth: 11.8 m, depth: 5.6 m, stringer_plate: 10 mm, keel_plate: 12 mm}
hydrostatics:
  at_85_percent_depth: {block_coefficient: 0.74}
sheer:
  aft: {perpendicular: 500 mm, sixth: 220 mm, third: 55 mm}
  forward: {perpendicular: 1200 mm, sixth: 530 mm, third: 130 mm}
superstructures:
  - {kind: forecastle, enclosed: true, length: 8 m, height: 2.2 m}
  - {kind: poop, enclosed: true, length: 15 m, height: 2.2 m}
load_lines:
  - rules: icll-1988
    type: B
    certificate:
      number: EX-LL-25-0342
      place: Exampleport
      survey_completed: 2025-09-08
      issued: 2025-09-12
      expires: 2030-09-08
      endorsements:
        - {date: 2026-08-31, place: Exampleport}
      authority: Example Register of Shipping
    assigned:
      freeboards: {TF: 578 mm, F: 679 mm, T: 679 mm, S: 780 mm, W: 881 mm, WNA: 931 mm}
      fresh_water_allowance: 101 mm
      moulded_draught: 4.83 m
      extreme_draught: 4.842 m
      deck_line_above_deck: 0 mm
      length: 72 m
      type: B
      origin: calculation
      rules: icll-1988
      ship:
        name: Sound Carrier
        call_sign: EXSC
        flag: Exampleland
        port_of_registry: Exampleport
        breadth: 11.8 m
        depth: 5.6 m
        freeboard_deck: upper deck
      authority: {name: Example Register of Shipping, initials: EX, government: Exampleland}
      governed_by: the geometric minimum
      grid: full
      certificate_type: B
