"""The format "irrviz-rule", and the reasons to refuse a rule. docs/laboratory.md lists the keys."""

from collections.abc import Mapping
from difflib import get_close_matches
from typing import Any
from unicodedata import category

from solver.bitsets import components, set_of
from solver.own.rule import ANY, MOST_PATTERN_VERTICES, OwnRule, Pairs
from solver.question import QuestionError
from solver.start import MAY_END_AS, START_LABELS
from solver.tailored.rules import RULES

FORMAT, VERSION = "irrviz-rule", 1
LONGEST_NAME, LONGEST_VERTEX_NAME = 60, 20

PATTERN_LABELS = ("unlabeled", *START_LABELS, ANY)
MAY_BECOME = {"unlabeled": START_LABELS, **MAY_END_AS}
"""These changes never raise φ, and none can be undone, so the rules always come to an end."""

_VERTEX_LISTS, _PAIR_LISTS = ("closed", "paired", "unpaired"), ("edges", "non_edges", "delete")
_KEYS = ("format", "version", "name", "vertices", *_PAIR_LISTS, *_VERTEX_LISTS, "then", "reject", "before", "positions")
_COST_RANK = {"unlabeled": 0, "internal-king": 0, "not-g": 1, "not-k": 1, "king": 2, "garden": 2, "wilderness": 3}


def rule_from_json(document: object) -> OwnRule:
    if not isinstance(document, Mapping) or document.get("format") != FORMAT:
        raise QuestionError(f"This is not an irrviz rule: it must be a JSON object whose “format” is “{FORMAT}”.")
    if type(document.get("version")) is not int:
        raise QuestionError("A rule's “version” must be a whole number.")
    if document["version"] != VERSION:
        raise QuestionError("The rule has a format version that this release does not know. Update irrviz to open it.")
    for key in document:
        if key not in _KEYS:
            raise QuestionError(f"A rule has no key {_quoted(key)}.{_hint(key, _KEYS)}")
    rule = _read(document)
    _check_pattern(rule)
    _check_effects(rule)
    return rule


def rule_to_json(rule: OwnRule) -> dict[str, Any]:
    names = rule.names
    optional = {
        **{key: [[names[v], names[u]] for v, u in getattr(rule, key)] for key in _PAIR_LISTS},
        **{key: [names[v] for v in getattr(rule, key)] for key in _VERTEX_LISTS},
        "then": {names[v]: label for v, label in rule.then},
        "reject": rule.reject,
        "before": rule.before,
        "positions": {name: list(place) for name, place in zip(names, rule.positions, strict=False)},
    }
    vertices = dict(zip(names, rule.labels, strict=True))
    head = {"format": FORMAT, "version": VERSION, "name": rule.name, "vertices": vertices}
    return head | {key: value for key, value in optional.items() if value}


def is_turn(before: object) -> bool:
    return before is None or (type(before) is int and any(rule.number == before for rule in RULES))


def _quoted(value: object) -> str:
    return "“" + "".join(letter if letter.isprintable() else "?" for letter in str(value)[:30]) + "”"


def _hint(word: object, known: tuple[str, ...]) -> str:
    near = get_close_matches(str(word)[:30].lower(), known, 1)
    return f" Did you mean “{near[0]}”?" if near else f" Choose from {', '.join(known)}."


def _name(text: object, what: str, longest: int) -> str:
    if not isinstance(text, str) or not text.strip() or len(text) > longest:
        raise QuestionError(f"{what} must be a text of 1 to {longest} characters.")
    if any(category(letter) in ("Cc", "Cs", "Zl", "Zp") for letter in text):
        raise QuestionError(f"{what} must be one line, without tabs or control characters.")
    return text


