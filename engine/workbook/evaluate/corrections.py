"""Excel's behaviour for the functions that one library or both get wrong."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP, Decimal
from functools import cache, partial

from ..cells import ErrorValue, Value
from ..formula.functions import Takes, arguments
from ..formula.syntax import OMITTED, Call, Node, Unsupported
from . import matching
from .values import (
    DIV0,
    NA,
    REF,
    VALUE,
    Operand,
    Raised,
    checked,
    compare,
    element,
    flat,
    folded,
    size_of,
    to_number,
    to_text,
)

_NEGLIGIBLE = 2.0**-49


@cache
def takes_single_values(name: str, count: int) -> tuple[bool, ...]:
    kinds = arguments(Call(name, (OMITTED,) * count))
    return tuple(takes in (Takes.VALUE, Takes.RESULT) for _, takes in kinds)


def with_last_sum_rounded(tree: Node) -> Node:
    """Excel gives 0 for `=1-0.9-0.1`: a last step that nearly cancels, cancels."""
    if isinstance(tree, Call) and tree.name in ("+", "-"):
        return Call("_ADD" if tree.name == "+" else "_SUBTRACT", tree.args)
    if isinstance(tree, Call) and tree.name == "IF":
        return Call("IF", (tree.args[0], *map(with_last_sum_rounded, tree.args[1:])))
    return tree


def _add(sign: int, first: Value, second: Value) -> Value:
    left = to_number(first)
    total = left + sign * to_number(second)
    return 0.0 if abs(total) < abs(left) * _NEGLIGIBLE else total


def _relation(sign: str) -> Callable[[Value, Value], Value]:
    holds = matching.RELATIONS[sign]
    return lambda first, second: holds(compare(first, second), 0)


def _joined(*values: Value) -> Value:
    text = "".join(map(to_text, values))
    return text if len(text) < 2**15 else VALUE


def _end(from_left: bool, text: Value, count: Value = 1.0) -> Value:
    whole, length = to_text(text), to_number(count)
    if length < 0:
        return VALUE
    return whole[: int(length)] if from_left else whole[max(len(whole) - int(length), 0) :]


def _search(pattern: Value, text: Value, start: Value = 1.0) -> Value:
    wanted, whole, first = to_text(pattern), to_text(text), int(to_number(start))
    letters = "".join(folded(letter)[0] for letter in whole)
    found = matching.wildcards(wanted).search(letters, first - 1)
    return float(found.start() + 1) if found and 1 <= first <= len(whole) + 1 else VALUE


def _rounded(rule: str, value: Value, digits: Value = 0.0) -> Value:
    """In decimal, where 1.005 is a half and not just under one."""
    number, places = (
        Decimal(f"{to_number(value):.15g}"),
        max(-400, min(int(to_number(digits)), 400)),
    )
    return float(number.scaleb(places).to_integral_value(rule).scaleb(-places))


def _n(source: Operand) -> Value:
    value = checked(element(source, 0, 0))
    return 0.0 if isinstance(value, str) else to_number(value)


def _sumproduct(*arrays: Operand) -> Value:
    columns = [[checked(value) for value in flat(array)] for array in arrays]
    if len(set(map(size_of, arrays))) > 1:
        return VALUE
    numbers = [[value if type(value) is float else 0.0 for value in column] for column in columns]
    return sum(map(math.prod, zip(*numbers, strict=True)), 0.0)


def _chosen(values: Operand, conditions: Sequence[Operand]) -> list[Value]:
    """The values in whose place each range meets the condition after it."""
    ranges = conditions[::2]
    if REF in (values, *ranges):  # A deleted range must not pass for one with no match.
        raise Raised(REF)
    if any(size_of(tested) != size_of(values) for tested in ranges):
        raise Raised(VALUE)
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
        raise Unsupported("the range that it tests and the one that it adds differ in size")
    return _ifs(total, rest[0] if rest else tested, tested, test)


def _sum(numbers: list[float]) -> Value:
    return sum(numbers, 0.0)


def _average(numbers: list[float]) -> Value:
    return sum(numbers) / len(numbers) if numbers else DIV0


CORRECTIONS: dict[str, Callable[..., Value]] = {
    **{sign: _relation(sign) for sign in matching.RELATIONS},
    "_ADD": partial(_add, 1),
    "_SUBTRACT": partial(_add, -1),
    "_PICK": lambda array, row, column: element(array, int(row), int(column)),
    "&": _joined,
    "CONCATENATE": _joined,
    "LEFT": partial(_end, True),
    "RIGHT": partial(_end, False),
    "UPPER": lambda text: "".join(c.upper() if len(c.upper()) == 1 else c for c in to_text(text)),
    "LOWER": lambda text: to_text(text).lower(),
    "TRIM": lambda text: " ".join(filter(None, to_text(text).split(" "))),
    "SEARCH": _search,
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
