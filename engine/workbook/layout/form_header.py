"""What a form prints around its rows: header block, headings, closing row and footnotes."""

from collections.abc import Mapping

from ...forms.declaration import Column, Label, Sheet
from ...forms.markup import plain, spoken
from ...spreadsheet.cells import Cell
from .frames import CHECK, KEYS_HEADING, MARK, ROW_HEADINGS, SOURCE, Frame
from .page import ASIDE, BAND, BOLD, BOX, CENTRED, LINK, WRAPPED, Page, Printed, Style

SIDE: Style = {"border": 1, "border_color": "#BFBFBF"}

HEADER_TEXT: Style = BOX | BOLD | WRAPPED | {"indent": 1}
_WALLS: Style = {"left": 1, "right": 1}
SIDE_HEADING: Style = (
    ASIDE | CENTRED | _WALLS | {"bg_color": "#F2F2F2", "border_color": "#BFBFBF", "valign": "top"}
)
_DOUBLE = 6
_SIDE_WIDTHS = {CHECK: 26, SOURCE: 58, MARK: 13}
_HEADING_ROWS = ("heading", "symbol", "unit", "printed")


def frame_for(sheet: Sheet, rows: int, tab: str = "") -> Frame:
    """The frame that our template gives a sheet with this many rows, on a tab of its own."""
    tab = tab or sheet.tab
    printed = [label.id for label in sheet.row_labels] + [column.id for column in sheet.across]
    aside = [column for column in sheet.columns.values() if column.beside]
    beside = [CHECK, *(label.id for label in sheet.labels.values() if label.beside)]
    beside += [column.id for column in aside if column.input]
    beside += [SOURCE, MARK] if sheet.takes_input else []
    beside += [column.id for column in aside if not column.input]
    totals = [c for c in sheet.columns.values() if c.total and not (c.beside and c.input)]
    beside += [f"keys {column.id}" for column in totals]
    columns = {name: n for n, name in enumerate([*printed, "", *beside], 1) if name}
    band = len(sheet.block) + 1
    places = {
        (column.id, 0): Cell(tab, row, len(printed))
        for row, column in enumerate(sheet.above, band + 1)
    }
    letter_row = band + len(places) + 1
    places |= {(sheet.repeat, 0): Cell(tab, band - 3, 2)} if sheet.repeat else {}
    top = letter_row + len(_HEADING_ROWS)
    bottom = top + rows + 1
    total_row = bottom + 1 if sheet.has_total else None
    numbers = tuple(range(top + 1, bottom)) if sheet.has_fixed_rows else ()
    return Frame(sheet, tab, columns, top, bottom, total_row, letter_row, {}, numbers, places)


def last_column(frame: Frame) -> int:
    return frame.columns[frame.sheet.across[-1].id]


def draw_header(page: Page, frame: Frame, frames: Mapping[str, Frame], front: str) -> None:
    sheet, last = frame.sheet, last_column(frame)
    _set_widths(page, frame, last)
    for row, (name, text) in enumerate(sheet.block, 1):
        page.put(row, 1, name, BOX | BOLD | {"align": "right", "indent": 1})
        page.put(row, 2, Printed(text), HEADER_TEXT, last)
    band = len(sheet.block) + 1
    starts = [frame.columns.get(name, 1) for name in sheet.step]
    for text, start, end in zip(sheet.step.values(), starts, [*starts[1:], last + 1], strict=True):
        page.put(band, start, text, BAND, end - 1)
    for label in sheet.row_labels:
        _draw_label(page, frame, label)
    for lettered in sheet.across:
        _draw_column(page, frame, lettered, frames)
    for single in sheet.above:
        row = frame.cell(single.id, 0).row
        page.put(row, 1, Printed(single.heading), BOX | {"indent": 1}, last - 3)
        page.put(row, last - 2, Printed(single.printed or single.symbol), BOX | CENTRED, last - 1)
    _draw_beside(page, frame, band, front)
    # Frozen headings under such cells would fill a small screen, and hide the rows.
    page.frozen = 0 if sheet.above else frame.top, frame.columns[sheet.lettered[0].id] - 1
    page.repeated = frame.letter_row if sheet.above else 1, frame.top


