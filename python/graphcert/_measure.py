"""How the caller wants distances measured."""

import operator
from dataclasses import dataclass
from numbers import Integral
from typing import Any

# `True` for the input's own weight, or else the name of a column or an attribute.
Weight = bool | str | int


@dataclass(frozen=True)
class Measure:
    """By default each edge is one step, in either direction."""

    directed: bool = False
    weighted: bool = False
    field: str | None = None
    round: int | None = None

    def updated(
        self, weight: Weight | None, directed: bool | None, reverse: bool | None, round: int | None
    ) -> "Measure":
        """With the arguments of a call, where `None` leaves a setting as it is."""
        weighted, field = self.weighted, self.field
        if weight is not None:
            weighted, field = _weighting(weight)
        if round is not None:
            if weight is not None and not weighted:
                raise ValueError("round= is for weights, and weight=False was given")
            weighted, round = True, _decimals(round)
        elif weighted:
            round = self.round
        if reverse is not None and _truth("reverse", reverse):
            if directed is not None and not _truth("directed", directed):
                raise ValueError("reverse=True follows the arcs, and directed=False was given")
            directed = True
        directed = self.directed if directed is None else _truth("directed", directed)
        return Measure(directed, weighted, field, round)


def is_truth(value: Any) -> bool:
    """NumPy has booleans of its own."""
    return isinstance(value, bool) or type(value).__name__ in ("bool", "bool_")


def _truth(argument: str, value: Any) -> bool:
    if not is_truth(value) and value not in (0, 1):
        raise TypeError(f"{argument} must be True or False, and is {value!r}")
    return bool(value)


def _weighting(weight: Any) -> tuple[bool, str | None]:
    if is_truth(weight):
        return bool(weight), None
    if not isinstance(weight, (str, Integral)):
        raise TypeError(
            "weight must be True or the name of a column or an attribute, and is of type "
            f"{type(weight).__name__}: store the weights with the edges first"
        )
    return True, str(weight)


def _decimals(round: Any) -> int:
    if is_truth(round) or not isinstance(round, Integral):
        raise TypeError(f"round must be a number of decimals, and is {round!r}")
    if not 0 <= operator.index(round) < 2**32:
        raise ValueError(f"round must be from 0 to {2**32 - 1}, and is {round}")
    return operator.index(round)
