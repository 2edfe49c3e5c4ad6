"""The public function `explain`."""

from __future__ import annotations

from dataclasses import fields
from typing import TYPE_CHECKING

from ..analysis import explain as tree
from ..core import gwp as potentials
from ..core.errors import InputError
from ..core.files import StrPath, output_path, write_whole
from ..render.records import to_frame
from ..sources.in_memory import FileSource, as_path
from ..sources.opening import only
from ..sources.sector import SectorSource, open_file

if TYPE_CHECKING:
    import pandas as pd


def explain(
    file: FileSource,
    *,
    category: str | None = None,
    gas: str | None = None,
    year: int | None = None,
    cell: str | None = None,
    forms: str | None = None,
    output: StrPath | None = None,
    gwp: str = potentials.DEFAULT_SET,
    force: bool = False,
) -> pd.DataFrame:
    """The steps from a total, or from a `cell` such as `4D1 CH4-2!G16`, down to the inputs.

    A row for each step, largest branch first: `depth`, `name`, `row`, `value`, `key`, `unit`,
    `sheet`, `cell`, `equation`, `source`, `in_workbook` and `repeated`. With no category, gas or
    cell, every total is explained. `year` picks one of a landfill's or a sector's years.
    `output` names a methods annex to write, as HTML. That is of one set of worksheets, which
    `forms` names where the file has several.
    """
    if cell and (category or gas or year):
        raise InputError("Give either a cell, or a category, gas and year.")
    file, chosen = as_path(file), potentials.gwp_set(gwp)
    page = output_path(output, (".html", ".htm"), force=force, inputs=[file]) if output else None
    opened = open_file(file, None, chosen)
    is_sector = isinstance(opened, SectorSource)
    sources = opened.in_year(year) if isinstance(opened, SectorSource) else opened
    year = (year or opened.reading.shown_year) if isinstance(opened, SectorSource) else year
    sources = tree.concerned([only(sources, forms)] if forms else sources, category, gas, cell)
    steps: list[dict[str, object]] = []
    for source in [only(sources, None)] if page else sources:
        reading = source.reading
        of_series = None if is_sector and not reading.years else year
        totals = tree.chosen_totals(reading, category, gas, of_series, source.auditor.elsewhere)
        roots = [tree.slot_at(reading, cell)] if cell else [reading.totals[t] for t in totals]
        source.warn_of_errors()
        steps += [vars(step) for root in roots for step in tree.steps(reading, root)]
        if page:
            from ..render.annex_page import annex_page

            fed = [total for total in totals if reading.feeds[total].intersection(roots)]
            write_whole(page, annex_page(source.auditor, fed or totals))
    return to_frame(steps, [field.name for field in fields(tree.ExplainedStep)])
