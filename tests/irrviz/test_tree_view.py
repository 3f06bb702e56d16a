"""The tree's layout, held against the public trace, which it does not read."""

from collections import Counter
from itertools import combinations, pairwise

import networkx as nx
import pytest

from irrviz.graphs import gallery
from irrviz.view.tree.entries import name_widths
from irrviz.view.tree.looks import FOLD_WIDTH, PILL_HEIGHT
from irrviz.view.tree.outline import USUAL_ROOM, Room
from irrviz.view.tree.overview import overview
from irrviz.view.tree.sheets import STRETCH, Sheets
from irrviz.view.windows import WINDOW
from irrviz.work import finished
from solver import steps
from solver.question import Question
from tests.irrviz.runs import named, recorded, varied_runs

BY_PHI = USUAL_ROOM._replace(heights="phi")
PETERSEN, QUEEN = gallery.exhibit("petersen").graph, gallery.exhibit("queen")


def sheets_of(recording, graph, room=USUAL_ROOM):
    return Sheets(recording, name_widths(graph.names), room, len(recording))


def drawn(sheets, step, unfolded=()):
    """Each thing on show, as its spot, its entry and its phase."""
    pairs = ((spot, sheets.entries[spot.key]) for spot in sheets.at(step, unfolded).spots)
    return [
        (spot, entry, phases[-1])
        for spot, entry in pairs
        if (phases := [phase for phase in entry.phases if phase.since <= step])
    ]


def nodes_in(things, step):
    return {
        entry.node: (spot, phase) for spot, entry, phase in things if entry.node is not None and entry.entered <= step
    }


def traced(graph, question):
    settings = {"problem": question.problem, "algorithm": question.algorithm, "kernel": question.kernel}
    return list(steps(graph.to_networkx(), question.k, **settings))


@pytest.fixture(scope="module")
def queen():
    return recorded(QUEEN.graph, QUEEN.question, 30_000)


def test_the_end_of_k33_shows_all_17_nodes_and_nothing_still_to_come():
    graph = named(nx.complete_bipartite_graph(3, 3))
    recording = recorded(graph, Question(2))
    things = drawn(sheets_of(recording, graph), len(recording) - 1)
    assert [entry.node for _, entry, _ in things] == list(range(17))
    assert Counter(phase.look for *_, phase in things) == {"lost": 2, "over-budget": 15}


@pytest.mark.parametrize("room", [USUAL_ROOM, BY_PHI], ids=["depth", "phi"])
def test_up_to_40_leaves_every_node_is_drawn_in_its_state_and_the_current_one_always(room):
    whole = 0
    for graph, question in [*varied_runs(10), (PETERSEN, Question(4))]:
        trace, sheets = traced(graph, question), sheets_of(recorded(graph, question), graph, room)
        parents = {0: None}
        for step in trace[:400]:
            parents.setdefault(step.node, step.parent)
            if step.step % 3 or step.kind == "verdict":
                continue
            nodes, path = nodes_in(drawn(sheets, step.step), step.step), [step.node]
            while path[-1]:
                path.append(parents[path[-1]])
            assert step.node in nodes
            assert all(
                (phase.look == "open") == (node in path) for node, (_, phase) in nodes.items() if node != step.node
            )
            # A sheet keeps room for the nodes of its next steps.
            coming = {later.node: later.parent for later in trace[: step.step + STRETCH] if later.parent is not None}
            if len(coming.keys() - coming.values()) <= 40:
                assert nodes.keys() == parents.keys()
                whole = max(whole, len(parents.keys() - parents.values()))
    assert whole >= 36


def test_a_choice_that_is_never_tried_stops_looking_untried():
    recording = recorded(PETERSEN, Question(5))
    sheets = sheets_of(recording, PETERSEN)
    assert "untried" in {phase.look for *_, phase in drawn(sheets, len(recording) - 3)}
    assert {"untried", "unneeded"} & {phase.look for *_, phase in drawn(sheets, len(recording) - 1)} == {"unneeded"}


@pytest.mark.parametrize("k", [13, 14])
def test_only_the_leaf_of_the_answer_says_yes_and_not_a_solved_component(k):
    graph = named(nx.karate_club_graph())
    recording = recorded(graph, Question(k))
    looks = Counter(phase.look for *_, phase in drawn(sheets_of(recording, graph), len(recording) - 1))
    assert looks["part-solved"]
    assert looks["yes"] == recording.verdict.answer == (k == 14)


