"""Finding and starting Chromium. As a program it prints the path, or fails if there is none."""

import os
import shutil
from pathlib import Path

from playwright.sync_api import sync_playwright

# The headless shell comes first, since it loads a page with a quarter less work.
NAMES = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome")

# No emulated graphics card, and none of the browser's own pages behind each window: a quarter less work.
_LEAN = (
    "--disable-gpu",
    "--disable-software-rasterizer",
    "--disable-features=SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI",
)


def path_of(playwright):
    candidates = [os.environ.get("IRRVIZ_CHROMIUM"), *map(shutil.which, NAMES), playwright.chromium.executable_path]
    for candidate in filter(None, candidates):
        if Path(candidate).exists():
            return candidate
    raise RuntimeError("No Chromium: put one on PATH, set IRRVIZ_CHROMIUM, or run `playwright install chromium`.")


def launch(playwright, *arguments):
    return playwright.chromium.launch(executable_path=path_of(playwright), args=[*_LEAN, *arguments])


if __name__ == "__main__":
    with sync_playwright() as started:
        print(path_of(started))
