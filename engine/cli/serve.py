"""The `serve` command."""

import signal
from typing import Annotated

import typer

from ..web import serve as api
from .output import say


def serve(
    port: Annotated[
        int, typer.Option(metavar="N", help="If it is taken, the next free one. 0 for any.")
    ] = api.DEFAULT_PORT,
    no_browser: Annotated[
        bool, typer.Option("--no-browser", help="Print the address, and open nothing.")
    ] = False,
) -> None:
    """Open a page on this computer, to audit, repair and start workbooks."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    api.serve(port=port, browser=not no_browser)
    say("Stopped. Nothing was kept.")
