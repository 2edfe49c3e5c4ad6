"""The public function `uncertainty`."""

from numbers import Integral
from pathlib import Path

from ..core.errors import InputError, warn
from ..core.files import StrPath, output_path, write_whole
from ..core.gwp import DEFAULT_SET, gwp_set
from ..render.uncertainty_text import cautions
from ..sources.opening import only
from ..sources.sector import SectorSource, open_file
from .uncertainty_outcome import Uncertainty

DEFAULT_DRAWS = 10_000

_LEAST_DRAWS, _MOST_DRAWS = 100, 2_000_000


def uncertainty(
    file: StrPath,
    *,
    gwp: str = DEFAULT_SET,
    draws: int = DEFAULT_DRAWS,
    seed: int = 0,
    year: int | None = None,
    forms: str | None = None,
    report: StrPath | None = None,
    force: bool = False,
) -> Uncertainty:
    """95% intervals for a workbook's or an inventory's totals, by IPCC Approaches 1 and 2.

    The same `seed` gives the same draws. `year` picks a year of a series, in place of the
    inventory year, and `forms` one of the file's form sets, if it has several.
    `report` names an HTML page to write. Inputs that have no range are
    a `WastesheetsWarning`, and are listed in the result.
    """
    from ..analysis.uncertainty.analysis import analyse

    chosen = gwp_set(gwp)
    _check(draws, seed)
    page = output_path(report, (".html", ".htm"), force=force, inputs=[file]) if report else None
    opened = open_file(Path(file))
    source = only(opened.in_year(year) if isinstance(opened, SectorSource) else opened, forms)
    if isinstance(opened, SectorSource):
        year = (year or opened.reading.shown_year) if source.reading.years else None
    results = analyse(source, chosen, int(draws), int(seed), year)
    source.warn_of_errors()
    for caution in cautions(results):
        warn(caution)
    if page:
        from ..render.uncertainty_page import uncertainty_page

        write_whole(page, uncertainty_page(results))
    return Uncertainty(results)


def _check(draws: object, seed: object) -> None:
    if not isinstance(draws, Integral) or not _LEAST_DRAWS <= int(draws) <= _MOST_DRAWS:
        raise InputError(
            f"{draws!r} draws cannot be made. "
            f"Give a whole number from {_LEAST_DRAWS} to {_MOST_DRAWS:,}."
        )
    if not isinstance(seed, Integral) or int(seed) < 0:
        raise InputError(f"{seed!r} is no seed. Give a whole number, 0 or more.")
