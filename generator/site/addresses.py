"""Addresses. Links are relative and name a file, so that they hold from disk and under any sub-path."""

from urllib.parse import quote

from generator.register.settings import Settings


def vessel_path(stem: str) -> str:
    return f"vessels/{quote(stem)}/index.html"


def published(path: str, settings: Settings) -> str | None:
    """The absolute address of a quoted path, if the register says where it is published."""
    if not settings.base_url:
        return None
    return f"{quote(settings.base_url, safe=':/%@~+[]').rstrip('/')}/{path}"
