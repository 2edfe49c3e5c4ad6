"""The product's own template: filled once for a country, then edited as a compiler might."""

import tempfile
from collections.abc import Iterator, Sequence
from io import BytesIO
from pathlib import Path
from typing import Any

import openpyxl
import yaml

import wastesheets
from wastesheets.spreadsheet.cells import Cell
from wastesheets.spreadsheet.evaluate.evaluator import Evaluator
from wastesheets.spreadsheet.load import load_book
from wastesheets.spreadsheet.patch.copy import patched
from wastesheets.spreadsheet.references import Formulas

from .expressions import TOTAL, Key, Spot
from .faults.fault import Fault, stale_inputs
from .forms import FORMS
from .labels import label, nested
from .model import Model
from .notation import Notation, Place

_HEADING_ROWS = 4
_SOURCE_ROW = 3


class Template:
    def __init__(self, inventory: dict[str, object], model: Model) -> None:
        self._clean = model
        with tempfile.TemporaryDirectory() as folder:
            source = Path(folder, "country.yaml")
            source.write_text(yaml.safe_dump(inventory), encoding="utf-8")
            file = wastesheets.fill(source, Path(folder, "country.xlsx"))
            self._book = openpyxl.load_workbook(file)
            shown = openpyxl.load_workbook(file, data_only=True)
        self.places: dict[Spot, Place] = {}
        for form, keys in model.rows.items():
            tab, lines = FORMS[form].tab, list(shown[FORMS[form].tab].values)
            top = next(n for n, line in enumerate(lines, 1) if FORMS[form].first in line)
            rows = _rows(lines, top + _HEADING_ROWS, keys)
            for spot in (spot for spot in model.cells if spot.form == form):
                column = lines[top - 1].index(spot.letter) + 1
                self.places[spot] = Place(tab, rows[spot.row], column)

    def write(self, model: Model, faults: Sequence[Fault]) -> bytes:
        """Only the cells in which `model` departs from the clean one are touched."""
        edits = self._edits(model, faults)
        hidden = [self.places[spot] for fault in faults for spot in fault.hidden]
        before = self._apply(edits, hidden, hide=True)
        data = with_results(self._book, self.places, faults)
        self._apply(before, hidden, hide=False)
        return data

    def _edits(self, model: Model, faults: Sequence[Fault]) -> dict[Place, object]:
        notation, edits = Notation(model, self.places), dict[Place, object]()
        dropped = [spot for fault in faults for spot in fault.dropped]
        for spot, content in model.cells.items():
            if content != self._clean.cells[spot] and spot not in dropped:
                formula = model.formula(spot)
                edits[self.places[spot]] = notation.formula(formula, spot) if formula else content
        # An input that has gone stale was typed, even where the template looks up a default.
        edits |= {self.places[spot]: model.cells[spot] for spot in stale_inputs(faults)}
        for spot, text in (item for fault in faults for item in fault.renamed.items()):
            edits[self.places[spot]._replace(column=1)] = text
        for spot in dropped:
            edits |= dict.fromkeys(self._to_clear(spot))
        return edits

    def _to_clear(self, spot: Spot) -> Iterator[Place]:
        """What does away with a row, or with a whole copy of a form."""
        (tab, row, _), form = self.places[spot], FORMS[spot.form]
        is_copy = spot.form in self._clean.sources
        if is_copy and _is_typed(self._book[tab].cell(_SOURCE_ROW, 2)):
            yield Place(tab, _SOURCE_ROW, 2)
        for column, cell in enumerate(self._book[tab][row], 1):
            if column > len(form.labels):
                yield from [Place(tab, row, column)] if _is_typed(cell) else []
            elif not is_copy or (form.label_letter and spot.row != TOTAL):
                yield Place(tab, row, column)

    def _apply(
        self, edits: dict[Place, object], rows: list[Place], *, hide: bool
    ) -> dict[Place, object]:
        """Returns what the cells held."""
        before = {place: self._book[place.tab][place.address()].value for place in edits}
        for place, content in edits.items():
            self._book[place.tab][place.address()].value = content
        for place in rows:
            self._book[place.tab].row_dimensions[place.row].hidden = hide
        return before


def _is_typed(cell: Any) -> bool:
    return cell.value is not None and cell.data_type != "f"


def with_results(book: Any, places: dict[Spot, Place], faults: Sequence[Fault]) -> bytes:
    """The file, storing the results that it had before any input went stale."""
    book.save(file := BytesIO())
    loaded = load_book(file.getvalue(), "mutant")
    earlier = {Cell(*places[spot]): old for spot, old in stale_inputs(faults).items()}
    results = Evaluator(loaded, Formulas(loaded)).values(earlier)
    return patched(file.getvalue(), "mutant", results=results).data


def _rows(lines: Sequence[Sequence[object]], top: int, keys: list[Key]) -> dict[Key, int]:
    """The row of each key, and of the total, found by the labels that the sheet shows."""
    numbered = list(enumerate(lines, 1))[top:]
    bottoms = (n for n, line in numbered if str(line[0]).startswith(("Total", "Aggregate")))
    rows = {TOTAL: next(bottoms, 0)}
    for key in keys:
        names = {label(part) for part in key if part}
        rows[key] = next(n for n, line in numbered if names <= set(line) or nested(key) in line)
    return rows
