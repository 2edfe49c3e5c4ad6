"""Why the results that a file stores are not those that its formulas give."""

from decimal import Decimal
from typing import NamedTuple

from ...core.amounts import close, number_in
from ...core.formatting import format_apart
from ...spreadsheet.cells import CellIndex, Value
from ...workbook.grid import Grid

STALE, ROUNDED = "stale-results", "precision-as-displayed"

NONE_STORED = "The file has no stored results, so the reported figures are unknown."
_MOST_ROUNDING = 0.005
_SETTING = '"Set precision as displayed"'
_TURN_OFF = f"Turn off {_SETTING} in Excel, under File, Options, Advanced."
_RECALCULATE = "Set calculation to automatic, recalculate and save."


class Explanation(NamedTuple):
    rule: str
    text: str
    cure: str


def explain_stale(grid: Grid, stored: object, fresh: object) -> Explanation:
    """Say why a cell stores another figure than its formula gives."""
    book = grid.book
    what = "The file stores {}, but the formula gives {}.".format(*format_apart(stored, fresh))
    if book.precision_as_displayed and _starts_with_rounding(grid):
        return Explanation(
            ROUNDED,
            f"{what} Excel's setting {_SETTING} is on, which rounds each figure to the digits that "
            "its cell shows.",
            f"{_TURN_OFF} Then check the typed figures: Excel has rounded them permanently.",
        )
    why = (
        "Calculation is set to manual"
        if book.manual_calculation
        else "The file was changed without being recalculated"
    )
    cure = f"{_RECALCULATE} {_TURN_OFF}" if book.precision_as_displayed else _RECALCULATE
    return Explanation(STALE, f"{what} {why}, so its author saw old results.", cure)


def is_serious(rule: str, reported: object, recomputed: object) -> bool:
    """Whether a total's difference is an error. A slight rounding is not."""
    slack = _MOST_ROUNDING * abs(number_in(recomputed)) if rule == ROUNDED else 0.0
    return not close(reported, recomputed, slack)


def _starts_with_rounding(grid: Grid) -> bool:
    """Whether each difference is a rounding, or comes from a cell that differs too."""
    stored, fresh = grid.book.values, grid.values
    differing = [
        c for c in grid.book.formulas if c in stored and not close(stored[c], fresh.get(c))
    ]
    index = CellIndex(differing)
    return all(
        _is_rounding(stored[cell], fresh.get(cell))
        or any(next(index.within(area), None) for area in grid.formulas.areas(cell))
        for cell in differing
    )


def _is_rounding(stored: Value, fresh: Value) -> bool:
    if not isinstance(stored, float) or not isinstance(fresh, float):
        return False
    last_place = int(Decimal(f"{stored:.15g}").normalize().as_tuple().exponent)
    return close(stored, fresh, 0.5 * 10.0**last_place)
