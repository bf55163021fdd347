"""Tables with named columns and an edge in each row."""

from collections.abc import Iterable, Sequence
from typing import Any

from .cells import WORDS_FOR_NOTHING, is_blank, is_fraction, is_numeric
from .columns import Columns, end_columns, usual_pairs
from .ends import from_ends, refuse_rounded, whole_numbers
from .extract import Extract


def from_table(
    names: Sequence[Any], cells: Sequence[Sequence[Any]], columns: Columns | None
) -> Extract:
    """`cells` holds a list for each of the columns in `names`."""
    places, doubts = end_columns(names, cells, columns)
    firsts, seconds = (cells[place] for place in places)
    refuse_rounded(firsts)
    refuse_rounded(seconds)
    mixed = {type(cell) for column in (firsts, seconds) for cell in column[:1]} == {int, float}
    if mixed:
        firsts, seconds = whole_numbers(firsts), whole_numbers(seconds)
    table = from_ends("table", firsts, seconds, is_blank)
    table.once_floats = mixed
    table.options = ["--columns", ",".join(str(names[place]) for place in places)]
    table.ignored = [
        str(name) or "weights"
        for place, name in enumerate(names)
        if place not in places and is_numeric(cells[place])
    ]
    table.doubts = doubts + doubts_about_names(table.vertices)
    if columns is None and not usual_pairs(names):
        if firsts and not table.edges:
            raise ValueError(f"no row has a vertex in both columns, {names[0]!r} and {names[1]!r}")
        table.doubts += _doubts_about_header(names, table.vertices)
        if any(map(is_fraction, firsts)) != any(map(is_fraction, seconds)):
            table.doubts.append(
                f"took a column of fractions as vertices; columns={tuple(names)} confirms that"
            )
    return table


def doubts_about_names(vertices: Iterable[Any]) -> list[str]:
    """Signs that cells were loaded in a way that splits a vertex, or that makes one of a gap."""
    doubts: dict[str, str] = {}
    by_text: dict[str, Any] = {}
    for vertex in vertices:
        twin = by_text.setdefault(str(vertex).strip().removesuffix(".0"), vertex)
        if twin is not vertex:
            doubts.setdefault(
                "twins", f"took {twin!r} and {vertex!r} as two vertices; if not, spell them alike"
            )
        if isinstance(vertex, str) and vertex in WORDS_FOR_NOTHING:
            doubts.setdefault(
                "gap", f"took {vertex!r} as a vertex; if it marks a missing cell, put None for it"
            )
    return list(doubts.values())


def _doubts_about_header(names: Sequence[Any], vertices: Iterable[Any]) -> list[str]:
    if not any(str(vertex) in names for vertex in vertices):
        return []
    return [
        f"took {names[0]!r} and {names[1]!r} as the names of columns, though a vertex is so named; "
        "if they are the first edge, load the table with no header; if not, pass columns="
    ]
