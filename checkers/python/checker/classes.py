"""The rules that put a graph in a class, or out of it."""

from functools import cache
from itertools import combinations, pairwise

from .case import Case
from .graph import Graph
from .shape import (
    Distinct,
    NumberByVertex,
    Order,
    Pair,
    Vertex,
    VertexByVertex,
    distinct,
    require,
    require_within,
)
from .theorems import FARBER, HOWORKA, VEERARAGHAVAN

Triple = tuple[Vertex, Vertex, Vertex]
Walk = list[Vertex]


def places(order: list[int]) -> dict[int, int]:
    return {v: i for i, v in enumerate(order)}


def cycle_edges(length: int) -> list[tuple[int, int]]:
    return [(i, (i + 1) % length) for i in range(length)]


def require_perfect(graph: Graph, order: list[int]) -> None:
    place = places(order)
    for v in order:
        later = [w for w in graph.neighbours[v] if place[w] > place[v]]
        require(graph.is_clique(later), f"the later neighbours of {v} are no clique")


def elimination_order(case: Case, order: Order) -> None:
    require_perfect(case.graph, order)
    case.give("chordal")
    case.give("elimination order", order)


def hole(case: Case, cycle: list[Vertex]) -> None:
    require(len(cycle) >= 4, "the cycle is too short")
    require(case.graph.induces(cycle, cycle_edges(len(cycle))), "not an induced cycle")
    case.deny("chordal", "doubly_chordal", "strongly_chordal", "ptolemaic", "interval")
    if len(cycle) >= 5:
        case.deny("distance_hereditary")


def compatible_tree(case: Case, parents: VertexByVertex, top_down: Order, order: Order) -> None:
    graph, depth, place = case.graph, places(top_down), places(order)
    for v, parent in enumerate(parents):
        below = graph.adjacent(v, parent) and depth[parent] < depth[v]
        require(v == parent or below, f"the parent of {v} is not an earlier neighbour")
    up = []
    for closed in graph.closed:
        tops = [w for w in closed if parents[w] == w or parents[w] not in closed]
        require(len(tops) == 1, "a closed neighbourhood is no subtree")
        up.append(tops[0])
    require(all(depth[up[u]] >= depth[up[v]] for u, v in pairwise(order)), "up goes down the tree")
    require(all(place[up[v]] >= place[v] for v in order), "up(v) comes before v")
    case.give("dually_chordal")
    case.give("extremal order", order)


def square_hole(case: Case, cycle: list[Vertex]) -> None:
    graph = case.graph
    require(len(cycle) >= 4, "the cycle is too short")
    close = [(u, v) for u, v in combinations(cycle, 2) if graph.closed[u] & graph.closed[v]]
    square = graph.with_edges(close)
    require(square.induces(cycle, cycle_edges(len(cycle))), "not an induced cycle of the square")
    case.deny("dually_chordal", "doubly_chordal")


def helly_triple(case: Case, triple: Triple) -> None:
    a, b, c = (case.graph.closed[v] for v in triple)
    shared = (a & b) | (b & c) | (c & a)
    require(not any(shared <= closed for closed in case.graph.closed), "one vertex sees them all")
    case.deny("dually_chordal", "doubly_chordal")


def tree_model(case: Case, nodes: int, arcs: list[tuple[int, int]], homes: NumberByVertex) -> None:
    graph = case.graph
    require(nodes <= 2 * graph.n, "too many nodes")
    require(all(x < nodes for x in homes + [x for arc in arcs for x in arc]), "no such node")
    # Decimal names are numbered in numerical order, so node x is vertex x of the forest.
    forest = Graph(map(str, range(nodes)), ((str(x), str(y)) for x, y in arcs))
    require(len(arcs) + len(forest.components(forest.vertices)) == nodes, "not a forest")
    heads: list[list[int]] = [[] for _ in range(nodes)]
    for x, y in arcs:
        heads[x].append(y)
    for node in set(range(nodes)) - set(homes):
        require(len(forest.neighbours[node]) - len(heads[node]) >= 2, f"node {node} is idle")

    def reached(home: int) -> set[int]:
        found = [home]
        for node in found:
            found += heads[node]
        return set(found)

    reach = [reached(home) for home in homes]
    for u, v in combinations(graph.vertices, 2):
        require(graph.adjacent(u, v) == bool(reach[u] & reach[v]), f"wrong about {u} and {v}")
    case.give("chordal")
    case.give("ptolemaic", True, HOWORKA)
    if "weights" in case.options:
        require(graph.n > 0 and graph.is_connected(), "needs a vertex and a connected graph")

        @cache
        def side(x: int, y: int) -> int:
            parts = forest.components(set(forest.vertices) - {x})
            return sum(home in part for part in parts if y in part for home in homes)

        # A node reaches more than those that it points to, and so comes after them.
        lost: dict[int, int] = {}
        for x in sorted(range(nodes), key=lambda x: len(reached(x))):
            kept = max((side(x, y) - lost[y] for y in heads[x]), default=0)
            lost[x] = sum(side(x, y) for y in heads[x]) - kept
        weights = {v: graph.n - 1 - lost[homes[v]] for v in graph.vertices}
        case.give("weights", weights, HOWORKA, VEERARAGHAVAN)


