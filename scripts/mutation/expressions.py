"""Formulas as trees over the cells of the printed forms, whatever layout they end up in."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import reduce
from typing import NamedTuple

Key = tuple[str, ...]
TOTAL: Key = ("total",)

Value = float | str | None
"""A number, an error such as `#REF!`, or a blank."""


class Spot(NamedTuple):
    """A cell, by its form, its row's labels and its printed letter."""

    form: str
    row: Key
    letter: str


@dataclass(frozen=True)
class Number:
    value: float


@dataclass(frozen=True)
class Ref:
    spot: Spot


@dataclass(frozen=True)
class Span:
    """Neighbouring cells, as a range."""

    spots: tuple[Spot, ...]


@dataclass(frozen=True)
class Broken:
    """What is left of a reference to a deleted cell."""


@dataclass(frozen=True)
class Operation:
    sign: str
    parts: tuple[Expr, ...]
    """Two."""


@dataclass(frozen=True)
class Call:
    function: str
    parts: tuple[Expr, ...]


Expr = Number | Ref | Span | Broken | Operation | Call

_SIGNS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
}
_FUNCTIONS: dict[str, Callable[[list[float]], float]] = {
    "SUM": sum,
    "SUBTOTAL": lambda numbers: sum(numbers[1:]),
    "PRODUCT": lambda numbers: math.prod(numbers) if numbers else 0,
}


def chain(sign: str, *parts: Expr | Spot | float) -> Expr:
    """The parts joined from left to right."""
    return reduce(lambda left, right: Operation(sign, (left, right)), map(_expr, parts))


def summed(spots: Iterable[Spot]) -> Expr:
    return Call("SUM", (Span(tuple(spots)),))


def _expr(part: Expr | Spot | float) -> Expr:
    if isinstance(part, Spot):
        return Ref(part)
    return Number(part) if isinstance(part, int | float) else part


def nodes(expr: Expr) -> Iterator[Expr]:
    yield expr
    if isinstance(expr, Operation | Call):
        for part in expr.parts:
            yield from nodes(part)


def references(expr: Expr) -> list[Ref]:
    return [node for node in nodes(expr) if isinstance(node, Ref)]


def swapped(expr: Expr, old: Expr, new: Expr) -> Expr:
    """The formula with one node replaced."""
    if expr is old:
        return new
    if isinstance(expr, Operation | Call):
        return replace(expr, parts=tuple(swapped(part, old, new) for part in expr.parts))
    return expr


def evaluate(expr: Expr, read: Callable[[Spot], Value]) -> Value:
    """As a spreadsheet does: errors spread, and a blank is 0 except inside a function."""
    match expr:
        case Number(value):
            return value
        case Ref(spot):
            return read(spot)
        case Operation(sign, parts):
            left, right = (evaluate(part, read) or 0.0 for part in parts)
            if isinstance(left, str) or isinstance(right, str):
                return left if isinstance(left, str) else right
            return "#DIV/0!" if sign == "/" and right == 0 else _SIGNS[sign](left, right)
        case Call(function, parts):
            values: list[Value] = []
            for part in parts:
                values += (
                    map(read, part.spots) if isinstance(part, Span) else [evaluate(part, read)]
                )
            errors = [value for value in values if isinstance(value, str)]
            numbers = [value for value in values if isinstance(value, int | float)]
            return errors[0] if errors else _FUNCTIONS[function](numbers)
    return "#REF!"
