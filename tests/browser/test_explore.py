from dataclasses import replace

from playwright.sync_api import expect

from irrviz.graphs import gallery
from irrviz.stored.workspace import Workspace
from irrviz.view.windows import WINDOW
from solver import steps
from solver.question import Question
from tests.browser.server import ROOT, Server, rigged, streamlit_run

FIRST_STEPS = gallery.exhibit(gallery.OPENING).graph


def test_the_opening_example_fits_the_screen_and_runs_to_its_verdict(tab):
    box = tab.stage.bounding_box()
    assert box["y"] + box["height"] <= 768
    assert tab.page.get_by_test_id("stMain").evaluate("(main) => main.scrollHeight <= main.clientHeight")
    tab.press(*["ArrowRight"] * 30).at(30).page.wait_for_timeout(300)
    assert tab.step == 30
    tab.press("End").at(34).sees("YES · IR ≥ 4").sees("Agrees with the verdict")
    tab.press("?").sees("Previous step").press("Escape", "Home").at(0)


def test_no_key_is_lost_across_windows_that_are_still_on_their_way(open_tab):
    tab = open_tab(Workspace.from_gallery("queen").at_step(25_590)).at(25_590)
    tab.press(*["ArrowRight"] * 30, *["ArrowLeft"] * 5).at(25_615)


def test_forward_then_back_restores_the_picture(tab):
    tab.sees("NO up to k = 3")
    pictures = [tab.go_to(step).picture() for step in (6, 21, 23)]
    assert pictures[0][0] != pictures[1][0] != pictures[2][0]
    tab.press(*["ArrowRight"] * 11).at(34)
    for step, picture in zip((23, 21, 6), reversed(pictures), strict=True):
        assert tab.press(*["ArrowLeft"] * (tab.step - step)).at(step).picture() == picture


def test_every_pane_shows_the_same_step(tab):
    tab.go_to(23)
    expect(tab.stage.locator(".legend li", has_text="Not-G").first).to_have_text("Not-G3")
    expect(tab.stage.locator(".term.result b")).to_have_text("2.018")
    expect(tab.stage.locator(".code [aria-current]")).to_contain_text("2apply Rules")
    tab.click("Rules")
    expect(tab.stage.locator(".rules [aria-current]")).to_contain_text("Around a pair")
    expect(tab.stage.locator("[data-topic=rule-7] .count")).to_have_text("7×")
    tab.click("Log")
    expect(tab.stage.locator(".steps li")).to_have_count(2)
    tab.click("Labels").sees("King, garden b").click("Branch").sees("Case 4a").sees("Promised drop")
    tab.page.mouse.move(*tab.point_of(FIRST_STEPS.positions[6]))
    expect(tab.page.get_by_role("tooltip")).to_contain_text("Step 23 · Rule 13")


def test_far_into_a_run_the_tooltip_and_the_log_reach_back_to_its_first_choice(open_tab):
    workspace = Workspace.from_gallery("petersen")
    trace = list(steps(workspace.graph.to_networkx(), 4))
    after_return = next(step.step + 1 for step in trace if step.kind == "return" and step.step % WINDOW == WINDOW - 1)
    tab = open_tab(replace(workspace, question=Question(4), step=WINDOW)).at(WINDOW)
    tab.page.mouse.move(*tab.point_of(workspace.graph.positions[0]))
    expect(tab.page.get_by_role("tooltip")).to_contain_text("Step 2 · Choice")
    tab.click("Log").go_to(after_return)
    first_choice = max(step.step for step in trace[: after_return + 1] if step.kind == "enter" and step.parent == 0)
    expect(tab.stage.locator(".steps li").last).to_contain_text(f"Choicestep {first_choice}")


def test_the_log_and_a_component_s_allowance_follow_steps_in_both_directions(open_tab):
    tab = open_tab(Workspace.from_gallery("rook").at_step(997)).at(997).sees("component is over by 0.7365").click("Log")
    rows = tab.stage.locator(".steps li")
    expect(rows.last).not_to_have_text("…")
    afresh = rows.all_text_contents()  # a row has no inner text until it is painted
    assert tab.press(*["ArrowLeft"] * 20).at(977) and rows.all_text_contents() != afresh
    tab.press(*["ArrowRight"] * 26).at(1003).press(*["ArrowLeft"] * 6).at(997)
    expect(rows).to_have_text(afresh)


def test_zoom_survives_a_step(tab):
    board, tree = tab.stage.locator(".board"), tab.stage.locator(".tree > g")
    fitted = board.get_attribute("data-view")
    tab.page.mouse.move(200, 400)
    tab.page.mouse.wheel(0, -300)
    expect(board).not_to_have_attribute("data-view", fitted)
    tab.click("Zoom into the tree")
    zoomed, scale = board.get_attribute("data-view"), tree.get_attribute("transform").split("scale")[1]
    tab.press(*["ArrowRight"] * 3).at(3)
    assert (board.get_attribute("data-view"), tree.get_attribute("transform").split("scale")[1]) == (zoomed, scale)


def test_play_and_the_scrubber(tab):
    tab.stage.get_by_label("Playing speed").select_option("60")
    tab.click("Play").at(34)
    expect(tab.button("Play")).to_be_visible()
    tab.stage.get_by_label("Scrubber").fill("12")
    tab.at(12)


