"""The `serve` command."""

import signal
from typing import Annotated

import typer

from ..web import serve as api
from .output import say


def serve(
    port: Annotated[
        int,
        typer.Option(
            metavar="N",
            help="The port. If it is in use, the next free port is taken. 0 means any port.",
        ),
    ] = api.DEFAULT_PORT,
    no_browser: Annotated[
        bool, typer.Option("--no-browser", help="Print the address, and do not open a browser.")
    ] = False,
) -> None:
    """Open a page on this computer, to audit, repair and start workbooks."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    api.serve(port=port, browser=not no_browser)
    say("Stopped. Nothing was kept.")
