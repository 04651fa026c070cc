# Every figure here is invented. Replace each with the ship's own, then run `loadline check`.
# A quantity carries its unit: 9 mm, 4.75 m, 23 ft 11 1/2 in. To use a key that starts with #, remove the "# ".
# For every key, run `loadline schema --markdown`.
name: "N great-lakes"
notes: The figures of this ship are invented.   # Markdown, shown on her page
# call_sign: EXAM
# official_number: "0755"
# flag: Example State
# port_of_registry: Example Harbour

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
  - rules: great-lakes
    type: B                 # A or B
    # Salt water lines, if she sails beyond the fresh water of the Lakes.
    # salt_water: true
    # A limit on the summer draught, if her strength or stability sets one.
    # draught_limit: {moulded: 20 ft, reason: scantlings}
    certificate: {number: A1, authority: X, place: P, issued: 2026-01-14, expires: 2031-01-11}
