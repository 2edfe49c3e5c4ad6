"""Audit a workbook of any layout by its map: three figures for each total in each year."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from ..audit.auditor import Auditor
from ..audit.coverage.ties import downstream, upstream
from ..audit.findings import (
    FileAudit,
    Finding,
    Impact,
    Result,
    Role,
    Sector,
    TabCoverage,
    all_unrelated,
)
from ..audit.rules.stored_difference import is_serious
from ..audit.rules.table import FAMILIES, OF_MAPS, finding
from ..core.amounts import close
from ..core.categories import with_name
from ..core.formatting import format_list, format_years
from ..core.gwp import potential
from ..core.notation import Key
from ..spreadsheet.cells import Cell
from ..workbook.grid import Grid
from .causes import cause_findings
from .input_findings import InputFindings
from .later_years import later_years
from .map_file import WorkbookMap
from .mapped_cells import MappedCells
from .method import Method, TotalYear
from .structure import RULES, STALE_FROM, Structure
from .trials import Trial

_OF_FORMULAS = ("formula-overwritten", "formula-missing", "formula-wrong", "latent-fault")


class MappedAuditor:
    def __init__(self, grid: Grid, name: str, mapping: WorkbookMap, gwp: str) -> None:
        self.grid, self.name, self.map, self.gwp = grid, name, mapping, gwp
        self.trial = trial_of(MappedCells(grid, name, mapping), gwp)
        self.method, self.structure = self.trial.method, Structure(grid)
        self.cells, self.years = self.method.cells, self.method.cells.years
        self._inputs = InputFindings(self.method, self.structure)
        self.on_workbook = self._inputs.on_workbook

    def auditors(self, year: int | None) -> list[Auditor]:
        return [forms.auditor for forms in self.method.in_year(year)]

    def audit(
        self, ignore: Collection[str] = (), evaluator: str = "", more: Iterable[Finding] = ()
    ) -> FileAudit:
        """`more` adds outside findings, such as those on its reporting tables."""
        results = [self._result(key) for key in self.method.totals]
        found = [*self._inputs.findings(), *more]
        found += self._causes(found)
        explained = {cell for one in found if one.kind == "formula" for cell in one.cells}
        own = [self._with_cost(one, results) for one in self.structure.findings(explained)]
        found = [*self._as_guesses(found), *own, *self._of_the_map()]
        last = self._last_year(results)
        rules = (*_OF_FORMULAS, *RULES, *FAMILIES["Inputs"], *OF_MAPS.keys() - {"method-unchecked"})
        return FileAudit(
            self.name,
            self.gwp,
            kind="mapped",
            forms=" and ".join(self.map.form_sets),
            country=self.method.every[-1].inputs.file.inventory.country,
            year=last,
            shown_year=last if self.years[1:] else None,
            evaluator=evaluator,
            results=tuple(results),
            sector=Sector(tuple(result for result in results if result.year == last)),
            found=tuple(
                (tab, tab)
                for tab in dict.fromkeys(c.tab for c in self.trial.behind(self.trial.cells))
            ),
            coverage=TabCoverage.of_all(self.grid.book.tabs, self._roles()),
        ).with_findings(found, rules, ignore)

    def _causes(self, known: list[Finding]) -> list[Finding]:
        """The formulas are not held to a total for which the map lacks an input."""
        if self.grid.book.formulas_unread:
            return []
        gaps = (one for one in known if one.rule == "map-incomplete")
        lacking = {(impact.category, impact.gas) for one in gaps for impact in one.impacts}
        expected = {key: due for key, due in self.trial.expected.items() if key[:2] not in lacking}
        trial = Trial(self.method, self.grid, expected)
        return list(cause_findings(trial, self.structure, self.gwp))

    def _last_year(self, results: list[Result]) -> int | None:
        """A workbook may have room for years that are not filled in yet."""
        return max((r.year for r in results if r.year and r.engine), default=self.years[-1])

    def _result(self, key: TotalYear) -> Result:
        (forms, total), grid = self.method.totals[key], self.grid
        cells = self.cells.total_cells(key[:2], key.year)
        stored = grid.book.values if self.structure.stores_results else {}
        figures = (self.cells.amount_of(cells, values) for values in (stored, grid.values))
        reported, recomputed = (f if isinstance(f, float) else None for f in figures)
        result = replace(
            forms.auditor.result(total), year=key.year, engine=self.method.engine.get(key)
        )
        is_read = not grid.book.formulas_unread
        recomputed = recomputed if is_read else None
        return replace(result, reported=reported, recomputed=recomputed, is_recomputed=is_read)

    def _with_cost(self, found: Finding, results: list[Result]) -> Finding:
        """Stale results are an error where they reach a total."""
        impacts = tuple(
            Impact(r.category, r.gas, gap, gap * potential(self.gwp, r.gas), r.year)
            for r in (results if found.kind == "stale" else ())
            if r.reported is not None and r.recomputed is not None
            if abs(gap := r.reported - r.recomputed) > STALE_FROM * abs(r.recomputed)
        )
        pairs = ((r.reported, r.recomputed) for r in results if r.reported and r.recomputed)
        is_error = impacts and any(is_serious(found.rule, *pair) for pair in pairs)
        found = replace(found, impacts=impacts) if impacts else found
        return replace(found, severity="error") if is_error else found

    def _as_guesses(self, findings: list[Finding]) -> Iterator[Finding]:
        """While the map has guesses, what it seems to show is no error."""
        for one in findings:
            if self.map.guesses and one.severity == "error":
                text = f"{one.text} This finding depends on a map that is not confirmed."
                one = replace(one, severity="warning", text=text, is_guess=True)
            yield one

    def _of_the_map(self) -> Iterator[Finding]:
        name, engine = self.map.name, self.method.engine
        if guesses := self.map.guesses:
            lines = format_list(str(one.line) for one in guesses)
            text = f"The map has {len(guesses)} guess{'es' * (len(guesses) > 1)}, at line {lines}."
            yield finding("map-unconfirmed", name, text)
        for source in sorted(self.cells.as_fractions, key=lambda one: one.line):
            text = (
                f"{source.area} was read as fractions, because its figures are at most 1 and the "
                "workbook's formulas use them as fractions. Remove its unit from the map."
            )
            yield finding("map-incomplete", f"{name}, line {source.line}", text)
        if lacking := [key.name for key in engine if key not in self.trial.cells and engine[key]]:
            text = (
                f"The inputs give {format_list(map(with_name, lacking))}, but the map has no cells "
                'to compare under "totals".'
            )
            yield finding("map-incomplete", name, text)
        if later := format_years(later_years(self.map, self.structure)):
            text = f"The workbook also has totals for {later}, which the map does not cover."
            text += " Extend the map's ranges."
            yield finding("map-incomplete", name, text)
        unknown: dict[str, list[TotalYear]] = {}
        for key in (key for key in self.method.totals if key not in engine):
            cells = self.cells.total_cells(key[:2], key.year)
            figure = self.cells.amount_of(cells, self.grid.values)
            if not isinstance(figure, Key) and not close(figure, 0.0):
                unknown.setdefault(key.name, []).append(key)
        for total, keys in unknown.items():
            when = f" in {format_years(str(key.year) for key in keys)}" if keys[0].year else ""
            text = (
                f"The workbook gives {with_name(total)}{when}, but the mapped inputs give no "
                "figure for it."
            )
            yield finding("map-incomplete", name, text)

    def _roles(self) -> dict[Cell, Role]:
        grid, inputs = self.grid, self.method.inputs
        roles = all_unrelated(grid.values, grid.book.formulas)
        checked = self.trial.behind(self.trial.cells)
        groups: dict[Role, Iterable[Cell]] = {
            "derives": downstream(grid, checked, grid.book.formulas),
            "feeds": upstream(grid, inputs, roles),
            "checked": checked,
            "input": inputs,
        }
        for role, cells in groups.items():
            roles |= {cell: role for cell in cells if cell in roles}
        return roles


def trial_of(cells: MappedCells, gwp: str) -> Trial:
    """The workbook against the equations. A cell that shows 35% may store 0.35, or 35."""
    method = Method(cells, gwp)
    trial = Trial(method, cells.grid, method.engine)
    sources = {one.source for one in method.inputs.values()} if trial.wrong else set()
    if doubtful := set(filter(cells.may_be_fractions, sources)):
        other = MappedCells(cells.grid, cells.name, cells.map)
        other.as_fractions = doubtful
        method = Method(other, gwp)
        second = Trial(method, cells.grid, method.engine)
        return second if len(second.wrong) < len(trial.wrong) else trial
    return trial
