"""What the checks across years keep of a file: plain records, small enough to keep for all."""

from __future__ import annotations

from typing import NamedTuple


class Snapshot(NamedTuple):
    forms: str
    edition: str
