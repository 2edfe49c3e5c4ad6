"""The contents of the reporting tables of one year, and of every year of an inventory."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import PurePath

from ..core.notation import BLANK, NOT_ESTIMATED, Amount
from ..formsets.common.crt_figures import Figures
from ..formsets.common.crt_items import CrtItem
from ..formsets.registry import FORM_SETS
from ..sources.all_years import InventoryYears
from .arithmetic import completed
from .explanations import KeyExplanation, explanations
from .notation_keys import with_keys
from .reported_totals import ReportedTotal, figures_of, merged, parts_of
from .tables import SUMMARY, CrtCell, CrtTable, tables


@dataclass(frozen=True)
class YearTables:
    country: str
    year: int | None
    gwp: str
    amounts: Mapping[CrtCell, Amount]
    documentation: Mapping[str, list[str]]
    """For each tab, the lines of its documentation box."""
    explanations: list[KeyExplanation]

    def summary(self, code: str, quantity: str) -> Amount | None:
        """A figure of Table5. None where its cell is shaded out."""
        return self.amounts.get(CrtCell(SUMMARY, CrtItem(code, quantity)))


def year_tables(parts: Sequence[ReportedTotal], gwp: str) -> YearTables:
    """The tables for totals that are all of one country and year."""
    by_part = figures_of(parts)
    figures = {item: figure for own in by_part.values() for item, figure in own.items()}
    is_unread = any(part.has_unread_form for part in parts)
    figures = figures if is_unread else with_keys(figures, gwp)
    given = {item: figure.amount for item, figure in figures.items()}
    amounts = completed(given, gwp, BLANK if is_unread else NOT_ESTIMATED)
    return YearTables(
        parts[0].country,
        parts[0].year,
        gwp,
        amounts,
        {tab: _documentation(table, by_part, figures) for tab, table in tables().items()},
        list(explanations(amounts, figures, parts)),
    )


def tables_of_years(years: InventoryYears) -> dict[int, YearTables]:
    findings = {audit.file: audit.findings for audit in years.audits}
    parts = merged(
        replace(part, country=years.country)
        for source in years.every_source
        for part in parts_of(
            source.auditor, lambda part: part.year in years.sources, findings[source.reading.name]
        )
    )
    return {y: year_tables([p for p in parts if p.year == y], years.gwp) for y in years.years}


def _documentation(
    table: CrtTable, by_part: Mapping[ReportedTotal, Figures], figures: Figures
) -> list[str]:
    items, is_summary = set(table.items), table.tab == SUMMARY
    used = (p for p, own in by_part.items() if own and (is_summary or not items.isdisjoint(own)))
    sources = dict.fromkeys(
        f"{PurePath(part.file).name} ({FORM_SETS[part.forms].title})" for part in used
    )
    notes = (f.note for item, f in figures.items() if item in items and f.note and not is_summary)
    return [*([f"From {', '.join(sources)}."] if sources else []), *dict.fromkeys(notes)]
