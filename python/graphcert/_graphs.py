"""From the caller's graph to a native one, remembering the caller's own vertex objects.

Other libraries' graphs are told by their methods, so none of those libraries is imported.
"""

import os
import warnings
from collections.abc import Hashable, Iterable
from typing import Any

from . import _native
from ._files import FilePath, write_whole

Edges = Iterable[tuple[Hashable, Hashable]]


class InputWarning(UserWarning):
    """Something in the input was ignored or had to be interpreted, such as directions."""


class Graph:
    """A graph converted once, to ask several questions about it.

    In certificates each vertex goes by `str(vertex)`, or by `repr(vertex)` if those strings are not
    all different. The vertices of a file are strings.
    """

    def __init__(self, source: Any) -> None:
        self._terminals: list[str] | None = None
        # Empty for a file, whose vertices are their own names.
        self._by_name: dict[str, Any] = {}
        if isinstance(source, (str, os.PathLike)):
            self._read(source, None, None, None)
        else:
            self._build(*_vertices_and_edges(source))
        self._names = {vertex: name for name, vertex in self._by_name.items()}

    def save(self, path: FilePath) -> None:
        """Writes an edge list that `graphcert check` accepts with this graph's certificates."""
        write_whole(path, self._native.edge_list())

    def _read(
        self,
        path: FilePath,
        format: str | None,
        header: bool | None,
        columns: tuple[str, str] | None,
    ) -> None:
        os.stat(path)  # Raises the usual FileNotFoundError.
        self._native, notes, self._terminals = _native.Graph.read(path, format, header, columns)
        for note in notes:
            _warn(f"{os.fspath(path)}: {note}")

    def _build(self, vertices: Iterable[Hashable], edges: Edges) -> None:
        index = {vertex: number for number, vertex in enumerate(vertices)}
        ends = [index.setdefault(end, len(index)) for edge in edges for end in edge]
        for spell in (str, repr):
            self._by_name = {spell(vertex): vertex for vertex in index}
            if len(self._by_name) == len(index):
                self._native = _native.Graph(list(self._by_name), ends)
                return
        raise ValueError("two different vertices have the same str() and the same repr()")

    def _name(self, vertex: Hashable) -> str:
        if not self._by_name:
            return str(vertex)
        if vertex not in self._names:
            raise ValueError(f"the graph has no vertex {vertex!r}")
        return self._names[vertex]

    def _vertex(self, name: str) -> Any:
        return self._by_name.get(name, name)


def read(
    path: FilePath,
    *,
    format: str | None = None,
    header: bool | None = None,
    columns: tuple[str, str] | None = None,
) -> Graph:
    """Reads a graph file, with what the command takes as --format, --header and --columns."""
    graph = Graph([])
    graph._read(path, format, header, columns)
    return graph


def _warn(message: str) -> None:
    warnings.warn(message, InputWarning, stacklevel=2)


def _vertices_and_edges(source: Any) -> tuple[Iterable[Hashable], Edges]:
    if hasattr(source, "tocoo"):
        rows, columns = source.shape
        if rows != columns:
            raise ValueError(f"an adjacency matrix must be square, and this is {rows} by {columns}")
        matrix = source.tocoo()
        # As in NetworkX and in Matrix Market files, a stored zero is an edge.
        return range(rows), zip(matrix.row.tolist(), matrix.col.tolist(), strict=True)
    if not hasattr(source, "is_directed"):
        return [], _pairs(source)
    if source.is_directed():
        _warn("the graph is directed; directions are ignored")
    if hasattr(source, "get_edgelist"):
        names = source.vs["name"] if "name" in source.vs.attributes() else []
        if len(set(names)) < source.vcount() or None in names:
            names = range(source.vcount())
        return names, ((names[u], names[v]) for u, v in source.get_edgelist())
    if hasattr(source, "edge_iterator"):
        return source.vertex_iterator(), source.edge_iterator(labels=False, sort_vertices=False)
    return source.nodes, source.edges()


def _pairs(source: Any) -> Edges:
    if isinstance(source, dict) or not isinstance(source, Iterable):
        raise TypeError(f"cannot take a graph from {type(source).__name__}")
    if hasattr(source, "shape"):
        # A small square array could be a matrix or a list of edges, so neither is guessed.
        if len(source.shape) != 2 or source.shape[1] != 2 or source.shape[0] == 2:
            raise ValueError(
                "give an array of edges as a list of pairs, and a matrix as a SciPy sparse one"
            )
        source = getattr(source, "values", source).tolist()  # type: ignore[union-attr]
    for edge in source:
        ends = (
            () if isinstance(edge, (str, bytes)) or not isinstance(edge, Iterable) else tuple(edge)
        )
        if len(ends) != 2:
            raise ValueError(f"an edge is a pair of vertices, and {edge!r} is not")
        yield ends[0], ends[1]
