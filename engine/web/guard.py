"""Accept requests only from our own page, and forbid it to load or send anything elsewhere."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

LOOPBACK = "127.0.0.1"

_NOTHING_ELSE = "default-src 'none'; base-uri 'none'; form-action 'none'"
REPORT_POLICY = f"{_NOTHING_ELSE}; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'"
"""The Content-Security-Policy of a report, which may use inline styles but no script."""
_PAGE_POLICY = (
    f"{_NOTHING_ELSE}; script-src 'self'; style-src 'self'; connect-src 'self'; "
    "frame-src 'self'; img-src data:; frame-ancestors 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _PAGE_POLICY,
    "Cache-Control": "no-store",  # Or the browser would keep results on disk.
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


class Guard:
    """Checks Host and Origin, since another site can point its name at loopback or post to it."""

    def __init__(self, app: ASGIApp, port: int) -> None:
        self._app = app
        ending = "" if port == 80 else f":{port}"
        self._hosts = [f"{LOOPBACK}{ending}", f"localhost{ending}"]

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        if scope["type"] == "lifespan" or self._is_ours(Headers(scope=scope)):
            await self._app(scope, receive, send_guarded)
        else:
            text = f"Wastesheets answers only its own page, at http://{self._hosts[0]}/"
            await PlainTextResponse(text, 403)(scope, receive, send_guarded)

    def _is_ours(self, headers: Headers) -> bool:
        host = headers.get("host", "").lower()
        return host in self._hosts and all(o == f"http://{host}" for o in headers.getlist("origin"))
