"""Draw the report's pictures while a workbook is open, so that the workbook need not be kept."""

from __future__ import annotations

import pickle
import zlib
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..audit.findings import FileAudit, Finding
from ..sources.file_lists import AuditedFile
from ..spreadsheet.cells import Cell
from ..workbook.layout.frames import Frame
from ..workbook.read.reading import Reading
from .sheet_picture import Picture, sheet_picture

_PICTURES_IN_ALL = 1000

FULL_RECORDS = 20
"""With more files than this, the report gives a shorter record of each."""

LISTED = {"not-estimated": "Still to enter", "assumption": "Assumptions"}
"""The rules whose findings the report gives as a short list, with each list's heading."""
_WITHOUT_PICTURE = ("values-only", "results-empty", *LISTED)


class IllustratedAudit(NamedTuple):
    audit: FileAudit
    form_sets: tuple[str, ...] = ()
    packed: bytes = b""

    def pictures(self) -> dict[tuple[Cell, ...], Picture]:
        """Unpack the pictures, each keyed by the cells of its finding."""
        return dict(pickle.loads(zlib.decompress(self.packed))) if self.packed else {}


def pictures_for_each(files: int) -> int | None:
    """Return how many pictures each of this many files may have, or None for no limit."""
    return None if files <= FULL_RECORDS else max(_PICTURES_IN_ALL // files, 1)


def illustrated(audited: AuditedFile, most: int | None = None) -> IllustratedAudit:
    """Return a file's audit with a picture for each of its first `most` drawable findings."""
    readings = audited.readings
    grid = readings[0].grid if readings else audited.grid
    tabs = grid.book.tabs if grid else {}
    drawn = [f for f in audited.audit.findings if is_drawn(f) and f.cells[0].tab in tabs][:most]
    pictures = {f.cells: sheet_picture(grid, f.cells, _frames(readings, f)) for f in drawn if grid}
    packed = zlib.compress(pickle.dumps(pictures)) if pictures else b""
    return IllustratedAudit(
        audited.audit, tuple(reading.forms.name for reading in readings), packed
    )


def is_drawn(finding: Finding) -> bool:
    is_weighty = finding.severity != "note" and finding.rule not in _WITHOUT_PICTURE
    return bool(finding.cells) and is_weighty


def _frames(readings: Sequence[Reading], finding: Finding) -> Iterable[Frame]:
    """The forms of the reading that holds a finding's first cell."""
    cell = finding.cells[0]

    def claim(reading: Reading) -> tuple[bool, bool]:
        return cell in reading.at, any(frame.tab == cell.tab for frame in reading.located_rows)

    return max(readings, key=claim).located_rows if readings else ()
