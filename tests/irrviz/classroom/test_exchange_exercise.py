"""An exchange is judged by the definition: every irredundant set, with every choice of gardens, is tried."""

import random
from itertools import product

from irrviz.narration.words import names_in
from solver import is_valid_labeling
from solver.bitsets import members
from solver.definitions import private_neighbours
from tests.brute_force import irredundant_sets
from tests.irrviz.classroom.posing import exercises, passes, said


def answer_for(gardens):
    external = {king: garden for king, garden in gardens.items() if king != garden}
    return {"internal": [*gardens.keys() - external], "kings": [*external], "gardens": [*external.values()]}


def obeys(exercise, gardens):
    """From the words of the prompt alone."""
    graph, prompt = exercise.graph.to_networkx(), exercise.prompt
    named = [exercise.graph.names.index(name) for name in names_in(prompt)]
    if "Rule 9" in prompt:
        leaf, stem = named
        assert list(graph[leaf]) == [stem]
        return gardens.get(leaf) == leaf
    if "Rule 11" in prompt:
        stem, leaf = named
        assert list(graph[leaf]) == [stem]
        return gardens.get(stem) == leaf if "is a king" in prompt else gardens.get(leaf) == stem
    if "Case 2" in prompt:
        king, garden, middle = named
        assert set(graph[middle]) == {king, garden}
        roles = answer_for(gardens)
        in_branch = king in roles["kings"] and garden in roles["gardens"]
        return in_branch and middle in (gardens[king], *gardens)
    crown, head = named[: len(named) // 2], named[len(named) // 2 :]
    assert {u for v in crown for u in graph[v]} == set(head)
    return all(gardens.get(v) == v for v in crown)


def test_exactly_the_sets_that_obey_and_are_no_smaller_pass():
    several = 0
    posed = exercises("exchange", 5)
    assert len({exercise.demand.source for exercise in posed}) == 4
    for exercise in posed:
        graph, given, right = exercise.graph.to_networkx(), dict(exercise.demand.exchange.before), 0
        assert is_valid_labeling(
            graph, kings=members(exercise.labeling.kings), gardens=members(exercise.labeling.gardens)
        )
        assert "still the given set" in said(exercise, **{field.key: list(field.start) for field in exercise.fields})
        for kings in irredundant_sets(graph):
            private = private_neighbours(graph, kings)
            for chosen in product(*private.values()) if len(kings) >= len(given) - 1 else ():
                gardens = dict(zip(private, chosen, strict=True))
                is_right = obeys(exercise, gardens) and len(kings) >= len(given)
                assert passes(exercise, **answer_for(gardens)) == is_right
                right += is_right
        several += right > 1
    assert several > 10


def test_no_invalid_labeling_passes():
    rng = random.Random(1)
    for exercise in exercises("exchange", 8):
        graph, model = exercise.graph.to_networkx(), exercise.model_answer()
        for _ in range(60):
            labels = {v: key for key, vertices in model.items() for v in vertices}
            labels |= {v: rng.choice([*model, None]) for v in rng.sample(list(graph), rng.randint(1, 2))}
            answer = {key: [v for v in labels if labels[v] == key] for key in model}
            rest = [v for v in graph if not labels.get(v)]
            if not is_valid_labeling(
                graph,
                internal_kings=answer["internal"],
                kings=answer["kings"],
                gardens=answer["gardens"],
                wilderness=rest,
            ):
                assert said(exercise, **answer)
        assert "only one label" in said(exercise, **model | {"kings": [0], "gardens": [0]})
