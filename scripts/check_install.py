"""Check that the committed project installs and works as a user would have it.

    python -m scripts.check_install wheel PYTHON    from a built wheel
    python -m scripts.check_install git PYTHON      from a git URL
    python -m scripts.check_install platforms       every dependency has wheels elsewhere

Each install goes into a new environment outside the checkout, and must run the demo and the page.
With `--test PATH...` it also runs those tests.
"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import tempfile
import tomllib
from itertools import product
from pathlib import Path

from scripts import check_page

ROOT = Path(__file__).resolve().parents[1]
PLATFORMS = ("x86_64-pc-windows-msvc", "aarch64-apple-darwin", "x86_64-apple-darwin")

# Between them, these open every kind of file that ships with the package.
_COMMANDS = (
    "--version",
    "demo out",
    "uncertainty out/demo.xlsx --report out/a.html",
    "export out/demo.xlsx --to crt -o out/a.xlsx",
    "new waste-2006 --country Kenya --year 2022 --population 1000 -o out/a.yaml",
    "submission out/a.yaml -o out/submission",
    "blank landfill-2019 --rows years=5 -o out/b.xlsx",
)
_IS_TYPED = (
    "import importlib.resources as r; assert (r.files('wastesheets') / 'py.typed').is_file()"
)
_IS_COMPILED = (
    "import sys; from wastesheets.formsets.registry import form_set, form_set_names; "
    "assert all(map(form_set, form_set_names())) and 'yaml' not in sys.modules"
)


def run(*command: str | Path, folder: Path = ROOT) -> None:
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stdout}{done.stderr}")


def declared_pythons() -> list[str]:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return [line.split()[-1] for line in project["classifiers"] if "Python :: 3." in line]


def check_platforms() -> None:
    oldest, *_, newest = declared_pythons()
    resolve = [sys.executable, "-m", "uv", "pip", "compile", "pyproject.toml"]
    resolve += ["--only-binary", ":all:", "--python", sys.executable]
    for platform, python in product(PLATFORMS, (oldest, newest)):
        run(*resolve, "--python-platform", platform, "--python-version", python)
        print(f"Every dependency has a wheel for Python {python} on {platform}.")


def check_install(way: str, python: str, tests: list[str], scratch: Path) -> None:
    run("git", "clone", "--quiet", ROOT, scratch / "clone")
    run(python, "-m", "venv", scratch / "venv")
    programs = scratch / "venv" / ("Scripts" if os.name == "nt" else "bin")
    pip = [programs / "python", "-m", "pip"]
    source = f"git+{(scratch / 'clone').as_uri()}"
    if way == "wheel":
        run(*pip, "wheel", "--no-deps", "--wheel-dir", scratch, scratch / "clone")
        source = str(next(scratch.glob("*.whl")))
    run(*pip, "install", "--no-compile", source)
    run(programs / "python", "-c", _IS_TYPED, folder=scratch)
    run(programs / "python", "-c", _IS_COMPILED, folder=scratch)
    for command in _COMMANDS:
        run(programs / "wastesheets", *command.split(), folder=scratch)
    check_page.main(str(programs / "python"))
    print(f"Installed by {way} for {python}, the commands work.")
    if tests:
        run(*pip, "install", "--no-compile", "pytest", "pytest-xdist", "hypothesis", "jsonschema")
        run(programs / "python", "-m", "pytest", "-q", "-n", "auto", *tests)
        print("The tests pass.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("way", choices=("wheel", "git", "platforms"))
    parser.add_argument("python", nargs="?", default=sys.executable)
    parser.add_argument("--test", nargs="+", default=[], metavar="PATH")
    given = parser.parse_args()
    if given.way == "platforms":
        check_platforms()
        return
    with tempfile.TemporaryDirectory() as scratch:
        check_install(given.way, given.python, given.test, Path(scratch))


if __name__ == "__main__":
    main()
