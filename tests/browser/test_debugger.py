from playwright.sync_api import expect

from irrviz.graphs import gallery
from irrviz.stored.workspace import Workspace
from solver import profile, steps
from tests.browser.server import SERVE, Server

FIRST_STEPS = gallery.exhibit(gallery.OPENING).graph


def test_the_ways_to_move(tab):
    expect(tab.button("Continue")).to_be_hidden()
    tab.press("d", "ArrowRight").at(1)
    tour = [("o", 9), ("Shift+O", 1), ("l", 8), ("s", 10), ("Shift+S", 2), ("p", 1), ("Shift+P", 2), ("y", 33)]
    for key, step in [*tour, ("Shift+L", 20), ("Shift+U", 0), ("u", 34), ("Shift+Y", 33), ("Home", 0)]:
        tab.press(key).at(step)
    for size, visited in ("round", [1, 2, 6, 7]), ("node", [1, 8, 20, 27]):
        tab.stage.get_by_label("Step size").select_option(size)
        tab.click("Go to the start").at(0)
        for step in visited:
            tab.click("Next step").at(step)


def test_breakpoints_forwards_and_backwards(tab):
    tab.click("Rules", "Breakpoint at Rule 13", "Continue").at(23)
    expect(tab.stage.locator(".marks .hit")).to_have_count(2)
    tab.press("c").at(30).press("c").sees("There is no later hit").press("Shift+C").at(23)
    tab.click("Breakpoints", "Remove: Rule 13 fires")
    tab.page.mouse.click(*tab.point_of(FIRST_STEPS.positions[1]))
    tab.sees("b gets any label").press("Shift+C").at(22).press("Shift+C").at(11)
    tab.stage.get_by_label("Stop when").select_option("phi")
    tab.stage.get_by_label("φ", exact=True).fill("0")
    tab.click("Add", "Continue").at(18)


def test_continue_runs_far_with_progress_and_can_be_stopped(open_tab):
    workspace = Workspace.from_gallery("queen")
    far = next(
        step.step for step in steps(workspace.graph.to_networkx(), 28) if step.case == "1c" and step.step > 30_000
    )
    tab = open_tab(workspace.at_step(30_000)).at(30_000)
    tab.click("Rules", "Breakpoint at case 1c", "Continue").at(far)
    tab.press("End").sees("Running: step").click("Stop")
    expect(tab.stage).not_to_have_attribute("data-step", str(far))
    reached = tab.step
    assert reached > far
    tab.press("ArrowLeft").at(reached - 1)


def test_why_gives_a_chain_of_links_that_jump(tab):
    tab.go_to(26).page.mouse.click(*tab.point_of(FIRST_STEPS.positions[6]))
    links = tab.stage.locator(".answer .steps button")
    expect(links.locator(".where b")).to_have_text(["Choice", "Rule 13 · Around a pair"])
    ends = zip(FIRST_STEPS.positions[2], FIRST_STEPS.positions[3], strict=True)
    tab.page.mouse.click(*tab.point_of([(0.8 * c + 1.2 * d) / 2 for c, d in ends]))
    expect(links).to_have_count(3)
    links.first.click()
    tab.at(22).click("Could this still work?").sees("Yes. The largest set")
    tab.stage.locator(".item[data-node='2'] .body").click()
    tab.at(20).sees("Why this branch died").sees("It rests on 1 choice")
    expect(links.locator(".where b")).to_have_text(["Dead end"])
    tab.button("Unfold all", exact=False).click()
    expect(links.locator(".where b").first).to_have_text("Choice")
    tab.click("Could this still work?").sees("No. The largest set")
    tab.reload().at(20).sees("Click a vertex, a deleted edge or a dead leaf")  # the tab is open before the first step


