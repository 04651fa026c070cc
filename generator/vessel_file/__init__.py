"""Reads a vessel file, and the tables that it names."""

from generator.vessel_file.reader import load_vessel, parse_vessel

__all__ = ["load_vessel", "parse_vessel"]
