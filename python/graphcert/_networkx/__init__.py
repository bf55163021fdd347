"""The backend that NetworkX loads for `backend="graphcert"`.

Each function has the name and the arguments of NetworkX's own. What cannot be proved is declined:
by `can_run` if the arguments show it, and else by `NotImplementedError`, to the same effect.
"""

import inspect
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from . import classes, distances, trees
from .classes import (
    chordal_graph_cliques,
    chordal_graph_treewidth,
    find_asteroidal_triple,
    is_at_free,
    is_chordal,
)
from .distances import center, diameter, eccentricity, periphery, radius
from .trees import steiner_tree

# Each function, with what raises `NotImplementedError` for the arguments that it does not take.
_FUNCTIONS: dict[str, tuple[Callable[..., Any], Callable[..., None] | None]] = {
    "center": (center, distances.admit),
    "diameter": (diameter, distances.admit),
    "eccentricity": (eccentricity, distances.admit),
    "periphery": (periphery, distances.admit),
    "radius": (radius, distances.admit),
    "is_chordal": (is_chordal, classes.admit_chordal),
    "chordal_graph_cliques": (chordal_graph_cliques, classes.admit_chordal),
    "chordal_graph_treewidth": (chordal_graph_treewidth, classes.admit_chordal),
    "find_asteroidal_triple": (find_asteroidal_triple, None),
    "is_at_free": (is_at_free, None),
    "steiner_tree": (steiner_tree, trees.admit),
}

# NetworkX's tests that leave a vertex out of a center because a sum of floats falls short of 0.9.
_TESTS_OF_ROUNDING = ("test_center_weight_attr", "test_bound_center_weight_attr")


def can_run(name: str, args: Sequence[Any], kwargs: Mapping[str, Any]) -> bool | str:
    """`True`, or the reason why not. It reads no iterator, since another backend may need that."""
    if name not in _FUNCTIONS:
        return f"graphcert has no {name}"
    _, admit = _FUNCTIONS[name]
    try:
        if admit:
            admit(name, **_arguments(name, args, kwargs))
    except NotImplementedError as refusal:
        return str(refusal)
    return True


def should_run(name: str, args: Sequence[Any], kwargs: Mapping[str, Any]) -> bool | str:
    if name == "eccentricity" and _arguments(name, args, kwargs)["v"] is not None:
        return "graphcert would find every eccentricity, and only some are wanted"
    return True


def convert_from_nx(graph: Any, *args: Any, **kwargs: Any) -> Any:
    """Each call reads the graph anew. A copy would stay in NetworkX's cache if a weight changed."""
    return graph


def convert_to_nx(result: Any, *, name: str | None = None) -> Any:
    return result


def on_start_tests(items: Sequence[Any]) -> None:
    """NetworkX's test suite calls this with its pytest items."""
    import pytest

    for item in items:
        if item.name in _TESTS_OF_ROUNDING:
            item.add_marker(pytest.mark.xfail(reason="graphcert adds weights without rounding"))


def _arguments(name: str, args: Sequence[Any], kwargs: Mapping[str, Any]) -> dict[str, Any]:
    function, _ = _FUNCTIONS[name]
    bound = inspect.signature(function).bind(*args, **kwargs)
    bound.apply_defaults()
    return bound.arguments
