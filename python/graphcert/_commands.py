"""One function for each solving command, and `check`.

Every solving function takes `largest_component`, to ask about the component with the most
vertices, and `time_limit`, the seconds after which it proves what it has so far.
"""

import operator
import os
from collections.abc import Hashable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from ._files import FilePath, InputFile
from ._graphs import Graph
from ._native import Rejected
from ._result import Result, checked, from_answer

Method = Literal["auto", "general", "chordal", "dually-chordal"]


@dataclass(frozen=True)
class _Request:
    """Mirrors `Request` in the native module."""

    command: str
    largest_component: bool
    time_limit: float | None
    method: str = "auto"
    classes: list[str] | None = None
    vertices: list[str] | None = None
    radii: list[tuple[str, int]] = field(default_factory=list)
    number: int = 0
    flag: bool = False


def _converted(source: Any) -> Graph:
    """Warns of what the graph has lost, so it is called once for each question."""
    if not isinstance(source, Graph):
        return Graph(source)
    source._warn_of_loss()
    return source


def _ask(source: Any, request: _Request) -> Result:
    return _solve(_converted(source), request)


def _solve(graph: Graph, request: _Request) -> Result:
    return from_answer(graph, *graph._native.solve(request))


def _names(graph: Graph, vertices: Iterable[Hashable] | None) -> list[str] | None:
    if isinstance(vertices, str):
        raise TypeError("give a list of vertices, not one string")
    return None if vertices is None else [graph._name(vertex) for vertex in vertices]


def _count(what: str, value: int) -> int:
    if not 0 <= operator.index(value) < 2**32:
        raise ValueError(f"{what} must be from 0 to {2**32 - 1}, and is {value}")
    return operator.index(value)


def analyze(
    graph: Any, *, largest_component: bool = False, time_limit: float | None = None
) -> Result:
    """Connectivity, the default classes of `classify`, radius and diameter."""
    return _ask(graph, _Request("analyze", largest_component, time_limit))


def classify(
    graph: Any,
    classes: str | Iterable[str] | None = None,
    *,
    largest_component: bool = False,
    time_limit: float | None = None,
) -> Result:
    """Whether the graph is in each of `classes`; by default, all but "at_free"."""
    names = [classes] if isinstance(classes, str) else classes
    return _ask(
        graph,
        _Request(
            "classify",
            largest_component,
            time_limit,
            classes=None if names is None else list(names),
        ),
    )


def radius(
    graph: Any,
    of: Iterable[Hashable] | None = None,
    *,
    method: Method = "auto",
    largest_component: bool = False,
    time_limit: float | None = None,
) -> Result:
    """`radius` and `central_vertex`, counting only distances to `of` if that is given."""
    graph = _converted(graph)
    return _solve(
        graph, _Request("radius", largest_component, time_limit, method, vertices=_names(graph, of))
    )


def diameter(
    graph: Any,
    *,
    method: Method = "auto",
    largest_component: bool = False,
    time_limit: float | None = None,
) -> Result:
    """`diameter` and `diametral_pair`."""
    return _ask(graph, _Request("diameter", largest_component, time_limit, method))


def center(
    graph: Any,
    *,
    method: Method = "auto",
    largest_component: bool = False,
    time_limit: float | None = None,
) -> Result:
    """`radius` and `center`."""
    return _ask(graph, _Request("center", largest_component, time_limit, method))


def eccentricities(
    graph: Any,
    *,
    method: Method = "auto",
    largest_component: bool = False,
    time_limit: float | None = None,
) -> Result:
    """`eccentricities`, by vertex."""
    return _ask(graph, _Request("eccentricities", largest_component, time_limit, method))


def ecc_tree(
    graph: Any, *, largest_component: bool = False, time_limit: float | None = None
) -> Result:
    """A spanning `tree`, its eccentricities as `estimates`, and their `max_error`."""
    return _ask(graph, _Request("ecc-tree", largest_component, time_limit))


def sweep(
    graph: Any,
    start: Hashable | None = None,
    *,
    explain: bool = False,
    largest_component: bool = False,
    time_limit: float | None = None,
) -> Result:
    """The 2-sweep LexBFS. `explain` settles the diameter and adds any `obstruction`."""
    graph = _converted(graph)
    starts = _names(graph, None if start is None else [start])
    return _solve(
        graph, _Request("sweep", largest_component, time_limit, vertices=starts, flag=explain)
    )


def dominating_pair(
    graph: Any, *, largest_component: bool = False, time_limit: float | None = None
) -> Result:
    """Two vertices such that every path between them dominates the graph."""
    return _ask(graph, _Request("dominating-pair", largest_component, time_limit))


def cliques(
    graph: Any, *, largest_component: bool = False, time_limit: float | None = None
) -> Result:
    """Cliques, a colouring, an independent set and the treewidth of a chordal graph."""
    return _ask(graph, _Request("cliques", largest_component, time_limit))


def dominate(
    graph: Any,
    radius: int = 1,
    radii: Mapping[Any, int] | None = None,
    *,
    connected: bool = False,
    largest_component: bool = False,
    time_limit: float | None = None,
) -> Result:
    """A set within `radius` of every vertex, or within the vertex's own entry of `radii`."""
    graph = _converted(graph)
    own = [(graph._name(v), _count("a radius", value)) for v, value in (radii or {}).items()]
    return _solve(
        graph,
        _Request(
            "dominate",
            largest_component,
            time_limit,
            radii=own,
            number=_count("a radius", radius),
            flag=connected,
        ),
    )


def steiner(
    graph: Any,
    terminals: Iterable[Hashable] | None = None,
    *,
    largest_component: bool = False,
    time_limit: float | None = None,
) -> Result:
    """A tree of few edges that holds `terminals`; by default, those of an STP file."""
    graph = _converted(graph)
    names = graph._terminals if terminals is None else _names(graph, terminals)
    return _solve(graph, _Request("steiner", largest_component, time_limit, vertices=names))


def p_center(
    graph: Any, p: int, *, largest_component: bool = False, time_limit: float | None = None
) -> Result:
    """At most `p` `centers`, and their `covering_radius`."""
    return _ask(graph, _Request("p-center", largest_component, time_limit, number=_count("p", p)))


def centroid(
    graph: Any,
    *,
    weights: bool = False,
    largest_component: bool = False,
    time_limit: float | None = None,
) -> Result:
    """The g-centroid of a Ptolemaic graph, and if asked, all `weights`."""
    return _ask(graph, _Request("centroid", largest_component, time_limit, flag=weights))


def check(graph: Any, certificate: Result | bytes | FilePath) -> Result:
    """Verifies a certificate: a `Result`, JSON text, or the path of a file. Runs no solver.

    Raises `Rejected`, with the reason, unless every claim is proved. The claims answer the
    result's `question`, which may be about a subset or one component.
    """
    inputs: tuple[InputFile, ...] = ()
    if isinstance(certificate, Result):
        inputs, certificate = certificate._inputs, certificate.certificate
    if isinstance(certificate, str) and certificate.lstrip().startswith("{"):
        certificate = certificate.encode()
    if isinstance(certificate, (str, os.PathLike)):
        inputs, certificate = (InputFile.at(certificate),), Path(certificate).read_bytes()
    graph = _converted(graph)
    try:
        return checked(graph, certificate, inputs)
    except Rejected:
        if former := graph._as_formerly_named():
            with suppress(Rejected):
                return checked(former, certificate, inputs)
        raise