def gem(case: Case, apex: Vertex, path: tuple[Vertex, Vertex, Vertex, Vertex]) -> None:
    edges = [*pairwise(range(4)), *((i, 4) for i in range(4))]
    require(case.graph.induces([*path, apex], edges), "not an induced gem")
    case.deny("ptolemaic", "distance_hereditary")


def strong_order(case: Case, rows: Order, columns: Order) -> None:
    closed, row_place, column_place = case.graph.closed, places(rows), places(columns)
    next_row = [dict(pairwise(sorted(ones, key=row_place.__getitem__))) for ones in closed]
    for row in rows:
        for column, next_column in pairwise(sorted(closed[row], key=column_place.__getitem__)):
            if row in next_row[column]:
                require(next_column in closed[next_row[column][row]], "the matrix has a Gamma")
    case.give("strongly_chordal", True, FARBER)


def unbalanced_submatrix(case: Case, rows: Distinct, columns: Distinct) -> None:
    require(len(rows) == len(columns) >= 3, "needs as many rows as columns, at least three")
    for i, j in cycle_edges(len(rows)):
        held = case.graph.closed[rows[i]].intersection(columns)
        require(held == {columns[i], columns[j]}, f"row {i} holds the wrong columns")
    case.give("strongly_chordal", False, FARBER)


def interval_order(case: Case, order: Order) -> None:
    place = places(order)
    for i, v in enumerate(order):
        later = {w for w in case.graph.neighbours[v] if place[w] > i}
        require(later == set(order[i + 1 : i + 1 + len(later)]), f"a gap follows vertex {v}")
    for name in ("interval", "chordal", "at_free"):
        case.give(name)


def asteroidal_triple(case: Case, triple: Triple, paths: tuple[Walk, Walk, Walk]) -> None:
    for i, walk in enumerate(paths):
        start, end, third = (triple[(i + step) % 3] for step in range(3))
        require(case.graph.is_walk(walk, start, end), f"path {i} does not join its ends")
        require(case.graph.closed[third].isdisjoint(walk), f"path {i} passes the third vertex")
    case.deny("at_free", "interval")


def avoiding(graph: Graph, z: int) -> dict[int, int]:
    """Labels each vertex outside N[z] by its component in the graph without N[z]."""
    components = graph.components(set(graph.vertices) - graph.closed[z])
    return {v: i for i, component in enumerate(components) for v in component}


def joined(label: dict[int, int], x: int, y: int) -> bool:
    return x in label and label[x] == label.get(y)


def no_asteroidal_triple(case: Case) -> None:
    graph = case.graph
    require("at_free" in case.options.get("classes", []), "the question does not ask for it")
    require_within(graph.n, 16_384, "vertices in a search for asteroidal triples")
    label = [avoiding(graph, z) for z in graph.vertices]
    for x, y, z in combinations(graph.vertices, 3):
        asteroidal = joined(label[x], y, z) and joined(label[y], x, z) and joined(label[z], x, y)
        require(not asteroidal, "there is an asteroidal triple")
    case.give("at_free")


def dominating_pair(case: Case, pair: Pair) -> None:
    graph = case.graph
    require(case.command == "dominating-pair", "the question does not ask for it")
    require(graph.is_connected(), "the graph is not connected")
    for z in graph.vertices:
        require(not joined(avoiding(graph, z), *pair), f"a path avoids vertex {z}")
    case.give("connected")
    case.give("dominating_pair", pair)


def pruning_sequence(case: Case, steps: list[Pair]) -> None:
    neighbours, left = case.graph.neighbours, set(case.graph.vertices)
    require(len(steps) == len(left) and distinct([v for v, _ in steps]), "not an order")
    for v, twin in steps:
        if twin == v:
            require(len(neighbours[v] & left) <= 1, f"vertex {v} is not pendant")
        else:
            telling = (neighbours[v] ^ neighbours[twin]) & left
            require(twin in left and telling <= {v, twin}, f"{v} and {twin} are not twins")
        left.remove(v)
    case.give("distance_hereditary")


def detour(case: Case, path: list[Vertex], shortcut: Walk) -> None:
    require(len(shortcut) < len(path), "the shortcut is not shorter")
    require(case.graph.induces(path, pairwise(range(len(path)))), "not an induced path")
    require(case.graph.is_walk(shortcut, path[0], path[-1]), "the shortcut does not join the ends")
    case.deny("distance_hereditary", "ptolemaic")


RULES = (
    elimination_order,
    hole,
    compatible_tree,
    square_hole,
    helly_triple,
    tree_model,
    gem,
    strong_order,
    unbalanced_submatrix,
    interval_order,
    asteroidal_triple,
    no_asteroidal_triple,
    dominating_pair,
    pruning_sequence,
    detour,
)
