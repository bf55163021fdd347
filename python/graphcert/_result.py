"""A verified answer, in the caller's own vertex objects."""

import json
import math
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from typing import Any, NamedTuple

from ._files import FilePath, InputFile, write_whole
from ._graphs import Graph
from ._reading import Reading

# Whatever hashable objects the caller's graph has.
Vertex = Any
Bounds = tuple[int, int]

# Claims whose strings are names, and whose lists have a fixed length from this depth on.
_TUPLE_DEPTH = {
    "sweep": 0,
    "diametral_pair": 0,
    "dominating_pair": 0,
    "tree": 1,
    "steiner_tree": 1,
    "clique_tree": 1,
}
_OPTIONS_WITH_NAMES = {"of", "start", "radii", "terminals"}
_MAY_BE_INFINITE = {
    "radius",
    "diameter",
    "eccentricities",
    "domination_number",
    "steiner_length",
    "covering_radius",
}


class Obstruction(NamedTuple):
    """An induced subgraph that explains why a sweep missed the diameter."""

    kind: str
    vertices: list[Vertex]


@dataclass(frozen=True, repr=False)
class Result:
    """What the checker has proved. A claim that is not made is `None`.

    Claims have the names of the JSON keys. An infinite value is `math.inf`. A number that is only
    bracketed is under its `_bounds` name, and `complete` is then false.
    """

    graph: Graph = field(compare=False)
    certificate: str
    """The certificate, as a line of JSON."""
    question: dict[str, Any] = field(compare=False)
    """What the claims answer: `command` and its options. A certificate chooses its own."""
    complete: bool
    """Whether the claims answer the whole question."""
    trusts: tuple[str, ...]
    """The published theorems that the check leaned on."""
    _text: str
    # The file that the certificate was read from, if any.
    _inputs: tuple[InputFile, ...] = field(default=(), compare=False, kw_only=True)

    connected: bool | None = None
    chordal: bool | None = None
    dually_chordal: bool | None = None
    doubly_chordal: bool | None = None
    strongly_chordal: bool | None = None
    ptolemaic: bool | None = None
    distance_hereditary: bool | None = None
    interval: bool | None = None
    at_free: bool | None = None
    radius: float | None = None
    radius_bounds: Bounds | None = None
    central_vertex: Vertex | None = None
    sweep: tuple[Vertex, Vertex, Vertex] | None = None
    end_eccentricity: int | None = None
    diameter: float | None = None
    diameter_bounds: Bounds | None = None
    diametral_pair: tuple[Vertex, Vertex] | None = None
    obstruction: Obstruction | None = None
    center: list[Vertex] | None = None
    eccentricities: dict[Vertex, int] | float | None = None
    eccentricities_bounds: dict[Vertex, Bounds] | None = None
    tree: list[tuple[Vertex, Vertex]] | None = None
    estimates: dict[Vertex, int] | None = None
    max_error: int | None = None
    dominating_pair: tuple[Vertex, Vertex] | None = None
    maximal_cliques: list[list[Vertex]] | None = None
    clique_tree: list[tuple[int, int]] | None = None
    clique_number: int | None = None
    chromatic_number: int | None = None
    coloring: dict[Vertex, int] | None = None
    independence_number: int | None = None
    independent_set: list[Vertex] | None = None
    treewidth: int | None = None
    dominating_set: list[Vertex] | None = None
    domination_number: float | None = None
    domination_number_bounds: Bounds | None = None
    steiner_tree: list[tuple[Vertex, Vertex]] | None = None
    steiner_length: float | None = None
    steiner_length_bounds: Bounds | None = None
    centers: list[Vertex] | None = None
    covering_radius: float | None = None
    covering_radius_bounds: Bounds | None = None
    centroid: list[Vertex] | None = None
    centroid_number: int | None = None
    weights: dict[Vertex, int] | None = None

    @property
    def claims(self) -> dict[str, Any]:
        """The claims that are made, by name."""
        names = (entry.name for entry in fields(self) if entry.default is None)
        return {name: getattr(self, name) for name in names if getattr(self, name) is not None}

    @property
    def reading(self) -> Reading:
        """How the input became the graph that the claims are about, and what of it was ignored."""
        return self.graph.reading

    def witnesses(self) -> str:
        """Every proof in full, as text."""
        return self._render("witnesses")

    def save(self, path: FilePath) -> None:
        """Writes the certificate. `result.graph.save` writes the graph to go with it."""
        write_whole(path, self.certificate.encode(), self.graph._inputs)

    def report(self, path: FilePath) -> None:
        """Writes a report, of the kind that the name's ending says: .html, .svg or .dot."""
        kind = Path(path).suffix.lower().removeprefix(".")
        write_whole(path, self._render(kind).encode(), self.graph._inputs + self._inputs)

    def _render(self, kind: str) -> str:
        return self.graph._native.render(self.certificate, kind, str(self.reading))

    def __repr__(self) -> str:
        claims, verdict = self._text.rsplit("\n", 1)
        return "\n".join(filter(None, [claims, str(self.reading), verdict]))

    def _repr_svg_(self) -> str:
        return self._render("svg")

    def __reduce__(self) -> tuple[Any, ...]:
        """A pickle holds the graph and the certificate, and is checked again when it is loaded."""
        return checked, (self.graph, self.certificate.encode(), self._inputs)


def checked(graph: Graph, certificate: bytes, inputs: tuple[InputFile, ...] = ()) -> Result:
    return replace(from_answer(graph, *graph._native.check(certificate)), _inputs=inputs)


def from_answer(graph: Graph, line: str, certificate: str, text: str, complete: bool) -> Result:
    answer = json.loads(line)
    claims = {key: _claim(graph, key, value) for key, value in answer["claims"].items()}
    question = {
        key: _convert(graph, value, 2) if key in _OPTIONS_WITH_NAMES else value
        for key, value in answer["question"].items()
    }
    return Result(graph, certificate, question, complete, tuple(answer["trusts"]), text, **claims)


def _claim(graph: Graph, key: str, value: Any) -> Any:
    if key in _MAY_BE_INFINITE and value == "infinite":
        return math.inf
    if key == "obstruction":
        return Obstruction(value["kind"], [graph._vertex(name) for name in value["vertices"]])
    return _convert(graph, value, 0 if key.endswith("_bounds") else _TUPLE_DEPTH.get(key, 2))


def _convert(graph: Graph, value: Any, tuple_depth: int) -> Any:
    """Puts vertices in place of names. Lists nested `tuple_depth` deep become tuples."""
    if isinstance(value, str):
        return graph._vertex(value)
    if isinstance(value, dict):
        return {graph._vertex(name): _convert(graph, entry, 0) for name, entry in value.items()}
    if isinstance(value, list):
        items = [_convert(graph, item, tuple_depth - 1) for item in value]
        return tuple(items) if tuple_depth == 0 else items
    return value
