"""The functions of the `formulas` library, given arguments that Excel's rules have converted.

Left to itself the library reads any text that Python can as a number, in ranges too.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
import schedula
from formulas.functions import get_functions
from formulas.functions.operators import OPERATORS
from formulas.tokens.operand import Error, XlError

from ..cells import ErrorValue, Value
from ..formula.functions import AGGREGATES
from ..formula.syntax import Unsupported
from .backend import LIBRARY_FAILED
from .values import DIV0, NUM, VALUE, ErrorResult, Operand, checked, flat, to_logical, to_number

_NUMERIC = frozenset(
    {"+", "-", "*", "/", "^", "u-", "%", "POWER", "MOD"}
    | {"ABS", "EXP", "LN", "LOG", "LOG10", "SQRT", "INT", "SIGN"}
)
_WITHOUT_NUMBERS: dict[str, Value] = {"MEDIAN": NUM, "AND": VALUE, "OR": VALUE} | dict.fromkeys(
    ("SUM", "PRODUCT", "MIN", "MAX", "SUMSQ"), 0.0
)


@cache
def library_function(name: str) -> Callable[..., Value]:
    found = OPERATORS.get(name.upper()) or get_functions()[name]
    function = found["function"] if isinstance(found, dict) else found
    prepare = _preparation(name)

    def call(*args: Operand) -> Value:
        prepared = prepare(*args)
        if name in AGGREGATES and not flat(prepared[0]):
            return _WITHOUT_NUMBERS.get(name, DIV0)
        with np.errstate(all="ignore"):
            return _from_library(function(*map(_to_library, prepared)))

    return call


def _preparation(name: str) -> Callable[..., Any]:
    if name in _NUMERIC:
        return lambda *args: list(map(to_number, args))
    if name == "NOT":
        return lambda value: [to_logical(value)]
    if name in ("AND", "OR"):
        return lambda *args: [[_kept(args, to_logical, (float, bool))]]
    if name in AGGREGATES:
        return lambda *args: [[_kept(args, to_number, (float,))]]
    if name in ("SLOPE", "INTERCEPT"):
        return _pairs
    if name.startswith("FORECAST"):
        return lambda x, *known: [to_number(x), *_pairs(*known)]
    return lambda *args: args


def _kept(args: Any, convert: Callable[[Value], Value], types: tuple[type, ...]) -> list[Value]:
    """The arguments' values. Direct ones are converted; in a range, other types are skipped."""
    return [
        convert(value)
        for arg in args
        for value in map(checked, flat(arg))
        if type(value) in types or not isinstance(arg, list)
    ]


def _pairs(ys: Operand, xs: Operand) -> list[Operand]:
    if len(flat(ys)) != len(flat(xs)):
        raise ErrorResult(ErrorValue("#N/A"))
    pairs = zip(map(checked, flat(ys)), map(checked, flat(xs)), strict=True)
    numbers = [pair for pair in pairs if all(type(value) is float for value in pair)]
    if len({x for _, x in numbers}) < 2:
        raise ErrorResult(DIV0)
    return [[[y for y, _ in numbers]], [[x for _, x in numbers]]]


def _to_library(value: Operand) -> Any:
    if isinstance(value, list):
        return np.array([[_to_library(each) for each in row] for row in value], object)
    if isinstance(value, ErrorValue):
        return Error.errors.get(value.code, Error.errors["#VALUE!"])
    return schedula.EMPTY if value is None else value


def _from_library(result: Any) -> Value:
    while isinstance(result, np.ndarray | np.generic):
        result = result.item()
    if isinstance(result, XlError):
        return ErrorValue(str(result))
    if result is schedula.EMPTY:
        return None
    if isinstance(result, str | bool):
        return result
    if isinstance(result, int | float):
        return float(result)
    if isinstance(result, complex):
        return NUM
    raise Unsupported(LIBRARY_FAILED)
