"""The `fill` command."""

from pathlib import Path
from typing import Annotated

import typer

from ..api import fill as api
from .options import Data, Force, Output, Rows, Years, row_counts
from .output import say


def fill(
    inventory: Annotated[
        Path,
        typer.Argument(
            help="An input file (.yaml), a sector workbook, or a folder with a file for each year."
        ),
    ],
    output: Output,
    rows: Rows = None,
    backfill: Annotated[
        bool,
        typer.Option(
            "--backfill", help="Estimate a landfill's missing early years from population."
        ),
    ] = False,
    table: Annotated[
        Path | None,
        typer.Option(
            "--series", help="A table of years. The output is a sector workbook, or a folder."
        ),
    ] = None,
    interpolate: Annotated[
        bool,
        typer.Option("--interpolate", help="Fill the gaps in the table of years, and mark them."),
    ] = False,
    data: Data = None,
    years: Years = None,
    force: Force = False,
) -> None:
    """Write a workbook from an input file (.yaml), or a sector workbook with every year."""
    written = api.fill(
        inventory,
        output,
        rows=row_counts(rows),
        backfill=backfill,
        force=force,
        series=table,
        interpolate=interpolate,
        data=data or (),
        years=years,
    )
    say(f"Wrote {written}.")
