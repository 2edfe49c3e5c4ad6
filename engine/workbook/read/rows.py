"""The rows of each form that are in use, with their labels as they stand."""

from __future__ import annotations

import re
from functools import cache
from itertools import product

from ...core.amounts import number_in
from ...core.notation import BLANK
from ...core.wording import folded
from ...forms.declaration import FIRST, Column, Sheet
from ...forms.sets import FormSet
from ...formsets.common.fields import MAX_LABEL
from ...formsets.common.source_text import MAX_SOURCE
from ...spreadsheet.cells import Cell, ErrorValue
from ..grid import Grid
from ..layout.frames import MARK, MARKS, SOURCE, Frame
from .grouping import spread_group_labels
from .locator import Located
from .rewording import is_listed, name_inputs_by_key, reword, without_marks
from .slots import FormRow


def read_rows(
    grid: Grid, forms: FormSet, located: Located, frame: Frame, name: str = ""
) -> tuple[list[FormRow], list[FormRow]]:
    """The rows that count, and those that have figures but lack the name that they need.

    `name` is that of the copy, for a sheet that repeats.
    """
    sheet = frame.sheet
    is_fed = frame.ours and forms.has_preprinted_rows(sheet)
    rows: list[FormRow] = []
    unnamed: list[FormRow] = []
    candidates = [_row(grid, located, frame, at) for at in located.rows[frame]]
    spread_group_labels(grid, candidates)
    reword(grid, candidates)
    name_inputs_by_key(forms, candidates)
    for row in candidates:
        if sheet.repeat and not name:
            unnamed += [row] if _has_inputs(grid, row, typed=True) else []
        elif sheet.always and sheet.listed != [()] and not is_listed(row):
            unnamed += [row] if _result(grid, row) else []
        elif not sheet.rows or sheet.under or sheet.always or _result(grid, row):
            rows.append(row)
        elif _needs_names(frame) and not _is_named(row):
            unnamed += [row] if _has_inputs(grid, row, typed=True) else []
        elif not _is_waiting(grid, forms, row) and (is_fed or _is_in_use(grid, row, rows)):
            rows.append(row)
    for row in rows:
        row.printed |= {sheet.repeat: name} if sheet.repeat else {}
        for label in sheet.keys:
            row.keys[label.id] = row.printed.get(label.id, "")[:MAX_LABEL].strip()
    return rows, unnamed


def implied_rows(sheet: Sheet, rows: list[FormRow], names: list[str]) -> list[FormRow]:
    """The rows that always count, and that the workbook lacks. `names` are those of the copies."""
    there = {row.key() for row in rows}
    implied = []
    for name, texts in product(names if sheet.repeat else [""], sheet.listed):
        given = dict(zip((label.id for label in sheet.row_labels), texts, strict=True))
        keys = {label.id: given.get(label.id, name) for label in sheet.keys}
        implied.append(FormRow(sheet, printed=dict(keys), keys=keys))
    return [row for row in implied if row.key() not in there]


def fixed_rows(grid: Grid, sheet: Sheet, located: Located) -> list[FormRow]:
    """The rows of a sheet with fixed rows. A row that the workbook lacks has no cells."""
    rows: list[FormRow] = []
    frame, years = located.frames.get(sheet.table), located.years
    for index, name in enumerate(map(str, years) if sheet.is_yearly else sheet.rows[0].fixed):
        has_row = frame is not None and index < len(frame.rows)
        row = _row(grid, located, frame, frame.rows[index]) if frame and has_row else FormRow(sheet)
        typed = {k.id: row.printed.get(k.id, "")[:MAX_LABEL].strip() for k in sheet.typed_labels}
        row.keys = dict.fromkeys(sheet.labels, name) | typed
        row.printed, row.index = dict(row.keys), index
        if sheet.is_yearly:
            row.before, row.variant = (rows[-1], "") if rows else (None, FIRST)
        rows.append(row)
    return rows


def choice_in(grid: Grid, frame: Frame, column: Column, at: int) -> str | None:
    """The option that a cell holds. None if it holds anything else."""
    text = grid.text(frame.cell(column.id, at)).lower()
    if column.id in frame.numbered:
        return {str(n): option for n, option in enumerate(column.options, 1)}.get(text)
    return text if text in column.options else None


