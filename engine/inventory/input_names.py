"""A name for each input of an inventory, such as `regions / Nairobi / population`."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..core.notation import Key
from ..core.wording import folded, nearest
from ..forms.declaration import Column, Sheet
from ..forms.markup import spoken
from ..formsets.common.fields import Row, identity
from ..formsets.registry import form_set
from .model import Inventory

JOINT = " / "

Given = float | Key | str | None
"""The value that an inventory gives an input: a number, a notation key, a choice or None."""


@dataclass(frozen=True)
class NamedInput:
    """One input of an inventory: a cell of a row or, in a table of years, a whole column."""

    forms: str
    sheet: Sheet
    column: Column
    row: tuple[str, ...]
    """The row's labels, and `#2` if an earlier row has the same."""
    index: int | None
    """The row's index in its table, or None in a table of years."""

    @property
    def short_name(self) -> str:
        return JOINT.join((self.sheet.table, *self.row, self.column.field))

    @property
    def full_name(self) -> str:
        return f"{self.forms}{JOINT}{self.short_name}"

    @property
    def unit(self) -> str:
        return unit_of(self.column)

    @property
    def description(self) -> str:
        return f"{spoken(self.column.heading)} ({self.sheet.name}, {self.column.name})"

    @property
    def is_fixed(self) -> bool:
        """Whether this is a parameter of a multi-year method, with one value for all years."""
        return self.index is not None and form_set(self.forms).series is not None


def unit_of(column: Column) -> str:
    unit = " or ".join(column.options) or column.plain_unit.strip("-")
    return unit or ("fraction" if column.input == "fraction" else "")


def labels_of(sheet: Sheet, row: Row) -> tuple[str, ...]:
    return tuple(str(getattr(row, label.id) or "") for label in sheet.keys)


def row_names(sheet: Sheet, rows: Sequence[Row]) -> Iterator[tuple[str, ...]]:
    seen: Counter[str] = Counter()
    for row in rows:
        labels = tuple(filter(None, labels_of(sheet, row)))
        seen[text := identity(JOINT.join(labels))] += 1
        yield (*labels, f"#{seen[text]}") if seen[text] > 1 else labels


def columns_of(sheet: Sheet, row: Row) -> list[Column]:
    """Return the columns for which this inventory row can hold a value."""
    columns = (column for column in sheet.columns.values() if column.input != "year")
    return [column for column in columns if column.field in type(row).model_fields]


def inputs_of(inventory: Inventory) -> Iterator[NamedInput]:
    """Every input that the inventory's rows have, given or not, in the order of the sheets."""
    for forms in inventory.form_sets:
        part = inventory.only(forms)
        for table, sheet in form_set(forms).sheets.items():
            rows = part.rows(table)
            if rows and sheet.is_yearly:
                for column in columns_of(sheet, rows[0]):
                    yield NamedInput(forms, sheet, column, (), None)
                continue
            for index, (row, name) in enumerate(zip(rows, row_names(sheet, rows), strict=True)):
                for column in columns_of(sheet, row):
                    yield NamedInput(forms, sheet, column, name, index)


def name_among(item: NamedInput, form_sets: Sequence[str]) -> str:
    """Return an input's name, prefixed by its form set if another set has a table of that name."""
    others = (form_set(forms) for forms in form_sets if forms != item.forms)
    is_shared = any(item.sheet.table in other.sheets for other in others)
    return item.full_name if is_shared else item.short_name


class InputNames:
    """Finds an inventory's inputs by name, whatever the case, accents and punctuation."""

    def __init__(self, inventory: Inventory) -> None:
        self._form_sets, self._inputs = inventory.form_sets, list(inputs_of(inventory))
        self._exact: dict[str, list[NamedInput]] = {}
        self._loose: dict[str, list[NamedInput]] = {}
        for item in self._inputs:
            for name in (item.short_name, item.full_name):
                self._exact.setdefault(identity(name), []).append(item)
                self._loose.setdefault(folded(name), []).append(item)

    def of(self, item: NamedInput) -> str:
        return name_among(item, self._form_sets)

    def find(self, name: str) -> list[NamedInput]:
        """Every input that the name could mean."""
        return self._exact.get(identity(name)) or self._loose.get(folded(name), [])

    def nearest(self, name: str) -> str | None:
        names = [self.of(item) for item in self._inputs if not item.is_fixed]
        words = set(folded(name).split())
        return nearest(name, [n for n in names if words <= set(folded(n).split())] or names)
