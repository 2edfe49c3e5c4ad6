"""Time refusals, hard formulas, and growth with size. See docs/measurements.md.

Run `python -m scripts.benchmark_limits [PART...]`. It exits with 1 if a target is missed.

The parts are `refusals`, `formulas` and `growth`, and each case runs in a process of its own. It
needs Linux or macOS, and only Linux enforces the cap on memory.
"""

import argparse
import json
import os
import platform
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from scripts import growing
from scripts.oversized import PAST_A_LIMIT
from wastesheets.core import limits

MEMORY_CAP = 2 * 2**30
REFUSAL_SECONDS = 5
FORMULA_SECONDS = 60
MOST_GROWTH = 12

# Start-up is left out of the growth, which it would flatter.
_AUDIT = """
import json, sys, time
from wastesheets.cli.main import main
def peak():
    try:
        return int(open("/proc/self/status").read().split("VmHWM:")[1].split()[0]) / 1024
    except OSError:
        import resource
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20
record, *sys.argv[1:] = sys.argv[1:]
start = time.process_time()
try:
    main()
finally:
    json.dump([time.process_time() - start, peak()], open(record, "w"))
"""


class Run(NamedTuple):
    status: int
    said: str
    seconds: float
    """By the clock, with start-up."""
    work: float
    """CPU seconds after start-up."""
    megabytes: float

    def __str__(self):
        return f"{self.seconds:5.1f} s, {self.work:4.1f} s at work, {self.megabytes:4.0f} MB"


def _cap_memory():
    if sys.platform == "linux":
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))


def audit(data, suffix=".xlsx"):
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, f"file{suffix}")).write_bytes(data)
        (record := Path(folder, "record")).write_text("[NaN, NaN]")
        command, start = [sys.executable, "-c", _AUDIT, record, "audit", path], time.perf_counter()
        done = subprocess.run(command, capture_output=True, text=True, preexec_fn=_cap_memory)
        seconds = time.perf_counter() - start
        said = done.stdout + done.stderr
        return Run(done.returncode, said, seconds, *json.loads(record.read_text()))


def _line(is_met, name, text):
    print(f"  {'ok    ' if is_met else 'MISSED'} {name.replace('_', ' '):<38} {text}", flush=True)
    return is_met


def refusals():
    for case in PAST_A_LIMIT:
        limit = getattr(limits, case.limit)
        run = audit(case.build(limit.most), case.suffix)
        is_met = run.status == 2 and str(limit) in run.said and run.seconds <= REFUSAL_SECONDS
        yield _line(is_met, case.build.__name__, str(run))


def formulas():
    for name, cells in growing.HARD_FORMULAS.items():
        run = audit(growing.beside_a_form(cells()))
        is_met = run.status == 0 and run.seconds <= FORMULA_SECONDS
        yield _line(is_met, name, str(run))


def growth():
    for name, (build, size) in growing.GROWING.items():
        small, large = audit(build(size)), audit(build(10 * size))
        times = large.work / small.work, large.megabytes / small.megabytes
        is_met = {small.status, large.status} <= {0, 1} and all(t <= MOST_GROWTH for t in times)
        text = (
            f"{small.work:5.1f} to {large.work:5.1f} s (x {times[0]:.1f}), "
            f"{small.megabytes:.0f} to {large.megabytes:.0f} MB (x {times[1]:.1f})"
        )
        yield _line(is_met, f"{size:,} to {10 * size:,} {name}", text)


def main():
    parts = {part.__name__: part for part in (refusals, formulas, growth)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(parts))
    chosen = parser.parse_args().parts or list(parts)
    if unknown := set(chosen) - parts.keys():
        parser.error(f"there is no part {unknown.pop()}")
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    met = []
    for name in chosen:
        print(name)
        met += parts[name]()
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
