"""A reading's warnings travel at the end of a workspace's caption, so that links and files keep them."""

from collections.abc import Sequence

from irrviz.graphs.model import one_line

LONGEST_CAPTION = 2_000

_MARK = " ⚠ "
_LEAST_FOR_FACTS = 200


def caption_of(facts: str, warnings: Sequence[str]) -> str:
    """If it is too long, the facts give way first.

    >>> caption_of("Edge list.", ["Check this.", "And this."])
    'Edge list. ⚠ Check this. ⚠ And this.'
    """
    # A vertex's name may hold the mark.
    facts, *warnings = (part.replace("⚠ ", "⚠\xa0") for part in (facts, *warnings))
    tail = "".join(_MARK + warning for warning in warnings)
    return one_line(facts[: max(_LEAST_FOR_FACTS, LONGEST_CAPTION - len(tail))] + tail, LONGEST_CAPTION)


def facts_and_warnings(caption: str) -> tuple[str, tuple[str, ...]]:
    facts, *warnings = caption.split(_MARK)
    return facts, tuple(warnings)
