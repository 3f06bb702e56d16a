"""What the stage's moves and panels know of the search tree: the nodes around the steps, and their branchings."""

from collections.abc import Iterable
from typing import Any

from irrviz.narration.profile import THREE_REGULAR, no_promise, rounded
from irrviz.narration.words import plain
from irrviz.recording.recording import Recording
from irrviz.recording.tree import NOT_YET
from irrviz.view.fans import Fan, Fans
from solver.analysis.cases import CASES
from solver.bitsets import members
from solver.events import Branching
from solver.labeling import Labeling
from solver.real_drops import number_of, omission, real_drop
from solver.tailored.promises import amount_of, promise_for, promised_drops

Json = dict[str, Any]


class NodeData:
    def __init__(self, recording: Recording, names: tuple[str, ...]) -> None:
        self._recording, self._tree, self._names, self._fans = recording, recording.tree, names, Fans(recording)
        self._labelings: dict[int, Labeling] = {}

    def offer(self, step: int, labeling: Labeling) -> None:
        """Spare a replay, should this step's labeling be needed."""
        self._labelings[step] = labeling

    def around(self, visited: Iterable[int], stop: int) -> dict[int, Json]:
        """These nodes, their ancestors and siblings, and the nearest branching of each, as far as `stop`."""
        tree, forks = self._tree, set[int]()
        data: dict[int, Json] = {}
        for node in set(visited):
            path = tree.path(node)
            data |= {above: self._summary(above) for above in path if above not in data}
            forks.update(path[-2:], [above for above in path[:-1] if tree.case_number[above]][-1:])
        for node in forks:
            if 0 <= tree.decided[node] < stop and not tree.ending[node]:
                fan = self._fans[node]
                data |= {c: self._summary(c) for c in fan.entered if c not in data and tree.entered[c] < stop}
                if isinstance(fan.event.detail, Branching):
                    data[node]["fan"] = self._branching(tree.decided[node], fan, fan.event.detail)
        return data

    def _summary(self, node: int) -> Json:
        """Steps that are not recorded yet are None."""
        tree = self._tree
        kind = tree.kind(node)
        return {
            "parent": tree.parent[node],
            "position": tree.position[node],
            "entered": tree.entered[node],
            "decided": None if kind is None else tree.decided[node],
            "ended": None if tree.ended[node] == NOT_YET else tree.ended[node],
            "kind": kind and kind.public_name,
            "phi": tree.phi[node],
        }

    def _branching(self, step: int, choices: Fan, branching: Branching) -> Json:
        question, v = self._recording.question, choices.event.vertex
        children = [
            {"label": label, "text": plain(text)}
            for label, text in (choices.choice(position, self._names) for position in range(len(branching.children)))
        ]
        fan = {"vertex": v, "candidates": members(branching.candidates), "order": branching.order, "children": children}
        fan["real"] = real_drops(self._recording, choices)
        if branching.case:
            situation = CASES[branching.case].situation.replace("degree d", f"degree {branching.degree}")
            fan |= {"case": branching.case, "situation": situation}
        if not (promise := promise_for(question, branching.case, branching.degree)):
            return fan | {"noPromise": no_promise(question)}
        # Only case 2c looks at the labeling, and a replay for each node on a long path would be slow.
        labeling = self._labelings.get(step) or (
            self._recording.labeling_at(step) if branching.case == "2c" else self._recording.blank()
        )
        return fan | {
            "promises": [
                {"promised": amount_of(drop, question.weights), "formula": str(drop)}
                for drop in promised_drops(labeling, v, branching)
            ],
            "number": rounded(promise.number),
            "exception": THREE_REGULAR if promise.three_regular else None,
        }


def real_drops(recording: Recording, fan: Fan) -> Json:
    """Of the children whose reductions are recorded, in the order of trying. It `isFinal` if no more can come."""
    tree = recording.tree
    children = [_real_drop(recording, fan, child) for child in fan.entered if tree.decided[child] != NOT_YET]
    counted = [child["drop"] for child in children if not child["leftOut"]]
    is_complete = len(children) == len(fan.positions)
    return {
        "children": children,
        "number": rounded(number_of(counted)),
        "isComplete": is_complete,
        "isFinal": is_complete or tree.ended[fan.event.node] != NOT_YET,
        "recorded": len(recording),
    }


def _real_drop(recording: Recording, fan: Fan, child: int) -> Json:
    tree = recording.tree
    by_program = bool(tree.by_program[child])
    # The dynamic program's step lies between the reductions and the node's end.
    reduced = recording.events[tree.decided[child] - 2].phi if by_program else tree.phi[child]
    return {"drop": real_drop(fan.event.phi, reduced), "leftOut": omission(tree.flaw[child], by_program)}
