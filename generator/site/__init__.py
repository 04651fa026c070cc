"""The register's web pages, their assets and its downloads."""

from generator.site.fleet_pages import register_files
from generator.site.ship_data import voyage_script
from generator.site.summary import summarise
from generator.site.vessel_page import vessel_page

__all__ = ["register_files", "summarise", "vessel_page", "voyage_script"]
