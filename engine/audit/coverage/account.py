"""Give every number and formula of a workbook a role, and report what that reveals."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from ...core.amounts import close, number_in, read_amount
from ...core.formatting import format_list
from ...spreadsheet.cells import Cell
from ..auditor import Auditor
from ..faults import Fault
from ..findings import Finding, Result, Role, TabCoverage
from ..rules.stored_difference import explain_stale
from .data_sheets import DataSheets
from .links import Links
from .other_copies import copy_findings
from .summaries import Summaries
from .survey import Survey
from .ties import downstream
from .unread import Unread


class CoverageAccount:
    def __init__(self, auditors: Sequence[Auditor], known: Sequence[Finding] = ()) -> None:
        """`known` are the findings on the forms, which are not to be repeated."""
        self._survey = survey = Survey(auditors)
        self._named = {c for found in known if found.severity != "note" for c in found.cells}
        wrong = {c for found in known if found.severity == "error" for c in found.cells}
        self._summaries = Summaries(survey, wrong)
        self._unread = Unread(survey, self._summaries.examined)

    @cached_property
    def findings(self) -> list[Finding]:
        auditors, summaries = self._survey.auditors, self._summaries
        named = self._named | {cell for fault in summaries.faults for cell in fault.cells}
        faults = [*summaries.faults, *self._doubts(named), *self._stale()]
        faults += self._unread.faults(named)
        copies = (found for auditor in auditors for found in copy_findings(auditor))
        return [*auditors[0].findings(faults), *copies]

    def as_shown(self, result: Result) -> Result:
        """Give a result the figures that a summary shows, where the summary is wrong."""
        grid = self._survey.grid
        for total, (cell, size) in self._summaries.shown.items():
            if total.key == (result.category, result.gas) and total.year in (None, result.year):
                stored, fresh = read_amount(grid.book.values.get(cell)), grid.amount(cell)
                return replace(
                    result,
                    reported=None if result.reported is None else number_in(stored) * size,
                    recomputed=None if result.recomputed is None else number_in(fresh) * size,
                )
        return result

    def coverage(self) -> tuple[TabCoverage, ...]:
        survey, unread = self._survey, self._unread.cells
        derived = survey.derived | survey.operands | self._summaries.examined
        derived |= self._unread.typed_sums

        def role(cell: Cell) -> Role:
            if slot := survey.on_forms.get(cell):
                return "input" if slot.term is None else "checked"
            if cell in unread:
                return "unread"
            if cell in survey.feeds or cell.tab in survey.published_tabs:
                return "feeds"
            return "derives" if cell in derived or survey.is_ours(cell) else "unrelated"

        return TabCoverage.of_all(survey.grid.book.tabs, {c: role(c) for c in survey.figures})

    def _doubts(self, named: set[Cell]) -> Iterator[Fault]:
        """Faults in formulas around the forms, merged by rule and column."""
        survey, groups = self._survey, dict[object, Fault]()
        sheets, links = DataSheets(survey), Links(survey)
        for cell in self._to_examine():
            is_feed = cell in survey.inputs or cell in survey.feeds_inputs
            reads_outside = cell not in survey.inputs or self._reads_own_sheet(cell)
            found = [
                *(sheets.doubts(cell) if reads_outside else ()),
                *(links.doubts(cell) if is_feed else ()),
            ]
            found = [f for f in found if cell not in named or f.rule != "error-value"]
            if not is_feed and cell not in self._summaries.of_emissions:
                found = [fault for fault in found if fault.rule != "constant-unexplained"]
            if cell in self._summaries.plain_totals:
                short = (fault for fault in found if fault.rule == "sum-short")
                found = [replace(fault, rule="summary-wrong") for fault in short]
            for fault in found[:1] if is_feed or cell not in named else ():
                group = groups.setdefault((fault.rule, cell.tab, cell.column), fault)
                group.cells = [cell, *fault.cells] if group is fault else [*group.cells, cell]
        for fault in groups.values():
            self._describe(fault)
            yield fault

    def _to_examine(self) -> list[Cell]:
        survey = self._survey
        formulas = (cell for cell in survey.inputs if survey.grid.formulas.areas(cell))
        derived = (c for c in survey.derived if not isinstance(survey.grid.values.get(c), str))
        others = (
            c for c in (*survey.feeds_inputs, *survey.operands, *derived) if not survey.is_ours(c)
        )
        passed = self._summaries.passed - self._summaries.plain_totals
        own = (c for c in others if c.tab not in survey.published_tabs and c not in passed)
        return sorted(
            {*(c for c in formulas if not self._reads_defaults(c)), *own} - self._unread.cells
        )

    def _reads_defaults(self, cell: Cell) -> bool:
        tabs = self._survey.published_tabs
        return any(area.tab in tabs for area in self._survey.grid.formulas.areas(cell))

    def _reads_own_sheet(self, cell: Cell) -> bool:
        survey = self._survey
        read = survey.feeds_inputs.intersection(survey.grid.formulas.reads(cell))
        return not all(map(survey.is_ours, read))

    def _describe(self, fault: Fault) -> None:
        """Fill in a fault's location, and the inputs and totals that depend on it."""
        survey, first = self._survey, fault.cells[0]
        own = [
            cell for cell in fault.cells if cell.tab == first.tab and cell.column == first.column
        ]
        if own[1:] and fault.rule != "sum-short":
            fault.text += f" See also {format_list(cell.address for cell in own[1:])}."
        if first in survey.inputs:
            slot = survey.inputs[first][1]
            fault.where = (
                f"{slot.place}: {slot.row.name}" if slot.row and slot.row.name else slot.place
            )
        else:
            name = ", ".join(survey.labels.of(first).row)[:80]
            fault.where = f'"{first.tab}" ({first.address})' + (f": {name}" if name else "")
        reached = downstream(survey.grid, own, survey.feeds_inputs | survey.inputs.keys())
        inputs = [cell for cell in dict.fromkeys([*own, *reached]) if cell in survey.inputs]
        fault.cells = list(dict.fromkeys([*fault.cells, *inputs]))
        for reading in survey.readings:
            resting = reading.resting_on(reading.at[c] for c in inputs if c in reading.at)
            fault.impacts |= {t: None for t in reading.main_totals if reading.totals[t] in resting}

    def _stale(self) -> Iterator[Fault]:
        """Report an out-of-date summary, unless the forms are stale too and so reported."""
        grid, stored = self._survey.grid, self._survey.grid.book.values
        figures = sorted(c for c in self._summaries.examined if grid.is_formula(c))
        stale = [
            c
            for c in figures
            if number_in(stored.get(c)) and not close(stored[c], grid.values.get(c))
        ]
        on_forms = (c for c in self._survey.on_forms if grid.is_formula(c) and c in stored)
        if stale and all(close(stored[cell], grid.values.get(cell)) for cell in on_forms):
            rule, text, how = explain_stale(grid, stored[stale[0]], grid.values.get(stale[0]))
            where = f'"{stale[0].tab}" ({stale[0].address})'
            yield Fault(rule, text, cure=how, cells=stale, where=where)
