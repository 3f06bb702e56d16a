"""The shape of the search tree, in flat arrays indexed by node.

Nodes are numbered as they are entered, so a subtree is a range of numbers and needs no list of children.
"""

from array import array
from bisect import bisect_right
from collections.abc import Iterator
from enum import IntEnum, auto

from solver.analysis.cases import CASES
from solver.events import (
    ACCEPT,
    BRANCH,
    CONFLICTS,
    DYNAMIC_PROGRAM,
    ENTER,
    REJECT,
    RETURN,
    SIZES,
    SPLIT,
    VERDICT,
    Branching,
    Entry,
    Event,
    Flaw,
    Kind,
    Rejection,
    Return,
    Verdict,
)

NOT_YET = -1
BYTES_PER_NODE = 48

_SHAPING = frozenset({ENTER, BRANCH, SPLIT, SIZES, DYNAMIC_PROGRAM, REJECT, ACCEPT, RETURN, VERDICT})
CASE_NAMES = ("", *CASES)
"""Algorithm 1's branchings have the case ""."""

_CASE_NUMBERS = {case: number for number, case in enumerate(CASE_NAMES, 1)}


class Ending(IntEnum):
    """How a leaf ends, in few enough kinds to tell apart at a glance."""

    YES = auto()
    PART_SOLVED = auto()  # one component, or one size of ir = n − k, which alone does not answer the question
    OVER_BUDGET = auto()
    INVALID = auto()
    NO_GAIN = auto()
    WRONG_SET = auto()


_ENDINGS = {
    **dict.fromkeys((Flaw.OVER_BUDGET, Flaw.LARGE_MATCHING), Ending.OVER_BUDGET),
    **dict.fromkeys((*CONFLICTS, Flaw.NO_COMPLETION), Ending.INVALID),
    **dict.fromkeys((Flaw.REDUNDANT, Flaw.WRONG_SIZE, Flaw.NOT_MAXIMAL), Ending.WRONG_SET),
    Flaw.OVER_ALLOWANCE: Ending.NO_GAIN,
}


class Tree:
    def __init__(self, exact: bool = False) -> None:
        """`exact` is for ir = n − k, where no leaf says YES: that also takes the failure of every smaller size."""
        self._exact = exact
        self.parent = array("i")
        self.position = array("i")  # among the parent's children, in the paper's order
        self.depth = array("i")
        self.entered = array("i")  # the node's first step
        self.decided = array("i")  # the step at which it branches, splits, rejects or accepts
        self.ended = array("i")  # the last step of its subtree
        self.phi = array("d")  # at `decided`
        self.fate = bytearray()  # the Kind of the event at `decided`
        self.flaw = bytearray()  # 0 unless it rejects
        self.ending = bytearray()  # 0 unless it is a leaf
        self.case_number = bytearray()  # 0 unless it branches
        self.rule = bytearray()  # the rule that rejected, if one did
        self.by_program = bytearray()  # did the dynamic program finish it?
        self.succeeded = bytearray()
        self._open: list[int] = []
        self._enter(NOT_YET, 0, 0)

    def __len__(self) -> int:
        return len(self.parent)

    def grow(self, first_step: int, events: list[Event]) -> None:
        for step, event in enumerate(events, first_step):
            if event.kind not in _SHAPING:
                continue
            node, detail = event.node, event.detail
            if type(detail) is Entry:
                self._enter(detail.parent, detail.child, step)
            elif type(detail) is Return:
                # A set that is found goes up without a step of its own, so several nodes may end here.
                while self._open[-1] != node:
                    self._end(step - 1, detail.succeeded)
            elif type(detail) is Verdict:
                # A search that finds a set stops without returning, so every node still open has succeeded.
                while self._open:
                    self._end(step - 1, detail.answer or detail.gardens is not None)
                self.succeeded[0] = detail.answer
                if detail.answer and not self._exact:
                    self.ending[detail.leaf] = Ending.YES
            elif event.kind is DYNAMIC_PROGRAM:
                self.by_program[node] = True
            else:
                self.decided[node], self.phi[node], self.fate[node] = step, event.phi, event.kind
                if type(detail) is Rejection:
                    self.flaw[node], self.rule[node] = detail.flaw, event.rule
                    self.ending[node] = _ENDINGS[detail.flaw]
                elif type(detail) is Branching:
                    self.case_number[node] = _CASE_NUMBERS[detail.case]
                elif event.kind is ACCEPT:
                    is_part = self._exact or any(self.fate[above] == SPLIT for above in self._open)
                    self.ending[node] = Ending.PART_SOLVED if is_part else Ending.YES

    def _enter(self, parent: int, position: int, step: int) -> None:
        self.depth.append(len(self._open))
        self._open.append(len(self.parent))
        self.parent.append(parent)
        self.position.append(position)
        self.entered.append(step)
        self.decided.append(NOT_YET)
        self.ended.append(NOT_YET)
        self.phi.append(0)
        self.fate.append(0)
        self.flaw.append(0)
        self.ending.append(0)
        self.case_number.append(0)
        self.rule.append(0)
        self.by_program.append(0)
        self.succeeded.append(0)

    def _end(self, step: int, succeeded: bool) -> None:
        node = self._open.pop()
        self.ended[node], self.succeeded[node] = step, succeeded

    def visited_by(self, step: int) -> int:
        """How many nodes have been entered at this step."""
        return bisect_right(self.entered, step)

    def size(self, node: int) -> int:
        """Nodes in the subtree, as far as it is recorded."""
        return (len(self) if self.ended[node] == NOT_YET else self.visited_by(self.ended[node])) - node

    def children(self, node: int) -> Iterator[int]:
        child, stop = node + 1, node + self.size(node)
        while child < stop:
            yield child
            child += self.size(child)

    def path(self, node: int) -> list[int]:
        """From the root down to the node."""
        path = [node]
        while path[-1]:
            path.append(self.parent[path[-1]])
        return path[::-1]

    def kind(self, node: int) -> Kind | None:
        return None if self.decided[node] == NOT_YET else Kind(self.fate[node])

    def case(self, node: int) -> str:
        return CASE_NAMES[max(self.case_number[node] - 1, 0)]

    def endings_in(self, nodes: range) -> dict[Ending, int]:
        """How many of these nodes are leaves, for each ending that occurs."""
        return {kind: count for kind in Ending if (count := self.ending.count(kind, nodes.start, nodes.stop))}

    def cases_in(self, nodes: range) -> dict[str, int]:
        numbers = self.case_number[nodes.start : nodes.stop]
        return {case: count for case, number in _CASE_NUMBERS.items() if (count := numbers.count(number))}
