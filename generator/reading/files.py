"""Files as editors and spreadsheets save them, to clean text."""

import codecs
import re
import stat
from pathlib import Path, PureWindowsPath

from generator.faults import Fault, VesselError
from generator.reading.spelling import Unreadable, shown

MOST_BYTES = 1024 * 1024
# Controls, and the marks that reorder text on a screen so that it reads as something else.
CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = {b"PK\x03\x04": "an Office document or a zip", b"\xd0\xcf\x11\xe0": "an Office document", b"%PDF": "a PDF"}
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060\u00ad]")
_WIDE_SPACE = re.compile("[\u00a0\u2000-\u200a\u202f\u3000]")
LOST_LETTER = "holds �, left where a letter was lost in a change of encoding; type the letter again"


def file_fault(file: str, line: int, message: str) -> VesselError:
    return VesselError([Fault(file, line, "", message)])


def read_text(path: Path, file: str) -> str:
    """`file` is the name to use in messages."""
    return _decode(read_bytes(path, file), file)


def read_bytes(path: Path, file: str, most: int = MOST_BYTES) -> bytes:
    try:
        if not stat.S_ISREG(path.stat().st_mode):
            raise file_fault(file, 1, "is not an ordinary file; name a text file")
        with path.open("rb") as stream:
            data = stream.read(most + 1)
    except OSError as error:
        raise file_fault(file, 1, f"cannot be read ({error.strerror}); check its name and permissions") from None
    if len(data) > most:
        raise too_large(file, most)
    return data


def too_large(file: str, most: int) -> VesselError:
    return file_fault(file, 1, f"is larger than the limit of {most >> 20} MiB; shorten it")


def one_line_end(text: str) -> str:
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a")


def visible(text: str) -> str:
    return text if text.isascii() else _WIDE_SPACE.sub(" ", _INVISIBLE.sub("", text))


def clean(text: str, file: str) -> str:
    """Text with one kind of line end and of space, and nothing invisible."""
    if len(text) > MOST_BYTES:
        raise too_large(file, MOST_BYTES)
    text = visible(one_line_end(text))
    if found := CONTROL.search(text):
        raise file_fault(file, text.count("\n", 0, found.start()) + 1, control_message(found[0]))
    if (lost := text.find("\ufffd")) >= 0:
        raise file_fault(file, text.count("\n", 0, lost) + 1, LOST_LETTER)
    return text


def control_message(character: str) -> str:
    return f"holds the control character U+{ord(character):04X}; remove it"


def within(path: Path, root: Path) -> bool:
    """Whether the path, with its links followed, lies in the folder."""
    try:
        return path.resolve().is_relative_to(root.resolve())
    except (OSError, RuntimeError, ValueError):
        return False


def beside(name: str, folder: Path | None, root: Path | None) -> Path:
    """The file or folder that a file in `folder` refers to. It must exist, and lie within `root`."""
    written = f"`{shown(name)}`"
    if folder is None or root is None:
        raise Unreadable(f"{written} cannot be found, because this text was not read from a file; load the file")
    path = folder / name.replace("\\", "/")
    if PureWindowsPath(name).anchor or not within(path, root):
        raise Unreadable(f"{written} leads out of the register's folder; move it inside, and write a relative path")
    try:
        path.stat()
    except OSError:
        raise Unreadable(f"{written} is not found beside this file; check its name, capitals included") from None
    return path


def _decode(data: bytes, file: str) -> str:
    if kind := _NOT_TEXT.get(data[:4]):
        raise file_fault(file, 1, f"is {kind}, not text; save it as UTF-8 text (from a spreadsheet, as CSV UTF-8)")
    encoding = encoding_of(data)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        cause = (
            f"is not UTF-8: the byte 0x{data[error.start]:02X} belongs to a legacy code page, such as Windows-1252 "
            "or GBK, and means a different letter in each"
            if encoding == "utf-8"
            else f"is damaged {encoding[:6].upper()}"
        )
        raise file_fault(file, line, f"{cause}; save the file as UTF-8") from None


def encoding_of(data: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows by the zero in every other byte of its Latin letters.
    even, odd = data[0:400:2], data[1:400:2]
    for high, low, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if high.count(0) > len(high) / 2 and low.count(0) < len(low) / 10:
            return encoding
    return "utf-8"
