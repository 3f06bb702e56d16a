"""One whole run: the kernel if asked for, the search, and a verified verdict."""

from collections.abc import Callable, Iterator
from itertools import chain

from solver.bitsets import Adjacency
from solver.events import START, VERDICT, Event, Verdict
from solver.kernels import Kernelization
from solver.labeling import Labeling
from solver.question import Question
from solver.search import Call, Procedure, Search, Solution
from solver.simple import algorithm as simple
from solver.simple.rules import RULES as SIMPLE_RULES
from solver.tailored import algorithm as tailored
from solver.tailored.rules import RULES as TAILORED_RULES
from solver.witness import Gardens, assign_gardens, complete_marks, kings_of, verify

CO_IR = {"simple": simple.co_ir, "tailored": tailored.co_ir}
RULES = {"simple": SIMPLE_RULES, "tailored": TAILORED_RULES}


def batches(adjacency: Adjacency, question: Question) -> Iterator[list[Event]]:
    """The run's events, a few at a time: the work between two batches is small."""
    search = Search(adjacency, question)
    root = search.root(Labeling(adjacency, question.k))
    search.report(root, START)
    yield search.take_log()

    answer = solution = None
    if question.kernel:
        kernel = Kernelization(search, root)
        for _ in kernel.moves():
            yield search.take_log()
        answer = kernel.answer
    if answer:
        solution = search.accept(root, line=0)
    elif answer is None:
        co_ir = CO_IR[question.algorithm]
        top = co_ir if question.problem == "upper" else simple.each_size
        solution = yield from search.run(top(search, root), co_ir)
    _report_verdict(search, root, solution)
    yield search.take_log()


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
    """One call of CO-IR whose events nobody wants. For ir it looks for exactly n − k kings."""

    def __init__(
        self,
        adjacency: Adjacency,
        question: Question,
        start: Labeling | None = None,
        cheapest: bool = False,
        co_ir: Callable[[Search, Call], Procedure] | None = None,
    ) -> None:
        self._co_ir = co_ir or CO_IR[question.algorithm]
        labeling = start.copy() if start else Labeling(adjacency, question.k)
        labeling.k = question.k
        self._search = Search(adjacency, question)
        self._root = self._search.root(labeling, cheapest)
        self.gardens: Gardens | None = None

    @property
    def nodes(self) -> int:
        return self._search.nodes

    def work(self) -> Iterator[int]:
        """Yields the nodes visited so far, often, so that the caller can give up."""
        search = self._search
        running = search.run(self._co_ir(search, self._root), self._co_ir)
        try:
            while True:
                next(running)
                yield search.nodes
        except StopIteration as ended:
            if ended.value:
                self.gardens = _verified_gardens(search, ended.value)


def _verified_gardens(search: Search, solution: Solution) -> Gardens:
    gardens = assign_gardens(search.adjacency, kings_of(solution.labeling), solution.labeling.gardens)
    verify(search.adjacency, gardens, maximal=search.question.problem != "upper")
    return gardens


def _report_verdict(search: Search, root: Call, solution: Solution | None) -> None:
    adjacency, question = search.adjacency, search.question
    if solution is None:
        search.report(root, VERDICT, detail=Verdict(False, None, 0, question.k, search.nodes))
        return
    found, n = solution.labeling, len(adjacency)
    gardens = _verified_gardens(search, solution)
    surplus = len(gardens) - (n - question.k)
    if surplus < 0 if question.problem == "upper" else surplus > 0:
        raise AssertionError(f"the search returned {len(gardens)} kings for n − k = {n - question.k}")
    answer = question.problem != "lower-exact" or surplus == 0
    root = search.root(Labeling(adjacency, found.k))
    detail = Verdict(answer, gardens, solution.leaf, found.k, search.nodes)
    search.report(root, VERDICT, marks=complete_marks(n, gardens), detail=detail)
