"""The values that edges carry, each field as a list with an item for every edge."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from typing import Any

from .cells import is_numeric

Fields = dict[str, Sequence[Any]]

# The field of numbers that have no name, such as the entries of a matrix.
UNNAMED = "weights"
# The test for a dict is much the quicker.
_RECORDS = (dict, Mapping)


def own_weight(names: Iterable[str]) -> str | None:
    """The field that `weight=True` means."""
    names = list(names)
    for usual in "weight", UNNAMED:
        alike = [name for name in names if name.strip().lower() == usual]
        if alike:
            return usual if usual in alike else alike[0]
    return None


def fields_of(labels: Sequence[Any]) -> Fields:
    """A label is a dict of attributes, a bare weight, or None."""
    if all(label is None for label in labels):
        return {}
    records = [
        {} if label is None else label if isinstance(label, _RECORDS) else {UNNAMED: label}
        for label in labels
    ]
    names = dict.fromkeys(chain.from_iterable(records))
    return {str(name): [record.get(name) for record in records] for name in names}


def numeric_fields(fields: Fields) -> list[str]:
    return [name for name, cells in fields.items() if is_numeric(cells)]


def parallel_labels(label: Any) -> Iterable[Any]:
    """The label of each edge to one neighbour. A multigraph has a dict of them, by key."""
    if not isinstance(label, _RECORDS) or not label:
        return [label]
    for value in label.values():
        if isinstance(value, (float, int, str)) or not isinstance(value, _RECORDS):
            return [label]
    return list(label.values())


def as_written(column: Any, cells: Sequence[Any]) -> Sequence[Any]:
    """The `cells` of an array or a series, unless they are its short floats made long.

    The 32-bit 0.1 is written as 0.1, but as a Python float it is 0.10000000149011612.
    """
    if hasattr(column, "cast") and hasattr(column, "to_list"):
        is_short = str(column.dtype) in ("Float16", "Float32")
        return column.cast(str).to_list() if is_short else cells
    array = column.to_numpy() if hasattr(column, "iloc") else column
    is_short = str(getattr(array, "dtype", "")) in ("float16", "float32")
    return list(array) if is_short else cells
