# flag: Example State
ship_type: bulk carrier

hull:
  length: 400 ft            # L, as 46 CFR 45 defines it
  breadth: 60 ft            # moulded
  depth: 29 ft 6 in         # moulded, amidships
  stringer_plate: 5/8 in
  keel_plate: 3/4 in        # extreme less moulded draught

# Height of the deck at side above its level amidships: at the perpendicular, and L/6 and L/3 from it.
sheer:
  aft: {perpendicular: 24 in, sixth: 11 in, third: 3 in}
  forward: {perpendicular: 60 in, sixth: 27 in, third: 7 in}

superstructures:
  - {kind: forecastle, enclosed: true, length: 44 ft, height: 7 ft 6 in}

load_lines:
  - rules: $rules
    type: B                 # A or B
    # Salt water lines, if she sails beyond the fresh water of the Lakes.
    # salt_water: true
    # A limit on the summer draught, if her strength or stability sets one.
    # draught_limit: {moulded: 20 ft, reason: scantlings}
    # The survey that found the conditions of assignment of subpart D met. Write her own, or leave this out.
    conditions_survey: Report 1
    # Her fittings, to have subpart D checked clause by clause.
    # conditions:
    #   hatchways: {name: Cargo hatches, deck: freeboard, covers: weathertight, coaming: 18 in, gasketed: true}
    #   guard_rails: {name: Deck rails, height: 42 in, courses: 3, lowest_gap: 9 in, gap: 15 in}
