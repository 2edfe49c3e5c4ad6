"""Stop a job that runs for too long, so that one file cannot hold up a whole folder."""

import ctypes
import faulthandler
import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..core import limits
from ..core.errors import InputError

VARIABLE = "WASTESHEETS_SECONDS_PER_FILE"

_AGAIN_SECONDS = 1.0
_MOST_SECONDS = 7 * 24 * 3600
"""Windows cannot wait for much longer."""


class TimeIsUp(BaseException):
    """Like KeyboardInterrupt it is no Exception, so that the job cannot take it for a fault."""


def seconds_per_file() -> float:
    text = os.environ.get(VARIABLE) or str(limits.SECONDS_PER_FILE)
    if not text.strip().replace(".", "", 1).isdecimal() or not float(text):
        raise InputError(f"{VARIABLE} is {text!r}. Set it to a number of seconds, such as 1800.")
    return min(float(text), _MOST_SECONDS)


@contextmanager
def interrupted_after(seconds: float) -> Iterator[None]:
    """Raise TimeIsUp in this thread, as soon after the limit as it runs Python code.

    An alarm signal would be simpler, but Windows has none, and only the main thread gets one.
    """
    thread = ctypes.c_ulong(threading.get_ident())
    is_over, lock = threading.Event(), threading.Lock()

    def watch() -> None:
        wait = seconds
        while not is_over.wait(wait):
            with lock:
                if not is_over.is_set():
                    ctypes.pythonapi.PyThreadState_SetAsyncExc(thread, ctypes.py_object(TimeIsUp))
            wait = _AGAIN_SECONDS  # Python drops an exception that lands in a finaliser.

    threading.Thread(target=watch, daemon=True).start()
    try:
        yield
    finally:
        try:
            with lock:
                is_over.set()
        finally:  # TimeIsUp may land in the lines above, and must not come a second time.
            is_over.set()


@contextmanager
def killed_after(seconds: float, record: Path) -> Iterator[None]:
    """End this process at the limit, even inside compiled code. `record` is then not empty."""
    with record.open("w") as file:
        faulthandler.dump_traceback_later(seconds, exit=True, file=file)
        try:
            yield
        finally:
            faulthandler.cancel_dump_traceback_later()
