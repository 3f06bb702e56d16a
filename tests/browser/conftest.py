"""Without Chromium these tests fail; they never skip. Each also fails on a console error or an outside request."""

import pytest
from playwright.sync_api import sync_playwright

from tests.browser.chromium import launch
from tests.browser.server import Server
from tests.browser.tab import Tab

INSIDE = ("http://127.0.0.1:", "ws://127.0.0.1:", "blob:", "data:", "file:")
TABS = pytest.StashKey()


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    """A timeout says only what did not come, so a failure also gets what each tab shows instead."""
    report = yield
    if report.failed:
        tabs = [tab for tab in item.stash.get(TABS, []) if not tab.page.is_closed()]
        report.sections += [(f"The tab at {tab.page.url}", tab.page.locator("body").aria_snapshot()) for tab in tabs]
    return report


@pytest.fixture(scope="package")
def browser():
    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture(scope="package")
def server():
    with Server() as running:
        yield running


@pytest.fixture
def open_tab(browser, server, request):
    """Takes a page's name, a workspace or a URL. Each tab is a new visitor, unless it is `beside` another."""
    tabs = request.node.stash[TABS] = []

    def open_one(where="", beside=None, size=(1366, 768), script=None, **options):
        where = where if isinstance(where, str) else f"#{where.to_fragment()}"
        viewport = dict(zip(("width", "height"), size, strict=True))
        context = beside.page.context if beside else browser.new_context(viewport=viewport, **options)
        if script:
            context.add_init_script(script)
        tabs.append(Tab(context, where if where.startswith(INSIDE) else server.url + where))
        return tabs[-1]

    yield open_one
    for tab in tabs:
        tab.page.context.close()
    assert [error for tab in tabs for error in tab.errors] == []
    assert [url for tab in tabs for url in tab.requests if not url.startswith(INSIDE)] == []
    assert "Traceback" not in server.output(), server.output()


@pytest.fixture
def tab(open_tab):
    return open_tab().at(0)
