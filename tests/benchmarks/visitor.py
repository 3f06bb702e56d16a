"""A user without a browser. It speaks Streamlit's websocket protocol and our widgets' requests, as a page would."""

import json
import time

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import connect


class Visitor:
    def __init__(self, server, name):
        self.url, self.name = f"ws://127.0.0.1:{server.port}/_stcore/stream", name
        self.components, self.states, self.page, self.calls = {}, {}, "", 0

    async def arrive(self, workspace):
        self.socket = await connect(self.url, subprotocols=["streamlit"], max_size=None, proxy=None)
        await self._rerun()
        identity, _, data = self.components["irrviz_shell"]
        self.states[identity] = {"greeting": {"id": "1", "session": data["session"], "link": workspace.to_fragment()}}
        return await self.open_page("")

    async def open_page(self, page):
        """Gives the props of the page's widget."""
        self.page = page
        self.states.pop(self.components.pop("irrviz_host", [None])[0], None)
        await self._rerun()
        return self.components["irrviz_host"][2]["props"]

    async def call(self, name, **args):
        """Gives the result and the milliseconds that it took."""
        identity, fragment, data = self.components["irrviz_host"]
        self.calls, start = self.calls + 1, time.perf_counter()
        calls = [{"id": self.calls, "name": name, "args": args}]
        self.states[identity] = {"requests": {"client": self.name, "propsId": data["propsId"], "calls": calls}}
        await self._rerun(fragment)
        replies = self.components["irrviz_host"][2]["replies"]
        (answer,) = replies["answers"]
        assert (replies["client"], answer["id"], answer.get("error")) == (self.name, self.calls, None), answer
        return answer["result"], 1000 * (time.perf_counter() - start)

    async def _rerun(self, fragment=""):
        request = BackMsg()
        request.rerun_script.fragment_id, request.rerun_script.page_name = fragment, self.page
        for identity, state in self.states.items():
            request.rerun_script.widget_states.widgets.add(id=identity, json_value=json.dumps(state))
        await self.socket.send(request.SerializeToString())
        while True:
            message = ForwardMsg.FromString(await self.socket.recv())
            element = message.delta.new_element
            assert not element.HasField("exception"), element.exception
            if element.HasField("bidi_component"):
                component = element.bidi_component
                self.components[component.component_name] = (
                    component.id,
                    message.delta.fragment_id,
                    json.loads(component.json),
                )
            if message.HasField("script_finished") and message.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN:
                return
