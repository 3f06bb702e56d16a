"""XML as a light tree with line numbers and without namespaces. No entity is ever expanded or fetched."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from irrviz.formats.lines import check_depth, fault

MAX_ELEMENTS = 300_000


@dataclass(slots=True)
class Element:
    tag: str
    attributes: dict[str, str]
    line: int
    children: list[Element] = field(default_factory=list)
    text: str = ""

    def each(self, *tags: str) -> Iterator[Element]:
        return (child for child in self.children if child.tag in tags)

    def required(self, attribute: str) -> str:
        if attribute not in self.attributes:
            raise fault(self.line, f"this <{self.tag}> has no “{attribute}”")
        return self.attributes[attribute]


def parse(text: str, tags: Collection[str]) -> Element:
    """The document, with only the wanted elements in it: each hangs under its nearest wanted ancestor."""
    body = text.lstrip()
    offset = text.count("\n", 0, len(text) - len(body))
    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    kept, is_kept = [Element("", {}, 0)], [False]
    count = 0

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal count
        line, tag = parser.CurrentLineNumber + offset, name.rpartition(":")[2]
        check_depth(len(is_kept), line)
        if (count := count + 1) > MAX_ELEMENTS:
            raise fault(line, f"the file has more XML elements than the limit of {MAX_ELEMENTS:,}")
        is_kept.append(tag in tags)
        if is_kept[-1]:
            kept[-1].children.append(element := Element(tag, attributes, line))
            kept.append(element)

    def end(_: str) -> None:
        if is_kept.pop():
            kept.pop()

    def characters(data: str) -> None:
        if is_kept[-1] and len(kept[-1].text) < 10_000:
            kept[-1].text += data

    def refuse_entity(*_: object) -> None:
        raise fault(parser.CurrentLineNumber + offset, "the file defines its own XML entities, which are not expanded")

    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, characters
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse_entity
    try:
        parser.Parse(body.encode(errors="replace"), True)
    except expat.ExpatError as error:
        raise fault(error.lineno + offset, f"the XML is damaged ({expat.ErrorString(error.code)})") from None
    return kept[0]
