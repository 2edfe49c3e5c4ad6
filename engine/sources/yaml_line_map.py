"""Match the rows of an inventory file with those of the workbook that it fills."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from ..forms.declaration import Sheet
from ..forms.sets import FormSet
from ..formsets.common.fields import Row, identity
from ..inventory.model import Inventory
from ..inventory.yaml_file import InventoryFile
from ..spreadsheet.cells import Cell
from ..workbook.read.reading import Reading
from ..workbook.read.slots import Slot

if TYPE_CHECKING:
    from ..inventory.yaml_values import Place


def _keys(sheet: Sheet, rows: Sequence[Row]) -> list[tuple[object, ...]]:
    """Each row's labels, and how many rows before it have the same."""
    counts: dict[tuple[str, ...], int] = {}
    keys: list[tuple[object, ...]] = []
    for row in rows:
        labels = tuple(identity(str(getattr(row, label.id))) for label in sheet.keys)
        counts[labels] = counts.get(labels, 0) + 1
        keys.append((*labels, counts[labels]))
    return keys


def not_taken(file: InventoryFile, reread: Inventory, forms: FormSet) -> Iterator[str]:
    """Describe each row or value of an inventory that its workbook would drop or change."""
    for table, sheet in forms.sheets.items():
        given, taken = file.inventory.only(forms.name).rows(table), reread.rows(table)
        found = dict(zip(_keys(sheet, taken), taken, strict=True))
        for index, (key, row) in enumerate(zip(_keys(sheet, given), given, strict=True)):
            if key not in found:
                line = file.line(forms.name, table, index)
                yield f"line {line}: a row of {table} is empty. Give it an amount, or remove it."
                continue
            for name, value in row:
                if name not in sheet.labels and value not in (None, getattr(found[key], name)):
                    yield (
                        f"line {file.line(forms.name, table, index, name)}: {name} is given, but "
                        f"{sheet.name} calculates it from other inputs. Remove it, or remove those "
                        "inputs."
                    )


def places_of(file: InventoryFile, reading: Reading, reread: Inventory) -> dict[Slot, Place]:
    """For each slot in a row that the file lists: its form set, table, row index and key."""
    forms = reading.forms.name
    found: dict[Slot, Place] = {}
    for table, rows in reading.tables.items():
        sheet = reading.forms.sheets[table]
        given = {k: n for n, k in enumerate(_keys(sheet, file.inventory.only(forms).rows(table)))}
        for row, key in zip(rows, _keys(sheet, reread.rows(table)), strict=False):
            if key in given:
                found |= {s: (forms, table, given[key], s.column.field) for s in row.slots.values()}
    return found


def line_of(file: InventoryFile, reading: Reading, reread: Inventory, cell: Cell) -> int:
    forms = reading.forms.name
    for table, rows in reading.tables.items():
        for index, row in enumerate(rows):
            if row.frame and (row.frame.tab, row.at) == cell[:2] and row.sheet.takes_input:
                slot = reading.at.get(cell)
                # A held figure stands in the file where it is first given.
                if slot and slot.is_held and (first := slot.held_from.row):
                    index = first.index
                key = _keys(row.sheet, reread.rows(table))[index]
                given = _keys(row.sheet, file.inventory.only(forms).rows(table))
                if key in given:
                    field = slot.column.field if slot else ""
                    return file.line(forms, table, given.index(key), field)
    tables = (frame.sheet.table for frame in reading.located_rows if frame.tab == cell.tab)
    return file.line(forms, next(tables, ""))
