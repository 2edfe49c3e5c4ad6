import os
import shutil
import tempfile

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.web.browser import MILLISECONDS, NARROW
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


def installed(*names):
    if not (program := next(filter(None, map(shutil.which, names)), None)):
        give_up = pytest.fail if os.environ.get("WASTESHEETS_REQUIRE_BROWSERS") else pytest.skip
        give_up(f"There is no {names[0]} on the PATH")
    return program


@pytest.fixture(scope="session")
def firefox_program():
    return installed("firefox-esr", "firefox")


@pytest.fixture(scope="module")
def browser():
    chromium = installed("chromium", "chromium-browser")
    expect.set_options(timeout=MILLISECONDS)
    with sync_playwright() as playwright:
        flags = ["--disable-gpu", "--disable-quic", "--disable-sync"]
        yield playwright.chromium.launch(executable_path=chromium, args=flags)


@pytest.fixture
def page(browser, client):
    """On a narrow screen. No script may fail, and nothing may be asked of another address."""
    address, faults = f"http://127.0.0.1:{client.port}/", []
    with browser.new_context(viewport=NARROW) as context:
        context.set_default_timeout(MILLISECONDS)
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda line: "Content Security" in line.text and faults.append(line))
        page.on("request", lambda sent: sent.url.startswith(address) or faults.append(sent))
        page.goto(address)
        yield page
    assert faults == []
