"""The `uncertainty` command."""

from pathlib import Path
from typing import Annotated

import typer

from ..api import uncertainty as api
from ..core.gwp import DEFAULT_SET
from .options import AllYears, BaseYear, Draws, Force, Gwp, OneSet, Seed, Style
from .output import Format, say, show_as


def uncertainty(
    file: AllYears,
    draws: Draws = api.DEFAULT_DRAWS,
    seed: Seed = 0,
    year: Annotated[
        int | None,
        typer.Option(
            help="The year to analyse, if the file has several. By default, the inventory year."
        ),
    ] = None,
    base_year: BaseYear = None,
    forms: OneSet = None,
    report: Annotated[
        Path | None, typer.Option(help="Write a report (.html), or Table 3.2 (.xlsx).")
    ] = None,
    gwp: Gwp = DEFAULT_SET,
    style: Style = Format.text,
    force: Force = False,
) -> None:
    """Give the 95% interval of each total and of its trend, and rank the inputs that cause it."""
    found = api.uncertainty(
        file,
        gwp=gwp,
        draws=draws,
        seed=seed,
        year=year,
        forms=forms,
        report=report,
        force=force,
        base_year=base_year,
    )
    if report:
        say(f"Wrote {report}.")
    formats = {Format.text: found.to_text, Format.json: found.to_json, Format.csv: found.to_csv}
    show_as(style, formats[style]())
