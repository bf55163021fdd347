"""From the caller's graph to a native one, remembering the caller's own vertex objects."""

import copy
import os
from collections.abc import Hashable
from dataclasses import replace
from fractions import Fraction
from typing import Any, Literal

from . import _native
from ._files import FilePath, InputFile, write_whole
from ._forms import WeightType, check_weight_type, networkx_graph, typed
from ._inputs import Columns, Extract, extract
from ._measure import Measure, Weight
from ._names import distinct_names
from ._reading import Reading, reading_of, warn
from ._sources import Built, FileSource, ObjectSource


class Graph:
    """A graph converted once, to ask several questions about it.

    `columns` names the two columns of a table that hold the ends of its edges. `weight`,
    `directed`, `reverse` and `round` are as for `graphcert.diameter`, and hold for each question
    that does not say otherwise.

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
    _measure: Measure = Measure()
    _reverse: bool = False
    _source: FileSource | ObjectSource | None = None

    def __init__(
        self,
        source: Any,
        *,
        columns: Columns | None = None,
        weight: Weight | None = None,
        directed: bool | None = None,
        reverse: bool | None = None,
        round: int | None = None,
    ) -> None:
        # Both are empty for a file, whose vertices are their own names.
        self._by_name: dict[str, Any] = {}
        self._names: dict[Hashable, str] = {}
        if columns is not None:
            columns = _two_columns(columns)
        if isinstance(source, Graph):
            if columns is not None:
                raise TypeError("columns= is for tables, and a Graph is not one")
            vars(self).update(vars(source))
        measure = self._measure.updated(weight, directed, reverse, round)
        self._reverse = measure.directed and bool(self._reverse if reverse is None else reverse)
        if isinstance(source, (str, os.PathLike)):
            self._read(source, {}, columns, False, measure)
        elif not isinstance(source, Graph):
            self._convert(ObjectSource.of(extract(source, columns, measure)), measure)
        elif measure != self._measure:
            if self._source is None:
                raise ValueError("this pickled Graph has no weights or directions: convert it anew")
            self._adopt(self._source.build_again(measure), measure)

    def save(self, path: FilePath) -> None:
        """Writes an edge list that `graphcert check` accepts with this graph's certificates."""
        write_whole(path, self._native.edge_list(), self._inputs)

    def to_networkx(self, weight_type: WeightType = Fraction) -> Any:
        """The simple graph that questions are about, as a NetworkX `Graph` or `DiGraph`.

        Any weights are the attribute "weight": `Fraction` or `Decimal`, with `int` for whole ones,
        or `float`.
        """
        check_weight_type(weight_type)
        names, ends, texts, (directed, weighted, _, _) = self._native.__getnewargs__()
        vertices = list(map(self._vertex, names))
        edges = [(vertices[u], vertices[v]) for u, v in zip(ends[::2], ends[1::2], strict=True)]
        weights = typed(texts, weight_type) if weighted else None
        return networkx_graph(vertices, edges, weights, directed).make()

    def _read(
        self,
        path: FilePath,
        flags: dict[str, str],
        columns: Columns | None,
        strict: bool,
        measure: Measure,
    ) -> None:
        file = InputFile.at(path)  # Raises the usual FileNotFoundError.
        ends = None if columns is None else (str(columns[0]), str(columns[1]))
        folder = "" if os.path.isabs(path) else os.getcwd()
        self._source = FileSource(os.fspath(path), folder, file, flags, ends, strict)
        self._inputs = (file,)
        self._adopt(self._source.build(measure), measure)

    def _convert(self, source: ObjectSource, measure: Measure) -> None:
        self._set_names(source.names, source.vertices)
        self._source = source.slimmed(measure)
        self._adopt(source.build(measure), measure)

    def _adopt(self, built: Built, measure: Measure) -> None:
        self._native, self.reading, self._loss, notes, self._terminals = built
        self._measure = measure
        self._warn_of_loss()
        for note in notes:
            warn(note)

    def _set_names(self, names: list[str], vertices: list[Hashable]) -> None:
        self._by_name = dict(zip(names, vertices, strict=True))
        self._names = dict(zip(vertices, names, strict=True))

    def _as_formerly_named(self) -> "Graph | None":
        """This graph under the names that version 0.1 gave its vertices, if those were others."""
        if not self._by_name or self._measure != Measure():
            return None
        names, ends, _, _ = self._native.__getnewargs__()
        vertices = [self._by_name[name] for name in names]
        once_floats = isinstance(self._source, ObjectSource) and self._source.found.once_floats
        seen = [
            float(vertex) if once_floats and isinstance(vertex, int) else vertex
            for vertex in vertices
        ]
        former_names = distinct_names(seen, str, repr)
        if former_names is None or former_names == names:
            return None
        former = copy.copy(self)
        former._native = _native.Graph(former_names, ends)
        former._set_names(former_names, vertices)
        if isinstance(self._source, ObjectSource):
            renamed = [former._names[vertex] for vertex in self._source.vertices]
            former._source = replace(self._source, names=renamed)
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
    weight: Weight | None = None,
    directed: bool | None = None,
    reverse: bool | None = None,
    round: int | None = None,
) -> Graph:
    """Reads a graph file. Each option is the command's flag of that name.

    What is left as `None` is worked out from the file. With `strict`, a doubt is a `ReadError`.
    The last four are as for `Graph`.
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
    graph = Graph([], weight=weight, directed=directed, reverse=reverse, round=round)
    ends = None if columns is None else _two_columns(columns)
    graph._read(path, flags, ends, strict, graph._measure)
    return graph


def _two_columns(columns: Any) -> Columns:
    if isinstance(columns, str) or len(columns) != 2:
        raise ValueError(f"columns must be a pair of names, and is {columns!r}")
    first, second = columns
    if first == second:
        raise ValueError(f"the two ends need two columns, and both are {first!r}")
    return first, second
