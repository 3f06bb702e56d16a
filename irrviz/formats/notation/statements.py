"""A text's statements, gathered into one description of its graph. What has no place there is named in a warning."""

import re
from dataclasses import dataclass, field

from irrviz.formats.lines import Quoted, is_whole, shown, unaccounted
from irrviz.formats.notation.calls import keywords, not_run, positional, transposed, verb
from irrviz.formats.notation.roles import (
    are_vertices_and_edges,
    ends_in,
    has_ends,
    has_fields,
    is_g_of_v_e,
    is_title,
    lists_neighbours,
    owner_of,
    role_of,
)
from irrviz.formats.notation.terms import (
    BARE,
    PHRASE,
    Call,
    Entry,
    Group,
    Link,
    Term,
    is_dictionary,
    is_flat,
    is_number,
    written,
)

_GRAPHS = r"(di|multi|simple|adjacency|make_)?graph|(graph_)?from_\w+"
_ADDING = {
    "edge": r"(add_?)?(edge|arc|link)!?|connect(ed)?|adjacent",
    "edges": r"add_?(weighted_)?edges(_from)?",
    "vertex": r"(add_?)?(node|vertex)!?",
    "vertices": r"add_?(nodes|vertices)(_from)?",
}
_SHOWING = r"print|println|disp|show|plot|figure|draw\w*|\w+_layout"
KNOWN_VERBS = re.compile("|".join([_GRAPHS, *_ADDING.values()]))
_FILLERS = {
    *("let", "g", "be", "a", "an", "the", "graph", "undirected", "simple", "with", "where", "has", "given", "by"),
    *("consider", "following", "is", "of", "input", "ans", "number", "set", "list", "adjacency", "matrix"),
    *("public", "private", "static", "final", "const", "int"),
}
_NEGATIONS = {"non", "not", "no", "without", "except", "minus", "complement", "missing", "removed", "deleted"}
_COUNT = re.compile(r"([0-9]{1,18}) (vertices|nodes|edges)\b", re.IGNORECASE)


@dataclass
class Description:
    """All that a text says about its graph."""

    vertices: list[Term] | None = None
    vertices_line: int = 0
    counts: dict[str, int] = field(default_factory=dict)
    """Under "n" and "m"."""
    bodies: list[Entry] = field(default_factory=list)
    """Each is all the edges, in some shape. The key is "edges" if the text calls them so."""
    added: list[Term] = field(default_factory=list)
    """Edges that come one by one."""
    warnings: list[str] = field(default_factory=list)


def described(statements: list[Term]) -> Description:
    reader = _Statements()
    reader.take_all(statements, 1)
    return reader.finish()