def _read(document: Mapping[str, Any]) -> OwnRule:
    def labels_in(key: str) -> Mapping[str, str]:
        if not isinstance(labels := document.get(key, {}), Mapping):
            raise QuestionError(f'“{key}” must give vertices their labels, as in {{"v": "wilderness"}}.')
        for label in labels.values():
            if label not in PATTERN_LABELS:
                raise QuestionError(f"There is no label {_quoted(label)}.{_hint(label, PATTERN_LABELS)}")
        return labels

    def number(name: object, key: str) -> int:
        if name not in names:
            raise QuestionError(f"“{key}” names {_quoted(name)}, which is not among the rule's “vertices”.")
        return names.index(name)

    def entries(key: str) -> list[Any]:
        if not isinstance(listed := document.get(key, []), list | tuple):
            raise QuestionError(f"“{key}” must be a list.")
        return list(listed)

    def pairs(key: str) -> Pairs:
        if not all(isinstance(ends, list | tuple) and len(ends) == 2 and ends[0] != ends[1] for ends in entries(key)):
            raise QuestionError(f'Each entry of “{key}” must be two different vertices, as in ["u", "v"].')
        numbered = [(number(v, key), number(u, key)) for v, u in entries(key)]
        return tuple(sorted({(min(ends), max(ends)) for ends in numbered}))

    vertices = labels_in("vertices")
    if not 1 <= len(vertices) <= MOST_PATTERN_VERTICES:
        raise QuestionError(f"A pattern has 1 to {MOST_PATTERN_VERTICES} vertices, and this has {len(vertices):,}.")
    # Sorted, because JSON gives keys no order, and the order decides which match comes first.
    names = tuple(sorted(_name(name, "The name of a vertex", LONGEST_VERTEX_NAME) for name in vertices))
    labels = tuple(vertices[name] for name in names)
    then = sorted((number(name, "then"), label) for name, label in labels_in("then").items())
    if type(reject := document.get("reject", False)) is not bool:
        raise QuestionError("“reject” must be true or false.")
    if not is_turn(before := document.get("before")):
        raise QuestionError(f"“before” must be the number of a rule, from 1 to {RULES[-1].number}.")
    closed, paired, unpaired = (tuple(sorted({number(name, key) for name in entries(key)})) for key in _VERTEX_LISTS)
    return OwnRule(
        _name(document.get("name"), "A rule's “name”", LONGEST_NAME),
        names,
        labels,
        edges=pairs("edges"),
        non_edges=pairs("non_edges"),
        closed=closed,
        paired=paired,
        unpaired=unpaired,
        then=tuple((v, label) for v, label in then if label != labels[v]),
        delete=pairs("delete"),
        reject=reject,
        before=before,
        positions=_positions(document.get("positions", {}), names),
    )


def _positions(places: Any, names: tuple[str, ...]) -> tuple[tuple[float, float], ...]:
    def is_point(place: Any) -> bool:
        is_pair = isinstance(place, list | tuple) and len(place) == 2
        return is_pair and all(type(value) in (int, float) and abs(value) < 1e6 for value in place)

    if not isinstance(places, Mapping) or not all(map(is_point, places.values())):
        raise QuestionError('“positions” must give vertices their x and y, as in {"v": [0, 80]}.')
    return tuple((places[name][0], places[name][1]) for name in names) if set(names) <= set(places) else ()


def _edge(rule: OwnRule, ends: tuple[int, int]) -> str:
    return " and ".join(_quoted(rule.names[v]) for v in ends)


def _check_pattern(rule: OwnRule) -> None:
    n = len(rule.names)
    if len(parts := components([set_of(rule.neighbours(v)) for v in range(n)], (1 << n) - 1)) > 1:
        ends = parts[0].bit_length() - 1, parts[1].bit_length() - 1
        raise QuestionError(
            f"No path joins {_edge(rule, ends)}. A pattern must be connected, since components are solved apart."
        )
    for ends in rule.non_edges:
        if ends in rule.edges:
            raise QuestionError(f"{_edge(rule, ends)} cannot have both an edge and a non-edge.")
    for v in (*rule.paired, *rule.unpaired):
        if rule.labels[v] not in ("king", "garden"):
            raise QuestionError(f"Only a king or a garden is paired or unpaired, and {_quoted(rule.names[v])} is not.")
        if v in rule.paired and v in rule.unpaired:
            raise QuestionError(f"{_quoted(rule.names[v])} cannot be both paired and unpaired.")


def _check_effects(rule: OwnRule) -> None:
    if rule.reject and (rule.then or rule.delete):
        raise QuestionError("A rule that rejects ends its branch, so it cannot also label a vertex or delete an edge.")
    if not (rule.reject or rule.then or rule.delete):
        raise QuestionError("The rule changes nothing. Let it give a vertex a new label, delete an edge, or reject.")
    for v, new in rule.then:
        if new not in MAY_BECOME.get(rule.labels[v], ()):
            raise QuestionError(_why_not(_quoted(rule.names[v]), rule.labels[v], new))
    after = dict(enumerate(rule.labels)) | dict(rule.then)
    for ends in rule.delete:
        if ends not in rule.edges:
            raise QuestionError(f"The pattern has no edge between {_edge(rule, ends)} that the rule could delete.")
        roles = [{"king", "garden"} if after[v] == ANY else {after[v]} for v in ends]
        if any({one, other} == {"king", "garden"} for one in roles[0] for other in roles[1]):
            raise QuestionError(
                f"The edge between {_edge(rule, ends)} could be the one that holds a king and its garden together, "
                "and the algorithm never deletes that."
            )


def _why_not(name: str, old: str, new: str) -> str:
    if new == ANY:
        return f"“then” must say what {name} becomes, and “any” does not."
    if old == ANY:
        return f"The rule could loop: {name} may have any label, so it matches again once it is {new}."
    if _COST_RANK[new] < _COST_RANK[old]:
        return f"Turning {name} from {old} into {new} raises φ. The search counts on φ never rising."
    allowed = (
        f"A {old} vertex may become {' or '.join(MAY_BECOME[old])}" if old in MAY_BECOME else "That label is final"
    )
    return f"Turning {name} from {old} into {new} takes back a decision, so the rules could loop. {allowed}."
