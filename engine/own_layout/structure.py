"""The checks that need no meaning: what a workbook's formulas and cells show by themselves."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace
from functools import cached_property

from ..audit.coverage.data_sheets import DataSheets
from ..audit.coverage.formula_parts import sums, tree_of
from ..audit.coverage.survey import FormlessSurvey
from ..audit.faults import Fault
from ..audit.findings import Finding
from ..audit.rules.stored_difference import NONE_STORED, STALE, explain_stale
from ..audit.rules.table import finding
from ..core.amounts import close, number_in
from ..core.formatting import format_list
from ..core.wording import year_in
from ..spreadsheet.cells import Cell, ErrorValue
from ..workbook.grid import Grid
from .formula_text import spelt, with_terms
from .oddities import Oddity, copied, copies_in, missed_labels, oddities
from .year_runs import Run, year_runs

RULES = (
    *("stale-results", "error-value", "pattern-broken", "sum-short", "number-as-text"),
    *("outside-link", "look-up-approximate", "not-evaluated"),
)

Check = Callable[[Cell], Iterable[Fault]]

_LONGEST_LABEL = 80
_MOST_READ = 6
STALE_FROM = 1e-6
"""Programs differ in their last digits, and that is no stale result."""


class Structure:
    def __init__(self, grid: Grid) -> None:
        self.grid, self.survey = grid, FormlessSurvey(grid)
        self.runs = year_runs(grid)
        self.run_of: dict[Cell, Run] = {cell: run for run in self.runs for cell in run.cells}
        self._headings = {cell for run in self.runs for cell in run.heading}
        self._sheets = DataSheets(self.survey)

    def label(self, cell: Cell) -> list[str]:
        """The texts that name a cell's figure, the nearest first, and without its year."""
        run = self.run_of.get(cell)
        found = self.survey.labels.of(run.cells[0] if run else cell)
        texts = found.texts if run is None else found.row if run.is_across else found.heading
        return [text for text in texts if not (year_in(text) and len(text) < len("in 2000/01"))]

    def where(self, cell: Cell) -> str:
        name = ", ".join(reversed(self.label(cell)))[:_LONGEST_LABEL]
        return f'"{cell.tab}" ({cell.address})' + (f": {name}" if name else "")

    @cached_property
    def oddities(self) -> list[Oddity]:
        found = [oddity for run in self.runs for oddity in oddities(self.grid, run)]
        odd = {cell for oddity in found if not oddity.is_doubtful for cell in oddity.cells}
        short = (one for one in self._short_sums() if not odd.issuperset(one.cells))
        return [*found, *self._numbers_as_text(), *short, *missed_labels(self.grid)]

    def findings(self, explained: Collection[Cell] = ()) -> Iterator[Finding]:
        """`explained` are the cells that another finding has."""
        yield from self._stored_results()
        for one in self.oddities:
            if not one.is_doubtful and one.cells[0] not in explained:
                rule = "pattern-broken" if one.rule.startswith("formula-") else one.rule
                cure = (
                    "If the difference is intended, explain it beside the cell."
                    if rule == "pattern-broken"
                    else ""
                )
                yield self._warning(rule, f"{one.text} {one.cure} {cure}".strip(), one.cells)
        odd = {cell for one in self.oddities if not one.is_doubtful for cell in one.cells}
        for fault, cells in self._grouped(self._sheets.faults_of_value):
            if cells[0] not in explained and not (fault.rule == "error-value" and cells[0] in odd):
                yield self._warning(fault.rule, f"{fault.text} {fault.cure}", cells)
        yield from self._outside_links()

    def _warning(self, rule: str, text: str, cells: list[Cell]) -> Finding:
        others = [c.address for c in cells[1:] if c.tab == cells[0].tab and c.address not in text]
        text += f" See also {format_list(others)}." if others else ""
        return replace(finding(rule, self.where(cells[0]), text, cells), severity="warning")

    def _grouped(self, check: Check) -> Iterator[tuple[Fault, list[Cell]]]:
        """One fault for the cells of a tab that are copies of a formula, or fail in one way."""
        groups: dict[object, tuple[Fault, list[Cell]]] = {}
        for cell, formula in sorted(self.grid.book.formulas.items()):
            for fault in () if cell in self.grid.formulas.external else check(cell):
                is_local = fault.rule == "sum-short"
                kind = (
                    copied(formula, cell, cell._replace(row=1, column=1))
                    if is_local
                    else fault.text
                )
                groups.setdefault((fault.rule, cell.tab, kind), (fault, []))[1].append(cell)
        return iter(groups.values())

    def _short_sums(self) -> Iterator[Oddity]:
        grid = self.grid
        for fault, cells in self._grouped(self._sheets.faults_of_sums):
            if any(isinstance(grid.values.get(cell), str) for cell in fault.cells):
                continue  # A number as text has a finding of its own.
            copies = copies_in(grid, self.run_of.get(cells[0]), cells[0])
            if self._headings.issuperset(fault.cells) or 2 * len(cells) < len(copies):
                continue  # The years, or a figure that only the next year would read.
            summed = {
                c for areas in sums(tree_of(grid, cells[0])) for a in areas for c in a.cells()
            }
            terms = "".join("+-"[c in summed] + spelt(c, cells[0].tab) for c in fault.cells)
            mended = with_terms(grid.book.formulas[cells[0]], cells[0].tab, summed, terms)
            mend = {cell: copied(mended, cells[0], cell) for cell in cells}
            yield Oddity("sum-short", cells, fault.text, fault.cure, mend)

    def _numbers_as_text(self) -> Iterator[Oddity]:
        grid, groups = self.grid, dict[object, list[Cell]]()
        for cell, value in sorted(grid.values.items()):
            is_typed_text = isinstance(value, str) and not grid.is_formula(cell)
            if (
                is_typed_text
                and isinstance(grid.amount(cell), float)
                and cell not in self._headings
            ):
                is_used = cell in grid.read_cells and not self.survey.labels.words_at(cell)
                if is_used and (cell in self.run_of or self._is_among_numbers(cell)):
                    groups.setdefault(self.run_of.get(cell, (cell.tab, cell.column)), []).append(
                        cell
                    )
        for cells in groups.values():
            text = f'"{grid.values[cells[0]]}" is a number stored as text, which sums leave out.'
            mend = {cell: number_in(grid.amount(cell)) for cell in cells}
            yield Oddity("number-as-text", cells, text, "Type it again, as a number.", mend)

    def _is_among_numbers(self, cell: Cell) -> bool:
        """A code or a key of a look-up table is text like its neighbours, and has no label."""
        near = (cell._replace(row=cell.row + step) for step in (-1, 1))
        return any(isinstance(self.grid.values.get(c), float) for c in near) or bool(
            self.label(cell)
        )

    def _outside_links(self) -> Iterator[Finding]:
        for tab in self.grid.book.tabs:
            if cells := sorted(cell for cell in self.grid.formulas.external if cell.tab == tab):
                text = "It links to another file, so only its stored figure could be used."
                yield self._warning("outside-link", text, cells)

    def _stored_results(self) -> Iterator[Finding]:
        grid, book = self.grid, self.grid.book
        if why := book.formulas_unread:
            text = f"No formula was checked, because {why}. Save the file as .xlsx."
            yield finding("formulas-unread", "The whole workbook", text)
        if not self.stores_results:
            yield finding("no-stored-results", "The whole workbook", NONE_STORED)
        elif stale := [cell for cell in grid.evaluator.order if self._is_stale(cell)]:
            rule, what, cure = explain_stale(grid, book.values[stale[0]], grid.values.get(stale[0]))
            text = f"{what} {cure}"
            read = sorted(c for c in grid.formulas.reads(stale[0]) if not grid.is_empty(c))
            found = self._warning(rule, text, stale)
            found = replace(found, kind="stale", cells=(*found.cells, *read[:_MOST_READ]))
            is_sure = book.manual_calculation and rule == STALE
            yield replace(found, severity="error") if is_sure else found

    @cached_property
    def stores_results(self) -> bool:
        """Programs that do not calculate store nothing, or 0."""
        grid = self.grid
        cells = [cell for cell in grid.evaluator.order if number_in(grid.values.get(cell))]
        return not cells or any(grid.book.values.get(c) not in (None, 0.0, "") for c in cells)

    def _is_stale(self, cell: Cell) -> bool:
        stored, fresh = self.grid.book.values.get(cell), self.grid.values.get(cell)
        if not isinstance(stored, float) or not isinstance(fresh, float | ErrorValue):
            return False
        slack = STALE_FROM * abs(stored) + 1e-12
        return isinstance(fresh, ErrorValue) or not close(stored, fresh, slack)
