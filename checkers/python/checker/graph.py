"""Simple undirected graphs, with the numbering and the digest that certificates refer to."""

import hashlib
import math
from collections import deque
from collections.abc import Collection, Iterable, Sequence
from itertools import combinations, pairwise

INFINITE = math.inf


class Graph:
    def __init__(self, names: Iterable[str], edges: Iterable[tuple[str, str]]) -> None:
        self.names = sorted(set(names), key=lambda name: (len(name.encode()), name.encode()))
        self.number = {name: v for v, name in enumerate(self.names)}
        self.n = len(self.names)
        self.vertices = range(self.n)
        self.neighbours: list[set[int]] = [set() for _ in self.vertices]
        for a, b in edges:
            if a != b:
                self.neighbours[self.number[a]].add(self.number[b])
                self.neighbours[self.number[b]].add(self.number[a])
        self.closed = [self.neighbours[v] | {v} for v in self.vertices]
        self.edges = [(u, v) for u in self.vertices for v in sorted(self.neighbours[u]) if u < v]

    def describe(self) -> dict[str, int | str]:
        """The value that a certificate must have under `graph`."""

        def word(number: int) -> bytes:
            return number.to_bytes(4, "little")

        digest = hashlib.sha256(b"graphcert graph 1\n" + word(self.n))
        for v, name in enumerate(self.names):
            higher = sorted(w for w in self.neighbours[v] if w > v)
            digest.update(word(len(name.encode())) + name.encode())
            digest.update(word(len(higher)) + b"".join(map(word, higher)))
        return {"vertices": self.n, "edges": len(self.edges), "sha256": digest.hexdigest()}

    def adjacent(self, u: int, v: int) -> bool:
        return v in self.neighbours[u]

    def distances(self, *sources: int) -> list[float]:
        """The distance from each vertex to its nearest source."""
        distance = [INFINITE] * self.n
        for source in sources:
            distance[source] = 0
        queue = deque(sources)
        while queue:
            u = queue.popleft()
            for v in self.neighbours[u]:
                if distance[v] == INFINITE:
                    distance[v] = distance[u] + 1
                    queue.append(v)
        return distance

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
        # Of several equally large ones, max returns the first, which has the lowest vertex.
        kept = max(self.components(self.vertices), key=len, default=set[int]())
        edges = [(self.names[u], self.names[v]) for u, v in self.edges if u in kept]
        return Graph((self.names[v] for v in kept), edges)
