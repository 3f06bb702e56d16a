"""Markdown as a tree for the browser, which builds elements from it and never parses markup."""

from typing import Any

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode

_PARSER = MarkdownIt("commonmark", {"html": False}).enable(["table", "strikethrough"])

Element = str | list[Any]


def elements_of(text: str) -> list[Element]:
    """Each is a text, or [tag, attributes, children]. HTML stays text, and an image is only named: it would load.

    >>> elements_of("A *b* <i> ![c](http://d)")
    [['p', {}, ['A ', ['em', {}, ['b']], ' <i> ', 'c']]]
    """
    return _children(SyntaxTreeNode(_PARSER.parse(text)))


def _children(node: SyntaxTreeNode) -> list[Element]:
    return [element for child in node.children for element in _elements(child)]


def _elements(node: SyntaxTreeNode) -> list[Element]:
    match node.type:
        case "text" | "softbreak":
            return [node.content or " " * (node.type == "softbreak")]
        case "inline" | "image":
            return _children(node)
        case "code_inline" | "code_block" | "fence":
            return [["code" if node.type == "code_inline" else "pre", {}, [node.content]]]
    return _children(node) if node.hidden else [[node.tag, node.attrs, _children(node)]]
