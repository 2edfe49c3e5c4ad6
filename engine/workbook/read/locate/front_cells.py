"""Find the cells of our front sheet, by its defined names, its formulas and its wording.

Any two of the three may be lost. In a third-party workbook, find just the country and the year.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ....core import gwp
from ....core.wording import folded, text_of, year_in
from ....forms.sets import FormSet, Total
from ....spreadsheet.cells import Area, Cell
from ...grid import Grid
from ...layout.defined_names import FRONT, first_cell, marked, name_of
from ...layout.frames import ALL_TOTALS, FRONT_FIELDS, FRONT_TAB, GWP_HEADING, TOTAL_HEADINGS, Frame

_FIELD_WORDS = {
    "country": "country, party, pais, pays",
    "year": "year, inventory year, reporting year, ano, annee, ano del inventario, "
    "ano de inventario, ano do inventario, annee d inventaire, annee de l inventaire",
}
_YEAR = re.compile(r"(?:FY ?)?(\d{4})(?: ?[/–-] ?(?:\d\d){1,2})?")
_POTENTIAL = re.compile(rf'VLOOKUP\(IF\([^,]+="","{gwp.DEFAULT_SET}",')
_WEIGHTED = re.compile(r"IF\(ISNUMBER\(([A-Z]+(\d+))\),\1\*[A-Z]+\2,\1\)")
_SEARCH_ROWS = 40


class TotalCells(NamedTuple):
    gg: Cell
    potential: Cell
    co2_eq: Cell
    key_category: Cell


@dataclass
class FrontCells:
    tab: str = ""
    fields: dict[str, Cell] = field(default_factory=dict)
    totals: dict[Total, TotalCells] = field(default_factory=dict)
    lines: dict[tuple[Total, str], Cell] = field(default_factory=dict)
    """The parts and details of each total."""
    all_totals: Cell | None = None
    potentials: dict[tuple[str, str], Cell] = field(default_factory=dict)
    """The table of warming potentials, by set and gas."""


def inventory_year(text: str) -> int | None:
    """The year that a text is, or None. A financial year such as 2021/22 gives its first year."""
    found = _YEAR.fullmatch(text)
    return int(found[1]) if found and 1900 <= int(found[1]) <= 2200 else None


def stated_year(grid: Grid) -> int | None:
    """The year beside the word "Year", if the workbook gives just one."""
    years = {
        inventory_year(grid.text(cell)) for name, cell in _plain_fields(grid) if name == "year"
    }
    return years.pop() if len(years) == 1 else None


def find_front(grid: Grid, forms: FormSet, frames: list[Frame]) -> FrontCells:
    tabs = [tab for tab in grid.lines if tab not in {frame.tab for frame in frames}]
    found = {tab: rows for tab in tabs if (rows := _total_rows(grid, forms, tab))}
    ranks = {tab: _rank(grid, forms, frames, tab, rows) for tab, rows in found.items()}
    tab = max((tab for tab in ranks if any(ranks[tab][:2])), key=ranks.__getitem__, default=None)
    if tab is None:
        fields = list(_plain_fields(grid))
        years = {frame.year for frame in frames}
        fields.sort(key=lambda pair: inventory_year(grid.text(pair[1])) not in years)
        return FrontCells(fields=dict(reversed(fields)))
    front = FrontCells(tab, totals=_totals(grid, forms, found[tab]))
    if front.totals:
        front.lines = _lines(grid, forms, front)
        front.all_totals = _all_totals(grid, front)
        front.potentials = _potentials(grid, forms, front)
    front.fields = _fields(grid, forms, front)
    return front


def table_under(
    grid: Grid, tab: str, headings: tuple[str, ...], width: int = 3
) -> dict[tuple[str, ...], list[Cell]]:
    """The cells of each row under these headings, by the row's first texts."""
    for top, line in grid.lines[tab].items() if folded(headings[2]) in grid.top_texts(tab) else ():
        if headings[2] in line.values() and set(headings) <= set(line.values()):
            columns = [next(c for c, v in line.items() if v == heading) for heading in headings]
            rows: dict[tuple[str, ...], list[Cell]] = {}
            for row in range(top + 1, top + _SEARCH_ROWS):
                cells = [Cell(tab, row, column) for column in columns]
                rows.setdefault(tuple(text_of(grid.values.get(c)) for c in cells[:width]), cells)
            return rows
    return {}


def _named(grid: Grid, forms: FormSet, part: str, tab: str) -> Area | None:
    area = marked(grid.book, name_of(forms.name, FRONT, part))
    return area if area and area.tab == tab else None


