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
    old: Annotated[Path, typer.Argument(help="A workbook, an inventory, tables, or a folder.")],
    new: Annotated[Path, typer.Argument(help="The same, as it is now.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Write the table (.xlsx or .csv).")
    ] = None,
    gwp: Gwp = DEFAULT_SET,
    style: Style = Format.text,
    force: Force = False,
) -> None:
    """List the inputs and formulas that changed, with each one's part in each total."""
    changes = api.diff(old, new, gwp=gwp, output=output, force=force)
    if output:
        say(f"Wrote {output}.")
    show_frame(changes, style, "changes", diff_text)
