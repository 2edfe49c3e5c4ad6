"""Run the checks across years, and give each finding to the file that it concerns."""

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from ...core.errors import our_fault
from ..auditor import Auditor
from ..findings import FileAudit, Finding, ranked
from ..rules.across_files import FileFacts, findings_across
from ..rules.table import finding
from .build_snapshot import snapshot_of
from .country import CountryFiles, Raised
from .coverage import check_sources, check_years
from .methods import check_factors, check_methods
from .snapshot import packed, unpacked
from .timeline import Timeline, timelines
from .tracing import check_jumps


def with_trends(
    audits: Sequence[FileAudit], snapshots: Sequence[bytes], ignore: Collection[str]
) -> list[FileAudit]:
    """Add the findings across years to the audits. `snapshots` has each file's, packed."""
    # Reporting tables have checks of their own, and a map's years were compared in its audit.
    is_apart = [a.kind == "tables" or (a.kind == "mapped" and a.shown_year) for a in audits]
    worksheets = [FileAudit(a.file, a.gwp) if is_apart[n] else a for n, a in enumerate(audits)]

    def checked(timeline: Timeline) -> list[Raised]:
        own = {n: unpacked(snapshots[n]) for n in timeline.files}
        return _checked(CountryFiles(timeline, audits, own))

    checks = {(t.country, t.files[-1]): partial(checked, t) for t in timelines(worksheets)}
    return with_comparisons(audits, checks, ignore)


def across_own_years(
    by_year: Mapping[int, Sequence[Auditor]], gwp: str
) -> Iterator[tuple[int, Finding]]:
    """The findings across the years of one file. A landfill's auditor is that of the last year."""
    files, snapshots = list[FileAudit](), []
    for year, auditors in by_year.items():
        results = tuple(result for auditor in auditors for result in auditor.results())
        country = next((auditor.reading.field("country") for auditor in auditors), "")
        country = files[0].country if files else country or "The sector"
        files.append(
            FileAudit(f"the year {year}", gwp, country=country, year=year, results=results)
        )
        snapshots.append(packed([snapshot_of(auditor.reading) for auditor in auditors]))
    for file in with_trends(files, snapshots, ()):
        if file.unfinished:
            raise RuntimeError(file.unfinished)
        yield from ((file.year or 0, finding) for finding in file.findings)


def with_comparisons(
    audits: Sequence[FileAudit],
    checks: Mapping[tuple[str, int], Callable[[], Iterable[Raised]]],
    ignore: Collection[str],
) -> list[FileAudit]:
    """Add the findings of each country's check. Its key is its name and its last file's index."""
    added: dict[int, list[Finding]] = {}
    audits = list(audits)
    for (country, last), check in checks.items():
        try:
            raised = list(check())
        except Exception as error:
            # A failure here must not lose the audits of the files themselves.
            why = f"The years of {country} were not compared. {our_fault(error)}"
            audits[last] = replace(audits[last], unfinished=why)
            raised = [(last, finding("years-not-compared", country, why))]
        for index, found in raised:
            added.setdefault(index, []).append(found)
    return [_with(a, added[n], ignore) if n in added else a for n, a in enumerate(audits)]


def _checked(country: CountryFiles) -> list[Raised]:
    raised = list(check_jumps(country))
    raised += check_factors(country, {(n, f.cells[0]) for n, f in raised if f.cells})
    named = {(n, cell) for n, finding in raised for cell in finding.cells}
    raised += [*check_methods(country, named), *check_sources(country), *check_years(country)]
    return [*raised, *_across_categories(country)]


def _across_categories(country: CountryFiles) -> list[Raised]:
    indexes = country.timeline.files
    files = [
        FileFacts(country.audits[n].file, [snapshot.facts for snapshot in country.snapshots[n]])
        for n in indexes
    ]
    return [(indexes[shared.file], shared.finding) for shared in findings_across(files)]


def _with(audit: FileAudit, added: list[Finding], ignore: Collection[str]) -> FileAudit:
    findings = [*audit.findings, *(finding for finding in added if finding.rule not in ignore)]
    counts = Counter(finding.rule for finding in added)
    return replace(
        audit,
        findings=tuple(ranked(findings)),
        passed=tuple(rule for rule in audit.passed if rule not in counts),
        ignored=tuple((rule, count + counts[rule]) for rule, count in audit.ignored),
    )
