"""Read a workbook's formulas and stored values in one pass."""

from __future__ import annotations

from .cells import Book, ListObject, Tab
from .formula.tokens import area_at
from .package import Element, Package
from .text import decoded, flattened
from .worksheet import TRUE, WorksheetReader, is_filter_in_force

FORMAT_PROPERTY = "Wastesheets format"


def load_book(data: bytes, name: str) -> Book:
    """Read an .xlsx, .xlsm or .xltx file, told by its content. `name` is for messages."""
    package = Package(data, name)
    with package.reading():
        workbook = package.tree(package.workbook_part)
        book = Book(
            names=_names(workbook),
            manual_calculation=_setting(workbook, "calcPr", "calcMode") == "manual",
            format_version=_format_version(package),
            dates_from_1904=_setting(workbook, "workbookPr", "date1904") in TRUE,
        )
        _read_worksheets(package, workbook, book)
    return book


def _read_worksheets(package: Package, workbook: Element, book: Book) -> None:
    strings = _shared_strings(package)
    worksheets = package.worksheets(workbook)
    if len(set(worksheets.values())) < len(worksheets):
        raise ValueError("Two tabs share one part")
    for name, part in worksheets.items():
        tab = book.tabs[decoded(name)] = Tab(decoded(name))
        WorksheetReader(book, tab, strings).read(package.read_xml(part))
        for table in package.related(part, "table"):
            _read_table(package.tree(table), tab, book)


def _setting(workbook: Element, element: str, attribute: str) -> str | None:
    found = workbook.find(f"{{*}}{element}[@{attribute}]")
    return None if found is None else found.get(attribute)


def _shared_strings(package: Package) -> list[str]:
    parts = package.related(package.workbook_part, "sharedStrings")
    return [flattened(item) for item in package.tree(parts[0]).iterfind("{*}si")] if parts else []


def _names(workbook: Element) -> dict[tuple[str, str], str]:
    sheets = workbook.iterfind("{*}sheets/{*}sheet")
    scopes = {str(index): decoded(sheet.get("name", "")) for index, sheet in enumerate(sheets)}
    scopes[""] = ""
    return {
        (scope, decoded(name.get("name", "")).lower()): decoded(name.text or "").removeprefix("=")
        for name in workbook.iterfind("{*}definedNames/{*}definedName")
        if (scope := scopes.get(name.get("localSheetId", ""))) is not None
    }


def _read_table(table: Element, tab: Tab, book: Book) -> None:
    tab.filtered |= any(map(is_filter_in_force, table.iter("{*}filterColumn")))
    if area := area_at(tab.name, table.get("ref", "")):
        columns = table.iterfind("{*}tableColumns/{*}tableColumn")
        book.lists[decoded(table.get("displayName") or table.get("name", "")).lower()] = ListObject(
            area,
            headings=tuple(decoded(column.get("name", "")) for column in columns),
            header_rows=int(table.get("headerRowCount", "1")),
            total_rows=int(table.get("totalsRowCount", "0")),
        )


def _format_version(package: Package) -> int | None:
    for part in package.related("", "custom-properties", "customProperties"):
        stamp = package.tree(part).findtext(f"{{*}}property[@name='{FORMAT_PROPERTY}']/*")
        try:
            number = float(stamp or "")
        except ValueError:
            continue
        return int(number) if number.is_integer() else None
    return None
