"""What is wrong with a hull file, and the limits on its size. Imports no numpy."""

MOST_BYTES = 256 * 1024 * 1024
MOST_UNZIPPED = 512 * 1024 * 1024
MOST_TRIANGLES = 2_000_000
# Of a table of offsets or a GHS file.
MOST_POINTS = 200_000


class HullFault(Exception):
    """The message follows the file's name. `key` is the setting to look at, and `line` the file's line."""

    def __init__(self, message: str, *, key: str = "file", line: int = 0) -> None:
        super().__init__(message)
        self.message, self.key, self.line = message, key, line

    def of(self, file: str) -> str:
        return f"`{file}`{f', line {self.line},' if self.line else ''} {self.message}"


def limit_triangles(count: int) -> None:
    if count > MOST_TRIANGLES:
        raise HullFault(f"has more than the limit of {MOST_TRIANGLES:,} triangles; export a coarser mesh")


def limit_points(count: int) -> None:
    if count > MOST_POINTS:
        raise HullFault(f"has more than the limit of {MOST_POINTS:,} points; export fewer sections")
