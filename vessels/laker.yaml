name: Laker
notes: >
  An invented ship: a 300 ft type B laker that also loads in the salt water of the St. Lawrence.
hull: {length: 300 ft, breadth: 50 ft, depth: 23 ft 11.5 in, stringer_plate: 0.5 in, keel_plate: 0.625 in}
sheer:
  aft: {perpendicular: 20 in, sixth: 9 in, third: 2 in}
  forward: {perpendicular: 40 in, sixth: 18 in, third: 4 in}
superstructures:
  - {kind: forecastle, enclosed: true, length: 30 ft, height: 7 ft}
load_lines:
  - rules: great-lakes
    authority: {name: Example Register of Shipping, initials: EX}
    type: B
    salt_water: true
    conditions_survey: EX survey report 114
    conditions:
      general:
        stability: true
        stability_information: Loading manual, EX approval 112
        hull_strength: EX class, Great Lakes service
        deckhouses: true
        end_bulkheads: true
        hull_fittings: true
        closures: true
        deck_openings: true
        machinery_casings: true
        shell_fittings: true
      doors:
        - {name: Forecastle doors, kind: superstructure, superstructure: forecastle, sill: 15 in, weathertight: true}
        - {name: Engine casing door, kind: machinery_casing, sill: 18 in, weathertight: true}
      hatchways:
        - name: Cargo hatches
          deck: freeboard
          covers: weathertight
          gasketed: true
          coaming: 24 in
          steel: true
          panel:
            design_load: 250 lb/ft2
            stress: 12400 psi
            tensile_strength: 58000 psi
            span: 11 ft
            deflection: 0.25 in
            stiffener_spacing: 24 in
            top_plate: 5/16 in
      ventilators:
        - {name: Hold vents, deck: freeboard, coaming: 32 in, steel: true, closing: attached, serves: other}
        - {name: Engine room supply, deck: freeboard, coaming: 14 ft, steel: true, supported: true, closing: none, serves: machinery_space}
      air_pipes:
        - {name: Ballast tank pipes, deck: freeboard, height: 30 in, steel: true, closing: automatic}
        - {name: Fore peak pipe, deck: superstructure, height: 18 in, steel: true, closing: attached}
      cargo_ports: []
      side_scuttles:
        - {name: Engine room scuttles, below_deck: 30 in, deadlight: true}
      discharges:
        - {name: Sanitary discharge, leads_from: enclosed_space, valves: two_non_return, accessible: true}
        - {name: Cooling water, leads_from: manned_machinery_space, valves: local, accessible: true}
        - {name: Deck scuppers, leads_from: open_deck, valves: none, outlet: 22 ft 6 in}
      wells:
        - name: After deck
          deck: freeboard
          length: 50 ft
          bulwark_height: 3 ft 6 in
          obstruction_breadth: 0 ft
          area: 21 ft2
          area_in_lower_half: 14 ft2
          bar_spacing: 9 in
          ports_clear: true
      guard_rails:
        - {name: Deck rails, height: 39 in, courses: 3, lowest_gap: 9 in, gap: 15 in}
        - {name: After bulwark, bulwark: true, height: 42 in}
      passages:
        - {name: Main deck, kind: lifeline, suitable: true}
