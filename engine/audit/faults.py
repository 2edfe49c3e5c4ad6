"""A cause as a rule reports it, before it is ranked and put into words."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import groupby

from ..forms.checks import Severity
from ..forms.sets import Total
from ..notation import Key
from ..workbook.cells import Cell
from ..workbook.read.amounts import number_in
from ..workbook.read.reading import Reading
from ..workbook.read.slots import Figure, Slot

Impacts = dict[Total, float | None]
"""By how many Gg a fault raises each total that it touches. None where that is unknown."""

_MOST_NAMED = 4


@dataclass(eq=False)
class Fault:
    rule: str
    text: str
    slots: list[Slot] = field(default_factory=list)
    """Its cells, the first being the one to look at."""
    cure: str = ""
    severity: Severity | None = None
    """If it is not the rule's own."""
    impacts: Impacts = field(default_factory=dict)
    cells: list[Cell] = field(default_factory=list)
    """Further cells, which are no slots."""
    where: str = ""
    mend: dict[Slot, Figure] = field(default_factory=dict)
    """The inputs as they were probably meant, from which the impacts are worked out."""
    about: Total | None = None
    """The total that it says is not estimated."""
    basis: str = ""
    """What the impacts are measured against, where that is a judgement."""
    kind: str = ""
    """As `Finding.kind`, for a fault outside the forms."""
    guess: str = ""
    """What it takes for granted about a unit, a copy or a row. Such a fault is not repaired."""


def between(
    reading: Reading, before: Mapping[Slot, Figure], after: Mapping[Slot, Figure]
) -> Impacts:
    """The change in each total, leaving out what is only the noise of the arithmetic."""
    pairs = {t: (number_in(before[s]), number_in(after[s])) for t, s in reading.totals.items()}
    return {total: a - b for total, (a, b) in pairs.items() if abs(a - b) > 1e-13 * abs(a)}


def shown(figure: object) -> str:
    """A figure as a compiler would write it."""
    if isinstance(figure, Key):
        return str(figure) or "nothing"
    if not isinstance(figure, float):
        return str(figure)
    if 1e-8 <= abs(figure) < 1:
        return f"{Decimal(f'{figure:.6g}'):f}"
    return f"{figure:,.0f}" if 1e5 <= abs(figure) < 1e18 else f"{figure:,.6g}"


def rough(figure: float, digits: int = 3) -> str:
    """The same, to so many significant digits."""
    return shown(float(f"{figure:.{digits}g}"))


def shown_apart(first: object, second: object) -> tuple[str, str]:
    """Two figures, with as many digits as it takes to tell them apart."""
    if shown(first) == shown(second) and isinstance(first, float) and isinstance(second, float):
        return f"{first:,.12g}", f"{second:,.12g}"
    return shown(first), shown(second)


def listed(names: Iterable[str]) -> str:
    unique = list(dict.fromkeys(names))
    if len(unique) > _MOST_NAMED:
        return f"{', '.join(unique[: _MOST_NAMED - 1])} and {len(unique) - _MOST_NAMED + 1} more"
    return " and ".join(filter(None, [", ".join(unique[:-1]), *unique[-1:]]))


def addresses(slots: Sequence[Slot], seen_from: Slot | None = None) -> str:
    """Those on another tab than `seen_from` are given with their tab."""
    tab = seen_from.cell.tab if seen_from and seen_from.cell else None
    cells = (slot.cell for slot in slots if slot.cell)
    return listed(c.address if tab in (None, c.tab) else f"{c.tab}!{c.address}" for c in cells)


def spans(years: Iterable[str]) -> str:
    """Such as `1950 to 1989 and 2001`."""
    return listed(runs_of(map(int, years)))


def runs_of(years: Iterable[int]) -> list[str]:
    numbered = enumerate(sorted(set(years)))
    runs = ([year for _, year in run] for _, run in groupby(numbered, lambda n: n[1] - n[0]))
    return [f"{run[0]} to {run[-1]}" if run[1:] else str(run[0]) for run in runs]
