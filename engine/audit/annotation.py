"""The marks that annotation adds to a workbook, and how a later copy is made without them."""

import re

from ..core.errors import InputError
from ..forms.checks import Severity
from ..spreadsheet.patch.converted import mended_conversion
from ..spreadsheet.patch.copy import Patched
from ..spreadsheet.patch.unmark import unmarked
from ..workbook.grid import Grid

FINDINGS_TAB = "Audit findings"
ABOUT, AUDITED_WITH = "ABOUT THIS COPY", "Audited with"
COLOURS: dict[tuple[Severity, bool], str] = {
    ("error", True): "#FF8F8F",
    ("error", False): "#FFD6D6",
    ("warning", True): "#FFB84D",
    ("warning", False): "#FFE0B2",
}
"""Fill colours, by severity and by whether the cell is a finding's first. The first match wins."""

_NOTE = re.compile(r"(^|\s+)Finding \d+, (error|warning) \([a-z0-9-]+\)\s")


def note_title(number: int, severity: Severity, rule: str) -> str:
    return f"Finding {number}, {severity} ({rule})"


def copy_source(grid: Grid, name: str, data: bytes) -> Patched:
    """The .xlsx that a changed copy is made from, without the marks of an earlier audit."""
    if why := grid.book.formulas_unread:
        raise InputError(
            f"{name} cannot be copied with its formulas, because {why}. Save it as .xlsx."
        )
    ours = {
        tab
        for tab, lines in grid.lines.items()
        if {ABOUT, AUDITED_WITH} <= {line.get(1) for line in lines.values()}
    }
    # A sheet of findings that the user has tied into the workbook is now the user's.
    for cell in grid.book.formulas if ours else ():
        ours -= {cell.tab, *(area.tab for area in grid.formulas.areas(cell))}
    source = Patched(data, [])
    if grid.book.converted:
        source = mended_conversion(grid.book.converted, name, grid.book.drop_downs)
    return Patched(unmarked(source.data, name, ours, _NOTE, COLOURS.values()), source.lost)
