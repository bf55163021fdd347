"""The rules about distances. The parameters of a rule, after the first, are its proof's fields."""

from itertools import combinations, pairwise

from .case import Case
from .graph import INFINITE, Graph
from .shape import (
    Distinct,
    FiniteLength,
    Order,
    Pair,
    ProvedLength,
    Vertex,
    VertexByVertex,
    distinct,
    require,
)


def distance(case: Case, pair: Pair) -> None:
    u, v = pair
    from_u = case.graph.distances(u)
    directed = case.graph.measure.directed
    for ends in [(u, v)] if directed else [(u, v), (v, u)]:
        case.give("distance", (ends, from_u[v]))
    case.give("diameter >=", from_u[v])
    if len(case.graph.strong_component(u)) == case.graph.n:
        case.give(case.connectivity)
    if from_u[v] == INFINITE:
        case.deny(case.connectivity)
    if from_u[v] == INFINITE and not directed:
        if {u, v} <= case.targets:
            case.give("radius >=", INFINITE)
        if {u, v} <= case.terminals:
            case.give("steiner_length >=", INFINITE)
        if "connected" in case.options:
            case.give("domination_number >=", INFINITE)


def eccentricity(case: Case, vertex: Vertex) -> None:
    d = case.outward.distances(vertex)
    reach = max(d[target] for target in case.targets)
    require(reach < INFINITE, "the vertex does not reach every target")
    case.give("reach", (vertex, reach))
    case.give("radius <=", reach)


def landmarks(case: Case, radius: ProvedLength, sources: Distinct) -> None:
    require(sources and set(sources) <= case.targets, "the sources must be targets, at least one")
    near = list(case.graph.vertices)
    for source in sources:
        d = case.outward.distances_to(source)
        near = [v for v in near if d[v] < radius]
    require(not near, "a vertex is closer than the radius to every source")
    case.give("radius >=", radius)


def middle_slice(
    case: Case, radius: int, pair: Pair, witnesses: list[tuple[Vertex, list[Vertex]]]
) -> None:
    graph, (x, y), t = case.graph, pair, radius - 1
    require({x, y} <= case.targets, "the pair must be targets")
    from_x, from_y = graph.distances(x), graph.distances(y)
    require(from_x[y] >= 2 * t, "the pair is too close")
    if radius > 0 and from_x[y] == 2 * t:
        middle = {v for v in graph.vertices if from_x[v] == from_y[v] == t}
        height = graph.distances(*middle)
        if all(height[target] <= t for target in case.targets):
            check_cones(case, t, middle, height, witnesses)
    case.give("radius >=", radius)


def check_cones(
    case: Case,
    t: int,
    middle: set[int],
    height: list[float],
    witnesses: list[tuple[int, list[int]]],
) -> None:
    unlisted, used = set(middle), set[int]()
    for u, listed in witnesses:
        require(t > 0 and u in case.targets and height[u] == t, "a witness has the wrong height")
        cone, layer = {u}, {u}
        for level in range(t - 1, 0, -1):
            layer = {v for v in case.graph.around(layer) if height[v] == level}
            cone |= layer
        require(all(height[v] < 2 for v in cone & used), "two cones overlap")
        used |= cone
        for v in listed:
            require(v in unlisted, "a listed vertex is repeated or outside the slice")
            require(not case.graph.neighbours[v] & cone, "a listed vertex touches the cone")
            unlisted.remove(v)
    require(not unlisted, "a vertex of the slice has no witness")


def held(graph: Graph, length: float) -> float:
    """What a reach, or a sum with one, counts as."""
    if length < graph.measure.greatest:
        return length
    return INFINITE if graph.measure.directed else graph.measure.greatest


