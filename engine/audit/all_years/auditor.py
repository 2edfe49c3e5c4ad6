"""Audit a sector workbook: every year by the usual auditor, and the formulas that join them."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from functools import cached_property

from ...core import gwp
from ...core.amounts import close
from ...core.categories import with_name
from ...core.formatting import format_apart, format_list, format_years
from ...core.notation import BLANK
from ...core.wording import folded
from ...spreadsheet.cells import Cell
from ...workbook.layout.sector.across import FormulaRow
from ...workbook.read.assumptions import Assumption
from ...workbook.read.sector.assumptions import sector_assumptions
from ...workbook.read.sector.reading import SectorReading
from ..auditor import Auditor
from ..coverage.account import CoverageAccount
from ..findings import FileAudit, Finding, Result, Sector, ranked
from ..repair import RepairedCell, formula_changes
from ..rules.across_categories import sector_findings
from ..rules.stored_difference import (
    NONE_STORED,
    ROUNDED,
    STALE,
    explain_stale,
    is_serious,
)
from ..rules.table import finding
from ..sector import auditors_of
from ..trends.checks import across_own_years
from .accepting import with_reasons
from .coverage import SectorCoverage
from .formulas import WrongFormulas, due_formulas, formula_findings, wrong_formulas
from .merging import merged

_OF_STORED_RESULTS = (STALE, ROUNDED, "no-stored-results")


class SectorAuditor:
    def __init__(self, reading: SectorReading, gwp_set: str = gwp.DEFAULT_SET) -> None:
        self.reading, self.gwp_set, self.last = reading, gwp_set, reading.years[-1]
        self._auditors: dict[int, list[Auditor]] = {}

    def auditors(self, year: int) -> list[Auditor]:
        """An auditor for each form set in one year. The landfill's is the same in all."""
        if year not in self._auditors:
            found = auditors_of(self.reading.readings(year), self.gwp_set)
            if year != self.last:
                pairs = zip(found, self.auditors(self.last), strict=True)
                found = [theirs if own.reading.years else own for own, theirs in pairs]
                for auditor in (auditor for auditor in found if not auditor.reading.years):
                    auditor.latent = []  # The formulas are the same, and were tried once.
            for auditor in found:
                auditor.assumptions = []  # They are sized once, for all form sets together.
            self._auditors[year] = found
        return self._auditors[year]

    @property
    def every_auditor(self) -> list[Auditor]:
        return list(dict.fromkeys(a for year in self.reading.years for a in self.auditors(year)))

    @cached_property
    def printed_repairs(self) -> list[RepairedCell]:
        """The formulas of the printed worksheets that are to be restored."""
        readings = (
            a.reading for a in self.auditors(self.last) if a.causes.faults or a.latent or a.dormant
        )
        found = (c for r in readings for c in formula_changes(r, self.reading.grid.book))
        return [change for change in found if change.cell not in self.reading.fed]

    @cached_property
    def wrong_formulas(self) -> list[WrongFormulas]:
        return (
            []
            if self.reading.grid.book.is_draft
            else wrong_formulas(self.reading.grid.book, self._due)
        )

    @cached_property
    def _due(self) -> list[FormulaRow]:
        return due_formulas(self.reading, {c.cell: c.new[1:] for c in self.printed_repairs})

    @cached_property
    def results(self) -> dict[Cell, Result]:
        """Each total in each year, by its cell on the sheet of results."""
        reading, grid, found = self.reading, self.reading.grid, dict[Cell, Result]()
        rows = {total.shown: total.row for total in reading.layout.totals}
        for auditor in self.every_auditor:
            lines = auditor.reading.front.lines
            places = {total.key: rows.get(gg) for total, (gg, _) in lines.items()}
            for result in auditor.results():
                row = places.get((result.category, result.gas))
                if row and result.year in reading.years:
                    cell = reading.layout.results.cell(row, result.year or 0)
                    stored, fresh = grid.book.values.get(cell), grid.values.get(cell)
                    figures = (v if isinstance(v, float) else None for v in (stored, fresh))
                    found[cell] = replace(result, reported=next(figures), recomputed=next(figures))
        return dict(sorted(found.items()))

    @property
    def sector(self) -> Sector:
        """The totals of the year on show."""
        return Sector(tuple(r for r in self.results.values() if r.year == self.reading.shown_year))

    @cached_property
    def input_findings(self) -> list[Finding]:
        """What is wrong with the inputs, in any year."""
        found = (
            (self._year_of(auditor), one)
            for auditor in self.every_auditor
            for one in auditor.findings([*auditor.entries.values(), *auditor.input_faults])
        )
        return ranked([*self.bad_entries(), *merged(self.reading, [*found, *self._across()])])

    def bad_entries(self) -> Iterator[Finding]:
        groups: dict[tuple[int, str, str], list[Cell]] = {}
        for bad in self.reading.entries.bad:
            groups.setdefault((bad.row.row, bad.cell.tab, bad.rule), []).append(bad.cell)
        texts = {bad.cell: bad for bad in self.reading.entries.bad}
        for (_, _, rule), cells in groups.items():
            bad = texts[cells[0]]
            where = (
                f"{self.reading.entries.name(bad.row)} ({format_list(c.address for c in cells)})"
            )
            yield Finding(rule, "error", where, bad.text, tuple(cells), (), "input")

    def audit(
        self,
        ignore: Collection[str] = (),
        sha256: str = "",
        evaluator: str = "",
        more: Iterable[Finding] = (),
    ) -> FileAudit:
        """`more` adds outside findings, such as those on its reporting tables."""
        reading, last = self.reading, self.auditors(self.last)
        audits = {auditor: auditor.audit(sha256, evaluator) for auditor in self.every_auditor}
        found = [
            (self._year_of(auditor), one)
            for auditor, audit in audits.items()
            for one in audit.findings
            if one.rule not in _OF_STORED_RESULTS
        ]
        findings = [*self.bad_entries(), *self._filled_gaps(), *self._assumed(), *more]
        findings += map(
            self._if_only_printed, merged(reading, [*found, *self._across(), *self._trends()])
        )
        coverage = []
        if not reading.grid.book.is_draft:
            for auditor in last:
                account = CoverageAccount([auditor], audits[auditor].findings)
                findings += account.findings
                coverage += [tab for tab in account.coverage() if tab.tab not in reading.own_tabs]
            own = SectorCoverage(reading, self._due)
            cells = {c: (r.category, r.gas, r.year or 0) for c, r in self.results.items()}
            findings += formula_findings(reading, self.wrong_formulas, cells, self.gwp_set)
            findings += [*own.findings(), *self._stale()]
            coverage = [*own.tabs(), *coverage]
        findings = list(dict.fromkeys([*findings, *self._disagreements(findings)]))
        rules = (rule for auditor in last for rule in auditor.rules)
        parts = [audits[auditor] for auditor in last]
        return replace(
            parts[0],
            forms=" and ".join(part.forms for part in parts),
            year=reading.shown_year,
            shown_year=reading.shown_year,
            results=tuple(self.results.values()),
            sector=self.sector,
            is_sector=True,
            found=tuple(form for part in parts for form in part.found),
            not_found=tuple(form for part in parts for form in part.not_found),
            coverage=tuple(coverage),
            cross_checks=tuple(check for part in parts for check in part.cross_checks),
        ).with_findings(with_reasons(findings, reading.accepted), rules, ignore)

    @cached_property
    def _altered_in_print(self) -> set[Cell]:
        """The worksheets' wrong formulas that Calculation has its own copies of."""
        return {one.cell for one in self.printed_repairs} & self.reading.layout.calculated.keys()

    def _if_only_printed(self, found: Finding) -> Finding:
        """A worksheet's formula that Calculation repeats for each year moves no result."""
        if not (
            found.kind == "formula" and found.cells and set(found.cells) <= self._altered_in_print
        ):
            return found
        only = "Only the printed worksheets are affected, and not the sheet Sector results."
        return replace(found, text=f"{found.text} {only}", impacts=())

    def _year_of(self, auditor: Auditor) -> int | None:
        return None if auditor.reading.years else int(auditor.reading.field("year"))

    def _across(self) -> Iterator[tuple[int, Finding]]:
        for year in self.reading.years:
            found = sector_findings(self.auditors(year), year)
            yield from ((year, one) for one in found if one.rule != "sector-mixed")

    def _trends(self) -> Iterator[tuple[int, Finding]]:
        by_year = {
            year: [a for a in self.auditors(year) if year == self.last or not a.reading.years]
            for year in self.reading.years
        }
        return across_own_years(by_year, self.gwp_set)

    @cached_property
    def assumptions(self) -> list[Assumption]:
        readings = (auditor.reading for auditor in self.auditors(self.last))
        return sector_assumptions(self.reading, readings)

    def _assumed(self) -> Iterator[Finding]:
        confirmed = {folded(one.assumption): one for one in self.reading.confirmed}
        for one in self.assumptions:
            if (signed := confirmed.get(folded(one.what))) and signed.is_complete:
                text = f"{one.text} Confirmed {signed.signature}"
                yield Finding("assumption", "note", one.where, text, one.cells, (), "input")
            else:
                cure = 'Change it, or confirm it on the sheet "Assumptions".'
                yield Finding(
                    "assumption", "warning", one.where, f"{one.text} {cure}", one.cells, (), "input"
                )

    def _filled_gaps(self) -> Iterator[Finding]:
        entries = self.reading.entries
        for row, series in entries.series.items():
            made = (
                entries.figures[row].items()
                if series.years and series.gaps not in (None, "same as")
                else ()
            )
            years = [
                str(y) for y, v in made if y <= self.last and y not in series.years and v != BLANK
            ]
            if years:
                known = format_years(series.years)
                text = (
                    f'The figures for {format_years(years)} were filled by "{series.gaps}", from '
                    f"the figures for {known}."
                )
                yield Finding(
                    "gaps-filled", "note", entries.name(row), text, (row.cell("gaps"),), (), "input"
                )

    def _stale(self) -> Iterator[Finding]:
        results = self.results.items()
        known = [(cell, result) for cell, result in results if result.recomputed is not None]
        if known and all(result.reported is None for _, result in known):
            yield finding("no-stored-results", "The whole workbook", NONE_STORED)
        elif stale := [(c, r) for c, r in known if not close(r.reported, r.recomputed)]:
            cell, result = stale[0]
            rule, what, cure = explain_stale(self.reading.grid, result.reported, result.recomputed)
            text = f"{what} {cure}"
            is_error = any(is_serious(rule, r.reported, r.recomputed) for _, r in stale)
            where, cells = _where(result, cell), (c for c, _ in stale)
            yield Finding(
                rule, "error" if is_error else "warning", where, text, tuple(cells), (), "stale"
            )

    def _disagreements(self, known: Iterable[Finding]) -> Iterator[Finding]:
        """Report a total that differs from the equations, where no error accounts for it."""
        if any(
            one.severity == "error" and one.kind != "stale"
            for one in known
            if one.kind == "formula" or self.reading.entries.bad
        ):
            return
        pairs = (
            (c, r) for c, r in self.results.items() if (r.engine, r.recomputed) != (None, None)
        )
        for cell, result in [(c, r) for c, r in pairs if not close(r.engine, r.recomputed)][:1]:
            sheet, equations = format_apart(result.recomputed or BLANK, result.engine or BLANK)
            text = (
                f"The workbook gives {sheet} Gg, but the IPCC equations give {equations} Gg. No "
                "cell explains the difference."
            )
            found = finding("engine-disagrees", _where(result, cell), text, [cell])
            yield replace(found, kind="formula")


def _where(result: Result, cell: Cell) -> str:
    return f"{with_name(result.name)} in {result.year} ({cell.address})"
