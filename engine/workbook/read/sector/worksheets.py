"""One form set's printed worksheets, filled with the inputs of any year.

They are taken out of the sector workbook with their own formulas, and each link to the data is
replaced by the figure that the engine works out. The usual reader and auditor then serve.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from ....core.notation import BLANK, Amount, Key
from ....forms.declaration import Column
from ....forms.sets import FormSet
from ....formsets.common.source_text import about, assumed, clauses, joined
from ....inventory.model import FORMAT
from ....spreadsheet.cells import Book, Cell, Value
from ...grid import Grid
from ...layout.defined_names import first_cell, marked, name_of
from ...layout.frames import MARK, SOURCE
from ...layout.sector.across import areas_in
from ...layout.sector.positions import DataRow
from ..reading import Reading, read_grid
from .entries import DataEntries


class YearWorksheets:
    def __init__(self, forms: FormSet, entries: DataEntries, years: range, name: str) -> None:
        self.forms, self.entries, self.years = forms, entries, years
        self._name = name
        self._book, self._layout = entries.grid.book, entries.layout
        self._columns: dict[tuple[str, int], Column] = {}
        self._remarks: dict[str, dict[str, int]] = {}
        self._defaults: dict[Cell, bool] = {}
        self._find_columns()
        self.tabs = self._tabs()
        self.rows = [r for r in self._layout.data if r.printed and r.printed.tab in self.tabs]

    def reading(self, year: int) -> Reading:
        """The worksheets in one year. A landfill's hold all years, and are read for the last."""
        if year == self.years[-1]:
            return self._last
        return self._supposing(self._values(year) | self._sources(year))

    def rows_in_use(self) -> Reading:
        """The worksheets with every row that any year uses, and an inventory's sources."""
        values = self._values(self.years[-1])
        for row, cell, _ in self.inputs(self.years[-1]):
            if row.filled and not row.is_yearly and values[cell] is None:
                series = self.entries.series[row]
                given = [*series.years.values(), *self.entries.figures[row].values()]
                values[cell] = next(
                    (_value(one) for one in given if one and one != BLANK),
                    0.0 if series.varies else None,
                )
        plain = {cell: self.entries.grid.values.get(cell) for cell in self._sources(self.years[-1])}
        return self._supposing(values | plain | self._sources(None))

    def inputs(self, year: int) -> Iterator[tuple[DataRow, Cell, int]]:
        """Each input's row of data and printed cell, with the year that the cell is for."""
        for row in self.rows:
            assert row.printed
            years = row.years if row.is_yearly else [year]
            yield from ((row, c, y) for c, y in zip(row.printed.cells(), years, strict=False))

    def is_default(self, row: DataRow) -> bool:
        """Whether its figure for all years is still a formula on the worksheets' own cells."""
        if (cell := row.cell("figure")) not in self._defaults:
            areas = areas_in(self._book.formulas.get(cell, ""), cell.tab)
            self._defaults[cell] = bool(areas) and all(area.tab in self.tabs for area in areas)
        return self._defaults[cell]

    def _supposing(self, changes: dict[Cell, Value]) -> Reading:
        last = self._last
        new = {
            cell: value for cell, value in changes.items() if last.grid.values.get(cell) != value
        }
        return Reading(self._name, last.forms, last.grid.supposing(new), last.located)

    @cached_property
    def _last(self) -> Reading:
        whole, year = self._book, self.years[-1]
        typed = self._values(year) | self._sources(year)
        formulas = {
            c: f for c, f in whole.formulas.items() if c.tab in self.tabs and c not in typed
        }
        for row in (row for row in self.rows if not row.filled and self.is_default(row)):
            assert row.printed
            formulas[first_cell(row.printed)] = whole.formulas[row.cell("figure")]
        values = {cell: value for cell, value in whole.values.items() if cell.tab in self.tabs}
        book = replace(
            whole,
            tabs={name: tab for name, tab in whole.tabs.items() if name in self.tabs},
            values={cell: value for cell, value in (values | typed).items() if value is not None},
            formulas=formulas,
            names={key: text for key, text in whole.names.items() if self._is_own(key[1])},
            format_version=FORMAT,
        )
        return read_grid(self._evaluated(book), self._name, self.forms)

    def _evaluated(self, book: Book) -> Grid:
        grid = Grid(book)
        book.values = dict(grid.values)  # What the file stores is for the year on show.
        return grid

    def _is_own(self, name: str) -> bool:
        return not name.startswith("ws_") or name.startswith(
            name_of(self.forms.name, "", "").rstrip("_")
        )

    def _values(self, year: int) -> dict[Cell, Value]:
        grid, layout = self.entries.grid, self._layout
        values: dict[Cell, Value] = {}
        for row, cell, of_year in self.inputs(year):
            if row.filled:
                figure = self.entries.figures[row].get(of_year, BLANK)
                values[cell] = _value(figure) if of_year <= self.years[-1] else None
            elif not self.is_default(row):
                value = grid.values.get(row.cell("figure"))
                values[cell] = None if value == "" else value
        for cell, name in layout.linked.items():
            if cell.tab in self.tabs:
                years = {"year": float(year), "last_year": float(self.years[-1])}
                values[cell] = years.get(name) or grid.values.get(layout.fields[name])
        return values

    def _sources(self, year: int | None) -> dict[Cell, Value]:
        """Each row's Source and Mark, with what the data sheets say of its inputs.

        With no year, only the inputs that do not vary add theirs.
        """
        said: dict[Cell, dict[tuple[bool, str], list[str]]] = {}
        grid = self.entries.grid
        for row, cell, of_year in self.inputs(year or self.years[-1]):
            column = self._columns.get((cell.tab, cell.column))
            series = self.entries.series.get(row)
            is_apart = series is not None and (series.varies or row.is_yearly)
            if not column or of_year > self.years[-1] or (year is None and is_apart):
                continue
            place = cell._replace(column=self._remarks[cell.tab][SOURCE])
            own, source = said.setdefault(place, {}), self.entries.source(row, of_year)
            texts = [(True, text) for text in self.entries.assumed(row, of_year)]
            is_new = source and not set(clauses(source)) <= set(clauses(grid.text(place)))
            for key in (*([(False, source)] if is_new else []), *texts):
                own.setdefault(key, []).append(column.field)
        values: dict[Cell, Value] = {}
        for place, own in said.items():
            added = (
                (assumed if is_assumed else about)(text, *dict.fromkeys(fields))
                for (is_assumed, text), fields in own.items()
            )
            values[place] = joined([grid.text(place), *added]) or None
            mark = place._replace(column=self._remarks[place.tab][MARK])
            values[mark] = "assumption" if any(key[0] for key in own) else grid.values.get(mark)
        return values

    def _find_columns(self) -> None:
        for table, sheet in self.forms.sheets.items():
            areas = {
                part: area
                for part in (*sheet.columns, SOURCE, MARK)
                if (area := marked(self._book, name_of(self.forms.name, table, part)))
            }
            if SOURCE in areas and MARK in areas:
                self._remarks[areas[SOURCE].tab] = {n: areas[n].left for n in (SOURCE, MARK)}
                for part in areas.keys() & sheet.columns.keys():
                    self._columns[areas[part].tab, areas[part].left] = sheet.columns[part]

    def _tabs(self) -> set[str]:
        """The tabs that the form set marks, and those that they or its defaults read."""
        book, layout, formulas = self._book, self._layout, self.entries.grid.formulas
        ours = (name for _, name in book.names if name.startswith("ws_") and self._is_own(name))
        tabs = {area.tab for name in ours if (area := marked(book, name))}
        reads = {a.tab for cell in book.formulas if cell.tab in tabs for a in formulas.areas(cell)}
        for row in (row for row in layout.data if row.printed and row.printed.tab in tabs):
            read = {area.tab for area in formulas.areas(row.cell("figure"))}
            reads |= read if read & tabs else set()
        tabs |= reads - layout.tabs
        further = {
            a.tab for c in book.formulas if c.tab in reads - layout.tabs for a in formulas.areas(c)
        }
        return tabs | (further - layout.tabs)


def _value(amount: Amount) -> Value:
    return (str(amount) or None) if isinstance(amount, Key) else amount
