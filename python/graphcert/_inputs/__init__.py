"""Finding the graph in a Python object.

Other libraries' objects are told by their methods, so none of those libraries is imported.
"""

from collections.abc import Iterable, Mapping
from typing import Any

from .._measure import Measure
from . import arrays, libraries, mappings, matrices, rows
from .cells import is_blank
from .columns import Columns, Request, listed
from .extract import Extract
from .fields import UNNAMED, own_weight

__all__ = ["UNNAMED", "Columns", "Extract", "extract", "is_blank", "listed", "own_weight"]


def extract(source: Any, columns: Columns | None, measure: Measure) -> Extract:
    """All fields are found whatever the `measure`, which only settles what would be refused."""
    request = Request(columns, measure)
    # A frame's columns pass for attributes, so frames are told by their class, and come first.
    kind = type(source)
    if hasattr(kind, "collect") and hasattr(kind, "columns"):
        raise TypeError(f"a {kind.__name__} has no rows yet: pass frame.collect()")
    if hasattr(kind, "compute") and hasattr(kind, "shape"):
        raise TypeError(f"this {kind.__name__} has no rows yet: pass the result of its compute()")
    if hasattr(kind, "iloc") and hasattr(kind, "columns"):
        return arrays.from_pandas(source, request)
    if hasattr(kind, "get_columns"):
        return arrays.from_polars(source, request)
    if hasattr(source, "tocoo") or hasattr(source, "is_directed"):
        if columns is not None:
            raise TypeError(f"columns= is for tables, and {kind.__name__} is not one")
        if hasattr(source, "tocoo"):
            return matrices.from_sparse(source)
        return libraries.from_graph(source)
    if hasattr(source, "shape"):
        return arrays.from_array(source, request)
    if isinstance(source, Mapping):
        return libraries.as_viewed(source, mappings.from_mapping(source, request))
    if isinstance(source, Iterable):
        return libraries.as_viewed(source, rows.from_rows(source, request))
    raise TypeError(f"cannot take a graph from {kind.__name__}")
