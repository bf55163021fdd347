"""Dicts, which may hold the neighbours of each vertex or the columns of a table."""

import math
from collections.abc import Iterable, Mapping, Set
from dataclasses import replace
from numbers import Number
from types import NoneType
from typing import Any

from .._measure import is_truth
from .cells import is_blank, is_missing, is_number
from .columns import Request, listed, usual_pairs, weight_column
from .ends import from_ends
from .extract import Extract
from .fields import fields_of, numeric_fields, parallel_labels
from .matrices import INFINITY_DOUBT, TWO_KINDS_OF_GAP
from .rows import from_rows, not_a_pair
from .tables import from_table

# The values are lists, but for dicts and sets, which stay as they are.
Lists = dict[Any, Any]

_AS_NEIGHBOURS = "for neighbours, pass [(v, w) for v in graph for w in graph[v]]"


def from_mapping(source: Mapping[Any, Any], request: Request) -> Extract:
    if request.columns is None and _is_keyed_by_edges(source):
        if isinstance(source, dict) and not request.measure.weighted:
            raise TypeError(
                "cannot take a graph from this dict: if its keys are edges, list them, "
                "or pass weight= to use its values"
            )
        return _from_edge_keys(source, request)
    lists = {key: _items(key, value) for key, value in source.items()}
    if request.columns is not None or _has_weight_column(lists, request) or _is_table(lists):
        if not _has_shape_of_table(lists):
            raise ValueError("the columns of a table must be lists of the same length")
        return from_table(list(lists), list(lists.values()), request, list(source.values()))
    _refuse_lookalikes(lists)
    return _from_adjacency(lists)


def _from_edge_keys(source: Mapping[Any, Any], request: Request) -> Extract:
    # The key of an edge in a multigraph has a third item, which is no weight.
    edges = (edge[:2] for edge in source) if "Multi" in type(source).__name__ else iter(source)
    rows = []
    for edge, label in zip(edges, source.values(), strict=True):
        if not isinstance(edge, tuple) or len(edge) != 2:
            raise not_a_pair(edge)
        rows.append((*edge, label))
    return from_rows(rows, request._replace(measure=replace(request.measure, weighted=True)))


def _has_weight_column(lists: Lists, request: Request) -> bool:
    words = [key for key in lists if isinstance(key, str)]
    return _has_shape_of_table(lists) and weight_column(words, request.measure) is not None


def _is_keyed_by_edges(source: Mapping[Any, Any]) -> bool:
    """As NetworkX's `graph.edges` is, with a weight or attributes for each."""
    if isinstance(source, Set):
        return True
    return bool(source) and all(
        isinstance(key, tuple) and len(key) == 2 and _is_label(value)
        for key, value in source.items()
    )


def _is_label(value: Any) -> bool:
    if isinstance(value, Mapping):
        return all(isinstance(name, str) for name in value)
    return isinstance(value, str) or not isinstance(value, Iterable)


def _items(key: Any, value: Any) -> Any:
    if isinstance(value, (Mapping, Set)):
        return value
    if value is None:
        return []
    if isinstance(value, (str, bytes)) or not isinstance(value, Iterable):
        raise TypeError(
            f"a dict must hold lists of neighbours or columns, and has {value!r} for {key!r}: "
            "if each item is an edge, pass its items()"
        )
    return value.tolist() if hasattr(value, "tolist") else list(value)


def _has_shape_of_table(lists: Lists) -> bool:
    are_lists = all(isinstance(items, list) for items in lists.values())
    return are_lists and len(lists) > 1 and len(set(map(len, lists.values()))) == 1


def _is_table(lists: Lists) -> bool:
    """Refuses a dict that could as well be columns as neighbours."""
    keys = list(lists)
    are_words = all(isinstance(key, str) for key in keys)
    if not _has_shape_of_table(lists) or not (are_words or keys == list(range(len(keys)))):
        return False
    length = len(lists[keys[0]])
    keys_met = [item for items in lists.values() for item in items if _is_key(item, lists)]
    if usual_pairs(keys):
        if not keys_met:
            return True
        if len(keys_met) == length * len(keys) and not _has_repeats(lists):
            return False
    elif length <= len(keys) and not _has_repeats(lists):
        if not are_words or not length or 2 * len(set(keys_met)) >= len(keys):
            return False
    raise ValueError(
        f"the keys {listed(keys)} could be vertices or the columns of a table: for a table, name "
        "the ends, as in graphcert.Graph(table, columns=(first, second)); for lists of "
        "neighbours, pass {v: set(graph[v]) for v in graph}"
    )


