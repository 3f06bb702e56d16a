"""Starting the app from the command line."""

import io
import runpy
import socket
import sys
import threading
import time
import tomllib
import webbrowser
from collections.abc import Iterator
from contextlib import redirect_stdout, suppress
from typing import Any

from irrviz.errors import InputError
from irrviz.resources import APP, STREAMLIT_SETTINGS
from irrviz.service import desk
from irrviz.stored.workspace import Workspace
from irrviz.ui import addresses
from irrviz.ui.addresses import EVERYWHERE, SPARE_PORTS, USUAL_PORT, hosts_for_others, url


def serve(workspace: Workspace | None, host: str, port: int | None, base_path: str, browser: bool) -> None:
    desk.served, addresses.is_port_chosen = workspace, port is not None
    port = _free_port(host, port)
    settings = dict(_flattened(tomllib.loads(STREAMLIT_SETTINGS.read_text("utf-8"))))
    settings |= {"server.address": host, "server.port": port, "server.baseUrlPath": base_path.strip("/")}
    settings |= {"server.headless": True, "logger.level": "warning"}
    threading.Thread(target=_announce, args=(host, port, base_path, browser), daemon=True).start()
    with suppress(KeyboardInterrupt), redirect_stdout(io.StringIO()):  # Streamlit's greeting; we print our own
        runpy.run_path(str(APP))["app"].run(config=settings)


def _flattened(table: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        yield from _flattened(value, f"{prefix}{key}.") if isinstance(value, dict) else [(prefix + key, value)]


def _free_port(host: str, wanted: int | None) -> int:
    for port in [wanted] if wanted else [USUAL_PORT, *SPARE_PORTS]:
        try:
            socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET).close()
        except (OSError, UnicodeError, TypeError) as error:
            cause = str(getattr(error, "strerror", None) or error).partition(" (while")[0].lower()
        else:
            return port
    raise InputError(f"Cannot listen on port {wanted or USUAL_PORT} of {host}: {cause}.")


def _announce(host: str, port: int, base_path: str, browser: bool) -> None:
    here = EVERYWHERE.get(host, host)
    while True:
        with suppress(OSError), socket.create_connection((here, port), timeout=1):
            break
        time.sleep(0.05)
    lines = [f"irrviz is running at {url(here, port, base_path)}  (Ctrl-C stops it)"]
    if here != host:
        others = " or ".join(url(other, port, base_path) for other in hosts_for_others(host))
        lines.append(f"Other machines reach it at {others}" if others else "This machine is on no network.")
    if port != USUAL_PORT and not addresses.is_port_chosen:
        lines.append(
            f"Port {USUAL_PORT} is taken. A browser keeps work for each port apart, so what you saved there is not "
            f"shown on port {port}. It is back when irrviz runs on port {USUAL_PORT} again."
        )
    print(*lines, sep="\n", file=sys.stderr, flush=True)
    if browser:
        webbrowser.open(url(here, port, base_path))
