from PIL import Image
from playwright.sync_api import expect

from irrviz.export.files import Order, export_as
from irrviz.formats.reader import read_graphs
from irrviz.graphs.generators import generate
from irrviz.stored import documents
from irrviz.stored.workspace import Workspace, read_workspace
from tests.browser.server import SERVE, Server


def test_a_link_restores_everything_on_another_server_under_a_sub_path(tab, open_tab):
    tab.open_from_gallery("Petersen graph").choose("Algorithm", "Algorithm 1").sees("apply R1").sees("NO up to")
    tab.drag(tab.point_of((0, -73)), tab.point_of((20, -30)))
    tab.go_to(300).button("Export").focus()
    tab.press("Shift+Tab", "ArrowRight", "Enter").sees("A link to step 301")
    with Server(*SERVE, "--base-path=course/irrviz", base_path="course/irrviz/") as elsewhere:
        other = open_tab(f"{elsewhere.url}#{tab.link().partition('#')[2]}").at(301)
        assert other.picture()[1:] == tab.picture()[1:]
        other.click("Share")
        assert other.link() == f"{elsewhere.url}#{tab.link().partition('#')[2]}"
        other.page.close()
    shared = documents.from_fragment(tab.link().partition("#")[2])
    assert b"[0,-73]" not in shared


def test_a_link_can_be_copied_where_the_clipboard_api_is_withheld(tab):
    """As it is on plain HTTP anywhere but on loopback."""
    tab.page.evaluate("delete Navigator.prototype.clipboard")
    link = tab.go_to(5).click("Share", "Copy link").sees("Copied").link()
    tab.close_dialog().click("Open a graph").turn_to("Paste")
    (field := tab.page.get_by_label("A graph as text")).press("ControlOrMeta+v")
    expect(field).to_have_value(link)
    assert read_workspace(documents.from_fragment(link.partition("#")[2])).step == 5


def test_a_damaged_link_gets_a_message_and_the_users_graph_stays_in_reach(tab):
    tab.paste("x y\ny z").accept("Pasted graph")
    tab.page.goto(tab.page.url + "#workspace=eNoBroken")
    tab.sees("The link is damaged").sees("First steps").open_from_gallery("Pasted graph")
    tab.page.goto(tab.page.url + "#workspace=" + "A" * 20_000)
    tab.sees("longer than the limit")


def test_a_graph_too_large_for_a_link_travels_as_a_workspace_file(tab, open_tab, tmp_path):
    large = Workspace.around(generate("random", [300, 0.1, 1]), "Large")
    (file := tmp_path / "large.json").write_text(documents.dump(large.to_json()))
    tab.upload(file).has_opened("300 vertices").go_to(12).click("Share").sees("Use the file")
    saved = tab.sees("networkx loses isolated vertices").download("Workspace", tmp_path)
    for name in "Edge list", "graph6", "GraphML", "DIMACS":
        assert next(read_graphs(tab.download(name, tmp_path).read_bytes())).graph.m == large.graph.m
    other = open_tab().at(0).upload(saved).at(12).has_opened("300 vertices")
    other.page.reload()
    other.at(12).press("ArrowRight").at(13)


def test_an_exported_page_steps_with_the_server_stopped(open_tab, tmp_path):
    with Server(*SERVE, "gallery:petersen") as own:
        tab = open_tab(own.url).at(0).sees("Petersen graph").go_to(7).click("Export")
        tab.choose("What the figures show", "Both").page.get_by_label("Steps", exact=True).fill("3")
        page, *figures = (tab.download(name, tmp_path) for name in ("HTML page", "SVG", "TikZ", "GIF", "PDF"))
        sentence = tab.sentence.inner_text().replace("Why is this safe?", "")  # that button needs Python
        tab.page.close()
    assert own.process.returncode == 0
    assert [figure.read_bytes()[:4] for figure in figures] == [b"<svg", b"\\doc", b"GIF8", b"%PDF"]
    assert b'data-node="1"' in figures[0].read_bytes()
    offline = open_tab(page.as_uri(), offline=True).at(7)
    assert offline.sentence.inner_text() == sentence
    offline.press(*["ArrowRight"] * 30).at(37).press("l", "o", "End").sees("YES · IR ≥ 5").click("Overview").sees(
        "57 nodes"
    )


def test_a_page_of_a_long_run_holds_its_step_and_says_where_it_is_cut(open_tab, tmp_path):
    (page := tmp_path / "queen.html").write_bytes(
        export_as(Order("html"), Workspace.from_gallery("queen").at_step(15_000))
    )
    tab = open_tab(page.as_uri()).at(15_000).sees("Suppose b3 is wilderness").press("h").sees("φ = 0")
    tab.press("End").at(19_984).sees("holds the run up to step 19,984")
    tab.press("Home").at(9_984).sees("holds the run from step 9,984 on").press("Shift+O", "p", "ArrowRight").at(9_985)


def test_a_gif_has_the_steps_just_typed_and_a_long_one_can_be_stopped(open_tab, tmp_path):
    tab = open_tab(Workspace.from_gallery("queen")).at(0).click("Export")
    for count in 3, 2:
        tab.page.get_by_label("Steps", exact=True).fill(str(count))
        assert Image.open(tab.download("GIF", tmp_path)).n_frames == count
    tab.page.get_by_label("Steps", exact=True).fill("201")
    tab.click("GIF").sees("An animation or a PDF has 1 to 200 steps").page.get_by_label("Steps", exact=True).fill("200")
    expect(tab.click("GIF").sees("is drawn").click("Stop").button("Stop")).to_be_hidden()
    asked = len(tab.requests)
    tab.page.wait_for_timeout(600)
    assert not any(url.endswith("/export") for url in tab.requests[asked:])
