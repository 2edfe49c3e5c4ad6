"""The `wastesheets` command."""

import atexit
import gc
import io
import sys
import warnings
from collections.abc import Callable
from typing import Annotated

import typer

from ..core.errors import WastesheetsError, WastesheetsWarning, our_fault
from ..core.version import version
from .audit import audit
from .blank import blank
from .compute import compute
from .convert import convert
from .defaults import defaults
from .demo import demo
from .diff import diff
from .explain import explain
from .export import export
from .extract import extract
from .fill import fill
from .key_categories import key_categories
from .map import map
from .new import new
from .output import say, show
from .repair import repair
from .series import series
from .serve import serve
from .submission import submission
from .uncertainty import uncertainty
from .wildcards import command_line

app = typer.Typer(no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)


def _show_version(asked: bool) -> None:
    if asked:
        show(f"wastesheets {version()}")
        raise typer.Exit


@app.callback()
def _root(
    _: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Print the release.")
    ] = False,
) -> None:
    """Write, read, recompute and audit the IPCC waste-sector worksheets.

    Exit 0: done. Exit 1: an audit found an error. Exit 2: wrong usage, or an unusable file.
    """


_COMMANDS: list[Callable[..., None]] = [demo, blank, new, fill, extract, compute, audit, repair]
_COMMANDS += [submission, explain, uncertainty, key_categories, convert, series, diff, export]
_COMMANDS += [map, serve, defaults]
for command in _COMMANDS:
    app.command()(command)


def main() -> None:
    # A workbook is millions of small objects that all live to the end, and searching them for
    # cycles at Python's usual pace would take a quarter of the time.
    gc.set_threshold(1_000_000, 4, 100)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    with warnings.catch_warnings():
        warnings.simplefilter("always", WastesheetsWarning)
        warnings.showwarning = lambda message, *_, **__: say(f"Warning: {message}")
        try:
            app(command_line(), prog_name="wastesheets")
        except WastesheetsError as error:
            say(f"Error: {error}")
            sys.exit(2)
        except Exception as error:
            # Exit 1 would say that an audit found an error.
            say(f"Error: {our_fault(error)}")
            sys.exit(2)
