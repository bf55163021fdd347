"""Simple graphs, with the numbering and the digest that certificates refer to."""

import hashlib
import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from heapq import heappop, heappush
from itertools import combinations, pairwise

# The only float: every finite length is an int, which counts units.
INFINITE = math.inf


@dataclass(frozen=True)
class Measure:
    """How lengths are measured in a graph, and in its components."""

    directed: bool = False
    weighted: bool = False
    scale: int = 0
    greatest: int = 2**32 - 1

    @property
    def is_plain(self) -> bool:
        return not (self.directed or self.weighted)


PLAIN = Measure()
Ends = tuple[str, str]


class Graph:
    def __init__(
        self,
        names: Iterable[str],
        edges: Iterable[Ends] | Mapping[Ends, int],
        measure: Measure = PLAIN,
    ) -> None:
        """Each edge is one unit long, unless a mapping gives its length."""
        self.measure = measure
        self.names = sorted(set(names), key=lambda name: (len(name.encode()), name.encode()))
        self.number = {name: v for v, name in enumerate(self.names)}
        self.n = len(self.names)
        self.vertices = range(self.n)
        self.arcs: list[dict[int, int]] = [{} for _ in self.vertices]
        for a, b in edges:
            if a != b:
                u, v = self.number[a], self.number[b]
                self.arcs[u][v] = edges[a, b] if isinstance(edges, Mapping) else 1
                if not measure.directed:
                    self.arcs[v][u] = self.arcs[u][v]
        self.neighbours = [set(heads) for heads in self.arcs]
        self.closed = [self.neighbours[v] | {v} for v in self.vertices]
        self.edges = [(u, v) for u in self.vertices for v in self.listed_by(u)]

    def listed_by(self, u: int) -> list[int]:
        return sorted(v for v in self.arcs[u] if self.measure.directed or v > u)

    def lengths(self) -> dict[Ends, int]:
        return {(self.names[u], self.names[v]): self.arcs[u][v] for u, v in self.edges}

    @cached_property
    def turned(self) -> "Graph":
        """The graph with every arc turned round."""
        if not self.measure.directed:
            return self
        arcs = {(b, a): length for (a, b), length in self.lengths().items()}
        return Graph(self.names, arcs, self.measure)

    def describe(self) -> dict[str, int | str]:
        """The value that a certificate must have under `graph`."""

        def word(number: int) -> bytes:
            return number.to_bytes(4, "little")

        measure = self.measure
        if measure.is_plain:
            digest = hashlib.sha256(b"graphcert graph 1\n")
        else:
            flags = bytes([measure.directed, measure.weighted])
            digest = hashlib.sha256(b"graphcert graph 2\n" + flags + word(measure.scale))
        digest.update(word(self.n))
        for u, name in enumerate(self.names):
            listed = self.listed_by(u)
            digest.update(word(len(name.encode())) + name.encode())
            digest.update(word(len(listed)) + b"".join(map(word, listed)))
            if measure.weighted:
                digest.update(b"".join(self.arcs[u][v].to_bytes(16, "little") for v in listed))
        return {"vertices": self.n, "edges": len(self.edges), "sha256": digest.hexdigest()}

    def adjacent(self, u: int, v: int) -> bool:
        return v in self.neighbours[u]

    def distances(self, *sources: int) -> list[float]:
        """The distance to each vertex from its nearest source, by Dijkstra's method."""
        distance = [INFINITE] * self.n
        waiting = [(0, source) for source in sorted(sources)]
        while waiting:
            d, u = heappop(waiting)
            if distance[u] == INFINITE:
                distance[u] = d
                for v, length in self.arcs[u].items():
                    if distance[v] == INFINITE:
                        heappush(waiting, (d + length, v))
        return distance

    def distances_to(self, target: int) -> list[float]:
        return self.turned.distances(target)

    def strong_component(self, v: int) -> set[int]:
        """The vertices that v reaches and is reached by. Without directions, its component."""
        out, back = self.distances(v), self.distances_to(v)
        return {w for w in self.vertices if max(out[w], back[w]) < INFINITE}

    def disk(self, center: int, radius: int) -> set[int]:
        return {v for v, d in enumerate(self.distances(center)) if d <= radius}

    def components(self, within: Iterable[int]) -> list[set[int]]:
        """The components of the subgraph induced by `within`, by their lowest vertex."""
        unseen = set(within)
        components = []
        for start in sorted(unseen):
            if start in unseen:
                unseen.remove(start)
                component, stack = {start}, [start]
                while stack:
                    found = self.neighbours[stack.pop()] & unseen
                    unseen -= found
                    component |= found
                    stack += found
                components.append(component)
        return components

    def around(self, vertices: set[int]) -> set[int]:
        """The vertices outside the set that have a neighbour in it."""
        return {w for v in vertices for w in self.neighbours[v]} - vertices

    def is_connected(self) -> bool:
        return len(self.components(self.vertices)) <= 1

    def is_clique(self, vertices: Collection[int]) -> bool:
        return all(self.adjacent(u, v) for u, v in combinations(vertices, 2))

    def is_walk(self, walk: Sequence[int], start: int, end: int) -> bool:
        joins_ends = len(walk) > 0 and (walk[0], walk[-1]) == (start, end)
        return joins_ends and all(self.adjacent(u, v) for u, v in pairwise(walk))

    def induces(self, vertices: Sequence[int], edges: Iterable[tuple[int, int]]) -> bool:
        """Whether the vertices are distinct and have exactly these edges between positions."""
        place = {v: i for i, v in enumerate(vertices)}
        found = {
            frozenset((place[u], place[v])) for u in place for v in self.neighbours[u] if v in place
        }
        return len(place) == len(vertices) and found == set(map(frozenset, edges))

    def with_edges(self, edges: Iterable[tuple[int, int]]) -> "Graph":
        return Graph(self.names, ((self.names[u], self.names[v]) for u, v in edges))

    def largest_component(self) -> "Graph":
        kept, seen = set[int](), set[int]()
        for v in self.vertices:
            if v not in seen:
                component = self.strong_component(v)
                seen |= component
                # Of two equally large ones, max returns the first, which has the lowest vertex.
                kept = max(kept, component, key=len)
        names = {self.names[v] for v in kept}
        edges = {ends: length for ends, length in self.lengths().items() if names.issuperset(ends)}
        return Graph(names, edges, self.measure)
