"""Mermaid's flowcharts. Shapes, styles and the labels of links are passed over; anything unknown is refused."""

import html
import re
from collections.abc import Iterator
from itertools import product

from irrviz.errors import InputError
from irrviz.formats.builder import Builder
from irrviz.formats.lines import MAX_DEPTH, check_depth, fault, line_at, shown
from irrviz.formats.reading import Reading

MAX_PIECES = 120_000
"""Names and other statements. The largest graph, with each edge given both ways and styled, has no more."""

# Every repeated group is bounded, and can match in only one way, which keeps matching linear.
_DIRECTIVE = r"%%\{(?:(?!\}?%%)[\s\S]){0,5000}\}%%"
_PREAMBLE = (
    r"\s*(?!\s)(?:---[ \t]*\n(?:(?!---)[^\n]*\n){0,200}---[ \t]*\n\s*)?"
    rf"(?:{_DIRECTIVE}\s*|%%(?!\{{)[^\n]*\n\s*){{0,1000}}"
)
_KEYWORD = r"(?:graph|flowchart(?:-elk)?)"
_DIRECTION = r"(?:TB|TD|BT|RL|LR)"
_ANY_LINK = r"--[->ox]|==[=>]|-\.-|\.->|~~~"
_NOT_DOT_OR_GML = r"(?!\s*(?:[{\[#]|/[/*]))"
SIGN = re.compile(
    rf"{_PREAMBLE}{_KEYWORD}(?:[ \t]+{_DIRECTION}(?![^\s;]){_NOT_DOT_OR_GML}"
    # Without a direction the word alone says little, so a link must follow.
    rf"|(?:[ \t]+[<>^v])?[ \t]*[;\n]\s*(?=[\w%])(?![\w.\u00a1-\U0010ffff]{{1,200}}\s*(?:[{{#]|/[/*]))"
    rf"(?=[\s\S]{{0,2000}}?(?:{_ANY_LINK})))",
    re.IGNORECASE,
)

_START = re.compile(_PREAMBLE)
_HEADER = re.compile(rf"{_KEYWORD}(?:[ \t]+(?:{_DIRECTION}|[<>^v])(?![^\s;])|(?=[ \t]*(?:[;\n]|\Z)))", re.IGNORECASE)
_NEXT_HEADER = re.compile(rf"{_KEYWORD}[ \t]+{_DIRECTION}(?![^\s;])")
_GAP = re.compile(rf"(?:[\s;]+|{_DIRECTIVE}|%%[^\n]*){{1,1000}}")
_STOP = re.compile(r"[^\S\n]*(?:[;\n]|%%|\Z)")
_SPACE = re.compile(r"[^\S\n]+")
_REST = r'(?:[^;\n"]+|"[^"\n]*"){0,50}'
_SETTING = re.compile(rf"(?:style|classDef|class|linkStyle|click)[ \t]+(?=\w)({_REST})")
_REMARK = re.compile(rf"direction[ \t]+{_DIRECTION}\b|acc(?:Title|Descr)[ \t]*:[^\n]*|accDescr\s*\{{[^}}]*\}}")
_SUBGRAPH = re.compile(r"subgraph(?![^\s;])(?![ \t]*(?:--|==|-\.|&))[ \t]*")
_TITLE = re.compile(f"({_REST})")
_END = re.compile(r"end(?=[^\S\n]*(?:[;\n]|%%|\Z))")

_LETTER = r"[\w!#$'*+?/\\\u00a1-\u1fff\u2600-\u27bf\u3001-\U0010ffff]"
_ID = rf"{_LETTER}(?:{_LETTER}|[-&](?={_LETTER})|\.(?!\.{{0,20}}-)){{0,300}}"
_NAME = re.compile(_ID)
_BRACKETS = [
    *(("(((", ")))"), ("((", "))"), ("([", "])"), ("(-", "-)"), ("(", ")"), ("{{", "}}"), ("{", "}")),
    *(("[[", "]]"), ("[(", ")]"), ("[/", "/]"), ("[/", "\\]"), ("[\\", "\\]"), ("[\\", "/]"), ("[", "]"), (">", "]")),
]
_INSIDE = {")": r"[^()]", "]": r"[^\[\]]", "}": r"[^{}]"}
_SHAPE = re.compile(
    r"[ \t]?(?:"
    + "|".join(
        rf'{re.escape(opening)}(\s*"[^"]*"\s*|(?!\s*"){_INSIDE[closing[-1]]}{{0,2000}}){re.escape(closing)}'
        for opening, closing in _BRACKETS
    )
    + ")"
)
_DATA = re.compile(r'@\{((?:[^"}]|"[^"]*"){0,2000})\}')
_DATA_LABEL = re.compile(r"""\blabel\s*:\s*("[^"]*"|'[^']*'|[^,\n]*)""")
_CLASS = re.compile(r":::\w+(?:-\w+){0,20}")
_AND = re.compile(r"[^\S\n]*&[^\S\n]*")

