"""The conditions of assignment of 46 CFR Part 45, subpart D. Their limits are in inches and feet."""
