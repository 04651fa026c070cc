name: Grey Wagtail
ship_type: general cargo ship
call_sign: EXGW
official_number: EX-20561
flag: Exampleland
port_of_registry: Exampleport
owner: Example Coastal Lines
gross_tonnage: 2080
keel_laid: 2024-06-03
notes: >
  An invented ship, with an invented authority. She had an interim certificate before her full one, which has been
  suspended since a collision.
hull: {length: 79.4 m, breadth: 13.5 m, depth: 6.5 m, stringer_plate: 10 mm, keel_plate: 12 mm}
hydrostatics:
  at_85_percent_depth: {forward_waterplane: 450 m2}
  table:
    - {draught: 4.5 m, displacement: 3590 t, tpc: 9.1 t/cm}
    - {draught: 5.0 m, displacement: 4050 t, tpc: 9.3 t/cm}
    - {draught: 5.5 m, displacement: 4520 t, tpc: 9.5 t/cm}
    - {draught: 6.0 m, displacement: 5000 t, tpc: 9.7 t/cm}
sheer:
  aft: {perpendicular: 450 mm, sixth: 200 mm, third: 50 mm}
  forward: {perpendicular: 1200 mm, sixth: 520 mm, third: 130 mm}
superstructures:
  - {kind: forecastle, enclosed: true, length: 11 m, height: 2.5 m}
  - {kind: poop, enclosed: true, length: 17 m, height: 2.4 m}
load_lines:
  - rules: icll-2005
    type: B
    hatch_covers: weathertight
    assigned:
      freeboards: {TF: 738 mm, F: 853 mm, T: 858 mm, S: 973 mm, W: 1088 mm, WNA: 1138 mm}
      fresh_water_allowance: 120 mm
      moulded_draught: 5.537 m
      extreme_draught: 5.549 m
      deck_line_above_deck: 0 mm
      length: 79.4 m
      type: B
      origin: calculation
      rules: icll-2005
      ship:
        name: Grey Wagtail
        call_sign: EXGW
        official_number: EX-20561
        flag: Exampleland
        port_of_registry: Exampleport
        owner: Example Coastal Lines
        gross_tonnage: 2080
        breadth: 13.5 m
        depth: 6.5 m
        freeboard_deck: upper deck
      authority: {name: Example Register of Shipping, initials: EX, government: Exampleland}
      governed_by: the geometric minimum
      tpc_at: {TF: 9.6088 t/cm, F: 9.5628 t/cm, T: 9.5608 t/cm, S: 9.5148 t/cm, W: 9.4688 t/cm, WNA: 9.4488 t/cm}
      grid: full
      certificate_type: B
      digests:
        figures: 9ef2542a44fc1a35
        history 1: d2c4f4b2a2faa193
    address: icll-2005
    history:
      - superseded: 2025-06-04
        reason: renewal
        assigned:
          freeboards: {TF: 738 mm, F: 853 mm, T: 858 mm, S: 973 mm, W: 1088 mm, WNA: 1138 mm}
          fresh_water_allowance: 120 mm
          moulded_draught: 5.537 m
          extreme_draught: 5.549 m
          deck_line_above_deck: 0 mm
          length: 79.4 m
          type: B
          origin: calculation
          rules: icll-2005
          ship:
            name: Grey Wagtail
            call_sign: EXGW
            official_number: EX-20561
            flag: Exampleland
            port_of_registry: Exampleport
            owner: Example Coastal Lines
            gross_tonnage: 2080
            breadth: 13.5 m
            depth: 6.5 m
            freeboard_deck: upper deck
          authority: {name: Example Register of Shipping, initials: EX, government: Exampleland}
          governed_by: the geometric minimum
          tpc_at: {TF: 9.6088 t/cm, F: 9.5628 t/cm, T: 9.5608 t/cm, S: 9.5148 t/cm, W: 9.4688 t/cm, WNA: 9.4488 t/cm}
          grid: full
          certificate_type: B
          digests:
            figures: 9ef2542a44fc1a35
        certificate:
          number: EX-LL-25-0112
          kind: interim
          authority: Example Register of Shipping
          place: Exampleport
          issued: 2025-04-07
          survey_completed: 2025-04-07
          expires: 2025-09-07
          outstanding:
            - {item: Place the approved loading manual on board., due: 2025-07-07}
          digests:
            issue: b5c3cd579b9f2387
            cleared 2025-06-02: 5dcbe3142dd5fdca
          acts:
            - date: 2025-06-02
              act: cleared
              item: Place the approved loading manual on board.
              place: Exampleport
              report: R-25-140
    certificate:
      number: EX-LL-25-0168
      authority: Example Register of Shipping
      place: Exampleport
      issued: 2025-06-04
      first_issued: 2025-04-07
      survey_completed: 2025-04-07
      expires: 2030-04-07
      digests:
        issue: 258e87bc78e27d62
        endorsement 2026-03-30: 8c67fe4fc7b9ede3
        additional survey 2026-10-12: 9f5b1cf087bca3eb
        suspended 2026-10-13: 273c2b0fa464e477
      endorsements:
        - {date: 2026-03-30, place: Exampleport, surveyor: Exampleport survey office, report: R-26-090}
        - date: 2026-10-12
          place: Samplehaven
          surveyor: Samplehaven survey office
          report: R-26-311
          additional: after a collision
      acts:
        - {date: 2026-10-13, act: suspended, reason: the forecastle door and two air pipes await repair}
