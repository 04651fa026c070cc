name: Example Feeder
ship_type: container ship
keel_laid: 2018-05-21
notes: |
  An invented ship. She carries a full record of the conditions of assignment under the 2005 edition.
hull: {length: 132 m, breadth: 22.5 m, depth: 11.3 m, stringer_plate: 16 mm, keel_plate: 15 mm}
hydrostatics:
  at_85_percent_depth: {forward_waterplane: 1130 m2}
  table:
    - {draught: 7.0 m, displacement: 13960 t, tpc: 23.9 t/cm}
    - {draught: 8.0 m, displacement: 16400 t, tpc: 24.9 t/cm}
    - {draught: 9.0 m, displacement: 18940 t, tpc: 25.9 t/cm}
    - {draught: 10.0 m, displacement: 21575 t, tpc: 26.8 t/cm}
sheer:
  forward: {perpendicular: 900 mm, sixth: 250 mm, third: 0 mm}
superstructures:
  - {kind: forecastle, enclosed: true, length: 14 m, height: 2.9 m}
  - {kind: poop, enclosed: true, length: 26 m, height: 2.8 m}
load_lines:
  - rules: icll-2005
    type: B
    hatch_covers: weathertight
    authority: {name: Example Register of Shipping, initials: EX}
    draught_limit: {moulded: 8.5 m, reason: scantlings}
    conditions:
      ship_kind: container_ship
      general:
        intact_stability: Letter EX-ST-131
        stability_information: Booklet EX-ST-132
        end_bulkheads: true
        deck_openings: true
        shell_fittings: true
        cable_lockers: true
        windows: true
        deckhouses: true
      doors:
        - {name: Poop front doors, kind: superstructure, sill: 400 mm, access_from_above: true, weathertight: true, opens_outwards: true}
        - name: Casing door
          kind: machinery_casing
          deck: superstructure
          from_forward_perpendicular: 118 m
          deck_height: 2.8 m
          sill: 400 mm
          weathertight: true
          opens_outwards: true
      hatchways:
        - name: Hatch 1
          covers: weathertight
          deck: freeboard
          from_forward_perpendicular: 16 m
          coaming: 1500 mm
          gasketed: true
          panel: &panel
            midpoint: 19.2 m
            design_load: 4.3 t/m2
            stress: 246 N/mm2
            compressive_stress: 188 N/mm2
            yield_strength: 355 N/mm2
            buckling_strength: 262 N/mm2
            span: 12.6 m
            deflection: 48 mm
            stiffener_spacing: 620 mm
            top_plate: 8 mm
            skin: single
            cellular_hold: true
            corrosion_addition: 1 mm
        - name: Hatches 2 to 6
          covers: weathertight
          deck: freeboard
          from_forward_perpendicular: 34 m
          coaming: 1500 mm
          gasketed: true
          panel: {<<: *panel, midpoint: 37.2 m, design_load: 3.5 t/m2, stress: 231 N/mm2, deflection: 44 mm}
      ventilators:
        - {name: Hold vents, deck: freeboard, coaming: 1600 mm, supported: true, closing: attached, serves: other}
        - name: Engine room supply
          deck: superstructure
          from_forward_perpendicular: 120 m
          deck_height: 2.8 m
          coaming: 3200 mm
          supported: true
          closing: none
          serves: machinery_space
      air_pipes:
        - {name: Ballast air pipes, deck: freeboard, height: 800 mm, closing: automatic}
        - {name: After peak air pipe, deck: superstructure, height: 500 mm, closing: automatic}
      cargo_ports:
        - {name: Pilot door, below_deck: 2200 mm, watertight: true, opens_outwards: false, approval: Letter EX-LL-18}
      discharges:
        - {name: Grey water, leads_from: enclosed_space, valves: two_non_return, inboard_end: 11.4 m, diameter: 114 mm, wall: 6 mm}
        - {name: Deck scuppers, leads_from: open_deck, valves: none, outlet: 9.4 m, outlet_below_deck: 1900 mm, diameter: 140 mm, wall: 9.5 mm}
      garbage_chutes: []
      side_scuttles:
        - {name: Poop scuttles, below_deck: -1400 mm, area: 0.126 m2, deadlight: true}
      wells:
        - {name: Forward well, deck: freeboard, length: 24 m, bulwark_height: 1.3 m, sheer: 15 %, area: 2.7 m2, area_in_lower_half: 1.8 m2, bar_spacing: 200 mm}
      guard_rails:
        - {name: Side rails, deck: freeboard, height: 1100 mm, courses: 4, lowest_gap: 220 mm, gap: 290 mm, stanchion_spacing: 1.5 m, stayed_every: 3}
        - {name: Forecastle bulwark, bulwark: true, height: 1250 mm}
      passages:
        - {name: Side passage, kind: under_deck, suitable: true, width: 900 mm, headroom: 2100 mm}
      free_surface:
        corrected: true
        minimum_displacement: 6900 t
        tanks:
          - {name: Fuel tank 3, capacity: 310 m3, length: 12.6 m, breadth: 8.4 m, height: 3.2 m, density: 0.98 t/m3, included: true}
          - {name: Day tank, capacity: 18 m3, length: 2.8 m, breadth: 2.4 m, height: 2.9 m, density: 0.9 t/m3, included: false}
    certificate:
      number: EX-LL-26-0388
      place: Exampleport
      survey_completed: 2026-10-05
      issued: 2026-10-09
      expires: 2031-10-05
      authority: Example Register of Shipping
    assigned:
      freeboards: {F: 2642 mm, S: 2816 mm, W: 2863 mm}
      fresh_water_allowance: 174 mm
      moulded_draught: 8.5 m
      extreme_draught: 8.515 m
      deck_line_above_deck: 0 mm
      length: 132 m
      type: B
      origin: calculation
      rules: icll-2005
      ship: {name: Example Feeder, breadth: 22.5 m, depth: 11.3 m, freeboard_deck: upper deck}
      authority: {name: Example Register of Shipping, initials: EX}
      governed_by: the draught limit from scantlings
      tpc_at: {F: 25.574 t/cm, S: 25.4 t/cm, W: 25.353 t/cm}
      notes: [The summer freeboard applies wherever no lower line is assigned.]
      grid: reduced
      certificate_type: B with increased freeboard
