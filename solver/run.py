"""One whole run: the kernel if asked for, the search, and a verified verdict."""

from collections.abc import Iterator
from itertools import chain

from solver.bitsets import Adjacency
from solver.events import START, VERDICT, Event, Verdict
from solver.kernels import Kernelization
from solver.labeling import Labeling
from solver.question import Question
from solver.search import Call, Search, Solution
from solver.simple import algorithm as simple
from solver.tailored import algorithm as tailored
from solver.witness import assign_gardens, complete_marks, kings_of, verify


def batches(adjacency: Adjacency, question: Question) -> Iterator[list[Event]]:
    """The run's events, a few at a time: the work between two batches is small."""
    search = Search(adjacency, question)
    labeling = Labeling(adjacency, question.k)
    root = Call(0, labeling, labeling.vertices)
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
        co_ir = simple.co_ir if question.algorithm == "simple" else tailored.co_ir
        top = co_ir if question.problem == "upper" else simple.each_size
        solution = yield from search.run(top(search, root), co_ir)
    _report_verdict(search, root, solution)
    yield search.take_log()


def events(adjacency: Adjacency, question: Question) -> Iterator[Event]:
    return chain.from_iterable(batches(adjacency, question))


def verdict(adjacency: Adjacency, question: Question) -> Verdict:
    for batch in batches(adjacency, question):
        last = batch
    assert isinstance(last[-1].detail, Verdict)
    return last[-1].detail


def _report_verdict(search: Search, root: Call, solution: Solution | None) -> None:
    adjacency, question = search.adjacency, search.question
    if solution is None:
        search.report(root, VERDICT, detail=Verdict(False, None, 0, question.k, search.nodes))
        return
    found, n = solution.labeling, len(adjacency)
    gardens = assign_gardens(adjacency, kings_of(found), found.gardens)
    verify(adjacency, gardens, maximal=question.problem != "upper")
    surplus = len(gardens) - (n - question.k)
    if surplus < 0 if question.problem == "upper" else surplus > 0:
        raise AssertionError(f"the search returned {len(gardens)} kings for n − k = {n - question.k}")
    answer = question.problem != "lower-exact" or surplus == 0
    root.labeling = Labeling(adjacency, found.k)
    detail = Verdict(answer, gardens, solution.leaf, found.k, search.nodes)
    search.report(root, VERDICT, marks=complete_marks(n, gardens), detail=detail)
