name: Design study 31
ship_type: general cargo ship
notes: An invented design that misses her design draught, for want of a little forecastle.
design_draught: 7.75 m
hull: {length: 132.4 m, breadth: 21.2 m, depth: 10.4 m, stringer_plate: 14 mm, keel_plate: 16 mm}
hydrostatics:
  at_85_percent_depth: {block_coefficient: 0.76, forward_waterplane: 1165 m2}
sheer:
  forward: {perpendicular: 450 mm, sixth: 200 mm, third: 50 mm}
superstructures:
  - {kind: forecastle, enclosed: true, length: 9.2 m, height: 2.5 m}
  - {kind: poop, enclosed: true, length: 24 m, height: 2.6 m}
load_lines:
  - rules: icll-2005
    type: B
    draught_limit: {moulded: 8.2 m, reason: scantlings}
