"""Work out a printed formula from the figures of one row, before the form is read as a whole."""

from __future__ import annotations

from collections.abc import Mapping

from ....core.notation import BLANK, Amount
from ....forms.declaration import Column
from ....forms.expression import Expression, Number, Operation, OwnColumn, walk
from ..slots import Apply, Term, actual


def is_of_one_row(column: Column) -> bool:
    """Whether its formula is arithmetic on other columns of the same row."""
    parts = walk(column.expression) if isinstance(column.expression, Operation) else ()
    return bool(parts) and all(isinstance(part, Number | OwnColumn | Operation) for part in parts)


def row_result(column: Column, values: Mapping[str, Amount | None]) -> Amount:
    """The result of a column's formula, given one row's `values` by column id."""

    def term(expression: Expression) -> Term:
        if isinstance(expression, Operation):
            return Apply(expression.operator, term(expression.left), term(expression.right))
        if isinstance(expression, Number):
            return expression.value
        value = values.get(expression.column) if isinstance(expression, OwnColumn) else None
        return BLANK if value is None else value

    assert column.expression
    result: Amount = actual(term(column.expression))
    return result
