"""Fuzzes NetworkX, igraph and NetworKit on each question that they share with graphcert.

Usage: python3 fuzz_peers.py [RUNS]

It prints a Markdown table. Weights are exact for NetworkX, and floats for the other two.
"""

import math
import sys
from collections.abc import Callable, Iterator
from functools import partial
from importlib.metadata import version
from typing import Any

import graphcert
import networkit
import networkx as nx
from networkx import approximation

# What is tested, the function, the question, and the options of `graphcert.fuzz`.
Trial = tuple[str, Callable[..., Any], str, dict[str, Any]]

# Sums of whole weights are exact even as floats, so what fails on them is not rounding.
WHOLE = [1, 2, 3, 5, 8, 100]
MEASURES: dict[str, dict[str, Any]] = {
    "plain": {},
    "directed": {"directed": True},
    "whole weights": {"weights": WHOLE},
    "any weights": {"weighted": True},
    "directed, whole weights": {"directed": True, "weights": WHOLE},
    "directed, any weights": {"directed": True, "weighted": True},
}
CHORDAL = {"classes": "chordal", "disconnected": True}
VALID = {"within": math.inf}


def networkx_trials() -> Iterator[Trial]:
    for measure, options in MEASURES.items():
        weight = "weight" if "weights" in measure else None
        eccentricity = partial(nx.eccentricity, weight=weight)
        yield f"eccentricity, {measure}", eccentricity, "eccentricities", options
        for name in "diameter", "radius", "center", "periphery":
            function = partial(getattr(nx, name), weight=weight)
            yield f"{name}, {measure}", function, name, options
            if "directed" not in measure:
                yield (
                    f"{name}, usebounds, {measure}",
                    partial(function, usebounds=True),
                    name,
                    options,
                )
        if weight is None:
            estimate = partial(approximation.diameter, seed=1)
            yield f"approximate diameter, {measure}", estimate, "diameter", options | {"within": 2}
        if "directed" not in measure:
            for method in "mehlhorn", "kou":
                tree = partial(approximation.steiner_tree, method=method)
                yield f"steiner_tree, {method}, {measure}", tree, "steiner", options | {"within": 2}
    floats = {"weighted": True, "weight_type": float}
    yield "center, floats", partial(nx.center, weight="weight"), "center", floats
    yield "is_chordal", nx.is_chordal, "classify", CHORDAL
    yield "is_at_free", nx.is_at_free, "classify", {"classes": "at_free", "disconnected": True}
    yield "chordal_graph_cliques", nx.chordal_graph_cliques, "cliques", {"disconnected": True}
    yield "find_cliques", nx.find_cliques, "cliques", {"disconnected": True}
    yield "chordal_graph_treewidth", nx.chordal_graph_treewidth, "treewidth", {"family": "chordal"}
    yield "complete_to_chordal_graph", networkx_fill, "treewidth", {"fill": True}
    yield "treewidth_min_fill_in", networkx_width, "treewidth", {"family": "chordal"}
    yield "dominating_set", nx.dominating_set, "dominate", VALID
    yield (
        "min_weighted_dominating_set",
        approximation.min_weighted_dominating_set,
        "dominate",
        VALID,
    )
    connected = VALID | {"connected": True}
    yield "connected_dominating_set", nx.connected_dominating_set, "dominate", connected


def networkx_fill(graph: Any) -> dict[str, Any]:
    return {"fill_edges": nx.difference(nx.complete_to_chordal_graph(graph)[0], graph)}


def networkx_width(graph: Any) -> Any:
    return approximation.treewidth_min_fill_in(graph)[0]


