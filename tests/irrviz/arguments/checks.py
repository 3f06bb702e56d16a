"""What must hold of any argument, whatever graph it is told on."""

import re

from irrviz.arguments.argument import Table
from irrviz.narration.words import names_in, plain
from solver.bitsets import members
from solver.labeling import Label


def kings_in(picture):
    """Of a complete labeling, which must be sound on the whole graph; otherwise None."""
    labeling, graph = picture.labeling, picture.graph.to_networkx()
    if labeling.active:
        return None
    kings = set(members(labeling.kings | labeling.internal_kings))
    private = {v for v in graph if len(kings & {v, *graph[v]}) == 1}
    assert all(private & {king, *graph[king]} for king in kings)
    assert set(members(labeling.gardens | labeling.internal_kings)) <= private
    return kings


def amount(term, ell=0.7455, n=0.2455):
    """Reads "2 − ω_ℓ + 3ω_n" without the product's help."""
    parts = re.findall(r"(−?) ?([\d.]*)(ω_.)?", term.replace("+ ", ""))
    weights = {"": 1, "ω_ℓ": ell, "ω_n": n}
    return sum((-1 if sign else 1) * float(times or 1) * weights[unit] for sign, times, unit in parts if times or unit)


def check_ledger(step, table, parent, measure):
    """Its rows add up to its total, which is what φ really lost, and they light the vertices that changed."""
    *rows, whole = table.rows
    drop = measure.of(parent) - measure.of(step.picture.labeling)
    assert abs(sum(amount(row.cells[-1]) for row in rows) - drop) < 1e-9
    assert all(abs(amount(side) - drop) < 1e-4 for side in whole.cells[-1].split(" = "))
    old, new = parent.labels(), step.picture.labeling.labels()
    assert sorted(v for row in rows for v in members(row.vertices)) == [v for v in range(len(old)) if old[v] != new[v]]


def check(argument, measure=None):
    """Gives how many ledgers and exchanges it has."""
    ledgers = exchanges = 0
    disobeying = None
    for step in argument.steps:
        assert step.picture or step.figure
        assert step.text.endswith((".", "?", ".)")), step.text
        assert not re.search(
            r"  | [,.;]|None(?! of| has| is)|\[[a-z]\]|(?<!− )\b1 (kings|vertices)", plain(step.text)
        ), step.text
        assert set(names_in(step.heading + step.text)) <= set(step.picture.graph.names if step.picture else ())
        if not step.picture:
            continue
        is_set = re.search(r"(set|set,|one) of (\d+) king|(again|still) has (\d+) king", step.text)
        # A run's own labeling, which has the run's k, may be on its way to a conflict.
        is_ours = step.picture.labeling.k in (0, step.picture.graph.n) and not step.picture.alarm
        kings = kings_in(step.picture) if is_set or is_ours else None
        if is_set:
            assert len(kings) == int(is_set[2] or is_set[4])
        if "disobeys" in step.heading or "This set of" in step.text:
            disobeying = kings
        elif step.heading in ("Put one back", "Change partners", "Exchange them all"):
            assert len(kings) >= len(disobeying)
            labels, lit = step.picture.labeling.labels(), members(step.picture.emphasis.changed)
            assert all(labels[v] is not Label.WILDERNESS for v in lit)
            exchanges += 1
        if measure and isinstance(step.figure, Table) and step.heading.startswith("Child"):
            check_ledger(step, step.figure, argument.steps[0].picture.labeling, measure)
            ledgers += 1
        if step.heading == "A seat for each of them":
            seats = [row.cells[-1] for row in step.figure.rows]
            assert len(set(seats)) == len(seats)
    return ledgers, exchanges
