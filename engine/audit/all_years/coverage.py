"""Give each number and formula outside the printed worksheets its role, and report the doubtful."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from ...core.formatting import format_list, format_years
from ...spreadsheet.cells import Cell
from ...workbook.layout.sector.across import FormulaRow, copied_across
from ...workbook.layout.sector.positions import DataRow
from ...workbook.read.sector.reading import SectorReading
from ..findings import Finding, Role, TabCoverage

_USUAL = 0.75
_LEAST_LINKS = 4


class SectorCoverage:
    def __init__(self, reading: SectorReading, due: Iterable[FormulaRow]) -> None:
        self.reading, self.grid, self.layout = reading, reading.grid, reading.layout
        self._due = {cell for row in due for cell in row.cells}
        self._own = set(reading.own_tabs)

    def tabs(self) -> tuple[TabCoverage, ...]:
        return TabCoverage.of_all(self.grid.book.tabs, self._roles)

    def findings(self) -> Iterator[Finding]:
        for tab in self.layout.tabs:
            if unread := [
                c for c, role in self._roles.items() if role == "unread" and c.tab == tab
            ]:
                text = (
                    f"No total uses {format_list(cell.address for cell in unread)}. Type figures "
                    "only in the yellow cells of the original rows, and not in grey cells."
                )
                yield _warning("cells-unread", unread, text)
        if cells := [
            row.cell("figure") for row in self.reading.entries.overruled(self.reading.years)
        ]:
            text = (
                f'The figure under "All years" in {format_list(map(str, cells))} is not used in '
                "any year. Its row has figures by year, perhaps in hidden columns, or follows "
                'another series. Clear this figure, or clear the yearly figures and "Fill gaps".'
            )
            yield _warning("amount-ignored", cells, text)
        formulas = self.grid.book.formulas
        for role, does in (("feeds", "provide inputs"), ("derives", "use the sector's figures")):
            cells = [c for c, r in self._roles.items() if r == role and c.tab in self._own]
            if cells := [cell for cell in cells if cell in formulas]:
                text = (
                    f"{len(cells)} formulas of your own {does}. They were recalculated, but the "
                    "audit cannot know if they are right. Check them by hand."
                )
                yield _warning("own-sheet-unchecked", cells, text)
        for row in (row for row in self.layout.data if row.filled):
            yield from self._odd_links(row)

    def _odd_links(self, row: DataRow) -> Iterator[Finding]:
        """Report a link to an empty cell, to another year, or unlike the others of its row."""
        grid, formulas = self.grid, self.grid.book.formulas
        linked = {y: cell for y in row.years if grid.formulas.areas(cell := row.in_year(y))}
        sources = {year: grid.formulas.areas(cell)[0] for year, cell in linked.items()}
        plain = {y: Cell(*a[:3]) for y, a in sources.items() if grid.copied(linked[y])}
        if empty := [year for year, source in plain.items() if grid.is_empty(source)]:
            text = f"In {format_years(empty)} it links to an empty cell, which gives 0."
            yield _warning("pattern-broken", [linked[y] for y in empty], f"{text} Clear the link.")
        labels = {year: self._years_beside(source) for year, source in plain.items()}
        if odd := [year for year, beside in labels.items() if beside and year not in beside]:
            text = f"For {odd[0]} it links to {plain[odd[0]]}, which is for {min(labels[odd[0]])}."
            yield _warning(
                "link-other-label", [linked[y] for y in odd], f"{text} Link it to the same year."
            )
        if len(linked) >= _LEAST_LINKS:
            middle = list(linked.values())[len(linked) // 2]
            copy = copied_across(formulas[middle], middle.column)
            unlike = [cell for cell in linked.values() if formulas[cell] != copy(cell.column)]
            if unlike and len(unlike) <= (1 - _USUAL) * len(linked):
                text = (
                    "Its formula differs from the formula of the other years. Check which cells it "
                    "uses."
                )
                yield _warning("pattern-broken", unlike, text)

    def _years_beside(self, cell: Cell) -> set[int]:
        """The years that head a cell's column or row on a sheet of the compiler's."""
        lines = self.grid.lines.get(cell.tab, {}) if cell.tab in self._own else {}
        above = (line.get(cell.column) for row, line in lines.items() if row < cell.row)
        left = (value for column, value in lines.get(cell.row, {}).items() if column < cell.column)
        return {
            int(v)
            for v in (*above, *left)
            if isinstance(v, float) and v in self.layout.filled.years
        }

    @cached_property
    def _roles(self) -> dict[Cell, Role]:
        book, layout = self.grid.book, self.layout
        inputs = {row.cell("figure") for row in layout.data} | set(layout.fields.values())
        inputs |= {row.in_year(year) for row in layout.data if row.filled for year in row.years}
        grids = {row.sheet.across for row in layout.data}
        grids |= {layout.filled, layout.calculation, layout.results}
        starts = {grid.tab: grid for grid in grids}
        texts = {row.cell(n) for row in layout.data for n in ("name", "input", "source", "key")}
        typed_on = {row.sheet.across.tab for row in layout.data}
        feeding = self._feeding(inputs)

        def role(cell: Cell) -> Role:
            if cell in inputs:
                return "input"
            if cell in self._due:
                return "checked"
            if cell.tab in self._own:
                reads_ours = any(a.tab not in self._own for a in self.grid.formulas.areas(cell))
                return "feeds" if cell in feeding else "derives" if reads_ours else "unrelated"
            grid = starts.get(cell.tab)
            if (grid and cell.row == grid.row) or cell in texts:
                return "feeds"
            is_ours = cell.tab not in typed_on and (grid is None or cell.column < grid.left)
            return "derives" if is_ours and cell in book.formulas else "unread"

        tabs = layout.tabs | self._own
        numbers = (cell for cell, value in book.values.items() if isinstance(value, float))
        return {cell: role(cell) for cell in (*book.formulas, *numbers) if cell.tab in tabs}

    def _feeding(self, inputs: set[Cell]) -> set[Cell]:
        """The cells of the compiler's sheets that any input reads, however far back."""
        formulas = self.grid.formulas
        printed = (c for c in self.grid.book.formulas if c.tab not in self.layout.tabs | self._own)
        pending, found = [*inputs, *printed] if self._own else [], set[Cell]()
        while pending:
            cell = pending.pop()
            if any(area.tab in self._own for area in formulas.areas(cell)):
                new = {read for read in formulas.reads(cell) if read.tab in self._own} - found
                found |= new
                pending += new
        return found


def _warning(rule: str, cells: list[Cell], text: str) -> Finding:
    where = f'Sheet "{cells[0].tab}" ({cells[0].address})'
    return Finding(rule, "warning", where, text, tuple(cells), (), "input")
