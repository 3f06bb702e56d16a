import json

import networkx as nx
import pytest

from tests.brute_force import irredundance_numbers
from tests.own_rules import BREAKS_TIP, TIP, shelved

PATH = b"a-b, b-c"


@pytest.fixture
def file_of(tmp_path):
    def write(rule):
        (path := tmp_path / "rule.json").write_text(json.dumps(rule))
        return path

    return write


def test_a_start_asks_about_completions(irrviz, records):
    status, out, err = irrviz("decide", "-", "-k", 1, "--start", "b=king", "--kernel", stdin=PATH)
    assert (status, out.split(" (")[0]) == (0, "NO: no completion has at least 2 kings") and "kernel is left out" in err
    header, first, *_ = records("trace", "-", "-k", 2, "--start", "a=king, b=Not-K", "--start", "c=not-g", stdin=PATH)
    assert header["start"] == {"a": "king", "b": "not-k", "c": "not-g"}
    assert first["labels"] == ["king", "not-k", "not-g"]


def test_a_start_takes_names_with_commas_and_equals_signs(records):
    graph = json.dumps({"nodes": [{"id": "(0, 1)"}, {"id": "x=y"}], "edges": [{"source": "(0, 1)", "target": "x=y"}]})
    (record,) = records("decide", "-", "-k", 1, "--start", "(0, 1)=garden,x=y=king", stdin=graph.encode())
    assert record["gardens"] == {"x=y": "(0, 1)"}


def test_switches_and_weights_reach_the_search(records):
    header, *steps = records(
        "trace", "gallery:petersen", "-k", 5, "--off", "rule-13,components", "--weights", 0.5, "1/4"
    )
    assert (header["off"], header["weights"]) == (["components", "rule-13"], [0.5, 0.25])
    assert all(step["rule"] != 13 and step["measure"] * 4 % 1 == 0 for step in steps)


def test_a_wrong_verdict_is_reported(irrviz, records, file_of):
    asked = "decide", "-", "-k", 5, "--rule", file_of(TIP)
    status, out, _ = irrviz(*asked, stdin=BREAKS_TIP.encode())
    assert status == 0 and out.startswith("Wrong NO: in truth IR ≥ 4") and "rests on an own rule" in out
    assert records(*asked, stdin=BREAKS_TIP.encode())[0]["standing"] == "wrong"

    *_, leaf, verdict = records("trace", "-", "-k", 2, "--rule", file_of(shelved("Needless chord")), stdin=b"C~")
    assert (verdict["answer"], verdict["witness"], verdict["standing"]) == (True, None, "wrong")
    assert verdict["title"] == "Wrong YES · in truth IR < 2" and "has no private neighbour" in leaf["text"]


def test_a_firing_names_the_rule_and_its_match(records, file_of):
    _, _, firing, *_ = records("trace", "-", "-k", 2, "--rule", file_of(TIP), stdin=b"x-y, y-z, z-x")
    assert (firing["rule"], firing["vertex"], firing["title"]) == (101, "x", "Own rule 1 · Tip of a triangle")
    assert firing["text"] == (
        "The pattern fits, with “a” at y, “b” at z and “v” at x. By this rule, x becomes an internal king."
    )


@pytest.mark.parametrize("extension", ["html", "svg", "tex", "gif", "pdf"])
def test_exports_take_a_start_and_a_rule(irrviz, file_of, tmp_path, extension):
    rule, out = file_of(shelved("Needless chord") | {"name": "<b>&%\\x{"}), tmp_path / f"run.{extension}"
    options = "--rule", rule, "--start", "e=king", "--step", 1, "--frames", 3, "--view", "both"
    graph = b"a-b, a-c, a-d, b-c, b-d, c-d, e-f"
    assert irrviz("export", "-", "-k", 3, *options, "-o", out, stdin=graph)[0] == 0
    assert extension in ("gif", "pdf") or "<b>&%\\x{" not in out.read_text("utf-8")


def test_check_rule(irrviz, records, file_of):
    (record,) = records("check-rule", file_of(shelved("Middle of a path")))
    graph = nx.from_graph6_bytes(record["counterexample"]["graph6"].encode())
    assert (
        (len(graph), record["complete_up_to"]) == (6, 5)
        and 0 < record["graphs"] - 52 - 20 * 34 <= 156
        and record["firings"]
    )
    assert record["counterexample"]["k"] == 6 - irredundance_numbers(graph)[1]

    status, out, _ = irrviz("check-rule", file_of(TIP), "--graphs", "-", stdin=f"Bw\n{BREAKS_TIP}\nC~\n".encode())
    assert status == 0 and "unsound" in out and "k: 5" in out and "had 4 kings" in out
    assert records("check-rule", file_of(TIP), "--graphs", "-", stdin=b"Bw\nC~\n") == [
        {"counterexample": None, "complete_up_to": 0, "graphs": 2, "firings": 2}
    ]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--start", "z=king"], "'z', which is not a vertex"),
        (["--start", "a=queen,b=king"], "'a=queen' is not VERTEX=LABEL"),
        (["--start", "a=king,a=garden"], "two labels"),
        (["--off", "rule-10"], "no switch 'rule-10'"),
        (["--weights", "1", "1"], "must satisfy"),
        (["--weights", "1/0", "x"], "two numbers"),
        (["--rule", "missing.json"], "Cannot read missing.json"),
        (["--rule", TIP | {"then": {}}], "rule.json: The rule changes nothing"),
        (["--rule", TIP, "--problem", "lower"], "decides IR only"),
    ],
)
def test_bad_options_get_one_line(irrviz, file_of, options, cause):
    options = [file_of(option) if isinstance(option, dict) else option for option in options]
    status, out, err = irrviz("decide", "-", "-k", 1, *options, stdin=PATH)
    assert (status, out) == (2, "") and cause in err.splitlines()[-1]
