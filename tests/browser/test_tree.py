from dataclasses import replace
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from irrviz.export.files import Order, export_as
from irrviz.stored.workspace import Workspace
from solver import steps
from solver.question import Question

PETERSEN_NO = replace(Workspace.from_gallery("petersen"), question=Question(4))

MIDDLES = """(nodes) => Object.fromEntries(nodes.map((node) => {
  const { x, y, width, height } = (node.querySelector(".body") ?? node).getBoundingClientRect();
  return [node.dataset.node, [x + width / 2, y + height / 2]];
}))"""


def middles(tab):
    return {int(node): place for node, place in tab.stage.locator("[data-node]").evaluate_all(MIDDLES).items()}


def test_a_small_tree_is_whole_and_tells_its_words_to_the_pointer_and_the_keyboard(open_tab):
    tab = open_tab(replace(Workspace.from_gallery("utilities"), question=Question(2), step=110)).at(110)
    expect(tab.stage.locator("[data-node]")).to_have_count(17)
    box, places = tab.stage.locator(".tree").bounding_box(), middles(tab).values()
    xs, ys = zip(*places, strict=True)
    assert box["x"] < min(xs) < max(xs) < box["x"] + box["width"] < max(xs) - min(xs) + box["x"] + 100
    assert box["y"] < min(ys) < max(ys) < box["y"] + box["height"]
    tooltip = tab.stage.locator(".tree-pane").get_by_role("tooltip")
    tab.page.mouse.move(*middles(tab)[16])
    expect(tooltip).to_contain_text("is the garden of king")
    tab.page.mouse.move(0, 0)
    tab.stage.locator(".tree").focus()
    tab.press("ArrowDown", "ArrowDown")
    expect(tooltip).to_contain_text("a is wilderness")
    expect(tab.press("Enter").stage.locator(".item.current")).to_have_attribute("data-node", "1")


def test_the_stage_and_a_figure_have_the_same_tree_and_by_phi_its_heights_are_the_trace_s(open_tab):
    tab = open_tab(PETERSEN_NO.at_step(700)).at(700)
    for heights in "depth", "phi":
        expect(tab.stage.locator("text.zero")).to_have_count(int(heights == "phi"))
        svg = ElementTree.fromstring(export_as(Order("svg", 1, "both", heights), PETERSEN_NO.at_step(700)))
        figure = [group.get("data-node") for group in svg.iterfind(".//{*}g")]
        expect(tab.stage.locator("[data-node]")).to_have_count(len(figure))
        places = middles(tab)
        assert sorted(places) == sorted(map(int, figure))
        zero = heights == "phi" and tab.stage.locator("path.zero").first.bounding_box()
        tab.press("h")
    trace = steps(PETERSEN_NO.graph.to_networkx(), 4)
    phis = {s.node: s.measure for s in trace if s.kind in ("branch", "reject") and s.step <= 700 and s.node in places}
    line = zero["y"] + zero["height"] / 2
    unit = (line - places[0][1]) / phis[0]
    assert len(phis) > 15
    assert [places[node][1] for node in phis] == pytest.approx([line - unit * phi for phi in phis.values()], abs=1.5)


def test_a_tree_that_reuses_the_marks_of_other_steps_is_the_one_that_is_drawn_afresh(open_tab):
    tab = open_tab(PETERSEN_NO.at_step(700)).at(700).sees("NO up to")
    afresh = tab.picture()[1]
    assert tab.go_to(150).go_to(900).picture()[1] != afresh
    assert tab.go_to(700).picture()[1] == afresh


def test_a_click_unfolds_a_fold_and_goes_to_a_node_or_to_an_untried_choice(open_tab):
    trace = list(steps(PETERSEN_NO.graph.to_networkx(), 4))
    tab = open_tab(PETERSEN_NO.at_step(800)).at(800)
    before = middles(tab).keys()
    tab.stage.locator(".item.fold .body").first.click()
    tab.stage.locator("[data-node]" + "".join(f":not([data-node='{node}'])" for node in before)).first.wait_for()
    new = min(middles(tab).keys() - before)
    tab.stage.locator(f"[data-node='{new}'] .body").hover()
    tab.sees(f"Node {new} · ").go_to(1).stage.locator(".item.untried .body").last.click()
    last_child = [step for step in trace if step.parent == 0][-1]
    expect(tab.at(last_child.step).stage.locator(".item.current")).to_have_attribute("data-node", str(last_child.node))
    tab.stage.locator("[data-node='0'] .body").click()
    tab.at(1)


def test_panes_are_resized_and_maximised_and_remember_it(open_tab):
    tab = open_tab(PETERSEN_NO.at_step(800)).at(800)
    tree, graph, nodes = (tab.stage.locator(part) for part in (".tree-pane", ".graph-pane", "[data-node]"))
    nodes.first.wait_for()
    width, grip, shown = tree.bounding_box()["width"], tab.stage.get_by_role("separator").first, nodes.count()
    x, y = grip.bounding_box()["x"] + 4, 300
    tab.drag((x, y), (x - 124, y))
    grip.press("ArrowRight")
    assert tab.at(800) and tree.bounding_box()["width"] == pytest.approx(width + 100, abs=2)
    tab.click("Maximise the tree", "Overview").choose("Colour the overview", "By case").reload().at(800)
    expect(graph).to_be_hidden()
    expect(tab.stage.get_by_label("Colours of the overview")).to_contain_text("4b1")
    tab.choose("Colour the overview", "cause of death")
    expect(tab.stage.get_by_label("Colours of the overview")).to_contain_text("Over budget")
    tab.click("Overview")
    nodes.nth(shown + 20).wait_for()
    tab.click("Maximise the tree")
    assert tree.bounding_box()["width"] == pytest.approx(width + 100, abs=2)
