"""A reverse proxy on loopback. It strips a prefix, and gives each connection to the next replica in turn."""

import re
import socket
import threading
from collections import Counter
from contextlib import suppress
from itertools import cycle
from socketserver import StreamRequestHandler, ThreadingTCPServer


class Proxy(ThreadingTCPServer):
    daemon_threads, request_queue_size = True, 100

    def __init__(self, prefix, *servers):
        super().__init__(("127.0.0.1", 0), _Relay)
        self.prefix, self.ports, self.calls = f"/{prefix}/".encode(), cycle(one.port for one in servers), Counter()
        self.url = f"http://127.0.0.1:{self.server_address[1]}/{prefix}/"
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()


class _Relay(StreamRequestHandler):
    def handle(self):
        head = b""
        while (line := self.rfile.readline()).strip():
            head += line
        if not head.partition(b" ")[2].startswith(self.server.prefix):
            return self.wfile.write(b"HTTP/1.1 404 Not Found\r\nContent-Length: 0\r\n\r\n")
        port = next(self.server.ports)
        self.server.calls[port] += head.startswith(b"POST")
        head = re.sub(rb"(?i)connection: keep-alive", b"Connection: close", head.replace(self.server.prefix, b"/", 1))
        with socket.create_connection(("127.0.0.1", port)) as upstream:
            upstream.sendall(head + b"\r\n")
            threading.Thread(target=_pump, args=(self.rfile.read1, upstream), daemon=True).start()
            return _pump(upstream.recv, self.connection)


def _pump(read, sink):
    with suppress(OSError, ValueError):
        while data := read(1 << 16):
            sink.sendall(data)
    with suppress(OSError):
        sink.shutdown(socket.SHUT_RDWR)
