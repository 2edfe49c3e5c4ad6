"""The public function `serve`."""

import sys
from contextlib import suppress

DEFAULT_PORT = 8642


def serve(*, port: int = DEFAULT_PORT, browser: bool = True) -> None:
    """Serve the page to this computer alone, until Ctrl-C. Its address goes to standard error.

    If `port` is taken, the next free one is used, and 0 asks for any. `browser` opens the page.
    """
    import webbrowser

    from .server import running

    with suppress(KeyboardInterrupt), running(port) as server:
        if port and server.port != port:
            _say(f"Port {port} is taken, so {server.port} is used.")
        _say(f"Wastesheets is at {server.address}")
        _say("Keep this window open while you use the page. Press Ctrl-C here to stop.")
        if browser and not webbrowser.open(server.address):
            _say("No browser could be opened. Type that address into yours.")
        server.wait()


def _say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)
