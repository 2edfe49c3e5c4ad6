"""Locate the sheets of a series, in our own workbook or in one whose layout is declared."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache

from ....core.amounts import number_in
from ....core.errors import InputError
from ....forms.declaration import YEAR, Sheet
from ....forms.expression import column_refs
from ....forms.markup import plain
from ....forms.places import AnchorTexts, Layout, SheetPlaces
from ....forms.sets import FormSet
from ....formsets.common.fields import FIRST_YEAR, LAST_YEAR
from ....spreadsheet.cells import Cell, ErrorValue, column_name, column_number
from ...grid import Grid
from ...layout.form_header import frame_for, side_heading
from ...layout.frames import CHECK, Frame
from ...layout.live_checks import NOT_A_NUMBER
from ..locator import Located
from ..rows import choice_in
from .anchor_texts import CellShifts, find_tab
from .by_defined_names import named_frames
from .column_units import with_units
from .free_forms import locate

_DEFINED_NAME_SCORE = 1000
"""The score of a table that defined names mark. It outweighs all the texts of a tab."""


def place(candidates: Iterable[FormSet], grid: Grid, name: str) -> tuple[FormSet, Located] | None:
    """Locate the series that best fits a workbook, if any. `name` is the file's, for messages."""
    layouts = ((forms, one) for forms in candidates for one in (_own_layout(forms), *forms.layouts))
    finders = (_SeriesFinder(forms, layout, grid) for forms, layout in layouts)
    best = max((p for p in finders if p.is_recognised), key=lambda p: p.fit, default=None)
    return (best.forms, best.located(name)) if best else None


@cache
def _own_layout(forms: FormSet) -> Layout:
    tabs, tables = {}, {}
    for sheet in (sheet for sheet in forms.sheets.values() if sheet.has_fixed_rows):
        frame = frame_for(sheet, len(sheet.rows[0].fixed))
        header = {f"B{row}": text for row, text in enumerate(sheet.header.values(), 1)}
        marks = dict(reversed(header.items()))
        marks |= {f"A{frame.cell(c.id, 0).row}": c.heading for c in sheet.above}
        columns = {name: column_name(column) for name, column in frame.columns.items()}
        marks |= {f"{c}{frame.letter_row + 1}": side_heading(sheet, n) for n, c in columns.items()}
        marks |= {f"A{at}": text for at, text in zip(frame.rows, sheet.rows[0].fixed, strict=True)}
        tabs[sheet.tab] = AnchorTexts({at: plain(text) for at, text in marks.items() if text})
        above = {column.id: frame.cell(column.id, 0).address for column in sheet.above}
        tables[sheet.table] = SheetPlaces(sheet.tab, (frame.letter_row, frame.top), columns, above)
    return Layout("", tabs, tables)


