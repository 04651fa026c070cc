"""Makes workbooks, with several writers."""

import re
import zipfile
from datetime import date
from pathlib import Path

import openpyxl
import xlsxwriter
import xlwt
from odf import opendocument, style, table, text
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

WRITERS = ("openpyxl", "xlsxwriter", "xlwt", "odfpy")


def workbook(path, formats=None, hidden=(), merged=(), writer="openpyxl", **sheets):
    """Each sheet is a list of rows. `formats` and `merged`, such as `A1:B2`, are of the last sheet.

    The path's ending becomes the writer's own.
    """
    write, ending = _WRITE[writer]
    path, last = Path(path).with_suffix(ending), list(sheets)[-1]
    codes = {tuple(n - 1 for n in coordinate_to_tuple(cell)): code for cell, code in (formats or {}).items()}
    boxes = [(top - 1, left - 1, low - 1, right - 1) for left, top, right, low in map(range_boundaries, merged)]
    described = []
    for name, rows in sheets.items():
        cells = {(r, c): value for r, row in enumerate(rows) for c, value in enumerate(row) if value is not None}
        dates = {place: "yyyy-mm-dd" for place, value in cells.items() if isinstance(value, date)}
        described.append((name, name in hidden, cells, *((dates | codes, boxes) if name == last else (dates, []))))
    write(path, described)
    return path


def _openpyxl(path, sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, hidden, cells, codes, boxes in sheets:
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if hidden else "visible"
        for (row, column), value in cells.items():
            sheet.cell(row + 1, column + 1, value)
        for (row, column), code in codes.items():
            sheet.cell(row + 1, column + 1).number_format = code
        for top, left, low, right in boxes:
            sheet.merge_cells(None, top + 1, left + 1, low + 1, right + 1)
    book.save(path)


def _xlsxwriter(path, sheets):
    with xlsxwriter.Workbook(path) as book:
        for name, hidden, cells, codes, boxes in sheets:
            sheet = book.add_worksheet(name)
            sheet.hide() if hidden else sheet.activate()
            for box in boxes:
                sheet.merge_range(*box, "")
            for place in cells | codes:
                code = book.add_format({"num_format": codes[place]}) if place in codes else None
                sheet.write(*place, cells.get(place), code)


def _xlwt(path, sheets):
    book = xlwt.Workbook()
    for name, hidden, cells, codes, boxes in sheets:
        sheet = book.add_sheet(name, cell_overwrite_ok=True)
        sheet.visibility = int(hidden)
        for top, left, low, right in boxes:
            sheet.merge(top, low, left, right)
        for place, value in cells.items():
            value = xlwt.Formula(value[1:]) if str(value).startswith("=") else value
            sheet.write(*place, value, xlwt.easyxf(num_format_str=codes.get(place, "General")))
    book.save(path)


def _odfpy(path, sheets):
    """It takes no formats."""
    book, unseen = opendocument.OpenDocumentSpreadsheet(), style.Style(name="unseen", family="table")
    unseen.addElement(style.TableProperties(display="false"))
    book.automaticstyles.addElement(unseen)
    for name, hidden, cells, _, boxes in sheets:
        sheet = table.Table(name=name, **({"stylename": unseen} if hidden else {}))
        book.spreadsheet.addElement(sheet)
        for r in range(1 + max(r for r, _ in cells)):
            sheet.addElement(row := table.TableRow())
            for c in range(1 + max(c for _, c in cells)):
                box = next(
                    (each for each in boxes if each[0] <= r <= each[2] and each[1] <= c <= each[3]), (r, c, r, c)
                )
                spans = {"numberrowsspanned": box[2] - r + 1, "numbercolumnsspanned": box[3] - c + 1}
                row.addElement(_ods_cell(cells.get((r, c)), spans) if box[:2] == (r, c) else table.CoveredTableCell())
    book.save(path)


def _ods_cell(value, spans):
    if value is None:
        return table.TableCell()
    if str(value).startswith("="):
        return table.TableCell(formula=f"of:{value}")
    if isinstance(value, date):
        cell = table.TableCell(valuetype="date", datevalue=value.isoformat(), **spans)
    elif isinstance(value, str):
        cell = table.TableCell(valuetype="string", **spans)
    else:
        cell = table.TableCell(valuetype="float", value=value, **spans)
    cell.addElement(text.P(text=str(value)))
    return cell


_WRITE = {
    "openpyxl": (_openpyxl, ".xlsx"),
    "xlsxwriter": (_xlsxwriter, ".xlsx"),
    "xlwt": (_xlwt, ".xls"),
    "odfpy": (_odfpy, ".ods"),
}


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
