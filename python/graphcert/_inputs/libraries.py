"""The graphs of NetworkX, igraph and Sage."""

from typing import Any

from .cells import is_missing
from .extract import Extract
from .fields import fields_of, numeric_fields

_UNDIRECTED_VIEWS = ("EdgeView", "EdgeDataView", "MultiEdgeView", "MultiEdgeDataView")


def from_graph(source: Any) -> Extract:
    if hasattr(source, "get_edgelist"):
        graph = _from_igraph(source)
    elif hasattr(source, "edge_iterator"):
        graph = _from_sage(source)
    else:
        graph = _from_networkx(source)
    graph.is_undirected = not source.is_directed()
    if source.is_directed():
        graph.ignored.insert(0, "directions")
    for vertex in filter(is_missing, graph.vertices):
        graph.doubts = [f"took {vertex!r} as a vertex; if it stands for missing cells, remove it"]
    return graph


def as_viewed(source: Any, graph: Extract) -> Extract:
    """The `edges` of an undirected NetworkX graph are pairs whose order means nothing."""
    if type(source).__name__ in _UNDIRECTED_VIEWS:
        graph.is_undirected = True
    return graph


def _from_igraph(source: Any) -> Extract:
    names = source.vs["name"] if "name" in source.vs.attributes() else []
    if len(set(names)) < source.vcount() or None in names:
        names = range(source.vcount())
    edges = ((names[u], names[v]) for u, v in source.get_edgelist())
    fields = {name: source.es[name] for name in source.es.attributes()}
    return Extract("igraph", names, edges, fields=fields, ignored=numeric_fields(fields))


def _from_sage(source: Any) -> Extract:
    edges = source.edge_iterator(labels=True, sort_vertices=False)
    return _from_labelled("sage", list(source.vertex_iterator()), list(edges))


def _from_networkx(source: Any) -> Extract:
    if not hasattr(source, "adjacency"):
        return Extract("networkx", list(source.nodes), source.edges())
    edges = [(u, v, label or None) for u, v, label in source.edges(data=True)]
    return _from_labelled("networkx", list(source.nodes), edges)


def _from_labelled(format: str, vertices: list[Any], edges: list[tuple[Any, Any, Any]]) -> Extract:
    fields = fields_of([label for _, _, label in edges])
    pairs = (edge[:2] for edge in edges)
    return Extract(format, vertices, pairs, fields=fields, ignored=numeric_fields(fields))
