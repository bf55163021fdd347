"""Adjacency matrices, sparse and dense."""

import math
from collections.abc import Hashable, Sequence
from typing import Any

from .._measure import Measure, is_truth
from .extract import Extract
from .fields import UNNAMED

INFINITY_DOUBT = "took an infinite entry as no edge; put 0 or 1 for it to settle that"
TWO_KINDS_OF_GAP = (
    "the matrix has 0 at {} and no finite number at {}, so the first may be an edge of weight 0, "
    "or the second a missing weight: put 0 wherever there is no edge, or pass (u, v, weight) tuples"
)


def from_sparse(source: Any) -> Extract:
    height, width = source.shape
    if height != width:
        raise ValueError(f"an adjacency matrix must be square, and this is {height} by {width}")
    matrix = source.tocoo(copy=True)
    stored = matrix.nnz
    matrix.sum_duplicates()
    has_repeats = matrix.nnz < stored
    # As in NetworkX and in Matrix Market files, a stored zero is an edge. But these two formats
    # store zeros that nobody put there, to fill up their blocks and diagonals.
    if source.format in ("bsr", "dia"):
        matrix.eliminate_zeros()
    graph = _from_entries(range(height), matrix.row, matrix.col, matrix.data)
    graph.fields[UNNAMED] = matrix.data.astype("uint8") if matrix.dtype == bool else matrix.data
    if has_repeats:
        graph.doubts_with_weights.append(
            "added up repeated entries, as SciPy does; sum_duplicates() confirms that, and "
            "(u, v, weight) triples keep the least"
        )
    return graph


def from_dense(matrix: Any, exact: Any, vertices: Sequence[Hashable]) -> Extract:
    """`matrix` is a square NumPy array of numbers. Zero, NaN and infinity are no edge.

    `exact[column][row]` is the cell before any conversion to a float.
    """
    infinite = abs(matrix) == math.inf
    gaps = infinite | (matrix != matrix)
    rows, columns = ((matrix != 0) & ~gaps).nonzero()
    graph = _from_entries(vertices, rows, columns, matrix[rows, columns])
    graph.fields[UNNAMED] = _exact_entries(exact, rows, columns)
    graph.weight_refusal = gap_refusal(matrix == 0, gaps, vertices)
    if infinite.sum() > infinite.diagonal().sum():
        graph.doubts_without_weights.append(INFINITY_DOUBT)
    for row, column in zip(*(matrix == -math.inf).nonzero(), strict=True):
        place = vertices[row], vertices[column]
        graph.weight_refusal = f"the matrix has -inf at {place}: put 0 where there is no edge"
    return graph


def gap_refusal(zeros: Any, gaps: Any, vertices: Sequence[Hashable] | None = None) -> str:
    """Why a matrix with both `zeros` and other `gaps` off its diagonal has no certain weights."""
    labels, places = range(len(zeros)) if vertices is None else vertices, []
    for marked in gaps, zeros:
        rows, columns = marked.nonzero()
        rows, columns = rows[rows != columns], columns[rows != columns]
        if not len(rows):
            return ""
        places.append((labels[rows[0]], labels[columns[0]]))
    return TWO_KINDS_OF_GAP.format(*reversed(places))


def from_unlabelled(matrix: Any, exact: Any, measure: Measure) -> Extract:
    """Like `from_dense`, for numbers that could as well be a list of edges."""
    size = len(matrix)
    graph = from_dense(matrix, exact, range(size))
    if (size == 2 and not measure.weighted) or (size > 2 and _could_be_edges(matrix, graph)):
        edges = "(u, v, weight) tuples" if measure.weighted else "array[:, :2].tolist()"
        remedies = (
            f"for edges, pass {edges}; for a matrix, put 0 where there is no edge "
            "and pass scipy.sparse.coo_array(array)"
        )
        if size <= 3:
            raise ValueError(
                f"a {size} by {size} array could be a matrix or a list of edges: {remedies}"
            )
        graph.doubts.append(f"took the array as a matrix, and not as a list of edges: {remedies}")
    return graph


def _exact_entries(exact: Any, rows: Any, columns: Any) -> Any:
    if hasattr(exact, "dtype") and exact.dtype.kind != "O":
        entries = exact[columns, rows]
        return entries.astype("uint8") if entries.dtype == bool else entries
    places = zip(rows.tolist(), columns.tolist(), strict=True)
    cells = (exact[column][row] for row, column in places)
    return [1 if is_truth(cell) else cell for cell in cells]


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
