"""A copy of a sector workbook with its formulas restored. No input is touched."""

from dataclasses import replace

from ...spreadsheet.patch.copy import Patched, patched
from ...workbook.grid import Grid
from ...workbook.read.sector.reading import SectorReading
from ..annotation import copy_source
from ..repair import RepairedCell, content_of
from .auditor import SectorAuditor


def repaired_sector(
    data: bytes, auditor: SectorAuditor
) -> tuple[Patched, list[RepairedCell], SectorAuditor]:
    """Return the repaired copy, the cells that changed, and an auditor of the copy."""
    reading, book = auditor.reading, auditor.reading.grid.book
    changes = auditor.printed_repairs + [
        RepairedCell(cell, f'Sheet "{cell.tab}"', "year-formula", content_of(book, cell), f"={new}")
        for wrong in auditor.wrong_formulas
        for cell, new in wrong.right.items()
    ]
    formulas = {change.cell: change.new[1:] for change in changes}
    grid = Grid(replace(book, formulas=book.formulas | formulas)) if changes else reading.grid
    known = (cell for cell in grid.book.formulas if cell not in grid.evaluator.unevaluated)
    results = {cell: grid.values.get(cell) for cell in known}
    source = copy_source(reading.grid, reading.name, data)
    copy = patched(source.data, reading.name, formulas=formulas, results=results, lost=source.lost)
    return copy, changes, SectorAuditor(SectorReading(grid, reading.name)) if changes else auditor
