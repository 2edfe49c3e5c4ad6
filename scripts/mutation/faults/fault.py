"""What a fault is, and what each maker of one works with."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from random import Random
from typing import TypeVar

from ..expressions import Expr, Spot, Value
from ..model import Content, Model

T = TypeVar("T")


@dataclass(frozen=True)
class Fault:
    edits: dict[Spot, Content] = field(default_factory=dict)
    shown_at: tuple[Spot, ...] = ()
    """The cells to blame, if they are not the edited ones."""
    stale: dict[Spot, float] = field(default_factory=dict)
    """The earlier inputs from which the stored results come."""
    hidden: tuple[Spot, ...] = ()
    dropped: tuple[Spot, ...] = ()
    """The cells of rows that are left out, labels and all."""
    renamed: dict[Spot, str] = field(default_factory=dict)
    """New labels, by the first cell of their rows."""
    plausible: bool = False

    @property
    def cells(self) -> tuple[Spot, ...]:
        return self.shown_at or tuple(self.edits)


class NoRoom(Exception):
    """This workbook has no place for this fault, or not where the dice fell."""


class Dice:
    rng: Random

    def pick(self, options: Iterable[T]) -> T:
        if not (listed := list(options)):
            raise NoRoom
        return self.rng.choice(listed)

    def off(self) -> float:
        """A factor that is at least 5% from 1."""
        return self.rng.choice([self.rng.uniform(0.5, 0.95), self.rng.uniform(1.05, 1.6)])


@dataclass(frozen=True)
class Site(Dice):
    """A clean model in which to plant."""

    model: Model
    values: dict[Spot, Value]
    rng: Random

    def spot(self, spots: Iterable[Spot]) -> Spot:
        """A column first and then a row, so that long tables do not crowd out short ones."""
        listed = list(spots)
        column = self.pick(dict.fromkeys((spot.form, spot.letter) for spot in listed))
        return self.pick(spot for spot in listed if (spot.form, spot.letter) == column)

    def number(self, spot: Spot) -> float:
        return float(self.values[spot] or 0)

    def formula(self, spot: Spot) -> Expr:
        if formula := self.model.formula(spot):
            return formula
        raise NoRoom

    def filled_down(self, spot: Spot) -> list[Spot]:
        """The cell, or one time in five the like cells of its whole column."""
        column = self.model.column(spot.form, spot.letter)
        if spot not in column or self.rng.random() < 0.8:
            return [spot]
        return [other for other in column if self.model.roles[other] == self.model.roles[spot]]


Maker = Callable[[Site], Fault]


def stale_inputs(faults: Sequence[Fault]) -> dict[Spot, float]:
    return {spot: old for fault in faults for spot, old in fault.stale.items()}
