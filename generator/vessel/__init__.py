"""The model of a vessel, and nothing else."""
