"""Each credit of Part 45, with its preconditions."""
