"""Helps people write the files: starters, the schema and its reference."""
