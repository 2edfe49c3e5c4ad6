"""The public function `key_categories`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..analysis.series.folders import files_of
from ..core.errors import InputError, warn
from ..core.files import StrPath, output_path, write_whole
from ..core.gwp import DEFAULT_SET, gwp_set
from ..render.records import to_frame
from ..sources.all_years import open_years
from ..sources.in_memory import FileSource, as_path
from .uncertainty import DEFAULT_DRAWS, check_draws

if TYPE_CHECKING:
    import pandas as pd


def key_categories(
    file: FileSource,
    *,
    national: FileSource | None = None,
    base_year: int | None = None,
    edition: str | int | None = None,
    gwp: str = DEFAULT_SET,
    draws: int = DEFAULT_DRAWS,
    seed: int = 0,
    output: StrPath | None = None,
    force: bool = False,
) -> pd.DataFrame:
    """The key categories of a sector workbook, an input file or a folder of years.

    `national` names the rest of the country's inventory, as a plain table or as reporting tables.
    Without it the ranks are within waste, and `scope` is `sector` and not `national`.
    A row for each `category` and `gas`, by falling `co2_eq`. `level`, `base_level`, `trend`,
    `level_2` and `trend_2` are its contributions by Approaches 1 and 2, and `is_key` and `criteria`
    the outcome. Those whose `sector` is `waste` have a `tier`, and `advice` if they are key.
    `edition` is 2006 or 2019, and `output` names a workbook to write.
    """
    from ..analysis.key_categories.assessment import assess
    from ..analysis.key_categories.reading import read_national
    from ..analysis.uncertainty.analysis import analyse
    from ..analysis.uncertainty.scope import scope_of_years
    from ..render.key_categories_text import COLUMNS, FIGURES, records
    from ..render.key_categories_workbook import key_categories_workbook

    file, national = as_path(file), as_path(national) if national else None
    chosen, paths, asked = gwp_set(gwp), files_of(file), edition_of(edition)
    check_draws(draws, seed)
    inputs = [*paths, *filter(None, [national])]
    target = output_path(output, (".xlsx",), force=force, inputs=inputs) if output else None
    years = open_years(str(file), paths, chosen)
    scope, others = scope_of_years(years, None, base_year), None
    if national:
        others = read_national(national, (scope.base_year, years.years[-1]), chosen)
    found = assess(scope, analyse(scope, chosen, draws, seed), asked or years.edition, others)
    years.warn_of_errors()
    for said in (*found.doubts, *found.remarks):
        warn(said)
    if target:
        write_whole(target, key_categories_workbook(found))
    return to_frame(records(found), COLUMNS).astype(dict.fromkeys(FIGURES, "float64"))


def edition_of(asked: str | int | None) -> str:
    if asked is not None and str(asked) not in ("2006", "2019"):
        raise InputError(f"{asked!r} is not an edition with key categories. Use 2006 or 2019.")
    return str(asked or "")
