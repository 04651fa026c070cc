"""Makes XLSX workbooks."""

import re
import zipfile
from pathlib import Path

import openpyxl


def workbook(path, formats=None, hidden=(), **sheets):
    """Each sheet is a list of rows. `formats` gives cells of the last sheet their number formats."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        for row in rows:
            sheet.append(row)
    for cell, code in (formats or {}).items():
        sheet[cell].number_format = code
    book.save(path)
    return Path(path)


def rewritten(path, pattern, replacement):
    """Edits the first sheet's XML, to make what only other programs write."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    name = "xl/worksheets/sheet1.xml"
    parts[name], edits = re.subn(pattern, replacement, parts[name])
    assert edits
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    return path
