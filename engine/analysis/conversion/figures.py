"""A quantity that is being converted to a later edition, and the old inputs that it came from.

Arithmetic passes an input on only if it affects the result. So an input that is multiplied by 0
or a blank, or a notation key that is added to a number, is reported as not carried.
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
from ...formsets.common.source_text import clauses

GRAMS_A_DAY_AS_KG_A_YEAR = 0.365

Kind = Literal["not carried", "lacking", "assumption", "kept", "replaced", "default"]


class Stage(IntEnum):
    """The stages of a conversion. The recalculation table shows the change at each one."""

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
    """A remark on a figure, which is reported only if the figure reaches the new inventory."""

    kind: Kind
    text: str


@dataclass(frozen=True)
class TracedFigure:
    values: tuple[Amount, ...] = (BLANK,) * len(Stage)
    """The figure's value at each `Stage`."""
    origins: frozenset[OldInput] = frozenset()
    renewed: frozenset[OldInput] = frozenset()
    """The origins that a newer default has replaced."""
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
        """The same values with no origins or notes, for use as a weight."""
        return TracedFigure(self.values)

    def otherwise(self, other: TracedFigure | float) -> TracedFigure:
        return _figure(other) if self.is_blank else self

    def noted(self, kind: Kind, text: str) -> TracedFigure:
        marks = self.marks | {"assumption"} if kind == "assumption" else self.marks
        return replace(self, notes=(*self.notes, Note(kind, text)), marks=marks)

    def taking(self, new: Default, times: float = 1.0, since: Stage | None = None) -> TracedFigure:
        """Return this figure with a default as its value, from the stage `since` on."""
        assert new.value is not None
        value, since = _tidy(new.value * times), self.since if since is None else since
        is_same = bool(self.origins) and close(self.values[0], value)
        notes = [note for note in self.notes if note.kind not in ("replaced", "default")]
        if not is_same:
            kind: Kind = "replaced" if self.origins else "default"
            notes.append(Note(kind, f"{new.label} ({new.citation})."))
        said = (clause for source in self.sources for clause in clauses(source))
        own = [clause.whole for clause in said if is_same or clause.is_assumption]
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
        """Take the new default, if there is one and this figure is the old edition's default."""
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
    """Return a default for an input that the old method lacked. It is `before` until `since`."""
    return fixed(before).taking(new, since=since)


def added(figures: Iterable[TracedFigure]) -> TracedFigure:
    return reduce(operator.add, figures, EMPTY)


def mean(figures: Sequence[TracedFigure], weights: Sequence[TracedFigure]) -> TracedFigure:
    """Return the weighted mean: the single figure that gives the same sum of products."""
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
    """Round to 14 digits, so that floating-point noise does not show in the file."""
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
