"""Output for a stream that lacks some characters: our symbols are spelled out, and a user's are escaped.

A vertex α must not turn into the vertex alpha, so names are never spelled. They are known by where they stand.
"""

import json
import re
from itertools import groupby, pairwise

SPELLINGS = {
    **{"≥": ">=", "≤": "<=", "≠": "!=", "≈": "~", "−": "-", "×": "x", "·": "*", "½": "1/2", "√": "sqrt", "∞": "inf"},
    **{"α": "alpha", "β": "beta", "γ": "gamma", "Γ": "Gamma", "φ": "phi", "ω": "omega", "ℓ": "l"},
    **{"₁": "_1", "₂": "_2", "₃": "_3", "ₙ": "_n", "ⁿ": "^n", "ᵏ": "^k", "′": "'"},
    **{"→": "->", "←": "<-", "↔": "<->", "–": "-", "—": "--", "…": "...", "“": '"', "”": '"', "‘": "'", "’": "'"},
}

_NAMES = re.compile(
    r"""
      (?<=^Vertices:\ ).+       # info
    | (?<=^\ \ king\ ).+        # decide
    | ^\ \ .+\ -\ .+            # an edge of a kernel
    | (?<=\ \ \{).+(?=\})       # a witness
    | (?<=“).*?(?=…?”(?!\w|”))  # quoted in a message, and perhaps cut short
    """,
    re.VERBOSE,
)
_LIKE_AN_ESCAPE = re.compile(r"x[0-9a-f]{2}|u[0-9a-f]{4}|U[0-9a-f]{8}")
_NEXT_CELL = re.compile(r"(?<=  )\S")


def spelled(text: str, encoding: str) -> str:
    r"""The text in characters that the encoding has.

    >>> print(spelled("IR ≥ 2  {α, alpha, Zoë}", "cp1252"))
    IR >= 2  {\u03b1, alpha, Zoë}
    """
    if text.startswith('{"'):  # JSON, which has escapes of its own
        return text if text.isascii() else "".join(c if _has(encoding, c) else json.dumps(c)[1:-1] for c in text)
    if _has(encoding, "\U0010ffff"):  # all of Unicode; only a file's name may still hold half of a surrogate pair
        return text.encode(encoding, "backslashreplace").decode(encoding)
    lines: list[str] = []
    for is_table, group in groupby(text.split("\n"), key=lambda line: "  " in line and not line.startswith(" ")):
        rows = list(group)
        pieces = [_pieces(row, encoding) for row in rows]
        lines += _aligned(rows, pieces) if is_table else map("".join, pieces)
    return "\n".join(lines)


def _has(encoding: str, text: str) -> bool:
    """Some code pages encode a character as a lookalike, which does not count."""
    try:
        return text.encode(encoding).decode(encoding) == text
    except UnicodeError:
        return False


def _in_names(line: str) -> set[int]:
    return {at for names in _NAMES.finditer(line) for at in range(*names.span())}


def _pieces(line: str, encoding: str) -> list[str]:
    """What is written for each character."""
    in_names = _in_names(line)
    lacking = {c for c in set(line) if not _has(encoding, c)}
    pieces = [
        c if c not in lacking else SPELLINGS[c] if c in SPELLINGS and at not in in_names else _escape(c)
        for at, c in enumerate(line)
    ]
    # A name's own backslashes are doubled where they could be taken for part of an escape.
    for run in re.finditer(r"\\+", line):
        start, end = run.span()
        if start in in_names and end in in_names and (line[end] in lacking or _LIKE_AN_ESCAPE.match(line, end)):
            pieces[start] += run[0]
    return pieces


def _escape(character: str) -> str:
    return character.encode("ascii", "backslashreplace").decode()


def _aligned(rows: list[str], pieces: list[list[str]]) -> list[str]:
    """A spelling is wider than its symbol, so the columns of a table are padded anew."""
    starts = set.intersection(*({cell.start() for cell in _NEXT_CELL.finditer(row)} - _in_names(row) for row in rows))
    cuts = [0, *sorted(starts)]
    lines = [""] * len(rows)
    for start, end in pairwise(cuts):
        cells = ["".join(row[start:end]).rstrip(" ") for row in pieces]
        width = max(end - start, max(map(len, cells)) + 2)
        lines = [line + cell.ljust(width) for line, cell in zip(lines, cells, strict=True)]
    return [line + "".join(row[cuts[-1] :]) for line, row in zip(lines, pieces, strict=True)]
