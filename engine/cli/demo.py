"""The `demo` command."""

from pathlib import Path
from typing import Annotated

import typer

from ..api import demo as api
from ..core.gwp import DEFAULT_SET
from .options import Force, Gwp, Style
from .output import Format, say, show_audit


def demo(
    directory: Annotated[Path, typer.Argument(help="The folder to write demo.xlsx into.")],
    gwp: Gwp = DEFAULT_SET,
    style: Style = Format.text,
    force: Force = False,
) -> None:
    """Write a filled workbook, and audit it."""
    found = api.demo(directory, gwp=gwp, force=force)
    say(
        f"Wrote {directory / 'demo.xlsx'}. Its figures are examples, and not those of a real "
        "country."
    )
    show_audit(found, style)
