"""No change of run loses the one before."""

from dataclasses import replace

from playwright.sync_api import expect

from irrviz.recording.breakpoints import Breakpoint
from irrviz.stored.workspace import Bookmark, Workspace
from solver.question import Choice, Question

PRISM = replace(
    Workspace.from_gallery("prism"),
    question=Question(4, switched_off=frozenset({"rule-8"}), choices=(Choice(0, 2, (1,)),)),
    step=3,
    breakpoints=(Breakpoint("rule", 13), Breakpoint("label", "any", 4)),
    bookmarks=(Bookmark(2, "look"),),
)


def test_editing_a_graph_keeps_the_question_the_breakpoints_and_the_title(open_tab):
    tab = open_tab(PRISM).at(3).click("Edit").sees("Edge list").click("Explore this graph →").at(3)
    assert tab.shared() == PRISM

    edges = tab.click("Edit").page.get_by_label("Edge list")
    expect(edges).not_to_be_empty()
    edges.fill("".join(line for line in edges.input_value().splitlines(True) if "a" not in line))
    edited = tab.click("Explore this graph →").has_opened("5 vertices").shared()
    assert (edited.title, edited.caption, edited.question) == (
        "Triangular prism (edited)",
        "",
        PRISM.question.changed(),
    )
    assert edited.breakpoints == (Breakpoint("rule", 13), Breakpoint("label", "any", 3))

    tab.click("Lower k").sees("Is IR ≥ 2?").open_page("Draw").click("Add vertex", "Explore this graph →")
    assert (again := tab.has_opened("6 vertices").shared()).question.k == 3
    assert again.title == edited.title

    tab.click("Edit", "Generate").sees("edges").page.get_by_text("Click to add a vertex").wait_for()
    assert tab.click("Explore this graph →").has_opened("Your drawing").shared().breakpoints == ()


def test_back_and_forward_undo_every_change_of_run(open_tab, server):
    tab = open_tab(PRISM).at(3).go_to(5)
    house = Workspace.from_gallery("house").at_step(2)
    changes = [
        lambda: tab.go_to(1).click("Back to the algorithm's own").stage.locator(".steering").wait_for(state="detached"),
        lambda: tab.click("Rules", "Show me Rule 12").sentence.filter(has_text="Rule 12").wait_for(),
        lambda: tab.choose("Algorithm", "Algorithm 1").at(0),
        lambda: (tab.page.goto(f"{server.url}#{house.to_fragment()}"), tab.has_opened("House").at(2)),
        lambda: tab.paste("x y\ny z").accept("Pasted graph"),
    ]
    runs = [PRISM.at_step(1)]
    for change in changes:
        change()
        runs.append(tab.press("ArrowRight").shared())
    assert len({(run.title, run.question) for run in runs}) == len(runs)

    def arrives(run):
        tab.page.locator(".slot[aria-busy=false]").wait_for()
        return tab.has_opened(run.title).at(run.step).shared() == run

    assert all(tab.back() and arrives(run) for run in reversed(runs[:-1]))
    tab.reload().at(1)
    assert all(tab.forward() and arrives(run) for run in runs[1:])


def test_back_brings_back_what_a_link_in_a_new_tab_has_replaced(open_tab):
    mine = open_tab(PRISM).at(3).go_to(5)
    linked = open_tab(Workspace.from_gallery("house"), beside=mine).has_opened("House")
    assert linked.back().at(5).shared() == PRISM.at_step(5)


def test_back_closes_a_dialog_about_the_run_just_left(tab):
    tab.go_to(3).open_from_gallery("House").click("Share").sees("A link to step 0").back().has_opened("First steps").at(
        3
    )


def test_k_up_and_down_again_keeps_the_steering_and_the_bookmarks(open_tab):
    tab = open_tab(PRISM).at(3).click("Raise k").sees("Is IR ≥ 1?").sees("Your bookmarks belong to the run before")
    assert tab.shared().question.choices == ()
    assert tab.reload().click("Lower k").sees("You steered this run").at(3).shared() == PRISM


def test_quick_changes_of_k_all_count_and_one_without_enter_is_shared(tab):
    release = tab.hold("ask")
    tab.click("Raise k", "Raise k", "Raise k", "Lower k")
    release().sees("Is IR ≥ 2?").page.get_by_label("k", exact=True).fill("3")
    assert tab.shared().question.k == 3


def test_compare_keeps_its_runs_through_a_reload_and_back_undoes_a_change(tab):
    k_of_b = tab.open_page("Compare").sees("The runs first differ").page.get_by_label("k", exact=True).nth(1)
    tab.choose("Algorithm", "Algorithm 2", which=1).sees("The runs do the same")
    (run_b := tab.page.get_by_test_id("stage").nth(1)).get_by_role("button", name="Run to the end").click()
    expect(run_b).to_have_attribute("data-step", "34")
    tab.page.get_by_role("button", name="Lower k").nth(1).click()
    answers = tab.key_figures("Answer")
    for _ in "before", "after a reload":
        expect(answers).to_have_text(["YES", "NO"])
        expect(k_of_b).to_have_value("3")
        tab.reload()
    tab.sees("The run").back().sees("The runs do the same")
    expect(k_of_b).to_have_value("4")
    expect(run_b).to_have_attribute("data-step", "34")


def test_lessons_have_addresses(tab, open_tab, server):
    tab.open_page("Learn").sees("No kings yet").choose("Lesson", "The parameter k").click("Raise k").sees("Is IR ≥ 4?")
    assert tab.page.url == f"{server.url}learn#lesson=04-the-parameter&k=2"
    open_tab(tab.page.url).sees("Is IR ≥ 4?")
    tab.back().sees("Is IR ≥ 5?").back().sees("No kings yet").back().has_opened("First steps")
    open_tab("#lesson=09-kernels").sees("Among those is a")


def test_analysis_tabs_have_addresses_and_a_reload_keeps_the_controls(tab, open_tab):
    tab.open_page("Analysis").sees("O*(3.0686").weight_sliders()[1].press("PageDown")
    tab.sees("O*(3.8094").turn_to("Algorithm 1").sees("O*(3.841").page.get_by_role("slider").press("PageDown")
    open_tab(tab.sees("α = 3.691 is too small").page.url).sees("O*(3.841")
    tab.reload().sees("α = 3.691 is too small").open_page("Explore").at(0)
    tab.reload().at(0).open_page("Analysis").sees("O*(3.8094")
