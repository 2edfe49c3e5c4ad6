"""The public function `audit`."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from . import gwp as potentials
from .audit import batch
from .audit.sources import is_inventory, warn
from .errors import InputError, OutputError
from .files import StrPath, output_path, write_whole
from .outcomes import Audit
from .workbook.evaluate.evaluator import EVALUATORS
from .workbook.patch.copy import Patched

COPIES = (".xlsx", ".xlsm", ".xltx", ".xltm")
_HTML = (".html", ".htm")


def audit(
    *paths: StrPath,
    evaluator: str = EVALUATORS[0],
    gwp: str = potentials.DEFAULT_SET,
    ignore: Iterable[str] = (),
    report: StrPath | None = None,
    annotate: StrPath | None = None,
    force: bool = False,
) -> Audit:
    """Audit workbooks, inventories, or the workbooks in folders.

    `report` names an HTML page to write, and `annotate` a marked copy of the one workbook.
    A file that cannot be read raises nothing: it is listed in the result's `errors`.
    """
    options, files = batch.options(evaluator, gwp, ignore), list(batch.files_in(paths))
    if not files:
        raise InputError("There is nothing to audit. Name a workbook or a folder.")
    if annotate and (len(files) > 1 or is_inventory(files[0])):
        raise InputError("An annotated copy is made of one workbook. Name just that one.")
    page = output_path(report, _HTML, force=force, inputs=files) if report else None
    copy = output_path(annotate, COPIES, force=force, inputs=files) if annotate else None
    audited = (batch.audit_file(file, options) for file in files)
    kept = [one if page or copy else batch.Audited(one.audit) for one in audited]
    if copy and kept[0].reading:
        from .report.annotated import annotated

        write_copy(copy, annotated(kept[0]))
    if page:
        from .report.audit_page import audit_page

        write_whole(page, audit_page(kept))
    return Audit([one.audit for one in kept])


def write_copy(target: Path, copy: Patched) -> None:
    if target.suffix.lower() != copy.suffix:
        raise OutputError(f"{target} must end in {copy.suffix}, or Excel will not open this copy.")
    write_whole(target, copy.data)
    for loss in copy.lost:
        warn(f"{target}: {loss}")
