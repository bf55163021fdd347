"""Iterables of rows: pairs, dicts, named tuples, and what the `csv` module's readers give."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from itertools import chain
from typing import Any

from .cells import is_blank, is_missing, is_number, is_numeric
from .columns import Evidence, Request, usual_pairs
from .ends import from_ends, whole_numbers
from .extract import Extract
from .fields import fields_of, numeric_fields
from .tables import doubts_about_names, from_table


def from_rows(source: Iterable[Any], request: Request) -> Extract:
    rest = iter(source)
    try:
        first = next(rest)
    except StopIteration:
        return Extract("pairs", [], [])
    rows = chain([first], rest)
    if isinstance(first, Mapping):
        return _from_records(list(rows), getattr(source, "fieldnames", None), request)
    if hasattr(first, "_fields") and (request.columns is not None or len(first) > 2):
        return _under_header(first._fields, rows, request)
    if hasattr(source, "dialect") and hasattr(source, "line_num"):
        return _from_csv([row for row in rows if row], request)
    if request.columns is not None:
        return _under_header(_cells(first), rest, request)
    return _from_pairs(rows, request, are_cells=isinstance(first, list))


def _from_records(records: list[Any], header: Sequence[str] | None, request: Request) -> Extract:
    for record in records:
        if not isinstance(record, Mapping):
            raise ValueError(f"the first row is a dict, and {record!r} is not")
        if header is not None and None in record:
            raise ValueError(f"the row {record!r} has more cells than the header")
    names = header or list(dict.fromkeys(chain.from_iterable(records)))
    if len(set(names)) < len(names) == 2:
        raise ValueError(f"both columns are called {names[0]!r}: use csv.reader, or rename one")
    return from_table(names, [[record.get(name) for record in records] for name in names], request)


def _under_header(names: Sequence[Any], rows: Iterable[Any], request: Request) -> Extract:
    cells: list[list[Any]] = [[] for _ in names]
    for row in map(_cells, rows):
        if len(row) > len(names):
            raise ValueError(f"the row {row!r} has more cells than the header {names!r}")
        for place, column in enumerate(cells):
            column.append(row[place] if place < len(row) else None)
    return from_table(names, cells, request)


def _from_csv(rows: list[list[Any]], request: Request) -> Extract:
    """The first row is a header if it names the ends, and they are not vertices."""
    if not rows:
        return Extract("pairs", [], [])
    first, rest = rows[0], rows[1:]
    stands_apart = not any(cell in first for row in rest for cell in row)
    is_triple = request.measure.weighted and len(first) == 3 and is_numeric(first[2:])
    is_header = (len(first) > 2 and not is_triple) or (usual_pairs(first) and stands_apart)
    if request.columns is not None or is_header:
        return _under_header(first, rest, request)
    pairs = _from_pairs(iter(rows), request, are_cells=True)
    is_wordy = not is_triple and not any(str(cell).isdigit() for cell in first)
    could_be_header = stands_apart and rest and is_wordy
    if usual_pairs(first) or could_be_header:
        pairs.doubts.append(_took_as_edge(tuple(first[:2])))
    pairs.doubts += doubts_about_names(pairs.vertices)
    return pairs


def _from_pairs(rows: Iterator[Any], request: Request, are_cells: bool) -> Extract:
    """Empty text is a gap among the cells of a table, but a vertex in tuples: a trie's root.

    If weights are asked for, a row may end in a weight or in a dict of attributes.
    """
    firsts, seconds, labels = [], [], []
    is_weighted = request.measure.weighted
    for row in rows:
        cells = row if type(row) is tuple else _cells(row)
        if len(cells) != 2 and not (is_weighted and _is_labelled(row, cells)):
            raise not_a_pair(row, is_weighted)
        firsts.append(cells[0])
        seconds.append(cells[1])
        if is_weighted:
            labels.append(cells[-1] if cells[2:] else None)
        if cells is not row and isinstance(row, Set):
            # Its order means nothing.
            firsts.append(cells[1])
            seconds.append(cells[0])
            labels += labels[-1:]
    if is_weighted and are_cells:
        _refuse_matrix(firsts, seconds, labels)
        firsts, seconds = list(whole_numbers(firsts)), list(whole_numbers(seconds))
    is_gap = is_blank if are_cells else is_missing
    pairs = from_ends("pairs", firsts, seconds, fields_of(labels), is_gap)
    pairs.ignored = numeric_fields(pairs.fields)
    if labels[1:] and _are_keys(firsts, seconds, labels):
        pairs.doubts_with_weights.append(
            "took the third items as weights, though they count parallel edges as a multigraph's "
            "keys do; if they are keys, pass the multigraph, and if not, give them as floats"
        )
    if any(isinstance(vertex, str) and not vertex for vertex in pairs.vertices):
        pairs.doubts.append("took '' as a vertex; if it marks a missing end, put None for it")
    first = (firsts[0], seconds[0])
    header = usual_pairs(first)
    if header and firsts[1:] and set(first).isdisjoint(chain(firsts[1:], seconds[1:])):
        if header[0].evidence is Evidence.CERTAIN:
            raise ValueError(
                f"the first row looks like a header: if it is one, pass columns={first} to "
                "graphcert.Graph; if it is an edge, put another edge first"
            )
        pairs.doubts.append(_took_as_edge(first))
    return pairs


def _is_labelled(row: Any, cells: tuple[Any, ...]) -> bool:
    """A multigraph's edges may have their keys before their attributes."""
    has_key = len(cells) == 4 and isinstance(cells[3], Mapping)
    return not isinstance(row, Set) and (len(cells) == 3 or has_key)


def _are_keys(firsts: list[Any], seconds: list[Any], labels: list[Any]) -> bool:
    """Whether each label is the number of earlier edges with the same ends."""
    earlier: Counter[tuple[Any, Any]] = Counter()
    for u, v, label in zip(firsts, seconds, labels, strict=True):
        if type(label) is not int or label != earlier[u, v]:
            return False
        earlier[u, v] += 1
    return True


def _refuse_matrix(*columns: list[Any]) -> None:
    """Three lists of three numbers with none on the diagonal are as likely the rows of a matrix."""
    if len(columns[0]) == 3 and all(is_number(cell) for column in columns for cell in column):
        if all(column[place] in (0, math.inf) for place, column in enumerate(columns)):
            raise ValueError(
                "three lists of three numbers could be a matrix or weighted edges: for edges, "
                "pass tuples; for a matrix, pass scipy.sparse.coo_array(rows)"
            )


def _cells(row: Any) -> tuple[Any, ...]:
    if isinstance(row, (str, bytes, Mapping)) or not isinstance(row, Iterable):
        raise not_a_pair(row)
    return tuple(row)


def not_a_pair(row: Any, is_weighted: bool = False) -> ValueError:
    if is_weighted:
        return ValueError(f"a weighted edge is two vertices and a weight, and {row!r} is not")
    is_triple = isinstance(row, (tuple, list)) and len(row) == 3
    remedy = ": if it ends in a weight or in attributes, pass weight=" if is_triple else ""
    return ValueError(f"an edge is a pair of vertices, and {row!r} is not{remedy}")


def _took_as_edge(first: tuple[Any, ...]) -> str:
    return f"took the first row as an edge; if it is a header, pass columns={first}"
