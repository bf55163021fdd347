"""NumPy arrays and data frames, each of which may be a table or a matrix."""

import math
from typing import Any

from .columns import Columns, usual_pairs
from .extract import Extract
from .matrices import from_dense, from_unlabelled
from .rows import from_rows
from .tables import from_table


def from_array(source: Any, columns: Columns | None) -> Extract:
    array = _plain(source)
    names = array.dtype.names
    if names and array.ndim == 1:
        return from_table(names, [array[name].tolist() for name in names], columns)
    if array.ndim != 2:
        raise ValueError(
            f"an array of edges or a matrix has 2 dimensions, and this has {array.ndim}"
        )
    height, width = array.shape
    if columns is not None:
        raise TypeError("the columns of this array have no names: pick two, as in array[:, [0, 1]]")
    if height == width:
        return from_unlabelled(_numbers(array))
    if width != 2:
        raise ValueError(
            f"a {height} by {width} array is neither a square matrix nor two columns of ends: pass "
            + ("array.T if its rows hold the ends" if height == 2 else "array[:, :2] for edges")
        )
    return from_rows(array.tolist(), None)


def from_polars(frame: Any, columns: Columns | None) -> Extract:
    return from_table(frame.columns, [column.to_list() for column in frame.get_columns()], columns)


def from_pandas(frame: Any, columns: Columns | None) -> Extract:
    names = frame.columns.tolist()
    if columns is None and _is_labelled_alike(frame):
        labels = frame.index.tolist()
        if not labels == names == list(range(len(names))):
            place = {str(name): place for place, name in enumerate(names)}
            in_order = frame.iloc[:, [place[str(label)] for label in labels]]
            return from_dense(_frame_numbers(in_order), labels)
        if all(kind.kind in "biuf" for kind in frame.dtypes):
            return from_unlabelled(_frame_numbers(frame))
    # Column by column, since a frame as a whole would turn its integers into floats.
    cells = [frame.iloc[:, place].tolist() for place in range(len(names))]
    if _has_an_end_in_its_index(frame, columns):
        levels = [name for name in frame.index.names if name is not None and name not in names]
        cells += [frame.index.get_level_values(name).tolist() for name in levels]
        return from_table(names + levels, cells, columns)
    table = from_table(names, cells, columns)
    if columns is None and not usual_pairs(names) and frame.index.dtype.kind == "O":
        table.doubts.append(
            f"took each row as an edge, and ignored its label; columns={tuple(names)} confirms that"
        )
    return table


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
