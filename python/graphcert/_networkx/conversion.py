"""From a NetworkX graph to a graphcert one with the same distances, and back to its nodes."""

import math
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Rational, Real
from typing import Any, TypeVar

from .._claims import Length
from .._numbered import Numbered
from .._weights import decimal_text

Claim = TypeVar("Claim")


class Converted:
    """Vertex `i` of `graph` is `nodes[i]`, so the nodes need no names that tell them apart."""

    def __init__(self, source: Any, weight: Any = None) -> None:
        _leave_cache(source)
        self.nodes = list(source)
        self.numbers = {node: number for number, node in enumerate(self.nodes)}
        arcs = {(self.numbers[u], self.numbers[v]): w for u, v, w in _arcs(source, weight)}
        self._length_type = length_type(arcs.values())
        # A function may give the two directions of an edge different lengths.
        self.directed: bool = source.is_directed() or (
            callable(weight) and any(arcs.get((v, u)) != w for (u, v), w in arcs.items())
        )
        edges = [(u, v) for u, v in arcs if self.directed or u < v]
        weights = None if weight is None else [_number(arcs[edge]) for edge in edges]
        try:
            self.graph = Numbered(len(self.nodes), edges, weights, self.directed).graph()
        except ValueError as error:
            raise NotImplementedError("the weights have too many digits for exact sums") from error

    def length(self, value: Length) -> Any:
        """In the type that a sum of the graph's weights has."""
        return self._length_type(value)

    def named(self, vertices: Iterable[int]) -> list[Any]:
        """The nodes, in the graph's order."""
        return [self.nodes[vertex] for vertex in sorted(vertices)]


def proved(claim: Claim | None) -> Claim:
    if claim is None:
        raise NotImplementedError("graphcert could not prove an answer for this graph")
    return claim


def admit_weights(source: Any, weight: Any) -> None:
    """A function is left for the conversion, so that it is called once for each arc."""
    if weight is not None and not callable(weight):
        length_type(w for _, _, w in _arcs(source, weight))


def length_type(weights: Iterable[Any]) -> Callable[[Any], Any]:
    """The type of a sum of `weights`. Declines those that are no lengths."""
    kinds = set(map(_kind, weights)) - {int}
    if Decimal in kinds and len(kinds) > 1:
        raise NotImplementedError("Decimal weights cannot be added to floats or fractions")
    return float if float in kinds else kinds.pop() if kinds else int


def _kind(weight: Any) -> type:
    kind: type = type(weight)
    if kind is not int and kind is not float:
        kinds = [(Integral, int), (Rational, Fraction), (Real, float), (Decimal, Decimal)]
        kind = next((own for general, own in kinds if isinstance(weight, general)), object)
    is_number = kind is not object and (kind is not Decimal or weight.is_finite())
    if not (is_number and 0 <= weight < math.inf):
        raise NotImplementedError(f"the weight {weight!r} is not a finite number of at least 0")
    if kind is Fraction and not decimal_text(weight, None):
        raise NotImplementedError(f"the weight {weight!r} is no exact decimal")
    return kind


def _number(weight: Any) -> Any:
    return int(weight) if isinstance(weight, bool) else weight


def _arcs(source: Any, weight: Any) -> Iterator[tuple[Any, Any, Any]]:
    """An edge comes from both ends. A missing weight is 1, and `None` hides the edge."""
    is_multigraph = source.is_multigraph()
    for u, neighbors in source.adjacency():
        for v, data in neighbors.items():
            if weight is None:
                length = 1
            elif callable(weight):
                length = weight(u, v, data)
            elif is_multigraph:
                lengths = [attributes.get(weight, 1) for attributes in data.values()]
                length_type(lengths)
                length = min(lengths)
            else:
                length = data.get(weight, 1)
            if length is not None:
                yield u, v, length


def _leave_cache(source: Any) -> None:
    """NetworkX has cached the graph as its own conversion, and would warn that it may be stale."""
    cache = getattr(source, "__networkx_cache__", None) or {}
    cache.get("backends", {}).pop("graphcert", None)
