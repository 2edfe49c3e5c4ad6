"""The public function `repair`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..audit.all_years.repair import repaired_sector
from ..audit.repair import repaired
from ..audit.rules.table import DOUBTS_A_READING
from ..audit.sector import audit_of, auditors_of
from ..core.errors import warn
from ..core.files import StrPath, output_path, read_bytes
from ..render.records import finding_record, to_frame, totals_compared
from ..sources.in_memory import FileSource, as_path
from ..sources.sector import SectorSource
from ..spreadsheet.load import load_book
from ..workbook.layout.sector.positions import is_sector
from ..workbook.read.reading import read_books
from .audit import COPIES, write_copy

if TYPE_CHECKING:
    import pandas as pd


def repair(workbook: FileSource, output: StrPath, *, force: bool = False) -> pd.DataFrame:
    """Write a copy with its formulas restored. No input is changed.

    A row for each change: `sheet`, `cell`, `where`, `rule`, `old` and `new`. The frame's
    `attrs["totals"]` has each total `before` and `after`, in Gg, and `attrs["left"]` the findings
    that were left alone because they rest on a guess about a unit, a copy or a row. Those, each
    other error that is left, and what the copy could not keep, are each a `WastesheetsWarning`.
    """
    workbook = as_path(workbook)
    target = output_path(output, COPIES, force=force, inputs=[workbook])
    data = read_bytes(workbook)
    if is_sector(book := load_book(data, str(workbook))):
        auditor = SectorSource.of_book(book, str(workbook)).auditor
        before = auditor.audit()
        copy, changes, auditor = repaired_sector(data, auditor)
        after = auditor.audit({"stale-results"}) if changes else before
    else:
        original = read_books(book, str(workbook))
        before = audit_of(auditors_of(original))
        copy, changes, readings = repaired(data, original)
        after = audit_of(auditors_of(readings), {"stale-results"}) if changes else before
    write_copy(target, copy)
    left = [found for found in after.findings if found.is_guess or found.rule in DOUBTS_A_READING]
    left = [found for found in left if found.severity != "note"]
    for finding in (found for found in after.findings if found.rule != "stale-results"):
        if finding in left:
            warn(f"Not changed in {target}, because it needs your decision: {finding.message}")
        elif finding.severity == "error":
            warn(f"Left for you to correct in {target}: {finding.message}")
    rows = [vars(c) | {"sheet": c.cell.tab, "cell": c.cell.address} for c in changes]
    frame = to_frame(rows, ("sheet", "cell", "where", "rule", "old", "new"))
    frame.attrs |= {
        "totals": totals_compared(before, after),
        "left": list(map(finding_record, left)),
    }
    return frame
