import json
import os
import re
import signal
import socket
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest
from pypdf import PdfReader

from irrviz.cli.source import Source, reported
from irrviz.formats.reading import Alternative, Picks, Reading
from irrviz.graphs.model import NamedGraph
from solver import is_irredundant, is_maximal_irredundant
from tests.brute_force import irredundance_numbers

DATA = Path(__file__).parents[1] / "data"
PLAIN = str(DATA / "graphs" / "plain.txt")
COMMAND = [sys.executable, "-m", "irrviz"]


def test_info(records, irrviz):
    edges = [["Zoë", "Ann"], ["Zoë", "José"], ["Ann", "José"], ["José", "Bo"]]
    assert records("info", PLAIN) == [
        {
            "n": 5,
            "m": 4,
            "format": "edgelist",
            "vertices": ["Zoë", "Ann", "José", "Bo", "Eve"],
            "edges": edges,
            "notes": [],
            "warnings": [],
        }
    ]
    matrix = b"0 1 0\n1 0 1\n0 1 0"
    assert "--format edgelist" in irrviz("info", "-", stdin=matrix)[2]
    assert [records("info", "-", *option, stdin=matrix)[0]["n"] for option in ([], ["--format", "edgelist"])] == [3, 2]


DOUBTFUL = "Müller,Åsa\nÅsa,Bo\n".encode("cp1252")
TABLE = b'Survey\nyear,who,"with, or near"\n2020,Ann,Bo\n2021,Bo,Cy\n'


@pytest.mark.parametrize("command", ["info", "solve", "decide", "trace", "kernel", "export", "serve"])
def test_every_command_warns_and_takes_picks(irrviz, records, command, tmp_path, monkeypatch):
    served = []
    monkeypatch.setattr("irrviz.ui.server.serve", lambda workspace, *_, **__: served.append(workspace))
    arguments = [command, "-", *["-k", 1] * (command not in ("info", "solve", "serve"))]
    arguments += ["-o", tmp_path / "x.svg"] * (command == "export")
    warnings = records("info", "-", stdin=DOUBTFUL)[0]["warnings"]
    status, out, err = irrviz(*arguments, stdin=DOUBTFUL)
    assert (status, bool(warnings)) == (0, True)
    assert [line for line in err.splitlines() if line.startswith("warning")] == [f"warning: {w}" for w in warnings]
    assert warnings[0] not in out
    assert all(warnings[0] in workspace.caption for workspace in served)
    assert irrviz(*arguments, "--columns", "2,3", "--header", 2, stdin=TABLE)[0] == 0
    assert irrviz(*arguments, "--columns", "who,nobody", "--header", 2, stdin=TABLE)[0] == 2


@pytest.mark.parametrize("columns", ["2,3", 'who,"with, or near"', "who, 3"])
def test_columns_by_number_or_heading(records, columns):
    (record,) = records("info", "-", "--columns", columns, "--header", 2, stdin=TABLE)
    assert record["edges"] == [["Ann", "Bo"], ["Bo", "Cy"]]


def test_a_header_or_none(records):
    assert [records("info", "-", "--header", line, stdin=b"from to\na b\nb c")[0]["m"] for line in (0, 1, 2)] == [
        3,
        2,
        1,
    ]


def test_each_sentence_is_said_once_and_is_true(capsys):
    graph, other = NamedGraph((), ()), Alternative("adjlist", "read it as an adjacency list")
    first = Reading(graph, "edgelist", tuple(f"Fact {i}." for i in range(30)), ("One.",))
    list(reported([first, Reading(graph, "edgelist", warnings=("One.", "Two."))], Source("-", None, Picks())))
    assert re.findall("warning: (.*)", capsys.readouterr().err) == ["One.", "Graph 2: Two."]
    for format, picks, advice in (
        (None, Picks(), "add --format adjlist"),
        ("matrix", Picks(), "use --format adjlist instead of --format matrix"),
        (None, Picks((1, 2), 0), "use --format adjlist instead of --columns and --header"),
    ):
        list(reported([Reading(graph, "edgelist", alternatives=(other,))], Source("-", format, picks)))
        assert capsys.readouterr().err == f"note: To read it as an adjacency list, {advice}.\n"


