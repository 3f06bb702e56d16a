from playwright.sync_api import expect

from irrviz.graphs import gallery


def test_the_course(tab):
    tab.open_page("Learn").sees("No kings yet")
    prism = gallery.exhibit("prism").graph
    for v, seen in (0, "a has"), (1, "not independent"), (4, "has no garden"), (4, "b has e"), (2, "c has f"):
        tab.page.mouse.click(*tab.point_of(prism.positions[v]))
        expect(tab.page.get_by_test_id("playground")).to_contain_text(seen)
    expect(tab.page.get_by_role("combobox", name="Lesson").locator(":checked")).to_have_text("1. Kings and gardens ✓")

    tab.choose("Lesson", "The parameter k").at(0).click("Raise k")
    tab.sees("Is IR ≥ 4?").press("End").sees("NO · IR < 4")
    tab.click("Next lesson").at(22).page.get_by_label("Your answer").press_sequentially("9")
    tab.press("ArrowRight").at(23)
    for answer, verdict in ("2", "Not yet."), ("3", "Right."):
        tab.page.get_by_label("Your answer").fill(answer)
        tab.click("Check").sees(verdict)
    tab.page.reload()
    tab.at(23).sees("Right.")
    for title in "Reduction rules", "Branching", "The measure", "Kernels", "Breaking 2ⁿ":
        expect(tab.click("Next lesson").page.get_by_role("heading", name=title, exact=True)).to_be_visible()
