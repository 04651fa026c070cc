name: Lake Heron
ship_type: bulk carrier
flag: Exampleland
year_built: 1974
notes: An invented laker, entered from her certificate.
hull: {length: 540 ft}
load_lines:
  - rules: great-lakes
    type: B
    assigned:
      freeboards: {MS: 8 ft 2 1/4 in, S: 8 ft 9 1/2 in, I: 9 ft 2 in, W: 9 ft 6 1/2 in}
      moulded_draught: 24 ft 3 in
      tpc: 78 LT/in
    certificate: {number: SB-22-0931, issued: 2022-03-21, expires: 2027-03-20, last_annual_survey: 2026-03-30}
