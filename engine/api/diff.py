"""The public function `diff`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.errors import warn
from ..core.files import StrPath, output_path, write_whole
from ..core.formatting import format_list
from ..core.gwp import DEFAULT_SET, gwp_set
from ..sources.in_memory import FileSource, as_paths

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
    """What changed between two workbooks, inventories or folders, and by how much.

    A row of `kind` `total` for each country, year and total, and then its parts, whose `gg` add up
    to its own. Columns: `country`, `year`, `category`, `gas`, `kind`, `change`, `name`, `old`,
    `new`, `old_text`, `new_text`, `unit`, `gg`, `percent`, `gwp`, `co2_eq`, `old_place`,
    `new_place` and `note`. A change that moves no total has no category. A total of a year that
    only one side covers has no `gg` and no parts.
    `output` names a file to write it to, as .xlsx or .csv.
    """
    from ..analysis.diff.pairing import matches
    from ..analysis.diff.parts import compare
    from ..analysis.diff.submission import submission_of
    from ..analysis.series.folders import files_of, sources_in
    from ..render import diff_records

    old, new = as_paths([old, new])
    chosen, files = gwp_set(gwp), (files_of(old), files_of(new))
    inputs = [*files[0], *files[1]]
    target = output_path(output, (".xlsx", ".csv"), force=force, inputs=inputs) if output else None
    before, after = ([submission_of(source) for source in sources_in(side)] for side in files)
    for side in (*before, *after):
        if broken := [f"{t.category} {t.gas}" for t, f in side.totals.items() if f.own is None]:
            warn(
                f"{side.name}: its formulas give no figure for {format_list(broken)}, so that "
                "change is unknown. `wastesheets audit` says why."
            )
    years = ({s.inventory.year for s in side if not s.inventory.years} for side in (before, after))
    are_files = not any(path.is_dir() for path in (old, new)) and max(map(len, years)) < 2
    rows = diff_records.records(compare(matches(before, after, are_files)), chosen)
    if target and target.suffix.lower() == ".csv":
        write_whole(target, diff_records.as_csv(rows))
    elif target:
        from ..render.diff_workbook import diff_workbook

        write_whole(target, diff_workbook(rows, f"From {old} to {new}."))
    return diff_records.as_frame(rows)
