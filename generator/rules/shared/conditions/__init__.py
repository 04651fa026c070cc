"""Conditions of assignment as data, and the record that holds a ship's fittings to them, under any rules."""
