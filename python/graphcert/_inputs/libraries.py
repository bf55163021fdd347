"""The graphs of NetworkX, igraph and Sage."""

from typing import Any

from .cells import is_missing, is_numeric, numeric_fields
from .extract import Extract


def from_graph(source: Any) -> Extract:
    if hasattr(source, "get_edgelist"):
        graph = _from_igraph(source)
    elif hasattr(source, "edge_iterator"):
        graph = _from_sage(source)
    else:
        graph = _from_networkx(source)
    if source.is_directed():
        graph.ignored.insert(0, "directions")
    for vertex in filter(is_missing, graph.vertices):
        graph.doubts = [f"took {vertex!r} as a vertex; if it stands for missing cells, remove it"]
    return graph


def _from_igraph(source: Any) -> Extract:
    names = source.vs["name"] if "name" in source.vs.attributes() else []
    if len(set(names)) < source.vcount() or None in names:
        names = range(source.vcount())
    edges = ((names[u], names[v]) for u, v in source.get_edgelist())
    ignored = [name for name in source.es.attributes() if is_numeric(source.es[name])]
    return Extract("igraph", names, edges, ignored=ignored)


def _from_sage(source: Any) -> Extract:
    edges = source.edge_iterator(labels=False, sort_vertices=False)
    ignored = numeric_fields(source.edge_labels())
    return Extract("sage", list(source.vertex_iterator()), edges, ignored=ignored)


def _from_networkx(source: Any) -> Extract:
    rows = source.adjacency() if hasattr(source, "adjacency") else []
    ignored = numeric_fields(label for _, row in rows for label in row.values() if label)
    return Extract("networkx", list(source.nodes), source.edges(), ignored=ignored)
