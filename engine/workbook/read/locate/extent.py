"""Where a form's rows end, and which of them are totals."""

import re
from dataclasses import dataclass

from ....core.amounts import close, is_rounded, number_in, rounding
from ....core.wording import folded
from ....forms.declaration import Sheet
from ....spreadsheet.cells import Cell, ErrorValue
from ...grid import Grid
from ...layout.frames import CHECK

_TOTAL = re.compile(
    r"(sub ?|sous |grand )?(total\w{0,3}|totaal|sum|summe|suma|soma|somme|gesamt\w*|toplam|jumlah"
    r"|jumla|razem|celkem|итого|всего|合计|合計|总计|المجموع)\b"
)
_FOOT = re.compile(rf"^({_TOTAL.pattern})|agg?reg")
_WIDEST_GAP = 8


@dataclass(frozen=True)
class Extent:
    rows: list[int]
    bottom: int
    total_row: int | None
    foot_row: int | None = None


def measure(
    grid: Grid, sheet: Sheet, tab: str, columns: dict[str, int], top: int, limit: int
) -> Extent:
    """Find a form's data rows and total row. `limit` is the letter row of the next form down."""
    body = _Body(grid, sheet, tab, columns, top)
    used = [row for row in grid.lines[tab] if top < row < limit and body.filled(row)]
    if not sheet.rows:
        return Extent(used[:1] or [top + 1], (used[0] if used else top + 1) + 1, None)
    if CHECK in columns:
        checked = (r for r in grid.lines[tab] if grid.is_formula(Cell(tab, r, columns[CHECK])))
        if last := max((row for row in checked if top < row < limit), default=0):
            if sheet.foot:
                return Extent(list(range(top + 1, last - 2)), last - 2, None, last - 1)
            total_row = last if sheet.has_total else None
            return Extent(list(range(top + 1, last)), last - sheet.has_total, total_row)
    if sheet.foot and (foot := body.foot_row(limit)):
        return Extent([row for row in used if row < foot], foot, None, foot)
    titled = (row for row in grid.lines[tab] if top < row < limit and body.is_titled_total(row))
    return body.with_late_rows(body.scan(sorted({*used, *titled})), used)


