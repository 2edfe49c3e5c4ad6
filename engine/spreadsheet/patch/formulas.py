"""Set formulas and their stored results."""

import math
from collections.abc import Mapping

from ..cells import Area, Cell, ErrorValue, Value
from ..formula.tokens import area_at, shifted
from ..package import Element
from ..xml_text import encoded
from .grid import SheetXml
from .parts import Parts, append, child, discard

_BEFORE_CALCULATION = (
    *("fileVersion", "fileSharing", "workbookPr", "workbookProtection", "bookViews", "sheets"),
    *("functionGroups", "externalReferences", "definedNames"),
)


def set_formulas(grid: SheetXml, formulas: Mapping[Cell, str]) -> list[str]:
    """Write the formulas, and return a message for each array formula that this breaks up."""
    _unshare(grid, formulas)
    lost = _break_arrays(grid, formulas)
    for cell, formula in formulas.items():
        element = grid.cell(cell)
        _remove(element, "f")
        _store(element, None)
        discard(element, "cm")
        child(element, "f").text = encoded(formula)
    return lost


def set_results(grid: SheetXml, results: Mapping[Cell, Value]) -> None:
    arrays = [area for area, _ in _arrays(grid) if area.size > 1]
    for cell, value in results.items():
        has_formula = cell in grid.cells and grid.cells[cell].find("{*}f") is not None
        if has_formula or any(area.holds(cell) for area in arrays):
            _store(grid.cell(cell), value)


def ask_for_calculation(parts: Parts) -> None:
    # Excel calls a file corrupt if its calculation chain lists a cell without a formula.
    parts.unlink(parts.package.workbook_part, "calcChain")
    settings = child(parts.workbook, "calcPr", _BEFORE_CALCULATION)
    settings.set("fullCalcOnLoad", "1")
    if settings.get("calcMode") == "manual":
        discard(settings, "calcMode", "calcOnSave")


def _store(element: Element, value: Value) -> None:
    _remove(element, "v", "is")
    discard(element, "t", "vm")
    if value is not None:
        kind, text = _spelled(value)
        if kind:
            element.set("t", kind)
        element.insert(len(element.findall("{*}f")), stored := append(element, "v"))
        stored.text = text


def _spelled(value: float | str | bool | ErrorValue) -> tuple[str, str]:
    if isinstance(value, bool):
        return "b", str(int(value))
    if isinstance(value, str):
        return "str", encoded(value)
    if isinstance(value, ErrorValue):
        return "e", encoded(value.code)
    return ("", repr(float(value)).removesuffix(".0")) if math.isfinite(value) else ("e", "#NUM!")


def _of_kind(grid: SheetXml, *kinds: str) -> dict[Cell, Element]:
    found = ((cell, element.find("{*}f")) for cell, element in grid.cells.items())
    return {cell: f for cell, f in found if f is not None and f.get("t") in kinds}


def _unshare(grid: SheetXml, replaced: Mapping[Cell, str]) -> None:
    """Give each copy of a shared formula its own text, before any of them is replaced."""
    shared = _of_kind(grid, "shared")
    masters = {f.get("si"): (cell, f.text) for cell, f in reversed(shared.items()) if f.text}
    touched = {shared[cell].get("si") for cell in replaced if cell in shared} & masters.keys()
    for cell, formula in shared.items():
        if formula.get("si") in touched:
            master, text = masters[formula.get("si")]
            moved = shifted(text, cell.row - master.row, cell.column - master.column)
            formula.text = formula.text or moved
            discard(formula, "t", "si", "ref")


def _arrays(grid: SheetXml) -> list[tuple[Area, Cell]]:
    arrays = _of_kind(grid, "array", "dataTable").items()
    return [(area, cell) for cell, f in arrays if (area := area_at(grid.tab, f.get("ref", "")))]


def _break_arrays(grid: SheetXml, replaced: Mapping[Cell, str]) -> list[str]:
    lost = []
    for area, first in _arrays(grid):
        count = sum(map(area.holds, replaced))
        if count:
            _remove(grid.cells[first], "f")
            discard(grid.cells[first], "cm")
        if 0 < count < area.size:
            lost.append(
                f"The array formula in {area} was removed, because part of it was replaced. Its "
                "other cells now have their last results as typed values."
            )
    return lost


def _remove(element: Element, *tags: str) -> None:
    for tag in tags:
        for found in element.findall(f"{{*}}{tag}"):
            element.remove(found)
