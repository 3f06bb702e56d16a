"""Numbered lines and the small checks that every line-based format needs."""

import io
import math
import re
from collections.abc import Iterator

from irrviz.errors import InputError

MAX_DEPTH = 100
"""Of brackets, subgraphs or XML elements."""

COMMENTS = ("#", "%", "//")
"""What starts a line of comment in typed text."""

_WHOLE = re.compile(r"\+?[0-9]{1,18}")
_NUMBER = re.compile(r"[-+−]?(?:[0-9]+(?:[.,][0-9]*)?|\.[0-9]+)(?:[eEdD][-+]?[0-9]+)?")


class Unaccounted(InputError):
    """The text is not of the kind that this reader reads. Another reader may yet account for it."""


class Quoted(str):
    """It stood in quotes: one name, whatever it holds."""

    __slots__ = ()


def in_quotes(name: str) -> str:
    """As CSV has it."""
    return '"' + name.replace('"', '""') + '"'


def unaccounted(line: int, cause: str) -> Unaccounted:
    return Unaccounted(str(fault(line, cause)))


def line_at(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1


def fault(line: int, cause: str) -> InputError:
    return InputError(f"Line {line:,}: {cause}." if line else f"{cause[0].upper()}{cause[1:]}.")


def shown(text: object) -> str:
    """A piece of the file, short enough for a one-line message."""
    line = " ".join(str(text)[:200].split())
    return f"“{line if len(line) <= 40 else line[:39] + '…'}”"


def numbered(text: str, comments: tuple[str, ...] = (), keep_blank: bool = False) -> Iterator[tuple[int, str]]:
    for number, raw in enumerate(io.StringIO(text), 1):
        line = raw.strip()
        if (line or keep_blank) and not line.startswith(comments):
            yield number, line


def is_whole(token: str) -> bool:
    return _WHOLE.fullmatch(token) is not None


def whole(token: str, line: int, what: str) -> int:
    if not is_whole(token):
        raise fault(line, f"{what} must be a whole number, not {shown(token)}")
    return int(token)


def number_in(token: object) -> float | None:
    """A finite number in any usual spelling, a decimal comma included."""
    if isinstance(token, bool) or len(text := str(token)) > 60 or not _NUMBER.fullmatch(text):
        return None
    value = float(text.lower().replace(",", ".").replace("−", "-").replace("d", "e"))
    return value if math.isfinite(value) else None


def kind_of_name(name: str) -> str:
    """A graph's names are mostly of one kind: "number", "letter" (with any index) or "word"."""
    return "number" if number_in(name) is not None else "letter" if re.fullmatch(r"\w[0-9_']*", name) else "word"


def check_depth(depth: int, line: int) -> None:
    if depth > MAX_DEPTH:
        raise fault(line, f"the file is nested more than {MAX_DEPTH} levels deep")