def test_the_profile_leads_to_a_branching_and_sets_a_breakpoint(open_tab):
    workspace = Workspace.from_gallery("petersen")
    worst = profile(workspace.graph.to_networkx(), workspace.question.k, worst=99).worst
    root = next(entry for entry in worst if entry.node == 0)
    tab = open_tab(workspace.at_step(1)).at(1).click("Debugger", "Branch")
    tab.sees(f"real ≥ {root.real:.3f}, promised 3.088").sees("not tried")  # beyond the first window
    tab.click("Profile").sees("The whole run").stage.locator(".ranking button").first.click()
    tab.at(worst[0].step).choose("Branchings to rank", "Case 4b").sees("The 3-regular exception")
    tab.stage.get_by_label("Real branching number", exact=True).fill("2.5")
    tab.click("Add breakpoint", "Go to the start").at(0).click("Continue")
    tab.at(min(entry.step for entry in worst if entry.real > 2.5))
    tab.click("Breakpoints").sees("A real branching number exceeds 2.5")


def test_taking_the_wheel_comparing_and_giving_it_back(open_tab):
    tab = open_tab(Workspace.from_gallery("prism").at_step(1)).at(1).click("Debugger", "Branch")
    tab.stage.get_by_label("Vertex to branch on").select_option(label="c")
    tab.click("Steer").sees("You steered this branching").at(1)
    tab.click("Try next: c is a king with garden f")
    expect(tab.stage.locator(".branching tbody tr").first).to_contain_text("c is a king with garden f")
    tab.press("ArrowRight").at(2).sees("Suppose c is a king with garden f").press("End").sees("YES · IR ≥ 3")
    expect(tab.stage.locator(".tree .steered")).to_have_count(1)

    tab.open_page("Compare").sees("(your choices)").sees("The runs first differ at step 1")
    expect(tab.page.get_by_test_id("stage")).to_have_count(2)
    tab.open_page("Explore").click("Back to the algorithm's own").sees("a has the highest degree").at(1)


def test_comparing_algorithms_and_switches(tab):
    def row(name):
        return tab.page.get_by_test_id("comparison").get_by_role("row", name=name).first.get_by_role("cell")

    nodes = [steps(FIRST_STEPS.to_networkx(), 4, algorithm=name) for name in ("tailored", "simple")]
    tab.open_page("Compare").sees("The runs first differ at step 4")
    expect(tab.key_figures("Nodes")).to_have_text([str(list(run)[-1].decision.nodes) for run in nodes])
    tab.choose("Algorithm", "Algorithm 2", which=1)
    tab.sees("The runs do the same in all their 34 steps")
    tab.page.get_by_role("button", name="Options").nth(1).click()
    tab.click("Rule 9 · Pendant king")
    expect(row("Rule 9")).to_have_text(["3", "0"])
    expect(tab.key_figures("Answer")).to_have_text(["YES", "YES"])


def test_the_overview_goes_where_it_is_clicked(open_tab):
    with Server(*SERVE, "gallery:queen") as fresh:  # no other test has recorded more of this run there
        tab = open_tab(fresh.url).at(0).click("Overview").sees("nodes so far")
        canvas = tab.stage.locator(".overview canvas")
        expect(tab.stage.locator(".total")).to_contain_text("of 20,")
        tab.sees("2,9")
        canvas.click(position={"x": 0.8 * canvas.bounding_box()["width"], "y": canvas.bounding_box()["height"] - 3})
        expect(tab.stage).not_to_have_attribute("data-step", "0")
        assert 14_000 < tab.step < 18_000
        tab.page.close()


def test_a_link_carries_the_step_breakpoints_bookmarks_choices_and_switches(tab, open_tab):
    tab.button("Options", exact=False).click()
    tab.click("Rule 8 · Barred alike").button("Options (1)", exact=False).click()
    tab.click("Debugger", "Next step").at(1).click("Branch", "Try next: a is an internal king").sees(
        "You steered this run"
    )
    tab.click("Rules", "Breakpoint at Rule 10").go_to(7).press("b").page.keyboard.type("look here\n")
    tab.press("ArrowRight").at(8).click("Share").sees("A link to step 8")
    other = open_tab(tab.link()).at(8).sees("You steered this run").sees("Options (1)")
    assert other.sentence.inner_text() == tab.sentence.inner_text()
    expect(other.click("Bookmarks").stage.get_by_label("Note on step 7")).to_have_value("look here")
    other.click("Breakpoints").sees("Rule 10 fires")
