"""The process that runs one task. It reports its progress and its outcome as lines of JSON."""

from __future__ import annotations

import gc
import json
import os
import shutil
import signal
import sys
import threading
import time
import warnings
from contextlib import chdir
from pathlib import Path
from typing import Any

import psutil  # type: ignore[import-untyped, unused-ignore]

from ..core.errors import WastesheetsError, WastesheetsWarning, message_of, our_fault
from ..render.page_words import for_the_page
from .tasks import TASKS
from .tasks.request import TaskRequest


def main(folder: Path, server: int) -> None:
    gc.set_threshold(200_000, 20, 100)  # For the reason that `cli.main` gives.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # Neither what a library prints nor a process that we start may reach the server's pipe.
    pipe = os.fdopen(os.dup(1), "w", encoding="ascii")
    os.dup2(2, 1)

    def tell(**told: object) -> None:
        print(json.dumps(told), file=pipe, flush=True)

    try:
        threading.Thread(target=_stop_with, args=(server,), daemon=True).start()
        asked = json.loads((folder / "order.json").read_bytes())
        request = TaskRequest(
            asked["files"], asked["fields"], folder / "out", lambda *n: tell(progress=n)
        )
        # Messages and reports name a file as it was given, which here is by its name alone.
        with chdir(folder / "in"):
            tell(**_outcome(asked["task"], request))
    finally:
        if not _is_alive(server):
            shutil.rmtree(folder, ignore_errors=True)


def _outcome(task: str, request: TaskRequest) -> dict[str, Any]:
    def worded(message: BaseException | str) -> str:
        text = message if isinstance(message, str) else message_of(message)
        return for_the_page(text).replace(f"{request.out}{os.sep}", "")

    outcome: dict[str, Any]
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", WastesheetsWarning)
        try:
            made, facts = TASKS[task](request)
            names = {
                kind: path.replace(request.out / path.name).name for kind, path in made.items()
            }
            outcome = {"names": names, "facts": facts}
        except WastesheetsError as error:
            outcome = {"error": worded(error)}
        except Exception as error:
            outcome = {"error": worded(our_fault(error))}
    ours = (worded(one.message) for one in caught if one.category is WastesheetsWarning)
    return outcome | {"warnings": list(dict.fromkeys(ours))}


def _stop_with(server: int) -> None:
    while _is_alive(server):
        time.sleep(0.3)
    signal.raise_signal(signal.SIGTERM)


def _is_alive(process: int) -> bool:
    try:
        return bool(psutil.Process(process).status() != psutil.STATUS_ZOMBIE)
    except psutil.NoSuchProcess:
        return False


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]))
