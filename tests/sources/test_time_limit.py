"""A file that takes too long is named, and the other files are still audited."""

import json
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from pathlib import Path

import pytest

from tests.support.industry import industry
from tests.support.jobs import square_or_stick
from wastesheets.api import audit_file
from wastesheets.sources.time_limit import VARIABLE
from wastesheets.sources.workers import LateJob, run_each


def never_end():
    """Not even a handler of every Exception keeps it going."""
    while True:
        with suppress(Exception):
            time.sleep(0.01)


def test_a_file_past_the_limit_is_named_and_the_others_are_audited(run, monkeypatch):
    for name in "abc":
        Path(f"{name}.xlsx").write_bytes(industry())
    as_usual = audit_file.audit_file
    options = audit_file.options("formualizer", "AR5", (), None)
    done = {name: as_usual(Path.cwd() / f"{name}.xlsx", options) for name in "ac"}
    monkeypatch.setattr(audit_file, "audit_file", lambda p, *_: done.get(p.stem) or never_end())
    monkeypatch.setenv(VARIABLE, "2")
    code, printed, _ = run("audit", ".", "--format", "json")
    first, late, last = json.loads(printed)["files"]
    assert code == 2 and first["results"] and last["results"]
    assert late["error"].startswith("b.xlsx was not checked. Its audit was stopped after 2 seconds")
    assert VARIABLE in late["error"]


def test_the_limit_holds_on_the_callers_executor(monkeypatch):
    monkeypatch.setenv(VARIABLE, "0.5")
    with ThreadPoolExecutor(1) as pool:
        outcomes = dict(run_each(lambda n: n or never_end(), [0, 1], pool))
    assert isinstance(outcomes[0], LateJob) and outcomes[1] == 1


def test_a_file_by_itself_has_no_limit(monkeypatch):
    monkeypatch.setenv(VARIABLE, "0.001")
    assert list(run_each(lambda n: time.sleep(0.1) or n, [7])) == [(0, 7)]


@pytest.mark.slow
def test_a_worker_stuck_in_compiled_code_is_ended_and_its_job_is_not_tried_again(
    monkeypatch, tmp_path
):
    monkeypatch.setenv(VARIABLE, "1")
    outcomes = dict(run_each(partial(square_or_stick, tmp_path / "tries", 1), range(4), workers=2))
    assert isinstance(outcomes.pop(1), LateJob) and outcomes == {0: 0, 2: 4, 3: 9}
    assert (tmp_path / "tries").read_text() == "."


@pytest.mark.parametrize("text", ["0", "-5", "soon", "nan"])
def test_a_limit_that_is_no_time_is_refused(run, monkeypatch, text):
    for name in "ab":
        Path(f"{name}.xlsx").touch()
    monkeypatch.setenv(VARIABLE, text)
    code, _, said = run("audit", ".")
    assert code == 2 and f"{VARIABLE} is {text!r}" in said
