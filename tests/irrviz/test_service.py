import gc
import json
import threading
import weakref
from dataclasses import replace

import pytest

from irrviz.graphs import gallery
from irrviz.graphs.generators import generate
from irrviz.narration.invariants import advice, proven_answer
from irrviz.service import chains
from irrviz.service.desk import Desk
from irrviz.service.draw import DrawService
from irrviz.service.explore import ExploreService
from irrviz.service.growth import BRUTE_FORCE, Race
from irrviz.service.requests import Exchange, Service, request
from irrviz.service.run import RunService
from irrviz.stored.graphs import graph_to_json
from irrviz.stored.workspace import Bookmark, Workspace
from solver import decide
from solver.chain import Bounds
from solver.question import PROBLEMS


class Counter(Service):
    module, count = "counter.js", 0

    def props(self):
        return {"start": self.count}

    @request
    def add(self):
        self.count += 1
        return self.count


def test_a_repeated_call_runs_once_and_only_requests_can_be_called():
    exchange = Exchange("one", Counter())

    def send(*calls):
        words = {"client": "c", "propsId": "one", "calls": [{"id": i, "name": name, "args": {}} for i, name in calls]}
        return [answer.get("result", "refused") for answer in exchange.message(words)["replies"]["answers"]]

    assert exchange.message(None)["props"] == {"start": 0}
    assert send((1, "add")) == [1]
    assert send((1, "add"), (2, "add")) == [1, 2]
    assert send((3, "props"), (4, "__init__"), (5, "add")) == ["refused", "refused", 3]


def test_identical_runs_share_one_recording_which_goes_with_its_last_user():
    workspace = Workspace.from_gallery("rook")
    one, other = RunService(workspace), RunService(replace(workspace, title="Mine", step=9))
    assert one.recording is other.recording
    recording = weakref.ref(one.recording)
    del one, other
    gc.collect()
    assert recording() is None


def test_long_work_comes_in_slices():
    service = RunService(Workspace.from_gallery("queen-7"))
    assert service.record()["pending"]
    assert service.next_hit([{"kind": "depth", "value": 999}], 0)["pending"]


def test_steering_changes_the_run_from_there_and_can_be_undone():
    desk = Desk(Workspace.from_gallery("petersen"))
    own = desk.workspace.question
    service = ExploreService(desk)
    service.record()
    service.steer(step=1, node=0, vertex=7, first=[2])
    steered = ExploreService(desk)
    steered.record()
    assert (desk.workspace.step, steered.recording.events[1].vertex, steered.recording.events[2].detail.child) == (
        1,
        7,
        2,
    )
    assert steered.recording.verdict.answer
    steered.unsteer()
    assert (desk.workspace.question, desk.workspace.step) == (own, 1)


def test_the_best_completion_knows_a_dead_branch_from_a_live_one():
    service = RunService(Workspace.from_gallery())
    service.record()
    assert [service.completion(step)["text"].split(".")[0] for step in (0, 2, 22)] == ["Yes", "No", "Yes"]


def test_the_quiz_has_one_right_option_which_moves_around():
    service = ExploreService(Desk(Workspace.from_gallery("petersen")))
    service.record()
    places = set()
    for step in range(80):
        if options := service.quiz(step).get("options"):
            (right,) = (i for i in range(len(options)) if service.quiz_answer(step, i)["right"])
            rule = service.recording.events[step + 1].rule
            assert options[right].startswith(f"Rule {rule} ") == bool(rule)
            places.add(right)
    assert places == {0, 1, 2, 3}


@pytest.mark.parametrize("problem", PROBLEMS)
def test_the_chain_referees_every_k(problem):
    graph = gallery.exhibit("small-ir").graph
    chain = {"ir": Bounds(2, 2, None), "IR": Bounds(3, 3, None)}
    for k in range(graph.n + 2):
        assert proven_answer(chain, problem, graph.n - k) == decide(graph.to_networkx(), k, problem=problem).answer


def test_open_bounds_claim_only_what_is_proven():
    chain = {"IR": Bounds(3, 5, None)}
    assert [proven_answer(chain, "upper", target) for target in (3, 4, 5, 6)] == [True, None, None, False]
    assert advice(chain, "upper", 10) == "NO up to k = 4, YES from k = 7."


def test_a_hopeless_chain_stops_when_nobody_asks(monkeypatch):
    monkeypatch.setattr(chains, "ABANDONED_AFTER", 0.2)
    assert not chains.chain_of(generate("random", [150, 0.1, 1])).done
    ((job, _),) = chains._jobs.values()
    assert job.wait(30)
    assert (chains._jobs, job.error) == ({}, None)


def test_a_desk_comes_back_from_the_browser_whole():
    desk = Desk(lessons_done={"01"}, lesson="02")
    mine = replace(Workspace.around(generate("cycle", [5]), "Mine"), bookmarks=(Bookmark(1, "look"),))
    desk.open(mine)
    desk.follow("workspace=damaged")
    assert (desk.workspace, desk.recent) == (Workspace.from_gallery(), [mine])
    assert "link is damaged" in desk.notice
    restored = Desk()
    restored.restore(desk.dump())
    assert restored.dump() == desk.dump()


def test_bookmarks_of_a_replaced_run_stay_within_reach():
    desk = Desk(noted := replace(Workspace.from_gallery(), bookmarks=(Bookmark(9, "look"),)))
    desk.rerun(noted.asking(noted.question.changed(k=3)))
    assert (desk.workspace.bookmarks, desk.recent) == ((), [noted])
    assert "Recent" in desk.notice


def test_typing_an_edge_list_moves_no_vertex_that_stays():
    square = generate("cycle", [4])
    typed = DrawService(Desk()).parse("d a\nb a\nc b\nc new", json.loads(json.dumps(graph_to_json(square))))["graph"]
    assert typed["vertices"] == ("a", "b", "c", "d", "new")
    assert typed["positions"][:4] == square.positions
    assert typed["positions"][4] not in square.positions


def test_the_race_measures_real_trees():
    race = Race("Cycles", 9)
    while race.running:
        race.advance()
    measured = {(point.series, point.x): point.size for point in race.points if point.measured}
    assert measured["Algorithm 1", 4] == decide(generate("cycle", [9]).to_networkx(), 4, algorithm="simple").nodes
    assert (measured[BRUTE_FORCE, 4], max(x for _, x in measured)) == (126, 4)


def test_threads_that_share_a_recording_get_the_same_windows():
    workspace = Workspace.from_gallery("queen")
    services, texts = [RunService(workspace) for _ in range(4)], []

    def read(service):
        while (reply := service.window(30))["pending"]:
            pass
        texts.append([step["text"] for step in reply["window"]["steps"]])

    threads = [threading.Thread(target=read, args=(service,)) for service in services]
    for action in "start", "join":
        for thread in threads:
            getattr(thread, action)()
    assert texts == [texts[0]] * 4
