"""The app wherever it is put, and the addresses that it hands out."""

import socket
from contextlib import ExitStack, suppress

from playwright.sync_api import expect

from irrviz.classroom.assignment import Assignment
from irrviz.stored.workspace import Workspace
from irrviz.ui.addresses import SPARE_PORTS, USUAL_PORT
from tests.browser.proxy import Proxy
from tests.browser.server import SERVE, Server, rigged


def test_behind_a_proxy_that_strips_a_prefix_on_replicas_that_take_turns(open_tab, server, tmp_path):
    queen = Workspace.from_gallery("queen")
    with Server() as fresh, Proxy("course/ir", server, fresh) as proxy:
        tab = open_tab(f"{proxy.url}#{queen.at_step(9000).to_fragment()}").at(9000)
        tab.press("w").sees("Why").click("Rules", "Breakpoint at Rule 12", "Overview").sees("nodes so far").press("c")
        expect(tab.sentence).to_contain_text("Rule 12")
        tab.click("Export").page.get_by_label("Steps", exact=True).fill("6")  # each replica draws them all
        assert tab.download("GIF", tmp_path).read_bytes()[:4] == b"GIF8"
        assert tab.close_dialog().click("Share").link().startswith(f"{proxy.url}#workspace=")
        tab.close_dialog().click("Edit").page.wait_for_url("**/draw")
        tab.reload().sees("36 vertices")
        assert tab.page.url == f"{proxy.url}draw"
        tab.click("Explore this graph →").has_opened("6×6 queen graph").open_page("Teach").click("Make the assignment")
        assert tab.link().startswith(f"{proxy.url}#assignment=")
        assert "<section>" in tab.download("Worksheet", tmp_path).read_text("utf-8")
        assert min(proxy.calls[server.port], proxy.calls[fresh.port]) > 5
        tab.page.close()


def test_in_a_frame_of_another_site(open_tab, server, tmp_path):
    links = Workspace.from_gallery("petersen").at_step(7), Assignment("In a frame", 1, ("crown",), (1,), 2)
    frames = (
        f'<iframe src="{server.url}?embed=true#{link.to_fragment()}" width=1300 height=740></iframe>' for link in links
    )
    (page := tmp_path / "course.html").write_text("".join(frames))
    tab = open_tab(page.as_uri())
    run, assignment = (tab.page.locator("iframe").nth(i).content_frame for i in (0, 1))
    expect(assignment.get_by_role("heading", name="In a frame")).to_be_visible()
    expect(run.get_by_test_id("stage")).to_have_attribute("data-step", "7")
    run.get_by_role("button", name="Next step").click()
    run.get_by_role("button", name="Share").click()
    link = run.get_by_role("textbox", name="Link").input_value()
    assert link.startswith(f"{server.url}#workspace=")
    open_tab(link).at(8).has_opened("Petersen graph")
    assert [frame.url for frame in tab.page.frames[1:]] == [
        f"{server.url}{name}?embed=true" for name in ("", "practice")
    ]


def test_a_link_that_only_this_computer_can_open_says_so(tab):
    tab.click("Share").sees("This link works only on this computer").close_dialog()
    tab.open_page("Teach").click("Make the assignment").sees("This link works only on this computer")


def test_serving_others_prints_and_uses_an_address_that_they_can_reach(open_tab):
    """The address is made up, and only ever read as text."""
    with rigged(
        "import psutil, socket; from types import SimpleNamespace as Entry",
        "cards = {'lo': '127.0.0.1', 'docker0': '198.51.100.1', 'eth0': '203.0.113.9', 'wlan0': '192.0.2.7'}",
        "psutil.net_if_addrs = lambda: {n: [Entry(family=socket.AF_INET, address=a)] for n, a in cards.items()}",
        "psutil.net_if_stats = lambda: {name: Entry(isup=name != 'eth0') for name in cards}",
        arguments=["--host=0.0.0.0"],
    ) as public:
        tab, address = open_tab(public.url).at(0), f"http://192.0.2.7:{public.port}/"
        assert tab.click("Share").link().startswith(f"{address}#workspace=")
        assert tab.close_dialog().open_page("Teach").click("Make the assignment").link().startswith(address)
        expect(tab.page.get_by_text("only on this computer")).to_have_count(0)
        assert f"Other machines reach it at {address} or http://198.51.100.1:{public.port}/\n" in public.output()
        tab.page.close()


def test_a_taken_port_is_said_to_hide_saved_work(open_tab):
    def is_free(port):
        with suppress(OSError), socket.create_server(("127.0.0.1", port)):
            return True

    with ExitStack() as stack:
        if is_free(USUAL_PORT):
            stack.enter_context(socket.create_server(("127.0.0.1", USUAL_PORT)))
        displaced = stack.enter_context(Server(*SERVE, port=next(filter(is_free, SPARE_PORTS))))
        tab = open_tab(displaced.url).at(0).sees(f"This is port {displaced.port}, not the usual 8501")
        expect(tab.stage).to_be_in_viewport(ratio=1)
        assert "Port 8501 is taken" in displaced.output()
        expect(tab.click("Got it").page.get_by_text("not the usual")).to_have_count(0)
        tab.page.close()
