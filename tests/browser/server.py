"""The app in a process of its own, on a free port of loopback."""

import os
import signal
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from contextlib import suppress
from pathlib import Path

ROOT = Path(__file__).parents[2]
SERVE = (sys.executable, "-m", "irrviz", "serve", "--no-browser")


def streamlit_run(script):
    return sys.executable, "-m", "streamlit", "run", str(script), "--server.headless=true"


def rigged(*lines, arguments=()):
    """A server that runs these lines first."""
    program = "\n".join([*lines, "from irrviz.cli.main import main", "main()"])
    return Server(sys.executable, "-c", program, "serve", "--no-browser", *arguments)


class Server:
    def __init__(self, *command, base_path="", cwd=ROOT, port=None, **environment):
        """With a `port`, the server is expected to choose that one by itself."""
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = port or probe.getsockname()[1]
        self.command = list(command or SERVE)
        if not port:
            self.command.append(f"--server.port={self.port}" if "streamlit" in command else f"--port={self.port}")
        self.url, self.cwd, self.environment = f"http://127.0.0.1:{self.port}/{base_path}", cwd, environment

    def __enter__(self):
        self.log = tempfile.TemporaryFile("w+")
        self.process = subprocess.Popen(
            self.command, cwd=self.cwd, env=os.environ | self.environment, stdout=self.log, stderr=self.log
        )
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        while self.process.poll() is None:
            with suppress(OSError), direct.open(f"{self.url}_stcore/health", timeout=5):
                return self
            time.sleep(0.1)
        raise RuntimeError(f"The server did not start:\n{self.output()}")

    def output(self):
        self.log.seek(0)
        return self.log.read()

    def __exit__(self, *_):
        self.process.send_signal(signal.SIGINT if os.name == "posix" else signal.SIGTERM)
        try:
            self.process.wait(20)
        finally:
            self.process.kill()
        assert "Traceback" not in self.output(), self.output()
