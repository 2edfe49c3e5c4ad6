"""Listen on this computer's loopback address, and leave nothing behind on stopping."""

import errno
import socket
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

import uvicorn

from ..core.errors import InputError, WastesheetsError
from .guard import LOOPBACK, Guard
from .routes import application
from .runs import remove_abandoned
from .store import Store

_LAST_PORT = 65_535
_PORTS_TRIED = 50
_TAKEN = (errno.EADDRINUSE, errno.EACCES)
"""The error codes for a port that is taken. Windows gives EACCES for a reserved port."""
_WAKE_SECONDS = 0.2
"""How often the main thread wakes, because on Windows Ctrl-C does not interrupt a wait."""


class Running(NamedTuple):
    port: int
    thread: threading.Thread

    @property
    def address(self) -> str:
        return f"http://{LOOPBACK}:{self.port}/"

    def wait(self) -> None:
        while self.thread.is_alive():
            self.thread.join(_WAKE_SECONDS)
        raise WastesheetsError("The page's server has stopped. Start it again.")


@contextmanager
def running(port: int, store: Store | None = None) -> Iterator[Running]:
    """Run the server in a thread of its own, since the caller's may already have an event loop."""
    store = store or Store()
    with _listening(port) as listener:
        remove_abandoned()
        port = listener.getsockname()[1]
        config = uvicorn.Config(
            Guard(application(store), port),
            ws="none",
            log_config=None,
            access_log=False,
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=1,
        )
        server = uvicorn.Server(config)
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        thread.start()
        try:
            yield Running(port, thread)
        finally:
            server.should_exit = True
            store.close()
            thread.join()


def _listening(port: int) -> socket.socket:
    if not isinstance(port, int) or not 0 <= port <= _LAST_PORT:
        raise InputError(
            f"{port!r} is not a port. Use one from 1024 to {_LAST_PORT}, or 0 for any."
        )
    for tried in range(port, min(port + _PORTS_TRIED, _LAST_PORT + 1)):
        try:
            return socket.create_server((LOOPBACK, tried))
        except OSError as error:
            if error.errno not in _TAKEN:
                raise InputError(f"Port {tried} cannot be used: {error.strerror}.") from None
    raise InputError(f"No port from {port} to {tried} is free. Choose another, or 0 for any.")
