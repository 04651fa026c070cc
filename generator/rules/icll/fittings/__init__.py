"""Her fittings as the file describes them, and the record on which credits and conditions judge them."""
