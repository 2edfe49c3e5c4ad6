"""The public function `uncertainty`."""

from numbers import Integral

from ..analysis.series.folders import files_of
from ..core.errors import InputError, warn
from ..core.files import StrPath, output_path, write_whole
from ..core.gwp import DEFAULT_SET, gwp_set
from ..render.uncertainty_text import cautions
from ..sources.all_years import years_of
from ..sources.in_memory import FileSource, as_path
from ..sources.opening import only
from ..sources.sector import SectorSource, open_file
from .uncertainty_outcome import Uncertainty

DEFAULT_DRAWS = 10_000

_LEAST_DRAWS, _MOST_DRAWS = 100, 2_000_000


def uncertainty(
    file: FileSource,
    *,
    gwp: str = DEFAULT_SET,
    draws: int = DEFAULT_DRAWS,
    seed: int = 0,
    year: int | None = None,
    forms: str | None = None,
    report: StrPath | None = None,
    force: bool = False,
    base_year: int | None = None,
) -> Uncertainty:
    """95% intervals for the totals of a workbook, input file or folder, by Approaches 1 and 2.

    The same `seed` gives the same draws. `year` picks a year of a series, in place of the
    inventory year, and `forms` one set of worksheets. A sector workbook or a folder also gets the
    trend from its first year or from `base_year`, and a landfill does with `base_year`.
    `report` names an HTML page to write, or a workbook with Volume 1's Table 3.2. Inputs that have
    no range are a `WastesheetsWarning`, and are listed in the result.
    """
    from ..analysis.uncertainty.analysis import analyse
    from ..analysis.uncertainty.scope import scope_of_file, scope_of_years

    file = as_path(file)
    chosen, paths = gwp_set(gwp), files_of(file)
    check_draws(draws, seed)
    kinds = (".html", ".htm", ".xlsx")
    target = output_path(report, kinds, force=force, inputs=paths) if report else None
    opened = [open_file(path) for path in paths]
    if isinstance(opened[0], SectorSource) or file.is_dir():
        years = years_of(str(file), opened, chosen)
        years = years.only(forms) if forms else years
        shown = years.sector.reading.shown_year if years.sector else None
        scope = scope_of_years(years, shown if year is None else year, base_year)
        years.warn_of_errors()
    else:
        sources = [only(opened[0], forms)] if forms else opened[0]
        scope = scope_of_file(sources, year, base_year)
        for source in sources:
            source.warn_of_errors()
    results = analyse(scope, chosen, int(draws), int(seed))
    for caution in cautions(results):
        warn(caution)
    if target:
        from ..render.uncertainty_page import uncertainty_page
        from ..render.uncertainty_workbook import uncertainty_workbook

        is_workbook = target.suffix.lower() == ".xlsx"
        write_whole(target, (uncertainty_workbook if is_workbook else uncertainty_page)(results))
    return Uncertainty(results)


def check_draws(draws: object, seed: object) -> None:
    if not isinstance(draws, Integral) or not _LEAST_DRAWS <= int(draws) <= _MOST_DRAWS:
        raise InputError(
            f"{draws!r} draws cannot be made. "
            f"Give a whole number from {_LEAST_DRAWS} to {_MOST_DRAWS:,}."
        )
    if not isinstance(seed, Integral) or int(seed) < 0:
        raise InputError(f"{seed!r} is not a seed. Give a whole number, 0 or more.")
