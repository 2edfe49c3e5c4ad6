"""Audit each of some files wherever there is a worker, and then compare their years."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ..audit.findings import FileAudit
from ..audit.trends.build_snapshot import snapshot_of
from ..audit.trends.checks import with_trends
from ..audit.trends.snapshot import packed
from ..audit.trends.timeline import inventory_year
from ..core.errors import our_fault
from ..render.pictures import IllustratedAudit, illustrated, pictures_for_each
from ..sources.workers import FailedJob, LateJob, run_each
from . import audit_file

if TYPE_CHECKING:
    from ..crt.figures import ReportedTables


class _Kept(NamedTuple):
    """All that comes back from a worker. It holds nothing of the workbook."""

    file: IllustratedAudit
    snapshots: bytes = b""
    tables: ReportedTables | None = None


@dataclass(frozen=True)
class _Job:
    options: audit_file.AuditOptions
    folder: Path
    """Where the caller is, as a worker may be elsewhere."""
    pictures: int | None
    is_compared: bool

    def __call__(self, path: Path) -> _Kept:
        audited = audit_file.audit_file(self.folder / path, self.options, str(path))
        audit = audited.audit
        tables = audited.tables if isinstance(audited, audit_file.AuditedTables) else None
        year = inventory_year(audit) if self.is_compared and audit.country else None
        try:
            each = (snapshot_of(reading, year, audit.findings) for reading in audited.readings)
            snapshots = packed(list(each)) if year else b""
            return _Kept(illustrated(audited, self.pictures), snapshots, tables)
        except Exception as fault:
            return self.unchecked(path, our_fault(fault))

    def unchecked(self, path: Path, why: str) -> _Kept:
        audit = FileAudit(str(path), self.options.gwp, f"{path} was not checked. {why}")
        return _Kept(IllustratedAudit(audit))


def audit_files(
    files: Sequence[Path],
    options: audit_file.AuditOptions,
    with_pictures: bool,
    executor: Executor | None,
    workers: int | None,
    progress: Callable[[int, int], None] | None,
) -> list[IllustratedAudit]:
    """In the order of `files`, whichever is done first."""
    pictures = pictures_for_each(len(files)) if with_pictures else 0
    job = _Job(options, Path.cwd(), pictures, len(files) > 1)
    done: dict[int, _Kept] = {}
    if progress:
        progress(0, len(files))
    with closing(run_each(job, files, executor, workers)) as outcomes:
        for index, outcome in outcomes:
            done[index] = (
                _lost(job, files[index], outcome) if isinstance(outcome, FailedJob) else outcome
            )
            if progress:
                progress(len(done), len(files))
    kept = [done[index] for index in range(len(files))]
    audits = [one.file.audit for one in kept]
    if job.is_compared:
        audits = with_trends(audits, [one.snapshots for one in kept], options.ignore)
    if tables := {index: one.tables for index, one in enumerate(kept) if one.tables}:
        from ..crt.review.years import with_years_compared

        audits = with_years_compared(audits, tables, options.ignore)
    return [one.file._replace(audit=audit) for one, audit in zip(kept, audits, strict=True)]


def _lost(job: _Job, path: Path, lost: FailedJob) -> _Kept:
    if isinstance(lost, LateJob):
        return job.unchecked(path, lost.reason)
    return job.unchecked(
        path,
        f"The check stopped twice before it was done ({lost.reason}). "
        "The file may be too large for this computer's memory. Audit it by itself.",
    )
