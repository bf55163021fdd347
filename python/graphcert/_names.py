"""The names by which vertices go in certificates."""

from collections.abc import Callable, Collection, Hashable, Iterator
from numbers import Number
from typing import Any

Spelling = Callable[[Any], str]


def distinct_names(vertices: Collection[Hashable], *spellings: Spelling) -> list[str] | None:
    """The names of `vertices` in the first of `spellings` that tells them all apart."""
    for spell in spellings:
        names = list(map(spell, vertices))
        if len(set(names)) == len(names):
            return names
    return None


def steady_str(vertex: Hashable) -> str:
    """`str(vertex)`, with the members of a frozenset sorted if the hash seed would order them."""
    return _steadied(str(vertex), vertex)


def steady_repr(vertex: Hashable) -> str:
    return _steadied(repr(vertex), vertex)


def _steadied(text: str, vertex: Hashable) -> str:
    if not isinstance(vertex, (tuple, frozenset)):
        return text
    for members in _unsteady_sets(vertex):
        as_printed = ", ".join(map(repr, members))
        in_order = ", ".join(sorted(map(steady_repr, members)))
        text = text.replace(f"{{{as_printed}}}", f"{{{in_order}}}")
    return text


def _unsteady_sets(value: Hashable) -> Iterator[frozenset[Hashable]]:
    """The outermost frozensets in `value` whose order may differ from one process to the next."""
    if isinstance(value, tuple):
        for item in value:
            yield from _unsteady_sets(item)
    elif isinstance(value, frozenset) and not _has_fixed_hash(value):
        yield value


def _has_fixed_hash(value: Hashable) -> bool:
    if isinstance(value, (tuple, frozenset)):
        return all(map(_has_fixed_hash, value))
    # NaN is hashed by its address.
    return isinstance(value, Number) and value == value
