"""Strict JSON, and the test that a value has the shape that a type annotation describes."""

import json
import re
from collections.abc import Collection
from dataclasses import dataclass
from typing import Annotated, Any, get_args, get_origin

from .graph import INFINITE, Graph, Measure

LARGEST_NUMBER = 2**32 - 1

# A plain `int` is any number from 0 to LARGEST_NUMBER.
Vertex = Annotated[int, "vertex"]
Name = Annotated[int, "name"]  # Written as the vertex's name, and returned as its number.
Order = Annotated[list[Vertex], "order"]
NumberByVertex = Annotated[list[int], "by vertex"]
VertexByVertex = Annotated[list[Vertex], "by vertex"]
NumberedTree = Annotated[list[int], "numbered tree"]
Distinct = Annotated[list[Vertex], "distinct"]
Pair = tuple[Vertex, Vertex]
# Lengths are returned in units. They differ in where they may be "infinite".
FiniteLength = Annotated[float, "nowhere"]
ProvedLength = Annotated[float, "with directions"]
ClaimedLength = Annotated[float, "with weights or directions"]
AnyLength = Annotated[float, "everywhere"]

DECIMAL = re.compile(r"(0|[1-9][0-9]{0,38})(?:\.([0-9]*[1-9]))?")


class Rejected(Exception):
    """The certificate does not prove its claims."""


class CannotRun(Exception):
    """There is no verdict: an unreadable graph, a later version, or a proof past a limit."""


def require(condition: object, reason: str) -> None:
    if not condition:
        raise Rejected(reason)


def require_within(count: int, limit: int, what: str) -> None:
    if count > limit:
        raise CannotRun(f"the limit is {limit:,} {what}")


def distinct(items: Collection[object]) -> bool:
    return len(set(items)) == len(items)


@dataclass
class Forbidden:
    """Stands for valid JSON that has no place in a certificate, and so matches no shape."""

    text: str


def integer(text: str) -> int | Forbidden:
    fits = not text.startswith("-") and len(text) <= 20 and int(text) < 2**64
    return int(text) if fits else Forbidden(text)


def constant(text: str) -> None:
    raise ValueError(f"{text} is not JSON")


def members(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        found[key] = Forbidden("a repeated key") if key in found else value
    return found


DECODER = json.JSONDecoder(
    object_pairs_hook=members, parse_int=integer, parse_float=Forbidden, parse_constant=constant
)


def expect(value: Any, kind: type) -> Any:
    # Not isinstance, which takes a boolean for an integer.
    if type(value) is not kind:
        found = value.text if isinstance(value, Forbidden) else type(value).__name__
        raise Rejected(f"expected {kind.__name__}, found {found:.40}")
    return value


def conform(value: Any, shape: Any, graph: Graph) -> Any:
    """Returns the value, with tuples and vertex numbers put in, if it has the shape."""
    origin, parts = get_origin(shape), get_args(shape)
    if shape == Name:
        require(expect(value, str) in graph.number, f"no vertex is named {value!r}")
        return graph.number[value]
    if shape in (FiniteLength, ProvedLength, ClaimedLength, AnyLength):
        measure = graph.measure
        may_be_infinite = {
            ProvedLength: measure.directed,
            ClaimedLength: not measure.is_plain,
            AnyLength: True,
        }
        if value == "infinite" and may_be_infinite.get(shape):
            return INFINITE
        return units(value, measure) if measure.weighted else conform(value, int, graph)
    if origin is Annotated:
        value = conform(value, parts[0], graph)
        refine(value, parts[1], graph.n)
        return value
    if origin is list:
        return [conform(item, parts[0], graph) for item in expect(value, list)]
    if origin is tuple:
        require(len(expect(value, list)) == len(parts), f"expected {len(parts)} entries")
        return tuple(conform(item, part, graph) for item, part in zip(value, parts, strict=True))
    if origin is dict:
        items = expect(value, dict).items()
        return {conform(k, parts[0], graph): conform(v, parts[1], graph) for k, v in items}
    if isinstance(shape, dict):
        require(expect(value, dict).keys() == shape.keys(), f"expected the keys {list(shape)}")
        return {key: conform(value[key], part, graph) for key, part in shape.items()}
    expect(value, shape)
    require(shape is not int or value <= LARGEST_NUMBER, "a number is above 2^32 - 1")
    return value


def units(value: Any, measure: Measure) -> int:
    match = DECIMAL.fullmatch(expect(value, str))
    if not match:
        raise Rejected(f"expected a length, found {value!r:.40}")
    whole, decimals = match.groups("")
    require(len(decimals) <= measure.scale, f"{value:.40} is not a whole number of units")
    count = int(whole + decimals.ljust(measure.scale, "0"))
    require(count < 2**128 - 1, "a length is not below 2^128 - 1 units")
    return count


def refine(value: Any, kind: str, n: int) -> None:
    if kind == "vertex":
        require(value < n, f"there is no vertex {value}")
    elif kind == "order":
        require(sorted(value) == list(range(n)), "an order must list every vertex once")
    elif kind == "by vertex":
        require(len(value) == n, "a list by vertex must have an entry for each")
    elif kind == "distinct":
        require(distinct(value), "a vertex is repeated")
    elif kind == "numbered tree":
        require(all(p < max(i, 1) for i, p in enumerate(value)), "not a numbered tree")
    else:
        raise NotImplementedError(kind)
