"""The `defaults` command."""

from typing import Annotated

import typer

from ..api import defaults as api
from ..render import tables
from .options import Style
from .output import Format, show_frame


def defaults(
    table: Annotated[
        str | None, typer.Argument(help='A table number, such as 6.3 or "2006 6.3".')
    ] = None,
    style: Style = Format.text,
) -> None:
    """List the IPCC's default tables, or the values of one."""
    show_frame(api.defaults(table), style, "defaults", tables.defaults_text)
