"""Look-ups and criteria, by Excel's rules for case, wildcards and types."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable
from functools import lru_cache

from ..cells import ErrorValue, Value
from ..formula.syntax import Unsupported
from .values import (
    NA,
    REF,
    VALUE,
    ErrorResult,
    Operand,
    as_table,
    checked,
    compare,
    flat,
    folded,
    nearly_equal,
    parsed_number,
    size_of,
    to_logical,
    to_number,
)

Test = Callable[[Value], bool]

RELATIONS: dict[str, Callable[[int, int], bool]] = {
    "<>": operator.ne,
    "<=": operator.le,
    ">=": operator.ge,
    "<": operator.lt,
    ">": operator.gt,
    "=": operator.eq,
}

_PATTERN_PIECE = re.compile(r"~?.", re.DOTALL)
_ERROR_CODES = ("#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!")


@lru_cache(maxsize=4096)
def wildcards(pattern: str) -> re.Pattern[str]:
    """A regex for case-folded text. Every `*` but the last is atomic, to avoid backtracking."""
    runs = [""]
    for piece in _PATTERN_PIECE.findall(folded(pattern)):
        if piece == "*":
            runs.append("")
        else:
            runs[-1] += "." if piece == "?" else re.escape(piece[-1])
    middle = "".join(f"(?>.*?{run})" for run in runs[1:-1])
    return re.compile(runs[0] + middle + (f".*{runs[-1]}" if len(runs) > 1 else ""), re.DOTALL)


def match(key: Value, among: Operand, kind: Value = 1.0) -> Value:
    key, direction = checked(key), to_number(kind)
    values = _vector(among, NA)
    return float(
        1 + (_sorted_index(key, values, direction) if direction else _exact_index(key, values))
    )


def xmatch(key: Value, among: Operand, mode: Value = 0.0, search: Value = 1.0) -> Value:
    key, how, values = checked(key), to_number(mode), _vector(among, VALUE)
    if how not in (-1, 0, 1, 2) or abs(to_number(search)) > 1:
        raise Unsupported("it uses a search mode that is not supported")
    places = range(len(values))[:: -1 if to_number(search) < 0 else 1]
    if how == 2:
        return float(1 + places[_exact_index(key, [values[place] for place in places])])
    best = None
    for place in places:
        fits = type(values[place]) is type(key) and compare(values[place], key) in (0, how)
        if fits and (best is None or compare(values[best], values[place]) == how != 0):
            best = place
    return NA if best is None else float(1 + best)


def vlookup(key: Value, table: Operand, column: Value, is_sorted: Value = True) -> Value:
    key, rows, number = checked(key), as_table(table), int(to_number(column))
    if number < 1:
        return VALUE
    keys = [row[0] for row in rows]
    place = _sorted_index(key, keys, 1) if to_logical(is_sorted) else _exact_index(key, keys)
    return rows[place][number - 1] if number <= len(rows[0]) else REF


def hlookup(key: Value, table: Operand, row: Value, is_sorted: Value = True) -> Value:
    return vlookup(key, _transposed(as_table(table)), row, is_sorted)


def lookup(key: Value, among: Operand, *results: Operand) -> Value:
    rows = as_table(among)
    rows = _transposed(rows) if len(rows[0]) > len(rows) else rows
    place = _sorted_index(checked(key), [row[0] for row in rows], 1)
    found = _vector(results[0], NA) if results else [row[-1] for row in rows]
    if len(found) < len(rows):
        raise Unsupported("its LOOKUP has ranges of different lengths")
    return found[place]


def criterion(condition: Value) -> Test:
    """Turn a condition of COUNTIF or SUMIF, such as `">0"` or `"NO*"`, into a test."""
    if not isinstance(condition, str):
        return _equal_to(0.0 if condition is None else condition)
    sign = next((sign for sign in RELATIONS if condition.startswith(sign)), "")
    wanted = _parsed_value(condition.removeprefix(sign))
    if wanted == "" and sign in ("=", "<>"):
        return lambda value: (value is None) == (sign == "=")
    if sign in ("", "="):
        return _equal_to(wanted)
    if sign == "<>":
        is_equal = _equal_to(wanted)
        return lambda value: type(value) is not type(wanted) or not is_equal(value)
    return lambda value: type(value) is type(wanted) and RELATIONS[sign](compare(value, wanted), 0)


def _parsed_value(text: str) -> Value:
    if text.upper() in ("TRUE", "FALSE"):
        return text.upper() == "TRUE"
    if text.upper() in _ERROR_CODES:
        return ErrorValue(text.upper())
    number = parsed_number(text)
    return text if number is None else number


def _equal_to(wanted: Value) -> Test:
    if wanted == "":
        return lambda value: value is None or value == ""
    if not isinstance(wanted, float):
        return _same_as(wanted)

    def is_equal(value: Value) -> bool:
        number = parsed_number(value) if isinstance(value, str) else value
        return isinstance(number, float) and nearly_equal(number, wanted)

    return is_equal


def _same_as(key: Value) -> Test:
    if not isinstance(key, str):
        return lambda value: type(value) is type(key) and value == key
    matches = wildcards(key).fullmatch
    return lambda value: isinstance(value, str) and matches(folded(value)) is not None


def _exact_index(key: Value, values: list[Value]) -> int:
    if key is not None:
        is_key = _same_as(key)
        for place, value in enumerate(values):
            if is_key(value):
                return place
    raise ErrorResult(NA)


def _sorted_index(key: Value, values: list[Value], direction: float) -> int:
    """The index of the last value of the key's type that does not sort after the key."""
    key = 0.0 if key is None else key
    places = [place for place, value in enumerate(values) if type(value) is type(key)]
    before = [place for place in places if compare(values[place], key) * direction <= 0]
    if before != places[: len(before)]:
        # Each program's binary search would stop somewhere else.
        raise Unsupported("it makes an approximate look-up in a list that is not sorted")
    if not before:
        raise ErrorResult(NA)
    return before[-1]


def _vector(operand: Operand, otherwise: ErrorValue) -> list[Value]:
    if 1 not in size_of(operand):
        raise ErrorResult(otherwise)
    return flat(as_table(operand))


def _transposed(rows: list[list[Value]]) -> list[list[Value]]:
    return [list(column) for column in zip(*rows, strict=True)]
