"""The audit of any number of files as one table."""

from __future__ import annotations

from collections.abc import Sequence

from ..audit.findings import FileAudit
from .records import FINDING_COLUMNS, RESULT_COLUMNS, details_of, finding_rows, result_rows, to_csv


def audit_csv(audits: Sequence[FileAudit]) -> str:
    """Totals, findings and unreadable files in one table, told apart by `record`."""
    rows = [{"record": "result"} | row for row in result_rows(audits)]
    rows += [{"record": "finding"} | row for row in finding_rows(audits)]
    rows += [{"record": "error", "file": a.file, "message": a.error} for a in audits if a.error]
    return to_csv(
        rows,
        list(dict.fromkeys(("record", *RESULT_COLUMNS, *details_of(audits), *FINDING_COLUMNS))),
    )
