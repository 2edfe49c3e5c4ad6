"""Find where each form's rows and columns stand, once it is known which form it is."""

from __future__ import annotations

from dataclasses import replace
from itertools import permutations

from ....core.amounts import read_amount
from ....core.numerals import unit_beside
from ....core.wording import folded, has_word, recall, text_of, year_in
from ....forms.declaration import Sheet
from ....forms.expression import Number
from ....forms.markup import plain
from ....forms.sets import FormSet
from ....spreadsheet.cells import LAST_COLUMN, LAST_ROW, Cell, Value
from ...grid import Grid
from ...layout.form_header import frame_for, side_heading
from ...layout.frames import CHECK, GROUP, ROW_HEADINGS, SOURCE, Frame
from ...layout.live_checks import NOT_A_NUMBER
from ..locator import Located, Placed
from .choose_copy import choose
from .column_runs import HEADING_ROWS, LABEL_REACH, LETTER, ColumnRun, SheetMatch, texts
from .column_units import with_units
from .extent import measure
from .front_cells import stated_year
from .identify import identified, lettered_columns
from .year_columns import by_year

_NAME_ROWS = 6
_FIRST_ROWS, _NESTED_ROWS = 3, 30


def locate(forms: FormSet, grid: Grid) -> Located:
    named = identified(grid)
    runs = [one.run for one in named]
    copies: dict[str, list[Placed]] = {}
    for one in (one for one in named if one.forms.name == forms.name):
        if one.sheet.table in forms.sheets:
            copies.setdefault(one.sheet.table, []).extend(_copies(grid, one, runs))
    return choose(forms, grid, copies, stated_year(grid) if copies else None)


def _copies(grid: Grid, named: SheetMatch, runs: list[ColumnRun]) -> list[Placed]:
    """The form's frame and that of its foot, once for each year that its columns hold."""
    run, sheet = named.run, named.sheet
    others = [other for other in runs if other.tab == run.tab and other is not run]
    under = [
        o.row for o in others if o.row > run.row and o.left <= run.right and o.right >= run.left
    ]
    limit = min(under, default=LAST_ROW)
    edge = min((o.left for o in others if o.left > run.right), default=LAST_COLUMN + 1)
    headed = named.marked or _headed_frame(grid, sheet, run, limit, edge)
    headed = replace(headed, bottom=limit, year=_year_above(grid, run, others))
    copies = []
    for frame in [headed] if headed.ours else by_year(grid, headed):
        extent = measure(grid, sheet, run.tab, frame.columns, frame.top, limit)
        frame = replace(frame, bottom=extent.bottom, total_row=extent.total_row)
        copy = {with_units(grid, frame, extent.rows): extent.rows}
        if sheet.foot:
            foot = _foot(grid, frame, extent.rows, extent.foot_row or extent.bottom)
            copy[with_units(grid, foot, [foot.top + 1], frame.top)] = [foot.top + 1]
        copies.append(copy)
    return copies


def _headed_frame(grid: Grid, sheet: Sheet, run: ColumnRun, limit: int, edge: int) -> Frame:
    """A frame with the form's columns and headings. Its `bottom` is only a limit so far."""
    columns = lettered_columns(grid, run, sheet)
    _ignore_placeholders(grid, sheet, run, columns, limit)
    top = _last_heading_row(grid, sheet, run, columns)
    columns = _label_columns(grid, sheet, run, top, min(columns.values())) | columns
    columns |= _side_columns(grid, sheet, run, top, edge)
    if CHECK in columns:
        cells = (Cell(run.tab, row, columns[CHECK]) for row in range(top + 1, run.row + 5))
        top = next((cell.row - 1 for cell in cells if grid.is_formula(cell)), max(top, run.row + 4))
    name = _name_cell(grid, sheet, run) if sheet.repeat else None
    places = {(sheet.repeat, 0): name} if name else {}
    return Frame(sheet, run.tab, columns, top, limit, None, run.row, places=places)


