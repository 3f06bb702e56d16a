"""The commands that ask a question with a k: decide, trace, kernel and export."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Literal

import click

from irrviz.cli.files import readings, workspace_in, write
from irrviz.cli.output import emit, for_each_graph, json_option, progress
from irrviz.cli.source import Command, Source, graph_file
from irrviz.errors import InputError
from irrviz.formats.reading import Reading
from irrviz.narration.endings import claim
from irrviz.narration.words import counted, graph_size, number
from irrviz.stored.documents import Json
from solver import api, run
from solver.question import ALGORITHMS, PROBLEMS, Algorithm, Problem

_k_option = click.option(
    "-k", type=int, required=True, help="How many vertices may, or for ir must, stay outside the set."
)


def _problem_option(choices: tuple[Problem, ...]) -> Callable[[Command], Command]:
    meanings = ["upper: IR ≥ n − k", "lower: ir ≤ n − k", "lower-exact: ir = n − k"][: len(choices)]
    return click.option("--problem", type=click.Choice(choices), default="upper", help="; ".join(meanings) + ".")


def _question_options(command: Command) -> Command:
    algorithm = click.option("--algorithm", type=click.Choice(ALGORITHMS), help="[default: the best that fits]")
    kernel = click.option("--kernel", is_flag=True, help="Shrink the graph to its kernel first.")
    return graph_file(_k_option(algorithm(_problem_option(PROBLEMS)(kernel(command)))))


@click.command()
@_question_options
@json_option
def decide(source: Source, k: int, algorithm: Algorithm | None, problem: Problem, kernel: bool, as_json: bool) -> None:
    """Answer YES, with a witness, or NO."""
    question = api.question_for(k, problem, algorithm, kernel)

    def search(reading: Reading) -> tuple[Json, str]:
        graph = reading.graph
        with progress("steps") as watch:
            decision = api.decision_of(run.verdict(graph.adjacency(), question, watch), graph.names)
        record = {"answer": decision.answer, "witness": decision.kings, "gardens": decision.gardens}
        lines = [
            f"{'YES' if decision.answer else 'NO'}: {claim(problem, graph.n - k, decision.answer)} "
            f"(n = {graph.n}, k = {k}; {counted(decision.nodes, 'node')})",
            *(
                f"  king {king}, " + ("its own garden" if king == garden else f"garden {garden}")
                for king, garden in (decision.gardens or {}).items()
            ),
        ]
        return record | {"nodes": decision.nodes}, "\n".join(lines)

    for_each_graph(readings(source), as_json, search)


@click.command()
@_question_options
@click.option("--max-steps", type=click.IntRange(0, 10**15), metavar="N", help="Stop after N steps.")
@click.option("--json", is_flag=True, hidden=True, expose_value=False)
def trace(
    source: Source,
    k: int,
    algorithm: Algorithm | None,
    problem: Problem,
    kernel: bool,
    max_steps: int | None,
) -> None:
    """Write every step of the search as JSON Lines."""
    from irrviz.export.trace import trace as records

    question = api.question_for(k, problem, algorithm, kernel)
    for reading in readings(source):
        for record in records(reading.graph, question, max_steps):
            emit(record)


@click.command()
@graph_file
@_k_option
@_problem_option(("upper", "lower"))
@json_option
def kernel(source: Source, k: int, problem: Problem, as_json: bool) -> None:
    """Shrink the question to at most 3k vertices, or 2k − 1 for ir."""

    def shrink(reading: Reading) -> tuple[Json, str]:
        graph = reading.graph.to_networkx(named=True)
        found = api.kernelize(graph, k, problem=problem)
        record = {"answer": found.answer, "k": found.k, "vertices": list(found.graph), "edges": list(found.graph.edges)}
        if found.answer is not None:
            verdict = claim(problem, reading.graph.n - k, found.answer)
            return record, f"{'YES' if found.answer else 'NO'}: {verdict}, without any search"
        size = f"{graph_size(len(found.graph), found.graph.number_of_edges())}, k = {number(found.k)}"
        return record, "\n".join(
            [f"Still open. The kernel has {size}.", *(f"  {u} - {v}" for u, v in found.graph.edges)]
        )

    for_each_graph(readings(source), as_json, shrink)


@click.command()
@_question_options
@click.option(
    "--step", type=click.IntRange(0, 10**12), default=0, metavar="N", help="The step to show, or to start at."
)
@click.option(
    "--frames", type=click.IntRange(1, 200), default=40, show_default=True, help="The steps of a GIF or a PDF."
)
@click.option(
    "--view",
    type=click.Choice(["graph", "tree", "both"]),
    default="graph",
    show_default=True,
    help="What a figure shows.",
)
@click.option(
    "--heights",
    type=click.Choice(["depth", "phi"]),
    default="depth",
    show_default=True,
    help="What sets the height of a node of the tree.",
)
@click.option("-o", "--output", required=True, metavar="OUT", help="A .html, .svg, .tex, .gif or .pdf file.")
def export(
    source: Source,
    k: int,
    algorithm: Algorithm | None,
    problem: Problem,
    kernel: bool,
    step: int,
    frames: int,
    view: Literal["graph", "tree", "both"],
    heights: Literal["depth", "phi"],
    output: str,
) -> None:
    """Write a run as a page that stands alone, a figure, an animation or slides."""
    from irrviz.export.files import EXTENSIONS, Order, export_as, remark_on

    if (extension := Path(output).suffix[1:].lower()) not in EXTENSIONS:
        raise InputError(f"The output must end in {', '.join('.' + known for known in EXTENSIONS)}; {output} does not.")
    question = api.question_for(k, problem, algorithm, kernel)
    workspace = replace(workspace_in(source).asking(question), step=step)
    with progress():
        content = export_as(order := Order(extension, frames, view, heights), workspace)
    write(output, content)
    if remark := remark_on(order, workspace.graph):
        click.echo(remark, err=True)
    click.echo(f"Wrote {output} ({len(content):,} bytes).")
