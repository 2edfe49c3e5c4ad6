"""Install Wastesheets into its own environment, `.venv`, and run a command there.

    python scripts/run.py demo demo     any `wastesheets` command
    python scripts/run.py test          the quick tests, or with --all every test
    python scripts/run.py lint          ruff, mypy, and the checks of imports and generated files

It needs nothing but Python.
"""

from __future__ import annotations

import hashlib
import os
import shutil
import signal
import subprocess
import sys
import venv
from pathlib import Path
from typing import TextIO

ROOT = Path(__file__).resolve().parents[1]
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST = (3, 11)
INTERRUPTED = 130

_LINT = (
    ["ruff", "check", "."],
    ["ruff", "format", "--check", "."],
    ["mypy", "engine"],
    ["scripts.generate", "--check"],
    ["scripts.check_imports"],
)


def call(command: list[str], folder: Path | None, output: TextIO | None = None) -> int:
    """Run a command to its end. Ctrl-C reaches it too, and it is given time to clean up."""
    interrupts: list[int] = []
    before = signal.signal(signal.SIGINT, lambda number, _: interrupts.append(number))
    try:
        status = subprocess.call(command, cwd=folder, stdout=output)
    finally:
        signal.signal(signal.SIGINT, before)
    if interrupts and status:
        raise KeyboardInterrupt
    return status


def create_environment() -> None:
    try:
        venv.create(ENVIRONMENT, with_pip=True)
    except KeyboardInterrupt:  # Half an environment would pass for a whole one next time.
        shutil.rmtree(ENVIRONMENT, ignore_errors=True)
        raise


def install(extras: str) -> None:
    """Install once, and again whenever the dependencies change."""
    stamp = ENVIRONMENT / f"installed{extras}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Installing into {ENVIRONMENT} ...", file=sys.stderr)
    if not PYTHON.exists():
        create_environment()
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if call([*pip, "--editable", f".{extras}"], ROOT, sys.stderr):
        sys.exit("The installation failed. The lines above say why.")
    stamp.write_text(wanted)


def run(module: list[str], folder: Path | None = ROOT) -> int:
    return call([str(PYTHON), "-m", *module], folder)


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST:
        sys.exit("Wastesheets needs Python {}.{} or later.".format(*OLDEST))
    command = arguments[0] if arguments else ""
    install("[dev]" if command in ("test", "lint") else "")
    if command == "test":
        by_file = ["--dist", "loadfile", "--no-loadscope-reorder"]
        return run(["pytest", "-n", "auto", *by_file, *arguments[1:]])
    if command == "lint":
        return max(run(tool) for tool in _LINT)
    return run(["wastesheets", *arguments], None)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
