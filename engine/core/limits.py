"""How much a file may hold. Each limit is far above any real inventory."""

from typing import NamedTuple

from .errors import InputError

MB = 2**20


class FileLimit(NamedTuple):
    most: int
    name: str
    """The limit in words, with `{}` where its number goes."""
    cure: str = "Copy only the worksheets that you need to a new workbook."
    unit: int = 1
    counts: str = ""
    """What exactly is counted, for the reference page."""

    def __str__(self) -> str:
        return self.name.format(f"{self.most // self.unit:,}")

    def check(self, count: int, where: str) -> None:
        if count > self.most:
            raise InputError(f"{where} is over the limit of {self}. {self.cure}")


class LimitCounter:
    """A running count over all the parts of one file. It raises InputError past the limit."""

    def __init__(self, limit: FileLimit, where: str) -> None:
        self._limit, self._where = limit, where
        self.count = 0

    def add(self, count: int) -> None:
        self.count += count
        self._limit.check(self.count, self._where)


_SPLIT_FORMULA = "Excel has the same limit. Split the formula over several cells."
_WRITTEN_OUT = "Aliases count as if they were written out."
_LEAVE_OUT = "Leave out what is not part of the inventory."

FILE_SIZE = FileLimit(256 * MB, "{} MB for a file", "Check that it is the right file.", MB)
UNPACKED_SIZE = FileLimit(
    256 * MB,
    "{} MB unpacked",
    unit=MB,
    counts="What the archive really holds. Shared formulas and the repeated cells of an .ods count "
    "as often as they repeat.",
)
PARTS = FileLimit(50_000, "{} parts in an archive")
XML_NODES = FileLimit(
    5_000_000,
    "{} XML tags and attributes at one time",
    counts="Worksheets are read a row at a time. An .ods, and a sheet that is copied with changes, "
    "are held whole, which allows about 700,000 cells.",
)
SHEETS = FileLimit(500, "{} sheets")
CELLS = FileLimit(2_000_000, "{} filled cells", counts="Formatting alone does not count.")
FORMULA_LENGTH = FileLimit(8_192, "{} characters in a formula", _SPLIT_FORMULA)
FORMULA_NESTING = FileLimit(64, "{} nested functions in a formula", _SPLIT_FORMULA)

YAML_SIZE = FileLimit(4 * MB, "{} MB for an input file", _LEAVE_OUT, MB, _WRITTEN_OUT)
YAML_VALUES = FileLimit(200_000, "{} values in an input file", _LEAVE_OUT, counts=_WRITTEN_OUT)
YAML_DEPTH = FileLimit(10, "{} levels of nesting", "Check its indents, brackets and aliases.")
YAML_ALIASES = FileLimit(1_000, "{} aliases", "Write the values in full, without aliases.")

LIBREOFFICE_SECONDS = 120
SECONDS_PER_FILE = 900
"""For the audit of one file among several. A sector workbook of 34 years takes about 30."""


def cells_to_visit(formulas: int, is_ours: bool) -> int:
    """How many cells all formulas together may read. Beyond that, the costliest are skipped.

    In our own workbooks each row looks up the rows of other sheets, so long tables need more.
    """
    return min(10_000_000 + (4_000 * formulas if is_ours else 0), 500_000_000)
