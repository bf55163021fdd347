"""A verified answer, in the caller's own vertex objects."""

import json
import math
from dataclasses import dataclass, field, fields, replace
from decimal import Decimal
from pathlib import Path
from types import UnionType
from typing import Any, NamedTuple, Union, get_args, get_origin

from ._claims import Claims, Length, Obstruction, Vertex
from ._files import FilePath, InputFile, write_whole
from ._graphs import Graph
from ._reading import Reading

_CLAIM_TYPES = {claim.name: claim.type for claim in fields(Claims)}
_OPTION_TYPES = {
    "of": list[Vertex],
    "start": Vertex,
    "radii": dict[Vertex, int],
    "terminals": list[Vertex],
}


class TreeDecomposition(NamedTuple):
    """A tree of bags. Each edge lies in a bag, and the bags with any one vertex form a subtree."""

    bags: list[list[Vertex]]
    edges: list[tuple[int, int]]
    """Each bag but the last with its parent, a later one, as indices into `bags`."""


@dataclass(frozen=True, repr=False)
class Result(Claims):
    """What the checker has proved. A claim that is not made is `None`.

    Claims have the names of the JSON keys. A length is an `int` if it is whole, else a `Decimal`,
    or `math.inf`. A number that is only bracketed is under its `_bounds` name, and `complete` is
    then false.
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

    @property
    def claims(self) -> dict[str, Any]:
        """The claims that are made, by name."""
        values = {name: getattr(self, name) for name in _CLAIM_TYPES}
        return {name: value for name, value in values.items() if value is not None}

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

    def tree_decomposition(self) -> TreeDecomposition:
        """That of `elimination_order`, no wider than `treewidth` or its upper bound.

        It is one tree even if the graph is disconnected. With no order, it raises `ValueError`.
        """
        bags, edges = self.graph._native.tree_decomposition(self.certificate)
        return TreeDecomposition(
            _convert(self.graph, bags, list[list[Vertex]]),
            [(child, parent) for child, parent in edges],
        )

    def save_td(self, path: FilePath) -> None:
        """Writes the `tree_decomposition` in PACE's .td format, as the command's `--td` does."""
        text = self.graph._native.td(self.certificate)
        write_whole(path, text, self.graph._inputs + self._inputs)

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
    claims, question = (
        {key: _convert(graph, value, types.get(key)) for key, value in answer[part].items()}
        for part, types in (("claims", _CLAIM_TYPES), ("question", _OPTION_TYPES))
    )
    return Result(graph, certificate, question, complete, tuple(answer["trusts"]), text, **claims)


def _convert(graph: Graph, value: Any, kind: Any) -> Any:
    """`value` from JSON as the type `kind`, with the caller's vertices in place of names."""
    origin, parts = get_origin(kind), get_args(kind)
    if origin in (Union, UnionType):
        is_length = float in parts and isinstance(value, str)
        return _length(value) if is_length else _convert(graph, value, parts[0])
    if origin is dict:
        return {graph._vertex(name): _convert(graph, value[name], parts[1]) for name in value}
    if origin in (list, tuple):
        return origin(_convert(graph, item, parts[0]) for item in value)
    if kind is Obstruction:
        return Obstruction(value["kind"], _convert(graph, value["vertices"], list[Vertex]))
    return graph._vertex(value) if kind is Vertex else value


def _length(text: str) -> Length:
    if text == "infinite":
        return math.inf
    return Decimal(text) if "." in text else int(text)
