import sys

import pytest

from tests.support.workbooks import audited
from wastesheets.cli.main import main


@pytest.fixture
def run(monkeypatch, capsys, tmp_path):
    """Run a command in a folder of its own, for its exit code, output and messages."""
    monkeypatch.chdir(tmp_path)

    def command(*arguments):
        monkeypatch.setattr(sys, "argv", ["wastesheets", *map(str, arguments)])
        with pytest.raises(SystemExit) as stopped:
            main()
        return stopped.value.code, *capsys.readouterr()

    return command


@pytest.fixture
def saved(tmp_path):
    def save(data, name="book.xlsx"):
        (path := tmp_path / name).write_bytes(data)
        return path

    return save


@pytest.fixture
def audit_of(saved):
    return lambda data, name="book.xlsx", **options: audited(saved(data, name), **options)
