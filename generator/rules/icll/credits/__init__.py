"""Every credit of the Convention, with its preconditions: those of the ship, and those of one fitting."""
