"""The ranges that OFFSET and INDIRECT find while a formula runs."""

from ..cells import Area, Cell, Value
from ..formula import positions
from ..formula.syntax import Unsupported
from ..references import Formulas
from .backend import CYCLE
from .values import REF, ErrorResult, to_number, to_text

MAX_CELLS = 100_000


def offset(cell: Cell, formulas: Formulas, base: Area, *moves: Value) -> Area:
    rows, columns, tall, wide = (int(to_number(move)) for move in moves)
    return _usable(positions.offset(base, rows, columns, tall, wide), cell, formulas)


def indirect(cell: Cell, formulas: Formulas, text: Value) -> Area:
    return _usable(formulas.named_by(to_text(text), cell), cell, formulas)


def _usable(area: Area | None, cell: Cell, formulas: Formulas) -> Area:
    if not area:
        raise ErrorResult(REF)
    if area.size > MAX_CELLS:
        raise Unsupported("its OFFSET or INDIRECT finds a very large range")
    if area.holds(cell):
        raise Unsupported(CYCLE)
    formulas.allow(cell, area)
    return area
