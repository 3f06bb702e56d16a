"""What the answers to "Could this still work?" claim."""

from functools import lru_cache

from irrviz.graphs.model import NamedGraph
from irrviz.service.pool import Run
from irrviz.service.run import completion
from irrviz.work import finished
from solver.events import Kind
from tests.irrviz.claims.table import Table

TABLE = Table()
claim = TABLE.claim

_SET = r"<n> vert(?:ex|ices) \((?:<vs>|no king)\)"


@lru_cache(maxsize=1)
def answer_at(s):
    graph = NamedGraph(s.run.names, tuple(s.oracle.graph.edges))
    return finished(completion(Run(graph, s.run.recording), s.step))["text"]


def _ways(s):
    return [way for way in s.oracle.keeping(s.after) if s.is_upper or way.is_maximal]


def _is_among_them(s, size, kings):
    return any(way.size == size and way.kings == (kings or 0) for way in _ways(s))


def _could_work(s):
    """For the size of this k′; at the root, or for IR, for the whole question."""
    if s.is_upper or s.event.node:
        return any(map(s.suits, _ways(s)))
    smallest, target = min((way.size for way in _ways(s)), default=s.n + 1), s.n - s.question.k
    return smallest <= target if s.question.problem == "lower" else smallest == target


@claim("(Yes|No).")
def _(s, answer):
    assert _could_work(s) == (answer == "Yes")
    # The search itself must bear the answer out, unless the text says why it need not.
    tree, node = s.run.recording.tree, s.event.node
    is_hedged = " may " in answer_at(s)
    if tree.ended[node] >= 0 and not is_hedged and not (s.waiting and answer == "No"):
        assert tree.succeeded[node] == (answer == "Yes")


@claim("These labels cannot be completed to any (maximal )?irredundant set, whatever k is.")
def _(s, maximal):
    assert bool(maximal) != s.is_upper and not _ways(s)


@claim(
    f"The (largest|smallest maximal) set that keeps these labels has {_SET}, and the question asks for "
    "(at least|at most|exactly) <n>."
)
def _(s, best, size, kings, how, target):
    assert how == {"upper": "at least", "lower": "at most", "lower-exact": "exactly"}[s.question.problem]
    assert target == s.n - s.question.k and (best == "largest") == s.is_upper and _is_among_them(s, size, kings)
    assert size == (max if s.is_upper else min)(way.size for way in _ways(s))


@claim("This search wants a maximal set of exactly <n> vert(?:ex|ices), and none keeps these labels.")
def _(s, size):
    assert s.event.node and size == s.target and not any(way.size == size for way in _ways(s))


@claim(f"The smallest that does has {_SET}.")
def _(s, size, kings):
    assert _is_among_them(s, size, kings) and size == min(way.size for way in _ways(s))


@claim(f"A maximal set of {_SET} keeps these labels, and this search wants just that size.")
def _(s, size, kings):
    assert s.event.node and size == s.target and _is_among_them(s, size, kings)


@claim("ir = <n> (also needs that no smaller one exists|is then false).")
def _(s, size, verdict):
    assert s.question.problem == "lower-exact" and size == s.n - s.question.k
    assert min(s.oracle.maximal_sizes) < size if "false" in verdict else size == s.target


@claim("The search may still leave this branch for a labeling of its component that is at least as cheap.")
def _(s):
    assert s.waiting


@claim("The search may still leave this branch: Rule 9 can give it up for an equally good one elsewhere.")
def _(s):
    assert s.question.algorithm == "tailored" and not s.is_off("rule-9") and s.after.unlabeled and s.after.unpaired


@claim("Line 6 tests only the set, though, so it may accept one that has other gardens than these labels allow.")
def _(s):
    assert s.question.algorithm == "simple" and s.kind not in (Kind.REJECT, Kind.VERDICT)
