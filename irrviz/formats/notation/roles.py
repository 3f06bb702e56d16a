"""What a key or a list stands for: the vertices, the edges, a count, or one vertex with its neighbours."""

import re
import unicodedata

from irrviz.formats.notation.terms import BARE, PHRASE, Call, Entry, Group, Link, Term, is_flat, is_number, written

_ROLES = {
    "n": r"n|\|v\||order|(n|num|number|count)(of)?(vertices|nodes|courses)|(vertex|node)count",
    "m": r"m|\|e\||size|(n|num|number|count)(of)?edges|edgecount",
    "vertices": r"v|vs|vertices|verts|nodes|knoten|names|labels|(vertex|node)(set|list|names|labels)?",
    "edges": r"e|es|edges|links|arcs|kanten|connections|pairs|edge(set|list)?",
    "sources": r"s|src|sources?|from",
    "targets": r"t|dst|targets?|to",
    "unneeded": r"directed|weighted|multigraph|weights?|w|name|title|pos|positions|dtype",
}


def role_of(key: Term) -> str:
    """Of a whole key such as "number of nodes", or else of its last word that has one, as in "let V"."""
    terms = key.items if isinstance(key, Group) and key.opener == PHRASE else [key]
    names = [term.name if isinstance(term, Call) else term for term in terms[-9:]]
    words = [
        re.sub(r"[\s_$]|_G$|^\w+\.", "", unicodedata.normalize("NFKC", name[:60])).lower()
        for name in names
        if isinstance(name, str)
    ]
    if {"matrix", "adjacency"}.intersection(words):
        return ""
    for word in ("".join(words), *reversed(words)):
        for role, pattern in _ROLES.items():
            if re.fullmatch(pattern, word):
                return role
    return ""


def owner_of(entry: Entry) -> Term | None:
    """The vertex of "N(a) = {b, c}" or "adj[0] = [1, 2]"."""
    key = entry.key
    is_indexed = isinstance(key, Call) and len(key.arguments.items) == 1 and role_of(key) in ("", "n")
    if isinstance(key, Call) and is_indexed and isinstance(entry.value, Group):
        is_declared = is_number(key.arguments.items[0]) and any(map(is_flat, entry.value.items))  # int adj[3] = {{…}}
        return None if is_declared and entry.value.opener == "{" else key.arguments.items[0]
    return None


def lists_neighbours(entries: list[Entry]) -> bool:
    """Are the keys vertices? Then one of them may well be called E or n."""
    others = [entry for entry in entries if not role_of(entry.key)] if len(entries) < 40 else entries
    if len(others) == len(entries) == 1 and isinstance(others[0].key, str):
        (only,) = others
        is_titled = only.sign == "=" or re.search("matrix|adj|graph|data", str(only.key), re.IGNORECASE)
        return not is_titled and (is_flat(only.value) or isinstance(only.value, str))
    if len(others) < 3 and {"vertices", "edges"} <= {role_of(entry.key) for entry in entries}:
        v = next(entry for entry in entries if role_of(entry.key) == "vertices")
        rest = (entry.value for entry in entries if entry is not v)
        return any(v.key in value.items for value in rest if isinstance(value, Group) and not is_g_of_v_e(value))
    keys = {entry.key for entry in entries if isinstance(entry.key, str)}
    if _are_labels(entries):
        return False
    if all(len(key) == 1 and key.islower() for key in keys) and all(
        e.sign == ":" and is_flat(e.value) for e in entries
    ):
        return True
    lists = [entry.value for entry in entries if isinstance(entry.value, Group) and not is_g_of_v_e(entry.value)]
    mentioned = [*(item for group in lists for item in group.items[:50]), *(entry.value for entry in others)]
    if len(entries) > 1 and any(item in keys for item in mentioned if isinstance(item, str)):
        return True
    filled = [entry for entry in others if isinstance(entry.value, Group) and entry.value.items]
    is_keyed = all(entry.sign == ":" for entry in others) or all(is_flat(entry.value) for entry in others)
    return is_keyed and len(others) > max(1, len(entries) - len(others)) and bool(filled)


def _are_labels(entries: list[Entry]) -> bool:
    """In any language, words that lead lists of edges and are in none of them are no vertices."""
    ends = {pair for entry in entries[:40] for pair in ends_in(entry.value)}
    names, keys = {name for pair in ends for name in pair}, [written(entry.key) for entry in entries]
    listed = {
        item for entry in entries[:40] if isinstance(entry.value, Group) for item in map(written, entry.value.items)
    }
    # Neither neighbours with weights, such as (x, 1), nor names with hyphens, whose halves do not come again.
    is_alike = all(is_number(one) == is_number(other) for one, other in ends)
    are_edges = names <= listed or (is_alike and len(names) < 2 * len(ends))
    return bool(ends) and are_edges and names.isdisjoint(keys) and not any(map(is_number, keys))


def ends_in(value: Term) -> list[tuple[str, str]]:
    """If a value is plainly a list of edges."""
    is_one_pair = isinstance(value, Group) and value.opener == "(" and is_flat(value)
    items = value.items if isinstance(value, Group) and not is_one_pair else [value]
    pairs = [item.ends if isinstance(item, Link) else item.items for item in items if isinstance(item, Link | Group)]
    ends = [
        (pair[0], pair[1]) for pair in pairs if len(pair) == 2 and isinstance(pair[0], str) and isinstance(pair[1], str)
    ]
    return ends if len(ends) == len(items) else []


def is_g_of_v_e(group: Group) -> bool:
    """The right side of G = (V, E)."""
    return group.opener == "(" and len(group.items) < 4 and list(map(role_of, group.items[:2])) == ["vertices", "edges"]


def is_title(entry: Entry) -> bool:
    is_empty = isinstance(entry.value, Group) and entry.value.opener == BARE and not entry.value.items
    return is_empty and re.search("graph|adj", written(entry.key), re.IGNORECASE) is not None


def has_ends(columns: Term) -> bool:
    keys = [entry.key for entry in columns.items[:9] if isinstance(entry, Entry)] if isinstance(columns, Group) else []
    return {"sources", "targets"} <= {role_of(key) for key in keys if len(written(key)) > 1}


def has_fields(entries: list[Entry]) -> bool:
    """As {"n": 3, "edges": …} has, or a lone key such as "matrix"."""
    is_named = len(entries) == 1 and len(written(entries[0].key)) > 2 and isinstance(entries[0].key, str)
    return is_named or any(role_of(entry.key) for entry in entries[:40])


def are_vertices_and_edges(one: Term, other: Term) -> bool:
    are_lists = isinstance(one, Group) and isinstance(other, Group) and {one.opener, other.opener} <= {"[", "{"}
    if not (isinstance(one, Group) and isinstance(other, Group) and are_lists and is_flat(one)):
        return False
    names = set(map(str, one.items))
    is_joined = (word not in names and {word[:1], word[1:]} <= names for word in map(str, other.items))
    return not is_flat(other) or (other.opener == "{" and all(is_joined))
