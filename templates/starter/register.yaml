# The register's own settings. Every key may be left out.
title: Load line register

# The assigning authority, for each load line that names none. This one is invented.
authority:
  name: Example Register of Shipping
  initials: EX            # marked beside the ring; up to four letters

# `loadline issue` refuses while a credit rests on something that her file does not declare. With `advised` it only warns.
declarations: required

paper: A4                 # or Letter

# Where the register is published.
# base_url: https://example.org/register/

# A folder of templates. Each takes the place of the one of the same name that ships with the program.
# templates: templates

# Markdown files, published as pages of the register.
# pages: [pages/about.md]
