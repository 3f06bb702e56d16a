"""Nothing that goes wrong around the app may lose a step, a drawing or an answer."""

import pytest
from playwright.sync_api import expect
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.util import calc_hash

from irrviz.stored import documents
from irrviz.stored.workspace import Workspace, read_workspace
from solver.question import Question
from tests.browser.server import Server, rigged


def forgive_lost_connection(tab):
    """Streamlit and Chromium both log it."""
    signs = (
        "ERR_CONNECTION",
        "Client Error",
        "disconnected from server",
        "server is not responding",
        "CLOSING or CLOSED",
    )
    tab.errors[:] = [error for error in tab.errors if not any(sign in error for sign in signs)]


def relayed(open_tab, url):
    """A tab, and two growing lists: its lines, and what it has sent, each message with the line to the server."""
    tab, lines, sent = open_tab("data:text/html,"), [], []

    def relay(line):
        lines.append(line)
        upstream = line.connect_to_server()
        line.on_message(lambda message: (sent.append((upstream, message)), upstream.send(message)))

    tab.page.route_web_socket("**/stream", relay)
    tab.page.goto(url)
    return tab, lines, sent


def test_a_reload_a_page_switch_and_a_second_tab_keep_the_step(tab, open_tab):
    tab.open_from_gallery("6×6 queen graph").go_to(5000).click("Rules", "Breakpoint at Rule 12").press("ArrowRight").at(
        5001
    )
    tab.page.reload()
    tab.at(5001).press("ArrowRight").open_page("Analysis").sees("Running time").open_page("Explore").at(5002)
    tab.click("Breakpoints").sees("Rule 12 fires")
    second = open_tab(beside=tab).at(5002).open_from_gallery("House").go_to(3)
    for each, step in (tab, 5002), (second, 3):
        each.page.reload()
        each.at(step)


def test_a_reload_on_the_way_to_a_far_step_keeps_that_step(open_tab):
    tab = open_tab(Workspace.from_gallery("queen-7").asking(Question(38)).at_step(100_000))  # no other test's run
    tab.stage.and_(tab.page.locator("[data-step]")).wait_for()
    tab.page.reload()
    tab.at(100_000)


def test_a_server_restart_loses_nothing(open_tab):
    server = Server()
    with server:
        explore = open_tab(f"{server.url}#{Workspace.from_gallery('queen').to_fragment()}").at(0).go_to(700)
        draw = open_tab(server.url, beside=explore).at(700).open_page("Draw").sees("Click anywhere")
        draw.page.mouse.click(400, 300)
    explore.press("ArrowRight").at(701)
    old_session = explore.page.evaluate("irrvizShell.greeted")
    draw.page.mouse.click(600, 300)
    with server:
        expect(draw.page.get_by_label("Edge list")).to_have_value("a\nb\n")
        explore.page.wait_for_function("(old) => irrvizShell.greeted !== old && !irrvizShell.unheard", arg=old_session)
        explore.at(701).click("Share").sees("A link to step 701").close_dialog().at(701).go_to(30_000)
        for tab in explore, draw:
            forgive_lost_connection(tab)
            tab.page.close()


def test_a_request_made_while_the_connection_is_down_is_answered_afterwards(open_tab, server):
    tab, lines, _ = relayed(open_tab, f"{server.url}#{Workspace.from_gallery('queen').to_fragment()}")
    tab.at(0).go_to(20)
    lines[0].close()
    tab.go_to(9000)
    assert len(lines) > 1
    forgive_lost_connection(tab)


@pytest.mark.parametrize("meanwhile", ["another graph", "another page"])
def test_a_request_that_arrives_late_changes_nothing(open_tab, server, meanwhile):
    """Each request carries the values of the controls that were on the page when it was sent."""
    tab, _, sent = relayed(open_tab, server.url)
    tab.at(0).sees("YES from k")
    late = BackMsg.FromString(sent[-1][1])
    tab.go_to(7)
    if meanwhile == "another graph":
        tab.open_from_gallery("6×6 queen graph").go_to(7)
    else:
        tab.open_page("Draw").sees("Click anywhere")
    late.rerun_script.fragment_id = ""
    sent[-1][0].send(late.SerializeToString())
    tab.page.wait_for_timeout(500)  # so that the server does not merge it with the next
    tab.open_page("Explore").click("Share").sees("A link to step 7")
    expected = Workspace.from_gallery("queen") if meanwhile == "another graph" else Workspace.from_gallery()
    assert read_workspace(documents.from_fragment(tab.link().partition("#")[2])).question == expected.question


