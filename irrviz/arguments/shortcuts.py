"""Lines 1 and 5 of Algorithm 2: components, and paths and cycles."""

from irrviz.arguments.argument import Argument, Row, Table
from irrviz.arguments.situation import Situation, sketch
from solver.bitsets import VertexSet, first
from solver.exchange import labeling_of, some_completion
from solver.labeling import Label
from solver.tailored.paths import AHEAD, MAY_PRECEDE, ROLES, Role, cheapest_completion

_PLACE = "Section 4, line {} of Algorithm 2, which gives no details"


def _left_out(s: Situation, part: VertexSet) -> int:
    return ((s.labeling.gardens | s.labeling.wilderness) & part).bit_count()


def components() -> Argument:
    s = sketch("two-parts")
    path, triangle, adjacency = s["a b c"], s["d e f"], s.labeling.adjacency
    gardens = some_completion(adjacency, s.labeling) or ()
    best = s.with_set(gardens)
    middle, elsewhere = first(s["b"]), tuple(one for one in gardens if triangle >> one[0] & 1)
    wasteful = s.showing(labeling_of(adjacency, ((middle, middle), *elsewhere)))
    least, other, waste = _left_out(best, path), _left_out(best, triangle), _left_out(wasteful, path)
    steps = [
        s.step(
            "Two components",
            "No edge joins these parts, so a label in one forces nothing in the other. They can be searched one after "
            "the other. All that they share is the budget.",
            tags=[(path, "part 1"), (triangle, "part 2")],
        ),
        best.step(
            "Not all of k for each",
            f"At best, the parts leave out {least} and {other}. With k = {other}, each would fit on its own, but "
            f"together they need {least + other}. So the second part may only have what the first has left.",
            best.labeling.wilderness | best.labeling.gardens,
        ),
        wasteful.step(
            "Not just any labeling",
            f"Now let k = {least + other}. This labeling of the first part fits, but it leaves out {waste}, and then "
            "the second part fails: a wrong NO.",
            path,
            alarm=True,
        ),
        best.step(
            "The cheapest, except for the last",
            "So the search of a part goes on after its first success, for the cheapest labeling. It gives up a branch "
            "that cannot beat the best so far. Only in the last part will anything do that fits.",
            path,
        ),
        best.step(
            "That costs no time",
            "Going on after a success is no worse than a NO, where the whole tree is searched too. And the parts' "
            "trees stand side by side: their sizes add up, where guessing across the parts would multiply them.",
        ),
    ]
    return Argument("Components", _PLACE.format(1), steps)


def _role(role: Role) -> str:
    if not role.partner:
        return "wilderness" if role.label is Label.WILDERNESS else "internal king"
    own, partner = ("king", "garden") if role.label is Label.PAIRED_KING else ("garden", "king")
    return f"{own}, {partner} {'ahead' if role.partner == AHEAD else 'behind'}"


def paths() -> Argument:
    s = sketch("walk")
    done = s.after(cheapest_completion(s.labeling, s.labeling.active) or ())
    costs = Table(("Role", "Leaves out"), [Row((_role(role), f"{role.cost}")) for role in ROLES])
    follows = Table(
        ("Role", "May follow"), [Row((_role(role), "; ".join(map(_role, MAY_PRECEDE[role])))) for role in ROLES]
    )
    steps = [
        s.step(
            "Six roles",
            "When no vertex has more than two neighbours, only paths and cycles are left. Walk along one, from [a]. A "
            "partner can only be just ahead or just behind, so each vertex has one of six roles; its label may rule "
            "some out.",
            *(s["a"], 0, costs),
        ),
        s.step(
            "Only the last one matters",
            "Whether [c] can have a role depends on the role of [b], and on nothing further back. So for each role of "
            "[b], it is enough to remember the cheapest way to get there.",
            *(s["c"], s["b"], follows),
        ),
        done.step(
            "One walk finds the best",
            f"Six numbers for each vertex, computed from the six before: that is linear time, with no guess. Here the "
            f"cheapest labeling leaves out {_left_out(done, s.labeling.vertices)}. For a cycle, do the walk once for "
            "each role of its first vertex.",
            figure=costs,
        ),
    ]
    return Argument("Paths and cycles", _PLACE.format(5), steps)
