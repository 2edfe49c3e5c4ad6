"""Build an inventory from a workbook's inputs."""

from collections.abc import Mapping
from typing import Any

from ...core import gwp
from ...core.amounts import close
from ...core.notation import BLANK, NOT_APPLICABLE, NOT_ESTIMATED
from ...inventory.model import Inventory, inventory_with
from .locate.front_cells import inventory_year
from .reading import Reading
from .slots import FormRow, Slot, SlotValue, expected

_MAX_TEXT = 2000


def inventory_of(reading: Reading, rows_of: Mapping[str, list[FormRow]] | None = None) -> Inventory:
    """The inventory of all rows, or of those in `rows_of`. Unreadable cells are left out."""
    tables = {
        table: [_row(reading, row) for row in rows]
        + [_row(reading, row) | _linked(row) for row in reading.resolver.aliases[table]]
        for table, rows in (rows_of or reading.tables).items()
        if reading.forms.sheets[table].takes_input
    }
    if series := reading.forms.series:
        columns, (settings,) = reading.forms.sheets[series.table].columns, tables[series.table]
        settings[columns[series.first].field] = reading.years[0]
        settings[columns[series.last].field] = reading.years[-1]
    chosen = reading.field("gwp").upper()
    return inventory_with(
        reading.forms.name,
        tables,
        year=year_of(reading),
        gwp=chosen if chosen in gwp.SETS else gwp.DEFAULT_SET,
        key_categories=list(reading.front.key_categories),
        **{name: reading.field(name)[:_MAX_TEXT] for name in ("country", "compiler", "notes")},
    )


def started_rows(reading: Reading) -> dict[str, list[FormRow]]:
    """Each table's rows, without the preprinted bottom rows that are not yet in use."""
    return {
        table: [row for row in rows if not _is_waiting(reading, row)]
        for table, rows in reading.tables.items()
    }


def _is_waiting(reading: Reading, row: FormRow) -> bool:
    """Whether a sheet's bottom row has nothing typed in it, and no figure reaches it."""
    if not (row.is_ours and row.sheet.under) or row.source or row.mark:
        return False
    formulas = reading.grid.book.formulas
    return all(
        slot.actual == BLANK or (slot.cell in formulas and slot.column.default)
        for slot in row.slots.values()
        if slot.column.input or slot.column.typed
    )


def year_of(reading: Reading) -> int | None:
    return inventory_year(reading.field("year"))


def _row(reading: Reading, row: FormRow) -> dict[str, Any]:
    if row.sheet.has_fixed_rows:
        given = {slot.column.field: _fixed_row_value(reading, slot) for slot in _inputs(row)}
        values = {field: value for field, value in given.items() if value is not None}
        return row.keys | values | {"source": row.source, "mark": row.mark or None}
    inputs = [slot for slot in _inputs(row) if slot.expected != BLANK]
    values = {slot.column.field: slot.expected for slot in inputs if not is_copy(slot)}
    source = row.source
    if any(slot.column.blend and not slot.unmatched for slot in inputs) and not source:
        source = "Weighted by share in the workbook that this came from"
    return row.keys | values | {"source": source, "mark": row.mark or None}


def _inputs(row: FormRow) -> list[Slot]:
    """A row's input slots. These include edited defaults, which count at their published value."""
    return [slot for slot in row.slots.values() if slot.term is None or slot.edited_default]


def _linked(alias: FormRow) -> dict[str, SlotValue]:
    """An alias row's linked values. They become inputs, as its new name finds no source row."""
    links = (slot for slot in alias.slots.values() if slot.column.role == "link")
    return {slot.column.field: slot.expected for slot in links if slot.expected != BLANK}


def _fixed_row_value(reading: Reading, slot: Slot) -> SlotValue | None:
    """The inventory's value for a cell of a fixed row. None if the method supplies it anyway."""
    if slot.edited_default:
        return None if slot.expected == BLANK else slot.expected
    if slot.column.carried and slot.before:
        stand_in = slot.before.expected
    else:
        stand_in = BLANK if slot.offer is None else expected(slot.offer)
    if slot.actual == BLANK:
        none = NOT_APPLICABLE if slot.column.replaces else 0.0
        return None if stand_in == BLANK else none if slot.column.optional else NOT_ESTIMATED
    is_typed = slot.row and slot.row.is_ours and slot.cell not in reading.grid.book.formulas
    return slot.actual if is_typed or slot.actual != stand_in else None


def is_copy(slot: Slot) -> bool:
    """Whether an input only repeats another, as it must on a form that has no links."""
    if not slot.row or slot.row.is_ours:
        return False
    offered = BLANK if slot.offer is None else expected(slot.offer)
    if slot.column.options:
        return bool(slot.actual == (slot.column.options[0] if offered == BLANK else offered))
    if isinstance(slot.actual, float) and isinstance(offered, float):
        return close(slot.actual, offered)
    return bool(slot.actual == offered)
