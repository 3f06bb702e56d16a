"""The calls that only wrap or spell out data, replaced by that data. A call that would compute is refused."""

from irrviz.formats.lines import Unaccounted, is_whole, shown, unaccounted
from irrviz.formats.notation.terms import Call, Entry, Group, Link, Term, is_flat
from irrviz.graphs.model import check_size

_WRAPPERS = {
    *("array", "asarray", "mat", "matrix", "tensor", "longtensor", "csr_matrix", "csr_array", "sparse", "dataframe"),
    *("list", "set", "frozenset", "tuple", "dict", "sorted", "defaultdict", "ordereddict", "dataset", "vec!"),
    *("int", "int32", "int64", "float32", "float64", "str_", "dict_keys"),
    *("nodeview", "edgeview", "outedgeview", "edgedataview", "adjacencyview", "atlasview"),
}
_LISTS = {"c", "rbind", "list", "of", "aslist", "frame", "dict", "set", "tuple"}
_EDGES = {"undirectededge", "directededge", "make_pair"}
SPELLED = _WRAPPERS | _LISTS | _EDGES | {"range", "cbind"}


def verb(call: Call) -> str:
    """Without its module or its object: "array" for np.array."""
    return call.name.rpartition(".")[2].lower()


def not_run(call: Call) -> Unaccounted:
    return unaccounted(
        call.arguments.line,
        f"this is code that calls {shown(call.name)}, and no code is run here. Print the edges and paste those",
    )


def positional(call: Call) -> list[Term]:
    return [item for item in call.arguments.items if not isinstance(item, Entry)]


def keywords(call: Call) -> dict[str, Term]:
    return {str(item.key).lower(): item.value for item in call.arguments.items if isinstance(item, Entry)}


def unwrapped(term: Term) -> Term:
    """Calls of other names stay, for whoever knows them."""
    if isinstance(term, Entry):
        key = term.key if term.sign == "=" else unwrapped(term.key)
        return Entry(key, unwrapped(term.value), term.line, term.sign)
    if isinstance(term, Link):
        return Link(list(map(unwrapped, term.ends)), term.signs)
    if isinstance(term, Group) and not is_flat(term):
        return Group(term.opener, list(map(unwrapped, term.items)), term.line)
    if isinstance(term, Call):
        arguments = term.arguments
        return _data(Call(term.name, Group(arguments.opener, list(map(unwrapped, arguments.items)), arguments.line)))
    return term


def _data(call: Call) -> Term:
    name, given, line = verb(call), positional(call), call.arguments.line
    groups = [item for item in given if isinstance(item, Group)]
    if name == "range" and 1 <= len(given) <= 2 and all(isinstance(end, str) and is_whole(end) for end in given):
        is_closed = call.arguments.opener == "["  # Mathematica's
        start, stop = [int(is_closed), *(int(str(end)) for end in given)][-2:]
        check_size(stop + is_closed - start)
        return Group("[", [*map(str, range(start, stop + is_closed))], line)
    if name == "matrix" and groups and is_flat(groups[0]):
        return _folded(call, groups[0])
    if name == "cbind" and groups == given:
        return transposed(groups, line)
    if name in _EDGES:
        return Group("(", given, line)
    is_wrapping = len(given) == 1 or (len(groups) == 1 and name not in _LISTS)
    if name in _WRAPPERS and is_wrapping and not {"columns", "index"} & keywords(call).keys():
        return (groups or given)[0]
    if name in _LISTS and (name != "c" or call.name == "c"):
        return Group("[", call.arguments.items, line)
    return call


def transposed(rows: list[Group], line: int) -> Group:
    if len({len(row.items) for row in rows}) > 1:
        raise unaccounted(line, "the lists of the edges' two ends differ in length")
    return Group("[", [Group("[", [*cells], line) for cells in zip(*(row.items for row in rows), strict=True)], line)


def _folded(call: Call, cells: Group) -> Term:
    """R's matrix(c(…), nrow, ncol, byrow), which fills columns first."""
    options = dict(zip(("nrow", "ncol"), positional(call)[1:], strict=False)) | keywords(call)
    sizes = {key: int(size) for key, size in options.items() if isinstance(size, str) and is_whole(size) and int(size)}
    count = len(cells.items)
    height = sizes.get("nrow") or count // sizes.get("ncol", count + 1)
    if not height or count % height or "dimnames" in options:
        raise not_run(call)
    width = count // height
    is_by_row = options.get("byrow") in ("TRUE", "T")
    rows = (
        cells.items[row * width : (row + 1) * width] if is_by_row else cells.items[row::height] for row in range(height)
    )
    return Group("[", [Group("[", row, cells.line) for row in rows], cells.line)
