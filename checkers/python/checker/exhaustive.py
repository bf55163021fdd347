"""The rule by which the checker solves a question on a small graph itself."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from .case import OPTIMA, Case
from .graph import INFINITE, Graph
from .shape import require, require_within


def subsets(vertices: Sequence[int]) -> Iterator[tuple[int, ...]]:
    """Every subset, the smaller ones first."""
    for size in range(len(vertices) + 1):
        yield from combinations(vertices, size)


def domination_number(case: Case) -> float:
    graph = case.graph
    disks = [case.disk_of(v) for v in graph.vertices]
    for chosen in subsets(graph.vertices):
        dominates = not any(disk.isdisjoint(chosen) for disk in disks)
        if dominates and ("connected" not in case.options or len(graph.components(chosen)) <= 1):
            return len(chosen)
    return INFINITE


def spanning_length(graph: Graph, vertices: set[int]) -> float:
    """The length of a shortest tree on just these vertices, by Prim's method."""
    waiting = dict.fromkeys(vertices, INFINITE) | {min(vertices): 0}
    total: float = 0
    while waiting and total < INFINITE:
        u = min(waiting, key=waiting.__getitem__)
        total += waiting.pop(u)
        for v in graph.neighbours[u] & waiting.keys():
            waiting[v] = min(waiting[v], graph.arcs[u][v])
    return total


def steiner_length(case: Case) -> float:
    others = [v for v in case.graph.vertices if v not in case.terminals]
    return min(spanning_length(case.graph, case.terminals.union(some)) for some in subsets(others))


def covering_radius(case: Case) -> float:
    graph = case.graph
    choices = combinations(graph.vertices, min(case.options["p"], graph.n))
    return min(max(graph.distances(*centers)) for centers in choices)


def treewidth(case: Case) -> float:
    return next(width for width in case.graph.vertices if can_eliminate(case.graph, width))


def can_eliminate(graph: Graph, width: int) -> bool:
    """Whether some order has this width. What is left depends only on the set that is deleted."""
    seen, stack = set[frozenset[int]](), [frozenset[int]()]
    while stack:
        deleted = stack.pop()
        if graph.n - len(deleted) <= width + 1:
            return True
        cliques = [graph.around(component) for component in graph.components(deleted)]
        for v in set(graph.vertices) - deleted:
            left = graph.neighbours[v].union(*(clique for clique in cliques if v in clique))
            after = deleted | {v}
            if len(left - after) <= width and after not in seen:
                seen.add(after)
                stack.append(after)
    return False


SOLVERS = {
    solver.__name__: solver
    for solver in (domination_number, steiner_length, covering_radius, treewidth)
}


def exhaustive_search(case: Case) -> None:
    require(case.command in OPTIMA, "the question has no optimum to search for")
    require_within(case.graph.n, 16, "vertices in an exhaustive search")
    case.give(f"{case.optimum} >=", SOLVERS[case.optimum](case) if case.graph.n else 0)


RULES = (exhaustive_search,)
