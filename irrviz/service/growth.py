"""Theory against practice: how the real search trees grow on a family of graphs.

Only NO instances are run. There the whole tree must be searched, and brute force tries exactly C(n, k) sets.
"""

import time
from collections.abc import Callable, Iterator
from math import comb
from typing import NamedTuple

from irrviz.graphs.generators import generate
from irrviz.graphs.model import NamedGraph
from solver.chain import domination_chain
from solver.methods import PROVEN_BASES
from solver.question import ALGORITHMS, Question
from solver.run import Attempt

MOST_NODES = 60_000
"""An algorithm drops out of the race at its first tree that is larger."""

SERIES = {"simple": "Algorithm 1", "tailored": "Algorithm 2"}
BRUTE_FORCE = "Brute force"

_IR_SECONDS = 0.3


class Family(NamedTuple):
    sizes: range
    build: Callable[[int], NamedGraph]


FAMILIES = {
    "Random 3-regular graphs": Family(range(6, 31, 2), lambda n: generate("regular", [n, 3, 1])),
    "Random graphs with p = 0.3": Family(range(6, 27, 2), lambda n: generate("random", [n, 0.3, 1])),
    "Grids of three rows": Family(range(6, 37, 3), lambda n: generate("grid", [3, n // 3])),
    "King graphs of three rows": Family(range(6, 28, 3), lambda n: generate("king", [3, n // 3])),
    "Queen graphs of three rows": Family(range(6, 25, 3), lambda n: generate("queen", [3, n // 3])),
    "Cycles": Family(range(6, 37, 3), lambda n: generate("cycle", [n])),
}


class Point(NamedTuple):
    x: int
    series: str
    size: float
    measured: bool


def _last_no(graph: NamedGraph) -> int:
    return graph.n - domination_chain(graph.to_networkx(), only=["IR"], time_limit=_IR_SECONDS)["IR"].upper - 1


class Race:
    """With `n`, k grows on that one graph. Without, n grows, and k is the largest that still gets a NO."""

    def __init__(self, family: str, n: int | None) -> None:
        self.axis = "k" if n else "n"
        self.points: list[Point] = []
        self.progress, self.status, self.running = 0.0, "", True
        self._work = self._run(FAMILIES[family], n)

    def advance(self, seconds: float) -> None:
        deadline = time.monotonic() + seconds
        self.running = any(time.monotonic() > deadline for _ in self._work)

    def _run(self, family: Family, n: int | None) -> Iterator[None]:
        xs = range(_last_no(family.build(n)) + 1) if n else family.sizes
        racing = list(reversed(ALGORITHMS))
        for done, x in enumerate(xs):
            graph = family.build(n or x)
            k = x if n else _last_no(graph)
            self.points.append(Point(x, BRUTE_FORCE, comb(graph.n, k), True))
            self.points += [Point(x, SERIES[algorithm], base**k, False) for algorithm, base in PROVEN_BASES.items()]
            for algorithm in list(racing):
                attempt = Attempt(graph.adjacency(), Question(k, algorithm=algorithm))
                for nodes in attempt.work():
                    self.progress, self.status = (
                        done / len(xs),
                        f"{SERIES[algorithm]}, n = {graph.n}, k = {k}: {nodes:,} nodes",
                    )
                    yield
                    if nodes > MOST_NODES:
                        racing.remove(algorithm)
                        break
                else:
                    self.points.append(Point(x, SERIES[algorithm], attempt.nodes, True))
            yield
