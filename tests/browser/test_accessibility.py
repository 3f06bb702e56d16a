import pytest
from playwright.sync_api import expect

from irrviz.stored.workspace import Workspace
from tests.browser.server import ROOT

AXE = ROOT / ".ci" / "node_modules" / "axe-core" / "axe.min.js"

# The widgets, which live in shadow roots; the HTML that we hand to Streamlit; and its controls that we recolour.
OUR_PARTS = ".irrviz, .cases, .sheet, .message, [data-variant=pills], [data-testid=stSliderThumbValue]"

SERIOUS_FINDINGS = """async (parts) => {
  const { violations } = await axe.run(parts, { runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"] });
  return violations.filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 150)} ${node.any[0]?.message ?? ""}`));
}"""


def audit(tab):
    if not tab.page.evaluate("'axe' in window"):
        tab.page.add_script_tag(path=AXE)
    ours = tab.page.locator(OUR_PARTS)
    expect(ours.filter(visible=True).first).to_be_visible()
    assert ours.evaluate_all(SERIOUS_FINDINGS) == []


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_axe_finds_nothing_serious(open_tab, theme):
    tab = open_tab(color_scheme=theme).at(0).sees("NO up to").go_to(23)
    tab.click("Rules", "Breakpoint at Rule 13", "Overview").press("b", "Enter", "w").sees("oldest first")
    for panel in "Why?", "Code", "Rules", "Branch", "Log", "Labels", "Breakpoints", "Bookmarks":
        audit(tab.click(panel))
    audit(tab.press("?").sees("Previous step"))
    audit(tab.press("Escape").click("Options").sees("Switch off"))
    audit(tab.press("Escape").click("Open a graph").sees("Petersen graph"))
    tab.turn_to("Paste").page.get_by_label("A graph as text").fill("left right\na b")
    audit(tab.previews("vertices"))
    audit(tab.turn_to("Upload"))
    tab.press("Escape").page.locator("dialog[open]").wait_for(state="detached")
    audit(tab.click("Share", "Copy link").sees("Copied"))
    tab.close_dialog()
    for page, sign in (
        ("Draw", "Click anywhere"),
        ("Learn", "No kings yet"),
        ("Compare", "Causes of death"),
        ("Lab", "no pattern yet"),
        ("Analysis", "Case 4b"),
        ("Teach", "Find a crown"),
    ):
        audit(tab.open_page(page).sees(sign))
    audit(tab.click("Make the assignment").sees("works only on this computer"))
    audit(tab.open_page("Learn").choose("Lesson", "The parameter k").at(0).click("Check").sees("Not yet."))
    audit(tab.choose("Lesson", "Where the drops").click("Next").sees("Point at a row to see who pays"))
    audit(tab.open_page("Practice").click("Maximal irredundant", "Check", "Hint").sees("Hint 1."))


def test_every_control_of_the_stage_is_reached_by_tab_and_shows_its_focus(tab):
    tab.sees("NO up to").press("d").button("Export").focus()
    controls = tab.stage.locator("button, select, input, [tabindex='0']").filter(visible=True).count()
    outlines = []
    for _ in range(controls):
        focused = tab.press("Tab").stage.locator(":focus")
        outlines.append(focused.evaluate("(control) => getComputedStyle(control).outlineStyle"))
    assert outlines == ["solid"] * controls
    expect(tab.sentence).to_have_attribute("aria-live", "polite")


def test_widgets_in_dialogs_are_reached_by_tab(tab):
    def tab_to(name):
        control = tab.button(name, exact=False)
        control.wait_for()
        for _ in range(12):
            if not control.evaluate("(control) => control.matches(':focus')"):
                tab.press("Tab")
        expect(control).to_be_focused()
        return tab

    tab.click("Open a graph")
    tab_to("House").press("Enter").has_opened("House").click("Share")
    tab_to("Copy link").press("Enter").sees("Copied")
    tab_to("Close")


def test_reduced_motion_stops_the_spinner(open_tab):
    tab = open_tab(Workspace.from_gallery("queen-7"), reduced_motion="reduce").at(0).press("End").sees("Running: step")
    assert tab.stage.locator(".spinner").evaluate("(spinner) => getComputedStyle(spinner).animationName") == "none"


def test_a_projector_and_a_phone(open_tab):
    link = Workspace.from_gallery().at_step(23)
    projector = open_tab(link, size=(1024, 768)).at(23).press("d")
    for part in projector.button("Continue"), projector.button("Export"), projector.stage.locator(".descent"):
        expect(part).to_be_in_viewport(ratio=1)
    phone = open_tab(link, size=(390, 844), has_touch=True, is_mobile=True).at(23)
    for part in phone.stage.locator(".board"), phone.sentence, phone.button("Next step"):
        expect(part).to_be_in_viewport(ratio=1)
    phone.button("Next step").tap()
    assert phone.at(24).page.get_by_test_id("stMain").evaluate("(main) => main.scrollWidth <= main.clientWidth")
