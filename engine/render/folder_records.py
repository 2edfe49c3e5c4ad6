"""The audit of any number of files as records: their ranks, their trends, and one table of all."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..audit.findings import FileAudit
from ..audit.trends.timeline import timelines
from . import records
from .peers import peer_rows
from .questions import questions
from .ranking import RankedFile, ranking, size_of
from .records import FINDING_COLUMNS, RESULT_COLUMNS, Record

FILE_COLUMNS = (
    *("rank", "file", "country", "year", "verdict"),
    *("errors", "warnings", "notes", "errors_co2_eq"),
)
TREND_COLUMNS = ("country", "category", "gas", "year", "gg", "co2_eq", "file")

_SORTING_COLUMNS = ("country", "verdict", "rank", "severity_order", "size_co2_eq")
_SEVERITY_ORDER = {"error": 1, "warning": 2, "note": 3}


def file_rows(audits: Sequence[FileAudit]) -> list[Record]:
    return [
        _about(one)
        | {f"{severity}s": one.audit.count(severity) for severity in ("error", "warning", "note")}
        | {"errors_co2_eq": one.size}
        for one in ranking(audits)
    ]


def _about(one: RankedFile) -> Record:
    return {
        "rank": one.rank,
        "file": one.audit.file,
        "country": one.country or None,
        "year": one.year,
        "verdict": one.verdict.state,
    }


def trend_rows(audits: Sequence[FileAudit]) -> list[Record]:
    return [
        {
            "country": timeline.country,
            "category": point.result.category,
            "gas": point.result.gas,
            "year": point.year,
            "gg": point.result.engine,
            "co2_eq": point.result.co2_eq,
            "file": audits[point.file].file,
        }
        for timeline in timelines(audits)
        for line in timeline.lines.values()
        for point in line
    ]


def audit_json(audits: Sequence[FileAudit]) -> str:
    files = [records.file_record(audit) for audit in audits]
    for one in ranking(audits):
        files[one.place] |= {"year": one.year, "rank": one.rank, "errors_co2_eq": one.size}
    trends = trend_rows(audits) if audits[1:] else []
    return records.to_json(
        files=files, trends=trends, peers=peer_rows(audits), questions=questions(audits)
    )


def audit_csv(audits: Sequence[FileAudit]) -> str:
    """Return totals, findings and files as one CSV table. The `record` column says which."""
    ranked = sorted(ranking(audits), key=lambda one: one.place)
    rows = (_about(one) | row for kind in _KINDS for one in ranked for row in kind(one))
    columns = ("record", *RESULT_COLUMNS, *records.details_of(audits), *FINDING_COLUMNS)
    return records.to_csv(rows, list(dict.fromkeys((*columns, *_SORTING_COLUMNS))))


def _results(one: RankedFile) -> Iterator[Record]:
    return ({"record": "result"} | row for row in records.result_rows([one.audit]))


def _findings(one: RankedFile) -> Iterator[Record]:
    for finding in one.audit.findings:
        sorting = {
            "record": "finding",
            "severity_order": _SEVERITY_ORDER[finding.severity],
            "size_co2_eq": size_of(one.audit, finding),
        }
        for row in records.finding_rows([replace(one.audit, findings=(finding,))]):
            yield row | sorting


def _file(one: RankedFile) -> Iterator[Record]:
    if why := one.audit.error or one.audit.unfinished:
        yield {"record": "error", "message": why}
    if not one.audit.error:
        yield {"record": "file", "message": one.verdict.detail, "size_co2_eq": one.size}


_KINDS = (_results, _findings, _file)
