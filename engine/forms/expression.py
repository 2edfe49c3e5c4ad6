"""The small language in which a declaration says what a cell holds.

It has Python's syntax and is never executed. `docs/developers/declarations.md` describes it.
"""

from __future__ import annotations

import ast
import math
import re
from collections.abc import Container, Iterator
from typing import NamedTuple, TypeAlias

from .operators import OPERATORS


class Number(NamedTuple):
    value: float
    text: str
    """The number as a formula writes it, such as `44/28`."""


class Word(NamedTuple):
    text: str


class Nothing(NamedTuple):
    """No figure: the branch of a choice that leaves a cell to the compiler."""

    text: str = '""'


class OwnColumn(NamedTuple):
    """A column of the same row."""

    column: str


class Operation(NamedTuple):
    """Arithmetic, a comparison, `and`, or another of `operators.OPERATORS`."""

    operator: str
    left: Expression
    right: Expression


class Choice(NamedTuple):
    condition: Expression
    then: Expression
    otherwise: Expression


class ColumnRef(NamedTuple):
    """A reference to other rows: those of `table` whose labels `by` match this row's."""

    function: str
    table: str
    of: Expression
    by: tuple[str, ...]
    row: str = ""
    """For `the`, the label of the one row that is meant."""

    @property
    def column(self) -> str:
        assert isinstance(self.of, OwnColumn), f"{self.function}() takes one column"
        return self.of.column


Expression: TypeAlias = Number | Word | Nothing | OwnColumn | Operation | Choice | ColumnRef

DIRECT = ("same", "last", "the")
"""The functions that find their row by position, in a sheet with fixed rows."""

_FUNCTIONS = {"total", "lookup", "sum", "among", "above", "once", "is_default", *DIRECT}
_SYMBOLS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Eq: "=",
    ast.Gt: ">",
    ast.Lt: "<",
}


def parse(text: object, table: str) -> Expression:
    """Parse an expression that stands in the declaration of `table`."""
    try:
        return _convert(ast.parse(str(text).strip(), mode="eval").body, table)
    except (SyntaxError, RecursionError, OverflowError, MemoryError) as error:
        raise ValueError(f"{text!r} is not part of the declarations' language") from error


def parse_printed(printed: str, table: str) -> Expression:
    """Parse a formula as the forms print it, such as `D = A x B x (1 – C)`."""
    text = re.sub(r"10\^\{(-?\d+)\}", r"10**\1", printed.partition("=")[2])
    text = re.sub(r"\^\{\d\}", "", text).translate(str.maketrans("[]–", "()-"))
    return parse(re.sub(r"\bx\b", "*", text), table)


def walk(expression: Expression) -> Iterator[Expression]:
    """Yield the expression and all its parts, but not the expression inside a `ColumnRef`."""
    yield expression
    if isinstance(expression, Operation):
        yield from walk(expression.left)
        yield from walk(expression.right)
    elif isinstance(expression, Choice):
        for branch in expression:
            yield from walk(branch)


def column_refs(expression: Expression | None) -> list[ColumnRef]:
    """The parts of an expression that look at other rows."""
    return [part for part in walk(expression) if isinstance(part, ColumnRef)] if expression else []


def factors(expression: Expression) -> list[Expression]:
    """The operands without which there is no result: all but what is added or subtracted."""
    if not isinstance(expression, Operation):
        return [expression]
    needs = OPERATORS[expression.operator].needs
    left = [] if needs == "neither" else factors(expression.left)
    return left + (factors(expression.right) if needs == "both" else [])


def addends(expression: Expression) -> list[Expression]:
    """The terms of a sum. Any other expression is returned as the only term."""
    if isinstance(expression, Operation) and expression.operator in ("+", "onto"):
        return addends(expression.left) + addends(expression.right)
    return [expression]


def pruned(expression: Expression | None, tables: Container[str]) -> Expression | None:
    """An expression for a workbook that has only these tables. None if nothing is left of it.

    A sum loses the terms that read other tables. A choice and `if_present` take their other branch.
    """
    match expression:
        case ColumnRef(table=table) if table not in tables:
            return None
        case Choice(condition, then, otherwise):
            one, other = pruned(then, tables), pruned(otherwise, tables)
            return Choice(condition, one, other) if one and other else one or other
        case Operation(operator, left, right):
            one, other = pruned(left, tables), pruned(right, tables)
            if operator == "if_present" or (operator == "+" and not (one and other)):
                return one or other
            return Operation(operator, one, other) if one and other else None
    return expression


def without_additions(expression: Expression) -> Expression:
    """The expression with each `plus(a, b)` as `a`, for a workbook that has no place for `b`."""
    if not isinstance(expression, Operation):
        return expression
    left, right = map(without_additions, expression[1:])
    return left if expression.operator == "plus" else Operation(expression.operator, left, right)


def _convert(node: ast.expr, table: str) -> Expression:
    match node:
        case ast.Constant(str() as text):
            return Word(text)
        case ast.Constant(int() | float() as number):
            return Number(float(number), str(number))
        case ast.BinOp(ast.Constant(10), ast.Pow(), ast.UnaryOp(_, ast.Constant(int() as power))):
            return Number(float(f"1e-{power}"), f"10^-{power}")
        case ast.BinOp(ast.Constant(10), ast.Pow(), ast.Constant(int() as power)):
            return Number(float(f"1e{power}"), f"10^{power}")
        case ast.BinOp(ast.Constant(int() as above), ast.Div(), ast.Constant(int() as below)) if (
            below
        ):
            return Number(above / below, f"{above}/{below}")
        case ast.Name("ln2"):
            return Number(math.log(2), "LN(2)")
        case ast.Name("nothing"):
            return Nothing()
        case ast.Name(column) | ast.Attribute(_, column):
            return OwnColumn(column)
        case ast.BinOp(left, operator, right) | ast.Compare(left, [operator], [right]) if (
            type(operator) in _SYMBOLS
        ):
            symbol = _SYMBOLS[type(operator)]
            return Operation(symbol, _convert(left, table), _convert(right, table))
        case ast.BoolOp(ast.And(), [first, *rest]):
            others = ast.BoolOp(ast.And(), rest) if len(rest) > 1 else rest[0]
            return Operation("and", _convert(first, table), _convert(others, table))
        case ast.IfExp(condition, then, otherwise):
            return Choice(*(_convert(part, table) for part in (condition, then, otherwise)))
        case ast.Call(ast.Name(function), [first, second]) if function in OPERATORS:
            return Operation(function, _convert(first, table), _convert(second, table))
        case ast.Call(ast.Name("the"), [ast.Attribute(other, column), ast.Constant(str() as row)]):
            return ColumnRef("the", ast.unparse(other), OwnColumn(column), (), row)
        case ast.Call(ast.Name(function), [of, *by]) if function in _FUNCTIONS:
            named = [ast.unparse(a.value) for a in ast.walk(of) if isinstance(a, ast.Attribute)]
            labels = tuple(ast.unparse(label) for label in by)
            return ColumnRef(function, named[0] if named else table, _convert(of, table), labels)
    raise ValueError(f"{ast.unparse(node)!r} is not part of the declarations' language")
