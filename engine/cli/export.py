"""The `export` command."""

from pathlib import Path
from typing import Annotated

import typer

from ..api import export as api
from ..core.gwp import DEFAULT_SET
from .options import Force, Gwp, Output
from .output import say


def export(
    files: Annotated[list[Path], typer.Argument(help="Workbooks, input files (.yaml) or folders.")],
    to: Annotated[str, typer.Option(metavar="FORMAT", help="crt, primap2 or csv.")],
    output: Output,
    year: Annotated[
        int | None,
        typer.Option(help="Export only this year. It is also used for a file that has no year."),
    ] = None,
    country: Annotated[
        str | None,
        typer.Option(
            help="Export only this country. It is also used for a file that has no country."
        ),
    ] = None,
    gwp: Gwp = DEFAULT_SET,
    force: Force = False,
) -> None:
    """Write the figures as reporting tables, for primap2, or as a tidy CSV.

    With `--to crt`, give a folder as the output to get the tables of every year.
    """
    target = api.export(
        *files, to=to, output=output, year=year, country=country, gwp=gwp, force=force
    )
    say(f"Wrote {', '.join(map(str, api.written(to, target)))}.")
