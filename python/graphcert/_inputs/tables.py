"""Tables with named columns and an edge in each row."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

from .cells import WORDS_FOR_NOTHING, is_blank, is_fraction, is_numeric
from .columns import Request, end_columns, unnamed_weight, usual_pairs
from .ends import from_ends, refuse_rounded, whole_numbers
from .extract import Extract
from .fields import UNNAMED, as_written


def from_table(
    names: Sequence[Any],
    cells: Sequence[Sequence[Any]],
    request: Request,
    originals: Sequence[Any] | None = None,
) -> Extract:
    """`cells` holds a list for each of the columns in `names`, made from any `originals`."""
    places, doubts = end_columns(names, cells, request)
    ends = tuple(names[place] for place in places)
    others = [(str(name) or UNNAMED, at) for at, name in enumerate(names) if at not in places]
    fields = {name: as_written((originals or cells)[at], cells[at]) for name, at in others}
    firsts, seconds = (cells[place] for place in places)
    refuse_rounded(firsts)
    refuse_rounded(seconds)
    mixed = {type(cell) for column in (firsts, seconds) for cell in column[:1]} == {int, float}
    if mixed:
        firsts, seconds = whole_numbers(firsts), whole_numbers(seconds)
    table = from_ends("table", firsts, seconds, fields, is_blank)
    table.once_floats = mixed
    table.options = ["--columns", ",".join(map(str, ends))]
    table.ignored = [name for name, place in others if is_numeric(cells[place])]
    table.own_weight = unnamed_weight(names)
    counts = Counter(name for name, _ in others)
    table.repeated_fields = [name for name, count in counts.items() if count > 1]
    table.doubts = doubts + doubts_about_names(table.vertices)
    if request.columns is None and places[0] > places[1] and "tail" in str(ends[0]).lower():
        # Graph theory draws arcs from tail to head, and knowledge graphs from head to tail.
        table.doubts_with_arcs.append(
            f"took each arc to lead from {ends[0]!r} to {ends[1]!r}; "
            f"columns={ends} confirms that, and columns={ends[::-1]} turns them round"
        )
    if request.columns is None and not usual_pairs(names):
        if firsts and not table.edges:
            raise ValueError(f"no row has a vertex in both columns, {ends[0]!r} and {ends[1]!r}")
        table.doubts += _doubts_about_header(ends, table.vertices)
        if any(map(is_fraction, firsts)) != any(map(is_fraction, seconds)):
            table.doubts.append(
                f"took a column of fractions as vertices; columns={ends} confirms that"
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
