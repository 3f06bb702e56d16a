"""An oracle for starts that shares nothing with the product: every irredundant set, with every choice of gardens."""

from itertools import product

from tests.brute_force import irredundant_sets

ENDS_AS = {"not-g": {"king", "wilderness"}, "not-k": {"garden", "wilderness"}}


def complete_labelings(graph):
    """Each as its labels, its number of kings, and whether the set is maximal."""
    sets, found = irredundant_sets(graph), []
    for kings in sets:
        is_maximal = not any(kings | {v} in sets for v in graph if v not in kings)
        private = [[u for u in (king, *graph[king]) if kings & {u, *graph[u]} == {king}] for king in kings]
        for gardens in product(*private):
            labels = dict.fromkeys(graph, "wilderness") | dict.fromkeys(gardens, "garden")
            labels |= {king: "internal-king" if king in gardens else "king" for king in kings}
            found.append((labels, len(kings), is_maximal))
    return found


def keeps(labels, start):
    return all(labels[v] in ENDS_AS.get(label, {label}) for v, label in start.items())


def expected_with_start(labelings, start, problem, target):
    kept = [(size, is_maximal) for labels, size, is_maximal in labelings if keeps(labels, start)]
    if problem == "upper":
        return any(size >= target for size, _ in kept)
    smallest = min((size for size, is_maximal in kept if is_maximal), default=None)
    return smallest is not None and (smallest <= target if problem == "lower" else smallest == target)
