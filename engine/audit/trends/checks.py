"""Run the checks across years, and give each finding to the file that it concerns."""

from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import replace

from ...core.errors import our_fault, warn
from ..findings import FileAudit, Finding, ranked
from ..rules.across_files import FileFacts, findings_across
from .country import CountryFiles, Raised
from .coverage import check_sources, check_years
from .methods import check_factors, check_methods
from .snapshot import unpacked
from .timeline import timelines
from .tracing import check_jumps


def with_trends(
    audits: Sequence[FileAudit], snapshots: Sequence[bytes], ignore: Collection[str]
) -> list[FileAudit]:
    """Add the findings across years to the audits. `snapshots` has each file's, packed."""
    added: dict[int, list[Finding]] = {}
    for timeline in timelines(audits):
        country = CountryFiles(
            timeline, audits, {n: unpacked(snapshots[n]) for n in timeline.files}
        )
        try:
            raised = _checked(country)
        except Exception as error:
            # A failure here must not lose the audits of the files themselves.
            warn(f"The years of {timeline.country} were not compared. {our_fault(error)}")
            continue
        for index, finding in raised:
            added.setdefault(index, []).append(finding)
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
