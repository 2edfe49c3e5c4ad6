"""What the checks across years keep of a file: plain records, packed small."""

import pickle
import zlib
from typing import Literal, NamedTuple

from ...spreadsheet.cells import Cell
from ..rules.across_files import YearFacts

RUN_UP = 5
"""The number of first years in which a series that builds on its own past grows by leaps."""


class InputRecord(NamedTuple):
    """One input behind a total."""

    column: str
    """Its sheet and column, as the printed form names them."""
    subject: str
    labels: tuple[str, ...]
    """The pathway, sector or the like that it is for."""
    cell: Cell | None
    value: float
    """0 for a blank or a notation key."""
    shown: str
    kind: Literal["amount", "share", "factor"]
    is_default: bool
    is_copy: bool
    """It only repeats what other inputs give."""
    is_yearly: bool
    weight: float
    """What the total would lose without it, if the total were linear in it."""
    load_weight: float
    """What the load would lose without it."""


class TotalBasis(NamedTuple):
    """What one total rests on in one year."""

    cell: Cell | None
    load: float
    """The activity by which the total is divided to give its implied factor, or 0."""
    unit: str
    inputs: dict[str, InputRecord]
    """The inputs, by a key that is the same in every year's file."""


class MethodChoice(NamedTuple):
    place: str
    cell: Cell | None
    value: str


class Snapshot(NamedTuple):
    """One form set of one file."""

    forms: str
    totals: tuple[str, ...]
    is_series: bool
    year_cell: Cell | None
    bases: dict[tuple[str, int | None], TotalBasis]
    """By total and year. A series has those of its inventory year, and around its jumps."""
    choices: dict[str, MethodChoice]
    facts: YearFacts


def packed(snapshots: list[Snapshot]) -> bytes:
    """Compress snapshots, because those of all files stay in memory until the last is audited."""
    return zlib.compress(pickle.dumps(snapshots))


def unpacked(data: bytes) -> list[Snapshot]:
    return list(pickle.loads(zlib.decompress(data))) if data else []


def past_run_up(series: dict[int, float]) -> dict[int, float]:
    return dict([(year, x) for year, x in sorted(series.items()) if x > 0][RUN_UP:])