def _draw_label(page: Page, frame: Frame, label: Label) -> None:
    column = frame.columns[label.id]
    for row in range(frame.letter_row, frame.top + 1):
        page.put(row, column, None, _WALLS | ({"bottom": _DOUBLE} if row == frame.top else {}))
    if label.letter:
        page.put(frame.letter_row, column, label.letter, BOX | CENTRED)
    look = {"valign": "top", "bold": not label.plain, "indent": 1, "align": "left"}
    page.put(frame.letter_row + 1, column, Printed(label.heading), _WALLS | WRAPPED | look)


def _set_widths(page: Page, frame: Frame, last: int) -> None:
    declared: dict[str, Label | Column] = {**frame.sheet.labels, **frame.sheet.columns}
    declared |= {column.id: column for column in frame.sheet.across}
    for name, column in frame.columns.items():
        page.widths[column] = _SIDE_WIDTHS.get(name, 16)
        if name in declared:
            page.widths[column] = 44 if declared[name].joins else declared[name].width
    page.widths[last + 1] = 2


def _draw_column(page: Page, frame: Frame, column: Column, frames: Mapping[str, Frame]) -> None:
    at, first = frame.columns[column.id], frame.top - len(_HEADING_ROWS) + 1
    page.put(first - 1, at, column.id, BOX | CENTRED)
    looks = [_WALLS | {"valign": "top"}, _WALLS, _WALLS, BOX | {"bottom": _DOUBLE}]
    # A hyperlink's text can have no superscripts.
    is_link = column.role == "link" and column.printed and plain(column.printed) == column.printed
    if sources := frame.sheet.sources(column) if is_link else []:
        looks[-1] |= LINK
        page.links[frame.top, at] = Cell(frames[sources[0]].tab, 1, 1)
    for row, (part, look) in enumerate(zip(_HEADING_ROWS, looks, strict=True), first):
        page.put(row, at, Printed(getattr(column, part)), look | CENTRED)
        if misprint := (column.misprint or {}).get(part):
            page.notes[row, at] = f'The print has "{spoken(misprint)}". It is corrected here.'
    if column.remark:
        page.notes[frame.top, at] = column.remark


def _draw_beside(page: Page, frame: Frame, band: int, front: str) -> None:
    sheet, first = frame.sheet, frame.columns[CHECK]
    page.put(1, first, "Back to the front sheet", LINK)
    page.links[1, first] = Cell(front, 1, 1)
    legend = "Yellow: type here. Blue: filled in for you, and you may type over it."
    page.put(2, first, legend, ASIDE)
    page.put(band, first, "Beside the printed frame", ASIDE | BOLD)
    for name, at in frame.columns.items():
        if at < first:
            continue
        column = sheet.columns.get(name)
        texts = [side_heading(sheet, name), *((column.symbol, column.unit) if column else ("", ""))]
        for row, text in enumerate(["", *texts, ""], frame.letter_row):
            page.put(row, at, Printed(text), SIDE_HEADING)
        if name not in ROW_HEADINGS and name not in sheet.labels and not (column and column.input):
            page.folded_columns.add(at)


def side_heading(sheet: Sheet, name: str) -> str:
    """The heading of a column beside the frame, by which the column is found again."""
    if declared := sheet.labels.get(name) or sheet.columns.get(name):
        return declared.heading
    if name in ROW_HEADINGS:
        return ROW_HEADINGS[name]
    column = sheet.columns[name.removeprefix("keys ")]
    if not column.beside:
        return f"{KEYS_HEADING} of {column.id}"
    totals = [c for c in sheet.columns.values() if c.total and c.beside and not c.input]
    return f"{KEYS_HEADING} at the left" + (f" ({totals.index(column) + 1})" if totals[1:] else "")


def draw_footer(page: Page, frame: Frame) -> None:
    sheet, last = frame.sheet, last_column(frame)
    if sheet.rows and not sheet.has_fixed_rows:
        # With no "Add as needed" in the print, a hairline row still closes the ranges.
        for column in range(1, last + 1):
            text = sheet.closing if column == 1 else None
            page.put(frame.bottom, column, text, BOX | WRAPPED | {"indent": 1})
        if not sheet.closing:
            page.heights[frame.bottom] = 2
    row = frame.verdict_row if sheet.rows and not sheet.has_fixed_rows else frame.bottom - 1
    for n, footnote in enumerate(sheet.footnotes, 1):
        edge = {"bottom": 1} if n == len(sheet.footnotes) else {}
        page.put(row + n, 1, Printed(footnote), _WALLS | WRAPPED | edge | {"font_size": 8}, last)
    page.print_area = page.area(1, 1, row + len(sheet.footnotes), last)
