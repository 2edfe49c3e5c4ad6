"""An amount that should be each row's own, and is one figure repeated down the rows."""

from __future__ import annotations

from ...core.amounts import number_in
from ...core.formatting import format_number
from ...forms.checks import DistinctCheck
from ...workbook.read.slots import Slot
from ..faults import Fault
from .ledger import Ledger


def check_repeats(ledger: Ledger) -> None:
    reading = ledger.reading
    for table, rows in reading.tables.items():
        for check in (
            c for c in reading.forms.sheets[table].checks if isinstance(c, DistinctCheck)
        ):
            groups: dict[float, list[Slot]] = {}
            for slot in (row.slots[check.distinct] for row in rows):
                groups.setdefault(number_in(slot.actual), []).append(slot)
            for figure, slots in groups.items():
                if figure > 0 and slots[1:]:
                    ledger.add(_fault(check, slots, is_sure=len(slots) >= min(len(rows), 3)))


def _fault(check: DistinctCheck, slots: list[Slot], is_sure: bool) -> Fault:
    """The fault for a repeated amount. It is only a warning if the rows may agree by chance."""

    def emitted(slot: Slot) -> float:
        return number_in(slot.row.slots[slot.row.sheet.main.id].expected) if slot.row else 0.0

    kept = max(slots, key=emitted)
    text = (
        f"{format_number(slots[0].actual)} is entered on {len(slots)} rows, and is subtracted on "
        "each of them."
    )
    fault = Fault(check.rule, text, slots, severity=None if is_sure else "warning")
    fault.mend = {slot: 0.0 for slot in slots if slot is not kept}
    fault.basis = "Compared with subtracting it once"
    return fault
