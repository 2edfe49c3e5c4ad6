"""The public function `audit`."""

import os
from collections.abc import Callable, Iterable
from concurrent.futures import Executor
from pathlib import Path
from typing import TYPE_CHECKING

from ..audit.second_opinion import EVALUATORS
from ..core import gwp as potentials
from ..core.errors import InputError, Message, OutputError, option, warn
from ..core.files import StrPath, output_path, write_whole
from ..render.pictures import illustrated
from ..sources import file_lists
from ..sources.in_memory import FileSource, as_path, as_paths
from ..sources.opening import is_inventory
from . import audit_file
from .audit_folder import audit_files
from .audit_outcome import Audit

if TYPE_CHECKING:
    from ..spreadsheet.patch.copy import Patched

COPIES = (".xlsx", ".xlsm", ".xltx", ".xltm")
_HTML = (".html", ".htm")
_TABLES = (".xlsx", ".csv")


def audit(
    *paths: FileSource,
    evaluator: str = EVALUATORS[0],
    gwp: str = potentials.DEFAULT_SET,
    ignore: Iterable[str] = (),
    report: StrPath | None = None,
    annotate: StrPath | None = None,
    force: bool = False,
    against: FileSource | None = None,
    map: StrPath | None = None,
    questions: StrPath | None = None,
    workers: int | None = None,
    executor: Executor | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Audit:
    """Audit workbooks, input files, reporting tables, or the workbooks in folders and zips.

    `report` names an HTML page to write, and `annotate` a marked copy of the one workbook.
    `against` names a country's reporting tables, or a folder of them, with which the worksheets
    must agree. `map` names the map of a workbook in a layout of its own. `questions` names a table
    to write, as .xlsx or .csv, of the questions to put to the country.
    A file that cannot be read raises nothing: it is listed in the result's `errors`.

    Several files are also compared across each country's years. They are audited on all cores,
    or by so many `workers`, or on an `executor`, which is left running. `progress` is called
    with the number of files done and the number in all.
    """
    against = as_path(against) if against else None
    options = audit_file.options(evaluator, gwp, ignore, against, map)
    files = _each_once(file_lists.files_in(as_paths(paths)))
    inputs = [*files, *filter(None, [against, map])]
    if not files:
        raise InputError("There is nothing to audit. Choose a workbook or a folder.")
    if annotate and (len(files) > 1 or is_inventory(files[0])):
        raise InputError("An annotated copy is made of one workbook. Choose only that one.")
    _check_workers(workers, executor)
    page = output_path(report, _HTML, force=force, inputs=inputs) if report else None
    copy = output_path(annotate, COPIES, force=force, inputs=inputs) if annotate else None
    asked = output_path(questions, _TABLES, force=force, inputs=inputs) if questions else None
    if copy:
        from ..render.annotated import annotated

        audited = audit_file.audit_file(files[0], options)
        if audited.readings:
            write_copy(copy, annotated(audited))
        elif not audited.audit.error:
            text = "Only a workbook with IPCC worksheets can be annotated. For this file, use "
            raise InputError(Message(text, option("report"), "."))
        kept = [illustrated(audited, None if page else 0)]
    else:
        kept = audit_files(files, options, bool(page), executor, workers, progress)
    if page:
        from ..render.audit_page import page_of

        write_whole(page, page_of(kept))
    audits = [one.audit for one in kept]
    if asked:
        from ..render.questions_workbook import questions_csv, questions_workbook

        write = questions_csv if file_lists.is_csv(asked) else questions_workbook
        write_whole(asked, write(audits))
    return Audit(audits)


def _each_once(files: Iterable[Path]) -> list[Path]:
    """A file that is named, and is also in a folder that is named, is no repeated year."""
    first: dict[str, Path] = {}
    for file in files:
        first.setdefault(os.path.realpath(file), file)
    return list(first.values())


def _check_workers(workers: int | None, executor: Executor | None) -> None:
    if workers is not None and (not isinstance(workers, int) or workers < 1):
        raise InputError(f"There cannot be {workers!r} workers. Ask for 1 or more.")
    if executor is not None and not isinstance(executor, Executor):
        raise InputError(
            f"A {type(executor).__name__} is not a concurrent.futures.Executor. "
            "For Dask, pass client.get_executor(pure=False)."
        )
    if executor and workers:
        raise InputError("An executor has its own workers. Give only one of the two.")


def write_copy(target: Path, copy: "Patched") -> None:
    if target.suffix.lower() != copy.suffix:
        raise OutputError(f"{target} must end in {copy.suffix}, or Excel will not open this copy.")
    write_whole(target, copy.data)
    for loss in copy.lost:
        warn(f"{target}: {loss}")