_LINK_ID = re.compile(r"[^\S\n]+(\w{1,100})@(?=[-=<ox~])")
# An o or x is the link's head only if a name comes after it; in a---x it is the name.
_HEAD = rf"(?:>|[ox](?=[^\S\n]*(?:\||{_LETTER})))"
_LINK = re.compile(
    rf"\s*(?!\s)(?P<tail>[<ox]?)(?:(?P<whole>(?:-{{2,}}|={{2,}}|-?\.+-){_HEAD}|-{{3,}}|={{3,}}|-?\.+-|~{{3,}}|[-–—]>|→)"
    r"|(?P<opening>--|==|-\.))"
)
_TEXT = r'(?:"[^"]*"|#\w{1,10};|(?!%s)[^"\n;]){1,1000}'
_LINK_ENDS = {
    "--": re.compile(_TEXT % "--" + rf"(-{{2,}}{_HEAD}|-{{3,}})"),
    "==": re.compile(_TEXT % "==" + rf"(={{2,}}{_HEAD}|={{3,}})"),
    "-.": re.compile(_TEXT % r"\.-" + rf"(\.-{_HEAD}?)"),
}
_LINK_LABEL = re.compile(r'[ \t]*\|(?:[ \t]*"[^"]*"[ \t]*|[^|\n]*)\|')
_BLANK = re.compile(r"\s+")
_QUOTED = re.compile(r'"[^"]*"')
_MARKUP = re.compile(r"<br ?/?>|\bfa[bklrs]?:fa-[\w-]+", re.IGNORECASE)
_EMPHASIS = re.compile(r"</?(?:[biu]|em|strong|small|su[bp])>")
_ENTITY = re.compile(r"&?#(\w{1,10});|&\w{1,10};")


def read(text: str) -> Iterator[Reading]:
    cursor = _Cursor(text)
    cursor.take(_START)
    while True:
        yield _Chart(cursor).read()
        if cursor.at == len(text):
            return


class _Cursor:
    def __init__(self, text: str) -> None:
        self.text, self.at, self.pieces = text, 0, 0

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if found := pattern.match(self.text, self.at):
            self.at = found.end()
        return found

    def sees(self, pattern: re.Pattern[str]) -> bool:
        return pattern.match(self.text, self.at) is not None

    def line(self, at: int | None = None) -> int:
        """Counted afresh, so only for messages."""
        return line_at(self.text, self.at if at is None else at)

    def count_piece(self) -> None:
        self.pieces += 1
        if self.pieces > MAX_PIECES:
            raise fault(self.line(), f"the flowchart has more names and settings than the limit of {MAX_PIECES:,}")

    def unexpected(self, wanted: str) -> InputError:
        rest = self.text[self.at : self.at + 200].partition("\n")[0]
        found = f"found {shown(rest)}" if rest.strip() else "the line ends"
        return fault(self.line(), f"expected {wanted}, but {found}")


