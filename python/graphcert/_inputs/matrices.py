"""Adjacency matrices, sparse and dense."""

import math
from collections.abc import Hashable, Sequence
from typing import Any

from .extract import Extract

INFINITY_DOUBT = "took an infinite entry as no edge; put 0 or 1 for it to settle that"


def from_sparse(source: Any) -> Extract:
    height, width = source.shape
    if height != width:
        raise ValueError(f"an adjacency matrix must be square, and this is {height} by {width}")
    matrix = source.tocoo(copy=True)
    matrix.sum_duplicates()
    # As in NetworkX and in Matrix Market files, a stored zero is an edge. But these two formats
    # store zeros that nobody put there, to fill up their blocks and diagonals.
    if source.format in ("bsr", "dia"):
        matrix.eliminate_zeros()
    return _from_entries(range(height), matrix.row, matrix.col, matrix.data)


def from_dense(matrix: Any, vertices: Sequence[Hashable]) -> Extract:
    """`matrix` is a square NumPy array of numbers. Zero, NaN and infinity are no edge."""
    infinite = abs(matrix) == math.inf
    rows, columns = ((matrix != 0) & (matrix == matrix) & ~infinite).nonzero()
    graph = _from_entries(vertices, rows, columns, matrix[rows, columns])
    if infinite.sum() > infinite.diagonal().sum():
        graph.doubts.append(INFINITY_DOUBT)
    return graph


def from_unlabelled(matrix: Any) -> Extract:
    """Like `from_dense`, for numbers that could as well be a list of edges."""
    size = len(matrix)
    graph = from_dense(matrix, range(size))
    if size == 2 or (size > 2 and _could_be_edges(matrix, graph)):
        remedies = (
            "for edges, pass array[:, :2].tolist(); for a matrix, put 0 where there is no edge "
            "and pass scipy.sparse.coo_array(array)"
        )
        if size <= 3:
            raise ValueError(
                f"a {size} by {size} array could be a matrix or a list of edges: {remedies}"
            )
        graph.doubts.append(f"took the array as a matrix, and not as a list of edges: {remedies}")
    return graph


def _could_be_edges(matrix: Any, as_matrix: Extract) -> bool:
    """Whether each row could be two vertices followed by weights."""
    ends = matrix[:, :2].tolist()
    are_whole = all(cell.imag == 0 and cell.real % 1 == 0 for row in ends for cell in row)
    if "weights" not in as_matrix.ignored or not are_whole:
        return False
    if matrix.diagonal().any():
        return len(matrix) == 3 or "directions" in as_matrix.ignored
    return "directions" in as_matrix.ignored and all(u != v for u, v in ends)


def _from_entries(vertices: Sequence[Hashable], rows: Any, columns: Any, values: Any) -> Extract:
    """The last three are NumPy arrays, with an item for each entry and no entry twice."""
    ignored = []
    if not _is_symmetric(len(vertices), rows, columns, values):
        ignored.append("directions")
    if ((values != 0) & (values != 1)).any():
        ignored.append("weights")
    pairs = zip(rows.tolist(), columns.tolist(), strict=True)
    edges = ((vertices[row], vertices[column]) for row, column in pairs)
    return Extract("matrix", vertices, edges, ignored=ignored)


def _is_symmetric(size: int, rows: Any, columns: Any, values: Any) -> bool:
    places = rows.astype("int64") * size + columns
    mirrored = columns.astype("int64") * size + rows
    order, mirrored_order = places.argsort(), mirrored.argsort()
    here, there = values[order], values[mirrored_order]
    equal = (here == there) | ((here != here) & (there != there))
    return bool((places[order] == mirrored[mirrored_order]).all() and equal.all())
