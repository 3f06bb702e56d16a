"""The words and signs of all the notations at once. Their spellings differ, but hardly ever clash."""

import re

_LINK = (
    r"<-{1,3}>|-{1,3}>|<-{1,3}|-{1,3}|[→↔⟷⟶~\uf3d4\uf3d5]|\\\[(?:Und|D)irectedEdge\]"
    r"|\\(?:to|sim|(?:left)?rightarrow)(?![a-z])"
)
_MATRIX = r"\{(?:[pbBvV]?matrix|smallmatrix|array|tabular)\*?\}"
_UNSAID = (
    r"(?<![^\s,;\])}])(?:#|//|%)[^\n]*",  # comments
    r"\.\.\.[ \t]*\n(?=[ \t]*[0-9])|\\\n",  # a line goes on
    r"(?:std::)?(?:vector|List|ArrayList|Map)<[\w<>, :]{1,60}>",
    r"new(?= \w)|(?:int|String)(?:\[\]){1,2}|<class '\w+'>",  # types
    r"\\(?:begin|end)\{(?:equation|align|aligned|gather|center)\*?\}",
    r"\\(?:left|right|[bB]igg?[lr]?|q?quad|hline|displaystyle)(?![a-z])|\\[,;:! ()\]]|\\\[(?!\w+Edge\])|&(?= *=)",
)
PREAMBLE = re.compile(
    r"^[ \t]{0,40}(?:(?:>{1,3}|\.\.\.(?= +[^ ,])|sage:|julia>|(?:In|Out) ?\[[0-9]+\](?::=|[:=])) )?"
    r"(?:(?:import [\w.]|from [\w.]+ import |library\(|using [A-Z])[^\n;]*)?",
    re.MULTILINE,
)
"""Prompts and imports."""
_LETTER = r"""[^\s,;:=&"'$\\()\[\]{}<>~→↔⟷⟶\uf3d4\uf3d5….-]"""
_WORD = (
    r"\$[\w^]{1,40}\$|<\w{1,9}>[^\s<>]{1,99}</\w{1,9}>"
    r"|(?:(?<![\w)\]}'\"])-)?(?:[0-9][0-9.]{0,30}[eE][-+]?[0-9]+|[0-9]{1,30}\.(?![\w.])|\.[0-9]+)(?!\w)"
    r"|(?<![^\s,;:=&(\[{])-[0-9]+(?:\.[0-9]+)?(?!\w)"
    rf"|{_LETTER}+(?:(?:\.{_LETTER}|(?<=_)\{{\w+\}}|'){_LETTER}*){{0,8}}"
)
_KINDS = {
    "unsaid": "|".join(_UNSAID),
    "comment": r"/\*|\(\*(?= )",
    "newline": r"\n\s*",
    "comma": r"[,&]",
    "opener": rf"\\?\{{|[(\[]|\\begin{_MATRIX}(?:\{{[lcr| ]+\}})?",
    "closer": rf"\\?\}}|[)\]]|\\end{_MATRIX}",
    "quoted": r"""b?(?:"[^"\\\n]*(?:\\.[^"\\\n]*){0,500}"|'[^'\\\n]*(?:\\.[^'\\\n]*){0,500}')""",
    "sign": r"[:+]=|=>|[:=]|<-(?= *(?:[\w.]{0,40}[(\[{]|[0-9]+ *(?:[\n;]|\Z)))",
    "dots": r"\.{2,4}|\. \. \.|· ?· ?·|[…⋯]|\\[lc]?dots[bc]?",
    "semicolon": r";|\\\\|\.(?=\s|\Z|\$)",
    "nothing": r"∅|\\(?:emptyset|varnothing)",
    "styled": r"\\(?:math[a-z]{2,4}|text(?:bf|it|rm)?)\{(?P<inner>[\w ]{1,40})\}",
    "word": rf"{_WORD}|\\infty",
    "link": _LINK,
    "dollar": r"\$+",
    "end": r"\Z",
    "other": r"\\?\w+|.",
}
TOKEN = re.compile(
    r"[^\S\n]*(?:(?P<plain>[0-9a-zA-Z]+(?=[,)\]}]))|"
    + "|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _KINDS.items())
    + ")"
)
