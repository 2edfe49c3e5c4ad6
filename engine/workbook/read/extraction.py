"""A workbook's inputs as an inventory."""

from __future__ import annotations

from typing import Any

from ... import gwp
from ...inventory.model import FORMAT, Inventory
from ...notation import BLANK
from .amounts import close
from .reading import Reading
from .slots import Row, Slot, right

_MAX_TEXT = 2000


def inventory_of(reading: Reading) -> Inventory:
    """Cells that cannot be read are left out: the audit's rules report them."""
    tables = {
        table: [_row(row) for row in rows + reading.resolver.aliases[table]]
        for table, rows in reading.tables.items()
        if reading.forms.sheets[table].rows
    }
    chosen = reading.field("gwp").upper()
    return Inventory.model_validate(
        {name: reading.field(name)[:_MAX_TEXT] for name in ("country", "compiler", "notes")}
        | {
            "format": FORMAT,
            "year": year_of(reading),
            "gwp": chosen if chosen in gwp.SETS else gwp.DEFAULT_SET,
            "key_categories": list(reading.front.key_categories),
            reading.forms.name: tables,
        }
    )


def year_of(reading: Reading) -> int | None:
    text = reading.field("year")
    return int(text) if text.isdecimal() and 1900 <= int(text) <= 2200 else None


def _row(row: Row) -> dict[str, Any]:
    converted = row.frame.scales if row.frame else {}
    inputs = [s for s in row.slots.values() if s.term is None or s.column.id in converted]
    inputs = [slot for slot in inputs if slot.actual != BLANK]
    values = {slot.column.field: slot.actual for slot in inputs if not is_copy(slot)}
    source = row.source
    if any(slot.column.blend and not slot.unmatched for slot in inputs) and not source:
        source = "Weighted by share in the workbook that this came from"
    return row.keys | values | {"source": source, "mark": row.mark or None}


def is_copy(slot: Slot) -> bool:
    """Whether an input only repeats another, as it must on a form that has no links."""
    if not slot.row or slot.row.is_ours:
        return False
    offered = BLANK if slot.offer is None else right(slot.offer)
    if slot.column.options:
        return bool(slot.actual == (slot.column.options[0] if offered == BLANK else offered))
    if isinstance(slot.actual, float) and isinstance(offered, float):
        return close(slot.actual, offered)
    return bool(slot.actual == offered)
