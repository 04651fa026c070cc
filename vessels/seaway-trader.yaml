name: Seaway Trader
notes: >
  An invented ship: a Seaway bulk carrier with both Great Lakes and Convention load lines,
  and draught marks in feet. Both assignments read the same hull, sheer and superstructures.
ship_type: bulk carrier
flag: US
port_of_registry: Duluth
official_number: "0000417"
gross_tonnage: 14850
keel_laid: 2011-04-18
hull:
  length: 620 ft
  breadth: 76 ft
  depth: 45 ft
  stringer_plate: 1 in
  keel_plate: 0.75 in
  material: steel
  freeboard_deck: spar deck
  light_draught: 9 ft 6 in
hydrostatics:
  table:
    - {draught: 24 ft, displacement: 27000 LT, tpc: 101.0 LT/in, forward_waterplane: 20800 ft2}
    - {draught: 28 ft, displacement: 31890 LT, tpc: 102.8 LT/in, forward_waterplane: 21050 ft2}
    - {draught: 32 ft, displacement: 36860 LT, tpc: 104.3 LT/in, forward_waterplane: 21280 ft2}
    - {draught: 36 ft, displacement: 41900 LT, tpc: 105.5 LT/in, forward_waterplane: 21480 ft2}
    - {draught: 40 ft, displacement: 46990 LT, tpc: 106.5 LT/in, forward_waterplane: 21650 ft2}
sheer:
  aft: {perpendicular: 18 in, sixth: 4 in, third: 0 in}
  forward: {perpendicular: 48 in, sixth: 12 in, third: 0 in}
superstructures:
  - {kind: forecastle, enclosed: true, length: 56 ft, height: 9 ft, deck_plate: 0.5 in}
  - {kind: poop, enclosed: true, length: 84 ft, height: 8 ft 6 in}
draught_marks:
  style: imperial
  datum: keel_plate
  bow: {from_perpendicular: 6 ft}
  stern: {from_perpendicular: 22 ft, steps: [{draught: 24 ft, from_perpendicular: 18 ft}]}
  readings:
    - {name: Ore cargo, bow: 26 ft 2 in, midship: 26 ft 5 in, stern: 26 ft 8 in}
load_lines:
  - rules: great-lakes
    authority: {name: Example Register of Shipping, initials: EX}
    type: B
    salt_water: true
    conditions_survey: EX survey report 207
  - rules: icll-2005
    authority: {name: Example Register of Shipping, initials: EX}
    type: B
