"""What a search reports. An event is plain data; its position in the stream is its step number.

Each event changes the labeling of the step before it, except that a RETURN goes on from the earlier step that
it names, and a VERDICT with a set of kings starts from the blank graph. `labeling_after` is that rule in code.
"""

from __future__ import annotations

from collections.abc import Callable
from enum import IntEnum, auto
from typing import Literal, NamedTuple

from solver.bitsets import Adjacency, VertexSet
from solver.labeling import Cuts, Labeling, Marks


class _Named(IntEnum):
    @property
    def public_name(self) -> str:
        return self.name.lower().replace("_", "-")


class Kind(_Named):
    START = 0  # its marks are the labels that the user gave
    KERNEL = auto()  # one move of a kernelization; detail: KernelMove
    ENTER = auto()  # a new node of the search tree, and the choice that leads to it; detail: Entry
    DERIVE = auto()  # Algorithm 1 brings Not-G and Not-K up to date, or clears around an internal king of the start
    REDUCE = auto()  # a rule fires
    BRANCH = auto()  # detail: Branching
    SPLIT = auto()  # line 1 of Algorithm 2; detail: Split
    SIZES = auto()  # a question on ir becomes one search for each k' ≥ k; detail: Sizes
    DYNAMIC_PROGRAM = auto()  # line 5 of Algorithm 2
    REJECT = auto()  # a leaf says NO; detail: Rejection
    ACCEPT = auto()  # a leaf says YES
    RETURN = auto()  # back at the parent; detail: Return
    VERDICT = auto()  # the last event; detail: Verdict


START, KERNEL, ENTER, DERIVE, REDUCE, BRANCH, SPLIT, SIZES, DYNAMIC_PROGRAM, REJECT, ACCEPT, RETURN, VERDICT = Kind


class Flaw(_Named):
    """Why a leaf says NO."""

    TWO_PARTNERS = auto()  # a king sees two gardens, or a garden two kings
    NO_PARTNER = auto()  # a king or garden has no neighbour left to pair with
    CROWDED_CASTLE = auto()  # an internal king sees a king or a garden
    OVER_BUDGET = auto()  # φ < 0
    OVER_ALLOWANCE = auto()  # φ ≥ 0, but the component cannot beat its best labeling so far
    NO_COMPLETION = auto()  # the dynamic program finds no way to finish
    REDUNDANT = auto()  # line 6 of Algorithm 1 finds a king without a private neighbour
    WRONG_SIZE = auto()
    NOT_MAXIMAL = auto()
    LARGE_MATCHING = auto()  # the kernel's matching has more than k edges
    AGAINST_START = auto()  # Algorithm 1 has given a vertex the role that the start denies it
    OWN_RULE = auto()  # a user's rule rejects


CONFLICTS = frozenset({Flaw.TWO_PARTNERS, Flaw.NO_PARTNER, Flaw.CROWDED_CASTLE, Flaw.AGAINST_START, Flaw.OWN_RULE})
"""The flaws of an invalid labeling, which lie at one vertex."""


class Rejection(NamedTuple):
    flaw: Flaw
    garden: int = -1  # NOT_MAXIMAL: the private neighbour that the event's vertex would have


class Entry(NamedTuple):
    parent: int
    child: int  # which of the parent's children this is, in the paper's order
    k: int
    scope: VertexSet  # the component being solved, or all vertices
    floor: float  # the least φ that is still of use: 0, or more once a component has a labeling to beat


class Branching(NamedTuple):
    """The ways to label the event's vertex. The event's line picked it from `candidates`."""

    case: str  # of the paper's analysis; "" if there is none
    degree: int
    candidates: VertexSet
    children: tuple[Marks, ...]
    order: tuple[int, ...] = ()  # if the user steered: the children, in the order in which they are tried


class Split(NamedTuple):
    components: tuple[VertexSet, ...]


class Sizes(NamedTuple):
    budgets: range  # each k' to try


class Return(NamedTuple):
    resume: int  # the step whose labeling is restored
    child: int  # the node that has just ended
    succeeded: bool
    remaining: int  # children still to be tried
    floor: float


class Move(IntEnum):
    ISOLATED = auto()
    MAXIMAL_MATCHING = auto()
    MAXIMUM_MATCHING = auto()
    CROWN = auto()
    REMOVAL = auto()
    HALF = auto()  # k ≤ n/2, so a small dominating set answers YES
    BOUND = auto()


class KernelMove(NamedTuple):
    move: Move
    k: int  # of the kernel, after the move
    left: VertexSet  # the kernel's vertices, after the move
    matching: tuple[tuple[int, int], ...] = ()
    crown: VertexSet = 0
    head: VertexSet = 0


Standing = Literal["confirmed", "wrong", "unchecked"]
"""Of an answer that own rules had a part in. It is confirmed by a witness, or by a search without them."""


class Verdict(NamedTuple):
    """Only own rules can lead to a YES without `gardens`: the set that they found is no solution."""

    answer: bool
    gardens: tuple[tuple[int, int], ...] | None  # each king with its garden; a NO to ir = n − k may show a smaller set
    leaf: int  # where that set was found; otherwise the root
    k: int  # the budget of that leaf
    nodes: int
    standing: Standing | None = None  # None unless an own rule fired
    unmatched: int = 0  # the nodes in which matching own rules took too much work, and was given up


Detail = Rejection | Entry | Branching | Split | Sizes | Return | KernelMove | Verdict | None


class Event(NamedTuple):
    kind: Kind
    node: int  # nodes are numbered as they are entered, from 0
    phi: float  # of the whole graph, after the event
    line: int = 0  # of the paper's pseudocode; 0 for what happens outside it
    rule: int = 0
    vertex: int = -1  # where it happens
    cause: VertexSet = 0  # the other vertices that made it happen
    marks: Marks = ()
    cuts: Cuts = ()
    detail: Detail = None


def node_of(event: Event) -> int:
    """The node that a step is about. A verdict points back at the leaf that found its set."""
    return event.detail.leaf if isinstance(event.detail, Verdict) else event.node


def topics_of(event: Event) -> tuple[str, ...]:
    """What the event is an example of, such as "reduce" and "rule-13", or "branch" and "case-2a"."""
    if isinstance(event.detail, Branching):
        return event.kind.public_name, f"case-{event.detail.case}"
    if isinstance(event.detail, KernelMove):
        return event.kind.public_name, f"kernel-{event.detail.move.name.lower()}"
    return event.kind.public_name, f"rule-{event.rule}"


def labeling_after(event: Event, before: Labeling, adjacency: Adjacency, recall: Callable[[int], Labeling]) -> Labeling:
    """Replay one event. `before` may be changed; `recall` gives the labeling of an earlier step."""
    match event.detail:
        case Return(resume=step):
            return recall(step).copy()
        case Verdict(gardens=gardens, k=k) if gardens is not None:
            before = Labeling(adjacency, k)
        case Entry(k=k):
            before.k = k
    before.apply(event.marks, event.cuts)
    return before
