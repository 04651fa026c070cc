"""The zones, areas and seasonal periods of Annex II. Knows no vessel file."""

from generator.zones.lookup import Answer, zone_at

__all__ = ["Answer", "zone_at"]
