"""Excel's rules for converting and comparing values."""

import math
import re
import unicodedata
from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import lru_cache

from ..cells import ErrorValue, Value

Grid = list[list[Value]]
Operand = Value | Grid

DIV0, NA, NUM = ErrorValue("#DIV/0!"), ErrorValue("#N/A"), ErrorValue("#NUM!")
REF, VALUE = ErrorValue("#REF!"), ErrorValue("#VALUE!")

_NUMERIC_TEXT = re.compile(r" *([+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?) *(%?) *")
_RANKS: dict[type, int] = {float: 0, str: 1, bool: 2}
_BLANKS: dict[type, Value] = {str: "", bool: False}


class ErrorResult(Exception):
    """Ends a function early, with an error value as its result."""

    def __init__(self, error: ErrorValue) -> None:
        self.error = error


def checked(value: Value) -> float | str | bool | None:
    if isinstance(value, ErrorValue):
        raise ErrorResult(value)
    return value


def parsed_number(text: str) -> float | None:
    """The number in a text, or None if it is none or depends on the locale, as `1,234` does."""
    match = _NUMERIC_TEXT.fullmatch(text)
    if not match or not math.isfinite(number := float(match[1])):
        return None
    return number / 100 if match[2] else number


def to_number(value: Value) -> float:
    value = checked(value)
    number = parsed_number(value) if isinstance(value, str) else float(value or 0)
    if number is None:
        raise ErrorResult(VALUE)
    return number


def to_text(value: Value) -> str:
    value = checked(value)
    if isinstance(value, bool):
        return str(value).upper()
    if not isinstance(value, float):
        return value or ""
    text = f"{value + 0.0:.15G}"
    if "E" in text and 1e-9 <= abs(value) < 1e20:
        return f"{Decimal(text):f}"
    return text


def to_logical(value: Value) -> bool:
    value = checked(value)
    if not isinstance(value, str):
        return bool(value)
    if value.upper() not in ("TRUE", "FALSE"):
        raise ErrorResult(VALUE)
    return value.upper() == "TRUE"


def folded(text: str) -> str:
    return text.lower().replace("ς", "σ")


def nearly_equal(first: float, second: float) -> bool:
    """Whether two numbers agree in their first 15 digits, which is how Excel compares them."""
    if first == second or not math.isclose(first, second, rel_tol=1e-13):
        return first == second
    return f"{first:.14e}" == f"{second:.14e}"


def compare(first: Value, second: Value) -> int:
    """-1, 0 or 1. Numbers come before text, text before TRUE and FALSE; case does not count."""
    if type(first) is str and type(second) is str:
        left, right = _collated(first), _collated(second)
        return (left > right) - (left < right)
    first, second = checked(first), checked(second)
    first = _BLANKS.get(type(second), 0.0) if first is None else first
    second = _BLANKS.get(type(first), 0.0) if second is None else second
    if isinstance(first, str) and isinstance(second, str):
        return compare(first, second)
    if isinstance(first, float) and isinstance(second, float):
        return 0 if nearly_equal(first, second) else 1 if first > second else -1
    ranks = [_RANKS[type(value)] + (value is True) for value in (first, second)]
    return (ranks[0] > ranks[1]) - (ranks[0] < ranks[1])


@lru_cache(maxsize=4096)
def _collated(text: str) -> tuple[str, str]:
    letters = unicodedata.normalize("NFD", folded(text))
    return "".join(c for c in letters if not unicodedata.combining(c)), folded(text)


def as_table(operand: Operand) -> Grid:
    """The operand as a grid. An error value in place of a range raises ErrorResult."""
    return operand if isinstance(operand, list) else [[checked(operand)]]


def flat(operand: Operand) -> list[Value]:
    return [value for row in operand for value in row] if isinstance(operand, list) else [operand]


def size_of(operand: Operand) -> tuple[int, int]:
    return (len(operand), len(operand[0])) if isinstance(operand, list) else (1, 1)


def element(operand: Operand, row: int, column: int) -> Value:
    """One value of an array. A single row or column repeats; past any other edge it is #N/A."""
    if not isinstance(operand, list):
        return operand
    rows, columns = len(operand), len(operand[0])
    row, column = row if rows > 1 else 0, column if columns > 1 else 0
    return operand[row][column] if row < rows and column < columns else NA


def apply(
    function: Callable[..., Value], args: Sequence[Operand], single: Sequence[bool]
) -> Operand:
    """Call a function: once, or cell by cell if it has an array where it takes a single value."""
    sizes = [size_of(a) for a, one in zip(args, single, strict=True) if one and type(a) is list]
    if not sizes:
        return _result(function, args)
    rows, columns = map(max, zip(*sizes, strict=True))
    places = [(row, column) for row in range(rows) for column in range(columns)]
    spread = [
        _spread(arg, places, (rows, columns)) if one else [arg] * len(places)
        for arg, one in zip(args, single, strict=True)
    ]
    results = [_result(function, each) for each in zip(*spread, strict=True)]
    return [results[start : start + columns] for start in range(0, len(results), columns)]


def _spread(
    arg: Operand, places: list[tuple[int, int]], size: tuple[int, int]
) -> Sequence[Operand]:
    if not isinstance(arg, list):
        return [arg] * len(places)
    return flat(arg) if size_of(arg) == size else [element(arg, *place) for place in places]


def _result(function: Callable[..., Value], args: Sequence[Operand]) -> Value:
    try:
        result = function(*args)
    except ErrorResult as raised:
        return raised.error
    except OverflowError:
        return NUM
    return NUM if isinstance(result, float) and not math.isfinite(result) else result
