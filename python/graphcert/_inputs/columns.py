"""Choosing the two columns of a table that hold the ends of its edges."""

from collections.abc import Hashable, Sequence
from enum import IntEnum
from itertools import product
from typing import Any, NamedTuple

from .._measure import Measure
from .cells import is_fraction
from .fields import own_weight

Columns = tuple[Hashable, Hashable]


class Request(NamedTuple):
    """What the caller has said about the input."""

    columns: Columns | None
    measure: Measure


class Evidence(IntEnum):
    """How surely two names stand for the ends of an edge."""

    TIMES = 0
    """`start` and `end`, which are as often times."""
    USUAL = 1
    CERTAIN = 2
    """`source` and `target`."""


_END_WORDS = [
    *product(["source", "src"], ["target", "destination", "dest", "dst", "tgt", "trg", "sink"]),
    *product(["origin"], ["destination", "dest"]),
    *product(["sender"], ["receiver", "recipient"]),
    ("from", "to"),
    ("parent", "child"),
    ("tail", "head"),
    ("start", "end"),
    ("u", "v"),
]
_END_MARKS = [("1", "2"), ("a", "b")]
_VERTEX_WORDS = ["node", "nodeid", "vertex", "id", "name"]
_USUAL_PAIRS = [
    *_END_WORDS,
    *((first + word, second + word) for first, second in _END_WORDS for word in _VERTEX_WORDS),
    *((word + first, word + second) for first, second in _END_WORDS for word in _VERTEX_WORDS),
    *((word + first, word + second) for first, second in _END_MARKS for word in _VERTEX_WORDS),
]
_EVIDENCE = dict.fromkeys(_USUAL_PAIRS, Evidence.USUAL) | {
    ("source", "target"): Evidence.CERTAIN,
    ("start", "end"): Evidence.TIMES,
}
_END_NAMES = {name for pair in _EVIDENCE for name in pair}
_NUMBERINGS = [("", 0), ("column_", 0), ("column_", 1), ("f", 0)]


class Pair(NamedTuple):
    evidence: Evidence
    places: tuple[int, int]


def usual_pairs(names: Sequence[Any]) -> list[Pair]:
    """The pairs among `names` that usually stand for the ends of an edge, likeliest first."""
    plain = (
        "".join(filter(str.isalnum, name)).lower() if isinstance(name, str) else ""
        for name in names
    )
    ends = [(place, name) for place, name in enumerate(plain) if name in _END_NAMES]
    pairs = [
        Pair(_EVIDENCE[first, second], (first_place, second_place))
        for (first_place, first), (second_place, second) in product(ends, ends)
        if (first, second) in _EVIDENCE
    ]
    return sorted(pairs, key=lambda pair: -pair.evidence)


def unnamed_weight(names: Sequence[Any]) -> str | None:
    """The third of three columns, if they have only the numbers that a library gave them."""
    texts = list(map(str, names))
    numberings = ([f"{prefix}{first + step}" for step in range(3)] for prefix, first in _NUMBERINGS)
    return texts[2] if texts in numberings else None


def weight_column(names: Sequence[Any], measure: Measure) -> int | None:
    """The place of the column that `measure` asks for, if there is one."""
    texts = list(map(str, names))
    name = (own_weight(texts) or unnamed_weight(names)) if measure.field is None else measure.field
    return texts.index(name) if measure.weighted and name in texts else None


def end_columns(
    names: Sequence[Any], cells: Sequence[Sequence[Any]], request: Request
) -> tuple[tuple[int, int], list[str]]:
    """The places of the two columns, the tails of the arcs first, and the doubts about them."""
    if request.columns is not None:
        return (_place(names, request.columns[0]), _place(names, request.columns[1])), []
    pairs = usual_pairs(names)
    if len(names) == 2:
        return pairs[0].places if pairs else (0, 1), []
    weights = weight_column(names, request.measure)
    if len(names) == 3 and weights is not None and not pairs:
        first, second = (place for place in range(3) if place != weights)
        return (first, second), []
    if not pairs or (pairs[0].evidence is Evidence.TIMES and _has_rivals(pairs[0], cells)):
        raise ValueError(
            f"cannot tell which of the columns {listed(names)} hold the ends of the edges: "
            "name two, as in graphcert.Graph(table, columns=(first, second))"
        )
    best = pairs[0]
    rivals = [pair for pair in pairs[1:] if pair.evidence is not Evidence.TIMES]
    if not rivals:
        return best.places, []
    taken, other = (tuple(names[place] for place in pair.places) for pair in (best, rivals[0]))
    if rivals[0].evidence == best.evidence:
        raise ValueError(
            "two pairs of columns could hold the ends of the edges: "
            f"pass columns={taken} or columns={other} to graphcert.Graph"
        )
    return best.places, [f"took the ends from columns={taken}; columns={other} is also possible"]


def listed(names: Sequence[Any]) -> str:
    return ", ".join([*map(repr, names[:12]), *(["..."] if names[12:] else [])])


def _place(names: Sequence[Any], name: Hashable) -> int:
    if names.count(name) != 1:
        count = "more than one" if name in names else "no"
        raise ValueError(f"the table has {count} column {name!r}; its columns are {listed(names)}")
    return names.index(name)


def _has_rivals(pair: Pair, cells: Sequence[Sequence[Any]]) -> bool:
    """Whether two other columns could hold vertices, which a column of fractions could not."""
    others = (column for place, column in enumerate(cells) if place not in pair.places)
    return sum(not any(map(is_fraction, column)) for column in others) >= 2
