"""A quantity on its way to a later edition, which remembers the inputs that it came from.

Its arithmetic passes an input on only where that input bears on the result. So an input that is
multiplied by nothing, or a key that a sum swallows, is found to be not carried.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import reduce
from typing import Any, Literal, NamedTuple

from ...core.amounts import close
from ...core.notation import BLANK, Amount, Key, part
from ...defaults.lookup import Default

Kind = Literal["not carried", "lacking", "assumption", "kept", "replaced", "default"]


class Stage(IntEnum):
    """The inventories on the new method between which the steps are measured."""

    METHOD = 0
    DEFAULTS = 1
    NEW_SOURCES = 2


class OldInput(NamedTuple):
    """One figure of the old inventory."""

    forms: str
    table: str
    at: int
    field: str
    row: str
    value: Amount
    default: Default | None


class Note(NamedTuple):
    """What is to be said of a figure, if it reaches the new inventory."""

    kind: Kind
    text: str


@dataclass(frozen=True)
class TracedFigure:
    values: tuple[Amount, ...] = (BLANK,) * len(Stage)
    """At each stage."""
    origins: frozenset[OldInput] = frozenset()
    renewed: frozenset[OldInput] = frozenset()
    """Those of its origins for which a newer default stands."""
    sources: tuple[str, ...] = ()
    marks: frozenset[str] = frozenset()
    notes: tuple[Note, ...] = ()
    default: Default | None = None
    since: Stage = Stage.DEFAULTS
    """The stage at which a default takes effect."""

    @property
    def value(self) -> Amount:
        return self.values[-1]

    @property
    def is_blank(self) -> bool:
        return self.value == BLANK

    @property
    def is_number(self) -> bool:
        return not isinstance(self.value, Key)

    @property
    def number(self) -> float:
        return 0.0 if isinstance(self.value, Key) else self.value

    @property
    def bare(self) -> TracedFigure:
        """For use as a weight, which does not carry an input."""
        return TracedFigure(self.values)

    def otherwise(self, other: TracedFigure | float) -> TracedFigure:
        return _figure(other) if self.is_blank else self

    def noted(self, kind: Kind, text: str) -> TracedFigure:
        marks = self.marks | {"assumption"} if kind == "assumption" else self.marks
        return replace(self, notes=(*self.notes, Note(kind, text)), marks=marks)

    def taking(self, new: Default, times: float = 1.0, since: Stage | None = None) -> TracedFigure:
        """With a default in its place."""
        assert new.value is not None
        value, since = _tidy(new.value * times), self.since if since is None else since
        is_same = bool(self.origins) and close(self.values[0], value)
        notes = [note for note in self.notes if note.kind not in ("replaced", "default")]
        if not is_same:
            kind: Kind = "replaced" if self.origins else "default"
            notes.append(Note(kind, f"{new.label} ({new.citation})."))
        own = self.sources[:1] if is_same else ()
        return replace(
            self,
            values=tuple(value if at >= since else self.values[at] for at in Stage),
            renewed=self.origins,
            sources=(*own, f"{new.citation}: {new.label}"),
            notes=tuple(notes),
            default=new,
            since=since,
        )

    def renewing(self, new: Default | None, times: float = 1.0) -> TracedFigure:
        """The same, if it is the old edition's default and there is a new one."""
        return self.taking(new, times) if self.default and new and new != self.default else self

    def in_units(self, times: float) -> TracedFigure:
        return replace(self * times, default=self.default)

    def __mul__(self, other: TracedFigure | float) -> TracedFigure:
        return _product(operator.mul, self, _figure(other))

    def __truediv__(self, other: TracedFigure | float) -> TracedFigure:
        return _product(part, self, _figure(other))

    def __add__(self, other: TracedFigure | float) -> TracedFigure:
        return _sum(operator.add, self, _figure(other))

    def __sub__(self, other: TracedFigure | float) -> TracedFigure:
        return _sum(operator.sub, self, _figure(other))


EMPTY = TracedFigure()


def fixed(value: Amount) -> TracedFigure:
    return TracedFigure((value,) * len(Stage))


ONE = fixed(1.0)


def assumed(value: float, text: str) -> TracedFigure:
    return fixed(value).noted("assumption", text)


def lacking(text: str, value: Amount = BLANK) -> TracedFigure:
    return fixed(value).noted("lacking", text)


def taken(new: Default, before: Amount = BLANK, since: Stage = Stage.METHOD) -> TracedFigure:
    """A default for an input that the old method did not have. Until `since` it is `before`."""
    return fixed(before).taking(new, since=since)


def added(figures: Iterable[TracedFigure]) -> TracedFigure:
    return reduce(operator.add, figures, EMPTY)


def mean(figures: Sequence[TracedFigure], weights: Sequence[TracedFigure]) -> TracedFigure:
    """The one figure that gives the same sum of products."""
    if not figures:
        return EMPTY
    if all(figure.values == figures[0].values for figure in figures):
        first = figures[0]
        default = first.default if all(figure.default for figure in figures) else None
        return replace(_joined(first.values, figures), default=default, since=first.since)
    products = (figure * weight.bare for figure, weight in zip(figures, weights, strict=True))
    return added(products) / added(weight.bare for weight in weights)


def _figure(value: TracedFigure | float) -> TracedFigure:
    return value if isinstance(value, TracedFigure) else fixed(float(value))


def _tidy(value: Amount) -> Amount:
    """Without the noise of binary arithmetic, which would show in the file."""
    return value if isinstance(value, Key) else float(f"{value:.14g}")


def _apply(
    function: Callable[[Any, Any], Any], left: TracedFigure, right: TracedFigure
) -> tuple[Amount, ...]:
    return tuple(_tidy(function(*pair)) for pair in zip(left.values, right.values, strict=True))


def _product(
    function: Callable[[Any, Any], Any], left: TracedFigure, right: TracedFigure
) -> TracedFigure:
    values = _apply(function, left, right)
    if isinstance(values[-1], Key) or values[-1] == 0:
        return _joined(values, [f for f in (left, right) if f.value == values[-1]][:1])
    return _joined(values, (left, right))


def _sum(
    function: Callable[[Any, Any], Any], left: TracedFigure, right: TracedFigure
) -> TracedFigure:
    values = _apply(function, left, right)
    is_number = not isinstance(values[-1], Key)
    return _joined(values, [f for f in (left, right) if f.is_number == is_number])


def _joined(values: tuple[Amount, ...], parts: Sequence[TracedFigure]) -> TracedFigure:
    return TracedFigure(
        values,
        frozenset(origin for figure in parts for origin in figure.origins),
        frozenset(origin for figure in parts for origin in figure.renewed),
        tuple(dict.fromkeys(source for figure in parts for source in figure.sources)),
        frozenset(mark for figure in parts for mark in figure.marks),
        tuple(dict.fromkeys(note for figure in parts for note in figure.notes)),
    )
