import multiprocessing
import os
import shutil
import signal
import subprocess
import sys
import time
from concurrent.futures import Executor, Future, ProcessPoolExecutor, ThreadPoolExecutor
from functools import partial
from pathlib import Path

import psutil
import pytest

import wastesheets
from tests.support.jobs import process_of, square_or_die
from tests.support.workbooks import CLEAN, ROOT
from tests.support.years import InPlace, industry
from wastesheets.sources.workers import FEW, FailedJob, run_each

on_posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and terminals")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("years")
    for year in range(2010, 2016):
        industry(folder, year, {"4D2 CH4-1!B12": 4_500_000} if year == 2012 else {})
    (folder / "2012 notes.xlsx").write_text("No workbook")
    return folder


@pytest.fixture(scope="module")
def expected(folder):
    audit = wastesheets.audit(folder, executor=InPlace())
    assert "emission-jump" in set(audit.findings["rule"])
    assert list(audit.errors) == [str(folder / "2012 notes.xlsx")]
    return audit.to_json()


def test_a_few_files_pay_for_no_pool():
    assert {pid for _, pid in run_each(process_of, range(FEW))} == {os.getpid()}


@pytest.mark.slow
def test_a_killed_worker_costs_only_a_job_that_kills_it_again(tmp_path):
    job = partial(square_or_die, tmp_path / "died", 2, 7)
    outcomes = list(run_each(job, range(10), workers=2))
    assert (tmp_path / "died").exists() and len(outcomes) == 10
    assert dict(outcomes) == {n: n * n for n in range(10)} | {7: FailedJob("TerminatedWorkerError")}


@pytest.mark.slow
def test_when_the_callers_pool_breaks_the_rest_is_done_here(tmp_path):
    job = partial(square_or_die, tmp_path / "died", None, 1)
    pool = ProcessPoolExecutor(1, multiprocessing.get_context("spawn"))
    with pool, pytest.warns(wastesheets.WastesheetsWarning, match="The executor stopped working"):
        outcomes = dict(run_each(job, range(4), pool))
    assert outcomes == {0: 0, 1: FailedJob("TerminatedWorkerError"), 2: 4, 3: 9}


def test_a_file_whose_job_fails_is_reported_and_is_a_missing_year(folder):
    class Failing(InPlace):
        def submit(self, job, path):
            if path.stem != "2014":
                return super().submit(job, path)
            future = Future()
            future.set_exception(MemoryError())
            return future

    audit = wastesheets.audit(folder, executor=Failing())
    assert "MemoryError" in audit.errors[str(folder / "2014.xlsx")] and len(audit.errors) == 2
    assert "year-missing" in set(audit.findings["rule"])


def test_stopping_cancels_what_the_callers_executor_has_not_begun(folder):
    futures = []

    class Stalling(Executor):
        def submit(self, job, path):
            futures.append(Future() if futures else InPlace().submit(job, path))
            return futures[-1]

    def interrupt(done, _):
        if done:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        wastesheets.audit(folder, executor=Stalling(), progress=interrupt)
    assert [future.cancelled() for future in futures] == [False] + [True] * 6


def test_the_order_does_not_depend_on_which_file_is_done_first(folder, expected):
    told = []

    class Slow(ThreadPoolExecutor):
        def submit(self, job, path):
            return super().submit(lambda: time.sleep(0.5 * (path.stem == "2010")) or job(path))

    with Slow(3) as pool:
        audit = wastesheets.audit(folder, executor=pool, progress=lambda *n: told.append(n))
    assert audit.to_json() == expected and told == [(n, 7) for n in range(8)]


@pytest.mark.slow
def test_a_script_without_a_guard_runs_once_under_spawn(folder, expected, tmp_path):
    (tmp_path / "script.py").write_text(
        "import multiprocessing, sys, wastesheets\n"
        "multiprocessing.set_start_method('spawn')\n"
        "print(wastesheets.audit(sys.argv[1]).to_json())\n"
    )
    command = [sys.executable, tmp_path / "script.py", folder]
    done = subprocess.run(command, capture_output=True, text=True, timeout=300)
    assert (done.stdout.strip(), done.stderr) == (expected, "")


@pytest.mark.slow
def test_a_dask_cluster_gives_the_same_audit(folder, tmp_path, monkeypatch):
    from distributed import Client, LocalCluster

    cluster = LocalCluster(
        n_workers=1,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        local_directory=tmp_path,
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
    )
    with cluster, Client(cluster) as client:
        # The cluster's workers stay in the folder in which they started.
        monkeypatch.chdir(folder)
        audit = wastesheets.audit(".", executor=client.get_executor(pure=False))
        done = client.run(lambda dask_worker: dask_worker.state.executed_count)
        with pytest.raises(wastesheets.InputError, match="get_executor"):
            wastesheets.audit(".", executor=client)
    assert audit.to_json() == wastesheets.audit(".", executor=InPlace()).to_json()
    assert sum(done.values()) == 7 and audit.errors["2012 notes.xlsx"].startswith("2012 notes")


@pytest.mark.parametrize("given", [{"workers": 0}, {"workers": 2, "executor": InPlace()}])
def test_workers_that_cannot_be_are_refused(given):
    with pytest.raises(wastesheets.InputError, match="workers"):
        wastesheets.audit(CLEAN, **given)


@pytest.mark.slow
@on_posix
def test_a_terminal_gets_a_bar_and_ctrl_c_leaves_nothing_behind(tmp_path):
    import pty

    for number in range(200):
        shutil.copy(CLEAN, tmp_path / f"{number}.xlsx")
    ours, theirs = pty.openpty()
    process = subprocess.Popen(
        [sys.executable, "-m", "wastesheets", "audit", tmp_path, "--report", tmp_path / "a.html"],
        cwd=ROOT,
        stdout=subprocess.PIPE,
        stderr=theirs,
        start_new_session=True,
        # A job that a shell runs in the background would ignore the signal.
        preexec_fn=partial(signal.signal, signal.SIGINT, signal.SIG_DFL),
    )
    os.close(theirs)
    seen = read_until(ours, " 3/200")
    children = psutil.Process(process.pid).children()
    os.killpg(process.pid, signal.SIGINT)
    seen += read_until(ours, None)
    assert (process.communicate(timeout=60)[0], process.returncode) == (b"", 130)
    assert "Stopped" in seen and "Traceback" not in seen and "Warning" not in seen
    assert children and not list(filter(is_alive, psutil.wait_procs(children, timeout=1)[1]))
    assert {path.suffix for path in Path(tmp_path).iterdir()} == {".xlsx"}


def read_until(terminal, text):
    seen = ""
    while not (text and text in seen):
        try:
            more = os.read(terminal, 4096)
        except OSError:
            break
        if not more:
            break
        seen += more.decode()
    return seen


def is_alive(process):
    return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
