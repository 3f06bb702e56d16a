"""A user's rule in words: what it says, and a sentence for each firing."""

from collections.abc import Sequence

from irrviz.narration.words import Moment, listed
from solver.labeling import PAIRED_GARDEN, PAIRED_KING
from solver.own.matching import match_at
from solver.own.rule import ANY, OwnRule, Pairs

AS_ONE = {
    "unlabeled": "unlabeled",
    "king": "a king",
    "internal-king": "an internal king",
    "garden": "a garden",
    "wilderness": "wilderness",
    "not-g": "Not-G",
    "not-k": "Not-K",
}
_AS_MANY = AS_ONE | {"king": "kings", "internal-king": "internal kings", "garden": "gardens"}
_LONGEST = 28  # every edge that a pattern can have


def having(labels: Sequence[tuple[str, str]], one: str = "is", many: str = "are") -> list[str]:
    """Names with their labels, grouped by label.

    >>> having([("a", "king"), ("b", "not-g"), ("c", "king")])
    ['a and c are kings', 'b is Not-G']
    """
    groups = {label: [name for name, its in labels if its == label] for _, label in labels}
    return [
        f"{listed(names)} {f'{one} {AS_ONE[label]}' if len(names) == 1 else f'{many} {_AS_MANY[label]}'}"
        for label, names in groups.items()
    ]


def _edges(pairs: Pairs, names: Sequence[str]) -> str:
    return f"edge{'s' * (len(pairs) > 1)} {listed((f'{names[v]}–{names[u]}' for v, u in pairs), limit=_LONGEST)}"


def _effects(rule: OwnRule, names: Sequence[str]) -> str:
    effects = having([(names[v], label) for v, label in rule.then], "becomes", "become")
    if rule.delete:
        effects.append(f"the {_edges(rule.delete, names)} {'are' if rule.delete[1:] else 'is'} deleted")
    return "; ".join(effects) or "the branch fails"


def summary(rule: OwnRule) -> str:
    names = rule.names

    def those(vertices: tuple[int, ...], one: str, many: str) -> str:
        return f"{listed(names[v] for v in vertices)} {many if vertices[1:] else one}" if vertices else ""

    conditions = [
        *having([(name, label) for name, label in zip(names, rule.labels, strict=True) if label != ANY]),
        those(rule.paired, "is paired", "are paired"),
        those(rule.unpaired, "is unpaired", "are unpaired"),
        rule.edges and f"the {_edges(rule.edges, names)} {'are' if rule.edges[1:] else 'is'} there",
        rule.non_edges and f"the {_edges(rule.non_edges, names)} {'are' if rule.non_edges[1:] else 'is'} not",
        those(rule.closed, *(f"{has} no {'other ' * bool(rule.edges)}edge" for has in ("has", "have"))),
    ]
    said = "; ".join(condition for condition in conditions if condition) or f"{names[0]} is any vertex"
    return f"If {said}: {_effects(rule, names)}."


def firing(m: Moment, rule: OwnRule) -> str:
    found = [m.name(v) for v in match_at(rule, m.before, m.event.vertex, m.event.cause)]
    roles = listed(f"“{name}” at {vertex}" for vertex, name in zip(found, rule.names, strict=True))
    pairs = m.marked(PAIRED_KING, PAIRED_GARDEN)
    paired = f" That pairs {m.all(pairs)}." if pairs else ""
    return f"The pattern fits, with {roles}. By this rule, {_effects(rule, found)}.{paired}"
