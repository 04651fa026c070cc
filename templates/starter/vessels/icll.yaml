# flag: Example State
ship_type: general cargo ship
# The date of her keel decides which edition of the Convention applies.
# keel_laid: 2019-03-14

hull:
  length: 80 m              # L, as the Convention defines it
  breadth: 13.5 m           # moulded
  depth: 6.5 m              # moulded, amidships
  stringer_plate: 10 mm
  keel_plate: 12 mm         # extreme less moulded draught

# All moulded, and in sea water. The table must reach the summer draught and 85 % of the depth.
# It may instead be the name of a CSV beside this file.
hydrostatics:
  at_85_percent_depth:
    forward_waterplane: 450 m2      # forward of amidships; the 2005 edition needs it for bow height
  table:
    - {draught: 4.5 m, displacement: 3590 t, tpc: 9.1 t/cm}
    - {draught: 5.0 m, displacement: 4050 t, tpc: 9.3 t/cm}
    - {draught: 5.5 m, displacement: 4520 t, tpc: 9.5 t/cm}
    - {draught: 6.0 m, displacement: 5000 t, tpc: 9.7 t/cm}

# Height of the deck at side above its level amidships: at the perpendicular, and L/6 and L/3 from it.
sheer:
  aft: {perpendicular: 450 mm, sixth: 200 mm, third: 50 mm}
  forward: {perpendicular: 1200 mm, sixth: 520 mm, third: 130 mm}

superstructures:
  - {kind: forecastle, enclosed: true, length: 11 m, height: 2.5 m}
  - {kind: poop, enclosed: true, length: 17 m, height: 2.4 m}

load_lines:
  - rules: $rules
    type: B                 # A, B, B-60 or B-100
    hatch_covers: weathertight      # the poorest in position 1: weathertight, pontoon or portable
    # A limit on the summer draught, if her strength or stability sets one.
    # draught_limit: {moulded: 5.2 m, reason: scantlings}
