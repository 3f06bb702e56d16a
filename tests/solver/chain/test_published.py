import pytest

from solver.chain import domination_chain
from solver.definitions import is_irredundant, is_maximal_irredundant
from tests.published import published

NUMBERS = published("ir", "IR")


@pytest.mark.parametrize("row", [row for row in NUMBERS if row.n <= 40], ids=str)
def test_published_values_are_proved(row):
    assert domination_chain(row.graph, only=[row.invariant])[row.invariant].value == row.value


@pytest.mark.parametrize("row", [row for row in NUMBERS if row.n > 40], ids=str)
def test_no_bound_excludes_a_published_value(row):
    bounds = domination_chain(row.graph, only=[row.invariant], time_limit=0.3)[row.invariant]
    assert bounds.lower <= row.value <= bounds.upper


def irredundant_sets(graph):
    """Subsets of irredundant sets are irredundant, so each one extends a smaller one by a later vertex."""
    found = [()]
    for v in graph:
        found += [(*kings, v) for kings in found if is_irredundant(graph, (*kings, v))]
    return found


@pytest.mark.parametrize("row", published("count_irredundant", "count_maximal_irredundant"), ids=str)
def test_the_definitions_give_the_published_counts(row):
    graph = row.graph
    sets = irredundant_sets(graph)
    if row.invariant == "count_maximal_irredundant":
        sets = [kings for kings in sets if is_maximal_irredundant(graph, kings)]
    assert len(sets) == row.value
