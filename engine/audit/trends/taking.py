"""Take a snapshot of a workbook that has been read."""

from __future__ import annotations

from ...workbook.read.reading import Reading
from .snapshot import Snapshot


def snapshot_of(reading: Reading) -> Snapshot:
    return Snapshot(reading.forms.name, reading.forms.edition)
