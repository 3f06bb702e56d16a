"""The command on streams that lack characters, and on streams that fail."""

import ast
import errno
import io
import json
import os
import subprocess
import sys
from itertools import product
from pathlib import Path

import pytest

from irrviz.cli import analyze
from irrviz.cli.main import irrviz, main
from irrviz.cli.spelling import SPELLINGS, spelled

ROOT = Path(__file__).parents[2]
ENCODINGS = ["cp1252", "ascii", "cp437", "latin-1", "cp932"]
TWINS = ["α", "alpha", r"\u03b1", "\\α", "−1", "-1", "a ≥ b", "a >= b", "“x”", '"x"', "é", r"\xe9", "e", "😀", "😁"]


@pytest.fixture
def status_of(monkeypatch):
    def run(*arguments, **streams):
        with monkeypatch.context() as patch, pytest.raises(SystemExit) as leaving:
            for name, value in {"argv": ["irrviz", *map(str, arguments)], **streams}.items():
                patch.setattr(sys, name, value)
            main()
        return leaving.value.code

    return run


@pytest.fixture
def printed(status_of):
    def run(encoding, *arguments):
        out, err = (io.TextIOWrapper(io.BytesIO(), encoding, newline="\n", write_through=True) for _ in range(2))
        status_of(*arguments, stdout=out, stderr=err)
        return out.buffer.getvalue().decode(encoding), err.buffer.getvalue().decode(encoding)

    return run


@pytest.fixture
def twins(tmp_path):
    def write(edges):
        links = [{"source": u, "target": v} for u, v in edges]
        (path := tmp_path / "twins.json").write_text(json.dumps({"nodes": [{"id": v} for v in TWINS], "links": links}))
        return path

    return write


@pytest.mark.parametrize("encoding", ["cp1252", "ascii"])
def test_symbols_are_spelled_on_both_streams(printed, encoding):
    assert printed(encoding, "decide", "gallery:petersen", "-k", 5)[0].startswith("YES: IR >= 5 (")
    assert printed(encoding, "decide", "gallery:petersen", "-k", 12)[0].startswith("YES: IR >= -2 (")
    assert "omega_n <= " in printed(encoding, "analyze", "--weights", 0.9, 0.4)[1]


def test_only_what_the_stream_lacks_is_spelled():
    assert spelled("φ ≥ n − k", "utf-8") == "φ ≥ n − k"
    assert spelled("φ ≥ n − k", "cp437") == "φ ≥ n - k"
    assert spelled("Line 2: “α → b…” is no edge → stop", "ascii") == r'Line 2: "\u03b1 \u2192 b..." is no edge -> stop'
    assert spelled("Cannot read \udcff", "utf-8") == r"Cannot read \udcff"


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_no_symbol_of_ours_is_escaped(printed, encoding):
    commands = [["--help"], *([name, "--help"] for name in irrviz.commands), ["analyze"], ["solve", "gallery:petersen"]]
    commands += [["kernel", "gallery:petersen", "-k", k] for k in (1, 5)]
    commands += [["decide", "gallery:petersen", "-k", 1, "--problem", problem] for problem in ("lower", "lower-exact")]
    for arguments in [*commands, ["info", "gallery:none"]]:
        text = "".join(printed(encoding, *arguments))
        assert "\\u" not in text and "\\x" not in text, arguments


def test_every_symbol_in_a_sentence_has_a_spelling():
    folders = ["solver", *(f"irrviz/{name}" for name in ("cli", "formats", "graphs", "narration", "stored"))]
    for path in (path for folder in folders for path in (ROOT / folder).rglob("*.py")):
        nodes = list(ast.walk(ast.parse(path.read_text("utf-8"))))
        docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
        for node in nodes:
            is_text = isinstance(node, ast.Constant) and isinstance(node.value, str) and node not in docstrings
            if is_text and sum(word.isalpha() and word.isascii() for word in node.value.split(" ")) > 1:
                assert {c for c in node.value if not c.isascii()} <= set(SPELLINGS), f"{path}:{node.lineno}"


