"""A fault as a rule reports it, before it becomes a ranked finding."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from ..core.amounts import number_in
from ..core.formatting import format_list
from ..forms.checks import Severity
from ..forms.declaration import Column
from ..forms.sets import Total
from ..spreadsheet.cells import Cell
from ..workbook.read.reading import Reading
from ..workbook.read.slots import Slot, SlotValue
from .findings import MissingInput

Impacts = dict[Total, float | None]
"""By how many Gg a fault raises each total that it touches. None where that is unknown."""


@dataclass(eq=False)
class Fault:
    rule: str
    text: str
    slots: list[Slot] = field(default_factory=list)
    """The slots at fault. The first is the one to look at."""
    cure: str = ""
    severity: Severity | None = None
    """Set only where it differs from the rule's severity."""
    impacts: Impacts = field(default_factory=dict)
    cells: list[Cell] = field(default_factory=list)
    """Further cells, which are not slots."""
    where: str = ""
    mend: dict[Slot, SlotValue] = field(default_factory=dict)
    """The inputs as they were probably meant, from which the impacts are calculated."""
    about: Total | None = None
    """The total that this fault reports as not estimated."""
    basis: str = ""
    """What the impacts are measured against, where that is a judgement."""
    kind: str = ""
    """As `Finding.kind`, for a fault outside the forms."""
    guess: str = ""
    """What the fault assumes about a unit, a copy or a row. If set, it is not repaired."""
    missing: list[MissingInput] = field(default_factory=list)
    """If there are any, each is a finding of its own, and they replace `text` and `cure`."""


def between(
    reading: Reading, before: Mapping[Slot, SlotValue], after: Mapping[Slot, SlotValue]
) -> Impacts:
    """Each total's value in `before` minus that in `after`, ignoring floating-point noise."""
    pairs = {t: (number_in(before[s]), number_in(after[s])) for t, s in reading.totals.items()}
    return {total: a - b for total, (a, b) in pairs.items() if abs(a - b) > 1e-13 * abs(a)}


def by_column(slots: Iterable[Slot]) -> dict[Column, list[Slot]]:
    columns: dict[Column, list[Slot]] = {}
    for slot in slots:
        columns.setdefault(slot.column, []).append(slot)
    return columns


def addresses(slots: Sequence[Slot], seen_from: Slot | None = None) -> str:
    """List the slots' addresses, naming the tab where it is not that of `seen_from`."""
    tab = seen_from.cell.tab if seen_from and seen_from.cell else None
    cells = (slot.cell for slot in slots if slot.cell)
    return format_list(c.address if tab in (None, c.tab) else f"{c.tab}!{c.address}" for c in cells)
