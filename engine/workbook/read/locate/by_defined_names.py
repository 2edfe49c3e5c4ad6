"""Find the tables of our own workbooks by their defined names."""

from collections.abc import Iterator
from itertools import count, takewhile

from ....forms.declaration import Sheet
from ....forms.sets import FormSet
from ....spreadsheet.cells import Cell
from ...grid import Grid
from ...layout.defined_names import HEADINGS, first_cell, marked, name_of, single
from ...layout.form_header import frame_for
from ...layout.frames import CHECK, Frame


def named_frames(grid: Grid, forms: FormSet) -> Iterator[Frame]:
    """Yield the frames that defined names mark, unless names are missing or misplaced."""
    for sheet in forms.sheets.values() if grid.book.names else ():
        names = ((n, name_of(forms.name, sheet.table, HEADINGS, n)) for n in count(1))
        for copy, _ in takewhile(lambda pair: ("", pair[1]) in grid.book.names, names):
            frame = _frame(grid, forms, sheet, copy)
            if frame and _formulas_agree(grid, frame):
                yield frame


def _frame(grid: Grid, forms: FormSet, sheet: Sheet, copy: int) -> Frame | None:
    written = frame_for(sheet, 0)
    parts = [HEADINGS, *written.columns, *(single(part) for part, _ in written.places)]
    found = {p: marked(grid.book, name_of(forms.name, sheet.table, p, copy)) for p in parts}
    areas = {part: area for part, area in found.items() if area}
    if not sheet.added.issuperset(found.keys() - areas.keys()):
        return None
    body = areas[sheet.main.id]
    columns = {part: areas[part].left for part in written.columns if part in areas}
    places = {key: first_cell(areas[single(key[0])]) for key in written.places}
    letter_row = areas[HEADINGS].top
    return Frame(sheet, body.tab, columns, body.top, body.bottom, None, letter_row, places=places)


def _formulas_agree(grid: Grid, frame: Frame) -> bool:
    """Whether our formulas start where the names say. Some programs move cells but not names."""
    sheet = frame.sheet
    column = frame.columns[CHECK if sheet.takes_input else sheet.main.id]
    heading, first = (Cell(frame.tab, frame.top + down, column) for down in (0, 1))
    beyond = Cell(frame.tab, frame.top + 1, frame.columns[sheet.across[-1].id] + 1)
    is_in_line = sheet.takes_input or not grid.is_formula(beyond)
    is_check = not sheet.takes_input or not isinstance(grid.values.get(first), float)
    return grid.is_formula(first) and not grid.is_formula(heading) and is_in_line and is_check
