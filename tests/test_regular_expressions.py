"""Python 3.11.0 to 3.11.4, Debian 12's among them, mismatch possessive quantifiers and atomic groups."""

import ast
import importlib
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
_LITERAL = re.compile(r"\\.|\[\^?\]?(?:\\.|[^\]\\])*\]", re.DOTALL)  # an escape, or a class of characters
_FORBIDDEN = re.compile(r"(?:[*+?]|\{[0-9,]+\})\+|\(\?>")


def is_unsafe(pattern):
    return bool(_FORBIDDEN.search(_LITERAL.sub("x", pattern)))


def text_of(node):
    if isinstance(node, ast.JoinedStr):
        return "".join(part.value if isinstance(part, ast.Constant) else "1" for part in node.values)
    value = node.value if isinstance(node, ast.Constant) else None
    return value.decode("latin-1") if isinstance(value, bytes) else value if isinstance(value, str) else ""


def written_patterns(source):
    """Every raw string, and in a module that imports `re` every string but docstrings and error messages."""
    nodes = list(ast.walk(ast.parse(source)))
    prose = {node.value for node in nodes if isinstance(node, ast.Expr)}
    prose |= {part for node in nodes if isinstance(node, ast.Raise) for part in ast.walk(node)}
    prose |= {part for node in nodes if isinstance(node, ast.JoinedStr) for part in node.values}
    uses_re = re.search(r"^\s*(import|from) re\b", source, re.MULTILINE)
    lines = source.encode().splitlines()
    for node in nodes:
        if node not in prose and (text := text_of(node)):
            is_raw = re.match(rb"[fb]?r", lines[node.lineno - 1][node.col_offset :], re.IGNORECASE)
            if is_raw or uses_re:
                yield node.lineno, text


def compiled_patterns(path):
    """Parts that are harmless alone may be joined into one that is not."""
    module = importlib.import_module(".".join(path.with_suffix("").parts))
    for name, value in vars(module).items():
        for item in (
            value.values() if isinstance(value, dict) else value if isinstance(value, list | tuple) else [value]
        ):
            if isinstance(item, re.Pattern):
                yield name, text_of(ast.Constant(item.pattern))


def test_no_pattern_is_possessive_or_atomic():
    found = []
    for path in (path.relative_to(ROOT) for package in ("irrviz", "solver") for path in (ROOT / package).rglob("*.py")):
        source = (ROOT / path).read_text("utf-8")
        patterns = [*written_patterns(source), *(compiled_patterns(path) if "re.compile" in source else ())]
        found += [f"{path}:{place}" for place, pattern in patterns if is_unsafe(pattern)]
    assert not found, "\n".join(found)


@pytest.mark.parametrize("pattern", ["a*+", "a++", "(ab)?+", "a{2,}+", "(?>a)", r"[\]]*+", r"\\*+", r"\[a*+\]"])
def test_the_guard_sees(pattern):
    assert is_unsafe(pattern)


@pytest.mark.parametrize("pattern", ["a+?", r"\++", "[*+]+", "[]*+]", r"\(?>", r"\{1\}+", "(a*)+"])
def test_the_guard_allows(pattern):
    assert not is_unsafe(pattern)


def test_the_guard_finds_patterns_wherever_they_are_written():
    source = 'import re\n"""C++"""\ndef f(n):\n    re.match("a*+", rf"b{{1,{n}}}+")\n    raise Exception("+++")'
    assert [text for _, text in written_patterns(source)] == ["a*+", "b{1,1}+"]
    assert [text for _, text in written_patterns('GAP, LANGUAGE = r" *+", "C++"')] == [" *+"]
