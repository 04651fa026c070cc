"""A hull's geometry to hydrostatics and measurements. Knows no rule and no vessel file.

Within this package x runs forward and z up from the baseline, in metres, and y = 0 is the centreline.
"""
