"""The results that a submission is written from. Each is worked out when it is first needed."""

from dataclasses import dataclass, replace
from functools import cached_property

from ..analysis.diff.pairing import matches
from ..analysis.diff.parts import Comparison, compare
from ..analysis.diff.submission import Submission, submission_of
from ..analysis.key_categories.assessment import KeyCategories, assess
from ..analysis.key_categories.national import National
from ..analysis.uncertainty.analysis import analyse
from ..analysis.uncertainty.results import UncertaintyResults
from ..analysis.uncertainty.scope import Scope
from ..audit.findings import Finding, ranked
from ..core.notation import NOT_ESTIMATED, Amount
from ..crt.one_year import YearTables, tables_of_years
from ..crt.writing import crt_workbooks
from ..formsets.common.crt_items import CrtItem, crt_code
from ..render import diff_records
from ..render.records import Record
from ..render.verdict import counted
from ..sources.all_years import InventoryYears


@dataclass(frozen=True)
class Contents:
    years: InventoryYears
    scope: Scope
    edition: str
    national: National | None
    previous: InventoryYears | None
    draws: int
    seed: int

    @property
    def last(self) -> int:
        return self.years.years[-1]

    @property
    def span(self) -> str:
        """Such as `2000 to 2022`."""
        return " to ".join(map(str, dict.fromkeys((self.years.years[0], self.last))))

    @cached_property
    def findings(self) -> list[Finding]:
        """Those of every file. Where there are several, each says which it is in."""
        audits = self.years.audits
        return ranked(
            replace(found, where=f"{audit.file}, {found.where}") if audits[1:] else found
            for audit in audits
            for found in audit.findings
        )

    @cached_property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == "error"]

    @property
    def draft_mark(self) -> str:
        count = counted(len(self.errors), "error")
        return f"DRAFT: the audit found {count}. Do not submit this file." if self.errors else ""

    @cached_property
    def uncertainty(self) -> UncertaintyResults:
        return analyse(self.scope, self.years.gwp, self.draws, self.seed)

    @cached_property
    def key_categories(self) -> KeyCategories:
        return assess(self.scope, self.uncertainty, self.edition, self.national)

    @cached_property
    def tables(self) -> dict[int, YearTables]:
        return tables_of_years(self.years)

    @cached_property
    def crt_files(self) -> dict[str, bytes]:
        previous: dict[int, dict[CrtItem, Amount]] = {}
        for total in self._comparison.totals:
            if old := total.match.old:
                item = CrtItem(crt_code(old.figures.code), old.key.gas)
                amount = NOT_ESTIMATED if total.old is None else total.old
                previous.setdefault(total.match.subject.year or 0, {})[item] = amount
        return dict(crt_workbooks(self.tables, previous, bool(self.errors)))

    @property
    def shared_years(self) -> list[int]:
        """The years that the previous submission has too."""
        return [
            year for year in self.years.years if self.previous and year in self.previous.sources
        ]

    @cached_property
    def recalculations(self) -> list[Record]:
        return diff_records.records(self._comparison, self.years.gwp)

    @cached_property
    def _comparison(self) -> Comparison:
        """What the previous files show, against what the equations give now."""
        if not self.previous:
            return Comparison()
        old = [submission_of(source) for source in self.previous.every_source]
        new = [_by_equations(submission_of(source)) for source in self.years.every_source]
        shared = (p for p in matches(old, new, False) if p.subject.year in self.shared_years)
        in_2006_codes = (
            pair._replace(subject=pair.subject._replace(category=held.figures.code))
            for pair in shared
            if (held := pair.new or pair.old)
        )
        return compare([pair._replace(is_year_shared=True) for pair in in_2006_codes])


def _by_equations(one: Submission) -> Submission:
    totals = {key: figures._replace(own=figures.engine) for key, figures in one.totals.items()}
    return replace(one, totals=totals, formula_faults=[])
