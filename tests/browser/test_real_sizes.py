from dataclasses import replace
from itertools import combinations

import networkx as nx
from playwright.sync_api import expect

from irrviz.stored.workspace import Workspace
from tests.irrviz.runs import named

# Every step from here to the end, without a round trip for each.
WALK = """async (stage, stride) => {
  const [board, seen] = [stage.querySelector(".board"), []];
  const scrubber = stage.querySelector(".scrubber input");
  for (let step = Number(scrubber.max); step >= 0; step -= stride) {
    Object.assign(scrubber, { value: step }).dispatchEvent(new Event("input"));
    while (Number(stage.dataset.step) !== step) await new Promise((resolve) => setTimeout(resolve));
    // The domination chain may arrive meanwhile and take some room; the canvas follows at the next frame.
    while (board.querySelector("canvas").clientHeight !== board.clientHeight) await new Promise(requestAnimationFrame);
    const said = [...stage.querySelectorAll(".story .vertex")].map((name) => name.dataset.name);
    seen.push([said, board.names, board.clientWidth, board.clientHeight]);
  }
  return seen;
}"""

# The names at the very moment when the board tells its view, so that a view told before its paint always shows.
WATCH_VIEW = """(board) => new MutationObserver(() => (board.namesOfView = board.names.map(({ text }) => text)))
  .observe(board, { attributeFilter: ["data-view"] })"""


def loaded(graph):
    return Workspace.around(replace(named(graph), names=tuple(map(str, graph)), positions=None), "Loaded")


def test_the_sentence_s_names_show_and_no_name_is_clipped_or_covered(open_tab):
    for graph, stride in (nx.les_miserables_graph(), 17), (nx.random_labeled_tree(100, seed=1), 5):
        tab = open_tab(loaded(graph)).at(0)
        expect(tab.stage.locator(".total")).not_to_contain_text("+")
        seen = tab.stage.evaluate(WALK, stride)
        assert sum(len(said) for said, *_ in seen) > 50
        for said, boxes, width, height in seen:
            assert set(said) <= {box["text"] for box in boxes}
            spans = [(b["x"], b["x"] + b["width"], b["y"], b["y"] + b["height"]) for b in boxes]
            assert all(x >= 0 and x2 <= width and 0 <= y < y2 - 12 and y2 <= height for x, x2, y, y2 in spans)
            assert not any(
                a[0] < b[1] and b[0] < a[1] and a[2] < b[3] and b[2] < a[3] for a, b in combinations(spans, 2)
            )
        tab.page.close()


def test_pointing_following_the_witness_and_the_last_no(open_tab):
    workspace = loaded(nx.karate_club_graph())
    tab = open_tab(workspace.at_step(45), permissions=["clipboard-read"], reduced_motion="reduce").at(45)
    expect(tab.stage.locator(".advice")).to_have_text("NO up to k = 13, YES from k = 14.")
    board, before = tab.stage.locator(".board"), tab.picture()[0]
    tab.sentence.locator(".vertex").first.hover()
    assert tab.picture()[0] != before
    tab.page.mouse.move(0, 0)
    assert tab.picture()[0] == before

    whole = board.get_attribute("data-view")
    board.evaluate(WATCH_VIEW)
    expect(tab.click("Follow the action").stage.locator(".board")).not_to_have_attribute("data-view", whole)
    assert {"4", "5", "6", "10", "16"} <= set(names := board.evaluate("(board) => board.namesOfView"))
    assert len(names) < 20
    tab.press("End").click("Show the whole set", "Copy the kings").sees("Copied")
    kings = set(tab.page.evaluate("navigator.clipboard.readText()").strip("{}").split(", "))
    graph = workspace.graph.to_networkx(named=True)
    assert len(kings) == 20
    assert all({king, *graph[king]} - {v for other in kings - {king} for v in (other, *graph[other])} for king in kings)
    expect(tab.page.get_by_role("dialog").get_by_role("rowheader")).to_have_count(20)
    tab.close_dialog().click("k = 13").sees("Is IR ≥ 21?").at(0)


def test_an_exercise_on_a_narrow_phone_leaves_out_no_name(open_tab):
    tab = open_tab("practice", size=(320, 568)).choose("Level", "Level 3").sees("What is this set?")
    board = tab.page.locator(".board")
    board.evaluate("(board) => (board.style.cssText = 'flex: none; width: 130px; height: 110px')")
    tab.page.wait_for_function(
        "(board) => board.querySelector('canvas').clientWidth === 130", arg=board.element_handle()
    )
    rows = tab.page.locator("details", has_text="The graph as text").locator("dt")
    assert len(board.evaluate("(board) => board.names")) == rows.count() > 5
