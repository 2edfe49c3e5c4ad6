"""Time 100,000 Monte Carlo draws on the demo against as many single runs of the engine.

Run `python scripts/benchmark_uncertainty.py`. It exits with 1 if a target is missed.
"""

from __future__ import annotations

import os
import platform
import statistics
import sys
import time
import tracemalloc
from collections.abc import Callable
from importlib import resources
from pathlib import Path

from wastesheets.analysis.uncertainty.analysis import analyse
from wastesheets.analysis.uncertainty.scope import scope_of_file
from wastesheets.sources.opening import open_source

DRAWS = 100_000
SINGLE_RUNS = 1_000
ROUNDS = 5
MOST_TIME = 0.01
MOST_MB = 500
BYTES_PER_MB = 1_000_000


def seconds(work: Callable[[], object], times: int = 1) -> float:
    start = time.perf_counter()
    for _ in range(times):
        work()
    return time.perf_counter() - start


def peak_memory(work: Callable[[], object]) -> tuple[float, str]:
    """In MB, with what was measured. Windows does not report the peak of a process."""
    if sys.platform == "win32":
        tracemalloc.start()
        work()
        return tracemalloc.get_traced_memory()[1] / BYTES_PER_MB, "allocated by the analysis"
    import resource

    unit = 1 if sys.platform == "darwin" else 1024
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit
    return peak / BYTES_PER_MB, "resident, whole process"


def main() -> int:
    source = open_source(Path(str(resources.files("wastesheets.examples") / "demo.yaml")))

    def analysis() -> object:
        return analyse(scope_of_file([source]), "AR5", DRAWS, seed=0)

    # The two take turns, so that a busy moment slows both.
    rounds = [
        (seconds(analysis), seconds(source.inventory.estimate, SINGLE_RUNS)) for _ in range(ROUNDS)
    ]
    drawn = statistics.median(first for first, _ in rounds)
    singly = statistics.median(second for _, second in rounds) * DRAWS / SINGLE_RUNS
    megabytes, measured = peak_memory(analysis)
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    print(f"Medians of {ROUNDS} rounds, with the file already read:")
    print(f"{DRAWS:,} draws: {drawn:.3f} s, with sampling, ranking and Approach 1")
    print(f"{DRAWS:,} single runs: {singly:.1f} s, scaled up from {SINGLE_RUNS:,}")
    print(f"Ratio: {drawn / singly:.2%} (target: at most {MOST_TIME:.0%})")
    print(f"Peak memory: {megabytes:.0f} MB, {measured} (target: under {MOST_MB} MB)")
    return 0 if drawn / singly <= MOST_TIME and megabytes < MOST_MB else 1


if __name__ == "__main__":
    sys.exit(main())
