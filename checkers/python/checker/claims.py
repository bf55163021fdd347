"""Which claims a question allows, and how each follows from the facts."""

from collections.abc import Iterable
from typing import Any

from .case import CLASSES, Case, Theorems
from .graph import INFINITE
from .shape import ClaimedLength, Name, conform, require
from .theorems import CORNEIL_1, CORNEIL_3

CLAIMS = {
    "analyze": "radius central_vertex diameter diametral_pair",
    "classify": "",
    "radius": "radius central_vertex",
    "diameter": "diameter diametral_pair",
    "center": "radius center",
    "periphery": "diameter periphery",
    "eccentricities": "eccentricities",
    "ecc-tree": "tree estimates max_error",
    "sweep": "sweep end_eccentricity diameter",
    "dominating-pair": "dominating_pair",
    "cliques": "maximal_cliques clique_tree clique_number chromatic_number coloring "
    "independence_number independent_set treewidth",
    "dominate": "dominating_set domination_number",
    "steiner": "steiner_tree steiner_length",
    "p-center": "centers covering_radius",
    "centroid": "centroid centroid_number",
    "treewidth": "treewidth elimination_order",
}
CLAIMS_OF_FLAG = {
    "explain": "diametral_pair obstruction",
    "weights": "weights",
    "fill": "fill_edges",
}
COMPANION = {
    "estimates": "tree",
    "max_error": "tree",
    "end_eccentricity": "sweep",
    "clique_tree": "maximal_cliques",
}

MAYBE_INFINITE = ("radius", "diameter", "domination_number", "steiner_length", "covering_radius")
FINITE = ("clique_number", "chromatic_number", "independence_number", "treewidth")
WITH_BOUNDS = {*MAYBE_INFINITE, "eccentricities", "treewidth"}
SETS = (
    "center",
    "periphery",
    "centroid",
    "independent_set",
    "dominating_set",
    "centers",
    "dominating_pair",
)
TREES = {"tree": list[tuple[Name, Name]], "clique_tree": list[tuple[int, int]]}
# These claims must equal the fact of the same name.
VERBATIM: dict[str, Any] = {
    **dict.fromkeys(("connected", "strongly_connected", *CLASSES), bool),
    "estimates": dict[Name, int],
    "weights": dict[Name, int],
    "coloring": dict[Name, int],
    "sweep": tuple[Name, Name, Name],
    "end_eccentricity": int,
    "centroid_number": int,
    "obstruction": {"kind": str, "vertices": list[Name]},
    "maximal_cliques": list[list[Name]],
    "steiner_tree": list[tuple[Name, Name]],
    "fill_edges": list[tuple[Name, Name]],
}

NOTHING: Theorems = frozenset()


def allowed(case: Case) -> set[str]:
    names = {"connected", "strongly_connected", *CLASSES, *CLAIMS[case.command].split()}
    for flag in CLAIMS_OF_FLAG.keys() & case.options.keys():
        names.update(CLAIMS_OF_FLAG[flag].split())
    return names | {f"{name}_bounds" for name in names & WITH_BOUNDS}


def combine(case: Case) -> None:
    """Adds the facts that no single rule gives."""
    if case.graph.n == 0:
        case.give(case.connectivity)
    for e in case.values("lexbfs end"):
        # In the order in which the classes were proved, which breaks a tie between the theorems.
        for name in list(case.facts):
            if name == "interval" and True in case.values(name):
                case.give("diameter <=", e, CORNEIL_1)
            if name == "chordal" and True in case.values(name):
                case.give("diameter <=", e if e % 2 else e + 1, CORNEIL_3)
    for order in case.values("extremal order"):
        if order in case.values("elimination order"):
            case.give("doubly_chordal")
    if case.command == "eccentricities" and case.values("extremal order"):
        for radius, center in case.values("radius and center"):
            exact = [radius + d for d in case.graph.distances(*center)]
            case.give("eccentricities", {v: (e, e) for v, e in enumerate(exact)})


def at_least(case: Case, name: str, low: float) -> Theorems:
    return NOTHING if low == 0 else case.take(f"{name} >=", lambda bound: bound >= low)


def at_most(case: Case, name: str, high: float) -> Theorems:
    return NOTHING if high == INFINITE else case.take(f"{name} <=", lambda bound: bound <= high)


def undirected(edges: Iterable[tuple[int, int]]) -> list[list[int]]:
    return sorted(map(sorted, edges))


def justify(case: Case, name: str, claims: dict[str, Any]) -> Theorems:
    """Rejects the claim of that name, or returns the theorems that it trusts."""
    value = claims[name]

    def read(shape: Any) -> Any:
        return conform(value, shape, case.graph)

    if name in MAYBE_INFINITE or name in FINITE:
        number = INFINITE if name in MAYBE_INFINITE and value == "infinite" else read(ClaimedLength)
        return at_least(case, name, number) | at_most(case, name, number)
    if name == "eccentricities" and value == "infinite":
        return justify(case, "connected", {"connected": False})
    if name == "eccentricities":
        return enclose(case, {v: (e, e) for v, e in read(dict[Name, ClaimedLength]).items()})
    if name == "eccentricities_bounds":
        return enclose(case, read(dict[Name, tuple[ClaimedLength, ClaimedLength]]))
    if name.endswith("_bounds"):
        low, high = read(tuple[ClaimedLength, ClaimedLength])
        name = name.removesuffix("_bounds")
        return at_least(case, name, low) | at_most(case, name, high)
    if name == "central_vertex":
        vertex = read(Name)
        if any(vertex in center for center in case.values("center")):
            return NOTHING
        reach = dict(case.values("reach"))
        require(vertex in reach, "no proof gives its reach")
        return at_least(case, "radius", reach[vertex])
    if name == "diametral_pair":
        pair = read(tuple[Name, Name])
        distances = [d for ends, d in case.values("distance") if ends == pair]
        require(distances, "no proof gives their distance")
        return at_most(case, "diameter", distances[0])
    if name == "max_error":
        return at_most(case, name, read(int))
    if name == "elimination_order":
        order, width = read(list[Name]), claimed_width(case, claims)
        return case.take("order and width", lambda fact: fact[0] == order and fact[1] <= width)
    if name in SETS:
        vertices = sorted(read(list[Name]))
        return case.take(name, lambda fact: sorted(fact) == vertices)
    if name in TREES:
        edges = undirected(read(TREES[name]))
        return case.take(name, lambda fact: undirected(fact) == edges)
    claimed = read(VERBATIM[name])
    trusts = case.take(name, lambda fact: bool(fact == claimed))
    if name == "coloring":
        trusts |= at_least(case, "chromatic_number", max(claimed.values(), default=-1) + 1)
    return trusts


def claimed_width(case: Case, claims: dict[str, Any]) -> float:
    """The least upper bound that the claims put on the treewidth."""
    widths = [INFINITE]
    if "treewidth" in claims:
        widths.append(conform(claims["treewidth"], int, case.graph))
    if "treewidth_bounds" in claims:
        widths.append(conform(claims["treewidth_bounds"], tuple[int, int], case.graph)[1])
    return min(widths)


def enclose(case: Case, claimed: dict[int, tuple[float, float]]) -> Theorems:
    def within(fact: dict[int, tuple[float, float]]) -> bool:
        return all(low <= fact[v][0] and fact[v][1] <= high for v, (low, high) in claimed.items())

    require(len(claimed) == case.graph.n, "a vertex is missing")
    return case.take("eccentricities", within)
