"""Which pages may talk to this server."""

from contextlib import suppress
from urllib.parse import urlsplit

import streamlit as st
from starlette.datastructures import Headers
from starlette.middleware import Middleware
from starlette.types import ASGIApp, Receive, Scope, Send
from starlette.websockets import WebSocketDisconnected

_THIS_MACHINE = ("localhost", "127.0.0.1", "0.0.0.0")


def is_own(headers: Headers) -> bool:
    """A program sends no origin, and is let in. A proxy that hides the host must name it, or its origin be listed."""
    origin = headers.get("origin")
    return (
        origin is None
        or headers.get("sec-fetch-site") == "same-origin"
        or origin.partition("://")[2] in (headers.get("host"), headers.get("x-forwarded-host"))
        or _host(origin) in map(_host, st.get_option("server.corsAllowedOrigins"))
    )


def _host(url: str) -> str:
    try:
        return urlsplit(url if "//" in url else f"//{url}").hostname or url
    except ValueError:
        return url


def _judge_websockets(app: ASGIApp) -> ASGIApp:
    """Faced with an origin that it does not know, Streamlit asks a public service for this machine's address.

    So we judge each origin ourselves, by its rules, and it never sees one.
    """

    async def guarded(scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "websocket":
            headers = Headers(scope=scope)
            if not (
                is_own(headers)
                or _host(headers["origin"]) in (*_THIS_MACHINE, st.get_option("browser.serverAddress"))
                or not st.get_option("server.enableCORS")
            ):
                await send({"type": "websocket.close", "code": 1008})
                return
            scope = {**scope, "headers": [header for header in headers.raw if header[0] != b"origin"]}
        with suppress(WebSocketDisconnected):  # a tab closed in mid-reply, which Streamlit logs as a crash
            await app(scope, receive, send)

    return guarded


MIDDLEWARE = [Middleware(_judge_websockets)]
