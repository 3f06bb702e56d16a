"""The signs that typed text was misread, whichever reader read it."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, islice

from irrviz.formats.lines import in_quotes, kind_of_name, line_at, number_in, shown, unaccounted
from irrviz.formats.reading import Reading
from irrviz.graphs.model import MAX_NAME_LENGTH, NamedGraph
from irrviz.narration.words import listed

NO_EDGES = "No edges were found, only names of vertices."

_ONLY_SIGNS = re.compile(r"[-=:<>&|,;.\\→↔]*[=:\\→↔&][-=:<>&|,;.\\→↔]*|[-<>.]{2,}|[\[\](){}|•…]+")
_LIKE_NOTATION = re.compile(r"[\[({].*[\])}]|.*[=\\].*|.+[:,;]|.*(?:->|--|→).*|.*\w\([^()]*,[^()]*\)")
_SHORT = r"(?:[a-zA-Z][0-9]?|[0-9]{1,3})"
_SEVERAL = re.compile(
    rf"{_SHORT}(?:(?:[ :,;|/] ?){_SHORT})+|[a-zA-Z](?:-[a-zA-Z])+|[0-9]{{1,3}}(?:-[0-9]{{1,3}})+|.*: .*"
)
_FORMULA_OR_ADDRESS = re.compile(r"\$[^$]+\$|\w+://\S+|[A-Z]:\\.+")
_HEADINGS = re.compile(
    r"vertices|nodes|edges|total|sum|sources?|targets?|weights?|graph|matrix|neighbou?rs|adjacency|list|and",
    re.IGNORECASE,
)


def audited(reading: Reading, text: str = "", is_chosen: bool = False) -> Reading:
    """Names in `text` that cannot be meant refuse the reading, unless the user chose it or a header explains it.

    A reader that knows brackets and quotes itself passes no text.
    """
    graph = reading.graph
    suspects = [name for name in graph.names if _is_broken(name) or _LIKE_NOTATION.fullmatch(name)] if text else []
    suspects = [
        name for name in suspects[:20] if not _FORMULA_OR_ADDRESS.fullmatch(name) and not _is_quoted(name, text)
    ]
    is_headed = reading.table is not None and reading.table.header > 0 and reading.table.columns is not None
    broken = [name for name in suspects if _is_broken(name)]
    if broken and not is_chosen and not (is_headed and len(broken) < graph.n / 2 and graph.n > 2):
        cause = f"{shown(broken[0])} is neither a name nor a notation that is known here (put an odd name in quotes)"
        raise unaccounted(line_at(text, text.find(broken[0])) * (broken[0] in text), cause)
    odd = [name for name in suspects if not is_headed or name in broken or name[0] in "[({" or "->" in name]
    doubts = [f"{shown(name)} looks like notation, but was read as the name of a vertex." for name in odd[:1]]
    if text and graph.n and not graph.m and reading.format != "matrix":
        doubts.append(NO_EDGES)
    elif not doubts and not reading.warnings and not reading.format.startswith("matrix"):
        compounds = _compounds(graph, text, is_headed) if text else ()
        doubts += islice(chain(_run_together(graph), _strays(graph), compounds), 1)
    return replace(reading, warnings=(*reading.warnings, *doubts))


def _is_broken(name: str) -> bool:
    is_unbalanced = any(name.count(one) != name.count(other) for one, other in ("()", "[]", "{}"))
    return (is_unbalanced and len(name) < MAX_NAME_LENGTH - 1) or _ONLY_SIGNS.fullmatch(name) is not None


def _is_quoted(name: str, text: str) -> bool:
    return in_quotes(name) in text or f"'{name}'" in text


def _strays(graph: NamedGraph) -> Iterator[str]:
    """Headings, totals and remarks: words that stand apart from a graph of numbers or letters."""
    degrees = Counter(v for edge in graph.edges for v in edge)
    ((usual, count),) = Counter(map(kind_of_name, graph.names)).most_common(1) or [("", 0)]
    is_uniform = usual != "word" and 3 * count >= 2 * graph.n - 1
    unusual = {v for v, name in enumerate(graph.names) if is_uniform and kind_of_name(name) not in (usual, "letter")}
    is_rare = len(unusual) < 3
    attached = {v for edge in graph.edges if not unusual.issuperset(edge) for v in edge}
    for v, name in enumerate(graph.names):
        if (degrees[v] <= 1 or usual != "word") and _HEADINGS.fullmatch(name):
            yield f"{shown(name)} looks like a heading, but was read as a vertex."
        elif v in unusual and (v not in attached or " " in name or (is_rare and degrees[v] == 1 and name.isalpha())):
            yield f"{shown(name)} is unlike the other names, but was read as a vertex."


def _compounds(graph: NamedGraph, text: str, is_headed: bool) -> Iterator[str]:
    """Names such as "b c", "1:2" or a whole sentence. Under a header only a list with commas is odd."""
    candidates = (name for name in graph.names if _SEVERAL.fullmatch(name) or name.count(" ") > 4)
    for name in islice(candidates, 20):
        is_list = ", " in name and _SEVERAL.fullmatch(name) and ": " not in name
        if number_in(name) is None and (is_list if is_headed else not _is_quoted(name, text)):
            yield f"{shown(name)} was read as the name of one vertex."


def _run_together(graph: NamedGraph) -> Iterator[str]:
    """Such as BC among A, B and C; or 34 among 1 to 5, where nothing lies between."""
    singles = {name for name in graph.names if len(name) == 1}
    longer = [name for name in graph.names if len(name) > 1]
    joined = [name for name in longer if len(set(name)) == len(name) and singles.issuperset(name)]
    digits = "".join(sorted(filter(str.isdecimal, singles)))
    is_counted = len(digits) > 2 and digits in "012345678" and digits[0] in "01" and joined == longer
    for name in joined:
        if name.isalpha() or (is_counted and name.isdecimal() and int(name) > int(digits[-1]) + 4):
            yield f"{shown(name)} was read as one vertex, not as {listed(map(shown, name), limit=4)}."
