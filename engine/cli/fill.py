"""The `fill` command."""

from pathlib import Path
from typing import Annotated

import typer

from ..api import fill as api
from .options import Force, Output, Rows, room
from .output import say


def fill(
    inventory: Annotated[Path, typer.Argument(help="An inventory (.yaml).")],
    output: Output,
    rows: Rows = None,
    backfill: Annotated[
        bool,
        typer.Option("--backfill", help="Estimate a landfill's missing history from population."),
    ] = False,
    table: Annotated[
        Path | None, typer.Option("--series", help="A table of years. The output is then a folder.")
    ] = None,
    interpolate: Annotated[
        bool, typer.Option("--interpolate", help="Fill the table's gaps, and mark them.")
    ] = False,
    force: Force = False,
) -> None:
    """Write the workbook of an inventory, or one for each year of a table."""
    written = api.fill(
        inventory,
        output,
        rows=room(rows),
        backfill=backfill,
        force=force,
        series=table,
        interpolate=interpolate,
    )
    say(f"Wrote {written}.")
