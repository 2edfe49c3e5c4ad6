import gc
import os
import sys
from collections import Counter

import pytest
from hypothesis import settings

import wastesheets
from wastesheets.cli.main import main

pytest.register_assert_rewrite("tests.web.browser")
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
gc.set_threshold(1_000_000, 4, 100)  # As the command does, for the reason that `cli.main` gives.


_LONGEST = (
    "tests/report/",
    "tests/sector/",
    "tests/web/",
    "tests/workbook/test_sorting",
    "tests/test_",
)


def pytest_addoption(parser):
    parser.addoption("--all", action="store_true", help="Also run the tests that are marked slow.")
    parser.addoption("--most", action="store_true", help="As --all, with fewer of the long cases.")


def pytest_collection_modifyitems(config, items):
    """A slow test runs for its first `quick` cases, or with --most for its first `most`."""
    # Long files go first, so that no core stands idle at the end.
    items.sort(key=lambda item: not item.nodeid.startswith(_LONGEST))
    if config.getoption("--all") or config.option.keyword or any("::" in a for a in config.args):
        return
    tier, otherwise = ("most", len(items)) if config.getoption("--most") else ("quick", 0)
    seen, left_out = Counter(), []
    for item in items:
        if slow := item.get_closest_marker("slow"):
            seen[item.function] += 1
            left_out += [item] if seen[item.function] > slow.kwargs.get(tier, otherwise) else []
    dropped = set(left_out)
    items[:] = [item for item in items if item not in dropped]
    config.hook.pytest_deselected(items=left_out)


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    """The demo workbook. Tests copy it before they change it."""
    folder = tmp_path_factory.mktemp("demo")
    wastesheets.demo(folder)
    return folder / "demo.xlsx"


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


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """CI installs LibreOffice, so there a test that skips for want of it has failed."""
    report = yield
    is_required = os.environ.get("WASTESHEETS_REQUIRE_LIBREOFFICE")
    if is_required and report.skipped and "LibreOffice" in str(report.longrepr):
        report.outcome = "failed"
    return report
