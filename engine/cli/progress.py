"""A progress bar, for a person at a terminal and for nobody else."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager

import typer


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[int, int], None] | None]:
    """Gives what to call with the numbers done and in all, first with none done."""
    if not sys.stderr.isatty():
        yield None
        return
    with ExitStack() as stack:
        advance: Callable[[int], None] | None = None

        def tell(done: int, count: int) -> None:
            nonlocal advance
            if advance:
                advance(1)
            elif count > 1:
                bar = typer.progressbar(length=count, label=label, show_pos=True, file=sys.stderr)
                advance = stack.enter_context(bar).update
            if done == count:
                stack.close()

        yield tell
