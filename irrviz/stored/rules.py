"""A rule of one's own, as a file; and the rules to start from."""

import json
from functools import cache
from typing import NamedTuple

from irrviz.errors import InputError
from irrviz.resources import ASSETS
from irrviz.stored import documents
from solver.own.document import VERSION, rule_from_json
from solver.own.rule import OwnRule
from solver.question import QuestionError


def read_rule(data: bytes | str) -> OwnRule:
    try:
        return rule_from_json(documents.load(data, "rule", VERSION))
    except QuestionError as error:
        raise InputError(str(error)) from None


class Shelved(NamedTuple):
    rule: OwnRule
    pitch: str  # what it is about; never whether it is sound, which is for the check to say


@cache
def shelves() -> dict[str, list[Shelved]]:
    """Rules to start from: "tempting" ones, and the "paper"'s. Of a rule with a mirror image, one half is drawn."""
    listed = json.loads((ASSETS / "rules.json").read_text("utf-8"))
    return {
        shelf: [Shelved(rule_from_json(e["rule"]), e["pitch"]) for e in entries] for shelf, entries in listed.items()
    }