def test_tables_stay_aligned(printed):
    rows = printed("ascii", "solve", "gallery:petersen")[0].splitlines()
    assert [row.split()[0] for row in rows] == ["ir", "gamma", "i", "alpha", "Gamma", "IR"]
    assert len({(row.index("="), row.index("{")) for row in rows}) == 1
    header, *rows = printed("ascii", "analyze")[0].split("\n\n")[1].splitlines()
    assert {row.index(".") - 1 for row in rows} == {header.index("Number")}


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_names_stay_distinct_in_every_command(printed, twins, encoding):
    def shown(*arguments):
        return printed(encoding, *arguments)[0].splitlines()

    alone = twins([])
    names = shown("solve", alone, "--only", "IR")[0].partition("{")[2][:-1].split(", ")
    assert len(set(names)) == len(TWINS)
    assert f"Vertices: {', '.join(names[:-1])} and {names[-1]}" in shown("info", alone)
    assert shown("decide", alone, "-k", 0)[1:] == [f"  king {name}, its own garden" for name in names]
    cycle = twins(zip(TWINS, [*TWINS[1:], TWINS[0]], strict=True))
    assert {end for edge in shown("kernel", cycle, "-k", 15)[1:] for end in edge[2:].split(" - ")} == set(names)


@pytest.mark.parametrize("place", ["Vertices: {}", "  king {}", "  {} - b", "IR  = 1  {{{}}}", "The name “{}” is odd."])
def test_escapes_never_collide(place):
    names = {
        f"a{''.join(parts)}z"
        for parts in product(["", "\\", "α", "alpha", "u03b1", "é", "xe9", "−", "-", "  ", " "], repeat=3)
    }
    assert len({spelled(place.format(name), "ascii") for name in names}) == len(names)


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_json_is_lossless(printed, twins, encoding):
    assert json.loads(printed(encoding, "info", twins([]), "--json")[0])["vertices"] == TWINS
    assert json.loads(spelled(json.dumps({"names": TWINS}, ensure_ascii=False), encoding)) == {"names": TWINS}


class Failing(io.TextIOWrapper):
    """A real pipe or file, of which one method fails."""

    def __init__(self, descriptor, method, code):
        super().__init__(io.FileIO(descriptor, "w"), "utf-8")

        def fail(*_):
            raise OSError(code, os.strerror(code))

        setattr(self, method, fail)

    def close(self):
        self.buffer.close()


@pytest.fixture
def pipe():
    reading, writing = os.pipe()
    yield writing
    os.close(reading)


@pytest.mark.parametrize("arguments", [["--help"], ["--version"], ["info", "gallery:petersen"]])
@pytest.mark.parametrize("method", ["write", "flush"])
@pytest.mark.parametrize("code", [errno.EPIPE, errno.EINVAL], ids=["posix", "windows"])
def test_a_closed_pipe_ends_quietly(status_of, pipe, code, method, arguments):
    with Failing(pipe, method, code) as out:
        assert (status_of(*arguments, stdout=out, stderr=(err := io.StringIO())), err.getvalue()) == (0, "")


def test_a_closed_standard_error_keeps_the_status(status_of, pipe):
    with Failing(pipe, "write", errno.EINVAL) as err:
        assert status_of("info", "gallery:none", stderr=err) == 2


def test_einval_from_a_file_is_reported(status_of, tmp_path):
    with Failing(os.open(tmp_path / "out", os.O_CREAT | os.O_WRONLY), "write", errno.EINVAL) as out:
        assert status_of("info", "gallery:petersen", stdout=out, stderr=(err := io.StringIO())) == 2
    assert os.strerror(errno.EINVAL) in err.getvalue()


def test_einval_from_elsewhere_is_reported(status_of, pipe, monkeypatch):
    def fail(*_):
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(analyze, "table", fail)
    with os.fdopen(pipe, "w", encoding="utf-8") as out:
        assert status_of("analyze", stdout=out, stderr=(err := io.StringIO())) == 2
    assert "Invalid argument" in err.getvalue()


def test_a_real_pipe_that_was_never_read():
    reading, writing = os.pipe()
    os.close(reading)
    with os.fdopen(writing, "wb") as out:
        ended = subprocess.run([sys.executable, "-m", "irrviz", "--help"], stdout=out, stderr=subprocess.PIPE)
    assert (ended.returncode, ended.stderr) == (0, b"")