def _total_rows(grid: Grid, forms: FormSet, tab: str) -> dict[int, TotalCells]:
    """The rows of a tab that are like those of our table of totals."""
    rows: dict[int, TotalCells] = {}
    for row, line in grid.lines[tab].items():
        if row > 2 * _SEARCH_ROWS:
            break
        for cell in (Cell(tab, row, column) for column in line):
            formula = grid.book.formulas.get(cell, "")
            if _WEIGHTED.fullmatch(formula) and len(areas := grid.formulas.areas(cell)) == 2:
                rows[row] = TotalCells(
                    first_cell(areas[0]), first_cell(areas[1]), cell, _right_of(cell, 1)
                )
            elif _POTENTIAL.match(formula):
                rows.setdefault(row, TotalCells(*(_right_of(cell, n) for n in (-1, 0, 1, 2))))
    if rows:
        # An edited formula may point elsewhere, so take the columns that most rows use.
        usual = Counter(tuple(c.column for c in cells) for cells in rows.values()).most_common()
        rows = {row: TotalCells(*(Cell(tab, row, c) for c in usual[0][0])) for row in rows}
    keys = {total.key for total in forms.totals}
    for key, cells in table_under(grid, tab, TOTAL_HEADINGS, 2).items():
        if key in keys and not (rows and cells[0].row > max(rows) + len(keys)):
            rows[cells[0].row] = TotalCells(*cells[3:7])
    if not rows and (area := _named(grid, forms, "totals", tab)):
        filled = (cell for cell in area.cells() if not grid.is_empty(cell))
        rows = {c.row: TotalCells(*(_right_of(c, n) for n in range(4))) for c in filled}
    return dict(sorted(rows.items()))


def _right_of(cell: Cell, columns: int) -> Cell:
    return cell._replace(column=max(cell.column + columns, 1))


def _rank(
    grid: Grid, forms: FormSet, frames: list[Frame], tab: str, rows: dict[int, TotalCells]
) -> tuple[bool, ...]:
    """Rank a tab as this form set's front sheet. It may be another form set's, or a copy."""
    tabs, texts = {frame.tab for frame in frames if frame.sheet.page}, grid.top_texts(tab)
    cells = (Cell(tab, row, c) for row, line in grid.lines[tab].items() for c in line)
    read = {area.tab for cell in cells for area in grid.formulas.areas(cell)}
    is_labelled = any(_label_of(grid, forms, cells.gg) for cells in rows.values())
    is_titled = folded(f"Worksheets of the {forms.source}") in texts or not any(
        text.startswith("worksheets of the") for text in texts
    )
    is_marked = _named(grid, forms, "totals", tab) is not None
    reads_its_forms = not read.isdisjoint(tabs or {frame.tab for frame in frames})
    is_its_own = is_marked or (is_labelled and is_titled and read <= {tab})
    return reads_its_forms, is_its_own, is_marked, tab == FRONT_TAB, tab.startswith(FRONT_TAB)


def _texts_left_of(grid: Grid, cell: Cell) -> set[str]:
    line = grid.lines[cell.tab].get(cell.row, {})
    return {text_of(value) for column, value in line.items() if column < cell.column}


def _label_of(grid: Grid, forms: FormSet, cell: Cell) -> Total | None:
    texts = _texts_left_of(grid, cell)
    return next((total for total in forms.totals if set(total.key) <= texts), None)


def _totals(grid: Grid, forms: FormSet, rows: dict[int, TotalCells]) -> dict[Total, TotalCells]:
    """Match rows to totals by code and gas or, if those were reworded, by their order."""
    labels = [_label_of(grid, forms, cells.gg) for cells in rows.values()]
    labels = [label if labels.count(label) == 1 else None for label in labels]
    order, found = list(forms.totals), dict[Total, TotalCells]()
    for n, (label, cells) in enumerate(zip(labels, rows.values(), strict=True)):
        if label is None:
            before = order.index(list(found)[-1]) + 1 if found else 0
            free = [total for total in order[before:] if total not in labels]
            texts = _texts_left_of(grid, cells.gg)
            is_in_order = len(free) == labels[n:].count(None)
            fitting = free if is_in_order else [t for t in free if texts & {t.title, t.category}]
            label = fitting[0] if fitting else None
        if label:
            found[label] = cells
    return {total: found[total] for total in order if total in found}


def _lines(grid: Grid, forms: FormSet, front: FrontCells) -> dict[tuple[Total, str], Cell]:
    """Find the cell of each part of a total, by labels, the totals' formulas and a defined name."""
    lines = [(total, name) for total in front.totals for name in total.lines]
    last = max(cells.gg for cells in front.totals.values())
    labelled, starts = {}, Counter[Cell]()
    for row, line in grid.lines[front.tab].items() if lines else ():
        texts = set(map(text_of, line.values())) if row > last.row else set()
        for n, (total, name) in enumerate(lines):
            if {*total.key, name} <= texts and n not in labelled:
                labelled[n] = row
                starts[Cell(front.tab, row - n, last.column)] += 1
    for total, cells in front.totals.items():
        n = lines.index((total, next(iter(total.parts))))
        for area in grid.formulas.areas(cells.gg)[:1]:
            if area.tab == front.tab and area.top - n > last.row:
                starts[Cell(front.tab, area.top - n, area.left)] += 1
    if parts := _named(grid, forms, "parts", front.tab):
        starts[first_cell(parts)] += 1
    if not starts:
        return {}
    start = starts.most_common()[0][0]
    return {
        line: start._replace(row=labelled.get(n, start.row + n)) for n, line in enumerate(lines)
    }