class _Statements:
    def __init__(self) -> None:
        self.found = Description()
        self.variables: dict[str, Entry] = {}
        self.used: set[str] = set()
        self.owned: list[Term] = []
        self.ends: dict[str, Group] = {}
        self.objects: set[str] = set()

    def take_all(self, terms: list[Term], line: int) -> None:
        entries = [term for term in terms if isinstance(term, Entry)]
        if entries and not any(isinstance(entry.key, Call) for entry in entries) and lists_neighbours(entries):
            titles = [entry for entry in entries[:1] if is_title(entry)]
            self._body("", Group("{", [*entries[len(titles) :]], entries[0].line), line)
            terms, entries = [term for term in terms if not isinstance(term, Entry)], []
        self.variables |= {entry.key: entry for entry in entries if type(entry.key) is str and entry.sign == "="}
        for term in terms:
            call = term.value if isinstance(term, Entry) else term
            if isinstance(call, Call) and re.fullmatch(
                f"{_GRAPHS}|{_ADDING['edges']}|{_ADDING['vertices']}", verb(call)
            ):
                arguments = (*positional(call), *keywords(call).values())
                self.used.update(name for name in arguments if type(name) is str and name in self.variables)
        for term in terms:
            if not isinstance(term, Entry):
                self._value("", term, line)
            elif (owner := owner_of(term)) is not None:
                self.owned.append(Entry(owner, term.value, term.line))
            elif term.sign == "+=" and role_of(term.key) == "edges" and isinstance(term.value, Group):
                self.found.added += term.value.items
            elif not (isinstance(term.key, str) and term.key in self.used):
                self._check_key(term)
                self._value(role_of(term.key), term.value, term.line, term)

    def _value(self, role: str, value: Term, line: int, entry: Entry | None = None) -> None:
        if isinstance(value, Call):
            self._call(value)
        elif (
            role in ("n", "m", "vertices", "edges") and isinstance(value, str) and is_whole(count := value.rstrip("."))
        ):
            self.found.counts[{"vertices": "n", "edges": "m"}.get(role, role)] = int(count)
        elif role in ("n", "m", "vertices", "edges") and isinstance(value, Group) and (count := _leading_count(value)):
            self._value(role, count, line)
            self._body("", Group(BARE, value.items[1:], value.line), line)
        elif role == "vertices" or (role == "n" and is_flat(value)):
            self._vertices(value.items if isinstance(value, Group) else [value])
            self.found.vertices_line = line
        elif role in ("sources", "targets") and isinstance(value, Group) and role not in self.ends:
            self.ends[role] = value
        elif role == "edges" and not (is_dictionary(value) and has_ends(value)):
            self._body(role, value, line)
        elif role == "unneeded" and not (ends_in(value) or (isinstance(value, Group) and _is_set(value))):
            return
        elif isinstance(value, Group):
            self._group(value, entry)
        elif isinstance(value, Link) or (isinstance(value, Quoted) and not self.found.bodies and entry is None):
            self._body("", value, line)
        else:
            self._leave_out(entry or value, line)

    def _group(self, group: Group, entry: Entry | None) -> None:
        items = group.items
        entries = [item for item in items if isinstance(item, Entry)]
        if is_dictionary(group) and not lists_neighbours(entries) and has_fields(entries):
            self.take_all(items, group.line)
        elif is_g_of_v_e(group):
            return
        elif len(items) == 2 and group.opener in ("(", BARE) and are_vertices_and_edges(*items):
            self._value("vertices", items[0], group.line)
            self._value("edges", items[1], group.line)
        elif entry is not None and items and is_flat(group) and group.opener != PHRASE:
            self._body("", group, group.line)  # perhaps the vertices
        elif group.opener in (BARE, PHRASE) and items and _is_words(items[0]) and not is_number(_first_word(items[0])):
            words = [item for item in items if _is_words(item)]
            if len(words) == len(items):
                self._leave_out(entry or Group(PHRASE, items, group.line), group.line)
            else:  # a sentence or a title, and then the graph
                start = next(at for at, item in enumerate(items) if not _is_words(item))
                self._leave_out(Group(PHRASE, items[:start], group.line), group.line)
                self._value("", items[start] if len(items) == start + 1 else Group(BARE, items[start:], group.line), 0)
        elif (
            entry is None
            and len(items) == 2
            and is_flat(group)
            and group.opener in ("(", "{")
            and all(len(str(end)) != 2 for end in items)
        ):
            self._body("edges", Group(BARE, [group], group.line), group.line)
        elif items or (entry is None and group.opener != BARE):
            self._body("", group, group.line)

    def _call(self, call: Call) -> None:
        name, line = verb(call), call.arguments.line
        given = [self._meant(term) for term in positional(call)]
        adds = next((what for what, pattern in _ADDING.items() if re.fullmatch(pattern, name)), "")
        if adds and given:
            self.objects.add(call.name.rpartition(".")[0])
            if len(self.objects) > 1:
                raise unaccounted(line, "this adds to a second graph; paste one graph at a time")
            self._add(adds, given, call)
        elif re.fullmatch(_GRAPHS, name):
            self._graph(given, call)
        elif not re.fullmatch(_SHOWING, name):
            raise not_run(call)

    def _meant(self, term: Term) -> Term:
        return self.variables[term].value if type(term) is str and term in self.variables else term

    def _add(self, what: str, given: list[Term], call: Call) -> None:
        first, line = positional(call)[0], call.arguments.line
        is_object_first = len(given) > (2 if what == "edge" else 1) and "." not in call.name and type(first) is str
        if (
            is_object_first
            and verb(call).startswith("add")
            and (first in self.variables or is_number(given[1]) > is_number(first))
        ):
            given = given[1:]  # addEdge(adj, 0, 1)
        if what == "edge":
            self.found.added.append(Group("(", given, line))
        elif what == "vertex":
            self._vertices(given[:1])
        elif what == "edges" and isinstance(given[0], Group):
            self.found.added += given[0].items
        elif what == "vertices":
            self._value(what, given[0], line)
        else:
            raise not_run(call)

    def _graph(self, given: list[Term], call: Call) -> None:
        line = call.arguments.line
        for key, value in keywords(call).items():
            if (role := role_of(key)) in ("n", "vertices", "edges"):
                self._value(role, self._meant(value), line)
        groups = [term for term in given if isinstance(term, Group)]
        if given and is_number(given[0]):
            self._value("n", given[0], line)
        if len(groups) > 1 and are_vertices_and_edges(*groups[:2]):
            self._value("vertices", groups[0], line)
            self._body("edges", groups[1], line)
        elif len(groups) > 1 and is_flat(groups[0]):  # MATLAB's graph(s, t)
            self._body("edges", transposed(groups[:2], line), line)
            if len(given) > 3:  # after the weights come the vertices' number or their names
                self._value("n", str(len(last.items)) if isinstance(last := given[3], Group) else last, line)
        elif groups:
            self._body("edges" if is_flat(groups[0]) or "edge" in verb(call) else "", groups[0], line)
            if len(groups) > 1:
                self._value("vertices", groups[1], line)
        elif given and all(isinstance(term, Link | str) for term in given) and isinstance(given[0], Link):
            self._body("edges", Group(BARE, given, line), line)
        elif given and isinstance(given[0], Quoted):
            self._body("", given[0], line)
        elif given and not is_number(given[0]):
            raise not_run(given[0] if isinstance(given[0], Call) else call)

    def _vertices(self, terms: list[Term]) -> None:
        if self.found.vertices is None:
            self.found.vertices = []
        self.found.vertices += terms

    def _body(self, role: str, value: Term, line: int) -> None:
        self.found.bodies.append(Entry(role, value, line))

    def _check_key(self, entry: Entry) -> None:
        """Words before a list may change what it means, as in "K5 without the edges"."""
        text = self._counts_in(written(entry.key))
        words = [word for word in re.findall(r"[^\W_]+", text.lower()) if word not in _FILLERS and not role_of(word)]
        is_sentence = isinstance(entry.key, Group) and entry.key.opener == PHRASE and len(entry.key.items) > 3
        if words and (is_sentence or _NEGATIONS.intersection(words)):
            self.found.warnings.append(f"{shown(written(entry.key))} was read as a mere label.")

    def _counts_in(self, words: str) -> str:
        for count, what in _COUNT.findall(words):
            self.found.counts["m" if what.lower() == "edges" else "n"] = int(count)
        return _COUNT.sub("", words)

    def _leave_out(self, term: Term, line: int) -> None:
        words = re.findall(r"\w+", self._counts_in(written(term)).lower())
        if not _FILLERS.issuperset(words) and len(self.found.warnings) < 3:
            self.found.warnings.append(left_out(term, line))

    def finish(self) -> Description:
        if self.owned:
            self._body("", Group("{", self.owned, 0), 0)
        if len(self.ends) == 2:
            columns = [_cells(self.ends[role]) for role in ("sources", "targets")]
            self._body("edges", transposed(columns, columns[0].line), columns[0].line)
        elif self.ends:
            (group,) = self.ends.values()
            self._body("", group, group.line)
        return self.found


def left_out(term: Term, line: int) -> str:
    return f"{shown(written(term))}{f' on line {line:,}' if line else ''} was left out."


def _cells(column: Group) -> Group:
    """A data frame's column may come with its index."""
    return Group("[", [item.value if isinstance(item, Entry) else item for item in column.items], column.line)


def _leading_count(value: Group) -> str:
    """The key of "n = 6" has also taken the rows below it."""
    first = value.items[0] if value.opener == BARE and len(value.items) > 1 else ""
    first = first.items[0] if isinstance(first, Group) and first.opener == BARE and len(first.items) == 1 else first
    is_count = isinstance(first, str) and is_whole(first) and not isinstance(value.items[1], str)
    return str(first) if is_count else ""


def _is_set(group: Group) -> bool:
    return group.opener == "{" and is_flat(group)


def _is_words(term: Term) -> bool:
    return type(term) is str or (isinstance(term, Group) and term.opener == PHRASE)


def _first_word(term: Term) -> Term:
    return term.items[0] if isinstance(term, Group) else term
