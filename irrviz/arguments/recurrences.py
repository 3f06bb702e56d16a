"""From drops to the size of a tree: the recurrence, and its branching number."""

from collections.abc import Sequence
from functools import cache

from irrviz.arguments.argument import Argument, Chart, Curve, Growth, Mark, Row, Step, Table, Tone, Twig, axis
from irrviz.arguments.ledgers import Prices
from irrviz.narration.words import number
from solver.analysis.branching import branching_number
from solver.analysis.cases import drops

_PLACE = "Section 4, the proof of the running time"
_PLAIN = (1, 2)


@cache
def leaves(vector: tuple[float, ...], phi: float) -> int:
    """T(φ), if every node with φ ≥ 0 branches by this vector.

    >>> [leaves((1, 2), phi) for phi in range(4)]
    [2, 3, 5, 8]
    """
    return 1 if phi < 0 else sum(leaves(vector, round(phi - drop, 9)) for drop in vector)


def growth(vector: tuple[float, ...], start: float) -> Growth:
    """Each node stands at the height of its φ, above the middle of its leaves."""
    width, span, twigs = leaves(vector, start), start + max(vector), list[Twig]()

    def grow(parent: int, phi: float, left: int) -> None:
        middle = (left + leaves(vector, phi) / 2) / width
        twigs.append(Twig(parent, middle, (start - phi) / span, number(round(phi, 2)), phi < 0))
        here = len(twigs) - 1
        for drop in vector if phi >= 0 else ():
            grow(here, lower := round(phi - drop, 9), left)
            left += leaves(vector, lower)

    grow(-1, start, 0)
    return Growth(
        twigs, (max(twig.y for twig in twigs if not twig.is_leaf) + min(twig.y for twig in twigs if twig.is_leaf)) / 2
    )


def _counts(vector: tuple[float, ...], phis: Sequence[int]) -> Table:
    rows = [
        Row((f"{phi}", number(count), f"{count / leaves(vector, phi - 1):.3f}"))
        for phi in phis
        for count in [leaves(vector, phi)]
    ]
    return Table(("φ", "Leaves, T(φ)", "Growth, T(φ) / T(φ − 1)"), rows)


def _case_1a() -> tuple[float, ...]:
    return tuple(sorted(map(Prices().value, drops("1a"))))


def recurrence() -> Argument:
    start, real = 3, _case_1a()
    parts = " + ".join(str(leaves(_PLAIN, start - drop)) for drop in _PLAIN)
    steps = [
        Step(
            "Grow a tree",
            f"Forget the graph. Suppose every branching has two children, with the drops 1 and 2, and φ starts at "
            f"{start}. Click a node to let it branch. A node with φ < 0 is a leaf. How many leaves will there be?",
            figure=growth(_PLAIN, start),
        ),
        Step(
            "Count by children",
            f"Write T(φ) for the leaves below a node. They are those of its children together: T({start}) = "
            f"T({start - 1}) + T({start - 2}) = {parts}. In general T(φ) = T(φ − 1) + T(φ − 2). That is a recurrence.",
            figure=_counts(_PLAIN, range(start + 1)),
        ),
        Step(
            "A real search does no worse",
            "A real child may drop further than promised, or fail early, and then has fewer leaves. So a branching "
            "with the drops d₁, d₂, … gives T(φ) ≤ T(φ − d₁) + T(φ − d₂) + …, one term for each child.",
            figure=_counts(_PLAIN, range(start + 1)),
        ),
        Step(
            "Small drops, large tree",
            f"Now grow the tree of case 1a, whose drops are {number(real[0])} and {number(real[1])}. It starts from "
            f"half as much, φ = {number(start / 2)}. Does it have fewer leaves?",
            figure=growth(real, start / 2),
        ),
    ]
    return Argument("From drops to a recurrence", _PLACE, steps)


def _shares(vector: Sequence[float], name: str, tone: Tone) -> tuple[Curve, Mark]:
    points = [(x, sum(x**-drop for drop in vector)) for x in (1 + i / 40 for i in range(121))]
    root = branching_number(vector)
    return Curve(name, points, tone), Mark(root, 1, f"{root:.3f}", tone)


def branching() -> Argument:
    real = _case_1a()
    x, y, table = branching_number(_PLAIN), branching_number(real), _counts(_PLAIN, range(2, 11))
    plain, tight = _shares(_PLAIN, "drops 1 and 2", "accent"), _shares(real, "case 1a", "orange")

    def chart(*shown: tuple[Curve, Mark]) -> Chart:
        across, up = axis("x", 1, 4, (1, 2, 3, 4)), axis("sum of the shares", 0, 2, (0, 0.5, 1, 1.5, 2))
        return Chart(across, up, curves=[one[0] for one in shown], dots=[one[1] for one in shown], level=(1, ""))

    steps = [
        Step(
            "A steady factor",
            f"Go on counting with the drops 1 and 2. Each unit of φ multiplies the leaves by nearly the same factor, "
            f"{x:.3f}. So T(φ) is about a constant times x^(φ). This x is the branching number.",
            figure=table,
        ),
        Step(
            "Find it without counting",
            "Put x^(φ) for T(φ) in the recurrence, and divide by x^(φ). What remains is 1 = x^(−1) + x^(−2). A child "
            "with the drop d holds the share x^(−d) of its parent's leaves, and the shares add up to 1.",
            figure=chart(plain),
        ),
        Step(
            "The same for any drops",
            f"Case 1a asks for x^(−{number(real[0])}) + x^(−{number(real[1])}) = 1, which gives {y:.4f}. Smaller "
            "drops, or more children, lift the curve and raise the branching number.",
            figure=chart(plain, tight),
        ),
        Step(
            "Any larger x is safe too",
            "To the right of its branching number, a case's shares add up to less than 1. So one x can serve "
            "several cases at once: the largest of their branching numbers.",
            figure=chart(plain, tight),
        ),
    ]
    return Argument("The branching number", _PLACE, steps)