def _all_totals(grid: Grid, front: FrontCells) -> Cell | None:
    """The cell that sums the totals. None if the user added rows, which makes it a summary."""
    own = {cells.co2_eq for cells in front.totals.values()}
    last = max(own)
    below = [last._replace(row=last.row + down) for down in range(1, 4)]
    cell = next((cell for cell in below if ALL_TOTALS in _texts_left_of(grid, cell)), None)
    cell = cell or next((cell for cell in below if own & grid.formulas.reads(cell)), below[0])
    between = (last._replace(row=row) for row in range(min(own).row, cell.row))
    if any(other not in own and not grid.is_empty(other) for other in between):
        return None
    return cell if _texts_left_of(grid, cell) or not grid.is_empty(cell) else None


def _look_ups(grid: Grid, front: FrontCells) -> list[tuple[Area, ...]]:
    """For each GWP that is still looked up, the cell of the chosen set and the table."""
    cells = (cells.potential for cells in front.totals.values())
    found = (c for c in cells if _POTENTIAL.match(grid.book.formulas.get(c, "")))
    return [areas for cell in found if len(areas := grid.formulas.areas(cell)) == 2]


def _potentials(grid: Grid, forms: FormSet, front: FrontCells) -> dict[tuple[str, str], Cell]:
    gases = list(dict.fromkeys(total.gas for total in front.totals))
    tables = [table for _, table in _look_ups(grid, front)]
    tables += filter(None, [_named(grid, forms, "potentials", front.tab)])
    for row, column in grid.top_texts(front.tab).get(folded(GWP_HEADING), ()):
        tables.append(Area(front.tab, row + 1, column, row + len(gwp.SETS), column + len(gases)))
    if not tables:
        return {}
    table = Counter(tables).most_common()[0][0]
    rows = range(table.top, min(table.bottom, table.top + _SEARCH_ROWS) + 1)
    names = {grid.text(Cell(table.tab, row, table.left)).upper(): row for row in reversed(rows)}
    return {
        (name, gas): Cell(table.tab, names[name], table.left + n)
        for name in gwp.SETS
        for n, gas in enumerate(gases, 1)
        if name in names
    }


def _fields(grid: Grid, forms: FormSet, front: FrontCells) -> dict[str, Cell]:
    """Find each field's cell by its label, a formula or a defined name, or else by its order."""
    words = {folded(label): name for name, label in FRONT_FIELDS.items()} | _field_words()
    found = dict(reversed(list(_beside(grid, [front.tab], words))))
    chosen = [first_cell(cell) for cell, _ in _look_ups(grid, front) if cell.tab == front.tab]
    found = ({"gwp": Counter(chosen).most_common()[0][0]} if chosen else {}) | found
    order = list(FRONT_FIELDS)
    for name in order:
        if name not in found and (area := _named(grid, forms, name, front.tab)):
            found[name] = first_cell(area)
    for name in (name for name in order if found and name not in found):
        near = min(found, key=lambda other: abs(order.index(other) - order.index(name)))
        cell = found[near]._replace(row=found[near].row + order.index(name) - order.index(near))
        if cell.row > 0 and cell not in found.values() and _texts_left_of(grid, cell):
            found[name] = cell
    return found


def _field_words() -> dict[str, str]:
    return {word: name for name, words in _FIELD_WORDS.items() for word in words.split(", ")}


def _beside(grid: Grid, tabs: Iterable[str], words: dict[str, str]) -> Iterator[tuple[str, Cell]]:
    """The cells to the right of "Country", "Year" and the like."""
    for tab in tabs:
        for row, line in grid.lines[tab].items():
            if row >= _SEARCH_ROWS:
                break
            for column, value in line.items() if len(line) < 5 else ():
                if isinstance(value, str) and (name := words.get(folded(value))):
                    yield name, Cell(tab, row, column + 1)


def _plain_fields(grid: Grid) -> Iterator[tuple[str, Cell]]:
    """Yield the country and year fields of any workbook, skipping table headings like "Year"."""
    words = _field_words()
    for name, cell in _beside(grid, grid.lines, words):
        text = grid.text(cell)
        if name == "year":
            is_field = bool(inventory_year(text)) and not year_in(grid.text(_right_of(cell, 1)))
        else:
            is_field = bool(text) and folded(text) not in words
        yield from [(name, cell)] if is_field else []
