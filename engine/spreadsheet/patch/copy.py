"""Copy a workbook with a few changes, keeping every part that they do not touch byte for byte."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from types import MappingProxyType
from typing import NamedTuple, TypeVar

from ..cells import Cell, Value
from ..package import Package
from ..xml_text import decoded
from .formulas import ask_for_calculation, set_formulas, set_results
from .grid import SheetXml
from .new_sheet import Link, NewSheet, add_sheet
from .notes import add_notes
from .parts import Parts
from .styles import Styles

__all__ = ["Link", "Mark", "NewSheet", "Patched", "patched"]

T = TypeVar("T")

_SIGNATURE_LOST = (
    "The digital signature was removed, because it is valid only for the unchanged file."
)


class Mark(NamedTuple):
    colour: str
    """Such as `#FFC7CE`."""
    comment: str


@dataclass(frozen=True)
class Patched:
    data: bytes
    lost: list[str]
    """A message for each thing that could not be kept."""
    suffix: str = ".xlsx"
    """Excel refuses a workbook with macros, or a template, under any other extension."""


def patched(
    data: bytes,
    name: str,
    *,
    formulas: Mapping[Cell, str] = MappingProxyType({}),
    results: Mapping[Cell, Value] = MappingProxyType({}),
    marks: Mapping[Cell, Mark] = MappingProxyType({}),
    sheet: NewSheet | None = None,
    lost: Sequence[str] = (),
) -> Patched:
    """A changed copy. Formulas have no leading `=`; a result without a formula is ignored.

    `lost` is what `data` has already lost of the user's file.
    """
    package = Package(data, name)
    with package.reading():
        copy = _Copy(Parts(package), lost)
        copy.set_formulas(formulas)
        copy.set_results(results)
        copy.mark(marks)
        if sheet:
            add_sheet(copy.parts, copy.styles, sheet)
        return copy.finish()


class _Copy:
    def __init__(self, parts: Parts, lost: Sequence[str]) -> None:
        self.parts = parts
        tabs = parts.package.worksheets(parts.workbook)
        self._worksheets = {decoded(tab): part for tab, part in tabs.items()}
        self._grids: dict[str, SheetXml] = {}
        self._lost = list(lost)

    @cached_property
    def styles(self) -> Styles:
        return Styles(self.parts)

    def set_formulas(self, formulas: Mapping[Cell, str]) -> None:
        for grid, own in self._by_grid(formulas):
            self._lost += set_formulas(grid, own)
        if formulas:
            ask_for_calculation(self.parts)

    def set_results(self, results: Mapping[Cell, Value]) -> None:
        for grid, own in self._by_grid(results):
            set_results(grid, own)

    def mark(self, marks: Mapping[Cell, Mark]) -> None:
        for grid, own in self._by_grid(marks):
            notes: dict[Cell, str] = {}
            for cell, mark in own.items():
                shown = grid.shown_at(cell)
                element = grid.cell(shown)
                element.set("s", self.styles.filled(element.get("s", "0"), mark.colour))
                notes[shown] = "\n\n".join(filter(None, (notes.get(shown), mark.comment)))
            if notes := {cell: text for cell, text in notes.items() if text}:
                add_notes(self.parts, grid, notes)

    def finish(self) -> Patched:
        package = self.parts.package
        origins = package.related("", "origin")
        if any(package.related(part, "signature") for part in origins) and self.parts.is_changed():
            self.parts.unlink("", "origin")
            self._lost.append(_SIGNATURE_LOST)
        kind = self.parts.content_type(package.workbook_part)
        suffix = (".xlt" if "template" in kind else ".xls") + ("m" if "macro" in kind else "x")
        return Patched(self.parts.zipped(), self._lost, suffix)

    def _by_grid(self, changes: Mapping[Cell, T]) -> list[tuple[SheetXml, dict[Cell, T]]]:
        tabs: dict[str, dict[Cell, T]] = {}
        for cell in sorted(changes):
            tabs.setdefault(cell.tab, {})[cell] = changes[cell]
        return [(self._grid(tab), own) for tab, own in tabs.items()]

    def _grid(self, tab: str) -> SheetXml:
        if tab not in self._worksheets:
            raise self.parts.package.refusal(f"has no worksheet named {tab!r}.")
        if tab not in self._grids:
            part = self._worksheets[tab]
            self._grids[tab] = SheetXml(tab, part, self.parts.tree(part))
        return self._grids[tab]