@dataclass(frozen=True)
class _Body:
    grid: Grid
    sheet: Sheet
    tab: str
    columns: dict[str, int]
    top: int

    def scan(self, used: list[int]) -> Extent:
        rows: list[int] = []
        sums: list[int] = []
        for row in used:
            is_sum = self.sheet.has_total and self._is_sum(row, rows, used)
            if sums and (not rows or rows[-1] < sums[-1]):
                if not self._goes_on(row, sums, is_sum):
                    break
            elif (
                rows and self._is_apart(row, row - rows[-1]) and not self._has_total_from(row, used)
            ):
                break
            (sums if is_sum else rows).append(row)
        return Extent(rows, max([self.top, *rows]) + 1, sums[-1] if sums else None)

    def with_late_rows(self, extent: Extent, used: list[int]) -> Extent:
        """The extent, with any full rows below the total that the total's formula reads."""
        if not extent.total_row:
            return extent
        reads = self.grid.formulas.reads(self._result(extent.total_row))
        late = [row for row in used if row > extent.total_row and self._result(row) in reads]
        late = [row for row in late if self._reads_its_row(row) and row not in extent.rows]
        return Extent(extent.rows + late, late[-1] + 1, extent.total_row) if late else extent

    def foot_row(self, limit: int) -> int | None:
        """The foot's row: one titled as a total, or else the first without a label or inputs."""
        sheet, grid = self.sheet, self.grid
        assert sheet.foot
        rows = [row for row in grid.lines[self.tab] if self.top < row < limit]
        if titled := next((row for row in rows if self._title(row, pattern=_FOOT)), None):
            return titled
        own = {label.id for label in sheet.row_labels} | (sheet.columns.keys() - sheet.foot.columns)
        for row in rows:
            has = {n for n, c in self.columns.items() if not grid.is_empty(Cell(self.tab, row, c))}
            if has & sheet.foot.columns.keys() and has.isdisjoint(own):
                # An unused row may have had the formula above it copied down.
                reads = grid.formulas.reads(self._result(row))
                if not any(read[:2] == (self.tab, row) for read in reads) or has - {sheet.main.id}:
                    return row
        return None

    def _goes_on(self, row: int, sums: list[int], is_sum: bool) -> bool:
        """Whether a row after a total belongs to the form: as data, or as a sum of subtotals."""
        if row - sums[-1] > 2:
            return False
        if not is_sum:
            return len(self.filled(row)) > 2
        has_subtotals = len(sums) > 1 or self._title(sums[-1]).startswith(("sub", "sous"))
        return has_subtotals and self._adds(row, sums)

    def _is_apart(self, row: int, distance: int) -> bool:
        """Whether a row is a side calculation under the form, and not part of it."""
        first = Cell(self.tab, row, self.columns[self.sheet.lettered[0].id])
        inputs = (c for c in self.sheet.lettered if c.role == "input" and not c.optional)
        needed = {Cell(self.tab, row, self.columns[column.id]) for column in inputs}
        filled = set(self.filled(row))
        is_worked = self._result(row) in filled and self.grid.amount(first) is not None
        is_whole = is_worked or (len(needed) > 1 and needed <= filled)
        return distance > _WIDEST_GAP or (distance > 1 and not is_whole)

    def _has_total_from(self, row: int, used: list[int]) -> bool:
        later = (other for other in used if other >= row)
        return any(self.is_titled_total(r) or self._reads_upward(self._result(r)) for r in later)

    def filled(self, row: int) -> list[Cell]:
        """The lettered cells that hold a figure, a key or a formula."""
        cells = (Cell(self.tab, row, self.columns[column.id]) for column in self.sheet.lettered)
        return [
            cell
            for cell in cells
            if not self.grid.is_empty(cell)
            if self.grid.is_formula(cell)
            or self.grid.amount(cell) is not None
            or isinstance(self.grid.values[cell], ErrorValue)
        ]

    def _title(self, row: int, before: int = 0, pattern: re.Pattern[str] = _TOTAL) -> str:
        left, right = min(self.columns.values()), before or self._result(row).column
        line = self.grid.lines[self.tab].get(row, {})
        texts = (folded(v) for c, v in line.items() if left <= c < right and isinstance(v, str))
        return next(filter(pattern.search, texts), "")

    def is_titled_total(self, row: int) -> bool:
        if self._has_only_sums(row):
            return bool(self._title(row))
        # Other columns may be summed too, so here the row's own label must be just that word.
        first = self.columns[self.sheet.lettered[0].id]
        return bool(_TOTAL.fullmatch(self._title(row, first if self.filled(row) else 0)))

    def _has_only_sums(self, row: int) -> bool:
        summed = {
            self.columns[c.id] for c in self.sheet.lettered if c.total or c is self.sheet.main
        }
        filled = self.filled(row)
        return self._result(row) in filled and all(cell.column in summed for cell in filled)

    def _result(self, row: int) -> Cell:
        return Cell(self.tab, row, self.columns[self.sheet.main.id])

    def _reads_its_row(self, row: int) -> bool:
        result = self._result(row)
        return any(read[:2] == result[:2] for read in self.grid.formulas.reads(result))

    def _is_plain_row(self, row: int, rows: list[int], used: list[int]) -> bool:
        """Whether a row that looks like a total is data: it sums nothing, and the form goes on."""
        filled, amount = self.filled(row), self.grid.amount(self._result(row))
        if any(map(self._reads_upward, filled)) or not number_in(amount):
            return False
        if self._reads_its_row(row):
            return bool(rows) or any(other > row for other in used)
        later = [other for other in used if other > row and not self._reads_its_row(other)]
        is_summed = any(
            self._result(row) in self.grid.formulas.reads(self._result(r))
            and self._reads_rows(r, rows)
            for r in later
        )
        above = [number_in(self.grid.amount(self._result(other))) for other in rows]
        is_sum = any(is_rounded(amount, sum(above[start:])) for start in range(len(above)))
        has_total = len(filled) > 2 and any(map(self.is_titled_total, later))
        return not is_sum and (is_summed or has_total)

    def _reads_rows(self, row: int, rows: list[int]) -> bool:
        reads = self.grid.formulas.reads(self._result(row))
        return any(self._result(other) in reads for other in rows[-1:])

    def _is_sum(self, row: int, rows: list[int], used: list[int]) -> bool:
        filled, result = self.filled(row), self._result(row)
        is_titled = self.is_titled_total(row)
        if (is_titled or self._has_only_sums(row)) and self._is_plain_row(row, rows, used):
            return False
        if is_titled:
            # A form with a single set of figures may have them on its Total row.
            return bool(rows) or len(filled) < 3
        if filled and all(self._reads_upward(cell) for cell in filled) and result in filled:
            return True
        if not self._has_only_sums(row) or not rows or self._reads_its_row(row):
            return False
        above = sum(number_in(self.grid.amount(self._result(other))) for other in rows)
        amount = self.grid.amount(result)
        # A lone figure is a data row only if the sheet accepts a typed result without inputs.
        is_last = row == used[-1]
        return not self.sheet.main.typed or (is_last and close(amount, above, rounding(amount)))

    def _reads_upward(self, cell: Cell) -> bool:
        return any(
            read.tab == cell.tab and read.column == cell.column and self.top < read.row < cell.row
            for read in self.grid.formulas.reads(cell)
        )

    def _adds(self, row: int, sums: list[int]) -> bool:
        """Whether this is a total of subtotals, and not the total again in another unit."""
        last = number_in(self.grid.amount(self._result(sums[-1])))
        reads = self.grid.formulas.reads(self._result(row))
        amount = number_in(self.grid.amount(self._result(row)))
        return len(reads) > 1 or (not reads and amount >= last)
