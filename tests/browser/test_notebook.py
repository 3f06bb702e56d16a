"""The example notebook in a real JupyterLab. It is one test, since most of the time goes into starting that."""

import ast
import json
import shutil
import time

import networkx as nx
from playwright.sync_api import expect

import solver
from irrviz.resources import ASSETS
from tests.browser.jupyter import jupyterlab
from tests.browser.tab import PATIENCE_MS

GRAPH = nx.petersen_graph()
NOTEBOOK = "jupyterapp.shell.currentWidget"


class Notebook:
    def __init__(self, tab):
        self.page = tab.page
        self.page.wait_for_function(
            """() => {
              const context = window.jupyterapp?.shell.currentWidget?.sessionContext;
              return context?.isReady && context.kernelDisplayStatus === "idle";
            }"""
        )

    def command(self, name, **arguments):
        self.page.evaluate("async (command) => void (await jupyterapp.commands.execute(...command))", [name, arguments])

    def cells(self):
        return self.page.evaluate(f"{NOTEBOOK}.model.toJSON().cells")

    def python(self, expression, first=""):
        """Both in one go, as in one cell."""
        reply = self.page.evaluate(
            f"(request) => {NOTEBOOK}.sessionContext.session.kernel.requestExecute(request).done",
            {"code": first, "user_expressions": {"it": expression}},
        )["content"]
        assert reply["status"] == "ok", reply
        return ast.literal_eval(reply["user_expressions"]["it"]["data"]["text/plain"])

    def hears(self, condition):
        """The stage's messages and ours reach the kernel by different ways."""
        deadline = time.monotonic() + PATIENCE_MS / 1000
        while not self.python(condition):
            assert time.monotonic() < deadline, condition

    def stage(self, which):
        return self.page.get_by_title("irrviz stage").nth(which).content_frame


def at(stage, step):
    stage.locator(f"[data-testid=stage][data-step='{step}']").wait_for(state="attached")


def button(stage, name):
    return stage.get_by_role("button", name=name, exact=True)


def test_the_example_runs_and_its_stages_are_live_and_apart(open_tab, tmp_path):
    shutil.copy(ASSETS / "example.ipynb", tmp_path)
    steps = list(solver.steps(GRAPH, 5))
    worst = solver.profile(GRAPH, 5, off=["rule-7"]).worst[0].step
    with jupyterlab(tmp_path) as address_of:
        tab = open_tab(address_of("example.ipynb"), size=(1366, 900))
        notebook, page = Notebook(tab), tab.page
        notebook.command("notebook:run-all-cells")
        cells = [cell for cell in notebook.cells() if cell["cell_type"] == "code"]
        assert all(cell["execution_count"] and cell["outputs"] for cell in cells)
        assert [output for cell in cells for output in cell["outputs"] if output["output_type"] == "error"] == []
        assert ast.literal_eval(cells[1]["outputs"][0]["data"]["text/plain"]) == steps[47].labels
        one, other = notebook.stage(0), notebook.stage(1)
        at(one, 47), at(other, worst)

        # Keys go to the stage with the focus: not to the other, and not to JupyterLab, where "d d" deletes a cell.
        sources = [cell["source"] for cell in notebook.cells()]
        one.locator(".board").click(position={"x": 5, "y": 5})
        tab.press("Home", "ArrowRight", "d", "d", "d", "a", "v")
        at(one, 1)
        notebook.hears("stage.step == 1")
        assert [cell["source"] for cell in notebook.cells()] == sources
        assert notebook.python("without.step") == worst
        expect(one.locator(".stage.debugging[data-solo=graph]")).to_be_attached()
        expect(other.locator(".stage:not(.debugging, [data-solo])")).to_be_attached()
        assert "irrviz." not in page.evaluate("JSON.stringify([localStorage, sessionStorage])")
        tab.press("v", "v")

        # Python moves the stage, far and often, and the labels are right at once.
        assert notebook.python("stage.labels", "for i in range(300): stage.step = i") == steps[299].labels
        at(one, 299)

        # The debugger steers, and Python reads the steered run.
        branching = next(step.step for step in steps if step.kind == "branch")
        notebook.python("0", f"stage.step = {branching}")
        at(one, branching)
        button(one, "Branch").click()
        one.get_by_label("Vertex to branch on").select_option("7")
        button(one, "Steer").click()
        one.get_by_text("You steered this run.").wait_for()
        tab.press("ArrowRight")
        notebook.hears("stage.labels[7] == 'wilderness' and stage.labels[0] == 'unlabeled'")

        # A rule's example is a detour, which Python's next step ends.
        button(one, "Rules").click()
        one.get_by_text("show me").first.click()
        button(one, "Back to your graph").wait_for()
        assert notebook.python("sorted(stage.labels)", "stage.step = 0") == sorted(GRAPH)
        one.get_by_role("heading", name="Petersen Graph").wait_for()
        at(one, 0)
        button(one, "k = 4").click()
        notebook.hears("'k = 4' in repr(stage) and 'k = 5' in repr(without)")

        # A second view appears while a cell is being edited. It takes no key, and follows the first.
        page.locator(".jp-CodeCell .cm-content").last.click()
        tab.press("Control+a").page.keyboard.insert_text("stage")
        tab.press("Alt+Enter")
        again = notebook.stage(2)
        at(again, 0)
        page.keyboard.type("dog")
        assert notebook.cells()[-1]["source"] == "dog"
        expect(again.locator(".stage:not(.debugging)")).to_be_attached()
        button(again, "Next step").click()
        at(again, 1), at(one, 1)

        expect(again.get_by_test_id("stage")).to_have_attribute("data-theme", "light")
        notebook.command("apputils:change-theme", theme="JupyterLab Dark")
        for stage in one, other, again:
            expect(stage.get_by_test_id("stage")).to_have_attribute("data-theme", "dark")
        page.close()  # before its server goes


def test_the_example_is_stored_without_outputs():
    cells = json.loads((ASSETS / "example.ipynb").read_text("utf-8"))["cells"]
    assert not any(cell.get("outputs") or cell.get("execution_count") for cell in cells)
