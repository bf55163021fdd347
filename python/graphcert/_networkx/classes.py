"""Chordal graphs and asteroidal triples."""

from collections.abc import Iterator
from typing import Any

import networkx

from .. import _commands
from .._result import Result
from .conversion import Converted, proved


def admit_chordal(name: str, G: Any) -> None:
    if networkx.number_of_selfloops(G):
        raise NotImplementedError("what NetworkX makes of a loop depends on where its search goes")
    if name == "chordal_graph_cliques" and G.is_multigraph():
        raise NotImplementedError("NetworkX counts parallel edges when it looks for cliques")
    if name == "chordal_graph_treewidth" and len(G) == 0:
        raise NotImplementedError("the empty graph has no agreed treewidth")


def is_chordal(G: Any) -> bool:
    return proved(_commands.classify(_simple(G).graph, "chordal").chordal)


def chordal_graph_cliques(G: Any) -> Iterator[frozenset[Any]]:
    """As with any generator, an error comes only when it is read."""
    converted = _simple(G)
    cliques = _cliques(converted).maximal_cliques if len(G) else []
    for clique in sorted(map(sorted, proved(cliques))):
        yield frozenset(converted.named(clique))


def chordal_graph_treewidth(G: Any) -> int:
    return proved(_cliques(_simple(G)).treewidth)


def is_at_free(G: Any) -> bool:
    return proved(_commands.classify(_simple(G).graph, "at_free").at_free)


def find_asteroidal_triple(G: Any) -> list[Any] | None:
    converted = _simple(G)
    result = _commands.classify(converted.graph, "at_free")
    return None if proved(result.at_free) else converted.named(proved(result.asteroidal_triple))


def _simple(G: Any) -> Converted:
    converted = Converted(G)
    if G.is_directed() or G.is_multigraph():
        kind = "directed" if G.is_directed() else "multigraph"
        raise networkx.NetworkXNotImplemented(f"not implemented for {kind} type")
    return converted


def _cliques(converted: Converted) -> Result:
    result = _commands.cliques(converted.graph)
    if result.chordal is False:
        raise networkx.NetworkXError("Input graph is not chordal.")
    return result
