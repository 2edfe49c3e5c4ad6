"""Files in the order in which a review team should open them."""

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..audit.findings import FileAudit, Finding, leading
from ..audit.trends.timeline import country_name, inventory_year, whose
from ..core.formatting import format_rounded, format_span
from .verdict import Verdict, counted, verdict

_STATES = {"wrong": "with errors", "unreadable": "not checked", "open": "open"}


class RankedFile(NamedTuple):
    rank: int
    place: int
    """The file's index among the audited files."""
    audit: FileAudit
    verdict: Verdict
    country: str
    year: int | None
    size: float | None
    """The size of its errors in Gg CO2 eq. None if it was not checked, or the size is unknown."""
    is_partial: bool
    """Whether the file has errors of unknown size, which `size` leaves out."""

    @property
    def shown_size(self) -> str:
        if self.size is None:
            return "unknown"
        return ("over " if self.is_partial else "") + format_rounded(self.size)

    @property
    def subject(self) -> str:
        return f"{self.country} {self.year or ''}".strip()

    @property
    def foremost(self) -> Finding | None:
        weighty = [finding for finding in self.audit.findings if finding.severity != "note"]
        return max(
            weighty,
            key=lambda f: (f.severity == "error", size_of(self.audit, f) or 0.0),
            default=None,
        )


def size_of(audit: FileAudit, finding: Finding) -> float | None:
    """Return a finding's absolute effect in Gg CO2 eq. A series counts for one year only."""
    known = [i.co2_eq for i in leading(finding.impacts, audit.shown_year) if i.co2_eq is not None]
    return sum(map(abs, known)) if known else None


def ranking(audits: Sequence[FileAudit]) -> list[RankedFile]:
    """Rank files: errors by size, then unchecked, then the rest by warnings. Ties keep order."""
    ordered = sorted((_unranked(n, audit) for n, audit in enumerate(audits)), key=_urgency)
    return [one._replace(rank=rank) for rank, one in enumerate(ordered, 1)]


def _unranked(place: int, audit: FileAudit) -> RankedFile:
    errors = [finding for finding in audit.findings if finding.severity == "error"]
    sizes = [size_of(audit, finding) for finding in errors]
    is_partial = None in sizes or any(i.co2_eq is None for f in errors for i in f.impacts)
    size = sum(filter(None, sizes), 0.0)
    return RankedFile(
        0,
        place,
        audit,
        verdict(audit),
        country_name(audit.country),
        inventory_year(audit),
        None if audit.error or (is_partial and not size) else size,
        is_partial,
    )


def _urgency(one: RankedFile) -> tuple[int, float, float, int]:
    warnings = [finding for finding in one.audit.findings if finding.severity == "warning"]
    doubt = sum(size_of(one.audit, finding) or 0.0 for finding in warnings)
    state = [*_STATES, "right"].index(one.verdict.state)
    return state, -(one.size or 0.0), -doubt, -len(warnings)


def headline(ranked: Sequence[RankedFile]) -> str:
    """Summarise the files' verdicts, as in `8 files: 7 with errors, 0 not checked.`"""
    states = Counter(one.verdict.state for one in ranked)
    warned = sum(one.verdict.state == "right" and bool(one.foremost) for one in ranked)
    parts = [f"{states['wrong']} with errors", f"{states['unreadable']} not checked"]
    parts += [f"{states['open']} with no clear result"] if states["open"] else []
    parts += [f"{warned} with warnings only"] if warned else []
    return f"{counted(len(ranked), 'file')}: {', '.join(parts)}."


def unplaced(ranked: Sequence[RankedFile]) -> str:
    """Say how many files lack a country or a year, and so were not compared across years."""
    count = sum(not (one.audit.error or (whose(one.audit) and one.year)) for one in ranked)
    text = (
        "Not compared across years, because the country or the year is missing: "
        f"{counted(count, 'file')}."
    )
    return text if count else ""


def subject_of(audits: Sequence[FileAudit]) -> dict[str, Any]:
    """The files, and the country and years by which a download from them is named."""
    countries = {country_name(audit.country) for audit in audits}
    years = {year for audit in audits if (year := inventory_year(audit))}
    years |= {r.year for audit in audits if audit.is_sector for r in audit.results if r.year}
    return {
        "files": [audit.file for audit in audits],
        "country": countries.pop() if len(countries) == 1 else "",
        "years": format_span(years),
    }
