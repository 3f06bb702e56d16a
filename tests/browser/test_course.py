from playwright.sync_api import expect

from irrviz.classroom.lessons import lesson_files, read_lesson
from irrviz.graphs import gallery


def test_the_course(tab):
    tab.open_page("Learn").sees("No kings yet")
    prism = gallery.exhibit("prism").graph
    for v, seen in (0, "a has"), (1, "not independent"), (4, "has no garden"), (4, "b has e"), (2, "c has f"):
        tab.page.mouse.click(*tab.point_of(prism.positions[v]))
        expect(tab.page.get_by_test_id("playground")).to_contain_text(seen)
    expect(tab.page.get_by_role("combobox", name="Lesson").locator(":checked")).to_have_text("1. Kings and gardens ✓")

    tab.choose("Lesson", "Labels, Not-G").at(22).page.get_by_label("Your answer").press_sequentially("9")
    expect(tab.stage.locator(".measure, .tree-pane").filter(visible=True)).to_have_count(0)
    tab.press("ArrowRight").at(23)
    for answer, verdict in ("2", "Not yet."), ("3", "Right."):
        tab.page.get_by_label("Your answer").fill(answer)
        tab.click("Check").sees(verdict)
    lesson = tab.page.get_by_role("combobox", name="Lesson").locator(":checked")
    tab.click("A king").sees("belongs to another king").reload().at(23).sees("Right.")
    expect(lesson).not_to_contain_text("✓")
    tab.click("Wilderness")
    expect(lesson).to_contain_text("✓")


def test_every_lesson_opens(tab):
    tab.at(0).page.get_by_role("link", name="New here? Take the course").click()
    titles = [read_lesson(path).title for path in lesson_files().values()]
    for title in titles[1:]:
        tab.click("Next lesson").page.locator(".prose h2", has_text=title).wait_for()
        tab.page.locator(".beside :is([data-step], [data-at], .goals li)").first.wait_for()
