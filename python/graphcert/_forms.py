"""A graph in the forms that other code takes. A library is imported only when its form is built."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from importlib import import_module
from typing import Any

WeightType = type[Fraction] | type[Decimal] | type[float]


@dataclass(frozen=True)
class Call:
    """A call of a class or a function, which can be made, or shown as source code."""

    name: str
    arguments: Sequence[Any]
    keywords: dict[str, Any] = field(default_factory=dict)

    def make(self) -> Any:
        module, name = self.name.split(".")
        return getattr(import_module(module), name)(*self.arguments, **self.keywords)

    def __repr__(self) -> str:
        keywords = (f"{name}={source(value)}" for name, value in self.keywords.items())
        return f"{self.name}({', '.join([*map(repr, self.arguments), *keywords])})"


def source(value: Any) -> str:
    return value.__name__ if isinstance(value, type) else repr(value)


def check_weight_type(kind: Any) -> None:
    if kind not in (Fraction, Decimal, float):
        raise ValueError(f"weight_type must be Fraction, Decimal or float, and is {kind!r}")


def typed(weights: Iterable[str], kind: WeightType) -> list[Any]:
    """Decimals as numbers of this `kind`. In place of an exact kind, a whole one is an `int`."""
    return [kind(text) if kind is float or "." in text else int(text) for text in weights]


def networkx_graph(
    vertices: Iterable[Hashable],
    edges: Sequence[tuple[Hashable, Hashable]],
    weights: Sequence[Any] | None,
    directed: bool,
) -> Call:
    neighbors: dict[Hashable, dict[Hashable, Any]] = {vertex: {} for vertex in vertices}
    for place, (u, v) in enumerate(edges):
        neighbors[u][v] = {} if weights is None else {"weight": weights[place]}
    return Call("networkx.DiGraph" if directed else "networkx.Graph", [neighbors])


def igraph_graph(
    vertex_count: int,
    edges: Sequence[tuple[int, int]],
    weights: Sequence[Any] | None,
    directed: bool,
) -> Call:
    keywords: dict[str, Any] = {"directed": True} if directed else {}
    if weights is not None:
        keywords["edge_attrs"] = {"weight": weights}
    return Call("igraph.Graph", [vertex_count, list(edges)], keywords)
