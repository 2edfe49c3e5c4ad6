"""The `explain` command."""

from pathlib import Path
from typing import Annotated

import typer

from ..api import explain as api
from ..core.gwp import DEFAULT_SET
from ..render import tables
from .options import Force, Gwp, OneSet, Source, Style
from .output import Format, say, show_frame


def explain(
    file: Source,
    category: Annotated[str | None, typer.Option(help="A category code, such as 4D1.")] = None,
    gas: Annotated[str | None, typer.Option(help="A gas, such as CH4.")] = None,
    year: Annotated[
        int | None, typer.Option(help="The year, for a landfill or a sector workbook.")
    ] = None,
    cell: Annotated[
        str | None, typer.Option(help="A cell with its tab, such as '4D1 CH4-2!G16'.")
    ] = None,
    forms: OneSet = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Write a methods annex (.html).")
    ] = None,
    gwp: Gwp = DEFAULT_SET,
    style: Style = Format.text,
    force: Force = False,
) -> None:
    """Trace a total or a cell down to its inputs and their sources."""
    steps = api.explain(
        file,
        category=category,
        gas=gas,
        year=year,
        cell=cell,
        forms=forms,
        output=output,
        gwp=gwp,
        force=force,
    )
    if output:
        say(f"Wrote {output}.")
    if not output or style != Format.text:
        show_frame(steps, style, "steps", tables.steps_text)