class _SeriesFinder:
    def __init__(self, forms: FormSet, layout: Layout, grid: Grid) -> None:
        self.forms, self.layout, self.grid = forms, layout, grid
        found = {name: find_tab(grid, name, tab.marks) for name, tab in layout.tabs.items()}
        self.moves = {name: moves for name, moves in found.items() if moves}
        self.named: dict[str, Frame] = {}
        by_checks = {} if layout.name else self._by_live_checks()
        if not layout.name:
            self.named = {frame.sheet.table: frame for frame in named_frames(grid, forms)}
            self.moves = by_checks | self.moves
        self.fit = sum(moves.fit for moves in self.moves.values())
        self.fit += _DEFINED_NAME_SCORE * len(self.named) + len(by_checks)
        optional = {sheet.tab for sheet in forms.sheets.values() if sheet.optional}
        self.needed = [tab for tab in layout.tabs if tab not in optional or tab in self.moves]
        self.is_recognised = 3 * max(len(self.moves), len(self.named)) >= len(self.needed)
        self.option = ""

    def _by_live_checks(self) -> dict[str, CellShifts]:
        """The tabs whose names and formulas are still our template's, whatever their wording."""
        found = {}
        for sheet in (s for s in self.forms.sheets.values() if s.has_fixed_rows):
            frame = frame_for(sheet, 1)
            first = frame.cell(CHECK if sheet.takes_input else sheet.main.id, frame.top + 1)
            formula = self.grid.book.formulas.get(first, "")
            is_ours = NOT_A_NUMBER in formula if sheet.takes_input else bool(formula)
            if is_ours and self.grid.book.format_version:
                found[sheet.tab] = CellShifts(self.grid, sheet.tab, {})
        return found

    def located(self, name: str) -> Located:
        assert self.forms.series
        self.option = self._option(name)
        for tab, moves in self.moves.items():
            marks = self.layout.tabs[tab]
            if more := marks.by_option.get(self.option):
                self.moves[tab] = CellShifts(self.grid, moves.tab, {**marks.marks, **more})
        others = locate(self.forms, self.grid)
        found = {t: self._frame(s) or others.frames.get(t) for t, s in self.forms.sheets.items()}
        frames = {table: frame for table, frame in found.items() if frame}
        placed = {t: f for t, f in frames.items() if f not in others.rows and f.columns}
        frames |= {t: with_units(self.grid, frame, list(frame.rows)) for t, frame in placed.items()}
        rows = {frame: others.rows.get(frame, list(frame.rows)) for frame in frames.values()}
        fields = {key: cell for key, at in self.layout.fields.items() if (cell := self._cell(at))}
        years = self._years(name, frames)
        return replace(
            others,
            frames=frames,
            rows=rows,
            years=years,
            option=self.option,
            layout=self.layout.name,
            fields=fields,
        )

    def _option(self, name: str) -> str:
        assert self.forms.series
        sheet = self.forms.sheets[self.forms.series.table]
        frame, column = self._frame(sheet), sheet.columns[self.forms.series.option]
        if frame is None or not frame.has(column.id, frame.rows[0]):
            lost = ", ".join(f'"{tab}"' for tab in self.needed if tab not in self.moves)
            raise InputError(
                f"{name} has no sheet with the model's options, so nothing was checked. "
                f"Put back what is missing: {lost or column.name}."
            )
        there = [t for t, s in self.forms.sheets.items() if s.only and self._frame(s)]
        offered = [one for one in column.options if not self.forms.lacks_sheet_for(one, there)]
        option = choice_in(self.grid, frame, column, frame.rows[0]) or ""
        if option not in offered:
            cell = frame.cell(column.id, frame.rows[0])
            is_named = option and column.id not in frame.numbered
            why = f'the sheet for "{option}" is missing' if is_named else "no option is chosen"
            raise InputError(
                f'{name}, tab "{cell.tab}", cell {cell.address}: {why}. '
                f"Choose {' or '.join(offered)}."
            )
        return option

    def _years(self, name: str, frames: dict[str, Frame]) -> range:
        """The years of the series, read from the sheet that feeds the totals if possible."""
        assert self.forms.series
        yearly = [frame for frame in frames.values() if frame.sheet.is_yearly]
        tables = {
            r.table for t in self.forms.totals for p in t.parts.values() for r in column_refs(p)
        }
        for frame in sorted(yearly, key=lambda frame: frame.sheet.table not in tables):
            values = [self.grid.values.get(frame.cell(YEAR, row)) for row in frame.rows]
            count = max((n + 1 for n, value in enumerate(values) if value != ""), default=0)
            if count and _is_year(values[0]):
                first = int(number_in(values[0]))
                return range(first, min(first + count, LAST_YEAR + 1))
        settings = frames[self.forms.series.table]
        cell = settings.cell(self.forms.series.first, settings.rows[0])
        raise InputError(
            f'{name}, tab "{cell.tab}", cell {cell.address}: the sheets have no years. '
            f"Type a starting year from {FIRST_YEAR} to {LAST_YEAR}."
        )

    def _cell(self, address: str, tab: str = "") -> Cell | None:
        other, _, address = address.rpartition("!")
        moves = self.moves.get(other or tab)
        return moves.cell(address) if moves else None

    def _frame(self, sheet: Sheet) -> Frame | None:
        if sheet.has_fixed_rows and (named := self.named.get(sheet.table)):
            return self._with_rows(named)
        places = self.layout.tables.get(sheet.table)
        if places is None or not (moves := self.moves.get(places.tab)):
            return None
        columns = self._columns(moves, places)
        letter_row, top = map(moves.row, places.headings)
        addresses = {(name, 0): address for name, address in places.above.items()}
        cells = places.by_option.get(self.option, places.cells)
        for at, label in enumerate(sheet.rows[0].fixed, 1):
            addresses |= {(name, at): address for name, address in cells.get(label, {}).items()}
        found = {key: cell for key, a in addresses.items() if (cell := self._cell(a, places.tab))}
        fixed = range(1, len(sheet.rows[0].fixed) + 1)
        rows = tuple(moves.row(places.headings[1] + n) if columns else n for n in fixed)
        if sheet.is_yearly:
            rows = self._year_rows(moves.tab, columns, top) if YEAR in columns else ()
        bottom = max(rows, default=top) + 1
        frame = Frame(sheet, moves.tab, columns, top, bottom, None, letter_row, {}, rows, found)
        return replace(frame, numbered=places.numbered) if rows else None

    def _with_rows(self, frame: Frame) -> Frame | None:
        if frame.sheet.is_yearly:
            rows = self._year_rows(frame.tab, frame.columns, frame.top)
        else:
            count, cells = len(frame.sheet.rows[0].fixed), self.grid.lines[frame.tab]
            checks = (frame.cell(CHECK, row) for row in cells if row > frame.top)
            rows = tuple(cell.row for cell in checks if self.grid.is_formula(cell))[:count]
        return replace(frame, rows=rows, bottom=max(rows) + 1) if rows else None

    def _columns(self, moves: CellShifts, places: SheetPlaces) -> dict[str, int]:
        """Where each column is now, without deleted ones, which would map to a neighbour."""
        was = {name: column_number(letter) for name, letter in places.columns.items()}
        headed = {spot[1] for spot in moves.found if places.headings[0] <= spot[0]}
        taken = {moves.column(column) for column in headed}
        now = {name: moves.column(column) for name, column in was.items()}
        return {name: at for name, at in now.items() if was[name] in headed or at not in taken}

    def _year_rows(self, tab: str, columns: dict[str, int], top: int) -> tuple[int, ...]:
        """The Excel rows from the first year to the last, without inserted empty rows."""
        grid, lines = self.grid, self.grid.lines[tab]
        cells = [Cell(tab, row, columns[YEAR]) for row in lines if row > top]
        dated = [
            cell.row
            for cell in cells
            if _is_year(value := grid.values.get(cell))
            or (grid.is_formula(cell) and (isinstance(value, ErrorValue) or CHECK in columns))
        ]
        between = (c.row for c in cells if dated and dated[0] <= c.row <= dated[-1])
        return tuple(
            row
            for row in between
            if any(not grid.is_empty(Cell(tab, row, at)) for at in columns.values())
        )


def _is_year(value: object) -> bool:
    return isinstance(value, float) and value.is_integer() and FIRST_YEAR <= value <= LAST_YEAR
