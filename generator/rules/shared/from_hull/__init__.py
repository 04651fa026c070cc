"""The figures that her lines give, each by the definitions of the rules in hand. Only `result` imports no numpy."""
