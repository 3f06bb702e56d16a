"""What stands around the cells and means nothing: rules, bullets, labels. Each line keeps its number."""

import re
from collections import Counter
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from irrviz.formats.lines import COMMENTS, line_at

_RULE = r"[ \t]*[|+]?[ :]{0,9}[-=]{2}[-=+|: \t]*|[ \t]*\|[ :]{0,9}-[-|: \t]*"
_BULLET = r"[ \t]*(?:[-*•·◦▪]|([0-9]{1,5})[.)])[ \t]+(?=\S)"
_LABEL = re.compile(r"\b((?:e_?|[Ee]dge ?)[0-9]+) ?[:=]")
_TUPLE = r"\([^()\n]{0,200}\)"
_LONGEST = 3_000_000  # no typed or printed table within the limits is longer


class Unframed(NamedTuple):
    text: str
    separator: str = ""
    header: int = 0
    """The line that the frame marks as the header."""
    warnings: tuple[str, ...] = ()


def unframed(text: str, is_literal: bool = False) -> Unframed:
    """If `is_literal`, what stands in quotes is a name, however it looks."""
    if len(text) > _LONGEST:
        return Unframed(text)
    listed = _bulleted(text)
    frames = (_barred_matrix, _ruled, _printed_by_r, _weighted_pairs, _labelled, _tuples, _pairs, _one_column)
    lines = _sample(listed.text)
    found = (frame(listed.text, lines) for frame in frames if lines and not (is_literal and frame is _one_column))
    bare = next(filter(None, found), Unframed(listed.text))
    return bare._replace(warnings=listed.warnings + bare.warnings)


def _sample(text: str) -> list[str]:
    """The first whole lines that say something."""
    lines = [line for line in text[:50_000].split("\n", 200)[:200] if line.strip()]
    return [line for line in lines[: len(lines) - (len(text) > 50_000)] if not line.lstrip().startswith(COMMENTS)]


def _each_line(text: str, change: Callable[[str], str]) -> str:
    return re.sub(r"[^\n]+", lambda line: change(line[0]), text)


def _barred_matrix(text: str, lines: list[str]) -> Unframed | None:
    """A bar, a colon or a bracket between a row's name and its 0s and 1s."""
    row = r" *(?:\w+ *[:|\[]|\|) *[01](?:,? +[01]){2,999} *[|\]]? *"
    rows = [line for line in lines if not re.fullmatch(_RULE, line)]
    if len(rows) < 3 or not all(re.fullmatch(row, line) for line in rows[1:]):
        return None
    return Unframed(
        _each_line(text, lambda line: "#" if re.fullmatch(_RULE, line) else re.sub(r"[:|\[\],]", " ", line))
    )


def _ruled(text: str, lines: list[str]) -> Unframed | None:
    """Markdown, and the boxes that databases print."""
    rules = [at for at, line in enumerate(lines) if re.fullmatch(_RULE, line)]
    has_bars = sum("|" in line for line in lines) > len(lines) / 2
    if not rules and not all(line.strip()[0] == line.strip()[-1] == "|" for line in lines):
        return None

    def bare(line: str) -> str:
        if re.fullmatch(_RULE, line):
            return "#"
        return re.sub(r"(\*\*|`)([^*`|]+)\1", r"\2", line.strip().removeprefix("|")) if has_bars else line

    below = next((at for at in rules if at and at - 1 not in rules), 0)
    is_header = 0 < below < 3 and below + 1 < len(lines) and len(rules) < 4 and has_bars
    header = line_at(text, text.find(lines[below - 1])) if is_header else 0
    return Unframed(_each_line(text, bare), "|" * has_bars, header)


def _printed_by_r(text: str, lines: list[str]) -> Unframed | None:
    if any(re.match(r" *\[, ?1\]| *\[1,\]", line) for line in lines[:3]):
        return Unframed(re.sub(r"\[, ?[0-9]+\]|\[[0-9]+,\]", "", text))
    if re.match(r" *\[1\] \S+ ?--", lines[0]):  # igraph's edges
        return Unframed(re.sub(r"\[[0-9]+\]", "", text))
    return None


def _weighted_pairs(text: str, lines: list[str]) -> Unframed | None:
    """As scipy prints a sparse matrix: "(0, 1)  5"."""
    row = r" *\((\w+), ?(\w+)\)[ \t:=]+(-?[0-9.]+) *"
    is_listed = all(re.fullmatch(row, line) for line in lines)
    return Unframed(re.sub(f"(?m)^{row}$", r"\1 \2 \3", text)) if is_listed else None