def diameter_cover(
    case: Case, bound: FiniteLength, sources: list[tuple[Vertex, ProvedLength]]
) -> None:
    graph, directed = case.outward, case.graph.measure.directed
    require(sources, "there is no source")
    require(graph.measure.is_plain or len(sources) <= 2 * graph.n, "there are too many sources")
    going = list(graph.vertices)
    for source, reach in sources:
        out, back = graph.distances(source), graph.distances_to(source)
        require(INFINITE not in out, "a source does not reach every vertex")
        counted = graph.vertices if directed else going
        require(all(out[v] <= reach for v in counted), "a vertex is out of reach")
        through = [held(graph, d + reach) if directed else d + reach for d in back]
        going = [v for v in going if through[v] > bound]
    require(not going, "a vertex is not covered")
    case.give(case.connectivity)
    case.give("diameter <=", bound)


def require_sources_for_all(case: Case, sources: list[Vertex]) -> None:
    require("of" not in case.options, "the question is about a subset")
    require(sources, "there is no source")
    require(case.graph.measure.directed or case.graph.is_connected(), "the graph is not connected")
    require(distinct(sources), "a source is repeated")


def eccentricity_bounds(case: Case, sources: list[tuple[Vertex, ProvedLength]]) -> None:
    graph = case.outward
    require_sources_for_all(case, [x for x, _ in sources])
    reach = {x: held(graph, length) for x, length in sources}
    out = {x: graph.distances(x) for x in reach}
    back = {x: graph.distances_to(x) for x in reach} if graph.measure.directed else out
    lower, upper = [], []
    for v in graph.vertices:
        if v in reach:
            lower.append(max(out[v]))
            upper.append(max(out[v]))
        else:
            require(all(out[x][v] <= reach[x] for x in reach), "a vertex is out of reach")
            lower.append(max(back[x][v] for x in reach))
            upper.append(max(lower[v], held(graph, min(back[x][v] + reach[x] for x in reach))))
    give_eccentricities(case, lower, upper)


def eccentricity_cover(case: Case, sources: list[tuple[Vertex, FiniteLength]]) -> None:
    graph = case.outward
    require_sources_for_all(case, [x for x, _ in sources])
    require(all(2 * r < graph.measure.greatest for _, r in sources), "a radius is too great")
    lower: list[float] = [0] * graph.n
    upper, uncovered = list(lower), list(graph.vertices)
    for source, radius in sources:
        out = graph.distances(source)
        back = graph.distances_to(source) if graph.measure.directed else out
        uncovered = [v for v in uncovered if out[v] > radius]
        lower = [max(bound, d) for bound, d in zip(lower, back, strict=True)]
        upper = [max(bound, d + radius) for bound, d in zip(upper, back, strict=True)]
    require(not uncovered, "a vertex is in no disk")
    give_eccentricities(case, lower, upper)


def give_eccentricities(case: Case, lower: list[float], upper: list[float]) -> None:
    graph = case.graph
    if INFINITE not in upper:
        case.give(case.connectivity)
    if INFINITE in lower:
        case.deny(case.connectivity)
    case.give("eccentricities", {v: (lower[v], upper[v]) for v in graph.vertices})
    low, high = min(lower), min(upper)
    case.give("radius >=", low)
    case.give("radius <=", high)
    central = [v for v in graph.vertices if lower[v] <= high]
    if all(upper[v] == low for v in central):
        case.give("center", central)
    if case.command == "periphery":
        low, high = max(lower), max(upper)
        case.give("diameter >=", low)
        case.give("diameter <=", high)
        peripheral = [v for v in graph.vertices if upper[v] >= low]
        if all(lower[v] == high for v in peripheral):
            case.give("periphery", peripheral)


def eccentricity_tree(case: Case, parents: VertexByVertex, landmarks: Distinct) -> None:
    graph = case.graph
    edges = [(v, parent) for v, parent in enumerate(parents) if v != parent]
    require(len(edges) == graph.n - 1, "there must be exactly one root")
    require(all(graph.adjacent(*edge) for edge in edges), "a parent is not adjacent")
    tree = graph.with_edges(edges)
    require(tree.is_connected(), "the tree does not connect the graph")
    require(landmarks, "there is no landmark")
    estimates = {v: max(tree.distances(v)) for v in graph.vertices}
    rows = [graph.distances(landmark) for landmark in landmarks]
    case.give("connected")
    case.give("tree", edges)
    case.give("estimates", estimates)
    case.give("max_error <=", max(estimates[v] - max(d[v] for d in rows) for v in graph.vertices))