def test_a_new_k_algorithm_or_question_starts_a_new_run_that_the_keys_reach(tab):
    tab.go_to(9).click("Lower k")
    tab.sees("Is IR ≥ 5?").at(0).press("End").sees("NO · IR < 5")
    tab.choose("Algorithm", "Algorithm 1").at(0).sees("apply R1–R4").press("ArrowRight").at(1)
    tab.choose("Question", "ir = n − k").sees("Is ir = 5?").press("End").sees("NO · ir ≠ 5").sees("Agrees with")
    expect(tab.page.get_by_role("combobox", name="Algorithm").get_by_role("option")).to_have_count(1)


def test_a_bad_k_is_refused_and_the_run_stays(tab):
    tab.go_to(5).page.get_by_label("k", exact=True).fill("-3")
    tab.press("Enter").sees("k must be a whole number from 0")
    expect(tab.page.get_by_label("k", exact=True)).to_have_attribute("aria-invalid", "true")
    tab.at(5).sees("First steps")


def test_show_me_jumps_to_the_rule_or_case(tab):
    tab.click("Rules", "Show me Rule 12")
    expect(tab.sentence).to_contain_text("Rule 12")
    tab.click("Show me case 2c")
    expect(tab.sentence).to_contain_text("case 2c")


def test_the_kernel_comes_first_and_the_chain_shows_its_sets(tab):
    tab.open_from_gallery("A crown to remove").go_to(3).sees("Kernel · crown")
    tab.click("IR 5")
    tab.sees("A largest irredundant set: 5 vertices")
    tab.button("Options (1)", exact=False).click()
    tab.page.get_by_text("Shrink the graph").click()
    tab.at(0).press("Escape")


def test_the_theme_follows_the_system(open_tab):
    tab = open_tab(color_scheme="dark").at(0)
    expect(tab.stage).to_have_attribute("data-theme", "dark")
    tab.page.emulate_media(color_scheme="light")
    expect(tab.stage).to_have_attribute("data-theme", "light")


def test_quiz_me_pauses_to_ask(open_tab):
    tab = open_tab(Workspace.from_gallery().at_step(2)).at(2).click("Quiz me").sees("What happens next?")
    tab.at(2).button("Rule 7", exact=False).click()
    tab.sees("Right: Rule 7").at(3)


def test_at_the_memory_budget_the_run_pauses_and_is_no_no(open_tab):
    with Server(*streamlit_run(ROOT / "app.py"), IRRVIZ_MEMORY_MB="1") as small:
        tab = open_tab(f"{small.url}#{Workspace.from_gallery('queen').to_fragment()}").at(0)
        tab.press("End").sees("its memory budget is used up").sees("this is not a NO")
        expect(tab.sentence).not_to_contain_text("The answer is")
        tab.page.close()


def test_a_wrong_verdict_is_called_a_bug(open_tab):
    lie = "from irrviz.narration import invariants", "invariants.proven_answer = lambda *_: False"
    with rigged(*lie) as lying:
        tab = open_tab(lying.url).at(0).press("End")
        expect(tab.stage.get_by_role("alert")).to_contain_text("BUG: the search says YES")
        tab.page.close()


def test_a_search_starts_from_labels_given_by_hand_or_taken_from_a_step(tab):
    dialog, given = tab.page.get_by_role("dialog"), tab.page.get_by_role("list", name="Given for this run")

    def tap(vertex):
        tab.page.mouse.click(*tab.point_of(FIRST_STEPS.positions[vertex], within=dialog))

    tab.click("Start anywhere").sees("No labels")
    tap(0)
    tab.sees("1 label, no clash").click("Garden")
    tap(1)
    tab.sees("2 labels, no clash").press(".", ".", ".", ".", "3")
    expect(dialog.get_by_role("list", name="Clashes")).to_contain_text("King a sees the gardens b and d")
    tab.click("Cancel")
    expect(dialog).to_have_count(0)
    tab.click("Start anywhere").sees("1 clash").click("Search from here").sees("Can these labels be completed?")
    tab.press("End").sees("NO · no completion").click("Edit the start").sees("1 clash")
    tab.press("ArrowLeft", "ArrowLeft", "5").sees("3 labels, no clash").press("Control+z").sees("1 clash")
    tab.press("Delete", "Control+Enter")
    expect(given).to_contain_text("a is a king; b is a garden")
    tab.at(0).reload().at(0).sees("Without the start")
    assert tab.page.get_by_test_id("stMain").evaluate("(main) => main.scrollHeight <= main.clientHeight")
    assert tab.shared().question.start == ((0, "king"), (1, "garden"))

    tab.click("Remove the start").sees("Is IR ≥ 4?").go_to(23).click("Start anywhere", "Search from here")
    expect(given).to_contain_text("of the 8 vertices are labeled")
    expect(tab.at(0).stage.locator(".legend li", has_text="Not-G").first).to_have_text("Not-G3")
    tab.open_from_gallery("Petersen").click("Open a graph").sees("a start of").close_dialog()
    tab.back().sees("of the 8 vertices are labeled").back().at(23)
    expect(given).to_have_count(0)
