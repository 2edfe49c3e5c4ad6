"""What the page's script does, for tests that need no browser."""

import html
import json
import re
import time
from contextlib import closing, suppress
from http.client import HTTPConnection
from typing import NamedTuple
from urllib.parse import unquote, urlencode

import psutil

from tests.support.workbooks import SAMPLES

FAULTY = SAMPLES / "typed-over-formula.xlsx"
FINDING = "A typed 31,000,000 replaces E = A x B x C x D"


class Answer(NamedTuple):
    status: int
    headers: object
    data: bytes

    @property
    def text(self):
        return self.data.decode()

    @property
    def json(self):
        assert self.status == 200, self.text
        return json.loads(self.data)


class Client:
    def __init__(self, port):
        self.port = port

    def connect(self):
        return closing(HTTPConnection("127.0.0.1", self.port, timeout=60))

    def ask(self, path, body=None, headers=None, method=None):
        with self.connect() as connection:
            method = method or ("GET" if body is None else "POST")
            connection.request(method, path, body, headers or {})
            response = connection.getresponse()
            return Answer(response.status, response.headers, response.read())

    def send(self, uploads, name, data):
        return self.ask(f"/uploads/{uploads}?{urlencode({'name': name})}", data)

    def upload(self, files):
        uploads = self.ask("/uploads", b"").json["id"]
        for name, data in files.items():
            assert self.send(uploads, name, data).status == 200
        return uploads

    def start(self, task, **fields):
        return self.ask("/runs", urlencode({"task": task, **fields})).json["id"]

    def html(self, run):
        return soon(lambda: self.ask(f"/runs/{run}").json.get("html"))

    def words(self, run):
        return " ".join(html.unescape(re.sub(r"<[^>]*>", "", self.html(run))).split())

    def file(self, run):
        """Its name and its content."""
        words, answer = self.words(run), self.ask(f"/runs/{run}/file")
        assert answer.status == 200, words
        return unquote(answer.headers["Content-Disposition"].split("''")[1]), answer.data


def soon(look):
    deadline = time.monotonic() + 120
    while not (found := look()):
        assert time.monotonic() < deadline
        time.sleep(0.03)
    return found


def workers(server=None):
    """Those of the server in this process, or in the one named."""
    found = []
    for child in psutil.Process(server).children():
        with suppress(psutil.Error):
            found += [child] if "wastesheets.web.worker" in child.cmdline() else []
    return found
