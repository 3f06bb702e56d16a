"""tests/data/graphs holds one graph in every format, each file with some of its format's quirks."""

import json
import random
from contextlib import suppress
from pathlib import Path

import pytest

from irrviz.errors import InputError
from irrviz.formats.reader import FORMATS, read_graphs
from irrviz.stored.graphs import graph_from_json, graph_to_json

SAMPLES = Path(__file__).parents[2] / "data" / "graphs"
PUBLIC = Path(__file__).parents[4] / "shared" / "graph-files"

NAMED, FROM_0, FROM_1 = ("Zoë", "Ann", "José", "Bo", "Eve"), tuple("01234"), tuple("12345")
EDGES = ((0, 1), (0, 2), (1, 2), (2, 3))
EXPECTED = {
    "plain.txt": ("edgelist", NAMED),
    "table.csv": ("edgelist", NAMED),
    "dashes.txt": ("edgelist", NAMED),
    "neighbours.lst": ("adjlist", NAMED),
    "neighbours.adjlist": ("adjlist", NAMED),
    "headed.csv": ("matrix", NAMED),
    "bare.txt": ("matrix", FROM_1),
    "one.g6": ("graph6", FROM_0),
    "one.s6": ("sparse6", FROM_0),
    "colouring.col": ("dimacs", FROM_1),
    "challenge.gr": ("pace", FROM_1),
    "weighted.graph": ("metis", FROM_1),
    "sparse.mtx": ("mtx", FROM_1),
    "nodes.gml": ("gml", NAMED),
    "nested.graphml": ("graphml", NAMED),
    "recent.gexf": ("gexf", NAMED),
    "project.paj": ("pajek", NAMED),
    "clusters.dot": ("dot", NAMED),
    "flowchart.mmd": ("mermaid", NAMED),
    "sets.tex": ("edgelist", NAMED),
    "dictionary.txt": ("adjlist", NAMED),
    "ruled.md": ("edgelist", NAMED),
    "matlab.txt": ("matrix", FROM_1),
    "trivial.tgf": ("tgf", NAMED),
    "native.gw": ("leda", NAMED),
    "links.json": ("node-link", NAMED),
    "elements.cyjs": ("cytoscape", NAMED),
}
WAYS_TO_SAVE = {
    "as it is": str.encode,
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "Windows": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "old Mac line ends": lambda text: text.replace("\n", "\r").encode(),
    "blank rows and stray spaces": lambda text: ("\n" + text.replace("\n", "  \n\n")).encode(),
    "no last line end": lambda text: text.rstrip("\n").encode(),
}


def test_every_format_has_a_sample():
    assert {format for format, _ in EXPECTED.values()} == {name for name in FORMATS if ":" not in name}
    assert set(EXPECTED) == {path.name for path in SAMPLES.iterdir()}


@pytest.mark.parametrize("file", EXPECTED)
def test_however_it_is_saved_and_named_it_is_the_same_graph(file):
    text, (format, names) = (SAMPLES / file).read_text("utf-8"), EXPECTED[file]
    for way, save in WAYS_TO_SAVE.items():
        for filename, forced in (file, None), (file.upper(), None), ("", None), ("x.dat", format):
            (reading,) = read_graphs(save(text), filename, forced)
            assert (reading.format, reading.graph.names, reading.graph.edges) == (format, names, EDGES), (way, filename)
            assert all("code page" in warning and way == "Windows" for warning in reading.warnings), (way, filename)


@pytest.mark.parametrize("file", ["nodes.gml", "recent.gexf", "project.paj"])
def test_stored_positions_are_kept_the_right_way_up(file):
    (reading,) = read_graphs((SAMPLES / file).read_bytes())
    assert reading.graph.positions == ((0, 0), (10, 0), (5, 8), (5, 18), (15, 18))


@pytest.mark.parametrize("file", EXPECTED)
def test_a_mutated_file_gives_a_sound_graph_or_our_own_error(file):
    data, rng = (SAMPLES / file).read_bytes(), random.Random(file)
    junk = [
        *(bytes([byte]) for byte in b"\"'[]{}<>:,;-#*\n\t 09\xff\x00"),
        b"99999999999",
        b"null",
        b"1e999",
        b"\\ud800",
    ]
    read = 0
    for _ in range(300):
        mutant = bytearray(data)
        for _ in range(rng.randint(1, 3)):
            at, start = rng.randrange(len(mutant) + 1), rng.randrange(len(data))
            mutant[at : at + rng.choice([0, 1, 1, 6, 999])] = rng.choice(
                [b"", rng.choice(junk), data[start : start + 9]]
            )
        with suppress(InputError):
            for reading in read_graphs(
                bytes(mutant), rng.choice([file, ""]), rng.choice([None, None, *FORMATS][: rng.choice([1, 99])])
            ):
                stored = json.loads(json.dumps(graph_to_json(reading.graph.at(((0, 0),) * reading.graph.n))))
                assert graph_from_json(stored).edges == reading.graph.edges
                read += 1
    assert read > 0


MANIFEST = json.loads((PUBLIC / "manifest.json").read_text("utf-8")) if PUBLIC.is_dir() else []


@pytest.mark.parametrize("entry", MANIFEST, ids=lambda entry: entry["file"])
def test_public_files_match_their_manifest(entry):
    """Only where a collection of other people's files lies beside the project."""
    for filename in entry["file"], "":
        reading = next(read_graphs((PUBLIC / entry["file"]).read_bytes(), filename))
        assert (reading.graph.n, reading.graph.m, reading.warnings) == (entry["n"], entry["m"], ())
