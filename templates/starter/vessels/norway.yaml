flag: Norway                # these rules are for Norwegian ships
ship_type: passenger ferry

hull:
  length_overall: 21 m      # the mark stands at half of this
  breadth: 6.8 m            # moulded
  depth: 2.7 m              # moulded, amidships
  stringer_plate: 6 mm
  keel_plate: 8 mm          # extreme less moulded draught
  material: aluminium       # steel, aluminium, wood or composite; it sets the datum

# In sea water, at the deepest draught. These give the fresh water line.
hydrostatics:
  at_summer_draught: {displacement: 112 t, tpc: 1.1 t/cm}

load_lines:
  - rules: $rules
    deepest_draught: 1.6 m  # moulded, in the deepest approved loading condition
    # The test behind the loading conditions.
    # inclining_test: Inclining report 1
    # A limit on the draught, if her strength or stability sets one.
    # draught_limit: {moulded: 1.7 m, reason: hull strength}
