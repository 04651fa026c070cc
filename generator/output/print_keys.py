"""Names each PDF by what goes into it, so that only a document that would differ is printed."""

import re
from pathlib import Path

from generator.documents.pdf import STYLESHEET_LINK
from generator.output.fingerprint import digest, digest_of, file_digest, renderer_digest
from generator.package_files import TEMPLATES, template_file
from generator.register.location import files_under

# Whatever could bring in another file, such as a logo.
_REFERENCES = ("url(", "@import", "src", "href", "<object", "image-set")
_ESCAPE = re.compile(r"\\[0-9a-f]")


class PrintKeys:
    """Reads each stylesheet once, before it is printed with: one saved during a build is printed again by the next."""

    def __init__(self, overrides: Path | None) -> None:
        self._overrides = overrides
        self._renderer = renderer_digest()
        self._stylesheets: dict[str, tuple[str, bool]] = {}
        # Which other files a document uses is not known until it is printed, so all of them count.
        self._resources = digest_of(
            [
                (path.relative_to(folder).as_posix(), file_digest(path))
                for folder in filter(None, (overrides, TEMPLATES))
                for path in files_under(folder)
                if path.suffix != ".html"
            ]
        )

    def __call__(self, html: str) -> str:
        stylesheets = [self._stylesheet(name) for name in STYLESHEET_LINK.findall(html)]
        refers = _refers(STYLESHEET_LINK.sub("", html)) or any(each for _, each in stylesheets)
        return digest_of(self._renderer, digest(html.encode()), stylesheets, self._resources if refers else "")

    def _stylesheet(self, name: str) -> tuple[str, bool]:
        """Its digest, and whether it may refer to another file."""
        if name not in self._stylesheets:
            path = template_file(self._overrides, name)
            css = path.read_bytes() if path else b""
            self._stylesheets[name] = digest(css) if path else "", _refers(css.decode(errors="replace"))
        return self._stylesheets[name]


def _refers(text: str) -> bool:
    text = text.lower()
    return any(each in text for each in _REFERENCES) or bool(_ESCAPE.search(text))
