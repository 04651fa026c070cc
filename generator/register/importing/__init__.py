"""`loadline import`: a fleet list to vessel files.

`layout` finds the headings and `columns` says what each holds. `rows` reads the cells, `ships` gathers the rows of
each ship, `stems` names her file, `vessel_text` writes it, and `read_back` holds it to the rules.
"""
