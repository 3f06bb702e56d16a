"""Rules of one's own, for tests."""

from irrviz.stored.rules import shelves
from solver.own.document import rule_to_json

TIP = {
    "format": "irrviz-rule",
    "version": 1,
    "name": "Tip of a triangle",
    "vertices": {"v": "unlabeled", "a": "unlabeled", "b": "unlabeled"},
    "edges": [["v", "a"], ["v", "b"], ["a", "b"]],
    "closed": ["v"],
    "then": {"v": "internal-king"},
}
BREAKS_TIP = "H~`HW~?"


def shelved(name):
    return next(rule_to_json(rule) for shelf in shelves().values() for rule, _ in shelf if rule.name == name)


def random_rule(dice):
    """On a path or a triangle. It may well be one that is refused."""
    names = "abc"[: dice.randint(1, 3)]
    labels = ["unlabeled"] * 6 + ["not-g", "not-k", "king", "garden", "wilderness", "internal-king", "any"]
    edges = [["a", "b"], ["b", "c"], ["a", "c"]][: dice.randint(2, 3) if names == "abc" else len(names) - 1]
    effect = dice.choice([{"reject": True}, {"delete": edges[:1]}, {}, {}])
    if not effect.get("reject"):
        effect["then"] = {v: dice.choice(labels[6:-1]) for v in names if dice.random() < 0.5}
    return TIP | {
        "vertices": {v: dice.choice(labels) for v in names},
        "edges": edges,
        "non_edges": [["a", "c"]] * (len(edges) == 2 and dice.random() < 0.5),
        "closed": [v for v in names if dice.random() < 0.25],
        "then": {},
        "before": dice.choice([None, None, dice.randint(1, 13)]),
        **effect,
    }
