"""The commands about a graph as such: serve, info and solve."""

from dataclasses import asdict
from functools import partial

import click

from irrviz.cli.files import readings, workspace_in
from irrviz.cli.output import for_each_graph, json_option, progress, table
from irrviz.cli.source import Source, graph_file
from irrviz.formats.reading import Reading
from irrviz.narration import invariants
from irrviz.narration.words import counted, graph_size, listed, vertices
from irrviz.stored.documents import Json
from irrviz.stored.opening import format_title
from solver import methods
from solver.chain import Bounds


@click.command()
@partial(graph_file, required=False)
@click.option("--host", default="127.0.0.1", show_default=True, help="Use 0.0.0.0 to serve other machines.")
@click.option("--port", type=click.IntRange(1, 65535), help="[default: the first free one from 8501]")
@click.option(
    "--base-path", default="", metavar="PATH", help="The sub-path under which a reverse proxy serves the app."
)
@click.option("--no-browser", is_flag=True, help="Do not open a browser.")
def serve(source: Source | None, host: str, port: int | None, base_path: str, no_browser: bool) -> None:
    """Start the app, perhaps on a graph or a workspace."""
    workspace = workspace_in(source) if source else None
    from irrviz.ui import server

    server.serve(workspace, host, port, base_path, browser=not no_browser)


@click.command()
@graph_file
@json_option
def info(source: Source, as_json: bool) -> None:
    """Show how a file is read."""

    def describe(reading: Reading) -> tuple[Json, str]:
        graph = reading.graph
        record = {"n": graph.n, "m": graph.m, "format": reading.format}
        record |= {"vertices": graph.names, "edges": graph.named_edges()}
        record |= {"notes": reading.notes, "warnings": reading.warnings}
        lines = [
            f"{format_title(reading.format)}: {graph_size(graph.n, graph.m)}",
            f"Vertices: {listed(graph.names, limit=20)}",
        ]
        return record, "\n".join([*lines, *reading.notes])

    for_each_graph(readings(source, with_notes=False), as_json, describe)


@click.command()
@graph_file
@click.option("--only", metavar="ir,IR", help="Some of ir, gamma, i, alpha, Gamma and IR.")
@click.option("--method", type=click.Choice(methods.METHODS), default="sat", show_default=True)
@click.option("--time-limit", type=float, metavar="SECONDS", help="For each graph. After it come proven bounds.")
@json_option
def solve(source: Source, only: str | None, method: methods.Method, time_limit: float | None, as_json: bool) -> None:
    """Compute the domination chain, with witnesses."""
    wanted = methods.invariants_for(method, None if only is None else [name.strip() for name in only.split(",")])

    def compute(reading: Reading) -> tuple[Json, str]:
        graph = reading.graph.to_networkx(named=True)
        with progress():
            chain = methods.solve(graph, only=wanted, method=method, time_limit=time_limit)
        record = {name: {"value": bounds.value, **asdict(bounds)} for name, bounds in chain.items()}
        return record, table([_row(name, bounds) for name, bounds in chain.items()])

    for_each_graph(readings(source), as_json, compute)


def _row(name: str, bounds: Bounds) -> list[str]:
    value = f"= {bounds.value}" if bounds.value is not None else f"is {bounds.lower} to {bounds.upper} (out of time)"
    witness = "" if bounds.witness is None else "{" + ", ".join(map(str, bounds.witness)) + "}"
    if isinstance(bounds, methods.WorkedBounds):
        reach = "" if bounds.threshold is None else f" of up to {vertices(bounds.threshold)}"
        work = f"{counted(bounds.subsets, 'set')}{reach} tried, {counted(bounds.nodes, 'node')} searched"
        witness += f"  found by {bounds.side}; {work}" if bounds.side else work
    return [invariants.SYMBOLS[name], value, witness]
