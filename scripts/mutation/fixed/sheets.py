"""A sound workbook, which works out and writes edited copies of itself."""

import warnings
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from io import BytesIO

import openpyxl

from wastesheets.spreadsheet.cells import Book, Cell, Value
from wastesheets.spreadsheet.evaluate.evaluator import Evaluator
from wastesheets.spreadsheet.load import load_book
from wastesheets.spreadsheet.patch.copy import patched
from wastesheets.spreadsheet.references import Formulas

from ..model import same

Content = float | str | None
"""A number, a formula without its `=`, or a blank."""
Edits = Mapping[Cell, Content]
Values = Mapping[Cell, Value]


class Circular(Exception):
    """An edit has made a formula read itself."""


class Sheets:
    def __init__(self, data: bytes, typed: Edits | None = None) -> None:
        """`typed` is entered first, and is part of the sound workbook."""
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "wmf image format")
            self._file = openpyxl.load_workbook(BytesIO(data))
        self._enter(typed or {})
        self.book = _edited(load_book(data, "clean"), typed or {})
        formulas = Formulas(self.book)
        self.values = Evaluator(self.book, formulas).values()
        self._reads = {cell: formulas.reads(cell) for cell in self.book.formulas}
        self.readers: dict[Cell, list[Cell]] = defaultdict(list)
        for cell, read in self._reads.items():
            for source in read:
                self.readers[source].append(cell)

    def behind(self, cells: Iterable[Cell]) -> set[Cell]:
        """These cells, and all that they rest on."""
        return _reached(cells, lambda cell: self._reads.get(cell, ()))

    def worked_out(self, edits: Edits, within: set[Cell] | None = None) -> Values:
        """Every value after the edits. Cells outside `within` are left as they were."""
        touched = _reached(edits, lambda cell: self.readers.get(cell, ()))
        live = touched if within is None else touched & within
        own = {cell: text for cell, text in self.book.formulas.items() if cell in live}
        book = _edited(replace(self.book, values=self.values, formulas=own), edits)
        formulas = Formulas(book)
        # Loading the whole workbook for each trial would take most of a run's time.
        read = {source for cell in book.formulas for source in formulas.reads(cell)}
        needed = {cell: value for cell, value in book.values.items() if cell in read}
        evaluator = Evaluator(replace(book, values=needed), formulas)
        if evaluator.unevaluated.keys() & edits.keys():
            raise Circular
        return book.values | evaluator.values()

    def written(self, edits: Edits, results: Values) -> bytes:
        self._enter(edits)
        self._file.save(file := BytesIO())
        self._enter({cell: self.content(cell) for cell in edits})
        return patched(file.getvalue(), "mutant", results=results).data

    def content(self, cell: Cell) -> Content:
        value = self.book.values.get(cell)
        return self.book.formulas.get(cell, value if isinstance(value, float) else None)

    def _enter(self, edits: Edits) -> None:
        for (tab, row, column), content in edits.items():
            entry = f"={content}" if isinstance(content, str) else content
            self._file[tab].cell(row, column).value = entry


def alike(one: Value, other: Value, tolerance: float = 1e-9) -> bool:
    """A blank, an empty text and 0 all show nothing."""
    if isinstance(one := one or 0.0, float) and isinstance(other := other or 0.0, float):
        return same(one, other, tolerance)
    return one == other


def _edited(book: Book, edits: Edits) -> Book:
    values = {cell: value for cell, value in book.values.items() if cell not in edits}
    formulas = {cell: text for cell, text in book.formulas.items() if cell not in edits}
    for cell, content in edits.items():
        if isinstance(content, str):
            formulas[cell] = content
        elif content is not None:
            values[cell] = float(content)
    return replace(book, values=values, formulas=formulas)


def _reached(start: Iterable[Cell], step: Callable[[Cell], Iterable[Cell]]) -> set[Cell]:
    found = set(start)
    waiting = list(found)
    while waiting:
        new = set(step(waiting.pop())) - found
        found |= new
        waiting += new
    return found
