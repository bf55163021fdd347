"""Python's numbers as the decimals that they stand for, and what to say of those that are none."""

from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Number, Rational
from typing import Any

from ._inputs import UNNAMED, Extract, is_blank, listed, own_weight
from ._measure import Measure

# No weight has more decimals.
_MOST_DECIMALS = 400


class MeasureError(ValueError):
    """The input cannot be measured as was asked."""


def weight_field(found: Extract, measure: Measure) -> str:
    """The name of the field that holds the weights."""
    own = found.own_weight or own_weight(found.fields)
    # NetworkX's habit of weight="weight" also serves where the weights have no name.
    is_own = measure.field is None or (measure.field == "weight" and own == UNNAMED)
    name = own if is_own else measure.field
    if name in found.repeated_fields:
        raise MeasureError(f"more than one column is called {name!r}: rename one")
    if name is not None and name in found.fields:
        return name
    numeric = [name for name in found.ignored if name in found.fields]
    if numeric == [UNNAMED]:
        remedy = "for the weights that they have, pass weight=True"
    elif numeric:
        remedy = f"name one of their numeric fields, {listed(numeric)}, as in weight={numeric[0]!r}"
    else:
        remedy = "give each edge a number, or leave out weight= to count steps"
    lacking = "weights" if measure.field is None else f"numbers called {measure.field!r}"
    if measure.field is None and numeric:
        lacking = "field called 'weight'"
    raise MeasureError(f"the edges have no {lacking}: {remedy}")


def decimal_text(cell: Any, decimals: int | None) -> str:
    """Text that the native reader refuses unless `cell` is a weight."""
    if isinstance(cell, float):
        return float.__repr__(cell)
    if isinstance(cell, bool):
        return ""
    if isinstance(cell, int):
        # `str` has a limit on the digits of an integer.
        return str(Decimal(cell))
    if isinstance(cell, Rational) and not isinstance(cell, Integral):
        return _fraction_text(as_fraction(cell), decimals)
    return str(cell).strip() if isinstance(cell, (str, Number)) else ""


def weight_text(weight: Any) -> str:
    """An argument as a decimal, or else as text for the native reader to refuse by name."""
    text = decimal_text(weight, None)
    return text if text and not text.startswith("-") else str(weight)


def complaint(edge: str, field: str, cell: Any, cause: str) -> str:
    """Why `cell` is no weight, given the `cause` that the native reader found in its text."""
    weight = "weight" if field == UNNAMED or field == "weight" else f"weight {field!r}"
    if is_blank(cell):
        shown = "" if cell is None else f" ({cell!r})"
        return f"the {weight} of {edge} is missing{shown}: give it one, or remove the edge"
    if cause == "negative":
        fault = "is negative: shortest paths need weights of at least 0, so mend or remove the edge"
    elif cause == "too many digits":
        fault = "has more digits than 128 bits hold: pass round=, or take a larger unit"
    elif isinstance(cell, Rational) and not isinstance(cell, Integral):
        fault = "is no exact decimal: pass round=, or multiply all weights by a common denominator"
    else:
        fault = "is not a finite decimal number: give it one, or remove the edge"
    text = decimal_text(cell, None) if type(cell) is int else repr(cell)
    return f"the {weight} of {edge}, {text if len(text) <= 60 else text[:57] + '...'}, {fault}"


def as_fraction(cell: Rational) -> Fraction:
    """Sage has methods where Python has a numerator and a denominator."""
    return cell if isinstance(cell, Fraction) else Fraction(str(cell))


def _fraction_text(value: Fraction, decimals: int | None) -> str:
    if value < 0:
        return "-1"
    if decimals is not None:
        value = round(value, min(decimals, _MOST_DECIMALS))
    # A denominator of twos and fives has fewer of each than it has bits.
    places = value.denominator.bit_length()
    digits, rest = divmod(value.numerator * 10**places, value.denominator)
    return "" if rest else f"{Decimal(digits)}e-{places}"
