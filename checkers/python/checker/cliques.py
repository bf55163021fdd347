"""The rules about cliques, colourings and independent sets, and the one about the g-centroid."""

from itertools import combinations

from .case import Case
from .graph import Graph
from .shape import Distinct, NumberByVertex, NumberedTree, Pair, require


def clique_tree(case: Case, cliques: list[Distinct], parents: NumberedTree) -> None:
    graph, seen = case.graph, set[int]()
    require(len(cliques) == len(parents), "each clique needs a parent")
    for clique, parent in zip(map(set, cliques), parents, strict=True):
        old, new = clique & seen, clique - seen
        require(new, "a clique has no new vertex")
        require(old < set(cliques[parent]), "the old vertices are no proper subset of the parent")
        seen |= new
        for v in new:
            require(graph.closed[v] & seen == clique, f"vertex {v} has other neighbours")
    require(len(seen) == graph.n, "a vertex is in no clique")
    largest = max(map(len, cliques), default=0)
    case.give("chordal")
    case.give("maximal_cliques", cliques)
    case.give("clique_tree", list(enumerate(parents))[1:])
    case.give_exactly("clique_number", largest)
    case.give("chromatic_number >=", largest)
    if largest > 0:
        case.give_exactly("treewidth", largest - 1)


def coloring(case: Case, colors: NumberByVertex) -> None:
    require(all(color < case.graph.n for color in colors), "a colour is too large")
    require(all(colors[u] != colors[v] for u, v in case.graph.edges), "an edge has one colour")
    case.give("coloring", dict(enumerate(colors)))
    case.give("chromatic_number <=", max(colors, default=-1) + 1)


def independent_set(case: Case, vertices: Distinct, cover: NumberByVertex) -> None:
    graph = case.graph
    require(graph.induces(vertices, []), "the set is not independent")
    require(all(entry < len(vertices) for entry in cover), "the cover has too many cliques")
    for entry in set(cover):
        members = [v for v in graph.vertices if cover[v] == entry]
        require(graph.is_clique(members), f"part {entry} of the cover is no clique")
    case.give("independent_set", vertices)
    case.give_exactly("independence_number", len(vertices))


def centroid_clique(case: Case, clique: Distinct, forest: list[Pair]) -> None:
    graph = case.graph
    require(clique and graph.is_clique(clique), "not a clique")
    gates = graph.around(set(clique))
    branches = [
        (branch, graph.around(branch))
        for branch in graph.components(set(graph.vertices) - set(clique))
    ]
    for branch, attachment in branches:
        require(attachment, "a branch has no gate")
        seeing = all(attachment <= graph.neighbours[gate] for gate in branch & gates)
        require(seeing, "a gate misses part of its attachment")
    for (_, a), (_, b) in combinations(branches, 2):
        require(a <= b or b <= a or not a & b, "two attachments cross")

    lineage = lineages(graph, gates, forest)
    weight = dict.fromkeys(gates, 1)
    for component in graph.components(set(graph.vertices) - set(clique) - gates):
        adjacent = graph.around(component)
        tops = [top for top in adjacent if all(top in lineage[gate] for gate in adjacent)]
        require(tops, "no gate of a component is an ancestor of the others")
        weight[tops[0]] += len(component)
    for branch, attachment in branches:
        meeting = sum(len(other) for other, attached in branches if attached & attachment)
        for gate in branch & gates:
            total = sum(weight[ancestor] for ancestor in lineage[gate])
            require(total <= graph.n - len(attachment) - meeting, f"gate {gate} is too heavy")

    load = {u: sum(len(branch) for branch, attached in branches if u in attached) for u in clique}
    greatest = max(load.values())
    case.give("connected")
    case.give("centroid", [u for u in clique if load[u] == greatest])
    case.give("centroid_number", graph.n - 1 - greatest)


def lineages(graph: Graph, gates: set[int], forest: list[Pair]) -> dict[int, set[int]]:
    """Each gate with its ancestors."""
    require(sorted(gate for gate, _ in forest) == sorted(gates), "the forest must list the gates")
    lineage: dict[int, set[int]] = {}
    for gate, parent in forest:
        require(parent == gate or parent in lineage, "a parent is not an earlier gate")
        lineage[gate] = lineage.get(parent, set()) | {gate}
    for u, v in graph.edges:
        if u in gates and v in gates:
            require(u in lineage[v] or v in lineage[u], "two adjacent gates are unrelated")
    return lineage


RULES = (clique_tree, coloring, independent_set, centroid_clique)
