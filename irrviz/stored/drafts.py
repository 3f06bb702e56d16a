"""A rule as the Lab draws it. Unlike a rule, a draft may be unfinished or make no sense."""

from dataclasses import dataclass
from typing import NamedTuple

from irrviz.errors import InputError
from irrviz.graphs.model import Edge, NamedGraph, one_line
from irrviz.graphs.small_layout import sketched
from irrviz.stored import documents
from irrviz.stored.documents import Json, field, items
from irrviz.stored.graphs import graph_from_json, graph_to_json, positions_from_json
from solver.own.document import FORMAT, LONGEST_NAME, PATTERN_LABELS, VERSION, is_turn, rule_from_json, rule_to_json
from solver.own.rule import MOST_PATTERN_VERTICES, OwnRule
from solver.start import START_LABELS

EDGE, NON_EDGE, DELETED = EDGE_KINDS = "edge", "non-edge", "deleted"
_DAMAGED = "The draft of the rule is damaged."


class Traits(NamedTuple):
    label: str
    closed: bool
    paired: bool | None  # None if either will do
    then: str | None


@dataclass(frozen=True)
class Draft:
    name: str
    graph: NamedGraph  # its edges include the non-edges
    traits: tuple[Traits, ...]
    kinds: tuple[str, ...]  # of the graph's edges
    reject: bool = False
    before: int | None = None

    def edges(self, *kinds: str) -> tuple[Edge, ...]:
        return tuple(edge for edge, kind in zip(self.graph.edges, self.kinds, strict=True) if kind in kinds)

    def rule(self) -> OwnRule:
        """Raises QuestionError with the reason, if the search could not run it."""
        names = self.graph.names
        if not names:
            raise InputError("There is no pattern yet. Draw a vertex, or start from a rule on the shelf.")
        if not self.name.strip():
            raise InputError("Give the rule a name.")
        traits = dict(zip(names, self.traits, strict=True))
        lists = {"edges": self.edges(EDGE, DELETED), "non_edges": self.edges(NON_EDGE), "delete": self.edges(DELETED)}
        return rule_from_json(
            {
                **{"format": FORMAT, "version": VERSION, "name": self.name.strip()},
                "vertices": {name: its.label for name, its in traits.items()},
                **{key: [(names[u], names[v]) for u, v in edges] for key, edges in lists.items()},
                "closed": [name for name, its in traits.items() if its.closed],
                "paired": [name for name, its in traits.items() if its.paired],
                "unpaired": [name for name, its in traits.items() if its.paired is False],
                "then": {name: its.then for name, its in traits.items() if its.then},
                **{"reject": self.reject, "before": self.before},
                "positions": dict(zip(names, self.graph.positions or (), strict=True)),
            }
        )

    def to_json(self) -> Json:
        settings = {"name": self.name, "reject": self.reject, "before": self.before}
        return (
            settings | graph_to_json(self.graph) | {"traits": [t._asdict() for t in self.traits], "kinds": self.kinds}
        )

    def to_fragment(self) -> str:
        return documents.to_fragment("rule", rule_to_json(self.rule()))


BLANK = Draft("My rule", NamedGraph((), (), ()), (), ())


def draft_of(rule: OwnRule) -> Draft:
    """In the rule's own drawing, unless it has none or piles vertices up."""
    kinds = dict.fromkeys(rule.edges, EDGE) | dict.fromkeys(rule.non_edges, NON_EDGE)
    kinds |= dict.fromkeys(rule.delete, DELETED)
    graph = NamedGraph(rule.names, tuple(sorted(kinds)), rule.positions)
    paired, then = dict.fromkeys(rule.paired, True) | dict.fromkeys(rule.unpaired, False), dict(rule.then)
    return Draft(
        rule.name,
        graph
        if len(set(rule.positions)) == graph.n
        else graph.at(sketched(NamedGraph(rule.names, rule.edges)).positions or ()),
        tuple(Traits(label, v in rule.closed, paired.get(v), then.get(v)) for v, label in enumerate(rule.labels)),
        tuple(kinds[edge] for edge in graph.edges),
        rule.reject,
        rule.before,
    )


def draft_from_json(data: Json) -> Draft:
    n = len(items(data, "vertices", str, MOST_PATTERN_VERTICES))
    positions_from_json(data, n)  # without them the graph would be laid out
    graph, kinds = graph_from_json(data), items(data, "kinds", str, n * n)
    traits = tuple(map(_traits, items(data, "traits", dict, n)))
    before, edges = data.get("before"), data.get("edges", [])
    if not (is_turn(before) and len(traits) == n and len(kinds) == len(edges) and set(kinds) <= set(EDGE_KINDS)):
        raise InputError(_DAMAGED)
    kind_of = {(min(edge), max(edge)): kind for edge, kind in zip(edges, kinds, strict=True)}
    name = one_line(field(data, "name", str), LONGEST_NAME)
    return Draft(name, graph, traits, tuple(kind_of[edge] for edge in graph.edges), field(data, "reject", bool), before)


def _traits(data: Json) -> Traits:
    traits = Traits(field(data, "label", str), field(data, "closed", bool), data.get("paired"), data.get("then"))
    is_labeled = traits.label in PATTERN_LABELS and traits.then in (None, *START_LABELS)
    if not is_labeled or not isinstance(traits.paired, bool | None):
        raise InputError(_DAMAGED)
    return traits
