"""Install Wastesheets into its own environment, `.venv`, and run a command there.

    python scripts/run.py demo demo     any `wastesheets` command
    python scripts/run.py test          the quick tests, or with --all every test
    python scripts/run.py lint          ruff, mypy, and the checks of imports and generated files

It needs nothing but Python.
"""

from __future__ import annotations

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST = (3, 11)

_LINT = (
    ["ruff", "check", "."],
    ["ruff", "format", "--check", "."],
    ["mypy", "engine"],
    ["scripts.generate", "--check"],
    ["scripts.check_imports"],
)


def install(extras: str) -> None:
    """Install once, and again whenever the dependencies change."""
    stamp = ENVIRONMENT / f"installed{extras}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Installing into {ENVIRONMENT} ...", file=sys.stderr)
    if not PYTHON.exists():
        venv.create(ENVIRONMENT, with_pip=True)
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.call([*pip, "--editable", f".{extras}"], cwd=ROOT, stdout=sys.stderr):
        sys.exit("The installation failed. The lines above say why.")
    stamp.write_text(wanted)


def run(module: list[str], folder: Path | None = ROOT) -> int:
    return subprocess.call([str(PYTHON), "-m", *module], cwd=folder)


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
    sys.exit(main(sys.argv[1:]))
