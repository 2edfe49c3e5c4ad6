"""Changes to the IPCC's tables in one of our workbooks, and to the formulas that look them up."""

from ...core.amounts import close
from ...core.formatting import format_apart, format_number
from ...spreadsheet.cells import Cell
from ...workbook.read.reading import Reading
from ...workbook.read.resolve.published_tables import Edit
from ...workbook.read.slots import Slot
from ..faults import Fault

_OWN_VALUE = "Type a country's own value on the worksheet, with its source."


class EditedDefaults:
    """A fault for each edited cell, whether or not an input rests on it."""

    def __init__(self, reading: Reading) -> None:
        self._grid, self._edits = reading.grid, reading.resolver.defaults.tables.edits
        self._at: dict[Cell, Fault] = {}
        for cell, edit in self._edits.items():
            if not self._source(cell):
                self._at[cell] = self._edited(cell, edit)
        for cell in self._edits.keys() - self._at.keys():
            self._at[cell] = self._at[self._source(cell) or cell]

    @property
    def faults(self) -> list[Fault]:
        return list(dict.fromkeys(self._at.values()))

    def fault_behind(self, slot: Slot) -> Fault:
        """The fault, in a table of defaults or a look-up, that makes a slot's default wrong."""
        assert slot.cell
        first = slot.edited_default[0]
        if first not in self._at:
            self._at[first] = _potential(slot) if slot.sheet is None else _look_up(slot)
        fault = self._at[first]
        fault.cells += [] if slot.cell in fault.cells or fault.slots else [slot.cell]
        return fault

    def _source(self, cell: Cell) -> Cell | None:
        """The edited cell that `cell` only repeats, if there is one."""
        source = self._grid.copied(cell) or next(iter(self._grid.formulas.reads(cell)), None)
        if source is None or source not in self._edits or self._grid.is_formula(source):
            return None
        return source if close(self._edits[cell].published, self._edits[source].published) else None

    def _edited(self, cell: Cell, edit: Edit) -> Fault:
        found, published = format_apart(self._grid.values.get(cell, "nothing"), edit.published)
        where = f'The table of defaults on "{cell.tab}" ({cell.address}): {edit.label}'
        text = f"It has {found}, but the IPCC's table has {published or 'no value'}."
        if source := self._grid.copied(cell):
            text += (
                f" It links to {source}, which is now another row. Were the rows sorted or moved?"
            )
            how = "Put the rows back in their order, or link this cell to its own row."
            return Fault("default-edited", text, cure=how, cells=[source, cell], where=where)
        how = f"Put the published value back. {_OWN_VALUE}"
        return Fault("default-edited", text, cure=how, cells=[cell], where=where)


def _potential(slot: Slot) -> Fault:
    found, published = format_number(slot.actual), format_number(slot.expected)
    text = f"It has {found}, but the published value is {published}."
    how = (
        "Put the published value back. To use other warming potentials, choose them at the top of "
        "the sheet."
    )
    return Fault("default-edited", text, [slot], how)


def _look_up(slot: Slot) -> Fault:
    found, default = format_apart(slot.actual, slot.expected)
    text = (
        f"Its look-up formula was changed. It gives {found}, but this row's default is {default}."
    )
    how = f"Copy the formula from a correct row. {_OWN_VALUE}"
    return Fault("default-edited", text, [slot], how)
