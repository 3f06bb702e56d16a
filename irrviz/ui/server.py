"""Starting the app from the command line."""

import socket
import sys
import threading
import time
import tomllib
import webbrowser
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import streamlit as st

from irrviz.errors import InputError
from irrviz.resources import APP, STREAMLIT_SETTINGS
from irrviz.stored.workspace import Workspace
from irrviz.ui.patches import stay_inside

FIRST_PORT = 8501

opening: Workspace | None = None
"""What `irrviz serve FILE` shows first."""


def serve(workspace: Workspace | None, host: str, port: int | None, base_path: str, browser: bool) -> None:
    global opening
    opening = workspace
    port = _free_port(host, port)
    settings = dict(_flattened(tomllib.loads(STREAMLIT_SETTINGS.read_text("utf-8"))))
    settings |= {"server.address": host, "server.port": port, "server.baseUrlPath": base_path.strip("/")}
    settings |= {"server.headless": True, "logger.hideWelcomeMessage": True, "logger.level": "warning"}
    stay_inside()
    threading.Thread(target=_announce, args=(host, port, base_path.strip("/"), browser), daemon=True).start()
    with suppress(KeyboardInterrupt):
        st.App(APP).run(config=settings)


def _flattened(table: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        yield from _flattened(value, f"{prefix}{key}.") if isinstance(value, dict) else [(prefix + key, value)]


def _free_port(host: str, wanted: int | None) -> int:
    """Without a wish, the first free one from Streamlit's usual port on."""
    for port in [wanted] if wanted else range(FIRST_PORT, FIRST_PORT + 50):
        try:
            socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET).close()
        except (OSError, UnicodeError, TypeError) as error:
            cause = str(getattr(error, "strerror", None) or error).partition(" (while")[0].lower()
        else:
            return port
    raise InputError(f"Cannot listen on port {port} of {host}: {cause}.")


def _announce(host: str, port: int, base_path: str, browser: bool) -> None:
    here = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    while True:
        with suppress(OSError), socket.create_connection((here, port), timeout=1):
            break
        time.sleep(0.05)
    url = f"http://{f'[{here}]' if ':' in here else here}:{port}/{base_path}"
    reach = " Other machines reach it by this one's name." if here != host else ""
    print(f"irrviz is running at {url}{reach}  (Ctrl-C stops it)", file=sys.stderr, flush=True)
    if browser:
        webbrowser.open(url)
