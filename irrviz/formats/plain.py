"""A word processor's spaces, dashes and quotes, made plain for the readers and put back into the names."""

import re
from dataclasses import replace

from irrviz.graphs.model import NamedGraph

_SPACES = re.compile("[\xa0\u2000-\u200a\u202f\u205f\u3000]")
_MARKS = dict.fromkeys("‐‑‒–—―−－", "-") | dict(zip("：＝（）［］｛｝", ":=()[]{}", strict=True))
_WIDE_SEPARATORS = {"，": ",", "、": ",", "；": ";"}
_QUOTED = re.compile(
    r"""("[^"\n“”]*[“”](?=[\s,;:\])}]|$)(?![^\n]*")|"[^"\n]*"|(?<=[,;\t])"[^"]*"|[“”„][^“”„"\n]*[“”"]"""
    r"|(?<!\w)[‘’‚][^‘’‚\n]*[‘’](?!\w))"
)
_TYPESET = re.compile(f"[{''.join([*_MARKS, *_WIDE_SEPARATORS])}“”‘’]")


def plain(text: str) -> str:
    """Character for character. What stands in quotes is a name, and keeps all but its odd spaces.

    >>> plain("“a – b” – ‘c’ — O’Neil")
    '"a – b" - \\'c\\' - O’Neil'
    """
    text = _SPACES.sub(" ", text)
    if not _TYPESET.search(text):
        return text
    # Beside a narrow separator, a wide one is part of a name.
    marks = str.maketrans(_MARKS if re.search("[,;\t]", text) else _MARKS | _WIDE_SEPARATORS)
    pieces = _QUOTED.split(text)
    pieces[::2] = "\0".join(pieces[::2]).translate(marks).split("\0")
    pieces[1::2] = [f"'{piece[1:-1]}'" if piece[0] in "‘’‚" else f'"{piece[1:-1]}"' for piece in pieces[1::2]]
    return "".join(pieces)


def respelled(graph: NamedGraph, text: str, original: str) -> NamedGraph:
    """The names as `original` first spells them; `text` is its plain form."""
    if text == original:
        return graph
    names = list(graph.names)
    for v, name in enumerate(names):
        if re.search(r"[-\"':=(\[{,;]", name) and (found := re.search(rf"{re.escape(name)}(?!\w)", text)):
            spelled = _SPACES.sub(" ", original[found.start() : found.end()])
            names[v] = name if spelled in names else spelled
    return replace(graph, names=tuple(names))
