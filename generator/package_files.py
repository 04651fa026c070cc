"""Where the package and its templates are. Imports nothing heavy, since the cache needs it."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
# The wheel carries the templates inside the package; a checkout has them beside it.
TEMPLATES = PACKAGE / "templates" if (PACKAGE / "templates").is_dir() else PACKAGE.parent / "templates"


def template_file(overrides: Path | None, name: str) -> Path | None:
    """The register's own file of this name, or else the package's. Never a file outside their folders."""
    for folder in filter(None, (overrides, TEMPLATES)):
        path = folder / name
        if path.is_file() and path.resolve().is_relative_to(folder.resolve()):
            return path
    return None
