"""Small graphs with weights or directions, their files, and lengths that nearly fit them."""

from collections.abc import Mapping
from random import Random

from checker.graph import INFINITE, Ends, Graph
from checker.listing import Listing, Row

# Ties, zeros, decimals that floating point cannot add, and two sets that need 128 bits.
WEIGHTS = [
    ["1", "2", "3", "7"],
    ["0", "0", "1", "2"],
    ["0.1", "0.2", "0.3", "0.25"],
    ["0.30000000000000004", "0.1", "0.2", "1234.5"],
    ["0", "1", str(2**62 - 1), str(2**64 + 1)],
]


def drawn(random: Random, directed: bool, weighted: bool) -> Graph:
    n, weights = random.choice([1, 2, 3, 4, 5, 5, 6, 7, 8, 12, 20]), random.choice(WEIGHTS)
    pairs = [(random.randrange(n), random.randrange(n)) for _ in range(random.randrange(2 * n))]
    if random.random() < 0.7:
        pairs += [(v, (v + 1) % n) for v in range(n - (random.random() < 0.3))]
    rows = [Row(0, (str(u), str(v)), random.choice(weights)) for u, v in pairs]
    return Listing([str(v) for v in range(n)], rows, symmetric=False).graph(directed, weighted)


def spelled(graph: Graph, units: float) -> int | str:
    """A length as a certificate writes it."""
    if units == INFINITE:
        return "infinite"
    if not graph.measure.weighted:
        return int(units)
    whole, decimals = divmod(int(units), 10**graph.measure.scale)
    return f"{whole}.{decimals:0{graph.measure.scale}}".rstrip("0").rstrip(".")


def with_lengths(graph: Graph, lengths: Mapping[Ends, int]) -> Graph:
    """The graph with other edges, which may give it another scale."""
    rows = [Row(0, ends, str(spelled(graph, units))) for ends, units in lengths.items()]
    listing = Listing(graph.names, rows, symmetric=False)
    return listing.graph(graph.measure.directed, graph.measure.weighted)


def to_edge_list(graph: Graph) -> str:
    def word(name: str) -> str:
        return name if name.isalnum() else '"' + name.replace('"', '""') + '"'

    lines = [
        f"{word(a)} {word(b)}" + (f" {spelled(graph, units)}" if graph.measure.weighted else "")
        for (a, b), units in graph.lengths().items()
    ]
    return "\n".join(["# Edge list.", *lines, *map(word, graph.names), ""])


def some_length(random: Random, graph: Graph) -> int | str:
    """A distance, an eccentricity, a sum of two, or a limit; or one unit more or less."""
    if graph.n == 0:
        return spelled(graph, random.randrange(2))
    d = random.choice([graph, graph.turned]).distances(random.choice(graph.vertices))
    one = random.choice(d)
    length = random.choice(
        [one, max(d), max(d), one + max(d)] * 5 + [graph.measure.greatest, INFINITE]
    )
    return spelled(graph, abs(length + random.choice([0, 0, 0, 1, -1])))
