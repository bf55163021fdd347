"""Steiner trees."""

from collections.abc import Collection
from fractions import Fraction
from typing import Any

import networkx

from .. import _commands
from .conversion import Converted, admit_weights, proved


def admit(name: str, G: Any, terminal_nodes: Any, weight: Any, method: Any) -> None:
    if not isinstance(terminal_nodes, Collection) or len(terminal_nodes) == 0:
        raise NotImplementedError("the terminals must be a collection of at least one node")
    if callable(weight) or any(data.get(weight, 1) is None for *_, data in G.edges(data=True)):
        raise NotImplementedError("NetworkX defines a Steiner tree only for numbers on the edges")
    if len(G) == 0 or not networkx.is_connected(G, backend="networkx"):
        raise NotImplementedError("NetworkX defines a Steiner tree only in a connected graph")
    admit_weights(G, weight)


def steiner_tree(G: Any, terminal_nodes: Any, weight: Any = "weight", method: Any = None) -> Any:
    """A lightest tree, or else one that is proved to be within 2 - 2/t of it, for t terminals."""
    converted = Converted(G, weight)
    if method not in (None, "kou", "mehlhorn"):
        raise ValueError(f"{method} is not a valid choice for an algorithm.")
    for node in terminal_nodes:
        if node not in G:
            raise networkx.NodeNotFound(f"the terminal {node!r} is not in the graph")
    terminals = {converted.numbers[node] for node in terminal_nodes}
    result = _commands.steiner(converted.graph, terminals)
    if result.steiner_length is None:
        least, length = map(Fraction, proved(result.steiner_length_bounds))
        if length > least * (2 - Fraction(2, len(terminals))):
            raise NotImplementedError("graphcert could not prove that its tree is light enough")
    edges = [converted.named(edge) for edge in proved(result.steiner_tree)]
    return G.edge_subgraph([_lightest(G, u, v, weight) for u, v in edges])


def _lightest(G: Any, u: Any, v: Any, weight: Any) -> tuple[Any, ...]:
    if not G.is_multigraph():
        return u, v
    parallel = G[u][v]
    return u, v, min(parallel, key=lambda key: parallel[key].get(weight, 1))