def _year_above(grid: Grid, run: ColumnRun, others: list[ColumnRun]) -> int | None:
    """The year in a form's header, nearest first, or else the year in its tab's name."""
    left = max((o.right + 1 for o in others if o.right < run.left), default=1)
    left = max(left, run.left - LABEL_REACH)
    for row in range(run.row, run.row - HEADING_ROWS - 1, -1):
        line = grid.lines[run.tab].get(row, {})
        cells = [Cell(run.tab, row, c) for c in line if left <= c <= run.right]
        if any(map(grid.is_formula, cells)) and len(cells) > 1 and run.row > HEADING_ROWS + 2:
            break  # The rows of a form above.
        if year := year_in(" ".join(map(grid.text, cells))):
            return year
    return year_in(run.tab) if year_in(run.tab) not in (1996, 2006, 2019) else None


def _ignore_placeholders(
    grid: Grid, sheet: Sheet, run: ColumnRun, columns: dict[str, int], limit: int
) -> None:
    for column in (column for column in sheet.lettered if column.placeholder):
        rows = (row for row in grid.lines[run.tab] if run.row < row < limit)
        cells = (Cell(run.tab, row, columns[column.id]) for row in rows)
        if found := [c for c in cells if folded(grid.text(c)) == folded(column.placeholder)]:
            grid.ignore(found)


def _last_heading_row(grid: Grid, sheet: Sheet, run: ColumnRun, columns: dict[str, int]) -> int:
    top = run.row
    factors = {c.expression.text for c in sheet.lettered if isinstance(c.expression, Number)}
    for row in range(run.row + 1, run.row + HEADING_ROWS + 1):
        cells = [Cell(run.tab, row, column) for column in columns.values()]
        values = [grid.values[cell] for cell in cells if not grid.is_empty(cell)]
        values = [value for value in values if value not in factors]
        words = sum(map(_is_words, values))
        if _names_years(grid, run, row):
            top = row
            continue
        # A heading may hold one number: a conversion factor.
        figures = len(values) - words
        if figures > min(words, 1):
            break
        top = row if words else top
    return top


def _names_years(grid: Grid, run: ColumnRun, row: int) -> bool:
    """Whether all the figures of a row are years, as over the columns of several years."""
    line = grid.lines[run.tab].get(row, {})
    cells = [Cell(run.tab, row, column) for column in line if run.left <= column <= run.right]
    figures = [cell for cell in cells if not _is_words(line[cell.column])]
    years = [year_in(grid.text(cell)) for cell in figures]
    return len(set(years)) > 1 and all(years)


def _is_words(value: Value) -> bool:
    """Whether a value is heading text. `1,234` and `12 kg` are unreadable figures, not text."""
    if not isinstance(value, str) or read_amount(value, ".") is not None:
        return False
    return not (unit_beside(value) and len(value.split()) <= 2)


def _label_columns(grid: Grid, sheet: Sheet, run: ColumnRun, top: int, left: int) -> dict[str, int]:
    labels = sheet.row_labels
    below = range(top + 1, top + 1 + (_NESTED_ROWS if sheet.listed else _FIRST_ROWS))
    headed: dict[int, str] = {}
    for column in range(left - 1, max(left - LABEL_REACH, 1) - 1, -1):
        heading = " ".join(texts(grid, run.tab, range(run.row, top + 1), column, column))
        letter = LETTER.fullmatch(heading.partition(" ")[0])
        if letter and letter[1] not in (label.letter for label in labels):
            break
        if heading or texts(grid, run.tab, below, column, column):
            headed[column] = heading

    def fit(chosen: tuple[int, ...]) -> tuple[float, int, bool]:
        pairs = zip(labels, chosen, strict=False)
        likeness = sum(recall(plain(label.heading), headed[column]) for label, column in pairs)
        return round(likeness, 1), sum(chosen), list(chosen) == sorted(chosen)

    best = max(permutations(headed, min(len(labels), len(headed))), key=fit)
    if len(best) < len(labels) and sheet.primary in labels:
        labels = [sheet.primary] if sheet.primary else labels
    found = {label.id: column for label, column in zip(labels, best, strict=False)}
    for label in (label for label in labels if label.id in found):
        if label.under and found[label.id] < best[0]:
            del found[label.id]  # What stands before a name is no part of it.
        elif label.nested and found[label.id] - 1 in headed:
            found[GROUP] = found[label.id] - 1
    return found


