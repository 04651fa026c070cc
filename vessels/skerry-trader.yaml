name: Skerry Trader
ship_type: general cargo ship
notes: An invented coaster. Her length, breadth, depth, sheer and hydrostatics all come from her lines.
hull:
  stringer_plate: 10 mm
  keel_plate: 12 mm
  light_draught: 1.7 m
  geometry:
    file: skerry-trader.csv
    units: m
    rudder_stock: 0
    surface: moulded
    deck_edge: top
superstructures:
  - {kind: forecastle, enclosed: true, length: 8.5 m, height: 2.3 m}
  - {kind: poop, enclosed: true, length: 15 m, height: 2.4 m}
draught_marks: {style: metric, datum: keel_plate}
load_lines:
  - rules: icll-2005
    type: B
