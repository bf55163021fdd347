"""The lower bounds for location on any graph: packings of disks, and potentials."""

from collections import Counter
from collections.abc import Callable, Iterable

from .case import Case
from .graph import Graph
from .location import regions, require_command
from .shape import (
    AnyLength,
    Distinct,
    FiniteLength,
    Vertex,
    VertexByVertex,
    distinct,
    require,
    require_within,
)

Leaf = tuple[list[Vertex], list[int]]
Group = tuple[list[Vertex], list[Leaf]]
Target = tuple[Vertex, Distinct, list[FiniteLength]]


def union(sets: Iterable[set[int]]) -> set[int]:
    return {v for members in sets for v in members}


def rounded_up(total: int, scale: int) -> int:
    return -(-total // scale)


def disk_packing(case: Case, scale: int, substitutes: VertexByVertex, groups: list[Group]) -> None:
    require_command(case, "dominate")
    bound = packing_bound(case.graph, case.disk_of, scale, substitutes, groups)
    case.give("domination_number >=", bound)


def ball_packing(
    case: Case, radius: AnyLength, scale: int, substitutes: VertexByVertex, groups: list[Group]
) -> None:
    require_command(case, "p-center")
    require(radius > 0, "the radius is 0")

    def ball(center: int) -> set[int]:
        return {v for v, d in enumerate(case.graph.distances(center)) if d < radius}

    bound = packing_bound(case.graph, ball, scale, substitutes, groups)
    require(bound > case.options["p"], "the bounds do not exceed p")
    case.give("covering_radius >=", radius)


def packing_bound(
    graph: Graph,
    disk_of: Callable[[int], set[int]],
    scale: int,
    substitutes: list[int],
    groups: list[Group],
) -> int:
    """How many vertices it takes, at least, to meet each of the disks."""
    kept = {v for v in graph.vertices if substitutes[v] == v}
    require(scale >= 1, "the scale is 0")
    require(kept.issuperset(substitutes), "a substitute is not kept")
    require(all(centers for centers, _ in groups), "a group has no center")
    require(distinct([v for centers, _ in groups for v in centers]), "a center is repeated")

    disks = disks_within_limits(graph, disk_of, groups)
    for center, disk in disks.items():
        require(all(substitutes[v] in disk for v in disk), f"a substitute leaves disk {center}")
    members = [v for centers, _ in groups for v in kept & union(disks[c] for c in centers)]
    require(distinct(members), "a kept vertex lies in two groups")
    return sum(
        group_bound([disks[v] & kept for v in centers], leaves, scale) for centers, leaves in groups
    )


def disks_within_limits(
    graph: Graph, disk_of: Callable[[int], set[int]], groups: list[Group]
) -> dict[int, set[int]]:
    limit = 2**26 + 32 * (graph.n + len(graph.edges))
    disks, size, steps = {}, 0, 0
    for centers, leaves in groups:
        for center in centers:
            disks[center] = disk_of(center)
            size += len(disks[center])
            steps += len(disks[center]) * len(leaves)
            require_within(size, limit, "vertices in disks")
            require_within(steps, 16 * limit, "steps in cases")
    return disks


def group_bound(disks: list[set[int]], leaves: list[Leaf], scale: int) -> int:
    """The least value of the cases. The disks hold their kept vertices only."""
    members = union(disks)
    # The stack, in order, with whether each vertex is taken.
    stack: dict[int, bool] = {}
    values = []
    require(leaves, "a group has no case")
    for number, (branchings, weights) in enumerate(leaves, 1):
        for v in branchings:
            require(v in members and v not in stack, f"cannot branch on vertex {v}")
            stack[v] = True
        values.append(case_value(disks, weights, stack, scale))
        while stack and not stack[next(reversed(stack))]:
            stack.popitem()
        require(bool(stack) == (number < len(leaves)), "the cases are not the leaves of a tree")
        if stack:
            stack[next(reversed(stack))] = False
    return min(values)


def case_value(
    disks: list[set[int]], weights: list[int], stack: dict[int, bool], scale: int
) -> int:
    require(len(weights) == len(disks), "each center needs a weight")
    load: Counter[int] = Counter()
    for disk, weight in zip(disks, weights, strict=True):
        load.update(dict.fromkeys(disk, weight))
    taken = [v for v in stack if stack[v]]
    require(not any(load[v] for v in taken), "a disk of positive weight holds a taken vertex")
    require(all(load[v] <= scale for v in load.keys() - stack), "a vertex is overloaded")
    return len(taken) + rounded_up(sum(weights), scale)


def potentials(case: Case, scale: int, root: Vertex, targets: list[Target]) -> None:
    graph, centers = case.graph, [root, *(center for center, _, _ in targets)]
    home, *others = regions(case, centers)
    require(scale >= 1, "the scale is 0")
    require(distinct(centers), "the root or a center is repeated")
    total = 0
    load: Counter[tuple[int, int]] = Counter()
    for (_, vertices, heights), region in zip(targets, others, strict=True):
        require(len(vertices) == len(heights) and all(heights), "a vertex has no potential above 0")
        require(home.isdisjoint(vertices), "the root's region has a potential")
        potential = dict(zip(vertices, map(int, heights), strict=True))
        total += min(potential.get(v, 0) for v in region)
        for v in vertices:
            for u in graph.neighbours[v]:
                load[u, v] += max(0, potential[v] - potential.get(u, 0))
    require(max([total, *load.values()]) < 2**128, "a sum is not below 2^128")
    for v in graph.vertices:
        total -= max([0, *(load[u, v] - scale * length for u, length in graph.arcs[v].items())])
    bound = min(max(0, rounded_up(total, scale)), 2**128 - 3)
    case.give(f"{case.optimum} >=", bound if case.command == "steiner" else bound + 1)


RULES = (disk_packing, ball_packing, potentials)
