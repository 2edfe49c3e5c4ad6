"""The HTTP routes that the page's script calls."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from urllib.parse import parse_qsl, quote

from starlette.applications import Starlette
from starlette.datastructures import ImmutableMultiDict
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, JSONResponse, PlainTextResponse, Response
from starlette.routing import Route

from ..core.errors import InputError, WastesheetsError
from ..core.limits import MB, FileLimit
from . import pages
from .guard import REPORT_POLICY
from .runs import TaskRun
from .similar import similar_countries
from .store import ItemExpired, Store
from .tasks import TASKS
from .uploads import FOLDERS, Uploads

RUNS = FileLimit(8, "{} tasks at once", "Wait for one to finish, and ask again.")
_FORM_SIZE = FileLimit(MB, "{} MB for a form", "Shorten what you typed.", MB)
_TRIM_SECONDS = 30


def application(store: Store) -> Starlette:
    routes = [
        Route("/", _page),
        Route("/static/{name}", _asset),
        Route("/similar", _similar),
        Route("/uploads", _open_uploads, methods=["POST"]),
        Route("/uploads/{id}", _upload, methods=["POST"]),
        Route("/runs", _start, methods=["POST"]),
        Route("/runs/{id}", _state),
        Route("/runs/{id}/report", _report),
        Route("/runs/{id}/{kind}", _download),
        Route("/held/{id}", _forget, methods=["DELETE"]),
    ]
    handlers = {WastesheetsError: _refusal, ClientDisconnect: _refusal}
    app = Starlette(routes=routes, exception_handlers=handlers, lifespan=_trimming)
    app.state.store = store
    return app


@asynccontextmanager
async def _trimming(app: Starlette) -> AsyncIterator[None]:
    async def trim() -> None:
        while True:
            await asyncio.sleep(_TRIM_SECONDS)
            app.state.store.trim()

    task = asyncio.create_task(trim())
    yield
    task.cancel()


def _store(request: Request) -> Store:
    store: Store = request.app.state.store
    return store


async def _refusal(_: Request, error: Exception) -> Response:
    return PlainTextResponse(str(error), 410 if isinstance(error, ItemExpired) else 400)


async def _page(_: Request) -> Response:
    return HTMLResponse(pages.front())


async def _asset(request: Request) -> Response:
    if asset := pages.ASSETS.get(request.path_params["name"]):
        return Response(asset.path.read_bytes(), media_type=asset.media_type)
    return PlainTextResponse("Not Found", 404)


def _similar(request: Request) -> Response:
    country, forms = (request.query_params.get(name, "")[:100] for name in ("country", "forms"))
    return JSONResponse(similar_countries(country, forms))


async def _open_uploads(request: Request) -> Response:
    return JSONResponse({"id": _store(request).add(Uploads())})


async def _upload(request: Request) -> Response:
    """Receive one file as the raw request body, checking its size as it comes. No disk is used."""
    store, key = _store(request), request.path_params["id"]
    uploads = store.get(key, Uploads)
    declared = int(request.headers.get("content-length", 0))
    given, folder = (request.query_params.get(name, "") for name in ("name", "folder"))
    name = uploads.begin(given, declared, folder)
    try:
        async for piece in request.stream():
            store.get(key, Uploads).extend(name, piece)
        store.get(key, Uploads).finish(name)
    finally:
        uploads.abandon(name)
    return JSONResponse({"name": name})


async def _start(request: Request) -> Response:
    store, form = _store(request), await _form(request)
    if (task := form.get("task")) not in TASKS:
        raise InputError("Wastesheets cannot do that. Load the page again.")
    RUNS.check(sum(run.is_busy for run in store.all(TaskRun)) + 1, "This")
    named = [name for value in form.getlist("files") for name in value.splitlines()]
    files = store.get(form["uploads"], Uploads).chosen(named) if "uploads" in form else {}
    chosen = named or list(dict.fromkeys(name.partition("/")[0] for name in files))
    for field in FOLDERS.keys() & form.keys():
        attached = store.get(form[field], Uploads).chosen([])
        files |= {f"{FOLDERS[field]}/{name}": data for name, data in attached.items()}
    run = TaskRun(task, {name: value for name, value in form.items() if name != "files"}, chosen)
    key = store.add(run)
    run.start(files, store.trim)
    return JSONResponse({"id": key})


async def _form(request: Request) -> ImmutableMultiDict[str, str]:
    body = bytearray()
    async for piece in request.stream():
        body += piece
        _FORM_SIZE.check(len(body), "This")
    return ImmutableMultiDict(parse_qsl(body.decode(errors="replace")))


async def _state(request: Request) -> Response:
    key = request.path_params["id"]
    run = _store(request).get(key, TaskRun)
    if outcome := run.outcome:
        return JSONResponse({"html": pages.outcome(key, run, outcome)})
    done, count = run.progress
    return JSONResponse({"done": done, "count": count})


def _made(request: Request, kind: str) -> tuple[str, bytes]:
    outcome = _store(request).get(request.path_params["id"], TaskRun).outcome
    if not outcome or kind not in outcome.data:
        raise ItemExpired
    return outcome.names[kind], outcome.data[kind]


async def _download(request: Request) -> Response:
    name, data = _made(request, request.path_params["kind"])
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name)}"}
    return Response(data, headers=headers, media_type="application/octet-stream")


async def _report(request: Request) -> Response:
    name, data = _made(request, "file")
    if not name.endswith(".html"):
        raise ItemExpired
    return HTMLResponse(data, 200, {"Content-Security-Policy": REPORT_POLICY})


async def _forget(request: Request) -> Response:
    _store(request).forget(request.path_params["id"])
    return Response(status_code=204)
