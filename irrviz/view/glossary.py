"""The one glossary: every term and symbol, the pattern that finds it in a text, and what it means."""

import html
import re
import tomllib
from functools import cache
from typing import NamedTuple

from irrviz.narration.rules import RULE_TEXTS, rule_name
from irrviz.narration.words import as_html, number
from irrviz.resources import ASSETS
from irrviz.view.glyphs import GLYPHS
from solver.analysis.cases import CASES
from solver.labeling import Label
from solver.measure import PAPER_WEIGHTS
from solver.methods import PROVEN_BASES

_LABEL_PATTERNS = {
    Label.ACTIVE_KING: "[Uu]npaired kings?",
    Label.ACTIVE_GARDEN: "[Uu]npaired gardens?",
    Label.INTERNAL_KING: "[Ii]nternal kings?",
    Label.PAIRED_KING: "[Kk]ings?",
    Label.PAIRED_GARDEN: "[Gg]ardens?",
    Label.WILDERNESS: "[Ww]ilderness",
    Label.UNLABELED: "[Uu]nlabeled",
    Label.NOT_G: "Not-G",
    Label.NOT_K: "Not-K",
    Label.NEITHER: "",
}
_IN_ANY_TEXT = {
    Label.PAIRED_KING: "A vertex of the set. It needs a garden: a neighbour, or itself, that no other king sees.",
}


class Term(NamedTuple):
    title: str
    text: str
    match: str = ""  # none for a term that only a control names


@cache
def glossary() -> dict[str, Term]:
    numbers = {name: number(float(weight)) for name, weight in PAPER_WEIGHTS._asdict().items()}
    numbers |= {algorithm: f"{base}" for algorithm, base in PROVEN_BASES.items()}
    numbers |= {f"{name}_pattern": value.replace(".", r"\.") for name, value in numbers.items()}
    written = tomllib.loads((ASSETS / "glossary.toml").read_text("utf-8"))
    terms = {
        name: Term(**{key: text.format(**numbers) for key, text in entry.items()}) for name, entry in written.items()
    }
    for label, pattern in _LABEL_PATTERNS.items():
        terms[label.name.lower()] = Term(GLYPHS[label].title, _IN_ANY_TEXT.get(label, GLYPHS[label].meaning), pattern)
    for algorithm, rules in RULE_TEXTS.items():
        for rule, told in rules.items():
            name = rule_name(algorithm, rule)
            terms[name] = Term(f"{name} · {told.name}", told.summary, name)
    for case, known in CASES.items():
        text = f"The kind of branching that Algorithm 2 makes on: {known.situation[0].lower()}{known.situation[1:]}."
        terms[f"case {case}"] = Term(f"Case {case}", text, f"[Cc]ase {case}" + f"|{case}" * (len(case) > 1))
    return terms


@cache
def pattern() -> str:
    """For Python and JavaScript alike. It has one group for each term, in order; a power is passed over whole."""
    groups = "|".join(f"({term.match or '(?!)'})" for term in glossary().values())
    return rf"\^\([^)]*\)|(?<![\w′^.-])(?:{groups})(?![\w′ⁿ-]|\.\d)"


def glossed_html(text: str) -> str:
    """Our own text, with the first use of each term marked. web/lib/glossary.js does the same, and explains them."""
    names, seen, pieces, done = list(glossary()), set[str](), [], 0
    for found in re.finditer(pattern(), text, re.ASCII):
        if found.lastindex and (name := names[found.lastindex - 1]) not in seen:
            seen.add(name)
            mark = f'<span class="gloss" tabindex="0" data-term="{html.escape(name)}">{as_html(found[0])}</span>'
            pieces += [as_html(text[done : found.start()]), mark]
            done = found.end()
    return "".join([*pieces, as_html(text[done:])])
