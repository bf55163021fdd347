"""Writes a certificate for the diameter of a connected graph, using nothing of graphcert.

Usage: python3 write_certificate.py EDGES | graphcert check EDGES -

The algorithm is a search from every vertex. Put your own in its place, and `check` tells you
whether it was right.
"""

import hashlib
import json
import struct
import sys
from pathlib import Path


def distances(neighbors: list[set[int]], source: int) -> dict[int, int]:
    distance, queue = {source: 0}, [source]
    for vertex in queue:
        for other in neighbors[vertex] - distance.keys():
            distance[other] = distance[vertex] + 1
            queue.append(other)
    return distance


def digest(names: list[str], neighbors: list[set[int]]) -> str:
    data = bytearray(b"graphcert graph 1\n" + struct.pack("<I", len(names)))
    for vertex, name in enumerate(names):
        higher = sorted(other for other in neighbors[vertex] if other > vertex)
        data += struct.pack("<I", len(name.encode())) + name.encode()
        data += struct.pack(f"<{1 + len(higher)}I", len(higher), *higher)
    return hashlib.sha256(data).hexdigest()


def main(path: str) -> None:
    lines = Path(path).read_text(encoding="utf-8").splitlines()
    edges = [line.split() for line in lines if line.strip() and not line.startswith("#")]
    names = sorted(
        {end for edge in edges for end in edge},
        key=lambda name: (len(name.encode()), name.encode()),
    )
    number = {name: vertex for vertex, name in enumerate(names)}
    neighbors: list[set[int]] = [set() for _ in names]
    for first, second in edges:
        if first != second:
            neighbors[number[first]].add(number[second])
            neighbors[number[second]].add(number[first])

    searches = [distances(neighbors, vertex) for vertex in range(len(names))]
    diameter, u, v = max(
        (length, u, v) for u, row in enumerate(searches) for v, length in row.items()
    )
    sources = [[vertex, max(row.values())] for vertex, row in enumerate(searches)]

    # Claims use names, and proofs use numbers.
    certificate = {
        "format": "graphcert",
        "version": 1,
        "graph": {
            "vertices": len(names),
            "edges": sum(map(len, neighbors)) // 2,
            "sha256": digest(names, neighbors),
        },
        "question": {"command": "diameter"},
        "claims": {"diameter": diameter, "diametral_pair": [names[u], names[v]]},
        "proofs": [
            {"rule": "distance", "pair": [u, v]},
            {"rule": "diameter_cover", "bound": diameter, "sources": sources},
        ],
    }
    print(json.dumps(certificate))


if __name__ == "__main__":
    main(sys.argv[1])
