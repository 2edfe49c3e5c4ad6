"""Excel's behaviour for the functions that formualizer gets wrong."""

import math
from collections.abc import Callable, Sequence
from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP, Decimal
from functools import cache, partial

from ..cells import ErrorValue, Value
from ..formula.functions import CELL_BY_CELL, arguments
from ..formula.syntax import OMITTED, Call, Node, Unsupported
from . import matching
from .text_functions import TEXT_FUNCTIONS
from .values import (
    DIV0,
    NA,
    NUM,
    REF,
    VALUE,
    ErrorResult,
    Operand,
    as_table,
    checked,
    compare,
    element,
    flat,
    size_of,
    to_number,
)

_NEGLIGIBLE = 2.0**-49


@cache
def takes_single_values(name: str, count: int) -> tuple[bool, ...]:
    kinds = arguments(Call(name, (OMITTED,) * count))
    return tuple(takes in CELL_BY_CELL for _, takes in kinds)


def with_last_sum_rounded(tree: Node) -> Node:
    """Make a final + or - give 0 if it nearly cancels, as Excel does for `=1-0.9-0.1`."""
    if isinstance(tree, Call) and tree.name in ("+", "-"):
        return Call("_ADD" if tree.name == "+" else "_SUBTRACT", tree.args)
    if isinstance(tree, Call) and tree.name == "IF":
        return Call("IF", (tree.args[0], *map(with_last_sum_rounded, tree.args[1:])))
    return tree


def _add(sign: int, first: Value, second: Value) -> Value:
    left = to_number(first)
    total = left + sign * to_number(second)
    return 0.0 if abs(total) < abs(left) * _NEGLIGIBLE else total


def _power(base: Value, exponent: Value) -> Value:
    number, power = to_number(base), to_number(exponent)
    if number == 0 and power <= 0:
        return DIV0 if power else NUM
    return NUM if number < 0 and not power.is_integer() else math.pow(number, power)


def _relation(sign: str) -> Callable[[Value, Value], Value]:
    holds = matching.RELATIONS[sign]
    return lambda first, second: holds(compare(first, second), 0)


def _rounded(rule: str, value: Value, digits: Value = 0.0) -> Value:
    """Round in decimal arithmetic, because in binary 1.005 is slightly less than 1.005."""
    number = Decimal(f"{to_number(value):.15g}")
    places = max(-400, min(int(to_number(digits)), 400))
    return float(number.scaleb(places).to_integral_value(rule).scaleb(-places))


def _n(source: Operand) -> Value:
    value = checked(element(source, 0, 0))
    return 0.0 if isinstance(value, str) else to_number(value)


def _ranked(largest: bool, values: Operand, rank: Value) -> Value:
    numbers = sorted((v for v in map(checked, flat(values)) if type(v) is float), reverse=largest)
    place = to_number(rank)
    if not place.is_integer():
        raise Unsupported("it asks for a rank that is not a whole number")
    return numbers[int(place) - 1] if 1 <= place <= len(numbers) else NUM


def _sumproduct(*arrays: Operand) -> Value:
    columns = [[checked(value) for value in flat(array)] for array in arrays]
    if len(set(map(size_of, arrays))) > 1:
        return VALUE
    numbers = [[value if type(value) is float else 0.0 for value in column] for column in columns]
    return sum(map(math.prod, zip(*numbers, strict=True)), 0.0)


def _chosen(values: Operand, conditions: Sequence[Operand]) -> list[Value]:
    """The values at the positions where every range meets its condition."""
    ranges = conditions[::2]
    if REF in (values, *ranges):  # A deleted range must not pass for one with no match.
        raise ErrorResult(REF)
    if any(size_of(tested) != size_of(values) for tested in ranges):
        raise ErrorResult(VALUE)
    every = flat(values)
    places: Sequence[int] = range(len(every))
    for tested, condition in zip(ranges, conditions[1::2], strict=True):
        meets, cells = matching.criterion(element(condition, 0, 0)), flat(tested)
        places = [place for place in places if meets(cells[place])]
    return [every[place] for place in places]


def _count_ifs(*conditions: Operand) -> Value:
    return float(len(_chosen(conditions[0], conditions)))


def _ifs(total: Callable[[list[float]], Value], values: Operand, *conditions: Operand) -> Value:
    return total([v for v in map(checked, _chosen(values, conditions)) if type(v) is float])


def _if(
    total: Callable[[list[float]], Value], tested: Operand, test: Value, *rest: Operand
) -> Value:
    if rest and size_of(rest[0]) != size_of(tested) and REF not in (tested, *rest):
        raise Unsupported("the range that it tests and the range that it adds have different sizes")
    return _ifs(total, rest[0] if rest else tested, tested, test)


def _sum(numbers: list[float]) -> Value:
    return sum(numbers, 0.0)


def _average(numbers: list[float]) -> Value:
    return sum(numbers) / len(numbers) if numbers else DIV0


CORRECTIONS: dict[str, Callable[..., Value]] = {
    **{sign: _relation(sign) for sign in matching.RELATIONS},
    "_ADD": partial(_add, 1),
    "_SUBTRACT": partial(_add, -1),
    "^": _power,
    "POWER": _power,
    "_PICK": lambda array, row, column: element(array, int(row), int(column)),
    **TEXT_FUNCTIONS,
    "LARGE": partial(_ranked, True),
    "SMALL": partial(_ranked, False),
    "ROWS": lambda table: float(len(as_table(table))),
    "COLUMNS": lambda table: float(len(as_table(table)[0])),
    "ROUND": partial(_rounded, ROUND_HALF_UP),
    "ROUNDUP": partial(_rounded, ROUND_UP),
    "ROUNDDOWN": partial(_rounded, ROUND_DOWN),
    "TRUNC": partial(_rounded, ROUND_DOWN),
    "N": _n,
    "IFERROR": lambda value, otherwise: otherwise if isinstance(value, ErrorValue) else value,
    "IFNA": lambda value, otherwise: otherwise if value == NA else value,
    "COUNTA": lambda *args: float(sum(v is not None for arg in args for v in flat(arg))),
    "VALUE": lambda value: VALUE if isinstance(value, bool) else to_number(value),
    "ISNUMBER": lambda value: type(value) is float,
    "ISTEXT": lambda value: type(value) is str,
    "ISBLANK": lambda value: value is None,
    "ISNA": lambda value: value == NA,
    "ISERROR": lambda value: isinstance(value, ErrorValue),
    "COUNT": lambda *args: float(sum(type(v) is float for arg in args for v in flat(arg))),
    "COUNTBLANK": lambda cells: float(sum(v in (None, "") for v in flat(as_table(cells)))),
    "SUMPRODUCT": _sumproduct,
    "COUNTIF": _count_ifs,
    "COUNTIFS": _count_ifs,
    "SUMIF": partial(_if, _sum),
    "AVERAGEIF": partial(_if, _average),
    "SUMIFS": partial(_ifs, _sum),
    "AVERAGEIFS": partial(_ifs, _average),
    "MINIFS": partial(_ifs, partial(min, default=0.0)),
    "MAXIFS": partial(_ifs, partial(max, default=0.0)),
    "MATCH": matching.match,
    "XMATCH": matching.xmatch,
    "VLOOKUP": matching.vlookup,
    "HLOOKUP": matching.hlookup,
    "LOOKUP": matching.lookup,
}
