"""Run one job for each file on all cores, so that a worker that dies costs one file at most."""

import gc
import multiprocessing
import signal
import tempfile
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import Generic, TypeVar

from ..core.errors import warn
from . import time_limit

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

FEW = 4
"""Up to this many files are done in-process, which is faster than starting a pool."""

_AHEAD_PER_WORKER = 2
_AHEAD_ELSEWHERE = 10_000
_MOST_WORKERS = 60
"""Windows cannot wait for more processes at once."""
_IDLE_SECONDS = 30
"""After this, the workers of a parent that was killed leave by themselves."""
_GRACE_SECONDS = 30
_WAKE_SECONDS = 0.2
"""On Windows, Ctrl-C does not end a wait."""


@dataclass(frozen=True)
class FailedJob:
    """The outcome of a job that failed, and failed again when it ran alone."""

    reason: str


@dataclass(frozen=True)
class LateJob(FailedJob):
    """The outcome of a job that was stopped at the time limit. Its reason is whole sentences."""


def run_each(
    job: Callable[[Item], Outcome],
    items: Sequence[Item],
    executor: Executor | None = None,
    workers: int | None = None,
) -> Generator[tuple[int, Outcome | FailedJob], None, None]:
    """Yield each item's index and outcome when ready. Close the generator to stop the work."""
    run = _Run(job, items, time_limit.seconds_per_file() if len(items) > 1 else None)
    if executor:
        yield from run.on_given(executor)
    if not run.waiting:
        return
    is_small = len(items) <= (1 if workers or executor else FEW)
    # A worker of somebody else's pool may start no processes.
    if is_small or multiprocessing.current_process().daemon:
        yield from run.here()
    else:
        yield from run.on_own(workers)


class _Run(Generic[Item, Outcome]):
    def __init__(
        self, job: Callable[[Item], Outcome], items: Sequence[Item], seconds: float | None
    ) -> None:
        self.job: Callable[[Item], Outcome | FailedJob] = partial(_in_time, job, seconds)
        self.items, self.seconds = items, seconds
        self._records: Path | None = None
        """The folder in which a worker of ours leaves a record if the time limit kills it."""
        self.waiting = deque(range(len(items)))
        self.suspects: deque[int] = deque()
        """Items that failed while others ran. Each is run again alone, to find the culprit."""

    def here(self) -> Iterator[tuple[int, Outcome | FailedJob]]:
        job = self.job if len(self.items) == 1 else partial(_run_and_collect, self.job)
        return ((n, job(self.items[n])) for n in (*self.suspects, *self.waiting))

    def on_given(self, executor: Executor) -> Iterator[tuple[int, Outcome | FailedJob]]:
        if not (yield from self._drain(executor, _AHEAD_ELSEWHERE, is_own=False)):
            self.waiting.extendleft(self.suspects)
            self.suspects.clear()
            warn(
                "The executor stopped working, so the remaining files are audited on this machine."
            )

    def on_own(self, workers: int | None) -> Iterator[tuple[int, Outcome | FailedJob]]:
        # Unlike the standard pool, loky never runs the caller's script again in its workers.
        import loky  # type: ignore[import-untyped, unused-ignore]

        count = min(workers or loky.cpu_count(), len(self.items), _MOST_WORKERS)
        while self.waiting or self.suspects:
            with _pool(count) as (pool, self._records):
                if pool is None:
                    yield from self.here()
                    return
                yield from self._drain(pool, count * _AHEAD_PER_WORKER, is_own=True)

    def _drain(
        self, executor: Executor, ahead: int, *, is_own: bool
    ) -> Generator[tuple[int, Outcome | FailedJob], None, bool]:
        """Yield the outcome of each remaining item. Return False if the executor breaks."""
        while self.waiting or self.suspects:
            is_alone, is_whole = bool(self.suspects), True
            queue = self.suspects if is_alone else self.waiting
            for index, future in self._finished(executor, queue, 1 if is_alone else ahead):
                error = CancelledError() if future.cancelled() else future.exception()
                is_broken = isinstance(error, BrokenExecutor)
                is_whole &= not is_broken
                if error is None:
                    yield index, future.result()
                elif self.seconds and self._was_killed_as_late(index):
                    yield index, _late(self.seconds)
                elif is_alone and (is_own or not is_broken):
                    yield index, FailedJob(type(error).__name__)
                else:
                    self.suspects.append(index)
            if not is_whole:
                return False
        return True

    def _was_killed_as_late(self, index: int) -> bool:
        record = self._records and self._records / str(index)
        return bool(record and record.exists() and record.stat().st_size)

    def _job_for(self, index: int) -> Callable[[Item], Outcome | FailedJob]:
        if self._records and self.seconds:
            return partial(_in_worker, self.job, self.seconds, self._records / str(index))
        return self.job

    def _finished(
        self, executor: Executor, queue: deque[int], ahead: int
    ) -> Iterator[tuple[int, Future[Outcome | FailedJob]]]:
        """Yield finished jobs, with at most `ahead` running. Submit none to a broken executor."""
        running: dict[Future[Outcome | FailedJob], int] = {}
        done: SimpleQueue[Future[Outcome | FailedJob]] = SimpleQueue()
        is_broken = False
        try:
            while running or (queue and not is_broken):
                while queue and not is_broken and len(running) < ahead:
                    future = _submitted(executor, self._job_for(queue[0]), self.items[queue[0]])
                    running[future] = queue.popleft()
                    future.add_done_callback(done.put)
                try:
                    future = done.get(timeout=_WAKE_SECONDS)
                except Empty:
                    continue
                is_broken |= not future.cancelled() and _is_broken(future)
                yield running.pop(future), future
        finally:
            # Our own pool is killed instead, and would trip over a cancelled job.
            for future in () if self._records else running:
                future.cancel()


