"""Small workbooks for tests: in memory, as raw XML, or through XlsxWriter."""

import io
import zipfile

import xlsxwriter

from wastesheets.spreadsheet.cells import Book, Cell, Tab, position
from wastesheets.spreadsheet.formula.tokens import area_at

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def at(address):
    """`B2` on the tab S, or `Tab!B2`."""
    tab, _, address = address.rpartition("!")
    return Cell(tab or "S", *position(address))


def area(address):
    tab, _, address = address.rpartition("!")
    return area_at(tab or "S", address)


def book_of(cells, **fields):
    """Text that starts with `=` is a formula."""
    book = Book(tabs={"S": Tab("S")}, **fields)
    for address, value in cells.items():
        cell = at(address)
        book.tabs.setdefault(cell.tab, Tab(cell.tab))
        if isinstance(value, str) and value.startswith("="):
            book.formulas[cell] = value[1:]
        else:
            book.values[cell] = float(value) if type(value) is int else value
    return book


def written(fill):
    """The file that XlsxWriter saves after `fill(workbook, worksheet)`."""
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as workbook:
        fill(workbook, workbook.add_worksheet("S"))
    return stream.getvalue()


def parts_of(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(parts):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return stream.getvalue()


def with_rows(rows, strings="", before="", after=""):
    """A file whose one worksheet holds this XML."""
    parts = parts_of(written(lambda _, sheet: sheet.write("A1", "text")))
    parts["xl/sharedStrings.xml"] = f'<sst xmlns="{MAIN}">{strings}</sst>'
    parts["xl/worksheets/sheet1.xml"] = (
        f'<worksheet xmlns="{MAIN}">{before}<sheetData>{rows}</sheetData>{after}</worksheet>'
    )
    return zipped(parts)


def edited(data, old, new):
    """The file with a piece of text replaced in every part."""
    parts = parts_of(data)
    assert any(old.encode() in content for content in parts.values())
    return zipped({name: xml.replace(old.encode(), new.encode()) for name, xml in parts.items()})


def as_strict(data):
    data = edited(data, MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
    return edited(data, LINKS, "http://purl.oclc.org/ooxml/officeDocument/relationships")
