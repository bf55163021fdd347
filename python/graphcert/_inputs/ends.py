"""Edges from two columns of ends, in which cells may be missing."""

from collections.abc import Callable, Sequence
from itertools import chain, compress
from numbers import Rational, Real
from typing import Any

from .extract import Extract
from .fields import Fields

# From here on, a float stands for several integers.
_INEXACT = 2**53


def from_ends(
    format: str,
    firsts: Sequence[Any],
    seconds: Sequence[Any],
    fields: Fields,
    is_gap: Callable[[Any], bool],
) -> Extract:
    """An edge for each row that has both ends. A lone end is a vertex all the same."""
    cells = _distinct(firsts, seconds)
    gaps = set(filter(is_gap, cells))
    if not gaps:
        return Extract(format, cells, zip(firsts, seconds, strict=True), fields=fields)
    firsts, seconds = (
        whole_numbers([None if cell in gaps else cell for cell in column])
        for column in (firsts, seconds)
    )
    is_edge = [u is not None and v is not None for u, v in zip(firsts, seconds, strict=True)]
    edges = list(compress(zip(firsts, seconds, strict=True), is_edge))
    fields = {name: list(compress(values, is_edge)) for name, values in fields.items()}
    count = len(firsts) - len(edges)
    rows = "1 row has" if count == 1 else f"{count} rows have"
    note = f"{rows} a missing end and so no edge; an end that is there is still a vertex"
    vertices = [cell for cell in _distinct(firsts, seconds) if cell is not None]
    return Extract(format, vertices, edges, fields=fields, notes=[note])


def whole_numbers(column: Sequence[Any]) -> Sequence[Any]:
    """Turns floats back into integers if all are whole: frames hold integers with gaps so."""
    if not all(_is_float(cell) and cell % 1 == 0 for cell in column if cell is not None):
        return column
    refuse_rounded(column)
    return [None if cell is None else int(cell) for cell in column]


def refuse_rounded(column: Sequence[Any]) -> None:
    for cell in column:
        if isinstance(cell, float) and abs(cell) >= _INEXACT and cell.is_integer():
            raise ValueError(
                f"the vertex {cell!r} is a float too large to be exact, so different vertices may "
                "have become one: load the column as text, or as integers (dtype='Int64' in pandas)"
            )


def _is_float(cell: Any) -> bool:
    return isinstance(cell, Real) and not isinstance(cell, Rational)


def _distinct(firsts: Sequence[Any], seconds: Sequence[Any]) -> list[Any]:
    """The different cells, row by row."""
    try:
        return list(dict.fromkeys(chain.from_iterable(zip(firsts, seconds, strict=True))))
    except TypeError as error:
        raise TypeError(f"each end of an edge must be one hashable vertex ({error})") from None
