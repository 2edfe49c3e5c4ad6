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


def total_formula(forms: FormSet, writer: FormulaWriter, total: Total, parts: str) -> str:
    """A formula that adds a total's parts. Keys alone become NE if any row lacks a result."""
    if len(total.parts) == 1:
        return sum_or_keys(parts)
    tables = [ref.table for part in total.parts.values() for ref in column_refs(part)]
    for sheet in [forms.sheets[table] for table in tables if not forms.sheets[table].rows]:
        tables += sheet.sources(sheet.lettered[0])
    frames = (writer.frames[t] for t in dict.fromkeys(tables) if forms.sheets[t].rows)
    gaps = "+".join(live_checks.rows_without_result(forms, writer, frame) for frame in frames)
    return f"IF(COUNT({parts})>0,SUM({parts}),{keys_or_not_estimated(parts, gaps)})"


def line_formula(writer: FormulaWriter, year: Cell | None, expression: Expression) -> str:
    """The formula of a total's part. A series uses the year in the cell `year`, or its last."""
    if writer.series is None or year is None:
        return writer.value(expression)
    meant = f'IF({writer.fixed(year)}="",{writer.setting("last")},{writer.fixed(year)})'
    return replace(writer, year=meant).value(expression, quiet=True)
