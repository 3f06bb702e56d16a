from playwright.sync_api import expect


def argument_at(tab, step):
    (viewer := tab.page.locator(f"[data-testid=argument][data-at='{step}']")).wait_for()
    return viewer


def test_a_firing_is_justified_on_its_own_vertices_and_the_run_stays(tab):
    tab.at(0).go_to(23).click("Why is this safe?").sees("Shown on your own vertices")
    expect(argument_at(tab, 0)).to_contain_text("King a has the garden b")
    argument_at(tab.press("ArrowRight", "ArrowRight", "ArrowLeft"), 1)
    tab.close_dialog().at(23).go_to(1).press("e").sees("Case 4a").click("When all is unlabeled").sees("No degree 0")
    tab.click("Back").sees("The situation").press("Escape").page.locator("dialog[open]").wait_for(state="detached")
    tab.at(1).press("ArrowRight").at(2)


def test_a_ledger_lights_who_pays_and_a_tree_grows(open_tab):
    tab = open_tab("learn#lesson=every-case&show=case-3")
    argument_at(tab, 0)
    viewer = argument_at(tab.press("ArrowRight", "ArrowRight"), 2)

    def drawn():
        return viewer.locator(".board").evaluate("(board) => board.querySelector('canvas').toDataURL()")

    pictures = {drawn()}
    for payers in "b and c", "unpaired king":
        viewer.get_by_role("row").filter(has_text=payers).focus()
        pictures.add(drawn())
    assert len(pictures) == 3
    argument_at(tab.reload(), 2)

    tab.choose("Lesson", "Recurrences").click("Branch at φ = 3", "Branch at φ = 1").sees("1 leaf so far")
    tab.click(*["Branch them all once"] * 3).sees("8 leaves in all").click("Step 4: Small drops, large tree")
    tab.click("On to: The branching number").sees("A steady factor").click("Next").sees("sum of the shares")


def test_a_term_explains_itself_on_hover_focus_and_tap(tab, open_tab):
    tip = tab.at(0).page.locator(".term-tip")
    tab.stage.locator(".formula [data-term=phi]").nth(0).hover()
    expect(tip).to_contain_text("What is left of the budget k")
    tab.sentence.locator("p").focus()
    tab.press("Tab")
    expect(tip).to_contain_text("The number of vertices of the graph")
    tab.press("Escape")
    expect(tip).to_have_count(0)
    tab.open_page("Analysis").page.locator(".case [data-term=ell]").nth(0).click()
    expect(tip).to_contain_text("The paper takes 0.7455")
