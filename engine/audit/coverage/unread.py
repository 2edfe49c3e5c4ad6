"""Report figures in and beside the forms that have no role, and unrecognised forms."""

from collections.abc import Iterator

from ...core.amounts import is_rounded, number_in
from ...core.formatting import format_list
from ...core.wording import has_word
from ...spreadsheet.cells import Cell
from ...workbook.layout.frames import MARK, SOURCE, Frame
from ...workbook.read.locate.blocks import HeadedBlock, blocks
from ...workbook.read.locate.column_runs import ColumnRun, marks_in, texts, texts_above
from ...workbook.read.locate.identify import lettered_runs
from ..faults import Fault
from .formula_parts import calls, tree_of
from .label_meanings import meaning_of
from .survey import Survey

_METHOD_WORDS = ("bod", "cod", "mcf", "tow", "docf", "ddocm")
_NO_QUANTITY = ("date", "updated", "version", "page", "sheet", "step", "tier", "code", "edition")
_LARGEST_NUMBERING = 100
_LONGEST_SUBTOTAL = 60
_NEAR_ROWS, _NEAR_COLUMNS = 200, 50


class Unread:
    def __init__(self, survey: Survey, examined: set[Cell]) -> None:
        self._survey, self._grid, self._examined = survey, survey.grid, examined
        self._tied = survey.feeds | survey.derived | survey.operands | survey.published | examined
        self.typed_sums: set[Cell] = set()
        """Typed subtotals that agree with the figures above them."""
        self.beside: dict[str, list[Cell]] = {}
        """By tab, the figures in or beside a form, or on our front sheet."""
        self.forms: dict[str, list[Cell]] = {}
        """By tab, the figures of tables that look like a form."""
        tabs = {*survey.frames, *(reading.front.tab for reading in survey.readings)}
        self._find_unknown_forms()
        loose = survey.figures - survey.on_forms.keys() - self.cells
        for cell in sorted(cell for cell in loose if cell.tab in tabs):
            if self._is_unread(cell):
                self.beside.setdefault(cell.tab, []).append(cell)

    @property
    def cells(self) -> set[Cell]:
        return {c for found in (self.beside, self.forms) for cells in found.values() for c in cells}

    def faults(self, named: set[Cell]) -> Iterator[Fault]:
        """`named` are the cells that another finding already reports."""
        for tab, found in self.beside.items():
            if cells := [cell for cell in found if cell not in named]:
                frame = self._survey.frame_near(cells[0])
                rows = dict.fromkeys(
                    c.row for c in cells if frame and self._is_like_a_row(c, frame)
                )
                text = (
                    f"No formula links {_addresses(cells)} to a total, so nothing was checked "
                    "there."
                )
                how = (
                    "If it belongs to the inventory, put it in the worksheet's rows. If not, move "
                    "it to a separate sheet."
                )
                if rows:
                    numbers = format_list(map(str, rows))
                    text = f"Row {numbers} looks like a row of the worksheet, but no total uses it."
                beside = f"Beside {frame.sheet.name}" if frame else f'"{tab}"'
                where = f"{beside} ({cells[0].address})"
                yield Fault("cells-unread", text, cure=how, cells=cells, where=where)
        for tab, cells in self.forms.items():
            text = (
                "This table looks like a worksheet, but it was not recognised. Nothing in it was "
                "checked, and no total here includes it."
            )
            how = "Give it the printed headings and column letters, or check it by hand."
            yield Fault(
                "form-unread", text, cure=how, cells=cells, where=f'"{tab}" ({cells[0].address})'
            )

    def _is_unread(self, cell: Cell) -> bool:
        survey, grid = self._survey, self._grid
        if (
            not isinstance(grid.amount(cell), float)
            or cell in survey.feeds_inputs
            or survey.is_ours(cell)
        ):
            return False
        frame = survey.frame_near(cell)
        if not grid.amount(cell):
            return frame is not None and self._is_lone_zero(cell, frame)
        if frame and _is_far(cell, frame):
            return False
        if frame and self._is_typed_sum(cell, frame):
            self.typed_sums.add(cell)
            return False
        if frame and self._is_like_a_row(cell, frame):
            return True
        is_known_layout = any(r.layout and frame in r.located_rows for r in survey.readings)
        return not (cell in self._tied or is_known_layout or self._is_no_quantity(cell, frame))

    def _is_lone_zero(self, cell: Cell, frame: Frame) -> bool:
        """Whether a 0 stands where the total belongs, in a form that has no total row."""
        main = frame.sheet.main
        if frame.total_row or not main.total or cell != frame.cell(main.id, cell.row):
            return False
        line = self._grid.lines[cell.tab][cell.row]
        is_alone = sum(isinstance(value, float) for value in line.values()) == 1
        above = (cell._replace(row=row) for row in range(frame.top + 1, cell.row))
        has_results = any(number_in(self._grid.amount(other)) for other in above)
        return is_alone and has_results and cell.row >= frame.last_row and cell not in self._tied

    def _is_typed_sum(self, cell: Cell, frame: Frame) -> bool:
        """Whether a typed figure is the sum or the mean of the form's rows above it."""
        if self._grid.is_formula(cell) or not frame.top < cell.row <= frame.last_row + 1:
            return False
        rows = range(cell.row - 1, max(frame.top, cell.row - _LONGEST_SUBTOTAL), -1)
        cells = [c for row in rows if (c := cell._replace(row=row)) in self._survey.on_forms]
        above, value = [number_in(self._grid.amount(c)) for c in cells], self._grid.amount(cell)
        figures = [sum(above[:n]) for n in range(1, len(above) + 1)]
        is_total_row = meaning_of(self._survey.labels.of(cell).row).says_total or len(above) > 1
        figures += [sum(above) / len(above)] if above else []
        return (
            is_total_row
            and not self._has_typed_inputs(cell.row, frame)
            and any(is_rounded(value, f) for f in figures)
        )

    def _has_typed_inputs(self, row: int, frame: Frame) -> bool:
        """Whether a row outside the form has several factors in it, which a sum would not."""
        columns = (c for c in frame.sheet.lettered if c.input not in ("", "amount"))
        cells = (frame.cell(column.id, row) for column in columns if frame.has(column.id, row))
        return (
            row != frame.total_row and sum(bool(number_in(self._grid.amount(c))) for c in cells) > 1
        )

    def _is_like_a_row(self, cell: Cell, frame: Frame) -> bool:
        """Whether a cell is in a row that fills the form's columns but was not read as a row."""
        columns = [c for c in frame.sheet.lettered if c.id in frame.columns]
        cells = [frame.cell(column.id, cell.row) for column in columns]
        if cell not in cells or cell.row <= frame.top or cell.row == frame.total_row:
            return False
        survey = self._survey
        if frame.sheet.has_fixed_rows or any(other in survey.on_forms for other in cells):
            return False
        figures = [other for other in cells if isinstance(self._grid.amount(other), float)]
        is_sum = meaning_of(survey.labels.of(cell).row).says_total
        return len(figures) >= max(len(cells) - 2, 3) and cells[-1] in figures and not is_sum

    def _is_no_quantity(self, cell: Cell, frame: Frame | None) -> bool:
        """Whether a cell is a year, a date, a serial number, or in another year's column."""
        survey, value = self._survey, number_in(self._grid.amount(cell))
        label = survey.labels.of(cell)
        if survey.labels.words_at(cell) or has_word(" ".join(label.row[:1]), _NO_QUANTITY):
            return True
        if frame is None:
            return any(cell in reading.front.fields.values() for reading in survey.readings)
        remarks = (frame.columns.get(name) for name in (*frame.sheet.labels, SOURCE, MARK))
        is_in_rows = frame.top < cell.row <= frame.last_row
        if is_in_rows and cell.column in (*remarks, *frame.other_years):
            return True
        is_in_heading = (
            frame.letter_row <= cell.row <= frame.top and cell.column in frame.columns.values()
        )
        is_outside = cell.row <= frame.top or cell.column < min(frame.columns.values(), default=0)
        return is_in_heading or (is_outside and value.is_integer() and value < _LARGEST_NUMBERING)

    def _find_unknown_forms(self) -> None:
        grid, survey = self._grid, self._survey
        lettered = {(run.tab, run.row) for run in lettered_runs(grid) if len(run.letters) > 2}
        ours = survey.published_tabs | {reading.front.tab for reading in survey.readings}
        for block in (block for block in blocks(grid) if block.tab not in ours):
            cells = [Cell(block.tab, row, column) for row in block.rows for column in block.columns]
            figures = [cell for cell in cells if number_in(grid.amount(cell))]
            is_known = any(cell in survey.on_forms or survey.is_ours(cell) for cell in cells)
            is_lettered = (block.tab, block.row) in lettered
            if figures and not is_known and self._is_like_a_form(block, figures, is_lettered):
                self.forms.setdefault(block.tab, []).extend(figures)

    def _is_like_a_form(self, block: HeadedBlock, figures: list[Cell], is_lettered: bool) -> bool:
        grid, survey = self._grid, self._survey
        if any(reading.layout for reading in survey.readings) and not is_lettered:
            return False  # A known model has tabs of its own, of theory and defaults.
        run = ColumnRun(block.tab, block.rows[0], {str(column): column for column in block.columns})
        words = [*texts_above(grid, run), block.tab]
        meaning = meaning_of([*words, *texts(grid, block.tab, range(1, 3), 1, run.right)])
        is_of_waste = (
            meaning.gases or meaning.category[1:] or has_word(" ".join(words), _METHOD_WORDS)
        )
        multiplies = any(calls(tree_of(grid, cell), "*", "PRODUCT") for cell in figures)
        if all(marks_in(words).values()) and block.tab not in survey.frames:
            return True
        if is_lettered:
            is_data = not survey.feeds_inputs.isdisjoint(figures)
            return (
                bool(is_of_waste or multiplies)
                and not is_data
                and self._examined.isdisjoint(figures)
            )
        is_untied = self._tied.isdisjoint(figures) and not meaning.is_set_aside
        is_untied &= block.tab not in survey.frames  # There it is named as standing beside a form.
        return bool(is_of_waste and multiplies and is_untied)


def _is_far(cell: Cell, frame: Frame) -> bool:
    return cell.row > frame.last_row + _NEAR_ROWS or cell.column > frame.area.right + _NEAR_COLUMNS


def _addresses(cells: list[Cell]) -> str:
    return format_list(cell.address for cell in cells)
