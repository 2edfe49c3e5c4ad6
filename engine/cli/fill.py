"""The `fill` command."""

from pathlib import Path
from typing import Annotated

import typer

from ..api import fill as api
from .options import Data, Force, Output, Rows, Years, room
from .output import say


def fill(
    inventory: Annotated[
        Path, typer.Argument(help="An inventory (.yaml), a sector workbook, or a folder of years.")
    ],
    output: Output,
    rows: Rows = None,
    backfill: Annotated[
        bool,
        typer.Option("--backfill", help="Estimate a landfill's missing history from population."),
    ] = False,
    table: Annotated[
        Path | None,
        typer.Option(
            "--series", help="A table of years. The output is a sector workbook, or a folder."
        ),
    ] = None,
    interpolate: Annotated[
        bool, typer.Option("--interpolate", help="Fill the table's gaps, and mark them.")
    ] = False,
    data: Data = None,
    years: Years = None,
    force: Force = False,
) -> None:
    """Write the workbook of an inventory, or a sector workbook of every year."""
    written = api.fill(
        inventory,
        output,
        rows=room(rows),
        backfill=backfill,
        force=force,
        series=table,
        interpolate=interpolate,
        data=data or (),
        years=years,
    )
    say(f"Wrote {written}.")
