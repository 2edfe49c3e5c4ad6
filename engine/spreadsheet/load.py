"""Read a workbook's formulas and stored values in one pass."""

from ..core import limits
from ..core.errors import InputError
from . import libreoffice, ods, xls
from .cells import Book, ListObject, Tab
from .formula.tokens import area_at
from .package import COMPOUND_FILE, Archive, Element, Package
from .worksheet import TRUE, WorksheetReader, check_cell_count, is_filter_in_force
from .xml_text import decoded, flattened

FORMAT_PROPERTY = "Wastesheets format"


def load_book(data: bytes, name: str) -> Book:
    """Read an .xlsx, .xlsm, .xltx, .xls or .ods file, told by content. `name` is for messages."""
    if data.startswith(COMPOUND_FILE):
        return _with_formulas(xls.stored_values(data, name), data, ".xls")
    if (archive := Archive(data, name)).is_open_document:
        return _load_ods(archive)
    return _load_xlsx(data, name)


def _load_ods(archive: Archive) -> Book:
    try:
        stored = ods.stored_values(archive)
    except ods.TooSparse as refusal:
        # LibreOffice keeps the results that an .ods stores, but for those of volatile formulas.
        try:
            book = _converted(ods.without_linked_pictures(archive), ".ods")
        except libreoffice.NotConverted:
            raise refusal from None
        book.manual_calculation = ods.is_calculated_manually(archive)
        return book
    return _with_formulas(stored, ods.without_linked_pictures(archive), ".ods")


def _with_formulas(stored: Book, data: bytes, suffix: str) -> Book:
    """Add the formulas from LibreOffice. The stored values stay, as it may recalculate."""
    try:
        book = _converted(data, suffix)
        tabs = _new_tab_names(list(stored.tabs), list(book.tabs))
    except libreoffice.NotConverted as reason:
        stored.formulas_unread = str(reason)
        return stored
    book.values = {
        cell._replace(tab=tabs[cell.tab]): value for cell, value in stored.values.items()
    }
    # The conversion drops these.
    book.manual_calculation = stored.manual_calculation
    book.precision_as_displayed = stored.precision_as_displayed
    book.drop_downs = {tabs[tab]: count for tab, count in stored.drop_downs.items()}
    return book


def _converted(data: bytes, suffix: str) -> Book:
    converted = libreoffice.to_xlsx(data, suffix)
    try:
        book = _load_xlsx(converted, "The converted copy")
    except InputError as error:
        raise libreoffice.NotConverted(libreoffice.FAILED) from error
    book.converted = converted
    # LibreOffice writes a typed TRUE or FALSE as a formula.
    book.formulas = {
        cell: formula
        for cell, formula in book.formulas.items()
        if formula not in ("TRUE()", "FALSE()") or cell in book.arrays
    }
    return book


def _new_tab_names(old: list[str], new: list[str]) -> dict[str, str]:
    """Map old tab names to new. Converting keeps their order, but may rename or add tabs."""
    if len(old) == len(new):
        return dict(zip(old, new, strict=True))
    if set(old) <= set(new):
        return {name: name for name in old}
    raise libreoffice.NotConverted("LibreOffice did not keep its tabs when converting it")


def _load_xlsx(data: bytes, name: str) -> Book:
    package = Package(data, name)
    with package.reading():
        workbook = package.tree(package.workbook_part)
        book = Book(
            names=_names(workbook),
            manual_calculation=_setting(workbook, "calcPr", "calcMode") == "manual",
            format_version=_format_version(package),
            dates_from_1904=_setting(workbook, "workbookPr", "date1904") in TRUE,
            precision_as_displayed=_setting(workbook, "calcPr", "fullPrecision") in ("0", "false"),
        )
        _read_worksheets(package, workbook, book)
    return book


def _read_worksheets(package: Package, workbook: Element, book: Book) -> None:
    worksheets = package.worksheets(workbook)
    if len(set(worksheets.values())) < len(worksheets):
        raise ValueError("Two tabs share one part")
    contents = {name: package.read_xml(part) for name, part in worksheets.items()}
    check_cell_count(contents.values(), package.name)
    strings = _shared_strings(package)
    for name, part in worksheets.items():
        tab = book.tabs[decoded(name)] = Tab(decoded(name))
        WorksheetReader(package, book, tab, strings).read(contents.pop(name))
        for table in package.related(part, "table"):
            _read_table(package.tree(table), tab, book)


def _setting(workbook: Element, element: str, attribute: str) -> str | None:
    found = workbook.find(f"{{*}}{element}[@{attribute}]")
    return None if found is None else found.get(attribute)


def _shared_strings(package: Package) -> list[str]:
    parts = package.related(package.workbook_part, "sharedStrings")
    if not parts:
        return []
    xml = package.read_xml(parts[0])
    # Each shared string belongs to at least one cell, so the limit on cells applies.
    limits.CELLS.check(max(xml.count(b"<si"), xml.count(b":si>") // 2), package.name)
    return [flattened(item) for item in package.elements(xml, "si")]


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
