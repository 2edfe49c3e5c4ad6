"""Which optional sheets a workbook gets: those in use, and those that there is room for."""

from collections.abc import Mapping
from dataclasses import replace

from ...core.errors import InputError
from ...forms.declaration import Sheet
from ...forms.sets import FormSet
from ...inventory.model import Inventory
from .row_plan import is_blank


def without_unused_sheets(forms: FormSet, inventory: Inventory, room: Mapping[str, int]) -> FormSet:
    """The form set without the sheets whose `room` is neither in use nor asked for."""
    rooms = {sheet: sheet.room for sheet in forms.sheets.values() if sheet.room}
    counts: dict[str, int] = {}
    for name in {name for name, _ in rooms.values()}:
        numbers = {sheet: number for sheet, (kind, number) in rooms.items() if kind == name}
        wanted = room.get(name, forms.rooms[name].count if is_blank(inventory) else 0)
        if wanted > (most := max(numbers.values())):
            raise InputError(f"{name}={wanted} is not possible. Ask for 1 to {most}.")
        used = (n for sheet, n in numbers.items() if _is_in_use(forms, sheet, inventory))
        counts[name] = max([wanted, *used])
    unused = {sheet for sheet, (name, number) in rooms.items() if number > counts[name]}
    sheets = {table: sheet for table, sheet in forms.sheets.items() if sheet not in unused}
    return replace(forms, sheets=sheets) if unused else forms


def _is_in_use(forms: FormSet, sheet: Sheet, inventory: Inventory) -> bool:
    """Whether the inventory has an entry on this sheet, or in the row that names it."""
    rows = list(inventory.rows(sheet.table))
    if named := sheet.named:
        index = forms.sheets[named.table].rows[0].fixed.index(named.row)
        rows.append(inventory.rows(named.table)[index])
    return any(row.has_entries for row in rows)
