"""JupyterLab in a process of its own, on a free port of loopback. All that it reads and writes is in one folder."""

import json
import os
import secrets
import socket
import sys
import time
from contextlib import contextmanager, suppress

import psutil

from tests.browser.server import ROOT

_OPTIONS = (
    "--no-browser",
    "--allow-root",
    "--ip=127.0.0.1",
    "--ServerApp.port_retries=0",
    "--ServerApp.terminals_enabled=False",
    "--LanguageServerManager.autodetect=False",
    "--LabApp.expose_app_in_browser=True",
    # Each of these would ask a public service.
    "--LabApp.extension_manager=readonly",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
)
_SETTINGS = {"apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False}}


@contextmanager
def jupyterlab(folder):
    """Gives a function from the name of a notebook in `folder` to its address."""
    home, token = folder / ".home", secrets.token_hex()
    for name, values in _SETTINGS.items():
        path = home / ".jupyter/lab/user-settings/@jupyterlab" / f"{name}.jupyterlab-settings"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(values))
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    inherited = {key: value for key, value in os.environ.items() if not key.startswith(("JUPYTER", "IPYTHON", "XDG_"))}
    own = {"HOME": str(home), "TMPDIR": str(home), "JUPYTER_TOKEN": token, "PYTHONPATH": str(ROOT)}
    command = [sys.executable, "-m", "jupyterlab", f"--port={port}", *_OPTIONS]
    log = home / "log.txt"
    with log.open("w") as output:
        process = psutil.Popen(command, cwd=folder, env=inherited | own, stdout=output, stderr=output)
    try:
        while not _is_listening(port):
            assert process.poll() is None, f"JupyterLab did not start:\n{log.read_text()}"
            time.sleep(0.1)
        yield lambda name: f"http://127.0.0.1:{port}/lab/tree/{name}?token={token}"
    finally:
        with suppress(psutil.NoSuchProcess):
            for one in [process, *process.children(recursive=True)]:
                with suppress(psutil.NoSuchProcess):
                    one.kill()
        process.wait()


def _is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0
