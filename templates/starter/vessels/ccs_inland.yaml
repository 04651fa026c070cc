# flag: Example State
ship_type: river cargo ship

hull:
  length: 60 m              # L, as the guidelines define it
  breadth: 11.6 m           # moulded
  depth: 4.0 m              # moulded, amidships
  stringer_plate: 8 mm
  keel_plate: 10 mm         # extreme less moulded draught
  light_draught: 0.8 m      # where the draught marks begin

# A drawing of the draught marks.
# draught_marks: {style: ccs}

load_lines:
  - rules: $rules
    type: B                 # A: a tanker. B: weathertight hatches. C: hatches without such covers
    # One line for each grade: A, B, C, J1 or J2. Without a draught it stands at the least freeboard allowed.
    service_areas:
      - {grade: B, draught: 3.3 m}
      - {grade: C}
    fore_sheer: {height: 400 mm, length: 18 m}
    aft_sheer: {height: 200 mm, length: 18 m}
    # Every hatchway and doorway on the freeboard deck. Write [] if there is none.
    openings:
      - {kind: exposed_cargo_hatch, length: 34 m, breadth: 8.4 m, coaming: 600 mm}
    # Type B rests on these two.
    conditions:
      declarations:
        covers_weathertight: true     # the holds have battened tarpaulins, or gasketed and clamped steel covers
        openings_protected: true      # the other openings in the deck are weathertight or enclosed
