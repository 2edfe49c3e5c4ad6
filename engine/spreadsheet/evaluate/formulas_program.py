"""Compile a formula's shape to calls of the `formulas` library's functions.

The library's own compiler is slow, and reads `--x` as `+x`, which leaves TRUE unconverted.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ..cells import Area, Cell, Value
from ..formula import positions
from ..formula.arrays import intersected
from ..formula.syntax import OMITTED, AreaPlaceholder, Call, Literal, Matrix, Node, Unsupported
from ..references import Formulas
from . import dynamic
from .backend import LIBRARY_FAILED
from .corrections import CORRECTIONS, takes_single_values
from .formulas_functions import library_function
from .values import (
    REF,
    VALUE,
    ErrorResult,
    Grid,
    Operand,
    apply,
    as_table,
    checked,
    element,
    size_of,
    to_logical,
    to_number,
)

Result = Operand | Area


class FormulaContext(NamedTuple):
    """What a running formula needs: its cell, its areas and a way to read them."""

    cell: Cell
    areas: tuple[Area, ...]
    read: Callable[[Area], Grid]
    formulas: Formulas

    def value(self, result: Result) -> Operand:
        if not isinstance(result, Area):
            return result
        return self.read(result)[0][0] if result.size == 1 else self.read(result)

    def range(self, result: Result) -> Operand:
        """Read even one cell as a grid, so that a function can tell it from a direct value."""
        return self.read(result) if isinstance(result, Area) else result

    def single(self, program: Program) -> Value:
        return element(self.value(program(self)), 0, 0)


Program = Callable[[FormulaContext], Result]


def compiled(node: Node) -> Program:
    match node:
        case AreaPlaceholder(place):
            return lambda context: context.areas[place]
        case Literal(_, value):
            return lambda _: value
        case Matrix(rows):
            return lambda _: [[literal.value for literal in row] for row in rows]
        case Call(name, args):
            programs = [compiled(Literal("0", 0.0) if arg == OMITTED else arg) for arg in args]
            return (
                _guarded(_SPECIAL_FORMS[name], programs)
                if name in _SPECIAL_FORMS
                else _call(name, programs)
            )
    raise Unsupported(LIBRARY_FAILED)


def _call(name: str, programs: list[Program]) -> Program:
    function = _count if name == "COUNT" else CORRECTIONS.get(name) or library_function(name)
    single = takes_single_values(name, len(programs))
    readers = [
        (FormulaContext.value if one else FormulaContext.range, p)
        for one, p in zip(single, programs, strict=True)
    ]
    return lambda context: apply(
        function, [read(context, p(context)) for read, p in readers], single
    )


def _guarded(form: Callable[..., Result], programs: list[Program]) -> Program:
    def run(context: FormulaContext) -> Result:
        try:
            return form(context, *programs)
        except ErrorResult as raised:
            return raised.error

    return run


def _count(*args: Operand) -> Value:
    given = [arg if isinstance(arg, list) else apply(to_number, [arg], [True]) for arg in args]
    return CORRECTIONS["COUNT"](*given)


def _branch(choose: Callable[[Value], int]) -> Callable[..., Result]:
    """Build IF or CHOOSE. Only the chosen branch is evaluated, and it may be a reference."""

    def pick(selector: Value, *options: Value) -> Value:
        return options[place] if 0 <= (place := choose(selector)) < len(options) else VALUE

    def form(context: FormulaContext, selector: Program, *options: Program) -> Result:
        chosen = context.value(selector(context))
        if isinstance(chosen, list):
            args = [chosen, *(context.value(option(context)) for option in options)]
            return apply(pick, args, [True] * len(args))
        return options[place](context) if 0 <= (place := choose(chosen)) < len(options) else VALUE

    return form


_choose = _branch(lambda number: int(to_number(number)) - 1)
_either = _branch(lambda condition: 0 if to_logical(condition) else 1)


def _if(
    context: FormulaContext, test: Program, then: Program, otherwise: Program = lambda _: False
) -> Result:
    return _either(context, test, then, otherwise)


def _index(
    context: FormulaContext, source: Program, row: Program, column: Program | None = None
) -> Result:
    found = source(context)
    grid = [] if isinstance(found, Area) else as_table(found)
    area = found if isinstance(found, Area) else Area("", 1, 1, *size_of(grid))
    numbers = [int(to_number(context.single(program))) for program in (row, column) if program]
    part = positions.index(area, numbers[0], numbers[1] if column else None)
    if not part or not grid:
        return part or REF
    values = [cells[part.left - 1 : part.right] for cells in grid[part.top - 1 : part.bottom]]
    return values if part.size > 1 else values[0][0]


def _offset(context: FormulaContext, base: Program, *moves: Program) -> Result:
    start = _reference(base(context))
    return dynamic.offset(context.cell, context.formulas, start, *map(context.single, moves))


def _indirect(context: FormulaContext, text: Program) -> Result:
    return dynamic.indirect(context.cell, context.formulas, context.single(text))


def _span(context: FormulaContext, start: Program, end: Program) -> Result:
    first, last = _reference(start(context)), _reference(end(context))
    return positions.span(first, last) if first.tab == last.tab else VALUE


def _single(context: FormulaContext, source: Program) -> Result:
    found = source(context)
    if isinstance(found, Area):
        return intersected(found, context.cell) or VALUE
    return element(found, 0, 0)


def _reference(result: Result) -> Area:
    if isinstance(result, Area):
        return result
    checked(element(result, 0, 0))
    raise ErrorResult(VALUE)


_SPECIAL_FORMS: dict[str, Callable[..., Result]] = {
    "IF": _if,
    "CHOOSE": _choose,
    "INDEX": _index,
    "OFFSET": _offset,
    "INDIRECT": _indirect,
    ":": _span,
    "SINGLE": _single,
}
