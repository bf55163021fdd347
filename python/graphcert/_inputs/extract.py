"""What every kind of input is turned into."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field


@dataclass
class Extract:
    """A graph in the caller's own objects, and what the caller should be told about it."""

    format: str
    vertices: Iterable[Hashable]
    """Any that are left out here are found in `edges`."""
    edges: Iterable[Sequence[Hashable]]
    options: list[str] = field(default_factory=list)
    ignored: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """What was dropped, where that took no guess."""
    once_floats: bool = False
    """Whether version 0.1 saw these vertices as floats, and so named them in its certificates."""
