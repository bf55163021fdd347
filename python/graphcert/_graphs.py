"""From the caller's graph to a native one, remembering the caller's own vertex objects."""

import copy
import json
import os
from collections.abc import Hashable
from typing import Any, Literal

from . import _native
from ._files import FilePath, InputFile, write_whole
from ._inputs import Columns, Extract, extract
from ._names import distinct_names, steady_repr, steady_str
from ._reading import Reading, loss_of, reading_of, warn


class Graph:
    """A graph converted once, to ask several questions about it.

    `columns` names the two columns of a table that hold the ends of its edges.

    In certificates each vertex goes by `str(vertex)`, or by `repr(vertex)` if those strings are not
    all different. The vertices of a file are strings.
    """

    # These defaults also complete the pickles of version 0.1.
    reading: Reading = reading_of(Extract("unknown", [], []))
    """How the source became this graph, and what of it was ignored."""
    # The warning that each question gives, if weights or directions were dropped.
    _loss: str = ""
    _inputs: tuple[InputFile, ...] = ()
    _terminals: list[str] | None = None
    _once_floats: bool = False

    def __init__(self, source: Any, *, columns: Columns | None = None) -> None:
        # Both are empty for a file, whose vertices are their own names.
        self._by_name: dict[str, Any] = {}
        self._names: dict[Hashable, str] = {}
        if columns is not None:
            columns = _two_columns(columns)
        if isinstance(source, (str, os.PathLike)):
            self._read(source, {}, columns, strict=False)
        elif not isinstance(source, Graph):
            self._build(extract(source, columns))
        elif columns is None:
            vars(self).update(vars(source))
        else:
            raise TypeError("columns= is for tables, and a Graph is not one")

    def save(self, path: FilePath) -> None:
        """Writes an edge list that `graphcert check` accepts with this graph's certificates."""
        write_whole(path, self._native.edge_list(), self._inputs)

    def _read(
        self, path: FilePath, flags: dict[str, str], columns: Columns | None, strict: bool
    ) -> None:
        self._inputs = (InputFile.at(path),)  # Raises the usual FileNotFoundError.
        ends = None if columns is None else (str(columns[0]), str(columns[1]))
        self._native, account = _native.Graph.read(path, list(flags.items()), ends, strict)
        self._terminals = account["terminals"]
        self.reading = Reading(json.loads(account["reading"]), account["sentences"])
        if account["losses"]:
            self._loss = f"{os.fspath(path)}: {'; '.join(account['losses'])}"
        self._warn_of_loss()
        for note in account["notes"]:
            warn(f"{os.fspath(path)}: {note}")

    def _build(self, found: Extract) -> None:
        index = {vertex: number for number, vertex in enumerate(dict.fromkeys(found.vertices))}
        ends = [index.setdefault(end, len(index)) for edge in found.edges for end in edge]
        names = distinct_names(index, steady_str, steady_repr)
        if names is None:
            raise ValueError("two different vertices have the same str() and the same repr()")
        self._assemble(names, list(index), ends)
        self.reading, self._loss = reading_of(found), loss_of(found)
        self._once_floats = found.once_floats
        self._warn_of_loss()
        for note in found.doubts + found.notes:
            warn(note)

    def _assemble(self, names: list[str], vertices: list[Hashable], ends: list[int]) -> None:
        self._native = _native.Graph(names, ends)
        self._by_name = dict(zip(names, vertices, strict=True))
        self._names = dict(zip(vertices, names, strict=True))

    def _as_formerly_named(self) -> "Graph | None":
        """This graph under the names that version 0.1 gave its vertices, if those were others."""
        if not self._by_name:
            return None
        names, ends = self._native.__getnewargs__()
        vertices = [self._by_name[name] for name in names]
        seen = [
            float(vertex) if self._once_floats and isinstance(vertex, int) else vertex
            for vertex in vertices
        ]
        former_names = distinct_names(seen, str, repr)
        if former_names is None or former_names == names:
            return None
        former = copy.copy(self)
        former._assemble(former_names, vertices, ends)
        return former

    def _warn_of_loss(self) -> None:
        if self._loss:
            warn(self._loss)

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
    member: str | None = None,
    sheet: str | None = None,
    separator: str | None = None,
    skip: int | None = None,
    comments: Literal["all", "spaced", "none"] | None = None,
    quotes: bool | None = None,
    row_names: bool | None = None,
    missing: str | None = None,
    strict: bool = False,
) -> Graph:
    """Reads a graph file. Each option is the command's flag of that name.

    What is left as `None` is worked out from the file. With `strict`, a doubt is a `ReadError`.
    """
    options = {
        "--format": format,
        "--header": header,
        "--member": member,
        "--sheet": sheet,
        "--separator": separator,
        "--skip": skip,
        "--comments": comments,
        "--quotes": quotes,
        "--row-names": row_names,
        "--missing": missing,
    }
    flags = {flag: str(value) for flag, value in options.items() if value is not None}
    graph = Graph([])
    graph._read(path, flags, None if columns is None else _two_columns(columns), strict)
    return graph


def _two_columns(columns: Any) -> Columns:
    if isinstance(columns, str) or len(columns) != 2:
        raise ValueError(f"columns must be a pair of names, and is {columns!r}")
    first, second = columns
    if first == second:
        raise ValueError(f"the two ends need two columns, and both are {first!r}")
    return first, second
