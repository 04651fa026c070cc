name: Morning Tern
ship_type: general cargo ship
call_sign: EXMT
official_number: EX-20533
flag: Exampleland
port_of_registry: Exampleport
owner: Sample Short Sea
gross_tonnage: 2100
keel_laid: 2021-03-15
notes: >
  An invented ship, with an invented authority. She was sold and renamed in her fourth year. Her certificate was
  reissued, and kept its term and its endorsements.
hull: {length: 80 m, breadth: 13.5 m, depth: 6.5 m, stringer_plate: 10 mm, keel_plate: 12 mm}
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
      freeboards: {TF: 744 mm, F: 859 mm, T: 864 mm, S: 979 mm, W: 1094 mm, WNA: 1144 mm}
      fresh_water_allowance: 120 mm
      moulded_draught: 5.531 m
      extreme_draught: 5.543 m
      deck_line_above_deck: 0 mm
      length: 80 m
      type: B
      origin: calculation
      rules: icll-2005
      authority: {name: Example Register of Shipping, initials: EX, government: Exampleland}
      governed_by: the geometric minimum
      tpc_at: {TF: 9.6064 t/cm, F: 9.5604 t/cm, T: 9.5584 t/cm, S: 9.5124 t/cm, W: 9.4664 t/cm, WNA: 9.4464 t/cm}
      grid: full
      certificate_type: B
      ship:
        name: Morning Tern
        call_sign: EXMT
        official_number: EX-20533
        flag: Exampleland
        port_of_registry: Exampleport
        owner: Sample Short Sea
        gross_tonnage: 2100
        breadth: 13.5 m
        depth: 6.5 m
        freeboard_deck: upper deck
      digests:
        figures: 51c3eb3e415ac8db
        history 1: cc0b736fddf3fc00
    address: icll-2005
    history:
      - superseded: 2026-06-08
        reason: change of name
        assigned:
          freeboards: {TF: 744 mm, F: 859 mm, T: 864 mm, S: 979 mm, W: 1094 mm, WNA: 1144 mm}
          fresh_water_allowance: 120 mm
          moulded_draught: 5.531 m
          extreme_draught: 5.543 m
          deck_line_above_deck: 0 mm
          length: 80 m
          type: B
          origin: calculation
          rules: icll-2005
          ship:
            name: Evening Tern
            call_sign: EXMT
            official_number: EX-20533
            flag: Exampleland
            port_of_registry: Exampleport
            owner: Example Coastal Lines
            gross_tonnage: 2100
            breadth: 13.5 m
            depth: 6.5 m
            freeboard_deck: upper deck
          authority: {name: Example Register of Shipping, initials: EX, government: Exampleland}
          governed_by: the geometric minimum
          tpc_at: {TF: 9.6064 t/cm, F: 9.5604 t/cm, T: 9.5584 t/cm, S: 9.5124 t/cm, W: 9.4664 t/cm, WNA: 9.4464 t/cm}
          grid: full
          certificate_type: B
          digests:
            figures: feeb10522171c5ff
        certificate:
          number: EX-LL-23-0061
          authority: Example Register of Shipping
          place: Exampleport
          issued: 2023-02-09
          survey_completed: 2023-02-06
          expires: 2028-02-06
          digests:
            issue: 080b7cdc3c8046da
            endorsement 2024-01-22: 8879fa5a62f5360a
            endorsement 2025-02-17: 0f9a0a580900375f
            endorsement 2026-01-28: b26980ded8522d7c
          endorsements:
            - {date: 2024-01-22, place: Exampleport, surveyor: Exampleport survey office, report: R-24-031}
            - {date: 2025-02-17, place: Samplehaven, surveyor: Samplehaven survey office, report: R-25-058}
            - {date: 2026-01-28, place: Exampleport, surveyor: Exampleport survey office, report: R-26-027}
    certificate:
      number: EX-LL-26-0203
      authority: Example Register of Shipping
      place: Exampleport
      issued: 2026-06-08
      first_issued: 2023-02-09
      survey_completed: 2023-02-06
      expires: 2028-02-06
      endorsements:
        - {date: 2024-01-22, place: Exampleport, surveyor: Exampleport survey office, report: R-24-031}
        - {date: 2025-02-17, place: Samplehaven, surveyor: Samplehaven survey office, report: R-25-058}
        - {date: 2026-01-28, place: Exampleport, surveyor: Exampleport survey office, report: R-26-027}
      digests:
        issue: e6c77d51b58c6bb6
        endorsement 2024-01-22: 8879fa5a62f5360a
        endorsement 2025-02-17: 0f9a0a580900375f
        endorsement 2026-01-28: b26980ded8522d7c
events:
  - {date: 2026-06-08, event: name, was: Evening Tern, now: Morning Tern, reason: sold}
  - {date: 2026-06-08, event: owner, was: Example Coastal Lines, now: Sample Short Sea, reason: sold}
digests:
  name 2026-06-08: b49369596bda5f6f
  owner 2026-06-08: 92cf346522629c16
