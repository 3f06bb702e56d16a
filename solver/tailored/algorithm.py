"""The procedure CO-IR of Algorithm 2, line by line."""

from solver.bitsets import VertexSet, components
from solver.events import DYNAMIC_PROGRAM, SPLIT, Flaw, Split
from solver.labeling import Cuts, Labeling
from solver.search import Call, Procedure, Search, Solution
from solver.tailored.branchings import BETWEEN, BRANCHINGS
from solver.tailored.paths import cheapest_completion, has_only_paths_and_cycles
from solver.tailored.reduction import reduce


def co_ir(search: Search, call: Call) -> Procedure:
    labeling = call.labeling
    if not reduce(search, call):  # line 2
        return None
    active = labeling.active & call.scope
    if (search.uses("measure") or not active) and search.rejects_by_measure(call, line=3):
        return None
    if not active:
        return search.accept(call, line=4)
    # Line 1 comes after line 2, because it is the rules that make the graph fall apart.
    if search.uses("components") and len(parts := components(labeling.adjacency, active)) > 1:
        return (yield from solve_components(search, call, parts))
    if search.uses("dynamic-program") and has_only_paths_and_cycles(labeling, active):  # line 5
        return finish_paths_and_cycles(search, call, active)
    branchings = BRANCHINGS if search.uses("line-9") else [rule for rule in BRANCHINGS if rule is not BETWEEN]
    return (yield from search.branch(call, branchings))  # lines 6 to 16


def solve_components(search: Search, call: Call, parts: list[VertexSet]) -> Procedure:
    """Line 1. The components share one budget, so each but the last must spend as little as it can.

    The largest goes last, where any labeling that fits will do.
    """
    parts.sort(key=int.bit_count)
    search.report(call, SPLIT, 1, detail=Split(tuple(parts)))
    resume, solution = search.step, None
    for position, part in enumerate(parts):
        remaining = len(parts) - position - 1
        child = search.enter(call, position, 1, scope=part)
        child.cheapest = call.cheapest or remaining > 0
        solution = yield child
        if solution is None:
            search.come_back(call, 1, child, resume, False, 0)
            break
        if child.cheapest:
            call.labeling, call.units, resume = solution.labeling, solution.units, solution.step
            search.come_back(call, 1, child, resume, True, remaining)
    return solution


def finish_paths_and_cycles(search: Search, call: Call, active: VertexSet) -> Solution | None:
    marks = cheapest_completion(call.labeling, active)
    if marks is None:
        search.reject(call, 5, Flaw.NO_COMPLETION, cause=active)
        return None
    finished = call.labeling.copy()
    finished.relabel(marks)
    search.report(call, DYNAMIC_PROGRAM, 5, marks=marks, cuts=_spent_edges(finished, active))
    return None if search.rejects_by_measure(call, line=5) else search.accept(call, line=5)


def _spent_edges(finished: Labeling, vertices: VertexSet) -> Cuts:
    """All edges at the vertices but those of pairs: left in, they would set off rules in the next component."""
    cuts = []
    for v, ends in finished.edges_at(vertices):
        partner = finished.gardens if finished.kings >> v & 1 else finished.kings if finished.gardens >> v & 1 else 0
        if spent := ends & ~partner:
            cuts.append((v, spent))
    return tuple(cuts)
