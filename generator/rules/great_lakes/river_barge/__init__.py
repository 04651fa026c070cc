"""Unmanned river barges on Lake Michigan: 46 CFR Part 45, subpart E."""
