"""Graphs whose vertices are the numbers from 0, as the generators and the fuzzer make them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ._graphs import Graph
from ._inputs import UNNAMED, Extract
from ._measure import Measure
from ._sources import ObjectSource


@dataclass(frozen=True)
class Numbered:
    vertex_count: int
    edges: Sequence[tuple[int, int]]
    weights: Sequence[Any] | None
    """One for each edge."""
    directed: bool

    def graph(self) -> Graph:
        """It uses its weights and directions, unless a question says otherwise."""
        found = Extract("pairs", range(self.vertex_count), self.edges, not self.directed)
        if self.directed:
            found.ignored.append("directions")
        if self.weights is not None:
            found.fields[UNNAMED] = self.weights
            found.ignored.append(UNNAMED)
        graph = Graph([])
        graph._convert(ObjectSource.of(found), Measure(self.directed, self.weights is not None))
        return graph
