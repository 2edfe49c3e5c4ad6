"""Match rows by a share that they copy, where their labels and formulas tell nothing."""

from dataclasses import replace

from ....core.amounts import is_rounded, number_in
from ....forms.declaration import Column, Sheet
from ....forms.expression import ColumnRef
from ..slots import FormRow, expected
from .terms import Terms


def match_by_figure(resolver: Terms, sheet: Sheet) -> None:
    """Give an unmatched row the name of the only source row whose share it repeats."""
    rows = resolver.tables[sheet.table]
    for column in sheet.lettered:
        ref = column.expression
        if column.role != "offer" or not isinstance(ref, ColumnRef) or len(sheet.keys) != 1:
            continue
        label = sheet.keys[0].id
        for row in (row for row in rows if not row.is_ours and label not in row.matched):
            names = {source.keys[label] for source in resolver.tables[ref.table]}
            names -= {other.keys[label] for other in rows}
            fitting = [name for name in names if _fits(resolver, row, column, {label: name})]
            if len(fitting) == 1:
                row.keys[label] = fitting[0]


def _fits(resolver: Terms, row: FormRow, column: Column, keys: dict[str, str]) -> bool:
    cell = row.cell(column.id)
    value = resolver.grid.amount(cell) if cell else None
    expressions = filter(None, (column.expression, column.confused and column.confused[0]))
    terms = (resolver.term(expression, replace(row, keys=keys)) for expression in expressions)
    figures = (expected(term) for term in terms if term is not None)
    return bool(number_in(value)) and any(is_rounded(value, figure, 0.01) for figure in figures)
