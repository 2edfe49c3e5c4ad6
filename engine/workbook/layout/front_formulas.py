"""The formulas of the front sheet's totals."""

from dataclasses import replace

from ...forms.expression import Expression, column_refs
from ...forms.sets import FormSet, Total
from ...spreadsheet.cells import Cell
from . import live_checks
from .formulas import FormulaWriter, keys_in, keys_or_not_estimated


def sum_or_keys(cells: str) -> str:
    return f"IF(COUNT({cells})>0,SUM({cells}),{keys_in(cells)})"


def weighted(emissions: str, potential: str) -> str:
    return f"IF(ISNUMBER({emissions}),{emissions}*{potential},{emissions})"


def total_formula(forms: FormSet, place: FormulaWriter, total: Total, parts: str) -> str:
    """The sum of a total's parts. One part's key does not speak for rows that another lacks."""
    if len(total.parts) == 1:
        return sum_or_keys(parts)
    tables = [reach.table for part in total.parts.values() for reach in column_refs(part)]
    for sheet in [forms.sheets[table] for table in tables if not forms.sheets[table].rows]:
        tables += sheet.sources(sheet.lettered[0])
    frames = (place.frames[t] for t in dict.fromkeys(tables) if forms.sheets[t].rows)
    gaps = "+".join(live_checks.rows_without_result(forms, place, frame) for frame in frames)
    return f"IF(COUNT({parts})>0,SUM({parts}),{keys_or_not_estimated(parts, gaps)})"


def line_formula(place: FormulaWriter, year: Cell | None, expression: Expression) -> str:
    """A part of a total. That of a series is for the year in this cell, or else for the last."""
    if place.series is None or year is None:
        return place.value(expression)
    meant = f'IF({place.fixed(year)}="",{place.setting("last")},{place.fixed(year)})'
    return replace(place, year=meant).value(expression, quiet=True)
