"""A verified answer, in the caller's own vertex objects."""

import json
import math
import warnings
from collections.abc import Mapping, Set
from dataclasses import dataclass, field, fields, replace
from decimal import Decimal
from functools import cached_property
from numbers import Number
from pathlib import Path
from types import UnionType
from typing import Any, NamedTuple, Union, get_args, get_origin

from ._claims import Claims, Length, Obstruction, Vertex
from ._files import FilePath, InputFile, write_whole
from ._graphs import Graph
from ._measure import is_truth
from ._reading import Reading

_CLAIM_TYPES = {claim.name: claim.type for claim in fields(Claims)}
_OPTION_TYPES = {
    "of": list[Vertex],
    "start": Vertex,
    "radii": dict[Vertex, int],
    "terminals": list[Vertex],
}
_WITNESS_TYPES = {
    "hole": list[Vertex],
    "order": list[Vertex],
    "asteroidal_triple": tuple[Vertex, Vertex, Vertex],
    "intervals": dict[Vertex, tuple[int, int]],
}
# The claim that is the value of a command, where it has another name.
_VALUES = {
    "ecc-tree": "tree",
    "dominating-pair": "dominating_pair",
    "cliques": "maximal_cliques",
    "dominate": "domination_number",
    "steiner": "steiner_length",
    "p-center": "covering_radius",
}


class ResultWarning(UserWarning):
    """A `Result` was used as if it were its value."""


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
    def value(self) -> Any:
        """The one thing that was asked for, such as the diameter, or whether a graph is chordal.

        If several things were asked for, or this one is not proved, it raises `AttributeError`:
        `None` would pass for a "no".
        """
        name = self._value_name()
        if name is None:
            raise AttributeError(f"this result has no single value: {self._advice()}")
        if getattr(self, name) is None:
            raise AttributeError(f"this result does not prove {name}: {self._advice()}")
        return getattr(self, name)

    @property
    def hole(self) -> list[Vertex] | None:
        """A chordless cycle of four or more vertices, if the answer rests on one."""
        return self._witnesses.get("hole")

    @property
    def order(self) -> list[Vertex] | None:
        """An order in which each vertex's later neighbours are a clique, if the answer has one."""
        return self._witnesses.get("order")

    @property
    def asteroidal_triple(self) -> tuple[Vertex, Vertex, Vertex] | None:
        """An asteroidal triple, if the answer rests on one."""
        return self._witnesses.get("asteroidal_triple")

    @property
    def intervals(self) -> dict[Vertex, tuple[int, int]] | None:
        """For an interval graph, closed intervals that meet just when their vertices do."""
        return self._witnesses.get("intervals")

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

    @cached_property
    def _witnesses(self) -> dict[str, Any]:
        found = self.graph._native.witnesses(self.certificate)
        if found["intervals"] is not None:
            found["intervals"] = dict(found["intervals"])
        return {
            name: _convert(self.graph, found[name], kind)
            for name, kind in _WITNESS_TYPES.items()
            if found[name] is not None
        }

    def _value_name(self) -> str | None:
        command: str = self.question["command"]
        if command == "classify" and len(self.question["classes"]) == 1:
            return str(self.question["classes"][0])
        return None if command in ("analyze", "classify") else _VALUES.get(command, command)

    def _advice(self) -> str:
        if self._value_name() in self.claims:
            return "use its .value"
        names = ", ".join(f".{name}" for name in self.claims)
        return f"use one of its claims, {names}" if names else "it makes no claim"

    def __bool__(self) -> bool:
        message = f"a Result is true whatever it says: {self._advice()}"
        warnings.warn(message, ResultWarning, stacklevel=2)
        return True

    def __eq__(self, other: object) -> bool:
        if other.__class__ is self.__class__:
            names = [own.name for own in fields(self) if own.compare]
            return all(getattr(self, name) == getattr(other, name) for name in names)
        if is_truth(other) or isinstance(other, (Number, list, tuple, Set, Mapping)):
            message = f"a Result never equals a plain {type(other).__name__}: {self._advice()}"
            warnings.warn(message, ResultWarning, stacklevel=2)
        return NotImplemented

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