def _has_repeats(lists: Lists) -> bool:
    return any(len(set(map(repr, items))) < len(items) for items in lists.values())


def _is_key(item: Any, lists: Lists) -> bool:
    try:
        return item in lists
    except TypeError:
        return False


def _refuse_lookalikes(lists: Lists) -> None:
    """Refuses dicts that have the shape of an adjacency dict, but no key among their neighbours."""
    keys, values = list(lists), list(lists.values())
    items = [item for value in values for item in value]
    if not items or any(_is_key(item, lists) for item in items):
        return
    if "edges" in lists or "links" in lists:
        remedy = "for a list of edges under one key, pass that list"
    elif usual_pairs(keys):
        remedy = "for a table, give its columns as lists of the same length"
    elif all(isinstance(value, Mapping) for value in values) and _are_records(values):
        remedy = "for a table, pass a list of its rows, or a dict of its columns as lists"
    elif all(isinstance(item, (tuple, list, Mapping)) for item in items) and (
        not all(isinstance(key, tuple) for key in keys)
        or any(_is_key(part, lists) for item in items for part in item)
    ):
        remedy = "for neighbours with weights, pass {vertex: {neighbour: weight}}"
    else:
        return
    raise ValueError(
        f"none of the keys {listed(keys)} is a neighbour of another, so this dict may hold "
        f"something else: {remedy}; {_AS_NEIGHBOURS}"
    )


def _are_records(values: list[Mapping[Any, Any]]) -> bool:
    first = values[0]
    if any(isinstance(cell, Mapping) for cell in first.values()):
        return False
    are_alike = len(values) > 1 and all(value.keys() == first.keys() for value in values)
    return are_alike or bool(usual_pairs(list(first)))


def _from_adjacency(lists: Lists) -> Extract:
    doubts, refusal = [], ""
    labels = [
        label for value in lists.values() if isinstance(value, Mapping) for label in value.values()
    ]
    is_matrix = _is_matrix(lists, labels)
    if is_matrix:
        if math.inf in filter(is_number, labels):
            doubts.append(INFINITY_DOUBT)
        refusal = _gap_refusal(lists)
        lists = {
            u: {
                v: 1 if is_truth(cell) else cell for v, cell in row.items() if not _is_no_edge(cell)
            }
            for u, row in lists.items()
        }
    elif any(_is_no_edge(label) for label in labels if not isinstance(label, (dict, NoneType))):
        doubts.append("took every neighbour as an edge, even with a weight of 0, NaN or infinity")
    firsts, seconds, edge_labels = [], [], []
    for u, row in lists.items():
        is_labelled = isinstance(row, Mapping)
        for v in row:
            for label in parallel_labels(row[v]) if is_labelled else [None]:
                firsts.append(u)
                seconds.append(v)
                edge_labels.append(label)
    is_gap = is_missing if "" in lists else is_blank
    graph = from_ends("adjacency", firsts, seconds, fields_of(edge_labels), is_gap)
    graph.vertices = [*(key for key in lists if not is_missing(key)), *graph.vertices]
    graph.edges = list(graph.edges)
    graph.doubts_without_weights, graph.weight_refusal = doubts, refusal
    arcs = set(graph.edges)
    if any((v, u) not in arcs for u, v in arcs):
        graph.ignored.append("directions")
    else:
        graph.is_listed_both_ways = True
    if not is_matrix or any(label != 1 for label in edge_labels):
        graph.ignored += numeric_fields(graph.fields)
    return graph


def _gap_refusal(matrix: Lists) -> str:
    gaps: dict[bool, tuple[Any, Any]] = {}
    for u, row in matrix.items():
        for v, cell in row.items():
            if u != v and _is_no_edge(cell):
                gaps.setdefault(not is_missing(cell) and bool(cell == 0), (u, v))
    return TWO_KINDS_OF_GAP.format(gaps[True], gaps[False]) if len(gaps) == 2 else ""


def _is_matrix(lists: Lists, labels: list[Any]) -> bool:
    """Whether there is a number for each two vertices, as in a frame's `to_dict()`."""
    return all(
        isinstance(row, Mapping) and row.keys() == lists.keys() for row in lists.values()
    ) and all(isinstance(label, Number) or is_missing(label) for label in labels)


def _is_no_edge(label: Any) -> bool:
    is_scalar = isinstance(label, Number)
    return is_missing(label) or (is_scalar and label in (0, math.inf))