def _bulleted(text: str) -> Unframed:
    """A list with bullets or numbers, perhaps under headings in bold."""
    text = re.sub(r"(?m)^([-*•] +)?\*\*([^*\n|]{1,40}?)(:?)\*\*(?=:|(?<=:\*\*))", r"\1\2\3", text)
    lines = _sample(text)
    bullets = [bullet for line in lines if (bullet := re.match(_BULLET, line))]
    items = [bullet.string[bullet.end() :] for bullet in bullets]
    numbers = [int(bullet[1]) for bullet in bullets if bullet[1]]
    is_counted = all(number in (1, before + 1) for before, number in pairwise([0, *numbers]))
    is_matrix = all(re.fullmatch(r"[-0-9.\s]+", item) for item in items) and any(
        len(item.split()) > 2 or item.rstrip().endswith(".") for item in items[:-1]
    )
    has_heading = any(line.rstrip().endswith(":") for line in lines)
    is_list = len(bullets) > 1 and (has_heading or all(len(re.findall(r"\w+", item)) > 1 for item in items[:2]))
    if not is_list or not is_counted or is_matrix or not (has_heading or len(bullets) >= len(lines) - 2):
        return Unframed(text)
    names = {name for item in items for name in item.replace(",", " ").split()}
    doubt = "The numbers that start the lines were read as a numbering, not as vertices."
    return Unframed(re.sub(f"(?m)^{_BULLET}", "", text), warnings=(doubt,) * (names <= set(map(str, numbers))))


def _labelled(text: str, lines: list[str]) -> Unframed | None:
    """ "e1: a-b". In an adjacency list, e1 would come again."""
    head = "\n".join(lines)
    labels, words = _LABEL.findall(head), Counter(re.findall(r"\w+", head))
    is_listed = len(labels) > 1 and len(labels) >= len(lines) - 3 and all(words[label] <= 1 for label in labels)
    return Unframed(_LABEL.sub("", text)) if is_listed else None


def _tuples(text: str, lines: list[str]) -> Unframed | None:
    """The squares of a grid, as networkx names them. Unlike edges, names come again."""
    row = rf" *{_TUPLE}\s+{_TUPLE}(?:\s+\{{.*\}}|\s+[0-9.]+)? *| *{_TUPLE}"
    tuples = re.findall(_TUPLE, "\n".join(lines))
    if len(lines) < 2 or not all(re.fullmatch(row, line) for line in lines) or len(tuples) == len(lines):
        return None
    if len(set(tuples)) == len(tuples) and not lines[0].rstrip().endswith("}"):
        return None
    could_be_edges = all(len(ends := re.findall(r"\w+", pair)) == len(set(ends)) == 2 for pair in tuples)
    doubt = "Pairs such as “{}” come more than once, so each was read as the name of a vertex, not as an edge."
    return Unframed(re.sub(_TUPLE, r'"\g<0>"', text), warnings=(doubt.format(tuples[0][:40]),) * could_be_edges)


def _pairs(text: str, lines: list[str]) -> Unframed | None:
    """Several edges to a line, as in "1 2, 2 3" or "1,2;2,3", become "1-2, 2-3"."""
    mark = ";" if ";" in lines[0].rstrip("; ") else ","

    def pairs_in(line: str) -> list[tuple[str, ...]]:
        return [tuple(piece.replace(",", " ").split()) for piece in line.rstrip(",;. ").split(mark)]

    rows = list(map(pairs_in, lines))
    pairs = [pair for row in rows for pair in row]
    if len(rows[0]) < 2 or any(len(pair) != 2 for pair in pairs) or re.search(r"[-\"'(\[{:=]", "".join(lines)):
        return None
    names = Counter(name for pair in pairs for name in pair)
    is_short = all(map(str.isdecimal, names)) or all(re.fullmatch(r"[^\W\d][0-9]*", name) for name in names)
    is_two_columns = all(len(row) <= 2 for row in rows)  # of names with two words each, perhaps
    if is_two_columns and not (len(set(pairs)) == len(pairs) and (is_short or (len(rows) == 1 and len(names) < 4))):
        return None
    doubt = "Each comma was read as the end of an edge, not as standing between two names with spaces."
    return Unframed(
        _each_line(
            text, lambda line: line if line.startswith(COMMENTS) else ", ".join(map(" - ".join, pairs_in(line)))
        ),
        warnings=(doubt,) * (is_two_columns and not is_short),
    )


def _one_column(text: str, lines: list[str]) -> Unframed | None:
    """A CSV file that a spreadsheet opened with the wrong separator, and saved again."""
    cells = [re.fullmatch(r'"([^"]*(?:""[^"]*){0,99})"', line.strip()) for line in lines]
    if not cells[0]:
        return None
    parted = sum(re.search("[,;\t]", cell[1]) is not None for cell in cells if cell)
    if parted < max(2, len(lines) * 2 // 3) or any(
        not cell and '"' in line for cell, line in zip(cells, lines, strict=True)
    ):
        return None
    doubt = "Each line stands in quotes as one cell; the quotes were taken off, and the cell was split."
    bare = _each_line(text, lambda line: line.strip()[1:-1].replace('""', '"') if line.startswith('"') else line)
    return Unframed(bare, warnings=(doubt,))
