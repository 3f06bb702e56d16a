"""The runs whose sentences are checked, and all that a check may know about one step."""

import random
from dataclasses import replace
from functools import cached_property

import networkx as nx

from irrviz.graphs import gallery
from irrviz.recording.recording import Recording
from irrviz.view.frames import Walk
from solver.bitsets import adjacency_of, members
from solver.events import Kind
from solver.question import SWITCHES, Choice, Question
from solver.start import START_LABELS
from tests.irrviz.claims.oracle import oracle_of

SEARCHES = ("upper", "tailored"), ("upper", "simple"), ("lower", "simple"), ("lower-exact", "simple")


def from_graph6(text):
    return adjacency_of(nx.from_graph6_bytes(text.encode()))[1]


def small_graphs():
    """All 209 of up to six vertices."""
    return [adjacency_of(graph)[1] for graph in nx.graph_atlas_g()[:209]]


def _some_question(dice, n, problem, algorithm):
    """Half of the runs have switches off, a third the kernel, and some a steered root."""
    share = dice.choice([0, 0, 0.2, 0.6])
    off = frozenset(switch for switch in SWITCHES[algorithm] if dice.random() < share)
    choices = (Choice(problem != "upper", dice.randrange(n + 1), (1,)),) * (dice.random() < 0.2)
    k = dice.choice([dice.randint(0, n + 1), dice.randint(n // 3, n - n // 3)])
    return Question(k, problem, algorithm, dice.random() < 1 / 3, switched_off=off, choices=choices)


RARE_RUNS = [
    ("Cl", Question(3, "lower", "simple")),
    ("NZfIG?@?G?_@?@??_GG", Question(8)),
    ("CF", Question(1, kernel=True)),
    ("D]w", Question(2, algorithm="simple")),
    ("D@{", Question(3, "lower", "simple")),
    ("EJaG", Question(4)),
    ("A_", Question(1, kernel=True)),
    ("DJc", Question(4, "lower", "simple")),
    ("@", Question(0, "lower", "simple", kernel=True)),
    ("Bg", Question(1, "lower-exact", "simple")),
    ("GBYzBC", Question(3)),
    ("HTX?JE@", Question(6, choices=(Choice(0, 2, (8,)),))),  # Rule 9 loses a branch that could work
    ("HaexNFJ", Question(5)),
    ("HLmqhu@", Question(4, kernel=True)),
    ("I~ixjPivw", Question(6, kernel=True)),
    ("I\\?NgiZh_", Question(4, switched_off=frozenset({"measure", "rule-7", "components"}))),
    (
        "HVQmgEQ",
        Question(3, switched_off=frozenset({"rule-5", "rule-7", "rule-11", "rule-13", "dynamic-program", "line-9"})),
    ),
]
"""Situations that are easily described wrongly, and that a draw of questions may miss."""


def small_runs(steps, seed=0):
    """Each small graph with each search, for a k, a kernel and switches that are drawn by lot."""
    dice = random.Random(seed)
    for adjacency in small_graphs():
        for search in SEARCHES:
            yield Run(adjacency, _some_question(dice, len(adjacency), *search), steps)


def started_runs(steps):
    """The same from one or two given labels."""
    dice = random.Random(1)
    for adjacency in small_graphs()[1:]:
        for search in SEARCHES:
            n = len(adjacency)
            start = sorted((v, dice.choice(START_LABELS)) for v in dice.sample(range(n), min(n, dice.randint(1, 2))))
            yield Run(adjacency, replace(_some_question(dice, n, *search), start=tuple(start)), steps)


def gallery_runs(steps):
    """Each exhibit with its own question, and more briefly with each search."""
    dice = random.Random(0)
    for exhibit in map(gallery.exhibit, gallery.catalogue()):
        adjacency = exhibit.graph.adjacency()
        yield Run(adjacency, exhibit.question, steps)
        for search in SEARCHES:
            yield Run(adjacency, _some_question(dice, len(adjacency), *search), steps // 4)


def rare_runs():
    return (Run(from_graph6(text), question, 240) for text, question in RARE_RUNS)


class Run:
    def __init__(self, adjacency, question, steps):
        self.question, self.oracle = question, oracle_of(adjacency, question.start)
        self.names = tuple(f"v{v}" for v in range(len(adjacency)))
        self.recording = Recording(adjacency, question)
        self.recording.extend(steps + 1)
        frames = Walk(self.recording, self.names, 0).frames(min(steps, len(self.recording)))
        self.scenes = [Scene(self, frame) for frame in frames]
        self.entries = {scene.event.node: scene for scene in self.scenes if scene.kind is Kind.ENTER}
        self.forks = {s.event.node: s for s in self.scenes if s.kind in (Kind.BRANCH, Kind.SPLIT, Kind.SIZES)}
        self.accepts = [scene for scene in self.scenes if scene.kind is Kind.ACCEPT]


class Scene:
    def __init__(self, run, frame):
        self.run, self.step, self.event, self.told = run, frame.step, frame.event, frame.told
        self.before, self.after = frame.before.labeling, frame.after.labeling
        self.question, self.oracle, self.n = run.question, run.oracle, len(run.names)
        self.kind, self.detail, self.v = self.event.kind, self.event.detail, self.event.vertex
        self.is_upper = self.question.problem == "upper"

    def __str__(self):
        return f"step {self.step} of {nx.to_graph6_bytes(self.oracle.graph, header=False).strip()}, {self.question}"

    def is_off(self, switch):
        return switch in self.question.switched_off

    def labeled(self, role):
        return self.before.kings if role == "king" else self.before.gardens

    def unfit(self, role):
        return self.before.not_k if role == "king" else self.before.not_g

    def gained(self, name):
        return getattr(self.after, name) & ~getattr(self.before, name)

    def lost_edges(self, v):
        return self.before.adjacency[v] & ~self.after.adjacency[v]

    def scope_of(self, node):
        return self.run.entries[node].detail.scope if node else self.oracle.everything

    @property
    def scope(self):
        return self.scope_of(self.event.node)

    @property
    def waiting(self):
        """The vertices of the components that come later."""
        return self.after.active & ~self.scope

    @property
    def ways(self):
        """To complete the labeling before the step, whatever becomes of the components that wait."""
        return self.oracle.keeping(self.before, self.waiting)

    @property
    def ways_after(self):
        return self.oracle.keeping(self.after, self.waiting)

    def never(self, vertices, role):
        return not any(way.having(role) & vertices for way in self.ways)

    @property
    def target(self):
        return self.n - self.after.k

    def suits(self, way):
        """Is this what the current search looks for?"""
        return way.size >= self.target if self.is_upper else way.is_maximal and way.size == self.target

    @property
    def proposed(self):
        return self.oracle.everything & ~(self.after.wilderness | self.after.gardens)

    def finished_in(self, node):
        """The leaves so far, below the node, at which all of its scope is settled."""
        since, scope = self.run.entries[node].step if node else 0, self.scope_of(node)
        return [leaf for leaf in self.run.accepts if since <= leaf.step < self.step and not leaf.after.active & scope]

    @cached_property
    def best_so_far(self):
        """φ of the labeling that this node has to beat, or None."""
        for node in reversed(self.run.recording.tree.path(self.event.node)):
            fork = self.run.forks.get(node)
            if self.is_upper and fork and fork.kind is Kind.BRANCH and (leaves := self.finished_in(node)):
                return max(leaf.event.phi for leaf in leaves)
        return None

    @property
    def next(self):
        return self.run.recording.events[self.step + 1]

    @property
    def untried(self):
        """How many children of this step's node have not been entered."""
        fork = self.run.forks[self.event.node]
        children = fork.detail.children if fork.kind is Kind.BRANCH else fork.detail[0]
        return len(children) - sum(
            entry.detail.parent == self.event.node and entry.step < self.step for entry in self.run.entries.values()
        )

    def degrees(self, vertices):
        return [self.before.degree(v) for v in members(vertices)]


def other(role):
    return "garden" if role == "king" else "king"


def close(said, value):
    return abs(said - value) < 1e-4