def test_decide(records, irrviz):
    (yes,), (no,) = (records("decide", "gallery:petersen", "-k", k) for k in (5, 4))
    assert (yes["answer"], len(yes["witness"]), no["answer"], no["witness"]) == (True, 5, False, None)
    assert no["nodes"] > 1
    assert irrviz("decide", "gallery:petersen", "-k", 4)[:2] == (
        0,
        f"NO: IR < 6 (n = 10, k = 4; {no['nodes']} nodes)\n",
    )
    answers = [
        records("decide", "gallery:small-ir", "-k", 4, "--problem", problem, "--kernel")[0]["answer"]
        for problem in ("lower", "lower-exact")
    ]
    assert answers == [True, False]


@pytest.mark.parametrize("method", ["sat", "simple", "win-win", "brute-force"])
def test_solve_answers_each_graph_of_a_stream(records, method):
    graphs = nx.graph_atlas_g()[20:53]
    stream = b"".join(nx.to_graph6_bytes(graph, header=False) for graph in graphs)
    for graph, record in zip(
        graphs, records("solve", "-", "--only", "ir,IR", "--method", method, stdin=stream), strict=True
    ):
        assert (record["ir"]["value"], record["IR"]["value"]) == irredundance_numbers(graph)
        assert is_maximal_irredundant(graph, [int(name) for name in record["ir"]["witness"]])
        assert is_irredundant(graph, map(int, record["IR"]["witness"]))


def test_solve_out_of_time_gives_bounds(records):
    hopeless = nx.to_graph6_bytes(nx.gnp_random_graph(150, 0.1, seed=1))
    (record,) = records("solve", "-", "--time-limit", 0.2, stdin=hopeless)
    assert list(record) == ["ir", "gamma", "i", "alpha", "Gamma", "IR"]
    assert record["IR"]["value"] is None
    assert len(record["IR"]["witness"]) == record["IR"]["lower"] < record["IR"]["upper"]


def test_kernel(records):
    assert records("kernel", "gallery:crown", "-k", 4) == [
        {"answer": None, "k": 2, "vertices": ["b", "d", "e"], "edges": [["b", "d"], ["b", "e"], ["d", "e"]]}
    ]
    assert [
        records("kernel", "gallery:crown", "-k", 1, "--problem", problem)[0]["answer"] for problem in ("upper", "lower")
    ] == [False, True]


def test_analyze(records, irrviz):
    (paper,), (best,), (flat,) = (
        records("analyze"),
        records("analyze", "--optimize"),
        records("analyze", "--weights", 1, 0),
    )
    assert (round(paper["bound"], 4), paper["weights"], flat["bound"]) == (3.0686, [0.7455, 0.2455], None)
    assert best["weights"] == pytest.approx([0.74548, 0.24548], abs=1e-5)
    assert {case["case"] for case in paper["cases"] if case["tight"]} == {"1a", "2c", "3"}
    assert all(figure in irrviz("analyze")[1] for figure in ("3.0686", "3.841", "1.99914", "1.96^", "3.0878"))


def test_a_cut_trace_says_so(records):
    header, *steps = records("trace", "gallery:queen", "-k", 28, "--max-steps", 5)
    assert (header["format"], header["version"], header["k"], len(header["vertices"])) == ("irrviz-trace", 1, 28, 36)
    assert [(step["step"], step.get("truncated")) for step in steps] == [
        (0, None),
        (1, None),
        (2, None),
        (3, None),
        (4, True),
    ]


def test_the_frozen_trace_still_holds(records):
    """Keys may be added and sentences reworded; nothing else may change."""
    frozen = map(json.loads, (DATA / "frozen" / "trace-1.jsonl").read_text("utf-8").splitlines())
    for old, new in zip(frozen, records("trace", "gallery:first-steps", "-k", 4), strict=True):
        assert old.keys() <= new.keys()
        assert all(old[key] == new[key] for key in old.keys() - {"title", "text"})


def test_export_takes_a_view_and_writes_slides(irrviz, tmp_path):
    question = "export", "gallery:utilities", "-k", 2, "--step", 108
    for name, options in {
        "graph.svg": (),
        "tree.svg": ("--view", "tree"),
        "all.pdf": ("--frames", 2, "--view", "both"),
    }.items():
        assert irrviz(*question, *options, "-o", tmp_path / name)[0] == 0
    assert [(tmp_path / name).read_text("utf-8").count("data-node") for name in ("graph.svg", "tree.svg")] == [0, 17]
    assert len(PdfReader(tmp_path / "all.pdf").pages) == 2


