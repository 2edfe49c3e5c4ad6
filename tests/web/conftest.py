import tempfile

import pytest

from tests.web.client import Client
from wastesheets.web.server import running
from wastesheets.web.store import Store


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    """The server's temporary folder."""
    (folder := tmp_path / "scratch").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    return folder


@pytest.fixture
def store():
    return Store()


@pytest.fixture
def client(scratch, store):
    with running(0, store) as server:
        yield Client(server.port)
    assert list(scratch.iterdir()) == []
