"""The `diff` command."""

from pathlib import Path
from typing import Annotated

import typer

from ..api import diff as api
from ..core.gwp import DEFAULT_SET
from ..render.diff_text import diff_text
from .options import Force, Gwp, Style
from .output import Format, say, show_frame


def diff(
    old: Annotated[
        Path,
        typer.Argument(help="The old workbook, input file (.yaml), reporting tables or folder."),
    ],
    new: Annotated[Path, typer.Argument(help="The new file or folder.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Write the table (.xlsx or .csv).")
    ] = None,
    gwp: Gwp = DEFAULT_SET,
    style: Style = Format.text,
    force: Force = False,
) -> None:
    """List the inputs and formulas that changed, and the effect of each on the totals."""
    changes = api.diff(old, new, gwp=gwp, output=output, force=force)
    if output:
        say(f"Wrote {output}.")
    show_frame(changes, style, "changes", diff_text)
