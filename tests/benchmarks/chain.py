"""`python -m tests.benchmarks.chain`: how fast the domination chain is proved. Takes about three minutes."""

from functools import partial
from itertools import count

import networkx as nx
from pysat.card import ITotalizer
from pysat.solvers import Cadical195

from solver.chain import ChainJob, domination_chain
from tests.benchmarks.report import timed
from tests.published import published

LIMIT = 10


def plain_upper_irredundance(graph: nx.Graph) -> int:
    """The baseline: a variable for each "u is v's private neighbour", and a totalizer in Cuthill–McKee order."""
    king = {v: number for number, v in enumerate(nx.utils.cuthill_mckee_ordering(graph), 1)}
    closed = {v: [v, *graph[v]] for v in graph}
    unused, clauses = count(len(king) + 1), []
    for v in graph:
        private = {u: next(unused) for u in closed[v]}
        clauses.append([-king[v], *private.values()])
        clauses += [[-private[u], -king[w]] for u in closed[v] for w in closed[u] if w != v]
    others = ITotalizer([-number for number in king.values()], ubound=len(king), top_id=next(unused))
    best = 0
    with Cadical195(bootstrap_with=clauses + others.cnf.clauses) as solver:
        while best < len(king) and solver.solve():
            best = sum(literal > 0 for literal in solver.get_model()[: len(king)])
            solver.add_clause([-others.rhs[len(king) - best - 1]])
    return best


def reference_graphs() -> None:
    graphs = {
        "karate club": nx.karate_club_graph(),
        "Les Misérables": nx.les_miserables_graph(),
        "gnp_random_graph(40, 0.2, seed=1)": nx.gnp_random_graph(40, 0.2, seed=1),
    }
    for name, graph in graphs.items():
        print(name)
        for only in ["ir"], ["IR"]:
            chain, seconds = timed(partial(domination_chain, graph, only=only))
            print(f"  {only[0]} = {chain[only[0]].value} in {seconds:.3f} s")
        print(f"  all six in {timed(partial(domination_chain, graph))[1]:.3f} s")
        value, seconds = timed(partial(plain_upper_irredundance, graph))
        print(f"  IR = {value} in {seconds:.3f} s by the plain encoding")


def published_values() -> None:
    rows, proved, slowest_small = published("ir", "IR"), 0, 0.0
    for row in rows:
        chain, seconds = timed(partial(domination_chain, row.graph, only=[row.invariant], time_limit=LIMIT))
        bounds = chain[row.invariant]
        if not bounds.lower <= row.value <= bounds.upper:
            raise SystemExit(f"{row} is {row.value}, but the bounds are {bounds.lower} to {bounds.upper}")
        proved += bounds.value is not None
        if row.n <= 40:
            slowest_small = max(slowest_small, seconds)
        if seconds > 1:
            print(f"  {row} = {row.value}: {bounds.lower} to {bounds.upper} in {seconds:.1f} s")
    print(f"{proved} of {len(rows)} published values proved within {LIMIT} s each")
    print(f"the slowest with n ≤ 40 took {slowest_small:.2f} s")


def overheads() -> None:
    tiny = [nx.gnp_random_graph(8, 0.5, seed=seed) for seed in range(2000)]
    seconds = timed(lambda: [domination_chain(graph) for graph in tiny])[1]
    print(f"all six on 8 vertices: {1000 * seconds / len(tiny):.2f} ms a graph")
    largest = nx.gnm_random_graph(1000, 20000, seed=1)
    overrun = max(timed(partial(domination_chain, largest, time_limit=limit))[1] - limit for limit in (0, 1, 3, 10))
    print(f"1,000 vertices and 20,000 edges: at most {overrun:.2f} s over limits of 0, 1, 3 and 10 s")
    job, seconds = timed(partial(ChainJob, largest, LIMIT))
    job.stop()
    print(f"ChainJob returns in {1000 * seconds:.0f} ms on that graph")
    print(f"a job on the Petersen graph is done in {timed(lambda: ChainJob(nx.petersen_graph()).wait())[1]:.2f} s")


if __name__ == "__main__":
    reference_graphs()
    published_values()
    overheads()
