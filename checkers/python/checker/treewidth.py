"""The rules about treewidth and chordal completions."""

from .case import Case
from .classes import require_perfect
from .shape import Order, Vertex, distinct, require, require_within


def elimination_width(case: Case, width: int, order: Order) -> None:
    graph = case.graph
    require(graph.n > 0, "the graph has no vertex")
    place = {v: i for i, v in enumerate(order)}
    left = {v: {u for u in graph.neighbours[v] if place[u] > place[v]} for v in order}
    work, limit = 0, 2**30 + 256 * (graph.n + len(graph.edges))
    # The last width + 1 vertices cannot have too many neighbours left.
    for v in order[: max(0, graph.n - width - 1)]:
        clique = left.pop(v)
        require(len(clique) <= width, f"vertex {v} has too many neighbours left")
        work += len(clique)
        require_within(work, limit, "neighbours in an elimination")
        # The first of the clique to go hands the rest on in its turn, so memory stays linear.
        if clique:
            first = min(clique, key=place.__getitem__)
            left[first] |= clique - {first}
    case.give("order and width", (order, width))
    case.give("treewidth <=", width)


def minor(case: Case, parts: list[list[Vertex]]) -> None:
    graph = case.graph
    require(parts and all(parts), "there is no part, or an empty one")
    require(distinct([v for part in parts for v in part]), "a vertex is repeated")
    owner: dict[int, int] = {}
    for i, part in enumerate(parts):
        for v in part:
            joined = v == part[0] or any(owner.get(u) == i for u in graph.neighbours[v])
            require(joined, f"vertex {v} has no neighbour before it in its part")
            owner[v] = i
    touched = [{owner[v] for v in graph.around(set(part)) if v in owner} for part in parts]
    case.give("treewidth >=", min(map(len, touched)))


def minimal_completion(
    case: Case, fill: list[tuple[Vertex, Vertex, Vertex, Vertex]], order: Order
) -> None:
    edges = [(u, v) for u, v, _, _ in fill]
    filled = case.graph.with_edges(case.graph.edges + edges)
    require(len(filled.edges) == len(case.graph.edges) + len(edges), "a pair is no new edge")
    require_perfect(filled, order)
    for u, v, a, b in fill:
        is_only_chord = filled.induces([u, v, a, b], [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3)])
        require(is_only_chord, f"the edge {u} {v} is not the only chord of its 4-cycle")
    case.give("fill_edges", edges)


RULES = (elimination_width, minor, minimal_completion)
