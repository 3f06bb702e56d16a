"""The commands that ask a question with a k: decide, trace, kernel and export."""

from pathlib import Path
from typing import Literal

import click

from irrviz.cli.files import readings, workspace_in, write
from irrviz.cli.output import emit, for_each_graph, json_option, progress
from irrviz.cli.question import Asking, k_option, problem_option, question_options
from irrviz.cli.source import Source, graph_file
from irrviz.errors import InputError
from irrviz.formats.reading import Reading
from irrviz.narration.verdicts import claim, headline, on_own_rules
from irrviz.narration.words import counted, graph_size, number
from irrviz.stored.documents import Json
from solver import api, run
from solver.question import Problem


@click.command()
@question_options
@json_option
def decide(source: Source, asking: Asking, as_json: bool) -> None:
    """Answer YES, with a witness, or NO."""

    def search(reading: Reading) -> tuple[Json, str]:
        graph, question = reading.graph, asking(reading.graph)
        with progress("steps") as watch:
            verdict = run.verdict(graph.adjacency(), question, watch)
        decision = api.decision_of(verdict, graph.names)
        record: Json = {"answer": decision.answer, "witness": decision.kings, "gardens": decision.gardens}
        record |= {"nodes": decision.nodes} | ({"standing": decision.standing} if question.rules else {})
        lines = [
            f"{': '.join(headline(question, graph.n, verdict))} "
            f"(n = {graph.n}, k = {question.k}; {counted(decision.nodes, 'node')})",
            *(
                f"  king {king}, " + ("its own garden" if king == garden else f"garden {garden}")
                for king, garden in (decision.gardens or {}).items()
            ),
        ]
        if caveat := on_own_rules(question, verdict):
            lines.append(caveat)
            if as_json and verdict.standing == "wrong":
                click.echo(f"warning: {caveat}", err=True)
        return record, "\n".join(lines)

    for_each_graph(readings(source), as_json, search)


@click.command()
@question_options
@click.option("--max-steps", type=click.IntRange(0, 10**15), metavar="N", help="Stop after N steps.")
@click.option("--json", is_flag=True, hidden=True, expose_value=False)
def trace(source: Source, asking: Asking, max_steps: int | None) -> None:
    """Write every step of the search as JSON Lines."""
    from irrviz.export.trace import trace as records

    for reading in readings(source):
        for record in records(reading.graph, asking(reading.graph), max_steps):
            emit(record)


@click.command()
@graph_file
@k_option
@problem_option(("upper", "lower"))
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
@question_options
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
    asking: Asking,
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
    opened = workspace_in(source)
    workspace = opened.asking(asking(opened.graph)).at_step(step)
    with progress():
        content = export_as(order := Order(extension, frames, view, heights), workspace)
    write(output, content)
    if remark := remark_on(order, workspace.graph):
        click.echo(remark, err=True)
    click.echo(f"Wrote {output} ({len(content):,} bytes).")
