"""Builds a register into its output folder. When nothing has changed, no heavy library is imported."""
