"""Combine the form sets of one file into one waste sector, with one audit."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from ..core import gwp
from ..core.notation import BLANK
from ..forms.sets import Total
from ..workbook.read.reading import Reading
from .auditor import Auditor
from .coverage.account import CoverageAccount
from .findings import FileAudit, Finding, Result, Sector, TabCoverage
from .rules.across_categories import sector_findings


def auditors_of(readings: Sequence[Reading], gwp_set: str = gwp.DEFAULT_SET) -> list[Auditor]:
    """An auditor for each reading. A shared total is left to the form set that has a figure."""
    auditors = [Auditor(reading, gwp_set) for reading in readings]
    rivals: dict[tuple[str, str], list[tuple[int, str, int, Total]]] = {}
    for n, reading in enumerate(readings):
        for total in reading.declared_totals:
            rival = _fullness(reading, total), reading.forms.edition, n, total
            rivals.setdefault(total.sector_key, []).append(rival)
    for found in rivals.values():
        *others, _ = sorted(found, key=lambda rival: rival[:3])
        for _, _, n, total in (rival for rival in others if rival[0] < 2):
            auditors[n].elsewhere |= {total, *(t for t in readings[n].totals if t.key == total.key)}
    return auditors


def _fullness(reading: Reading, total: Total) -> int:
    """2 for a figure, 1 for a notation key, and 0 for nothing."""
    slots = [slot for one, slot in reading.totals.items() if one.key == total.key]
    figures = [figure for slot in slots for figure in (slot.expected, slot.actual)]
    if any(isinstance(figure, float) for figure in figures):
        return 2
    return int(any(figure != BLANK for figure in figures))


def results_of(auditors: Sequence[Auditor]) -> tuple[Result, ...]:
    results = [result for auditor in auditors for result in auditor.results()]
    return tuple(sorted(results, key=lambda result: result.sector_category if auditors[1:] else ""))


def sector_of(auditors: Sequence[Auditor], results: Sequence[Result]) -> Sector:
    """The totals of the inventory year."""
    years = {auditor.reading.front.year for auditor in auditors} - {None}
    series = {t.name for auditor in auditors for t in auditor.reading.totals if t.year}
    return Sector(tuple(r for r in results if r.name not in series or r.year in years))


def audit_of(
    auditors: Sequence[Auditor],
    ignore: Collection[str] = (),
    sha256: str = "",
    evaluator: str = "",
    more: Iterable[Finding] = (),
) -> FileAudit:
    """Audit a whole file. `more` adds outside findings, such as those on its reporting tables."""
    audits = [auditor.audit(sha256, evaluator) for auditor in auditors]
    # Every form set repeats the findings on the whole file, so duplicates are dropped below.
    found = [*(f for audit in audits for f in audit.findings), *sector_findings(auditors), *more]
    results, coverage = results_of(auditors), tuple[TabCoverage, ...]()
    if not auditors[0].reading.grid.book.is_draft:
        account = CoverageAccount(auditors, found)
        found, coverage = found + account.findings, account.coverage()
        results = tuple(map(account.as_shown, results))
    rules = (rule for auditor in auditors for rule in auditor.rules)
    return replace(
        audits[0],
        forms=" and ".join(audit.forms for audit in audits),
        country=next(filter(None, (audit.country for audit in audits)), ""),
        year=next(filter(None, (audit.year for audit in audits)), None),
        shown_year=next(filter(None, (audit.shown_year for audit in audits)), None),
        results=results,
        coverage=coverage,
        cross_checks=tuple(check for audit in audits for check in audit.cross_checks),
        sector=sector_of(auditors, results),
        found=tuple(form for audit in audits for form in audit.found),
        not_found=tuple(form for audit in audits for form in audit.not_found),
    ).with_findings(dict.fromkeys(found), rules, ignore)
