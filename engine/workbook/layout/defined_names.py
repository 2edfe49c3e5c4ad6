"""The defined names that mark the tables of our workbooks. They are part of the file format.

A name moves with its cells and follows a renamed tab, so no wording is needed to find a table.
"""

import re
from collections.abc import Iterator

from ...spreadsheet.cells import Area, Book, Cell
from ...spreadsheet.formula.tokens import area_at
from .frames import Frame

HEADINGS = "headings"
FRONT = "front"

_REFERENCE = re.compile(r"(?:'((?:[^']|'')+)'|([^'!]+))!([$A-Z0-9:]+)")


def name_of(forms: str, table: str, part: str, copy: int = 1) -> str:
    """The defined name of a part of a table, such as `ws_wastewater_2019_regions_a` (column A)."""
    words = ["ws", forms, table, part, *([str(copy)] if copy > 1 else [])]
    return re.sub(r"[^a-z0-9]+", "_", "_".join(words).lower())


def single(part: str) -> str:
    """The part name of a single cell. Names ignore case, so cell h would clash with column H."""
    return f"cell {part}"


def marks_of(frame: Frame) -> Iterator[tuple[str, Area]]:
    """Yield the parts of a frame that get names, with their areas: headings, columns and cells."""
    yield HEADINGS, Area(frame.tab, frame.letter_row, 1, frame.top, 1)
    for part, column in frame.columns.items():
        yield part, Area(frame.tab, frame.top, column, frame.bottom, column)
    for (part, _), cell in frame.places.items():
        yield single(part), Area(*cell, *cell[1:])


def marked(book: Book, name: str) -> Area | None:
    """The area of a defined name. None if the workbook lacks it, or its cells were deleted."""
    found = _REFERENCE.fullmatch(book.names.get(("", name), ""))
    tab = (found[2] or found[1].replace("''", "'")) if found else ""
    return area_at(tab, found[3]) if found and tab in book.tabs else None


def first_cell(area: Area) -> Cell:
    return Cell(area.tab, area.top, area.left)