def _is_broken(future: Future[Outcome]) -> bool:
    return isinstance(future.exception(), BrokenExecutor)


def _submitted(executor: Executor, job: Callable[[Item], Outcome], item: Item) -> Future[Outcome]:
    try:
        return executor.submit(job, item)
    except BrokenExecutor as error:
        failed: Future[Outcome] = Future()
        failed.set_exception(error)
        return failed


@contextmanager
def _pool(count: int) -> Iterator[tuple[Executor | None, Path]]:
    """A pool of `count` workers, or None if the system cannot start one, and its own folder."""
    import loky

    # Removing this folder also removes any LibreOffice files that a killed worker leaves.
    with tempfile.TemporaryDirectory(prefix="wastesheets-", ignore_cleanup_errors=True) as folder:
        try:
            pool = loky.ProcessPoolExecutor(
                count,
                timeout=_IDLE_SECONDS,
                # Ctrl-C reaches the workers too, and each would print a traceback.
                initializer=signal.signal,
                initargs=(signal.SIGINT, signal.SIG_IGN),
                env=dict.fromkeys(("TMPDIR", "TMP", "TEMP"), folder),
            )
        except (OSError, NotImplementedError):
            yield None, Path(folder)
            return
        try:
            yield pool, Path(folder)
        except BaseException:
            pool.shutdown(kill_workers=True)
            raise
        pool.shutdown()


def _in_time(
    job: Callable[[Item], Outcome], seconds: float | None, item: Item
) -> Outcome | FailedJob:
    if seconds is None:
        return job(item)
    try:
        with time_limit.interrupted_after(seconds):
            return job(item)
    except time_limit.TimeIsUp:
        return _late(seconds)


def _late(seconds: float) -> LateJob:
    return LateJob(
        f"Its audit was stopped after {seconds:g} seconds, the limit for one file among several. "
        "Audit this file alone, or raise the limit in the environment variable "
        f"{time_limit.VARIABLE}."
    )


def _in_worker(job: Callable[[Item], Outcome], seconds: float, record: Path, item: Item) -> Outcome:
    # A workbook's objects all live until the job ends, so collecting earlier is wasted time.
    gc.disable()
    # A job that is stuck in compiled code cannot be interrupted, so its worker is ended instead.
    with time_limit.killed_after(seconds + min(seconds, _GRACE_SECONDS), record):
        return _run_and_collect(job, item)


def _run_and_collect(job: Callable[[Item], Outcome], item: Item) -> Outcome:
    """Run a job, then collect garbage, so that reference cycles do not pile up across files."""
    outcome = job(item)
    gc.collect(1)
    return outcome
