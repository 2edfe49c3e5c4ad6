"""Fuzz one parser: `python -m scripts.fuzz numbers`. Needs `pip install atheris`.

A parser must end in a result or in an error of its own. Anything else is a find, and so is an
input that takes seconds. The shortest input of each find is kept beside the corpus, and the run
goes on. A later run starts from the corpus of this one. Exit 1 means that there was a find.
"""

import argparse
import json
import os
import sys
import tempfile
import time
import traceback
from pathlib import Path

import atheris

SLOW_SECONDS = 10

with atheris.instrument_imports(include=["wastesheets", "scripts"]):
    from scripts.fuzz.targets import TARGETS


class Run:
    """Counts in CPU time, so that a busy machine does not shorten the search."""

    def __init__(self, name, folder, seconds):
        self.name, self.folder, self.seconds = name, folder, seconds
        self.target = TARGETS[name]()
        self.runs, self.finds, self.start, self.saved = 0, {}, time.process_time(), 0

    def one(self, data):
        before = time.process_time()
        try:
            self.target.run(data)
        except (KeyboardInterrupt, SystemExit):
            raise
        except BaseException as error:  # A panic in a Rust library is no Exception.
            place = traceback.extract_tb(error.__traceback__)[-1]
            self.found(f"{type(error).__name__}-{Path(place.filename).stem}-{place.lineno}", data)
        self.runs += 1
        now = time.process_time()
        if now - before > SLOW_SECONDS:
            self.found("slow", data)
        if now - self.start >= min(self.saved + 5, self.seconds):
            self.report(now - self.start)

    def found(self, find, data):
        if find not in self.finds or len(data) < self.finds[find]:
            self.finds[find] = len(data)
            (self.folder / f"find-{find}").write_bytes(data)

    def report(self, spent):
        self.saved = spent
        record = {"target": self.name, "runs": self.runs, "cpu_seconds": round(spent)}
        text = json.dumps(record | {"finds": sorted(self.finds)})
        (self.folder / "last-run.json").write_text(text + "\n")
        if spent >= self.seconds:
            print(text, flush=True)
            os._exit(bool(self.finds))  # libFuzzer has no way to be asked to stop.


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("--seconds", type=float, default=600, help="of CPU time")
    parser.add_argument("--folder", type=Path, default=Path(tempfile.gettempdir(), "fuzz"))
    parser.add_argument("--replay", type=Path, help="run one kept input, and show its error")
    options = parser.parse_args()
    if options.replay:
        TARGETS[options.target]().run(options.replay.read_bytes())
        return
    folder = options.folder / options.target
    (corpus := folder / "corpus").mkdir(parents=True, exist_ok=True)
    run = Run(options.target, folder, options.seconds)
    for number, seed in enumerate(run.target.seeds):
        (corpus / f"seed-{number}").write_bytes(seed)
    flags = [f"-max_len={run.target.longest}", f"-artifact_prefix={folder}/", "-verbosity=0"]
    if words := run.target.words:
        spelt = ("".join(f"\\x{byte:02x}" for byte in word.encode()) for word in words)
        (folder / "words").write_text("".join(f'"{word}"\n' for word in spelt))
        flags.append(f"-dict={folder / 'words'}")
    atheris.Setup([sys.argv[0], str(corpus), *flags], run.one)
    atheris.Fuzz()


main()
