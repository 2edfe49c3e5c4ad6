"""Who is answered, how much is taken, and for how long it is held."""

import re

import pytest

from tests.web.client import soon
from wastesheets import InputError
from wastesheets.web import pages, routes, uploads
from wastesheets.web import store as storing
from wastesheets.web.store import KEPT_SECONDS, ItemExpired, Store
from wastesheets.web.uploads import Uploads, safe_name


def test_only_our_own_host_and_origin_are_answered(client):
    own = f"127.0.0.1:{client.port}"
    local = f"localhost:{client.port}"
    for host in (own, local):
        assert client.ask("/uploads", b"", {"Host": host, "Origin": f"http://{host}"}).status == 200
    hosts = [f"other.example:{client.port}", f"{own}.other.example", "127.0.0.1", ""]
    origins = ["http://other.example", "null", "http://127.0.0.1:1", f"https://{own}", ""]
    for headers in [{"Host": h} for h in hosts] + [{"Origin": o} for o in origins]:
        assert client.ask("/", headers=headers).status == 403, headers
        assert client.ask("/uploads", b"", headers).status == 403, headers


def test_the_page_may_load_nothing_from_elsewhere(client):
    for path in ["/", *(f"/static/{name}" for name in pages.ASSETS)]:
        answer = client.ask(path)
        policy = answer.headers["Content-Security-Policy"]
        sources = {source for rule in policy.split(";") for source in rule.split()[1:]}
        assert (answer.status, answer.headers["Cache-Control"]) == (200, "no-store")
        assert "default-src 'none'" in policy and sources == {"'none'", "'self'", "data:"}
        assert not re.search(r"https?:", answer.text)
    assert client.ask("/static/pages.py").status == 404


@pytest.mark.parametrize(
    ("given", "name"),
    [
        ("Côte d'Ivoire 2022, v1.2.XLSX", "Côte d'Ivoire 2022, v1.2.XLSX"),
        ("废水.ods", "废水.ods"),
        ("../../up.xlsx", "up.xlsx"),
        ("C:\\Users\\a\\b.xls", "b.xls"),
        ("c:stream\0\n.xlsx", "c_stream__.xlsx"),
        ("NUL.xlsx", "_NUL.xlsx"),
        ("com1 .old.xlsx", "_com1 .old.xlsx"),
        ("...xlsx", "workbook.xlsx"),
        ("é" * 200 + ".xlsx", "é" * 75 + ".xlsx"),
        ("TAKEN.xlsx", "TAKEN (3).xlsx"),
    ],
)
def test_a_name_is_kept_as_far_as_it_is_safe(given, name):
    assert safe_name(given, ["taken.xlsx", "taken (2).xlsx"]) == name


@pytest.mark.parametrize(
    ("folder", "name"),
    [
        ("sent/2022/tables", "sent/2022 - tables/a.xlsx"),
        ("../../up", "workbook/- up/a.xlsx"),
        ("/etc", "etc/a.xlsx"),
        ("C:\\NUL", "C_/_NUL/a.xlsx"),
        ("sent.zip", "sent zip/a.xlsx"),
    ],
)
def test_a_folder_is_kept_inside_ours(folder, name):
    assert safe_name("a.xlsx", [], folder) == name


@pytest.mark.parametrize("given", ["numpy.py", "soffice.exe", "a.xlsx/", "..", "", "xlsx"])
def test_no_other_kind_of_file_is_taken(given):
    with pytest.raises(InputError, match="is not a kind of file"):
        safe_name(given, [])


@pytest.mark.parametrize("limit", ["FILE_SIZE", "TOTAL_SIZE"])
def test_an_upload_is_refused_before_its_end(client, store, monkeypatch, limit):
    monkeypatch.setattr(uploads, limit, getattr(uploads, limit)._replace(most=1000))
    held = client.upload({"a.xlsx": b"a" * 400})
    endless = ("Transfer-Encoding", "chunked", b"258\r\n" + b"b" * 600 + b"\r\n")
    for header, value, piece in [endless, ("Content-Length", "1001", b"")]:
        with client.connect() as connection:
            connection.putrequest("POST", f"/uploads/{held}?name=big.xlsx")
            connection.putheader(header, value)
            connection.endheaders(piece * 2)
            assert b"big.xlsx is over the limit" in connection.getresponse().read()
    assert store.get(held, Uploads).size == 400
    assert client.send(held, "b.xlsx", b"b" * 600).status == 200


def test_half_an_upload_is_not_kept(client, store):
    held = client.upload({})
    with client.connect() as connection:
        connection.request("POST", f"/uploads/{held}?name=a.xlsx", b"a", {"Content-Length": "2"})
        soon(lambda: store.get(held, Uploads).size == 1)
        assert store.get(held, Uploads).chosen([]) == {}
    soon(lambda: store.get(held, Uploads).size == 0)


def test_files_tasks_and_forms_are_limited(client, monkeypatch):
    monkeypatch.setattr(uploads, "FILES", uploads.FILES._replace(most=2))
    monkeypatch.setattr(routes, "RUNS", routes.RUNS._replace(most=1))
    held = client.upload({"a.xlsx": b"", "b.xlsx": b""})
    assert "limit of 2 files at once" in client.send(held, "c.xlsx", b"").text
    assert "cannot do that" in client.ask("/runs", "task=demo").text
    assert "not among" in client.ask("/runs", f"task=repair&uploads={held}&files=../a.xlsx").text
    assert "not among" in client.ask("/runs", f"task=repair&uploads={held}&files=a.xlsx/../..").text
    assert "MB for a form" in client.ask("/runs", "a" * (2**20 + 1)).text
    client.start("blank", forms="landfill-2019")
    assert "tasks at once" in client.ask("/runs", "task=blank").text


def test_an_id_opens_only_its_own_item_until_that_is_forgotten(client):
    held = client.upload({})
    assert len(held) >= 32
    for path in (f"/runs/{held}", f"/runs/{held}/file", "/runs/1/report"):
        assert client.ask(path).status == 410
    assert client.ask(f"/held/{held}", method="DELETE").status == 204
    assert "no longer has" in client.send(held, "a.xlsx", b"").text


def holding(size):
    files = Uploads()
    files.extend(name := files.begin("a.xlsx", size), b"a" * size)
    files.finish(name)
    return files


def test_what_is_not_used_expires():
    now = [0]
    store, idle = Store(clock=lambda: now[0]), holding(1)
    old, used = store.add(idle), store.add(holding(1))
    now[0] = KEPT_SECONDS
    store.get(used, Uploads)
    now[0] += 1
    assert store.get(used, Uploads).size == 1
    assert idle.chosen([]) == {}
    with pytest.raises(ItemExpired):
        store.get(old, Uploads)


def test_expiry_needs_no_request(monkeypatch, request, store):
    monkeypatch.setattr(routes, "_TRIM_SECONDS", 0.01)
    request.getfixturevalue("client").upload({"a.xlsx": b"a"})
    assert store.all(Uploads)
    monkeypatch.setattr(storing, "KEPT_SECONDS", 0)
    soon(lambda: not store.all(Uploads))


def test_the_longest_unused_makes_room():
    store = Store(most_bytes=100)
    first, _ = store.add(holding(40)), store.add(holding(41))
    store.get(first, Uploads)
    store.add(holding(42))
    assert [item.size for item in store.all(Uploads)] == [40, 42]
