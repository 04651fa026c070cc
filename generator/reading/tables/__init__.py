"""Any table, from a file to numbers: `sheets`, then `headings`, then `numbers`. Each reader adds its own words."""