class _Chart:
    def __init__(self, cursor: _Cursor) -> None:
        self.cursor, self.builder = cursor, Builder("mermaid")
        self.open: list[int] = []  # where each subgraph starts that has not ended
        self.labels: dict[str, str] = {}  # as written; only the last of each is worked out
        self.boxes: dict[str, int] = {}
        self.linked: set[str] = set()
        self.link_ids: set[str] = set()
        self.doubts: set[str] = set()
        self.first_line_end = 0

    def read(self) -> Reading:
        cursor = self.cursor
        if not cursor.take(_HEADER):
            raise cursor.unexpected("the start of a Mermaid flowchart, such as “flowchart LR”")
        self.first_line_end = cursor.text.find("\n", cursor.at) % (len(cursor.text) + 1)
        while True:
            while cursor.take(_GAP):
                pass
            if cursor.at == len(cursor.text) or cursor.sees(_NEXT_HEADER):
                break
            self._statement()
        if self.open:
            raise fault(cursor.line(self.open[-1]), "this subgraph has no “end”")
        for name, label in self.labels.items():
            self.builder.vertex(name, _label(label))
        for box, at in self.boxes.items():
            if box in self.linked:
                self._doubt("box", f"The subgraph {shown(box)} has a link, so it was read as one more vertex", at)
        return self.builder.finish()

    def _doubt(self, kind: str, clause: str, at: int | None = None) -> None:
        if kind not in self.doubts:
            self.doubts.add(kind)
            self.builder.warnings.append(f"{clause} (line {self.cursor.line(at):,}).")

    def _statement(self) -> None:
        cursor, start = self.cursor, self.cursor.at
        cursor.count_piece()
        if cursor.take(_END):
            if not self.open:
                raise fault(cursor.line(), "this “end” closes no subgraph")
            self.open.pop()
        elif cursor.take(_SUBGRAPH):
            self._subgraph()
        elif setting := cursor.take(_SETTING):
            self._check_no_link(setting[1])
        elif not cursor.take(_REMARK):
            self._chain()
        if cursor.sees(_STOP):
            return
        # A flowchart that lost its line breaks on the way has only spaces between its statements.
        if cursor.at < self.first_line_end and not _NAME.fullmatch(cursor.text, start, cursor.at):
            cursor.take(_SPACE)
            name = _NAME.match(cursor.text, cursor.at)
            if name and cursor.text[cursor.at - 1].isspace() and not _STOP.match(cursor.text, name.end()):
                self._doubt("spaces", f"A space was taken to start a new statement, first before {shown(name[0])}")
                return
        raise cursor.unexpected(
            "a link such as “-->”, or the end of the line (a name with spaces is written a[New York])"
        )

    def _check_no_link(self, passed_over: str) -> None:
        if re.search(_ANY_LINK, _QUOTED.sub("", passed_over).partition("%%")[0]):
            raise fault(self.cursor.line(), "a link cannot stand in a setting or a title; start a new line for it")

    def _subgraph(self) -> None:
        cursor, start = self.cursor, self.cursor.at
        self.open.append(start)
        if len(self.open) > MAX_DEPTH:
            check_depth(len(self.open), cursor.line())
        name = cursor.take(_NAME)
        shape = name and cursor.take(_SHAPE)
        if name and (shape or cursor.sees(_STOP)):
            self.builder.vertex(name[0], group=True)
            if shape:
                self.labels[name[0]] = shape[shape.lastindex or 0]
            self.boxes[name[0]] = start
            cursor.take(_CLASS)
        elif title := cursor.take(_TITLE):
            self._check_no_link(title[1])

    def _chain(self) -> None:
        cursor, tails = self.cursor, self._nodes()
        while link := self._link():
            cursor.take(_LINK_LABEL)
            link_end = cursor.at
            cursor.take(_BLANK)
            if not cursor.sees(_NAME):
                cursor.at = link_end
                raise cursor.unexpected("a name after the link")
            heads = self._nodes()
            if link.startswith("~"):
                self._doubt("invisible", "Invisible links, written “~~~”, were not read as edges")
            else:
                self.linked.update(tails, heads)
                for one, other in product(tails, heads):
                    self.builder.edge(one, other)
            tails = heads

    def _link(self) -> str:
        """The link's line and head, or nothing if no link comes next."""
        cursor = self.cursor
        if named := cursor.take(_LINK_ID):
            self.link_ids.add(named[1])
        found = _LINK.match(cursor.text, cursor.at)
        # A link may go on in the next line, but an x that starts a line is a name.
        if not found or (found["tail"] in ("o", "x") and "\n" in found[0]):
            if named:
                raise cursor.unexpected("a link after its id")
            return ""
        cursor.at, link = found.end(), found["whole"]
        if not link:
            if not (end := cursor.take(_LINK_ENDS[found["opening"]])):
                raise fault(cursor.line(), "this link is incomplete; write a --- b, a --> b or a -- text --> b")
            link = end[1]
        self.builder.directed |= link[-1] in ">→ox" and not found["tail"]
        if link[-1] in "ox" and link[:-1] not in ("--", "==") and (name := _NAME.match(cursor.text, cursor.at)):
            self._doubt(
                "head",
                f"As in Mermaid, the “{link[-1]}” of {shown(link[-1] + name[0])} was read as the head of the link; "
                "put a space before it if it is part of the name",
            )
        return link

    def _nodes(self) -> list[str]:
        nodes = self._node()
        while self.cursor.take(_AND):
            nodes += self._node()
        return nodes

    def _node(self) -> list[str]:
        """A vertex, or none if the name is that of a link."""
        cursor = self.cursor
        cursor.count_piece()
        if not (found := cursor.take(_NAME)):
            raise cursor.unexpected("a name")
        name, label = found[0], ""
        if "&" in name:
            self._doubt("and", f"As in Mermaid, {shown(name)} was read as one name; a list needs spaces around “&”")
        if shape := cursor.take(_SHAPE):
            label = shape[shape.lastindex or 0]
        elif cursor.text.startswith(("[", "(", "{"), cursor.at):
            raise fault(
                cursor.line(), f"the bracket after {shown(name)} is not closed, or its text needs quotation marks"
            )
        cursor.take(_CLASS)
        if data := cursor.take(_DATA):
            if name in self.link_ids:
                return []
            if entry := _DATA_LABEL.search(data[1]):
                label = entry[1].strip("'")
            cursor.take(_CLASS)
        self.builder.vertex(name)
        if label:
            self.labels[name] = label
        return [name]


def _label(written: str) -> str:
    """The words that Mermaid would draw."""
    text = written.strip()[:2000]
    if len(text) > 1 and text[0] == text[-1] == '"':
        text = text[1:-1]
    if len(text) > 1 and text[0] == text[-1] == "`":
        text = re.sub(r"\*+|\b_|_\b", "", text[1:-1])
    text = _EMPHASIS.sub("", _MARKUP.sub(" ", text))
    return " ".join(_ENTITY.sub(_character, text).split())


def _character(entity: re.Match[str]) -> str:
    """Mermaid writes #quot; and #35; for HTML's &quot; and &#35;."""
    spelling = entity[0] if entity[0][0] == "&" else f"&#{entity[1]};" if entity[1].isdigit() else f"&{entity[1]};"
    return entity[0] if (character := html.unescape(spelling)) == spelling else character
