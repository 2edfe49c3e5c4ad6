"""Type a model up as a workbook, with none of the product's code."""

from collections.abc import Sequence
from io import BytesIO
from itertools import groupby
from random import Random
from typing import Any

import xlsxwriter

from .expressions import TOTAL, Key, Spot
from .faults.fault import Fault, stale_inputs
from .form import SOURCE, Form
from .forms import FORMS
from .labels import label
from .layouts import Layout
from .model import Model
from .notation import Notation, Place

_TAB_NAMES = ("Sheet{}", "Hoja {}", "Лист{}", "工作表{}", "WW calc ({})", "Ana's {}", "T-{} final")
# The sheets on which a copy's source is named. The print has no line for it on the last.
_NAMED_ON = ("234", "23", "23", "")


class Typist:
    def __init__(self, model: Model, layout: Layout, rng: Random) -> None:
        self._layout, self._seed = layout, rng.random()
        self._sources, self._named_on = model.sources, Random(self._seed).choice(_NAMED_ON)
        self._corners: dict[str, Place] = {}
        self.places: dict[Spot, Place] = {}
        tabs = self._tabs(model, rng)
        pattern, numbers = rng.choice(_TAB_NAMES), rng.sample(range(1, 40), len(tabs))
        for number, forms in zip(numbers, tabs, strict=True):
            corner = Place(pattern.format(number), rng.randint(1, 7), rng.randint(1, 5))
            for form in forms:
                corner = self._place(model, FORMS[form], corner, rng.randint(1, 3))

    def _header(self, form: Form) -> dict[str, str]:
        if SOURCE not in form.header:
            return form.header
        if form.kind[-1] in self._named_on:
            name = next(key for key in reversed(self._sources[form.id]) if key)
            return form.header | {SOURCE: label(name, self._layout.language)}
        return {k: text for k, text in form.header.items() if k != SOURCE or form.kind[-1] != "4"}

    def _head(self, form: Form) -> int:
        """The rows above the figures."""
        return len(self._header(form)) + (4 if self._layout.one_cell_headings else 6)

    def _tabs(self, model: Model, rng: Random) -> list[list[str]]:
        forms = [form for form in FORMS if form in model.rows]
        if self._layout.arrangement == "tabs":
            tabs = [[form] for form in forms]
        else:
            words = rng.choice([0, 1, 2, 2])  # One tab for all, by category, or by total.
            starts = {form: FORMS[form].total.split()[:words] for form in forms}
            distinct = dict.fromkeys(map(tuple, starts.values()))
            tabs = [[form for form in forms if tuple(starts[form]) == one] for one in distinct]
        return rng.sample(tabs, len(tabs))

    def _place(self, model: Model, form: Form, corner: Place, gap: int) -> Place:
        """Put a form at a corner, and say where the next one starts."""
        self._corners[form.id] = corner
        top, left = corner.row + self._head(form), corner.column + len(form.labels)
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
            if rows := [row for row in model.rows[form] if (form, row) not in dropped]:
                self._frame(sheet, FORMS[form], corner, len(model.rows[form]))
                self._labels(sheet, FORMS[form], corner, rows)
        for spot, text in (item for fault in faults for item in fault.renamed.items()):
            tab, row, column = self.places[spot]
            book.get_worksheet_by_name(tab).write(row - 1, column - 2, text)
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
        right, header = left + len(form.labels) + len(form.columns) - 1, self._header(form)
        merging, letters = self._layout.grouping == "merged", top + len(header) + 1
        for row, (name, text) in enumerate(header.items(), top):
            sheet.write_row(row, left, [name, text])
            if merging:
                sheet.merge_range(row, left + 1, row, right, text)
        sheet.write_column(letters - 1, left, [form.step, form.label_letter])
        for column, heading in enumerate(form.labels, left):
            if merging:
                start = letters + bool(form.label_letter)
                sheet.merge_range(start, column, top + self._head(form) - 1, column, heading)
            else:
                sheet.write(letters + 1, column, heading)
        for column, (letter, lines) in enumerate(form.columns.items(), left + len(form.labels)):
            joined = ["\n".join(filter(None, lines[:3])), lines.printed]
            texts = joined if self._layout.one_cell_headings else lines
            sheet.write_column(letters, column, [letter, *texts])
        end = top + self._head(form) + rows + self._layout.spare_rows
        if self._layout.spare_rows and form.labels:
            sheet.write(end - 1, left, "Add as needed")
        if form.has_total:
            sheet.write(end, left + (2 if form.label_letter else 0), form.bottom)

    def _labels(self, sheet: Any, form: Form, corner: Place, rows: list[Key]) -> None:
        row, left = corner.row - 1 + self._head(form), corner.column - 1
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
