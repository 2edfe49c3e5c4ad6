"""A cause as a rule reports it, before it is ranked and put into words."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ..core.amounts import number_in
from ..core.formatting import format_list
from ..forms.checks import Severity
from ..forms.sets import Total
from ..spreadsheet.cells import Cell
from ..workbook.read.reading import Reading
from ..workbook.read.slots import Slot, SlotValue

Impacts = dict[Total, float | None]
"""By how many Gg a fault raises each total that it touches. None where that is unknown."""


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
    mend: dict[Slot, SlotValue] = field(default_factory=dict)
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
    reading: Reading, before: Mapping[Slot, SlotValue], after: Mapping[Slot, SlotValue]
) -> Impacts:
    """The change in each total, leaving out what is only the noise of the arithmetic."""
    pairs = {t: (number_in(before[s]), number_in(after[s])) for t, s in reading.totals.items()}
    return {total: a - b for total, (a, b) in pairs.items() if abs(a - b) > 1e-13 * abs(a)}


def addresses(slots: Sequence[Slot], seen_from: Slot | None = None) -> str:
    """Those on another tab than `seen_from` are given with their tab."""
    tab = seen_from.cell.tab if seen_from and seen_from.cell else None
    cells = (slot.cell for slot in slots if slot.cell)
    return format_list(c.address if tab in (None, c.tab) else f"{c.tab}!{c.address}" for c in cells)
