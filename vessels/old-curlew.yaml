name: Old Curlew
ship_type: general cargo ship
call_sign: EXOC
official_number: EX-11208
flag: Exampleland
port_of_registry: Exampleport
year_built: 1984
notes: >
  An invented ship, with an invented authority. She was entered from her certificate and renewed on its figures. She
  has since been scrapped, and keeps her page.
hull: {length: 96.2 m, breadth: 15.6 m, depth: 8.1 m}
load_lines:
  - rules: icll-1966
    type: B
    deck_line: {above_deck: 0 mm}
    assigned:
      freeboards: {T: 1339 mm, S: 1477 mm, W: 1615 mm, WNA: 1665 mm}
      fresh_water_allowance: 144 mm
      extreme_draught: 6.648 m
      deck_line_above_deck: 0 mm
      length: 96.2 m
      type: B
      rules: icll-1966
      ship:
        name: Old Curlew
        call_sign: EXOC
        official_number: EX-11208
        flag: Exampleland
        port_of_registry: Exampleport
        breadth: 15.6 m
        depth: 8.1 m
        freeboard_deck: upper deck
      authority: {name: Example Register of Shipping, initials: EX, government: Exampleland}
      carried_over_from: certificate EX-LL-19-0074 of Example Register of Shipping
      digests:
        figures: 8c6b2c67dd13335b
        history 1: a4bf2052f0171eee
    history:
      - superseded: 2024-09-09
        reason: renewal
        assigned:
          freeboards: {T: 1339 mm, S: 1477 mm, W: 1615 mm, WNA: 1665 mm}
          fresh_water_allowance: 144 mm
          extreme_draught: 6.648 m
        certificate:
          number: EX-LL-19-0074
          authority: Example Register of Shipping
          place: Exampleport
          issued: 2019-09-16
          expires: 2024-09-16
          last_annual_survey: 2023-10-02
    certificate:
      number: EX-LL-24-0240
      authority: Example Register of Shipping
      place: Exampleport
      issued: 2024-09-09
      survey_completed: 2024-09-02
      expires: 2029-09-09
      digests:
        issue: d22681a1b4d0c3ee
        endorsement 2025-09-22: 8aac219c9bc53b64
      endorsements:
        - {date: 2025-09-22, place: Exampleport}
    address: icll-1966
events:
  - {date: 2026-04-20, event: closed, reason: scrapped}
digests:
  closed 2026-04-20: 59a3edde57b6a3ab
