"""What is said of a start and its completions. The oracle of such a run knows only the sets that keep the start."""

import re

from irrviz.narration.words import names_in
from solver.events import Kind
from solver.tailored.rules import crown_pendant
from tests.irrviz.claims.table import Table, vertex_of

TABLE = Table()
claim = TABLE.claim

_WORDS = {"a king": "king", "an internal king": "internal-king", "a garden": "garden", "wilderness": "wilderness"}
_WORDS |= {"kings": "king", "internal kings": "internal-king", "gardens": "garden", "Not-G": "not-g", "Not-K": "not-k"}


@claim(r"Can these labels be completed\?")
def _(s):
    assert s.question.start


@claim(r"At the start, (\x02[^.]*).")
def _(s, clauses):
    said = [
        (vertex_of(name), _WORDS[re.split(" (?:is|are) ", clause)[1]])
        for clause in clauses.split("; ")
        for name in names_in(clause)
    ]
    assert sorted(said) == [(v, label.public_name) for v, label in enumerate(s.after.labels()) if label]


@claim("A completion is an irredundant set that keeps these labels.")
def _(s):
    assert s.question.start and s.oracle.keeping(s.after) == s.oracle.ways


@claim("The kernel is left out, since it need not keep them.")
def _(s):
    assert s.question.kernel and not any(scene.kind is Kind.KERNEL for scene in s.run.scenes)


@claim(
    r"Does (one have at least|a maximal one have at most|the smallest maximal one have exactly) n − k = <n> kings?\?"
)
def _(s, what, size):
    assert what.split()[-1] == {"upper": "least", "lower": "most", "lower-exact": "exactly"}[s.question.problem]
    assert size == s.target


@claim("The start says that <v> is no <role>, yet it has become one.")
def _(s, v, role):
    assert (v, "not-k" if role == "king" else "not-g") in s.question.start and s.labeled(role) >> v & 1


@claim("Rule 9 holds back beside a king or garden of the start.")
def _(s):
    given = sum(1 << v for v, label in s.question.start if label in ("king", "garden"))
    spared = [s.oracle.around(neighbour) & given for _, neighbour, _ in crown_pendant(s.before)]
    assert spared and all(spared) and not s.is_off("rule-9")


@claim("(YES|NO) · (a|no) (|maximal |smallest maximal )completion has (at least|at most|exactly) <n> kings?")
def _(s, answer, some, kind, how, size):
    sizes = s.oracle.maximal_sizes if kind else {way.size for way in s.oracle.ways}
    fits = {"at least": size.__le__, "at most": size.__ge__, "exactly": size.__eq__}[how]
    holds = any(map(fits, sorted(sizes)[:1] if "smallest" in kind else sizes))
    assert holds == (some == "a") == (answer == "YES") and size == s.n - s.question.k
