"""Iterables of rows: pairs, dicts, named tuples, and what the `csv` module's readers give."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import Any

from .cells import is_blank, is_missing
from .columns import Columns, Evidence, usual_pairs
from .ends import from_ends
from .extract import Extract
from .tables import doubts_about_names, from_table


def from_rows(source: Iterable[Any], columns: Columns | None) -> Extract:
    rest = iter(source)
    try:
        first = next(rest)
    except StopIteration:
        return Extract("pairs", [], [])
    rows = chain([first], rest)
    if isinstance(first, Mapping):
        return _from_records(list(rows), getattr(source, "fieldnames", None), columns)
    if hasattr(first, "_fields") and (columns is not None or len(first) > 2):
        return _under_header(first._fields, rows, columns)
    if hasattr(source, "dialect") and hasattr(source, "line_num"):
        return _from_csv([row for row in rows if row], columns)
    if columns is not None:
        return _under_header(_cells(first), rest, columns)
    return _from_pairs(rows, are_cells=isinstance(first, list))


def _from_records(
    records: list[Any], header: Sequence[str] | None, columns: Columns | None
) -> Extract:
    for record in records:
        if not isinstance(record, Mapping):
            raise ValueError(f"the first row is a dict, and {record!r} is not")
        if header is not None and None in record:
            raise ValueError(f"the row {record!r} has more cells than the header")
    names = header or list(dict.fromkeys(chain.from_iterable(records)))
    if len(set(names)) < len(names) == 2:
        raise ValueError(f"both columns are called {names[0]!r}: use csv.reader, or rename one")
    return from_table(names, [[record.get(name) for record in records] for name in names], columns)


def _under_header(names: Sequence[Any], rows: Iterable[Any], columns: Columns | None) -> Extract:
    cells: list[list[Any]] = [[] for _ in names]
    for row in map(_cells, rows):
        if len(row) > len(names):
            raise ValueError(f"the row {row!r} has more cells than the header {names!r}")
        for place, column in enumerate(cells):
            column.append(row[place] if place < len(row) else None)
    return from_table(names, cells, columns)


def _from_csv(rows: list[list[Any]], columns: Columns | None) -> Extract:
    """The first row is a header if it names the ends, and they are not vertices."""
    if not rows:
        return Extract("pairs", [], [])
    first, rest = rows[0], rows[1:]
    stands_apart = not any(cell in first for row in rest for cell in row)
    if columns is not None or len(first) > 2 or (usual_pairs(first) and stands_apart):
        return _under_header(first, rest, columns)
    pairs = _from_pairs(iter(rows), are_cells=True)
    could_be_header = stands_apart and rest and not any(str(cell).isdigit() for cell in first)
    if usual_pairs(first) or could_be_header:
        pairs.doubts.append(_took_as_edge(tuple(first)))
    pairs.doubts += doubts_about_names(pairs.vertices)
    return pairs


def _from_pairs(rows: Iterator[Any], are_cells: bool) -> Extract:
    """Empty text is a gap among the cells of a table, but a vertex in tuples: a trie's root."""
    firsts, seconds = [], []
    for row in rows:
        ends = row if type(row) is tuple else _cells(row)
        if len(ends) != 2:
            raise _not_a_pair(row)
        firsts.append(ends[0])
        seconds.append(ends[1])
    pairs = from_ends("pairs", firsts, seconds, is_blank if are_cells else is_missing)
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


def _cells(row: Any) -> tuple[Any, ...]:
    if isinstance(row, (str, bytes, Mapping)) or not isinstance(row, Iterable):
        raise _not_a_pair(row)
    return tuple(row)


def _not_a_pair(row: Any) -> ValueError:
    return ValueError(f"an edge is a pair of vertices, and {row!r} is not")


def _took_as_edge(first: tuple[Any, ...]) -> str:
    return f"took the first row as an edge; if it is a header, pass columns={first}"