def test_by_phi_an_edge_is_as_long_as_its_drop():
    trace, recording = traced(PETERSEN, Question(4)), recorded(PETERSEN, Question(4))
    phis = {step.node: step.measure for step in trace if step.kind in ("branch", "split", "reject", "accept")}
    sheets, step = sheets_of(recording, PETERSEN, BY_PHI), 200
    scale = sheets.at(step).scale
    nodes = {node: spot for node, (spot, phase) in nodes_in(drawn(sheets, step), step).items() if phase.caption != "…"}
    assert len(nodes) > 25
    for node, spot in nodes.items():
        assert spot.y == pytest.approx(scale.zero - scale.unit * phis[node], abs=0.1)
        if node:
            assert spot.shoulder == nodes[recording.tree.parent[node]].y


@pytest.mark.parametrize("room", [USUAL_ROOM, BY_PHI, Room(1300, 420, "depth"), Room(200, 200, "phi")], ids=str)
def test_a_large_tree_fits_its_room_and_nothing_is_printed_over_anything(queen, room):
    sheets = sheets_of(queen, QUEEN.graph, room)
    for step in range(31, 30_000, 1_984):
        sheet, boxes = sheets.at(step), []
        for spot in sheet.spots:
            size = (FOLD_WIDTH, 22) if spot.key.endswith("f") else (spot.pill, PILL_HEIGHT) if spot.pill else (8, 8)
            boxes.append((spot.x, spot.y, *size))
            boxes += [(spot.x + w.dx, w.y, w.width, w.height - 3) for w in (spot.label, spot.drop) if w]
        assert room.width < 300 or (sheet.width <= 1.35 * room.width and sheet.height <= 1.35 * room.height)
        assert all(w / 2 <= x <= sheet.width - w / 2 + 1 and 0 <= y <= sheet.height for x, y, w, _ in boxes)
        for (x, y, w, h), (x2, y2, w2, h2) in combinations(boxes, 2):
            assert abs(x - x2) >= (w + w2) / 2 - 1.5 or abs(y - y2) >= (h + h2) / 2 - 1.5


def test_folds_account_for_every_node_and_tell_how_their_leaves_ended():
    question = Question(4, algorithm="simple")
    trace, recording = traced(PETERSEN, question), recorded(PETERSEN, question)
    things = drawn(sheets_of(recording, PETERSEN), len(trace) - 1)
    folds = [phase.meaning.replace(",", "").split() for *_, phase in things if phase.look == "fold"]
    leaves = sum(phase.look not in ("fold", "lost") for *_, phase in things)
    assert folds
    assert len(things) - len(folds) + sum(int(words[0]) for words in folds) == trace[-1].decision.nodes
    assert leaves + sum(int(word) for words in folds for word in words[2:] if word.isdecimal()) == sum(
        step.kind == "reject" for step in trace
    )


def test_any_fold_can_be_unfolded_down_to_its_last_node(queen):
    sheets, step, unfolded, sizes = sheets_of(queen, QUEEN.graph), 29_000, [], []
    wanted = queen.tree.visited_by(step) - 300
    while wanted not in nodes_in(things := drawn(sheets, step, unfolded), step):
        folds = [(spot, entry) for spot, entry, phase in things if phase.look == "fold"]
        spot, entry = [fold for fold in folds if fold[1].entered <= queen.tree.entered[wanted]][-1]
        sizes.append(int(entry.phases[0].meaning.split()[0].replace(",", "")))
        unfolded.append(spot.key)
        assert all(later < earlier for earlier, later in pairwise(sizes))
        assert nodes_in(things, step).keys() <= nodes_in(drawn(sheets, step, unfolded), step).keys()
    assert sizes


@pytest.mark.parametrize("room", [USUAL_ROOM, BY_PHI], ids=["depth", "phi"])
def test_a_figure_and_a_window_have_the_same_sheet(queen, room):
    for start in 0, WINDOW, 40 * WINDOW, 300 * WINDOW:
        window = finished(Sheets(queen, name_widths(QUEEN.graph.names), room, start + WINDOW).since(start))["sheets"]
        assert window == [sheets_of(queen, QUEEN.graph, room).at(sheet.start) for sheet in window]


def test_the_overview_counts_each_case_and_death_once():
    trace, tree = traced(PETERSEN, Question(4)), recorded(PETERSEN, Question(4)).tree
    cases = Counter(step.case for step in trace if step.kind == "branch")
    assert {name: count for name, _, count in overview(tree, len(tree), "case")["legend"]} == cases
    assert sum(count for *_, count in overview(tree, len(tree), "death")["legend"]) == sum(
        step.kind in ("reject", "accept") for step in trace
    )


@pytest.mark.parametrize("colouring", ["case", "death"])
def test_the_bars_of_a_large_overview_add_up_to_its_legend(queen, colouring):
    data, totals = overview(queen.tree, 3_000, colouring), Counter()
    for *_, mix in data["bars"]:
        totals.update(dict(mix))
    assert [totals[place] for place in range(len(totals))] == [count for *_, count in data["legend"]]
    assert sum(size for _, size, depth, *_ in data["bars"] if depth == 1) == 2_999
