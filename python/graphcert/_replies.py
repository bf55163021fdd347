"""What a function under test returned, as the JSON that the fuzzer judges."""

import json
from collections.abc import Iterable, Set
from decimal import ROUND_05UP, Context, Decimal
from numbers import Integral, Number, Rational
from typing import Any

from ._measure import is_truth
from ._result import Result
from ._weights import as_fraction, decimal_text

# No claim is nested deeper, and a list that holds itself must end somewhere.
_MOST_LEVELS = 4

# No length has more digits. A fraction that needs more keeps all of them, since this rounding
# leaves no 0 at the end, so it is never taken for a short decimal nearby.
_FRACTIONS = Context(prec=38, rounding=ROUND_05UP)


def as_json(value: Any, levels: int = _MOST_LEVELS) -> str:
    """What has no meaning as an answer becomes a string that names its type."""
    if isinstance(value, Result):
        value = value.claims
    if getattr(value, "shape", None) == () and not isinstance(value, Number):
        value = value[()]
    if value is None or isinstance(value, str):
        return json.dumps(value)
    if is_truth(value):
        return json.dumps(bool(value))
    if isinstance(value, Number):
        return _number(value)
    if levels == 0 or not isinstance(value, Iterable) or isinstance(value, (bytes, bytearray)):
        return json.dumps(f"<{type(value).__name__}>")
    if hasattr(value, "adjacency") and hasattr(value, "edges"):
        value = value.edges()
    # NetworkX's views of vertices and of edges are sets as well as mappings.
    if hasattr(value, "items") and not isinstance(value, Set):
        entries = (f"{_key(key)}: {as_json(item, levels - 1)}" for key, item in value.items())
        return f"{{{', '.join(entries)}}}"
    return f"[{', '.join(as_json(item, levels - 1) for item in value)}]"


def _key(key: Any) -> str:
    return json.dumps(key if isinstance(key, str) else as_json(key, 0))


def _number(value: Any) -> str:
    if isinstance(value, Rational) and not isinstance(value, Integral):
        fraction = as_fraction(value)
        return str(_FRACTIONS.divide(fraction.numerator, fraction.denominator))
    text = decimal_text(value, None)
    try:
        exact = Decimal(text)
    except ArithmeticError:
        return json.dumps(text)
    if exact.is_finite():
        return str(exact)
    return json.dumps("infinite" if exact.is_infinite() and exact > 0 else text.lower())
