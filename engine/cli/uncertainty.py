"""The `uncertainty` command."""

from pathlib import Path
from typing import Annotated

import typer

from ..api import uncertainty as api
from ..core.gwp import DEFAULT_SET
from .options import Force, Gwp, OneSet, Source, Style
from .output import Format, say, show


def uncertainty(
    file: Source,
    draws: Annotated[int, typer.Option(help="How many Monte Carlo draws.")] = api.DEFAULT_DRAWS,
    seed: Annotated[int, typer.Option(help="The same seed gives the same draws.")] = 0,
    year: Annotated[
        int | None, typer.Option(help="A year of a series, in place of the inventory year.")
    ] = None,
    forms: OneSet = None,
    report: Annotated[Path | None, typer.Option(help="Write a report (.html).")] = None,
    gwp: Gwp = DEFAULT_SET,
    style: Style = Format.text,
    force: Force = False,
) -> None:
    """Give each total's 95% interval, and rank the inputs by their share of the variance."""
    found = api.uncertainty(
        file, gwp=gwp, draws=draws, seed=seed, year=year, forms=forms, report=report, force=force
    )
    if report:
        say(f"Wrote {report}.")
    formats = {Format.text: found.to_text, Format.json: found.to_json, Format.csv: found.to_csv}
    show(formats[style]())
