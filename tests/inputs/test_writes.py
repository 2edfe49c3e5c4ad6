"""A write leaves the old file or the whole new one, and never touches the input."""

import errno
import os
import stat
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.industry import industry

WRITERS = {
    "extract": ("-o", "out.yaml"),
    "repair": ("-o", "out.xlsx"),
    "audit": ("--report", "out.html"),
}


def failing(error):
    def fail(*_):
        raise error

    return fail


@pytest.fixture
def old(saved):
    saved(industry())
    return saved(b"old", "out.yaml")


def extract(run):
    return run("extract", "book.xlsx", "-o", "out.yaml", "--force")


def assert_unchanged(old):
    assert old.read_bytes() == b"old"
    assert {path.name for path in old.parent.iterdir()} == {"book.xlsx", old.name}


@pytest.mark.parametrize("command", WRITERS)
def test_a_full_disk_leaves_the_old_file(run, saved, monkeypatch, command):
    book, old = saved(industry()), saved(b"old", WRITERS[command][1])
    monkeypatch.setattr(os, "fsync", failing(OSError(errno.ENOSPC, "No space left on device")))
    code, _, message = run(command, book, *WRITERS[command], "--force")
    assert code == 2 and f"{old.name} cannot be written: No space left" in message
    assert_unchanged(old)


def test_ctrl_c_leaves_the_old_file(run, old, monkeypatch):
    monkeypatch.setattr(os, "fsync", failing(KeyboardInterrupt()))
    assert extract(run)[0] == 130
    assert_unchanged(old)


def test_a_kill_leaves_the_old_file(old):
    script = (
        "import os, sys, pathlib; from wastesheets.core import files\n"
        "os.fsync = lambda _: (print(flush=True), sys.stdin.read())\n"
        "files.write_whole(pathlib.Path(sys.argv[1]), b'new')"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script, old], **pipes) as child:
        assert child.stdout.readline()
        child.kill()
    assert old.read_bytes() == b"old"


def test_a_file_that_another_program_has_locked_is_named(run, old, monkeypatch):
    monkeypatch.setattr(Path, "replace", failing(PermissionError(errno.EACCES, "Access is denied")))
    code, _, message = extract(run)
    assert code == 2 and "out.yaml cannot be written" in message and "Close it" in message
    assert_unchanged(old)


def test_a_read_only_file_is_not_replaced(run, old):
    old.chmod(stat.S_IREAD)
    code, _, message = extract(run)
    assert code == 2 and "out.yaml is read-only" in message
    assert_unchanged(old)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such modes")
def test_a_private_file_stays_private(run, old):
    old.chmod(0o600)
    assert extract(run)[0] == 0 and stat.S_IMODE(old.stat().st_mode) == 0o600


@pytest.mark.parametrize("name", ["x" * 300 + ".yaml", "book.xlsx/out.yaml"])
def test_an_impossible_name_gets_a_message(run, old, name):
    code, _, message = run("extract", "book.xlsx", "-o", name)
    assert code == 2 and "cannot be written" in message


@pytest.mark.parametrize("name", ["book.xlsx", "./book.xlsx", "new/../book.xlsx", "link.xlsx"])
@pytest.mark.parametrize("command", [("repair", "-o"), ("audit", "--annotate")], ids=str)
def test_the_input_is_never_the_output(run, saved, command, name):
    book = saved(data := industry({"Net!H9": 7}))
    os.link(book, "link.xlsx")
    code, _, message = run(command[0], "book.xlsx", command[1], name, "--force")
    assert (code, book.read_bytes()) == (2, data) and "is the original file" in message


def test_paths_may_have_spaces_and_accents_on_a_console_that_is_not_utf_8(saved, tmp_path):
    book = saved(industry({"Net!H9": 7, "Net!A9": "肉类", "Load!A9": "肉类"}), "été 废物.xlsx")
    report = tmp_path / "año 2022" / "résumé.html"
    command = [sys.executable, "-m", "wastesheets", "audit", book, "--report", report]
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    done = subprocess.run(command, env=environment, capture_output=True, encoding="cp1252")
    assert done.returncode == 1 and "résumé.html" in done.stderr and "\\u8089" in done.stdout
    assert "肉类" in report.read_text(encoding="utf-8")
