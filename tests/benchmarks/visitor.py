"""A user without a browser. It opens pages over Streamlit's websocket and calls our route, as a page would."""

import asyncio
import gzip
import json
import time

import msgspec
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import connect


class Visitor:
    def __init__(self, server, name):
        self.port, self.name, self.calls = server.port, name, 0

    async def arrive(self, workspace):
        """By a link. Gives the props of the stage."""
        url = f"ws://127.0.0.1:{self.port}/_stcore/stream"
        self.socket = await connect(url, subprotocols=["streamlit"], max_size=None, proxy=None)
        await self.open_page("")
        await self._http("GET", "library")
        await self.call("restore", kept=None, view=None)
        self.workspace = (await self.call("follow", fragment=workspace.to_fragment()))["workspace"]
        return await self.call("stage", workspace=self.workspace)

    async def open_page(self, page):
        request = BackMsg()
        request.rerun_script.page_name = page
        await self.socket.send(request.SerializeToString())
        while not (message := ForwardMsg.FromString(await self.socket.recv())).HasField("script_finished"):
            assert not message.delta.new_element.HasField("exception"), message

    async def call(self, request, /, until=float("inf"), **args):
        """Gives the result; or how far the work is, if `until` comes first."""
        self.calls += 1
        body = json.dumps({"id": f"{self.name}.{self.calls}", "args": args}).encode()
        while "pending" in (reply := msgspec.json.decode(await self._http("POST", request, body))):
            if time.monotonic() > until:
                return reply["pending"]
        assert "result" in reply, reply
        return reply["result"]

    async def _http(self, method, name, body=b""):
        reader, writer = await asyncio.open_connection("127.0.0.1", self.port)
        lines = f"{method} /irrviz-api/{name} HTTP/1.1", "Host: 127.0.0.1", "Accept-Encoding: gzip", "Connection: close"
        lines += "Content-Type: application/json", f"Content-Length: {len(body)}", "\r\n"
        writer.write("\r\n".join(lines).encode() + body)
        head, _, content = (await reader.read()).partition(b"\r\n\r\n")
        writer.close()
        assert head.startswith(b"HTTP/1.1 200"), head
        return gzip.decompress(content) if b"content-encoding: gzip" in head else content
