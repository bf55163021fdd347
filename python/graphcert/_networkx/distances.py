"""Eccentricities, and what follows from them."""

import math
from collections.abc import Callable
from typing import Any, NoReturn

import networkx

from .. import _commands
from .._result import Result
from .conversion import Converted, admit_weights, proved


def admit(name: str, G: Any, weight: Any, e: Any = None, sp: Any = None, **others: Any) -> None:
    if e is not None or sp is not None:
        raise NotImplementedError("an answer from given distances or eccentricities has no proof")
    admit_weights(G, weight)


def eccentricity(G: Any, v: Any = None, sp: Any = None, weight: Any = None) -> Any:
    converted = Converted(G, weight)
    values = proved(_commands.eccentricities(converted.graph).eccentricities) if len(G) else {}
    found = {}
    for node in G.nbunch_iter(v):
        value = values[converted.numbers[node]] if isinstance(values, dict) else values
        if value == math.inf:
            _raise_disconnected(G)
        found[node] = converted.length(value)
    return found[v] if v in G else found


def _measure(name: str, ask: Callable[..., Result], G: Any, usebounds: Any, weight: Any) -> Any:
    """The claim that has the `name` of NetworkX's function."""
    converted = Converted(G, weight)
    if len(G) == 0:
        # Which exception that is depends on the function, its arguments and NetworkX's version.
        return getattr(networkx, name)(G, usebounds=usebounds, weight=weight, backend="networkx")
    # A digraph may have a finite radius though some vertex is out of reach.
    if converted.directed and not _is_strongly_connected(converted):
        _raise_disconnected(G)
    result = ask(converted.graph)
    if math.inf in (result.radius, result.diameter):
        _raise_disconnected(G)
    claim = proved(getattr(result, name))
    return converted.named(claim) if isinstance(claim, list) else converted.length(claim)


def diameter(G: Any, e: Any = None, usebounds: Any = False, weight: Any = None) -> Any:
    return _measure("diameter", _commands.diameter, G, usebounds, weight)


def radius(G: Any, e: Any = None, usebounds: Any = False, weight: Any = None) -> Any:
    return _measure("radius", _commands.radius, G, usebounds, weight)


def center(G: Any, e: Any = None, usebounds: Any = False, weight: Any = None) -> Any:
    return _measure("center", _commands.center, G, usebounds, weight)


def periphery(G: Any, e: Any = None, usebounds: Any = False, weight: Any = None) -> Any:
    return _measure("periphery", _commands.periphery, G, usebounds, weight)


def _is_strongly_connected(converted: Converted) -> bool:
    """That much is proved even when there is no time for more."""
    return proved(_commands.analyze(converted.graph, time_limit=0).strongly_connected)


def _raise_disconnected(G: Any) -> NoReturn:
    """Shown a node that reaches nothing, NetworkX raises its error in its own words."""
    node = next(iter(G))
    networkx.eccentricity(G, [node], sp={node: {}}, backend="networkx")
    raise networkx.NetworkXError("some node cannot be reached from another")
