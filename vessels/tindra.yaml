name: Tindra
ship_type: passenger ferry
notes: An invented ferry. A grid of offsets gives her dimensions, and the draught of each loading condition.
flag: NO
hull:
  depth: 3 m
  stringer_plate: 6 mm
  keel_plate: 8 mm
  material: steel
  freeboard_deck: main deck
  geometry: {file: tindra.csv, units: mm, rudder_stock: 900, surface: moulded}
load_lines:
  - rules: norway-passenger
    trade_area: 2
    inclining_test: Report EX-2026-008
    loading_conditions:
      - {name: "No passengers, 10 % stores", displacement: 170 t}
      - {name: "Full load, departure", displacement: 245 t}
