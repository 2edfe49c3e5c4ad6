"""What of a compiler's own additions to a sector workbook can go into a new copy of it."""

from ..core.errors import warn
from ..core.formatting import format_list
from ..spreadsheet.cells import Cell
from ..workbook.write.sector.own_sheets import OwnSheets
from .sector import SectorSource


def own_sheets(source: SectorSource) -> OwnSheets:
    """The compiler's sheets and the links to them. Warns of all that is not kept."""
    reading, extraction = source.reading, source.extraction
    book, formulas, tabs = reading.grid.book, reading.grid.formulas, reading.own_tabs
    names = [name for _, name in book.names if not name.startswith(("ws_", "_xlnm"))]

    def is_portable(cell: Cell) -> bool:
        """Our own cells may move, and a name or a table of the old file is not in the new one."""
        text = book.formulas[cell].lower()
        is_named = "[" in text or any(name in text for name in names) or cell in book.arrays
        return not is_named and all(area.tab in tabs for area in formulas.areas(cell))

    own = [cell for cell in book.formulas if cell.tab in tabs]
    kept = OwnSheets(
        tabs,
        {cell: value for cell, value in reading.grid.values.items() if cell.tab in tabs},
        {cell: book.formulas[cell] for cell in own if is_portable(cell)},
    )
    frozen = [cell for cell in own if cell not in kept.formulas]
    for row, year, cell in extraction.links():
        name = reading.entries.keys.get(row) or extraction.inputs.get(row)
        if name and is_portable(cell):
            kept.links[name, year] = book.formulas[cell]
        else:
            frozen.append(cell)
    if tabs:
        warn(
            f"{reading.name}: the cells and formulas of {format_list(tabs)} are kept, but not "
            "their formats, charts or notes."
        )
    if frozen:
        warn(
            f"{reading.name}: the formulas of {format_list(map(str, frozen))} are replaced by "
            "their values, because they use a named range, another file or cells that may move. "
            "Link them again."
        )
    return kept


def warn_of_links(source: SectorSource) -> None:
    if links := [str(cell) for _, _, cell in source.extraction.links()]:
        warn(
            f"{source.reading.name}: an input file (.yaml) cannot keep links, so the links in "
            f"{format_list(links)} are replaced by their values."
        )
