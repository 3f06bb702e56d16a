"""What the stage's moves and panels know of the search tree: the nodes around the steps, and their branchings."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from irrviz.narration.words import plain
from irrviz.recording.recording import Recording
from irrviz.recording.tree import NOT_YET
from irrviz.view.fans import Fan, Fans
from solver.analysis.branching import branching_number
from solver.analysis.cases import CASES, THREE_REGULAR, Drop
from solver.bitsets import members
from solver.events import CONFLICTS, Branching
from solver.labeling import Labeling
from solver.tailored.promises import promised_drops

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
            "reduced": self._reduced(node),
        }

    def _reduced(self, node: int) -> float | None:
        """φ after the node's reductions, which is what the analysis counts; None if they found a conflict."""
        tree = self._tree
        if tree.by_program[node] and tree.decided[node] != NOT_YET:
            return self._recording.events[tree.decided[node] - 2].phi
        return None if tree.flaw[node] in CONFLICTS else tree.phi[node]

    def _branching(self, step: int, choices: Fan, branching: Branching) -> Json:
        question, v = self._recording.question, choices.event.vertex
        children = [
            {"label": label, "text": plain(text)}
            for label, text in (choices.choice(position, self._names) for position in range(len(branching.children)))
        ]
        fan = {"vertex": v, "candidates": members(branching.candidates), "order": branching.order, "children": children}
        if not branching.case:
            return fan
        fan |= {
            "case": branching.case,
            "situation": CASES[branching.case].situation.replace("degree d", f"degree {branching.degree}"),
        }
        if question.switched_off:  # the analysis counts on every rule
            return fan
        # Only case 2c looks at the labeling, and a replay for each node on a long path would be slow.
        labeling = self._labelings.get(step) or (
            self._recording.labeling_at(step) if branching.case == "2c" else self._recording.blank()
        )
        weights = float(question.weights.ell), float(question.weights.n)
        drops = promised_drops(labeling, v, branching)
        promises, number = _promises(drops, *weights)
        return fan | {
            "promises": promises,
            "number": number,
            "exception": (branching.case, branching.degree) == THREE_REGULAR,
        }


@lru_cache(maxsize=256)
def _promises(drops: tuple[Drop, ...], ell: float, n: float) -> tuple[list[Json], str]:
    amounts = [round(drop.at(ell, n), 9) for drop in drops]
    promises = [{"promised": amount, "formula": str(drop)} for amount, drop in zip(amounts, drops, strict=True)]
    return promises, f"{branching_number(amounts):.3f}".replace("inf", "∞")