def test_export_and_grade(irrviz, tmp_path):
    assert irrviz("export", PLAIN, "-k", 2, "--step", 2, "-o", tmp_path / "step.SVG")[0] == 0
    assert "José" in (tmp_path / "step.SVG").read_text("utf-8")
    files = DATA / "frozen" / "result-1.json", PLAIN, tmp_path / "missing.json"
    status, out, err = irrviz(
        "grade", *files, "--assignment", DATA / "frozen" / "assignment-1.json", "-o", tmp_path / "grades.csv"
    )
    assert (status, "Graded 1 result" in out, "Most missed" in out) == (0, True, True)
    assert ["plain.txt" in err, "missing.json" in err] == [True, True]
    assert (tmp_path / "grades.csv").read_text("utf-8-sig").splitlines()[1].startswith('"Student A",25,27,24,')


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["info", "missing.txt"], "Cannot read missing.txt"),
        (["info", DATA], "Cannot read"),
        (["info", "-"], "empty"),
        (["info", "gallery:nothing"], "no graph called"),
        (["info", PLAIN, "--format", "xls"], "no format"),
        *((["info", PLAIN, "--columns", bad], "two different") for bad in ("", "1", "1,1", "0,1", "1,2,3", "a,")),
        (["info", PLAIN, "--header", -1], "--header"),
        (["decide", PLAIN], "-k"),
        (["decide", PLAIN, "-k", "two"], "not a valid integer"),
        (["decide", PLAIN, "-k", -1], "k must be"),
        (["decide", PLAIN, "-k", 10**30], "k must be"),
        (["decide", PLAIN, "-k", 1, "--problem", "lower", "--algorithm", "tailored"], "maximum irredundant set only"),
        (["solve", PLAIN, "--method", "tailored", "--only", "ir"], "maximum irredundant set only"),
        (["solve", PLAIN, "--only", "chi"], "Unknown invariant"),
        (["solve", PLAIN, "--time-limit", "nan"], "positive number"),
        (["analyze", "--weights", 0.9, 0.4], "must satisfy"),
        (["export", PLAIN, "-k", 1, "-o", "x.png"], "must end in"),
        (["export", PLAIN, "-k", 1, "-o", DATA / "no" / "x.svg"], "Cannot write"),
        (["export", PLAIN, "-k", 1, "--step", 999, "-o", "x.svg"], "no step 999"),
        (["grade", PLAIN, "--assignment", PLAIN, "-o", "x.csv"], "assignment is damaged"),
        (["serve", "missing.txt"], "Cannot read"),
        (["frobnicate"], "No such command"),
    ],
)
def test_bad_input_ends_with_status_2_and_one_line(irrviz, arguments, cause):
    status, out, err = irrviz(*arguments)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err


def test_a_port_in_use(irrviz):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        status, _, err = irrviz("serve", "--no-browser", "--port", port := taken.getsockname()[1])
    assert (status, err) == (2, f"irrviz: Cannot listen on port {port} of 127.0.0.1: address already in use.\n")


def started(*arguments):
    # In a shell's background job Ctrl-C is ignored, and a child would inherit that.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    return subprocess.Popen(
        [*COMMAND, *arguments], stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE
    )


def test_a_stream_is_answered_before_it_ends():
    with started("solve", "-", "--json") as process:
        for code, upper in (b"IheA@GUAo\n", 5), (b"Bw\n", 1):
            process.stdin.write(code)
            process.stdin.flush()
            assert json.loads(process.stdout.readline())["IR"]["value"] == upper


def test_a_closed_pipe_ends_quietly():
    with started("trace", "gallery:queen", "-k", "28") as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait(60)) == (b"", 0)


@pytest.mark.skipif(os.name != "posix", reason="needs signals")
def test_ctrl_c_ends_quietly():
    with started("trace", "gallery:queen", "-k", "28") as process:
        process.stdout.readline()
        process.send_signal(signal.SIGINT)
        assert (process.communicate(timeout=60)[1].strip(), process.returncode) == (b"", 130)


def test_only_the_ui_loads_streamlit():
    check = (
        "import sys, solver, irrviz.cli.main, irrviz.service.calls, irrviz.export.files; print({'streamlit', "
        "'pyvis'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", check], capture_output=True, text=True, check=True).stdout == "set()\n"