def _name_cell(grid: Grid, sheet: Sheet, run: ColumnRun) -> Cell | None:
    """The cell of the header block that says which source a copy is for."""
    word = folded(sheet.labels[sheet.repeat].heading)
    for row in range(run.row - 1, run.row - 1 - _NAME_ROWS, -1):
        line = grid.lines[run.tab].get(row, {})
        near = [c for c in line if run.left - LABEL_REACH <= c <= run.right]
        for column in near:
            first, _, name = folded(text_of(line[column])).partition(" ")
            if first == word:
                after = next((other for other in near if other > column), column + 1)
                return Cell(run.tab, row, column if name else after)
    return None


def _foot(grid: Grid, frame: Frame, rows: list[int], at: int) -> Frame:
    """The frame of a form's foot. Its figures may be in the rows above it instead."""
    foot, places = frame.foot(at), dict(frame.places)
    for column in (c for c in foot.sheet.lettered if c.id not in frame.sheet.columns):
        cells = (frame.cell(column.id, row) for row in rows)
        filled = [cell for cell in cells if not grid.is_empty(cell)]
        is_one_figure = len({grid.values.get(cell) for cell in filled}) == 1
        if is_one_figure and not frame.ours and grid.is_empty(foot.cell(column.id, at)):
            places[column.id, 0] = filled[0]
    columns = {name: c for name, c in foot.columns.items() if (name, 0) not in places}
    return replace(foot, columns=columns, places=places)


def _side_columns(grid: Grid, sheet: Sheet, run: ColumnRun, top: int, edge: int) -> dict[str, int]:
    """Find our template's columns beside the frame. In other workbooks, find only Source."""
    headings: dict[str, int] = {}
    for row in range(run.row, top + 1):
        for column, value in grid.lines[run.tab].get(row, {}).items():
            if run.right < column < edge:
                headings.setdefault(folded(text_of(value)), column)
    template = frame_for(sheet, 0).columns
    names = [name for name, column in template.items() if column >= template[CHECK]]
    found = {name: headings.get(folded(plain(side_heading(sheet, name)))) for name in names}
    older = {name: at for name, at in found.items() if at or name not in sheet.added}
    if check := _live_check_column(grid, run, top, edge):
        found, older = (_by_order(one | {CHECK: check}, grid, run, top) for one in (found, older))
    found = found if all(found.values()) else older
    ours = {name: column for name, column in found.items() if column}
    if len(ours) < len(found):
        ours.pop(CHECK, None)
        if not ours.keys() - ROW_HEADINGS.keys():
            sources = [at for text, at in headings.items() if _heads_sources(text)]
            return {SOURCE: min(sources)} if sources else {}
    return ours


def _heads_sources(text: str) -> bool:
    return len(text.split()) <= 3 and has_word(text, ("source", "reference", "referencia"))


def _live_check_column(grid: Grid, run: ColumnRun, top: int, edge: int) -> int | None:
    """Find the Check column by our formulas in it, whatever its heading says."""
    for row in range(top + 1, top + 1 + HEADING_ROWS):
        for column in (c for c in grid.lines[run.tab].get(row, {}) if run.right < c < edge):
            if NOT_A_NUMBER in grid.book.formulas.get(Cell(run.tab, row, column), ""):
                return column
    return None


def _by_order(
    found: dict[str, int | None], grid: Grid, run: ColumnRun, top: int
) -> dict[str, int | None]:
    """Fill in each column whose heading was reworded, as the one after the previous column."""
    previous = 0
    for name, column in found.items():
        guess = previous + 1
        is_headed = texts(grid, run.tab, range(run.row, top + 1), guess, guess)
        if column is None and is_headed and guess not in found.values():
            found[name] = guess
        previous = found[name] or previous
    return found
