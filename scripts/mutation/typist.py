"""Type a model up as a workbook, with none of the product's code."""

from collections.abc import Sequence
from io import BytesIO
from itertools import groupby
from random import Random
from typing import Any

import xlsxwriter

from .expressions import TOTAL, Key, Spot
from .faults.fault import Fault, stale_inputs
from .forms import CATEGORIES, FORMS, Form
from .labels import label
from .layouts import Layout
from .model import Model
from .notation import Notation, Place

_TAB_NAMES = ("Sheet{}", "Hoja {}", "Лист{}", "工作表{}", "WW calc ({})", "Ana's {}", "T-{} final")
_TITLE_ROWS = 5


class Typist:
    def __init__(self, model: Model, layout: Layout, rng: Random) -> None:
        self._layout, self._seed = layout, rng.random()
        self._head = _TITLE_ROWS + (3 if layout.one_cell_headings else 5)
        self._corners: dict[str, Place] = {}
        self.places: dict[Spot, Place] = {}
        tabs = self._tabs(model, rng)
        pattern, numbers = rng.choice(_TAB_NAMES), rng.sample(range(1, 40), len(tabs))
        for number, forms in zip(numbers, tabs, strict=True):
            corner = Place(pattern.format(number), rng.randint(1, 7), rng.randint(1, 5))
            for form in forms:
                corner = self._place(model, FORMS[form], corner, rng.randint(1, 3))

    def _tabs(self, model: Model, rng: Random) -> list[list[str]]:
        forms = [form for form in FORMS if form in model.rows]
        if self._layout.arrangement == "tabs":
            tabs = [[form] for form in forms]
        else:
            width = rng.choice([0, 3, 7, 7])  # One tab for all, by category, or by form set.
            starts = dict.fromkeys(form[:width] for form in forms)
            tabs = [[form for form in forms if form.startswith(start)] for start in starts]
        return rng.sample(tabs, len(tabs))

    def _place(self, model: Model, form: Form, corner: Place, gap: int) -> Place:
        """Put a form at a corner, and say where the next one starts."""
        self._corners[form.id] = corner
        top, left = corner.row + self._head, corner.column + len(form.labels)
        rows = {row: top + index for index, row in enumerate(model.rows[form.id])}
        bottom = rows[TOTAL] = top + len(rows) + self._layout.spare_rows
        for row, number in rows.items():
            for index, letter in enumerate(form.columns):
                if (spot := Spot(form.id, row, letter)) in model.cells:
                    self.places[spot] = Place(corner.tab, number, left + index)
        if self._layout.arrangement == "side by side":
            return corner._replace(column=left + len(form.columns) + gap)
        return corner._replace(row=bottom + 1 + gap)

    def write(self, model: Model, faults: Sequence[Fault]) -> bytes:
        file = BytesIO()
        book = xlsxwriter.Workbook(file, {"in_memory": True})
        for tab in dict.fromkeys(corner.tab for corner in self._corners.values()):
            book.add_worksheet(tab)
        dropped = {(spot.form, spot.row) for fault in faults for spot in fault.dropped}
        for form, corner in self._corners.items():
            sheet = book.get_worksheet_by_name(corner.tab)
            self._frame(sheet, FORMS[form], corner, len(model.rows[form]))
            rows = [row for row in model.rows[form] if (form, row) not in dropped]
            self._labels(sheet, FORMS[form], corner, rows)
        self._figures(book, model, faults)
        for place in (self.places[spot] for fault in faults for spot in fault.hidden):
            sheet = book.get_worksheet_by_name(place.tab)
            sheet.set_row(place.row - 1, options={"hidden": True})
        book.close()
        return file.getvalue()

    def _figures(self, book: Any, model: Model, faults: Sequence[Fault]) -> None:
        notation = Notation(model, self.places, self._layout.linking, self._seed)
        present, stored = model.values(), model.edited(stale_inputs(faults)).values()
        for spot, place in self.places.items():
            sheet, at = book.get_worksheet_by_name(place.tab), place.address()
            if model.is_live(spot) and (formula := model.formula(spot)):
                sheet.write_formula(at, notation.formula(formula, spot), None, stored[spot])
            elif present[spot] is not None:
                sheet.write(at, present[spot])
        for name, target in notation.names.items():
            book.define_name(name, target)

    def _frame(self, sheet: Any, form: Form, corner: Place, rows: int) -> None:
        top, left = corner.row - 1, corner.column - 1
        right, code = left + len(form.labels) + len(form.columns) - 1, form.id[:3]
        block = {"Sector": "Waste", "Category": CATEGORIES[code], "Category Code": code}
        merging = self._layout.grouping == "merged"
        for row, (name, text) in enumerate((block | {"Sheet": form.title}).items(), top):
            sheet.write_row(row, left, [name, text])
            if merging:
                sheet.merge_range(row, left + 1, row, right, text)
        sheet.write(top + 4, left, form.step)
        for column, heading in enumerate(form.labels, left):
            if merging:
                sheet.merge_range(top + 5, column, top + self._head - 1, column, heading)
            else:
                sheet.write(top + 6, column, heading)
        for column, (letter, lines) in enumerate(form.columns.items(), left + len(form.labels)):
            joined = ["\n".join(filter(None, lines[:3])), lines.printed]
            texts = joined if self._layout.one_cell_headings else lines
            sheet.write_column(top + _TITLE_ROWS, column, [letter, *texts])
        end = top + self._head + rows + self._layout.spare_rows
        if self._layout.spare_rows and form.labels:
            sheet.write(end - 1, left, "Add as needed")
        if form.has_total:
            sheet.write(end, left, "Total")

    def _labels(self, sheet: Any, form: Form, corner: Place, rows: list[Key]) -> None:
        row, left = corner.row - 1 + self._head, corner.column - 1
        texts = [[label(key, self._layout.language) for key in keys] for keys in rows]
        if len(form.labels) < 2:
            joined = [self._layout.pair.format(*t) if len(t) > 1 else "".join(t) for t in texts]
            sheet.write_column(row, left, joined)
            return
        sheet.write_column(row, left + 1, [second for _, second in texts])
        for first, group in groupby(first for first, _ in texts):
            count = len(list(group))
            if self._layout.grouping == "merged" and count > 1:
                sheet.merge_range(row, left, row + count - 1, left, first)
            else:
                repeats = count if self._layout.grouping == "repeated" else 1
                sheet.write_column(row, left, [first] * repeats)
            row += count
