"""What Windows does differently, tried on any system."""

import codecs
import io
import os
import shutil
import signal
import subprocess
import sys
from functools import partial
from pathlib import Path

import pytest

import wastesheets
from tests.support.industry import industry
from tests.support.workbooks import ROOT
from wastesheets.cli import wildcards
from wastesheets.cli.main import main
from wastesheets.spreadsheet import libreoffice

NAME = "Côte d’Ivoire 肉类"
EXAMPLE = (ROOT / "examples" / "composting.yaml").read_text(encoding="utf-8")
COMMANDS = {
    "audit": [],
    "uncertainty": ["--draws", "100"],
    "explain": ["--category", "4B", "--gas", "CH4"],
}


@pytest.fixture
def inventory(tmp_path):
    text = EXAMPLE.replace("country: United States", f"country: {NAME}")
    (path := tmp_path / f"{NAME}.yaml").write_text(text.replace("Composting", NAME), "utf-8")
    return path


def print_csv(monkeypatch, stream, *arguments):
    """Run a command whose standard output has the code page of a Western Windows."""
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(stream, "cp1252"))
    monkeypatch.setattr(sys, "argv", ["wastesheets", *map(str, arguments), "--format", "csv"])
    with pytest.raises(SystemExit):
        main()


@pytest.mark.parametrize("command", COMMANDS)
def test_csv_for_a_program_is_plain_utf_8_whatever_the_console(inventory, monkeypatch, command):
    print_csv(monkeypatch, pipe := io.BytesIO(), command, inventory, *COMMANDS[command])
    assert NAME.encode() in pipe.getvalue() and not pipe.getvalue().startswith(codecs.BOM_UTF8)


def test_csv_sent_to_a_file_has_the_mark_that_excel_needs_once(inventory, monkeypatch, tmp_path):
    for _ in range(2):
        with (tmp_path / "review.csv").open("ab") as file:
            print_csv(monkeypatch, file, "audit", inventory)
    data = (tmp_path / "review.csv").read_bytes()
    assert data.startswith(codecs.BOM_UTF8) and data.count(codecs.BOM_UTF8) == 1


@pytest.mark.filterwarnings("ignore::wastesheets.WastesheetsWarning")
def test_each_csv_file_for_excel_has_the_mark_and_that_for_primap2_has_none(inventory, tmp_path):
    (new := tmp_path / "new.yaml").write_bytes(inventory.read_bytes().replace(b"21503", b"21504"))
    wastesheets.export(inventory, to="csv", output=tmp_path / "export.csv")
    wastesheets.series(inventory, output=tmp_path / "series.csv", years="2016-2017")
    wastesheets.diff(inventory, new, output=tmp_path / "diff.csv")
    wastesheets.export(inventory, to="primap2", output=tmp_path / "primap2.csv")
    files = {path.stem: path.read_bytes() for path in tmp_path.glob("*.csv")}
    marked = {name for name, data in files.items() if data.startswith(codecs.BOM_UTF8)}
    assert marked == {"export", "series", "diff"}
    assert all(NAME.encode() in files[name] for name in (*marked, "primap2"))


@pytest.mark.parametrize(
    ("argument", "names"),
    [
        ("waste[1].xlsx", ["waste[1].xlsx"]),
        ("waste[2].xlsx", ["waste[2].xlsx"]),
        ("waste?.xlsx", ["waste1.xlsx", "waste2.xlsx"]),
        ("*[1].xlsx", ["waste[1].xlsx"]),
        ("*.ods", ["*.ods"]),
        ("$FIRST.xlsx", ["waste1.xlsx"]),
        ("$FIRST.xls", ["$FIRST.xls"]),
    ],
)
def test_only_stars_and_question_marks_are_wildcards(tmp_path, monkeypatch, argument, names):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("FIRST", "waste1")
    for name in ("waste1.xlsx", "waste2.xlsx", "waste[1].xlsx", "$FIRST.xls"):
        Path(name).touch()
    assert wildcards.expanded(["-o", argument]) == ["-o", *names]


def test_the_command_expands_its_arguments_itself_on_windows(run, monkeypatch):
    class Windows:
        platform = "win32"
        argv = property(lambda _: sys.argv)

    monkeypatch.setattr(wildcards, "sys", Windows())
    Path("waste[1].xlsx").write_bytes(industry())
    Path("waste1.xlsx").write_text("No workbook")
    for argument in ("waste[1].xlsx", "*[1].xlsx"):
        code, printed, _ = run("audit", argument)
        assert code == 0 and "waste[1].xlsx" in printed


@pytest.mark.parametrize(("system", "name"), [("win32", "soffice.exe"), ("linux", "soffice")])
def test_libreoffice_is_never_taken_from_the_current_folder(tmp_path, monkeypatch, system, name):
    for folder in (tmp_path, tmp_path / "installed"):
        folder.mkdir(exist_ok=True)
        (folder / name).touch(0o755)
    which = shutil.which

    def as_on_windows(program):
        return which(program, path=os.curdir) or which(program)

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(shutil, "which", as_on_windows)
    monkeypatch.setattr(libreoffice, "sys", type("System", (), {"platform": system}))
    monkeypatch.setattr(libreoffice, "_usual_places", list)
    monkeypatch.setenv("PATH", os.pathsep.join(["", os.curdir]))
    assert libreoffice.find_program() is None
    monkeypatch.setenv("PATH", os.pathsep.join([os.curdir, str(tmp_path / "installed")]))
    assert libreoffice.find_program() == str(tmp_path / "installed" / name)


SLOW_TO_CLEAN_UP = """
import sys, time
try:
    print("started", flush=True)
    for _ in range(600):  # A signal that comes just before a sleep is seen only after it.
        time.sleep(0.1)
except KeyboardInterrupt:
    time.sleep(0.6)  # Python's own `subprocess.call` kills a command after 0.25 s.
    print("cleaned up")
    sys.exit(130)
"""


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")
def test_ctrl_c_under_the_script_lets_the_command_clean_up(tmp_path):
    """The script runs in a project of its own, whose Python is a stand-in for pip and for us."""
    (tmp_path / "scripts").mkdir()
    script = shutil.copy(ROOT / "scripts" / "run.py", tmp_path / "scripts")
    (tmp_path / "pyproject.toml").touch()
    (tmp_path / "command.py").write_text(SLOW_TO_CLEAN_UP)
    (python := tmp_path / ".venv" / "bin" / "python").parent.mkdir(parents=True)
    python.write_text(f'#!/bin/sh\n[ "$2" = pip ] || exec "{sys.executable}" command.py\n')
    python.chmod(0o755)
    process = subprocess.Popen(
        [sys.executable, script, "audit"],
        cwd=tmp_path,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=partial(signal.signal, signal.SIGINT, signal.SIG_DFL),
    )
    assert process.stdout.readline() == "started\n"
    os.killpg(process.pid, signal.SIGINT)
    printed, said = process.communicate(timeout=60)
    assert (process.returncode, printed) == (130, "cleaned up\n") and "Traceback" not in said
