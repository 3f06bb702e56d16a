from collections import Counter
from itertools import combinations, product

import networkx as nx

from irrviz.graphs import gallery
from solver import exchange
from solver.bitsets import adjacency_of, first, members, set_of
from solver.events import BRANCH
from tests.brute_force import atlas, random_graph
from tests.labelings import watch


def is_sound(graph, gardens):
    """Each king's garden is seen by that king alone."""
    kings = {king for king, _ in gardens}
    return len(kings) == len(gardens) and all(kings & {garden, *graph[garden]} == {king} for king, garden in gardens)


def all_sets(graph):
    for size in range(len(graph) + 1):
        for kings in combinations(graph, size):
            private = [[v for v in (king, *graph[king]) if len({v, *graph[v]} & set(kings)) == 1] for king in kings]
            yield from (tuple(zip(kings, gardens, strict=True)) for gardens in product(*private))


def crowns(graph):
    for size in range(1, len(graph)):
        for crown in combinations(graph, size):
            head = {u for v in crown for u in graph[v]}
            between = nx.Graph((v, u) for v in crown for u in graph[v])
            if head and not head & set(crown) and len(nx.max_weight_matching(between)) == len(head):
                yield set_of(crown), set_of(head)


def test_every_set_can_move_into_every_crown():
    moved = 0
    for graph, _ in atlas()[:209:2]:
        for (crown, head), gardens in product(crowns(graph), list(all_sets(graph))):
            done = exchange.into_crown(gardens, crown, head)
            assert done.before == gardens
            assert is_sound(graph, done.after)
            assert len(done.after) >= len(gardens)
            assert {(v, v) for v in members(crown)} <= set(done.after)
            moved += len(done.dropped) > 1
    assert moved > 1000


def test_the_exchanges_of_real_runs():
    seen = Counter()
    graphs = [nx.convert_node_labels_to_integers(random_graph(seed, 9, 13)) for seed in range(40)]
    graphs += [gallery.exhibit(f"case-2{letter}").graph.to_networkx() for letter in "abc"]
    for graph, slack in product(graphs, (0, 1)):
        adjacency = adjacency_of(graph)[1]
        for event, before, _ in watch(graph, len(graph) // 2 - slack):
            v, other = event.vertex, first(event.cause)
            if event.rule == 9:
                found = [exchange.with_role(adjacency, before, other, role) for role in ("king", "garden")]
                made = {"9": [exchange.into_crown(one, 1 << v, 1 << other) for one in found if one]}
            elif event.rule == 11 and not before.pendant >> v & 1:
                one = exchange.with_role(adjacency, before, other, "wilderness")
                made = {"11": [exchange.new_partner(one, v, other)] if one else []}
            elif event.kind is BRANCH and event.detail.case.startswith("2"):
                one = exchange.with_role(adjacency, before, v, "wilderness")
                made = {"2": [exchange.new_partner(one, first(before.adjacency[v] & before.kings), v)] if one else []}
            else:
                continue
            for topic, done in ((topic, done) for topic, some in made.items() for done in some):
                old = exchange.labeling_of(adjacency, done.before)
                assert is_sound(graph, done.before)
                assert is_sound(graph, done.after)
                assert len(done.dropped) == len(done.added) == 1
                assert done.before != done.after
                assert not before.kings & ~old.kings | before.gardens & ~old.gardens
                seen[topic] += 1
    assert set(seen) == {"9", "11", "2"}
