"""The command: its port, its browser, and every way in which it ends."""

import os
import re
import signal
import socket
import subprocess
import sys
import webbrowser

import psutil
import pytest

from tests.support.workbooks import CLEAN
from tests.web.client import Client, soon, workers
from wastesheets import InputError, serve
from wastesheets.web import server

COMMAND = "from wastesheets.cli.main import main; main()"


@pytest.mark.slow
@pytest.mark.skipif(os.name == "nt", reason="Windows has no such signals")
@pytest.mark.parametrize("ending", ["SIGINT", "SIGTERM", "SIGKILL"])
def test_nothing_is_left_when_it_ends_during_an_audit(scratch, ending):
    # A shell starts its background jobs deaf to Ctrl-C.
    hearing = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler); "
    with subprocess.Popen(
        [sys.executable, "-c", hearing + COMMAND, "serve", "--no-browser", "--port", "0"],
        env=os.environ | {"TMPDIR": str(scratch)},
        stderr=subprocess.PIPE,
        text=True,
    ) as process:
        try:
            client = Client(int(re.search(r":(\d+)/", process.stderr.readline())[1]))
            assert "Ctrl-C" in process.stderr.readline()
            sockets = psutil.Process(process.pid).net_connections()
            assert [one.laddr.ip for one in sockets if one.status == "LISTEN"] == ["127.0.0.1"]
            uploads = client.upload({f"{n}.xlsx": CLEAN.read_bytes() for n in range(100)})
            run = client.start("audit", uploads=uploads)
            soon(lambda: client.ask(f"/runs/{run}").json["done"])
            [worker] = workers(process.pid)
            assert list(scratch.iterdir())
            process.send_signal(getattr(signal, ending))
            said = process.communicate(timeout=60)[1]
        finally:
            process.kill()
    if ending == "SIGKILL":
        soon(lambda: not list(scratch.iterdir()))
    else:
        assert (process.returncode, said) == (0, "Stopped. Nothing was kept.\n")
        assert not worker.is_running() and not list(scratch.iterdir())


def test_a_taken_port_gives_way_to_the_next_and_the_browser_is_sent_there(monkeypatch, capsys):
    opened = []

    def visit(address):
        port = int(re.search(r":(\d+)/", address)[1])
        opened.append((port, Client(port).ask("/").status))
        raise KeyboardInterrupt

    monkeypatch.setattr(webbrowser, "open", visit)
    with socket.create_server(("127.0.0.1", 0)) as taken:
        serve(port=(asked := taken.getsockname()[1]))
        monkeypatch.setattr(server, "_PORTS_TRIED", 1)
        with pytest.raises(InputError, match=f"No port from {asked}"):
            serve(port=asked)
    [(port, status)] = opened
    assert port > asked and status == 200
    assert f"Port {asked} is taken, so {port} is used." in capsys.readouterr().err


@pytest.mark.parametrize("port", [-1, 65536, "80"])
def test_what_is_no_port_is_refused(port):
    with pytest.raises(InputError, match="is not a port"):
        serve(port=port)


def test_a_start_removes_what_a_dead_server_left_and_no_more(scratch):
    names = ["wastesheets-page-999999999-a", f"wastesheets-page-{os.getpid()}-a", "wastesheets-b"]
    for name in names:
        (scratch / name / "in").mkdir(parents=True)
    with server.running(0):
        assert {path.name for path in scratch.iterdir()} == set(names[1:])


def test_the_server_is_imported_only_to_serve():
    code = "import sys, wastesheets.cli.main; print({'starlette', 'uvicorn'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
