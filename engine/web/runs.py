"""Run each task in its own process and folder, and remove both however the task ends.

Python catches warnings for a whole process, so separate processes keep the tasks' warnings apart.
They also keep one task from holding up another, and a crash from stopping the server.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, Any

import psutil  # type: ignore[import-untyped, unused-ignore]

from ..core.errors import our_fault

_PREFIX = "wastesheets-page-"
_GRACE_SECONDS = 3
_CRASHED = (
    "The work stopped before it was done. A file may be too large for this computer's memory. "
    "Try again with fewer files."
)


@dataclass
class TaskOutcome:
    error: str = ""
    warnings: list[str] = field(default_factory=list)
    facts: dict[str, Any] = field(default_factory=dict)
    """The values that the page shows about the result."""
    names: dict[str, str] = field(default_factory=dict)
    """The name of each file to download, by its kind. The main one is `file`."""
    data: dict[str, bytes] = field(default_factory=dict)


class TaskRun:
    def __init__(self, task: str, fields: Mapping[str, str], chosen: list[str]) -> None:
        self.task, self.fields, self.chosen = task, fields, chosen
        self.progress = (0, 0)
        """The files done, and the files in all."""
        self.outcome: TaskOutcome | None = None
        """The result, which is set only after the task's folder has been removed."""
        self.size = 0
        self.is_busy = False
        self._stop = threading.Event()

    def start(self, files: dict[str, bytearray], when_done: Callable[[], None]) -> None:
        self.is_busy = True
        threading.Thread(target=self._run, args=(files, when_done), daemon=False).start()

    def release(self) -> None:
        self._stop.set()
        self.outcome = None

    def _run(self, files: dict[str, bytearray], when_done: Callable[[], None]) -> None:
        try:
            outcome = self._in_folder(files)
        except OSError as error:
            outcome = TaskOutcome(
                f"The work could not be done: {error.strerror}. "
                "Check that this computer's disk has room."
            )
        except Exception as error:
            outcome = TaskOutcome(our_fault(error))
        texts = json.dumps([outcome.facts, outcome.warnings])
        self.size = sum(map(len, outcome.data.values())) + len(texts)
        self.outcome = None if self._stop.is_set() else outcome
        self.is_busy = False
        when_done()

    def _in_folder(self, files: dict[str, bytearray]) -> TaskOutcome:
        prefix = f"{_PREFIX}{os.getpid()}-"
        with tempfile.TemporaryDirectory(prefix=prefix, ignore_cleanup_errors=True) as path:
            folder = Path(path)
            for part in ("in", "out", "tmp"):
                (folder / part).mkdir()
            for name in list(files):
                (folder / "in" / name).parent.mkdir(parents=True, exist_ok=True)
                with (folder / "in" / name).open("xb") as file:
                    file.write(files.pop(name))
            request = {"task": self.task, "fields": dict(self.fields), "files": self.chosen}
            (folder / "order.json").write_text(json.dumps(request), encoding="ascii")
            outcome = self._by_worker(folder)
            for kind, name in outcome.names.items():
                outcome.data[kind] = (folder / "out" / name).read_bytes()
            return outcome

    def _by_worker(self, folder: Path) -> TaskOutcome:
        outcomes = [TaskOutcome(_CRASHED)]
        with _worker(folder) as process:
            reader = threading.Thread(target=self._read, args=(process.stdout, outcomes))
            reader.start()
            while process.poll() is None:
                if self._stop.wait(0.02):
                    _end(process)
            reader.join()
        return outcomes[-1]

    def _read(self, lines: IO[bytes], outcomes: list[TaskOutcome]) -> None:
        # A worker that is killed may leave half a line.
        for message in (json.loads(line) for line in lines if line.endswith(b"\n")):
            if "progress" in message:
                self.progress = tuple(message["progress"])
            else:
                outcomes.append(TaskOutcome(**message))


def _worker(folder: Path) -> subprocess.Popen[bytes]:
    """Start the worker in its own session, so Ctrl-C or a closed window cannot stop its cleanup."""
    imports = os.pathsep.join(str(Path(entry).absolute()) for entry in sys.path)
    temporary = dict.fromkeys(("TMPDIR", "TMP", "TEMP"), str(folder / "tmp"))
    return subprocess.Popen(
        [sys.executable, "-P", "-m", f"{__package__}.worker", str(folder), str(os.getpid())],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | temporary | {"PYTHONPATH": imports},
        start_new_session=True,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def _end(process: subprocess.Popen[bytes]) -> None:
    """Stop a worker and its children. Ask it first, since it can best stop what it started."""
    family: list[psutil.Process] = []
    with suppress(psutil.Error):
        family = psutil.Process(process.pid).children(recursive=True)
    process.terminate()
    with suppress(subprocess.TimeoutExpired):
        process.wait(_GRACE_SECONDS)
    process.kill()
    process.wait()
    for member in psutil.wait_procs(family, 0.5)[1]:
        with suppress(psutil.Error):
            member.kill()
    psutil.wait_procs(family, 0.5)


def remove_abandoned() -> None:
    """Remove the folders left by a server that died with its workers, as in a power cut."""
    for folder in Path(tempfile.gettempdir()).glob(f"{_PREFIX}*"):
        server = folder.name.removeprefix(_PREFIX).partition("-")[0]
        if server.isdecimal() and len(server) < 10 and not psutil.pid_exists(int(server)):
            shutil.rmtree(folder, ignore_errors=True)
