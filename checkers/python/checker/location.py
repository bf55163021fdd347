"""The rules about dominating sets, Steiner trees and p-centers."""

from .case import Case
from .graph import INFINITE
from .shape import Distinct, NumberByVertex, NumberedTree, Pair, Vertex, distinct, require


def require_command(case: Case, command: str) -> None:
    require(case.command == command, f"the command must be {command}")


def require_disjoint(disks: list[set[int]]) -> None:
    require(distinct([v for disk in disks for v in disk]), "two disks meet")


def regions(case: Case, centers: list[int]) -> list[set[int]]:
    """For each center, the vertices of which a tree that answers the question must have one."""
    if case.command == "steiner":
        require(set(centers) <= case.terminals, "a center is no terminal")
        return [{v} for v in centers]
    require("connected" in case.options, "the question must be steiner or connected dominate")
    return [case.disk_of(v) for v in centers]


def dominating_set(case: Case, vertices: Distinct) -> None:
    require_command(case, "dominate")
    for v, d in enumerate(case.graph.distances(*vertices)):
        require(d <= case.radius_of(v), f"vertex {v} is not dominated")
    if "connected" in case.options:
        require(len(case.graph.components(vertices)) <= 1, "the set is not connected")
    case.give("dominating_set", vertices)
    case.give("domination_number <=", len(vertices))


def disjoint_disks(case: Case, centers: list[Vertex]) -> None:
    require_command(case, "dominate")
    require_disjoint([case.disk_of(v) for v in centers])
    case.give("domination_number >=", len(centers))


def part_tree(
    case: Case, parts: NumberByVertex, above: NumberedTree, centers: list[Vertex]
) -> None:
    k, disks = len(above), regions(case, centers)
    require(k >= 1 and all(part < k for part in parts), "no such part")
    require_disjoint(disks)
    require(all(len({parts[v] for v in disk}) == 1 for disk in disks), "a disk leaves its part")
    ends = {0} | (set(range(k)) - set(above))
    require(ends <= {parts[v] for v in centers}, "the root or a leaf holds no center")
    for u, v in case.graph.edges:
        a, b = parts[u], parts[v]
        require(above[a] in (b, above[b]) or above[b] == a, "an edge joins distant parts")
    if case.command == "steiner":
        case.give("steiner_length >=", k - 1)
    else:
        case.give("domination_number >=", k)


def steiner_tree(case: Case, edges: list[Pair]) -> None:
    require_command(case, "steiner")
    require(all(case.graph.adjacent(*edge) for edge in edges), "a pair is no edge")
    vertices = case.terminals.union(*edges)
    connected = len(case.graph.with_edges(edges).components(vertices)) == 1
    require(connected and len(edges) == len(vertices) - 1, "not one tree")
    case.give("steiner_tree", edges)
    case.give("steiner_length <=", sum(case.graph.arcs[u][v] for u, v in edges))


def covering_centers(case: Case, centers: Distinct) -> None:
    require_command(case, "p-center")
    require(1 <= len(centers) <= case.options["p"], "there must be 1 to p centers")
    radius = max(case.graph.distances(*centers))
    require(radius < INFINITE, "a vertex reaches no center")
    case.give("centers", centers)
    case.give("covering_radius <=", radius)


def disjoint_balls(case: Case, radius: int, centers: list[Vertex]) -> None:
    require_command(case, "p-center")
    require(len(centers) > case.options["p"], "there must be more than p centers")
    require_disjoint([case.graph.disk(v, radius) for v in centers])
    case.give("covering_radius >=", INFINITE if radius >= case.graph.n else radius + 1)


RULES = (
    dominating_set,
    disjoint_disks,
    part_tree,
    steiner_tree,
    covering_centers,
    disjoint_balls,
)
