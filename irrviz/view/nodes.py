"""The nodes of the search tree, as the browser draws them."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from irrviz.narration.branchings import choice
from irrviz.narration.endings import FLAW_CAPTIONS, FLAW_TEXTS
from irrviz.narration.rules import rule_name
from irrviz.narration.words import listed, plain
from irrviz.recording.recording import Recording
from irrviz.recording.tree import NOT_YET
from solver.analysis.branching import branching_number
from solver.analysis.cases import CASES, THREE_REGULAR, Drop
from solver.bitsets import first, members
from solver.events import CONFLICTS, Branching, Flaw, Kind, Sizes, Split
from solver.labeling import PAIRED_KING, Labeling, Marks
from solver.tailored.promises import promised_drops

UNFOLDED_UP_TO = 12
"""While the tree has no more nodes than this, finished subtrees stay open."""

LEVELS_SHOWN = 12
"""Of the path to the current node. The fans above them are the widest, and are not sent."""

Json = dict[str, Any]


class NodeData:
    def __init__(self, recording: Recording, names: tuple[str, ...]) -> None:
        self._recording, self._tree, self._names = recording, recording.tree, names
        self._labelings: dict[int, Labeling] = {}

    def offer(self, step: int, labeling: Labeling) -> None:
        """Spare a replay, should this step's labeling be needed."""
        self._labelings[step] = labeling

    def folds_from(self) -> int:
        """The step at which the tree outgrows being shown in full."""
        return self._tree.entered[UNFOLDED_UP_TO] if len(self._tree) > UNFOLDED_UP_TO else len(self._recording)

    def visible_between(self, start: int, stop: int, least_depth: int) -> dict[int, Json]:
        """Every node that some step in this range shows without the user unfolding anything, and their ancestors."""
        tree, verdict = self._tree, self._recording.verdict
        visited = tree.visited_by(start)
        opened = {*range(0 if visited <= UNFOLDED_UP_TO else visited, tree.visited_by(stop - 1))}
        opened.update(tree.path(visited - 1))
        if verdict and stop == len(self._recording):
            opened.update(tree.path(verdict.leaf))
        above = {node for node in opened if tree.depth[node] < least_depth - LEVELS_SHOWN}
        return {node: self.summary(node) for node in above} | self.opened(opened - above, before=stop)

    def opened(self, nodes: Iterable[int], before: int) -> dict[int, Json]:
        """The nodes with their fans, and those of their children that are entered before a step."""
        data: dict[int, Json] = {}
        for node in sorted(nodes):
            data[node] = (data.get(node) or self.summary(node)) | self._fan(node)
            for child in self._tree.children(node):
                if self._tree.entered[child] >= before:
                    break
                data[child] = self.summary(child)
        return data

    def summary(self, node: int) -> Json:
        """Steps that are not recorded yet are None."""
        tree = self._tree
        kind = tree.kind(node)
        caption, meaning = self._caption(node, kind)
        return {
            "parent": tree.parent[node],
            "position": tree.position[node],
            "entered": tree.entered[node],
            "decided": None if kind is None else tree.decided[node],
            "ended": None if tree.ended[node] == NOT_YET else tree.ended[node],
            "size": tree.size(node),
            "succeeded": bool(tree.succeeded[node]),
            "kind": kind and kind.public_name,
            "caption": caption,
            "meaning": meaning,
            "phi": tree.phi[node],
            "reduced": self._reduced(node),
        }

    def _reduced(self, node: int) -> float | None:
        """φ after the node's reductions, which is what the analysis counts; None if they found a conflict."""
        tree = self._tree
        if tree.by_program[node] and tree.decided[node] != NOT_YET:
            return self._recording.events[tree.decided[node] - 2].phi
        return None if tree.kind(node) is Kind.REJECT and tree.reason[node] in CONFLICTS else tree.phi[node]

    def _caption(self, node: int, kind: Kind | None) -> tuple[str, str]:
        tree = self._tree
        by_program = "DP · " if tree.by_program[node] else ""
        if kind is Kind.REJECT:
            flaw, rule = Flaw(tree.reason[node]), tree.rule[node]
            caption = rule_name(self._recording.question.algorithm, rule) if rule else FLAW_CAPTIONS[flaw]
            return by_program + caption, FLAW_TEXTS[flaw]
        if kind is Kind.ACCEPT:
            return by_program + "YES", "Every vertex here is settled within the budget"
        if kind is Kind.BRANCH:
            return tree.case(node) or "or", f"Branching, case {tree.case(node)}" if tree.case(node) else "Branching"
        if kind is Kind.SPLIT:
            return "parts", "Components, all of which must be solved"
        return ("sizes", "One search for each size") if kind is Kind.SIZES else ("", "")

    def _fan(self, node: int) -> Json:
        """The children, in the paper's order, each with the pieces of its edge's label: [glyph or None, text]."""
        step = self._tree.decided[node]
        event = self._recording.events[step] if step != NOT_YET else None
        match event and event.detail:
            case Split(components=parts):
                names = (listed(self._names[v] for v in members(part)) for part in parts)
                children = [
                    {"label": [[None, f"part {i}"]], "text": f"Component of {n}"} for i, n in enumerate(names, 1)
                ]
                return {"fan": {"children": children}}
            case Sizes(budgets=budgets):
                return {"fan": {"children": [{"label": [[None, f"k′={k}"]], "text": f"k′ = {k}"} for k in budgets]}}
            case Branching() as branching if event:
                return {"fan": self._branching(step, event.vertex, branching)}
        return {}

    def _branching(self, step: int, v: int, branching: Branching) -> Json:
        question = self._recording.question
        children = _children(self._names, v, branching.children)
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


# Windows that lie near each other share most of their path, and its wide fans are a third of their cost.
@lru_cache(maxsize=1 << 11)
def _children(names: tuple[str, ...], v: int, children: tuple[Marks, ...]) -> list[Json]:
    return [_child(names, v, marks) for marks in children]


def _child(names: tuple[str, ...], v: int, marks: Marks) -> Json:
    shown = marks if marks[0][0] is PAIRED_KING else marks[:1]
    return {
        "label": [[label, names[first(vertices)]] for label, vertices in shown],
        "text": plain(choice(names, v, marks)),
    }


@lru_cache(maxsize=256)
def _promises(drops: tuple[Drop, ...], ell: float, n: float) -> tuple[list[Json], str]:
    amounts = [round(drop.at(ell, n), 9) for drop in drops]
    promises = [{"promised": amount, "formula": str(drop)} for amount, drop in zip(amounts, drops, strict=True)]
    return promises, f"{branching_number(amounts):.3f}".replace("inf", "∞")
