"""Computed figures, each with the cells that show it, for the reporting tables (CRT)."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Protocol

from ...core.amounts import close, number_in
from ...core.notation import BLANK, ELSEWHERE, Amount, Key, total
from ...methods.wastewater_2019 import KG_PER_GG
from ...spreadsheet.cells import Cell
from .calculation import Estimate
from .crt_items import CrtItem
from .fields import Model

GG_PER_KG = 1 / KG_PER_GG

_SPLIT_WITHIN = 0.001
_UNSPLIT = (
    "Not all recovered CH4 is split into flared and used for energy, so it is all under flaring."
)


@dataclass(frozen=True)
class Figure:
    amount: Amount = BLANK
    cells: tuple[Cell, ...] = ()
    is_firm: bool = True
    """False if it depends on a convention of ours, which a country need not follow."""
    note: str = ""
    """What a reader of the table must know about it."""
    if_blank: Key = BLANK
    """The key that a blank is written as, where the other inputs show that NE is not due."""

    @property
    def is_number(self) -> bool:
        return not isinstance(self.amount, Key)

    def times(self, factor: Amount) -> Figure:
        return replace(self, amount=self.amount * factor)

    def loosely(self, note: str = "") -> Figure:
        return replace(self, is_firm=False, note=note or self.note)

    def otherwise(self, other: Figure) -> Figure:
        """This figure, unless the other says more: a number beats a key, and a key a blank."""
        is_better = not self.is_number and (other.is_number or self.amount == BLANK != other.amount)
        return other if is_better else self


Figures = dict[CrtItem, Figure]


def summed(figures: Iterable[Figure]) -> Figure:
    given = list(figures)
    counted = [f for f in given if f.is_number] or [f for f in given if f.amount != BLANK]
    return Figure(
        total(figure.amount for figure in given),
        tuple(dict.fromkeys(cell for figure in counted for cell in figure.cells)),
        all(figure.is_firm for figure in counted),
        next((figure.note for figure in given if figure.note), ""),
    )


def mean(figures: Sequence[Figure], weights: Sequence[Figure]) -> Figure:
    """The figure that all rows share, or else their weighted mean."""
    pairs = [(f, number_in(w.amount)) for f, w in zip(figures, weights, strict=True) if f.is_number]
    if not pairs:
        return summed(figures)
    if len({figure.amount for figure, _ in pairs}) == 1:
        return pairs[0][0]
    whole = sum(weight for _, weight in pairs)
    return summed(f.times(weight / whole) for f, weight in pairs).loosely() if whole else Figure()


def shared(figure: Figure, weights: Mapping[str, Amount]) -> dict[str, Figure]:
    """Split a figure by weight into parts that sum to it. A key as a weight gives that key."""
    numbers = {name: w for name, w in weights.items() if not isinstance(w, Key)}
    if not (whole := sum(numbers.values())) and figure.is_number:
        numbers, whole = numbers | {next(iter(numbers or weights)): 1.0}, 1.0
    return {
        name: figure.times(numbers[name] / (whole or 1.0)).loosely()
        if name in numbers
        else Figure(weight, is_firm=False)
        for name, weight in weights.items()
    }


def of_row(code: str, **figures: Figure) -> Figures:
    return {CrtItem(code, quantity): figure for quantity, figure in figures.items()}


def recovery(
    recovered: Figure, flared: Figure | None = None, used: Figure | None = None
) -> dict[str, Figure]:
    """Split recovered CH4 into the flared and energy columns, which are reported as negative."""
    flared, used = flared or Figure(), used or Figure()
    whole, parts = number_in(recovered.amount), number_in(flared.amount + used.amount)
    if not whole:
        flared, used = (
            recovered if f.amount == BLANK or number_in(f.amount) else f for f in (flared, used)
        )
    elif close(whole, parts, abs(whole) * _SPLIT_WITHIN):
        # If one part is all that was recovered, a blank other part is 0, not unknown.
        flared, used = (
            replace(recovered, amount=0.0) if f.amount == BLANK else f.times(whole / parts)
            for f in (flared, used)
        )
    else:
        flared, used = replace(recovered, note=_UNSPLIT), Figure(ELSEWHERE)
    return {"flared": flared.times(-1.0), "energy": used.times(-1.0)}


class TotalKey(Protocol):
    """The total that is being reported. Only that of a series has a year."""

    @property
    def category(self) -> str: ...
    @property
    def gas(self) -> str: ...
    @property
    def year(self) -> int | None: ...


@dataclass
class ComputedTables:
    """One form set of a file, with every figure that the equations give for it."""

    inputs: Model
    calculate: Callable[[Any], Estimate]
    years: Sequence[int]
    emissions: Mapping[TotalKey, Figure]
    cells_of: Callable[[str, int, str], tuple[Cell, ...]]
    """Where the workbook shows a quantity, by table, row index and name."""
    reruns: dict[str, Estimate] = field(default_factory=dict)
    """Estimates with changed inputs, which every year of a series needs again."""

    @cached_property
    def estimate(self) -> Estimate:
        return self.calculate(self.inputs)

    def rows(self, table: str) -> Sequence[Any]:
        return getattr(self.inputs, table, ())

    def emitted(self, of: TotalKey) -> Figure:
        return self.emissions[of]

    def at(self, table: str, index: int, quantity: str) -> Figure:
        step = table, index, quantity
        return Figure(self.estimate.steps[step], self.cells_of(*step))

    def column(self, table: str, quantity: str) -> list[Figure]:
        count = 0
        while (table, count, quantity) in self.estimate.steps:
            count += 1
        if not count and self.rows(table):
            raise KeyError((table, quantity))
        return [self.at(table, index, quantity) for index in range(count)]

    def total(self, table: str, quantity: str) -> Figure:
        return summed(self.column(table, quantity))

    def in_gg(self, table: str, quantity_kg: str) -> Figure:
        return self.total(table, quantity_kg).times(GG_PER_KG)
