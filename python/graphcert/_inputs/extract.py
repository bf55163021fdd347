"""What every kind of input is turned into."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field, replace

from .._measure import Measure
from .fields import Fields


@dataclass
class Extract:
    """A graph in the caller's own objects, and what the caller should be told about it."""

    format: str
    vertices: Iterable[Hashable]
    """Any that are left out here are found in `edges`."""
    edges: Iterable[Sequence[Hashable]]
    """Each is an arc from its first vertex to its second, unless the graph `is_undirected`."""
    is_undirected: bool = False
    is_listed_both_ways: bool = False
    """Whether each edge is there from both ends, which may yet give it different weights."""
    fields: Fields = field(default_factory=dict)
    repeated_fields: list[str] = field(default_factory=list)
    own_weight: str | None = None
    """The field that holds the weights, where its name does not show that."""
    weight_refusal: str = ""
    """Why the weights cannot be told, if they cannot."""
    options: list[str] = field(default_factory=list)
    ignored: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)
    doubts_with_arcs: list[str] = field(default_factory=list)
    doubts_with_weights: list[str] = field(default_factory=list)
    doubts_without_weights: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """What was dropped, where that took no guess."""
    once_floats: bool = False
    """Whether version 0.1 saw these vertices as floats, and so named them in its certificates."""

    def under(self, measure: Measure, weight_field: str | None) -> "Extract":
        """With what is `ignored` and the `doubts` as they are under `measure`."""
        used = [weight_field, "directions" if measure.directed else None]
        doubts = [
            *self.doubts,
            *(self.doubts_with_arcs if measure.directed else []),
            *(self.doubts_with_weights if measure.weighted else self.doubts_without_weights),
        ]
        ignored = [name for name in self.ignored if name not in used]
        return replace(self, ignored=ignored, doubts=doubts)
