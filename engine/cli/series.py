"""The `series` command."""

from pathlib import Path
from typing import Annotated

import typer

from ..api import series as api
from ..render.verdict import counted
from .options import Force
from .output import say


def series(
    sources: Annotated[
        list[Path],
        typer.Argument(help="One or more workbooks or input files (.yaml), or their folder."),
    ],
    output: Annotated[Path, typer.Option("--output", "-o", help="The table (.csv or .xlsx).")],
    years: Annotated[
        str | None,
        typer.Option(metavar="FIRST-LAST", help="The years of the table, such as 1990-2023."),
    ] = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Also list the inputs that are the same in every year.")
    ] = False,
    force: Force = False,
) -> None:
    """Write a table of years for `fill --series`: one to complete, or one from a folder's files."""
    table = api.series(*sources, output=output, years=years, everything=everything, force=force)
    say(f"Wrote {output}, with {counted(len(table), 'input')}.")
