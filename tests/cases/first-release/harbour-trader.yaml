name: Harbour Trader
ship_type: general cargo ship
imo: "0001236"
call_sign: EXHT
official_number: EX-20417
flag: Exampleland
port_of_registry: Exampleport
gross_tonnage: 2460
keel_laid: 2008-09-15
notes: >
  An invented ship, with an invented authority. Her certificate was renewed seven weeks before the old one ran out, so
  its five years run from the old expiry. She also holds an exemption for a trial of wing sails.
hull:
  length: 84.2 m
  length_overall: 88.6 m
  breadth: 13.4 m
  depth: 7.1 m
  stringer_plate: 11 mm
  keel_plate: 13 mm
  freeboard_deck: main deck
hydrostatics:
  at_85_percent_depth: {forward_waterplane: 478 m2}
  table:
    - {draught: 4.8 m, displacement: 4210 t, tpc: 9.7 t/cm}
    - {draught: 5.4 m, displacement: 4801 t, tpc: 10.0 t/cm}
    - {draught: 6.0 m, displacement: 5410 t, tpc: 10.3 t/cm}
    - {draught: 6.6 m, displacement: 6034 t, tpc: 10.5 t/cm}
sheer:
  aft: {perpendicular: 400 mm, sixth: 160 mm, third: 30 mm}
  forward: {perpendicular: 1100 mm, sixth: 470 mm, third: 110 mm}
superstructures:
  - {kind: forecastle, enclosed: true, length: 9.6 m, height: 2.4 m, deck_plate: 9 mm}
  - {kind: poop, enclosed: true, length: 16.8 m, height: 2.5 m}
load_lines:
  - rules: icll-2005
    type: B
    hatch_covers: weathertight
    authority: {name: Example Register of Shipping, initials: EX, government: Exampleland}
    prepared_by: Design office
    checked_by: Plan approval office
    certificate:
      number: EX-LL-24-0117
      authority: Example Register of Shipping
      place: Exampleport
      previous_expiry: 2024-06-28
      survey_completed: 2024-05-10
      issued: 2024-05-20
      expires: 2029-06-28
      endorsements:
        - {date: 2025-06-03, place: Exampleport}
        - {date: 2026-07-14, place: Samplehaven}
    exemption:
      grounds: novel_features
      provisions:
        - Regulation 25, for fixed guard rails over 3 m of the main deck abreast each wing sail.
      conditions:
        - Portable rails 1 m high are rigged there whenever the sails are stowed.
        - Nobody goes on deck abreast a sail that is set.
      number: EX-LE-25-0009
      authority: Example Register of Shipping
      place: Exampleport
      survey_completed: 2025-06-03
      issued: 2025-06-10
      expires: 2029-06-28
      endorsements:
        - {date: 2026-07-14, place: Samplehaven}
