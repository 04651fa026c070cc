name: Northern Petrel
ship_type: general cargo ship
imo: "0002345"
call_sign: EXNP
mmsi: "000000117"
flag: Exampleland
port_of_registry: Samplehaven
owner: Example Coastal Shipping
class: Sample Bureau of Shipping
year_built: 2004
gross_tonnage: 4980
deadweight: 7150 t
notes: An invented ship, entered from the certificate of an invented authority. She has no calculation.
hull: {length: 112.6 m, breadth: 17.2 m}
load_lines:
  - rules: icll-1988
    type: B
    authority: {name: Sample Bureau of Shipping, initials: SB}
    assigned:
      freeboards: {T: 1925 mm, S: 2070 mm, W: 2215 mm}
      fresh_water_allowance: 152 mm
      extreme_draught: 6.96 m
      tpc: 16.8 t/cm
      deadweight: 7150 t
    certificate:
      number: SB-24-5521
      authority: Sample Bureau of Shipping
      place: Samplehaven
      issued: 2024-08-02
      expires: 2029-08-01
      last_annual_survey: 2026-07-21
