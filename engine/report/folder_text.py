"""The audit of any number of files as text for a terminal."""

from __future__ import annotations

from collections.abc import Sequence

from ..audit.findings import FileAudit
from .terminal import one_file, wrapped
from .verdict import counted, verdict


def audit_text(audits: Sequence[FileAudit], everything: bool = False) -> str:
    if len(audits) == 1 or everything:
        return "\n\n".join("\n".join(one_file(audit, everything)) for audit in audits)
    states = [verdict(audit).state for audit in audits]
    head = (
        f"{counted(len(audits), 'file')}: {states.count('wrong')} with errors, "
        f"{states.count('unreadable')} not checked."
    )
    lines = [
        line
        for a in audits
        for line in wrapped(
            a.error or f"{a.file}: {verdict(a).detail}", f"{verdict(a).headline:18}"
        )
    ]
    return "\n".join([head, "", *lines, "", "Add --all for each file's totals and findings."])
