"""The `wastesheets` command."""

import atexit
import gc
import io
import sys
import warnings

from ..core.version import version


def main() -> None:
    if sys.argv[1:] == ["--version"]:  # Importing the parser would take most of the time.
        print(f"wastesheets {version()}")
        sys.exit(0)
    # A workbook is millions of small objects that all live to the end, and searching them for
    # cycles at Python's usual pace would take a quarter of the time.
    gc.set_threshold(1_000_000, 4, 100)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        _run()
    except KeyboardInterrupt:  # While the parser is imported. From then on, it handles this.
        sys.exit(130)


def _run() -> None:
    from ..core.errors import WastesheetsError, WastesheetsWarning, our_fault
    from .commands import app
    from .wildcards import command_line

    with warnings.catch_warnings():
        warnings.simplefilter("always", WastesheetsWarning)
        warnings.showwarning = lambda message, *_, **__: _say(f"Warning: {message}")
        try:
            app(command_line(), prog_name="wastesheets")
        except WastesheetsError as error:
            _say(f"Error: {error}")
            sys.exit(2)
        except Exception as error:
            # Exit 1 would say that an audit found an error.
            _say(f"Error: {our_fault(error)}")
            sys.exit(2)


def _say(message: str) -> None:
    from .output import say

    say(message)