def igraph_trials() -> Iterator[Trial]:
    for measure, options in MEASURES.items():
        given = {"weights": "weight" if "weights" in measure else None}
        outward = given | {"mode": "out"}
        for name, function, question in [
            ("diameter", lambda g, k=given: g.diameter(**k), "diameter"),
            ("farthest_points", lambda g, k=given: g.farthest_points(**k)[:2], "diameter"),
            ("radius", lambda g, k=outward: g.radius(**k), "radius"),
            ("eccentricity", lambda g, k=outward: g.eccentricity(**k), "eccentricities"),
        ]:
            yield f"{name}, {measure}", function, question, options
    apart = {"disconnected": True}
    yield "diameter, disconnected", lambda g: g.diameter(unconn=False), "diameter", apart
    yield "is_chordal", lambda g: g.is_chordal(), "classify", CHORDAL
    yield "maximal_cliques", lambda g: g.maximal_cliques(), "cliques", apart
    yield "clique_number", lambda g: g.clique_number(), "cliques", apart
    yield "independence_number", igraph_independence, "cliques", {"vertices": 25}
    yield "chordal_completion", igraph_fill, "treewidth", {"fill": True}


def igraph_independence(graph: Any) -> dict[str, Any]:
    return {"independence_number": graph.independence_number()}


def igraph_fill(graph: Any) -> dict[str, Any]:
    return {"fill_edges": graph.chordal_completion()}


def networkit_trials() -> Iterator[Trial]:
    for measure, options in MEASURES.items():
        for name, function, question in [
            ("Diameter", networkit_diameter, "diameter"),
            ("Eccentricity", networkit_eccentricities, "eccentricities"),
        ]:
            converting = partial(with_networkit, function, "weights" in measure)
            yield f"{name}, {measure}", converting, question, options | {"weight_type": float}
    cliques = partial(with_networkit, networkit_cliques, False)
    yield "MaximalCliques", cliques, "cliques", {"disconnected": True}


def with_networkit(function: Callable[[Any], Any], weighted: bool, source: Any) -> Any:
    graph = networkit.Graph(len(source), weighted=weighted, directed=source.is_directed())
    for u, v, weight in source.edges(data="weight", default=1):
        graph.addEdge(u, v, weight)
    return function(graph)


def networkit_diameter(graph: Any) -> Any:
    exact = networkit.distance.DiameterAlgo.EXACT
    return networkit.distance.Diameter(graph, exact).run().getDiameter()[0]


def networkit_eccentricities(graph: Any) -> Any:
    return [networkit.distance.Eccentricity.getValue(graph, v)[1] for v in graph.iterNodes()]


def networkit_cliques(graph: Any) -> Any:
    return networkit.clique.MaximalCliques(graph).run().getCliques()


def outcome(function: Callable[..., Any], question: str, **options: Any) -> str:
    """The cells for the runs and for the fault."""
    try:
        summary = graphcert.fuzz(function, question, **options)
    except graphcert.Counterexample as found:
        graph = found.answer.graph.to_networkx(float)
        edges = [(u, v, *data.values()) for u, v, data in graph.edges(data=True)]
        terminals = "".join(f", terminals {terminals}" for terminals in found.arguments[1:])
        try:
            given = function(*found.arguments)
        except Exception as error:
            given = repr(error)
        shrunk = f"n = {len(graph)}, edges {edges}{terminals}"
        return f"{found.runs} | {found.reason}. On {shrunk} it gives {given}"
    undecided = f"; {summary.undecided} undecided" if summary.undecided else ""
    return f"{summary.runs} | none{undecided}"


def main() -> None:
    runs = int(sys.argv[1]) if len(sys.argv) > 1 else 500
    print("| Library | Function | Runs | Fault |\n|---|---|---|---|")
    for library, trials in [
        ("networkx", networkx_trials()),
        ("igraph", igraph_trials()),
        ("networkit", networkit_trials()),
    ]:
        form = "igraph" if library == "igraph" else "networkx"
        for name, function, question, options in trials:
            cells = outcome(function, question, runs=runs, form=form, **options)
            print(f"| {library} {version(library)} | {name} | {cells} |", flush=True)


if __name__ == "__main__":
    main()
