"""The command `profile`."""

from dataclasses import asdict
from math import inf
from textwrap import fill

import click

from irrviz.cli.files import readings
from irrviz.cli.output import for_each_graph, json_option, progress, table
from irrviz.cli.question import Asking, question_options
from irrviz.cli.source import Source
from irrviz.formats.reading import Reading
from irrviz.narration import profile as words
from irrviz.narration.endings import FLAW_TEXTS
from irrviz.narration.rules import rule_rows
from irrviz.narration.words import counted, number
from irrviz.stored.documents import Json
from solver.own.rule import FIRST_OWN_RULE
from solver.profiling import WORST, Profile, RankedBranching, profile_of
from solver.question import Question

_CAUSES = {flaw.public_name: text for flaw, text in FLAW_TEXTS.items()}


@click.command()
@question_options
@click.option("--max-steps", type=click.IntRange(0, 10**15), metavar="N", help="Stop after N steps.")
@click.option(
    "--worst", type=click.IntRange(0), default=WORST, show_default=True, metavar="N", help="The branchings to list."
)
@json_option
def profile(source: Source, asking: Asking, max_steps: int | None, worst: int, as_json: bool) -> None:
    """Count nodes and firings, and rank the branchings by their real branching numbers."""

    def count(reading: Reading) -> tuple[Json, str]:
        graph, question = reading.graph, asking(reading.graph)
        with progress("steps") as watch:
            found = profile_of(graph.names, graph.adjacency(), question, max_steps, worst, watch)
        record = asdict(found)
        for entry in record["worst"]:
            entry |= {key: None for key in ("real", "promised") if entry[key] == inf}
        return record, _in_words(found, question)

    for_each_graph(readings(source), as_json, count)


def _in_words(found: Profile, question: Question) -> str:
    totals = f"{counted(found.nodes, 'node')}, {counted(found.branchings, 'branching')}, {counted(found.steps, 'step')}"
    rules = rule_rows(question)
    sections = [
        f"{totals}." if found.finished else f"{totals} so far: the run is not finished.",
        _counts(("Depth", "Nodes"), {str(depth): count for depth, count in enumerate(found.depths)}),
        _counts(("Case", "Branchings"), found.cases),
        _counts(("Cause of death", "Leaves"), {_CAUSES[cause]: count for cause, count in found.deaths.items()}),
        _counts(("Rule", "Firings"), {_rule(*rules[rule][:2], rule): count for rule, count in found.rules.items()}),
        *(_ranking(found, question) if found.worst else ()),
    ]
    return "\n\n".join(filter(None, sections))


def _rule(label: str, name: str, rule: int) -> str:
    """A user's text is quoted, so that it is never spelled out."""
    return f"{label}: “{name}”" if rule >= FIRST_OWN_RULE else f"{label}: {name}"


def _counts(heads: tuple[str, str], counts: dict[str, int]) -> str:
    return table([heads, *((name, number(count)) for name, count in counts.items())]) if counts else ""


def _ranking(found: Profile, question: Question) -> list[str]:
    worst = found.worst
    rows = [_cells(entry) for entry in worst]
    heads = [head for head in rows[0] if any(row[head] for row in rows)]
    notes = [
        words.no_promise(question),
        not all(entry.complete for entry in worst) and words.INCOMPLETE,
        any(entry.three_regular for entry in worst) and f"* {words.THREE_REGULAR}",
        words.COUNTING,
    ]
    return [
        f"By real branching number, the worst {number(len(worst))} of {number(found.branchings)}:",
        table([heads, *([row[head] for head in heads] for row in rows)]),
        "\n".join(fill(note, 100) for note in notes if note),
    ]


def _cells(entry: RankedBranching) -> dict[str, str]:
    return {
        "Step": number(entry.step),
        "Node": number(entry.node),
        "Case": entry.case or "",
        "Real": ("" if entry.complete else "≥ ") + words.rounded(entry.real),
        "Promised": "" if entry.promised is None else words.rounded(entry.promised) + "*" * entry.three_regular,
        "Children tried": f"{entry.tried} of {entry.children}",
        "Counted": str(len(entry.drops)),
    }
