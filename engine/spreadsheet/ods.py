"""The values stored in an .ods file.

calamine reads them, from a copy in which the cells that it would get wrong are respelt: it blanks
errors, cannot tell an empty text from no value, and gives some dates and durations as text.
"""

import io
import math
import posixpath
import re
import zipfile
from collections.abc import Iterator

from lxml import etree

from ..core import limits
from ..core.errors import InputError
from .cells import Area, Book, Cell, ErrorValue, Tab, Value
from .package import DAMAGED, PROTECTED, SAVE_AS, Archive, Element, reading_with_calamine

MAX_SPANNED_CELLS = 5_000_000
"""calamine holds every tab as a full rectangle, and aborts the process if memory runs out."""

_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_TYPE = f"{_OFFICE}value-type"
_TABLES = f"{_OFFICE}body/{_OFFICE}spreadsheet/{_TABLE}table"
_PRECISION_AS_SHOWN = f"{_OFFICE}body/*/{_TABLE}*[@{_TABLE}precision-as-shown='true']"
_CELLS = (f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell")
_SPREADSHEET = b"application/vnd.oasis.opendocument.spreadsheet"
_LINK = "{http://www.w3.org/1999/xlink}href"
_PICTURES = ("{*}image", "{*}fill-image", "{*}background-image", "{*}list-level-style-image")
_MANIFEST = "META-INF/manifest.xml"

# Unicode sets these aside for a program's own use, so no text starts with one.
_ERROR_MARK, _EMPTY_MARK = "\ufdd0", "\ufdd1"
_ERROR = re.compile(r"#(?:NULL!|DIV/0!|VALUE!|REF!|NAME\?|NUM!|N/A)")
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_PARTS_PER_DAY = (1, 24, 24 * 60, 24 * 60 * 60)


class TooSparse(InputError):
    """The file is sound, but its cells lie too far apart for calamine."""


def stored_values(archive: Archive) -> Book:
    """An OpenDocument file's values and merged cells, without its formulas."""
    with archive.reading():
        _check_kind(archive)
        content = archive.tree("content.xml")
        day_zero = _day_zero(content)
        drop_downs = _drop_downs(content)
        _drop_linked_copies(content)
        tables = content.findall(_TABLES)
        _check_size(tables, archive)
        tabs = [_prepared(table, day_zero) for table in tables]
    with reading_with_calamine(archive.name):
        values = _read(_repacked(content), tabs)
    if not tabs:
        raise archive.refusal(DAMAGED)
    return Book(
        {tab.name: tab for tab in tabs},
        values,
        manual_calculation=is_calculated_manually(archive),
        dates_from_1904=day_zero.startswith("1904"),
        precision_as_displayed=content.find(_PRECISION_AS_SHOWN) is not None,
        drop_downs=drop_downs,
    )


def is_calculated_manually(archive: Archive) -> bool:
    if "settings.xml" not in archive:
        return False
    with archive.reading():
        items = archive.tree("settings.xml").iter("{*}config-item")
    return any("AutoCalculate" in item.values() and item.text == "false" for item in items)


def without_linked_pictures(archive: Archive) -> bytes:
    """The file without links to outside pictures, which LibreOffice would embed in a copy."""
    stream = io.BytesIO()
    with archive.reading(), zipfile.ZipFile(stream, "w") as copy:
        for part in sorted(archive.parts, key=lambda part: part != "mimetype"):
            content = archive.read(part)
            if part.lower().endswith(("content.xml", "styles.xml")) and content:
                root = archive.tree(part)
                for element in root.iter(*_PICTURES):
                    link = posixpath.join(posixpath.dirname(part), element.get(_LINK, ""))
                    if posixpath.normpath(link) not in archive or link.startswith("/"):
                        element.attrib.pop(_LINK, "")
                content = etree.tostring(root, encoding="utf-8", xml_declaration=True)
            copy.writestr(part, content)
    return stream.getvalue()


def _check_kind(archive: Archive) -> None:
    if not archive.read("mimetype").startswith(_SPREADSHEET):
        raise archive.refusal(
            "is another kind of document, such as an .odt, not a workbook. Choose the workbook "
            "instead."
        )
    if _MANIFEST in archive and b"encryption-data" in archive.read(_MANIFEST):
        raise archive.refusal(PROTECTED)


def _day_zero(content: Element) -> str:
    setting = content.find(f"{_OFFICE}body/*/{_TABLE}calculation-settings/{_TABLE}null-date")
    return (None if setting is None else setting.get(f"{_TABLE}date-value")) or "1899-12-30"


def _drop_downs(content: Element) -> dict[str, int]:
    counts = {
        table.get(f"{_TABLE}name", ""): sum(1 for _ in table.iter("{*}listbox", "{*}combobox"))
        for table in content.iterfind(_TABLES)
    }
    return {tab: count for tab, count in counts.items() if count}


def _drop_linked_copies(content: Element) -> None:
    """Remove the tables that only cache the cells of linked files, as they are not tabs."""
    for table in content.findall(f"{_TABLES}[{_TABLE}table-source]"):
        is_copy = table.get(f"{_TABLE}name", "").startswith("'")
        if is_copy and (body := table.getparent()) is not None:
            body.remove(table)


def _check_size(tables: list[Element], archive: Archive) -> None:
    """Count each cell as often as it is repeated, and see that calamine can hold them all."""
    limits.SHEETS.check(len(tables), archive.name)
    filled, spans = limits.LimitCounter(limits.CELLS, archive.name), {}
    for table in tables:
        height = width = 0
        for row, column, cell, copies in _positions(table):
            if cell.get(_TYPE) or cell.get(f"{_TABLE}formula") or len(cell):
                height, width = row, max(width, column)
                filled.add(copies)
                archive.unpacked.add(_repeated_text(cell, copies))
        spans[table] = height * width
    if sum(spans.values()) > MAX_SPANNED_CELLS:
        name = max(spans, key=spans.__getitem__).get(f"{_TABLE}name")
        raise TooSparse(
            f'{archive.name} has a cell far from the others on its tab "{name}". {SAVE_AS}'
        )


def _repeated_text(cell: Element, copies: int) -> int:
    """The characters that a cell adds once its repeats and runs of spaces are expanded."""
    spaces = sum(abs(int(count)) for run in cell.iter("{*}s") for count in run.values())
    if copies == 1:
        return spaces
    return (spaces + sum(map(len, [*cell.itertext(), *cell.values()]))) * copies


def _prepared(table: Element, day_zero: str) -> Tab:
    """Rewrite a table's cells for calamine, and return its Tab with the merged areas."""
    tab = Tab(table.get(f"{_TABLE}name", ""))
    for row, column, cell, _ in _positions(table):
        _respell(cell, day_zero)
        rows, columns = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
        if rows * columns > 1:
            tab.merged.append(Area(tab.name, row, column, row + rows - 1, column + columns - 1))
    return tab


def _respell(cell: Element, day_zero: str) -> None:
    kind = cell.get(_TYPE)
    if kind == "date":
        _store(cell, _serial(cell.get(f"{_OFFICE}date-value", ""), day_zero))
    elif kind == "time":
        _store(cell, _days(cell.get(f"{_OFFICE}time-value", "")))
    elif (paragraph := cell.find("{*}p")) is not None:
        shown = "".join(map(str, paragraph.itertext()))
        if "error" in (kind, cell.get(f"{_CALC}value-type")) or (
            kind != "string" and _ERROR.fullmatch(shown)
        ):
            # LibreOffice has errors of its own, such as Err:502, which Excel lacks.
            _store(cell, _ERROR_MARK + (shown if _ERROR.fullmatch(shown) else "#VALUE!"))
        elif kind is None and (shown or cell.get(f"{_TABLE}formula")):
            _store(cell, shown or _EMPTY_MARK)
    if cell.get(f"{_OFFICE}string-value") == "":
        _store(cell, _EMPTY_MARK)


def _store(cell: Element, value: float | str) -> None:
    kept = [(key, text) for key, text in cell.items() if str(key).startswith(_TABLE)]
    cell.clear()
    for key, text in kept:
        cell.set(key, text)
    is_text = isinstance(value, str)
    cell.set(_TYPE, "string" if is_text else "float")
    cell.set(_OFFICE + ("string-value" if is_text else "value"), str(value))


def _serial(date: str, day_zero: str) -> float:
    import numpy as np  # A number shown as a date can pass the year 9999, where datetime ends.

    elapsed = np.datetime64(date.removesuffix("Z"), "us") - np.datetime64(day_zero, "us")
    return float(elapsed / np.timedelta64(1, "D"))


def _days(duration: str) -> float:
    if not (match := _DURATION.fullmatch(duration)):
        raise ValueError(f"{duration!r} is not a duration")
    sign, *parts = match.groups("0")
    days = sum(float(part) / per_day for part, per_day in zip(parts, _PARTS_PER_DAY, strict=True))
    return -days if sign else days


def _positions(table: Element) -> Iterator[tuple[int, int, Element, int]]:
    """Yield (row, column, cell, copies). A repeated cell has the position of its last copy."""
    row = 0
    for line in table.iter(f"{_TABLE}table-row"):
        row, column = row + (tall := _count(line, "rows-repeated")), 0
        for cell in line.iterchildren(*_CELLS):
            column += (wide := _count(cell, "columns-repeated"))
            yield row, column, cell, tall * wide


def _count(element: Element, what: str) -> int:
    if (count := int(element.get(f"{_TABLE}number-{what}", "1"))) < 1:
        raise ValueError(f"{count} {what}")
    return count


def _repacked(content: Element) -> io.BytesIO:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("mimetype", _SPREADSHEET)
        archive.writestr(_MANIFEST, "<manifest/>")
        archive.writestr("content.xml", etree.tostring(content, encoding="utf-8"))
    stream.seek(0)
    return stream


def _read(stream: io.BytesIO, tabs: list[Tab]) -> dict[Cell, Value]:
    from python_calamine import CalamineWorkbook

    workbook = CalamineWorkbook.from_filelike(stream)
    values: dict[Cell, Value] = {}
    for tab in tabs:
        sheet = workbook.get_sheet_by_name(tab.name, load_merged_cells=False)
        rows = sheet.to_python(skip_empty_area=False)
        for row, cells in enumerate(rows, 1):
            for column, value in enumerate(cells, 1):
                if value != "":
                    values[Cell(tab.name, row, column)] = _value(value)
    return values


def _value(value: object) -> Value:
    if isinstance(value, bool):
        return value
    if isinstance(value, int | float):
        return float(value) if math.isfinite(value) else ErrorValue("#NUM!")
    text = str(value)
    if text.startswith(_ERROR_MARK):
        return ErrorValue(text.removeprefix(_ERROR_MARK))
    return text.removeprefix(_EMPTY_MARK)