def is_lexbfs(graph: Graph, order: list[int]) -> bool:
    place = {v: i for i, v in enumerate(order)}
    for p, q in pairwise(order):
        telling = [v for v in graph.neighbours[p] ^ graph.neighbours[q] if place[v] < place[p]]
        if telling and not graph.adjacent(min(telling, key=place.__getitem__), p):
            return False
    return True


def lexbfs_sweep(case: Case, orders: list[Order]) -> None:
    graph = case.graph
    require(len(orders) in (1, 2), "there must be one or two orders")
    require(graph.n > 0 and graph.is_connected(), "needs a vertex and a connected graph")
    first, last = orders[0], orders[-1]
    require(first[0] == case.options.get("start", first[0]), "the sweep has another start")
    require(len(orders) == 1 or last[0] == first[-1], "the orders do not join")
    require(all(is_lexbfs(graph, order) for order in orders), "an order is no LexBFS")
    end_eccentricity = max(graph.distances(last[-1]))
    case.give("connected")
    case.give("lexbfs end", end_eccentricity)
    case.give("diameter >=", end_eccentricity)
    if len(orders) == 2:
        case.give("sweep", (first[0], first[-1], last[-1]))
        case.give("end_eccentricity", end_eccentricity)


def obstruction(case: Case, kind: str, vertices: list[Vertex]) -> None:
    size = len(vertices)
    if (kind, size) in (("3-sun", 6), ("4-sun", 8)):
        k = size // 2
        edges = list(combinations(range(k), 2))
        edges += [(k + i, j % k) for i in range(k) for j in (i, i + 1)]
    elif (kind, size) == ("corneil-figure-6", 11):
        outer = {7: (0, 1, 2, 3), 8: (0, 1, 6), 9: (1, 3, 4), 10: (0, 2, 5)}
        edges = list(combinations(range(7), 2)) + [(i, j) for i in outer for j in outer[i]]
    else:
        ladder = kind in ("ladder", "star-ladder") and size >= 6 and size % 2 == 0
        require(ladder, "unknown kind, or the wrong number of vertices")
        edges = [(i, i + 2) for i in range(size - 2)] + [(i, i + 1) for i in range(0, size, 2)]
        if kind == "star-ladder":
            edges.append((1, 2))
    require(case.graph.induces(vertices, edges), f"the vertices induce no {kind}")
    case.give("obstruction", {"kind": kind, "vertices": vertices})


def dually_chordal_center(case: Case, radius: int, core: Distinct, witnesses: list[Vertex]) -> None:
    graph = case.graph
    require("of" not in case.options, "the question is about a subset")
    require(core and max(graph.distances(*core)) <= radius - 1, "a vertex is far from the core")
    center = {v for v in graph.vertices if graph.closed[v].issuperset(core)}
    require(center, "no closed neighbourhood holds the core")
    disks = [graph.disk(witness, radius - 1) for witness in witnesses]
    require(len(disks) >= 2, "there must be two witnesses")
    require(distinct([v for disk in disks for v in disk]), "two disks meet")
    for v in set(graph.vertices) - center:
        require(any(not graph.closed[v] & disk for disk in disks), f"vertex {v} may be central")
    case.give("connected")
    case.give_exactly("radius", radius)
    case.give("center", sorted(center))
    case.give("radius and center", (radius, center))
    case.give("diameter >=", 2 * radius - 1)
    case.give("diameter <=", 2 * radius - 1 if center.issuperset(core) else 2 * radius)


# These alone apply to a graph with weights or directions.
MEASURED_RULES = (
    distance,
    eccentricity,
    landmarks,
    diameter_cover,
    eccentricity_bounds,
    eccentricity_cover,
)
RULES = (
    *MEASURED_RULES,
    middle_slice,
    eccentricity_tree,
    lexbfs_sweep,
    obstruction,
    dually_chordal_center,
)
