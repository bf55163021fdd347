"""Times one Python peer on one job: worker.py PEER JOB FILE REPEATS.

Prints a line once the graph is loaded, and then the seconds and the answer of each run.
JOB is a question, and then perhaps the words `directed` and `weighted`.
"""

import sys
import time
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

Job = Callable[[], float]


def read_edges(path: str) -> Any:
    import numpy

    return numpy.fromfile(path, dtype="<u4").reshape(-1, 2)


def read_weights(path: str) -> list[float]:
    """Whole weights become integers, on which a peer is exact and may be faster."""
    import numpy

    weights = numpy.fromfile(Path(path).with_suffix(".weights"))
    return list((weights.astype(int) if (weights % 1 == 0).all() else weights).tolist())


def checksum(eccentricities: Iterable[float]) -> int:
    """One number that changes if any eccentricity does."""
    return sum(int(value) * place for place, value in enumerate(eccentricities, 1))


def networkit_job(job: str, path: str) -> Job:
    import networkit

    def read() -> Any:
        return networkit.graphio.EdgeListReader(" ", 0).read(path)

    def diameter(graph: Any) -> Any:
        exact = networkit.distance.DiameterAlgo.EXACT
        return networkit.distance.Diameter(graph, algo=exact).run().getDiameter()[0]

    if job == "reading":
        return lambda: read().numberOfEdges()
    if job == "command":
        return lambda: diameter(read())
    edges = read_edges(path)
    graph = networkit.Graph(int(edges.max()) + 1)
    for u, v in edges.tolist():
        graph.addEdge(u, v)
    return lambda: diameter(graph)


def igraph_job(job: str, path: str) -> Job:
    import igraph

    if job == "reading":
        return lambda: igraph.Graph.Read_Edgelist(path, directed=False).ecount()
    if job == "command":
        return lambda: igraph.Graph.Read_Edgelist(path, directed=False).diameter()
    job, *measure = job.split()
    graph = igraph.Graph(edges=read_edges(path).tolist(), directed="directed" in measure)
    weights = read_weights(path) if "weighted" in measure else None
    jobs: dict[str, Job] = {
        "diameter": lambda: graph.diameter(weights=weights),
        "radius": graph.radius,
        "eccentricities": lambda: checksum(graph.eccentricity()),
        "chordality": graph.is_chordal,
    }
    return jobs[job]


def sage_job(job: str, path: str, algorithm: str) -> Job:
    from passagemath_graphs import DiGraph, Graph

    if job == "stream":
        lines = Path(path).read_text().split()
        return lambda: sum(Graph(line).is_chordal() for line in lines)
    job, *measure = job.split()
    edges, weighted = read_edges(path), "weighted" in measure
    order, rows = list(range(int(edges.max()) + 1)), edges.tolist()
    if weighted:
        rows = [(u, v, weight) for (u, v), weight in zip(rows, read_weights(path), strict=True)]
    # The distance routines would first convert a mutable graph, which is loading and not solving.
    kind = DiGraph if "directed" in measure else Graph
    graph = kind([order, rows], format="vertices_and_edges", weighted=weighted, immutable=True)
    jobs: dict[str, Job] = {
        "diameter": lambda: graph.diameter(by_weight=weighted, algorithm=algorithm),
        "radius": lambda: graph.radius(algorithm=algorithm),
        "eccentricities": lambda: checksum(graph.eccentricity(order, algorithm=algorithm)),
    }
    return jobs[job]


def main(peer: str, job: str, path: str, repeats: str) -> None:
    if peer.startswith("Sage"):
        run = sage_job(job, path, peer.split()[-1])
    else:
        run = {"NetworKit": networkit_job, "igraph": igraph_job}[peer](job, path)
    print("loaded", flush=True)
    for _ in range(int(repeats)):
        started = time.perf_counter()
        answer = run()
        print(time.perf_counter() - started, answer + 0, flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
