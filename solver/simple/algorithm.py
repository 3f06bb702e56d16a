"""The procedure CO-IR of Algorithm 1, line by line, and the search over k' that turns it to ir."""

from solver.bitsets import members
from solver.events import DERIVE, REDUCE, REJECT, SIZES, Flaw, Rejection, Sizes
from solver.labeling import WILDERNESS
from solver.rules import switched_on
from solver.search import Call, Procedure, Search, Solution
from solver.simple.branchings import BRANCHINGS
from solver.simple.rules import RULES
from solver.simple.validity import first_breach, first_flaw, new_restrictions
from solver.witness import first_addable, first_redundant, kings_of


def co_ir(search: Search, call: Call) -> Procedure:
    labeling = call.labeling
    if not reduce(search, call):  # lines 1 to 3
        return None
    if search.uses("measure") and search.rejects_by_measure(call, line=4):
        return None
    left = labeling.k - labeling.wilderness.bit_count()
    # An early stop tests the set alone, whose gardens need not be those of a start.
    is_spent = left in (labeling.kings.bit_count(), labeling.gardens.bit_count()) and not search.question.start
    if is_spent or not labeling.undecided:  # line 5
        return check_solution(search, call)
    return (yield from search.branch(call, BRANCHINGS))  # lines 7 to 11


def reduce(search: Search, call: Call) -> bool:
    """Derive Not-G and Not-K and fire the rules in order. False if the labeling is, or becomes, invalid.

    Validity is checked before each derivation: in an invalid labeling every vertex is both Not-G and Not-K.
    """
    labeling = call.labeling
    rules = switched_on(RULES, search.question.switched_off)
    line, relabeled = 1, True
    while True:
        if relabeled:
            if flaw := first_flaw(labeling) or first_breach(labeling, search.question.start):
                search.reject(call, 3, *flaw)
                return False
            if restrictions := new_restrictions(labeling):
                search.report(call, DERIVE, line, marks=restrictions)
        firing = next(((rule, place) for rule in rules for place in rule.places(labeling)), None)
        if firing is None:
            return True
        rule, (v, cause, marks) = firing
        cuts = () if marks else ((v, cause),)
        search.report(call, REDUCE, 2, rule=rule.number, vertex=v, cause=cause, marks=marks, cuts=cuts)
        line, relabeled = 2, bool(marks)


def clear_around_castles(search: Search, call: Call) -> None:
    """The algorithm labels an internal king together with its neighbours. A start need not."""
    labeling = call.labeling
    for v in members(labeling.internal_kings):
        if neighbours := labeling.adjacency[v] & labeling.undecided:
            search.report(call, DERIVE, vertex=v, marks=((WILDERNESS, neighbours),))


def check_solution(search: Search, call: Call) -> Solution | None:
    """Line 6, on the original graph. For ir the set must be maximal and have exactly n − k vertices."""
    adjacency, kings = search.adjacency, kings_of(call.labeling)
    surplus = kings.bit_count() - (len(adjacency) - call.labeling.k)
    lower = search.question.problem != "upper"
    if (v := first_redundant(adjacency, kings)) is not None:
        search.reject(call, 6, Flaw.REDUNDANT, v, kings)
    elif lower and (addable := first_addable(adjacency, kings)):
        search.report(call, REJECT, 6, vertex=addable[0], detail=Rejection(Flaw.NOT_MAXIMAL, addable[1]))
    elif surplus < 0 or (lower and surplus > 0):
        search.reject(call, 6, Flaw.WRONG_SIZE, cause=kings)
    else:
        return search.accept(call, line=6)
    return None


def each_size(search: Search, call: Call) -> Procedure:
    """Look for a maximal irredundant set of exactly n − k' vertices, for k' = k, k + 1, …

    ir ≤ n − k needs one success. ir = n − k needs a success at k and none after it. Returns the last set found.
    """
    k, exact = call.labeling.k, search.question.problem == "lower-exact"
    budgets = range(k, max(len(search.adjacency), 1))  # only the empty graph has an empty maximal set
    if not budgets:
        search.reject(call, 0, Flaw.WRONG_SIZE)
        return None
    search.report(call, SIZES, detail=Sizes(budgets))
    resume, found = search.step, None
    for position, budget in enumerate(budgets):
        child = search.enter(call, position, 0, k=budget)
        solution = yield child
        decisive = exact and budget == k
        if solution and not decisive:
            return solution
        found = found or solution
        remaining = 0 if decisive and not solution else len(budgets) - position - 1
        search.come_back(call, 0, child, resume, solution is not None, remaining)
        if not remaining:
            break
    return found
