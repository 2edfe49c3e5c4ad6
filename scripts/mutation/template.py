"""The product's own template: filled once for a country, then edited as a compiler might."""

import tempfile
from collections.abc import Sequence
from io import BytesIO
from pathlib import Path

import openpyxl
import yaml

import wastesheets
from wastesheets.workbook.cells import Cell
from wastesheets.workbook.evaluate.evaluator import open_evaluator
from wastesheets.workbook.load import load_book
from wastesheets.workbook.patch.copy import patched
from wastesheets.workbook.references import Formulas

from .country import Country
from .expressions import TOTAL, Key, Spot
from .faults.fault import Fault, stale_inputs
from .forms import FORMS
from .inventory import inventory
from .labels import label
from .model import Model
from .notation import Notation, Place

_LETTER_ROW, _FIRST_ROW = 6, 11


class Template:
    def __init__(self, country: Country, model: Model) -> None:
        self._clean = model
        with tempfile.TemporaryDirectory() as folder:
            source = Path(folder, "country.yaml")
            source.write_text(yaml.safe_dump(inventory(country, model)), encoding="utf-8")
            file = wastesheets.fill(source, Path(folder, "country.xlsx"))
            self._book = openpyxl.load_workbook(file)
            shown = openpyxl.load_workbook(file, data_only=True)
        self.places: dict[Spot, Place] = {}
        for form, keys in model.rows.items():
            rows = _rows(list(shown[form].values), keys)
            letters = [cell.value for cell in shown[form][_LETTER_ROW]]
            for spot in (spot for spot in model.cells if spot.form == form):
                self.places[spot] = Place(form, rows[spot.row], letters.index(spot.letter) + 1)

    def write(self, model: Model, faults: Sequence[Fault]) -> bytes:
        """Only the cells in which `model` departs from the clean one are touched."""
        edits = self._edits(model, faults)
        hidden = [self.places[spot] for fault in faults for spot in fault.hidden]
        before = self._apply(edits, hidden, hide=True)
        self._book.save(file := BytesIO())
        self._apply(before, hidden, hide=False)
        book = load_book(file.getvalue(), "mutant")
        earlier = {Cell(*self.places[spot]): old for spot, old in stale_inputs(faults).items()}
        results = open_evaluator("formualizer", book, Formulas(book)).values(earlier)
        return patched(file.getvalue(), "mutant", results=results).data

    def _edits(self, model: Model, faults: Sequence[Fault]) -> dict[Place, object]:
        notation, edits = Notation(model, self.places), dict[Place, object]()
        dropped = [spot for fault in faults for spot in fault.dropped]
        for spot, content in model.cells.items():
            if content != self._clean.cells[spot] and spot not in dropped:
                formula = model.formula(spot)
                edits[self.places[spot]] = notation.formula(formula, spot) if formula else content
        # An input that has gone stale was typed, even where the template looks up a default.
        edits |= {self.places[spot]: model.cells[spot] for spot in stale_inputs(faults)}
        for tab, row, _ in (self.places[spot] for spot in dropped):
            for column, cell in enumerate(self._book[tab][row], 1):
                if cell.data_type != "f" or column <= len(FORMS[tab].labels):
                    edits[Place(tab, row, column)] = None
        return edits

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


def _rows(lines: Sequence[Sequence[object]], keys: list[Key]) -> dict[Key, int]:
    """The row of each key, and of the total, found by the labels that the sheet shows."""
    numbered = list(enumerate(lines, 1))[_FIRST_ROW - 1 :]
    rows = {TOTAL: next((n for n, line in numbered if line[0] == "Total"), 0)}
    for key in keys:
        rows[key] = next(n for n, line in numbered if all(label(part) in line for part in key))
    return rows
