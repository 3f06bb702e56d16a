"""Does the text bear the mark of a format? The content decides; the file name only breaks ties."""

import re
from itertools import islice
from pathlib import PurePath

from irrviz.errors import InputError
from irrviz.formats import dimacs, graph6, lookalikes, mermaid, tgf
from irrviz.formats.lines import fault, numbered

_EXTENSIONS = {
    **dict.fromkeys(("g6", "graph6", "s6", "sparse6", "d6"), "graph6"),
    **dict.fromkeys(("col", "clq", "dimacs", "gr"), "dimacs"),
    **dict.fromkeys(("graph", "metis"), "metis"),
    **dict.fromkeys(("edges", "edgelist", "el", "csv", "tsv"), "edgelist"),
    **dict.fromkeys(("adjlist", "lst"), "adjlist"),
    **dict.fromkeys(("dot", "gv"), "dot"),
    **{"tgf": "tgf", "gml": "gml", "mtx": "mtx", "mat": "matrix", "mmd": "mermaid"},
}
_FAR = 1_000_000  # a mark stands before this many characters
_STRING_OR_COMMENT = re.compile(r'("[^"\n]*")|#[^\n]*|//[^\n]*|/\*(?s:.*?)(?:\*/|\Z)')
_SIGNS = {
    "mtx": r"^[ \t]*%+[ \t]*matrixmarket",
    "leda": r"^[ \t]*LEDA\.GRAPH[ \t]*$",
    "pajek": r"^[ \t]*\*(vertices([ \t]+[0-9]|[ \t]*$)|network\b)",
}
_SIGNS_AMONG_COMMENTS = {
    "dot": r"\A\s*(strict\s+)?(di)?graph\b\s*((\"[^\"]*\"|[^\s{\[(=:]+)\s*)?\{",
    "node-link": r"\A\s*(\{\s*(\"[^\"]*\"\s*:|\Z)|\[\s*(\{\s*\"[^\"]*\"\s*:|\]|\Z))",
    "gml": r"^[ \t]*(\w+[ \t]+(\"[^\"\n]*\"|[0-9.]+)[ \t]+){0,9}graph\s*\[\s*(\]|\Z|[a-z]\w*[\s\[])",
}


def hinted_format(filename: str) -> str:
    return _EXTENSIONS.get(PurePath(filename).suffix[1:].lower(), "")


def is_xml(text: str) -> bool:
    return re.match(r"\s*<(\?xml|!--|!DOCTYPE|(\w+:)?(graphml|gexf)\b)", text[:100_000]) is not None


def marked_format(text: str, hint: str) -> str | None:
    """The format, if the text has a mark that only one format has."""
    head = text[:100_000]
    lines = [line for _, line in islice(numbered(text[:_FAR], graph6.COMMENTS), 200)]
    if is_graph6(lines, hint):
        return "graph6"
    if is_xml(head):
        if root := re.search(r"<(?:\w+:)?(graphml|gexf)[\s>/]", head):
            return root[1]
        lookalikes.refuse(head)
        raise fault(0, "this XML is neither GraphML nor GEXF")
    if any(dimacs.PROBLEM_LINE.fullmatch(line) for _, line in islice(numbered(text[:_FAR], ("c", "C", "#", "%")), 3)):
        return "dimacs"
    if mermaid.SIGN.match(head):
        return "mermaid"
    for signs, where in (_SIGNS, head), (_SIGNS_AMONG_COMMENTS, _STRING_OR_COMMENT.sub(r"\1", head)):
        for name, sign in signs.items():
            if re.search(sign, where, re.IGNORECASE | re.MULTILINE):
                return name
    edges = sum(re.fullmatch(r"e\s+[0-9]+\s+[0-9]+", line) is not None for line in lines)
    if edges > max(1, len(lines) / 2) or (
        hint == "dimacs" and any(re.match(r"[pe]\s+\w+\s+\w", line) for line in lines)
    ):
        return "dimacs"  # with its header damaged
    if hint in ("tgf", "gml", "dot") or (hint == "mtx" and lines and len(lines[0].split()) == 3):
        return hint
    is_parted = re.search(r"^[ \t]*#[ \t]*$", head, re.MULTILINE) and not head.lstrip().startswith("#")
    return "tgf" if is_parted and _is_tgf(text) else None


def _is_tgf(text: str) -> bool:
    try:
        return next(tgf.read(text)).graph.m > 0
    except InputError:
        return False


def is_graph6(lines: list[str], hint: str) -> bool:
    if not lines:
        return False
    if graph6.HEADER.match(lines[0]) or (hint == "graph6" and len(lines[0].split()) == 1):
        return True
    if any(re.search(r"[\s,;]", line) for line in lines):
        return False
    if graph6.is_code(lines[0]) and lines[0][0] != ":":
        return not lines[0].isalpha() or 2 * sum(map(graph6.is_code, lines)) > len(lines)
    # A damaged code must not pass for the name of a lone vertex.
    is_codes = all(graph6.ALPHABET.fullmatch(line) for line in lines) and not re.fullmatch(r"[\[\]{}]+", lines[0])
    return is_codes and re.search(r"^[:&]|[?@^`~]", lines[0]) is not None
