"""The `series` command."""

from pathlib import Path
from typing import Annotated

import typer

from ..api import series as job
from ..render.verdict import counted
from .options import Force
from .output import say


def series(
    sources: Annotated[
        list[Path], typer.Argument(help="An inventory, or workbooks, inventories or their folder.")
    ],
    output: Annotated[Path, typer.Option("--output", "-o", help="The table (.csv or .xlsx).")],
    years: Annotated[
        str | None, typer.Option(metavar="FIRST-LAST", help="Its years, such as 1990-2023.")
    ] = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Also list the inputs that are the same in every year.")
    ] = False,
    force: Force = False,
) -> None:
    """Write the table of years that `fill --series` takes: a skeleton, or a folder's own."""
    table = job.series(*sources, output=output, years=years, everything=everything, force=force)
    say(f"Wrote {output}, with {counted(len(table), 'input')}.")
