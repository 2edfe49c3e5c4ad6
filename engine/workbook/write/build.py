"""A whole workbook from an inventory."""

from __future__ import annotations

from collections.abc import Mapping

from ...forms.declaration import FormSet
from ...inventory.model import FORMAT, Inventory
from ..cells import Book
from ..read.grid import Grid
from .form_header import frame_for
from .form_page import FormPage, Workshop
from .formulas import WILDCARDS
from .front_page import FrontPage
from .page import Page, as_book
from .plan import is_blank, plan_rows
from .reference_pages import Reference
from .set_page import SetPage


class Draft:
    """A workbook in memory, with its results worked out."""

    def __init__(
        self, forms: FormSet, inventory: Inventory, room: Mapping[str, int] | None = None
    ) -> None:
        self._title = forms.title
        self._pages = _pages(forms, inventory, room or {})
        self.book: Book = as_book(self._pages)
        self.book.format_version = FORMAT
        self.grid = Grid(self.book)
        self.book.values = dict(self.grid.values)

    def to_bytes(self) -> bytes:
        from .xlsx import to_xlsx

        results = {cell: self.book.values.get(cell) for cell in self.book.formulas}
        return to_xlsx(self._pages, self._title, results)


def _pages(forms: FormSet, inventory: Inventory, room: Mapping[str, int]) -> list[Page]:
    plan = plan_rows(forms, inventory, room)
    frames = {table: frame_for(forms.sheets[table], len(rows)) for table, rows in plan.items()}
    real = [row for rows in plan.values() for row in rows if row.data is not None]
    escape = any(set(WILDCARDS) & set(str(label)) for row in real for label in row.labels.values())
    reference = Reference(forms)
    shop = Workshop(forms, frames, plan, reference, escape, is_blank(inventory), inventory)
    pages = [(SetPage if f.sheet.is_set else FormPage)(shop, f).draw() for f in frames.values()]
    return [FrontPage(forms, frames, inventory).draw(reference.pages), *pages, *reference.pages]
