import pytest

from solver.events import BRANCH, CONFLICTS, ENTER, REDUCE, REJECT, Kind
from solver.ledger import child_of
from solver.measure import PAPER_WEIGHTS
from tests.brute_force import random_graph
from tests.labelings import watch


@pytest.mark.parametrize(("algorithm", "weights"), [("tailored", PAPER_WEIGHTS), ("simple", (0.5, 0))])
def test_the_payments_add_up_to_what_the_search_really_loses(algorithm, weights):
    checked = 0
    for seed in range(25):
        graph, forks, child, last_phi = random_graph(seed), {}, None, 0
        for event, before, after in watch(graph, len(graph) // 2 - 1, algorithm=algorithm):
            if child and event.kind not in (REDUCE, Kind.DERIVE):
                (found, phi), child = child, None
                assert found.reduced.labels() == before.labels()
                assert found.is_alive != (event.kind is REJECT and event.detail.flaw in CONFLICTS)
                assert float(found.drop.at(*weights)) == pytest.approx(phi - last_phi)
                checked += 1
            if event.kind is BRANCH:
                forks[event.node] = after.copy(), event.phi
            if event.kind is ENTER and event.marks:
                parent, phi = forks[event.detail.parent]
                child = child_of(parent, event.marks, algorithm), phi
            last_phi = event.phi
    assert checked > 200
