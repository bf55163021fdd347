"""The seeded families."""

from typing import Any, Literal

from . import _native
from ._commands import whole
from ._graphs import Graph
from ._numbered import Numbered
from ._weights import weight_text


def generate(
    family: str,
    n: int | None = None,
    *,
    seed: int = 1,
    weights: tuple[Any, Any] | None = None,
    decimals: int | None = None,
    directions: Literal["one-way", "both-ways", "mixed", "strong"] | None = None,
) -> Graph:
    """The graph that `graphcert generate` gives for the same arguments, with vertices from 0.

    `weights` are the least and the greatest, and have as many decimals as these, or `decimals` if
    that is more. Questions about the graph use its weights and directions. `to_networkx()`
    converts it.
    """
    drawn_weights = None
    if weights is not None:
        if not isinstance(weights, (tuple, list)) or len(weights) != 2:
            raise TypeError(f"weights must be a pair (least, greatest), and is {weights!r}")
        least, greatest = map(weight_text, weights)
        drawn_weights = least, greatest, whole("decimals", decimals or 0)
    elif decimals is not None:
        raise ValueError("decimals= is for weights, and no weights=(least, greatest) were given")
    drawn = _native.generate(
        family.replace("_", "-"),
        None if n is None else whole("n", n),
        whole("seed", seed, bits=64),
        directions and directions.replace("_", "-"),
        drawn_weights,
    )
    return Numbered(**drawn).graph()
