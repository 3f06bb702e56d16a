"""One whole run: the start or the kernel, the search, and a verified verdict."""

from collections.abc import Callable, Generator, Iterator
from itertools import chain

from solver.bitsets import Adjacency
from solver.events import START, VERDICT, Event, Standing, Verdict
from solver.kernels import Kernelization
from solver.labeling import Labeling
from solver.own.rule import FIRST_OWN_RULE, MOST_OWN_RULES
from solver.question import RULES, Question
from solver.search import Call, Procedure, Search, Solution
from solver.simple import algorithm as simple
from solver.start import clashes, is_kept, marks_for
from solver.tailored import algorithm as tailored
from solver.witness import Gardens, assign_gardens, complete_marks, first_redundant, kings_of, verify

CO_IR = {"simple": simple.co_ir, "tailored": tailored.co_ir}

RULE_NUMBERS = frozenset(
    {rule.number for rules in RULES.values() for rule in rules}.union(
        range(FIRST_OWN_RULE, FIRST_OWN_RULE + MOST_OWN_RULES)
    )
)

REFEREE_NODES = 200_000
"""How far the search without own rules may go, to check an answer that they had a part in."""


def batches(adjacency: Adjacency, question: Question) -> Iterator[list[Event]]:
    """The run's events, a few at a time: the work between two batches is small. A batch may be empty."""
    search = Search(adjacency, question)
    root = search.root(Labeling(adjacency, question.k))
    top = CO_IR[question.algorithm] if question.problem == "upper" else simple.each_size
    solution = yield from _solve(search, root, top)
    gardens = _witness(search, solution) if solution else None
    standing: Standing | None = None
    if search.own_firings:
        yield search.take_log()
        standing = "confirmed" if gardens is not None else (yield from _referee(search, solution is not None))
    _report_verdict(search, root, solution, gardens, standing)
    yield search.take_log()


def _solve(
    search: Search, root: Call, top: Callable[[Search, Call], Procedure]
) -> Generator[list[Event], None, Solution | None]:
    question = search.question
    search.report(root, START, marks=marks_for(root.labeling, question.start))
    yield search.take_log()

    if question.start and (clashing := clashes(root.labeling)):
        search.reject(root, 0, *clashing[0])
        return None
    if question.start and question.algorithm == "simple":
        simple.clear_around_castles(search, root)
    if question.uses_kernel:
        kernel = Kernelization(search, root)
        for _ in kernel.moves():
            yield search.take_log()
        if kernel.answer is not None:
            return search.accept(root, line=0) if kernel.answer else None
    return (yield from search.run(top(search, root), CO_IR[question.algorithm]))


def _referee(search: Search, answer: bool) -> Generator[list[Event], None, Standing]:
    """Ask the paper's algorithm the same question."""
    asked = search.question
    referee = Attempt(search.adjacency, Question(asked.k, kernel=asked.kernel, start=asked.start))
    for nodes in referee.work():
        if nodes > REFEREE_NODES:
            return "unchecked"
        yield []
    return "confirmed" if (referee.gardens is not None) == answer else "wrong"


def events(adjacency: Adjacency, question: Question) -> Iterator[Event]:
    return chain.from_iterable(batches(adjacency, question))


def verdict(adjacency: Adjacency, question: Question, watch: Callable[[int], None] = lambda steps: None) -> Verdict:
    """`watch` is told now and then how many steps have been made."""
    steps = 0
    for last in batches(adjacency, question):
        watch(steps := steps + len(last))
    assert isinstance(last[-1].detail, Verdict)
    return last[-1].detail


class Attempt:
    """A search whose events nobody wants. For ir it looks for exactly n − k kings."""

    def __init__(
        self, adjacency: Adjacency, question: Question, labeling: Labeling | None = None, cheapest: bool = False
    ) -> None:
        labeling = labeling.copy() if labeling else Labeling(adjacency, question.k)
        labeling.k = question.k
        self._search = Search(adjacency, question)
        self._root = self._search.root(labeling, cheapest)
        self.size: int | None = None  # of the set that was accepted
        self.gardens: Gardens | None = None  # unless own rules made that set no solution

    @property
    def nodes(self) -> int:
        return self._search.nodes

    @property
    def own_firings(self) -> int:
        return self._search.own_firings

    def work(self) -> Iterator[int]:
        """Yields the nodes visited so far, often, so that the caller can give up."""
        search = self._search
        running = _solve(search, self._root, CO_IR[search.question.algorithm])
        try:
            while True:
                next(running)
                yield search.nodes
        except StopIteration as ended:
            if ended.value:
                self.size = kings_of(ended.value.labeling).bit_count()
                self.gardens = _witness(search, ended.value)


def _witness(search: Search, solution: Solution) -> Gardens | None:
    """The solution's kings and gardens, verified. None if own rules have led to a set that is no solution."""
    adjacency, question, kings = search.adjacency, search.question, kings_of(solution.labeling)
    if search.own_firings and first_redundant(adjacency, kings) is not None:
        return None
    gardens = assign_gardens(adjacency, kings, solution.labeling.gardens)
    verify(adjacency, gardens, maximal=question.problem != "upper")
    if is_kept(question.start, gardens):
        return gardens
    if search.own_firings:
        return None
    raise AssertionError(f"the search returned a set that does not keep the start: {gardens}")


def _report_verdict(
    search: Search, root: Call, solution: Solution | None, gardens: Gardens | None, standing: Standing | None
) -> None:
    adjacency, question = search.adjacency, search.question
    detail = Verdict(False, None, 0, question.k, search.nodes, standing, search.unmatched)
    if solution is None:
        search.report(root, VERDICT, detail=detail)
        return
    found, n = solution.labeling, len(adjacency)
    if gardens is None:  # the leaf's labels stay on show
        search.report(search.root(found), VERDICT, detail=detail._replace(answer=True, leaf=solution.leaf))
        return
    surplus = len(gardens) - (n - question.k)
    if surplus < 0 if question.problem == "upper" else surplus > 0:
        raise AssertionError(f"the search returned {len(gardens)} kings for n − k = {n - question.k}")
    answer = question.problem != "lower-exact" or surplus == 0
    detail = detail._replace(answer=answer, gardens=gardens, leaf=solution.leaf, k=found.k)
    search.report(search.root(Labeling(adjacency, found.k)), VERDICT, marks=complete_marks(n, gardens), detail=detail)