def _needs_names(frame: Frame) -> bool:
    return frame.ours and bool(frame.sheet.keys) and not all(k.optional for k in frame.sheet.keys)


def _row(grid: Grid, located: Located, frame: Frame, at: int) -> FormRow:
    def text(column: str) -> str:
        return grid.text(frame.cell(column, at)) if frame.has(column, at) else ""

    printed = {name: text(name) for name in frame.sheet.labels if name in frame.columns}
    if frame.sheet.closing:
        closing = folded(frame.sheet.closing)
        printed = {name: "" if folded(t) == closing else t for name, t in printed.items()}
    mark = text(MARK).lower()
    row = FormRow(frame.sheet, frame, at, printed, origin=(located, located.keys[frame, at]))
    row.source, row.mark = text(SOURCE)[:MAX_SOURCE], mark if mark in MARKS else ""
    return row


def _cells(row: FormRow, roles: tuple[str, ...]) -> list[Cell]:
    columns = (column for column in row.sheet.lettered if column.role in roles)
    return [cell for column in columns if (cell := row.cell(column.id))]


def _result(grid: Grid, row: FormRow) -> float:
    cell = row.cell(row.sheet.main.id)
    return number_in(grid.amount(cell)) if cell else 0.0


def _is_named(row: FormRow) -> bool:
    needed = [key for key in row.sheet.keys if not key.optional and key.id != row.sheet.repeat]
    return all(row.printed.get(label.id) for label in needed)


def _has_inputs(grid: Grid, row: FormRow, typed: bool = False) -> bool:
    cells = _cells(row, ("input",) if typed else ("input", "offer"))
    cells = [cell for cell in cells if not (typed and grid.is_formula(cell))]
    return any(grid.amount(cell) not in (BLANK, 0.0) for cell in cells)


def _is_waiting(grid: Grid, forms: FormSet, row: FormRow) -> bool:
    """Whether a row has only what the print, or our blank workbook, has ready in it."""
    sheet = row.sheet
    if row.source or (row.is_ours and not forms.has_preprinted_rows(sheet)):
        return False
    if not all(is_ready_name(forms, sheet, label, text) for label, text in row.printed.items()):
        return False
    columns = (c for c in sheet.columns.values() if (c.input or c.typed) and c.is_quantity)
    cells = [cell for column in columns if (cell := row.cell(column.id))]
    typed = [cell for cell in cells if not (grid.is_formula(cell) and grid.formulas.areas(cell))]
    if not row.is_ours:
        has_no_figure = all(grid.amount(cell) in (BLANK, 0.0) for cell in cells)
        return has_no_figure and all(map(grid.is_empty, typed))
    fed = (cell for column in sheet.starters if (cell := row.cell(column.id)))
    return all(map(grid.is_empty, typed)) and all(grid.amount(cell) == BLANK for cell in fed)


def is_ready_name(forms: FormSet, sheet: Sheet, label: str, text: str) -> bool:
    sample, words = sheet.labels[label].sample, without_marks(text)
    is_sample = sample and re.fullmatch(sample, words)
    return bool(not text or is_sample or words in _listed_names(forms))


@cache
def _listed_names(forms: FormSet) -> set[str]:
    return set(map(without_marks, forms.listed_names))


def _is_in_use(grid: Grid, row: FormRow, above: list[FormRow]) -> bool:
    """Whether a row that adds nothing to the total is in use, with zeros or keys, and not spare."""
    if row.is_ours or len(row.printed) < 2:
        return any(row.printed.values()) or bool(row.source) or _has_inputs(grid, row)
    # An empty block of the print takes its name from the group above, and so repeats its rows.
    is_repeat = any(row.printed == other.printed for other in above)
    return _has_figures(grid, row) and not is_repeat and any(row.printed.values())


def _has_figures(grid: Grid, row: FormRow) -> bool:
    cells = _cells(row, ("input", "offer", "link", "formula"))
    return any(
        grid.amount(cell) not in (BLANK, 0.0)
        or isinstance(grid.values.get(cell), ErrorValue)
        or (grid.amount(cell) == 0.0 and not grid.is_formula(cell))
        for cell in cells
    )
