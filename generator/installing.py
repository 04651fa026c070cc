"""What pip cannot install, and how to get it on each system. The README gives the same steps."""

import sys

_PANGO = {
    "win32": "install MSYS2, run `pacman -S mingw-w64-ucrt-x86_64-pango` in its UCRT64 shell, and "
    "`set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\ucrt64\\bin`",
    "darwin": "run `brew install pango`, and "
    "`export DYLD_FALLBACK_LIBRARY_PATH=$(brew --prefix)/lib:$DYLD_FALLBACK_LIBRARY_PATH`",
}
_PANGO_ON_DEBIAN = "run `apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0`"
_FONTS = {
    "win32": "such as a Noto font, with “Install for all users”",
    "darwin": "such as a Noto font, with Font Book",
}


def pango_steps() -> str:
    return _PANGO.get(sys.platform, _PANGO_ON_DEBIAN)


def font_steps(debian_packages: str) -> str:
    return _FONTS.get(sys.platform, f"Debian and Ubuntu: `apt install {debian_packages}`")
