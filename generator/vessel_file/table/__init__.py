"""A hydrostatic table as a program or a booklet wrote it, to moulded rows in sea water."""