def test_a_request_of_the_page_just_left_does_not_blank_the_next(open_tab, server):
    tab, _, sent = relayed(open_tab, server.url + "draw")
    tab.sees("Click anywhere").page.wait_for_timeout(500)
    upstream, late = sent[-1]
    assert BackMsg.FromString(late).rerun_script.fragment_id
    switch = BackMsg()
    switch.rerun_script.page_script_hash = calc_hash("practice")
    for messages in [switch.SerializeToString(), late], [late]:  # while the new page is drawn, and after it
        for message in messages:
            upstream.send(message)
        tab.page.wait_for_timeout(1000)
        expect(tab.button("Maximal irredundant")).to_be_visible()


def test_replies_in_a_burst_leave_the_stage_in_place(open_tab, server):
    """Streamlit calls a component's clean-up, too, when new data overtakes the data before it."""
    tab, replies = open_tab("data:text/html,"), []
    tab.page.add_init_script(
        "WebSocket = class extends WebSocket { send(data) { super.send(data); window.line = this } }"
    )
    tab.page.on("websocket", lambda line: line.on("framereceived", lambda frame: replies.append(frame)))
    tab.page.goto(server.url)
    tab.at(0).sees("YES from k").go_to(7).click("Rules", "Breakpoint at Rule 12").page.wait_for_timeout(500)
    burst = [list(frame) for frame in replies if b'"replies"' in frame][-2:]
    stage = tab.stage.element_handle()
    tab.page.evaluate(
        """async (burst) => {
          for (let i = 0; i < 200; i++) {
            line.dispatchEvent(new MessageEvent("message", { data: new Uint8Array(burst[i % 2]).buffer }));
            await scheduler.postTask(() => {});
          }
        }""",
        burst,
    )
    tab.press("ArrowRight").at(8)
    assert len(burst) == 2
    assert stage.evaluate("(stage) => stage.isConnected")


def test_a_request_that_meets_the_end_of_a_run_takes_nothing_from_it(open_tab, tmp_path):
    """The rigged server dwells on each request of a widget, as a busy one does, and the page's run ends meanwhile."""
    with rigged(
        tmp_path,
        "import time, streamlit.runtime.app_session as session",
        "session.AppSession.has_fragment = lambda *_: not time.sleep(1)",
        "time.sleep(0.3)",
    ) as busy:
        tab, _, sent = relayed(open_tab, busy.url)
        tab.at(0).sees("YES from k")
        upstream, request = sent[-1]
        assert BackMsg.FromString(request).rerun_script.fragment_id
        tab.click("Share").page.wait_for_timeout(150)
        upstream.send(request)
        tab.sees("A link to step 0").page.close()


def test_a_click_just_after_a_request_draws_the_page_in_its_place(open_tab, tmp_path):
    """The rigged server's thread lingers after each run, so the same thread serves the request and the click."""
    with rigged(
        tmp_path,
        "import time",
        "from streamlit.runtime.scriptrunner_utils.script_requests import ScriptRequests as Queue",
        "Queue.ready = getattr(Queue, 'ready', Queue.on_scriptrunner_ready)",
        "Queue.on_scriptrunner_ready = lambda queue: time.sleep(1) or queue.ready()",
    ) as lingering:
        tab = open_tab(lingering.url).at(0).sees("YES from k").click("Share").sees("A link to step 0")
        assert tab.page.locator(".st-key-stage .st-key-toolbar").count() == 0
        tab.page.close()


def test_share_knows_the_step_before_the_stage_is_back(tab):
    tab.go_to(7).open_page("Draw").sees("Click anywhere")
    tab.page.evaluate(
        """() => {
          const { load } = irrviz;
          irrviz.load = (path) => (path === "stage/stage.js" ? new Promise(() => {}) : load(path));
        }"""
    )
    tab.open_page("Explore").click("Share").sees("A link to step 7")
