"""A user's rule. `document.py` makes one from JSON, and refuses what the search could not run."""

from dataclasses import dataclass, field

FIRST_OWN_RULE = 101
"""A question's own rules are numbered from here, well clear of the built-in ones."""

MOST_OWN_RULES = 8
MOST_PATTERN_VERTICES = 8
ANY = "any"

Pairs = tuple[tuple[int, int], ...]


@dataclass(frozen=True)
class OwnRule:
    """Vertices of the pattern are numbered in the order of `names`. Labels go by their public names, or are ANY."""

    name: str
    names: tuple[str, ...]
    labels: tuple[str, ...]
    edges: Pairs = ()
    non_edges: Pairs = ()
    closed: tuple[int, ...] = ()  # these have no edge but the pattern's
    paired: tuple[int, ...] = ()
    unpaired: tuple[int, ...] = ()
    then: tuple[tuple[int, str], ...] = ()
    delete: Pairs = ()
    reject: bool = False
    before: int | None = None  # its turn comes just before that built-in rule's; otherwise after them all
    positions: tuple[tuple[float, float], ...] = field(default=(), compare=False, repr=False)  # of its drawing

    @property
    def focus(self) -> int:
        """The vertex at which a firing is said to happen."""
        return self.then[0][0] if self.then else self.delete[0][0] if self.delete else 0

    def neighbours(self, v: int) -> list[int]:
        return [sum(edge) - v for edge in self.edges if v in edge]
