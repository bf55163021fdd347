"""NumPy arrays and data frames, each of which may be a table or a matrix."""

import math
from typing import Any

from .columns import Columns, Request, usual_pairs
from .extract import Extract
from .fields import as_written
from .matrices import from_dense, from_unlabelled, gap_refusal
from .rows import from_rows
from .tables import from_table


def from_array(source: Any, request: Request) -> Extract:
    array = _plain(source)
    names = array.dtype.names
    if names and array.ndim == 1:
        originals = [array[name] for name in names]
        return from_table(names, [column.tolist() for column in originals], request, originals)
    if array.ndim != 2:
        raise ValueError(
            f"an array of edges or a matrix has 2 dimensions, and this has {array.ndim}"
        )
    height, width = array.shape
    if request.columns is not None:
        raise TypeError("the columns of this array have no names: pick two, as in array[:, [0, 1]]")
    if height == width:
        matrix = from_unlabelled(_numbers(array), array.T, request.measure)
        if hasattr(array, "filled") and array.mask.any():
            zeros, gaps = (array == 0).filled(False), array.mask
            matrix.weight_refusal = matrix.weight_refusal or gap_refusal(zeros, gaps)
        return matrix
    if width == 3 and request.measure.weighted:
        return from_rows(_weighted_rows(array), request)
    if width != 2:
        remedy = "array[:, :2] for edges, or three columns and weight=True"
        raise ValueError(
            f"a {height} by {width} array is neither a square matrix nor two columns of ends: pass "
            + ("array.T if its rows hold the ends" if height == 2 else remedy)
        )
    return from_rows(array.tolist(), request)


def from_polars(frame: Any, request: Request) -> Extract:
    originals = frame.get_columns()
    return from_table(frame.columns, [column.to_list() for column in originals], request, originals)


def from_pandas(frame: Any, request: Request) -> Extract:
    names = frame.columns.tolist()
    if request.columns is None and _is_labelled_alike(frame):
        labels = frame.index.tolist()
        if not labels == names == list(range(len(names))):
            place = {str(name): place for place, name in enumerate(names)}
            in_order = frame.iloc[:, [place[str(label)] for label in labels]]
            return from_dense(_frame_numbers(in_order), _exact_columns(in_order), labels)
        if all(kind.kind in "biuf" for kind in frame.dtypes):
            return from_unlabelled(_frame_numbers(frame), _exact_columns(frame), request.measure)
    # Column by column, since a frame as a whole would turn its integers into floats.
    originals = [column for _, column in frame.items()]
    cells = [column.tolist() for column in originals]
    if _has_an_end_in_its_index(frame, request.columns):
        levels = [name for name in frame.index.names if name is not None and name not in names]
        in_index = [frame.index.get_level_values(name).tolist() for name in levels]
        return from_table(names + levels, cells + in_index, request, originals + in_index)
    table = from_table(names, cells, request, originals)
    if request.columns is None and not usual_pairs(names) and frame.index.dtype.kind == "O":
        ends = tuple(name for name in names if str(name) not in table.fields)
        table.doubts.append(
            f"took each row as an edge, and ignored its label; columns={ends} confirms that"
        )
    return table


def _weighted_rows(array: Any) -> list[list[Any]]:
    ends, weights = array[:, :2], array[:, 2]
    if array.dtype.kind == "f" and (ends + 1 == ends).any():
        raise ValueError(
            "a vertex of this array is a float too large to be exact, so different vertices may "
            "have become one: keep the ends as integers, in a frame or a structured array"
        )
    rows = zip(ends.tolist(), as_written(weights, weights.tolist()), strict=True)
    return [[u, v, weight] for (u, v), weight in rows]


def _exact_columns(frame: Any) -> list[Any]:
    return [as_written(column, column.tolist()) for _, column in frame.items()]


def _plain(source: Any) -> Any:
    """The NumPy array that `source` is or wraps."""
    if hasattr(source, "getA"):
        return source.getA()
    for array in getattr(source, "values", None), source:
        if hasattr(getattr(array, "dtype", None), "names"):
            return array
    raise TypeError(f"cannot take a graph from {type(source).__name__}")


def _numbers(array: Any) -> Any:
    """The cells of a square array as numbers, with 0 for those that are masked."""
    if hasattr(array, "filled"):
        array = array.filled(0)
    if array.dtype.kind in "biufc":
        return array
    if array.dtype.kind == "O" and not any(isinstance(cell, (str, tuple)) for cell in array.flat):
        return array.astype(float)
    raise ValueError(
        "a square array is a matrix, and must hold numbers: for edges, pass array[:, :2].tolist()"
    )


def _frame_numbers(frame: Any) -> Any:
    try:
        return frame.astype(object).where(frame.notna(), math.nan).to_numpy(dtype=float)
    except (TypeError, ValueError) as error:
        raise ValueError(
            "a frame whose rows and columns have the same labels is a matrix, and must hold "
            f"numbers ({error}): for a table of edges, pass columns= to graphcert.Graph"
        ) from None


def _is_labelled_alike(frame: Any) -> bool:
    """Labels are compared as text, since `read_csv` parses those of rows but not of columns."""
    height, width = frame.shape
    if height != width:
        return False
    labels = set(map(str, frame.index))
    return len(labels) == height and labels == set(map(str, frame.columns))


def _has_an_end_in_its_index(frame: Any, columns: Columns | None) -> bool:
    names = list(frame.columns)
    if columns is not None:
        return not all(name in names for name in columns)
    return not usual_pairs(names) and bool(usual_pairs([*names, *frame.index.names]))
