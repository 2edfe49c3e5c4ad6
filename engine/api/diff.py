"""The public function `diff`."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from ..analysis.diff.pairing import matches
from ..analysis.diff.parts import Comparison, compare
from ..analysis.diff.submission import submission_of
from ..analysis.series.folders import files_of, sources_in
from ..core.errors import AUDIT_COMMAND, InputError, Mention, Message, warn
from ..core.files import StrPath, output_path, read_bytes, write_whole
from ..core.formatting import format_list
from ..core.gwp import DEFAULT_SET, gwp_set
from ..crt.reading import tables_in
from ..crt.review.differences import differences
from ..sources.file_lists import files_in, is_folder
from ..sources.in_memory import FileSource, as_paths
from ..sources.opening import is_inventory
from ..workbook.read.reading import NoKnownFormError, read_books
from .reported import book_of, tables_at

if TYPE_CHECKING:
    import pandas as pd


def diff(
    old: FileSource,
    new: FileSource,
    *,
    gwp: str = DEFAULT_SET,
    output: StrPath | None = None,
    force: bool = False,
) -> pd.DataFrame:
    """What changed between two workbooks, input files, reporting tables or folders of them.

    A row of `kind` `total` for each country, year and total, and then its parts, whose `gg` add up
    to its own. Columns: `country`, `year`, `category`, `gas`, `kind`, `change`, `name`, `old`,
    `new`, `old_text`, `new_text`, `unit`, `gg`, `percent`, `gwp`, `co2_eq`, `old_place`,
    `new_place` and `note`. A change that moves no total has no category. A total of a year that
    only one side covers has no `gg` and no parts.
    `output` names a file to write it to, as .xlsx or .csv.
    """
    from ..render import diff_records

    old, new = as_paths([old, new])
    chosen, is_tables = gwp_set(gwp), [_holds_tables(side) for side in (old, new)]
    if any(is_tables) and not all(is_tables):
        tables, other = (old, new) if is_tables[0] else (new, old)
        raise InputError(
            Message(
                f"{tables} has reporting tables, and {other} does not. Compare two of one kind.",
                Mention("against", " To compare worksheets with tables, use `audit --against`."),
            )
        )
    files = [[*files_in([side], True)] if all(is_tables) else files_of(side) for side in (old, new)]
    inputs = [*files[0], *files[1]]
    target = output_path(output, (".xlsx", ".csv"), force=force, inputs=inputs) if output else None
    if all(is_tables):
        changes = differences(tables_at(old, chosen), tables_at(new, chosen), chosen)
        rows = diff_records.table_records(changes, chosen)
    else:
        are_folders = any(is_folder(path) for path in (old, new))
        rows = diff_records.records(_compared(files, are_folders), chosen)
    if target and target.suffix.lower() == ".csv":
        write_whole(target, diff_records.as_csv(rows))
    elif target:
        from ..render.diff_workbook import diff_workbook

        write_whole(target, diff_workbook(rows, f"From {old} to {new}."))
    return diff_records.as_frame(rows)


def _holds_tables(path: Path) -> bool:
    """Whether a file, or the first in a folder, has reporting tables and no worksheets."""
    try:
        file = next(files_in([path]))
        if is_inventory(file):
            return False
        book = book_of(read_bytes(file), file)
        if book.format_version or not tables_in(book, str(file)):
            return False
        read_books(book, str(file))
    except NoKnownFormError:
        return True
    except InputError:
        pass  # It is raised again when the file is read in full.
    return False


def _compared(files: Sequence[Sequence[Path]], are_folders: bool) -> Comparison:
    before, after = ([submission_of(source) for source in sources_in(side)] for side in files)
    for side in (*before, *after):
        if broken := [f"{t.category} {t.gas}" for t, f in side.totals.items() if f.own is None]:
            text = f"{side.name}: its formulas give no figure for {format_list(broken)}, so that "
            warn(Message(text, "change is unknown. For the reason, see ", AUDIT_COMMAND, "."))
    years = ({s.inventory.year for s in side if not s.inventory.years} for side in (before, after))
    return compare(matches(before, after, not are_folders and max(map(len, years)) < 2))
