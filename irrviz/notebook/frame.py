"""What a stage's frame is made of: a small page, and a bundle that is sent on request and once a browser tab.

The bundle is no part of a widget's state, or a notebook that saves its widgets would hold it for each stage.
"""

import json
from base64 import b64encode
from functools import cache
from string import Template

from irrviz.export.fonts import font_file
from irrviz.view.library import library, source


def page() -> str:
    return Template(source("notebook/frame.html")).substitute(script=source("boot.js") + source("notebook/frame.js"))


@cache
def bundle() -> str:
    """With the app's typeface, by weight, since the tree's words are laid out for its widths."""
    fonts = {weight: b64encode(font_file(bold=weight > 400).read_bytes()).decode() for weight in (400, 600)}
    return json.dumps({"library": library(), "fonts": fonts})
