"""Runs graphcert beside its peers, compares the answers, and prints Markdown tables."""

import argparse
import csv
import math
import statistics
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import alone
import igraph
import measure
import numpy
from measure import WORK, Timing, output, write_edges

PEERS = {
    "command": ["NetworKit", "igraph"],
    "diameter": ["NetworKit", "webgraph", "Sage DHV", "Sage iFUB", "igraph"],
    "radius": ["webgraph", "Sage DHV", "igraph"],
    "eccentricities": ["webgraph", "Sage DHV", "igraph"],
    "chordality": ["igraph"],
    "reading": ["NetworKit", "igraph"],
    "stream": ["Sage"],
}
MEASURED_PEERS = {
    "diameter directed": ["webgraph", "Sage DiFUB", "igraph"],
    "diameter weighted": ["Sage DHV", "igraph"],
    "diameter directed weighted": ["Sage DiFUB", "igraph"],
}
FAMILIES = [
    ("chordal", 10**5),
    ("deep-chordal", 10**5),
    ("chordal", 10**6),
    ("deep-chordal", 10**6),
    ("antimatching-sun", 1000),
    ("grid", 1000),
    ("torus", 120),
    ("torus", 121),
    ("cycle", 10**4),
    ("random-cubic", 15000),
]
PARTS = [*PEERS, "measured", "component", "packed", "memory"]
# A mean leaves out the graphs on which the fastest peer takes fewer seconds than this.
NOTICEABLE = 0.005


@dataclass(frozen=True)
class Sample:
    """A graph as text, and its largest component, numbered from 0, as text and as 32-bit pairs."""

    name: str
    whole: Path
    text: Path
    binary: Path


def prepare(name: str, sparse6: bytes) -> Sample:
    """Everyone gets the same numbering, which is that of graphcert for the original file."""
    lines = output("convert", "-", given=sparse6).splitlines()
    pairs = b" ".join(line for line in lines if b" " in line and line[:1].isdigit())
    edges = numpy.array(pairs.split(), dtype=numpy.int64).reshape(-1, 2)
    membership = numpy.array(igraph.Graph(edges=edges.tolist()).components().membership)
    kept = membership == numpy.bincount(membership).argmax()
    sample = Sample(name, WORK / "whole.txt", WORK / "graph.txt", WORK / "graph.bin")
    write_edges(sample.whole, edges)
    edges = (kept.cumsum() - 1)[edges[kept[edges[:, 0]]]]
    write_edges(sample.text, edges)
    edges.astype("<u4").tofile(sample.binary)
    return sample


def samples(folders: list[Path], pattern: str) -> Iterator[Sample]:
    for path in (path for folder in folders for path in sorted(folder.iterdir())):
        if pattern in path.name and path.suffix not in (".tsv", ".md"):
            yield prepare(path.name, output("convert", path, "--to", "sparse6"))
    for family, size in FAMILIES:
        if pattern in (name := f"{family} {size}"):
            yield prepare(name, output("generate", family, "-n", size, "--to", "sparse6"))


def agree(job: str, own: Timing, theirs: Timing) -> bool:
    """The peers add weights in floating point."""
    if own.answer is None or theirs.answer is None:
        return True
    return math.isclose(own.answer, theirs.answer, rel_tol=1e-9 if "weighted" in job else 0)


def race(
    job: str, ours: Path, theirs: Path, limit: float, unloadable: set[str]
) -> tuple[Timing, str, Timing]:
    """Our timing, and the fastest peer's. A peer is stopped once it is clearly not the fastest.

    A library that cannot load this graph in time joins `unloadable`, and is not tried again.
    """
    own = measure.graphcert(job, ours)
    timings: dict[str, Timing] = {}
    for name in (PEERS | MEASURED_PEERS)[job]:
        library = name.split()[0]
        finished = [timing.seconds for timing in timings.values() if timing.answer is not None]
        allowed = min([max(limit, 4 * own.seconds), *(0.2 + 1.5 * seconds for seconds in finished)])
        timing = None if library in unloadable else measure.peer(name, job, theirs, allowed)
        if timing is None:
            unloadable.add(library)
        elif not agree(job, own, timing):
            sys.exit(f"{job} of {ours}: {name} says {timing.answer}, we say {own.answer}")
        else:
            timings[name] = timing
    best = min(timings, key=lambda name: (timings[name].answer is None, timings[name].seconds))
    return own, best, timings[best]


def row(name: str, own: Timing, peer: str, theirs: Timing) -> str:
    over, peer = ("> ", "none finished") if theirs.answer is None else ("", peer)
    times = f"{1000 * own.seconds:,.3f} | {over}{1000 * theirs.seconds:,.3f} | {peer}"
    memory = f"{own.memory >> 20:,} / {theirs.memory >> 20:,}"
    return f"| {name} | {times} | {over}{theirs.seconds / own.seconds:,.1f} | {memory} |"


def table(title: str, rows: list[str]) -> None:
    print(f"\n### {title}\n")
    print("| Graph | graphcert, ms | Peer, ms | Peer | Ratio | Peak MiB, ours / theirs |")
    print("|---|--:|--:|---|--:|--:|", *rows, sep="\n", flush=True)


def graph_jobs(jobs: list[str], options: argparse.Namespace) -> None:
    results: dict[str, list[tuple[str, Timing, str, Timing]]] = {job: [] for job in jobs}
    for sample in samples(options.folders, options.graphs):
        unloadable: set[str] = set()
        for job in jobs:
            ours = sample.text if job == "chordality" else sample.whole
            theirs = sample.text if job == "command" else sample.binary
            found = race(job, ours, theirs, options.limit, unloadable)
            results[job].append((sample.name, *found))
            print(job, row(sample.name, *found), file=sys.stderr)
    for job, rows in results.items():
        summary(job.capitalize(), rows)


def summary(title: str, rows: list[tuple[str, Timing, str, Timing]]) -> None:
    table(title, [row(*result) for result in rows])
    finished = [
        (own.seconds, theirs.seconds) for _, own, _, theirs in rows if theirs.answer is not None
    ]
    if ratios := [theirs / own for own, theirs in finished if theirs > NOTICEABLE]:
        mean, median = statistics.geometric_mean(ratios), statistics.median(ratios)
        print(f"\nOn the {len(ratios)} graphs where a peer finishes, in over {NOTICEABLE} s:")
        print(f"geometric mean **{mean:.1f}**, median {median:.1f}, least {min(ratios):.1f}.")
    losses = ", ".join(name for name, own, _, theirs in rows if own.seconds > theirs.seconds)
    print(f"Of all graphs, slower on: {losses or 'none'}.")


def measured(listing: Path, options: argparse.Namespace) -> None:
    """The diameter of the largest strong component of each listed file, read with its options."""
    results = []
    text, binary = WORK / "graph.txt", WORK / "graph.bin"
    for entry in csv.DictReader(listing.read_text().splitlines(), delimiter="\t"):
        path, flags = listing.parent / entry["file"], entry["options"]
        if options.graphs not in path.name:
            continue
        converted = output("convert", path, *flags.split(), "--largest-component", "--to", "csv")
        _, *arcs = csv.reader(converted.decode().splitlines())
        names = sorted({end.encode() for arc in arcs for end in arc[:2]}, key=lambda x: (len(x), x))
        number = {name.decode(): index for index, name in enumerate(names)}
        pairs = [(number[arc[0]], number[arc[1]]) for arc in arcs]
        weights = ["".join(arc[2:]) for arc in arcs]
        text.write_text("".join(f"{u} {v} {w}\n" for (u, v), w in zip(pairs, weights, strict=True)))
        numpy.array(pairs, dtype="<u4").tofile(binary)
        numpy.array([float(weight or 1) for weight in weights]).tofile(WORK / "graph.weights")
        job = (
            "diameter" + " directed" * ("--directed" in flags) + " weighted" * ("--weight" in flags)
        )
        results.append((path.name, *race(job, text, binary, options.limit, set())))
        print(job, row(*results[-1]), file=sys.stderr)
    summary("Diameter with weights or directions", results)


def random_edges(vertices: int, edges: int) -> Path:
    """Distinct random pairs in random order: each vertex u goes with u + a few distinct offsets."""
    random = numpy.random.default_rng(1)
    each = edges // vertices
    width = (vertices // 2 - 1) // each
    first = numpy.repeat(numpy.arange(vertices), each)
    offsets = (
        1 + numpy.tile(numpy.arange(each) * width, vertices) + random.integers(width, size=edges)
    )
    pairs = numpy.stack([first, (first + offsets) % vertices], axis=1)[random.permutation(edges)]
    write_edges(WORK / "random.txt", pairs)
    return WORK / "random.txt"


def reading(limit: float) -> None:
    path = random_edges(10**6, 5 * 10**6)
    table(
        "Reading",
        [
            row(
                "5 million random edges",
                *race("reading", path, path, limit, set()),
            )
        ],
    )


def stream(limit: float) -> None:
    """Random graphs on 8 vertices. Sage gets the first few, and the time is scaled to match."""
    digits = numpy.random.default_rng(1).integers(64, size=(10**6, 7), dtype=numpy.uint8)
    digits[:, 0], digits[:, 5] = 8, digits[:, 5] & 0b111100
    digits += 63
    digits[:, 6] = ord("\n")
    everything, few = WORK / "stream.g6", WORK / "few.g6"
    digits.tofile(everything)
    digits[: 10**4].tofile(few)
    _, name, sage = race("stream", few, few, limit, set())
    scaled = Timing(100 * sage.seconds, sage.answer, sage.memory)
    table(
        "A graph6 stream",
        [
            row(
                "a million graphs on 8 vertices",
                measure.graphcert("stream", everything),
                name,
                scaled,
            )
        ],
    )


def main() -> None:
    parser = argparse.ArgumentParser(prog="benches/peers/run", description=__doc__)
    parser.add_argument(
        "folders", nargs="*", type=Path, help="graph files to add to the generated ones"
    )
    parser.add_argument(
        "--measured", type=Path, help="a TSV that lists graphs, with the columns file and options"
    )
    parser.add_argument("--only", default=",".join(PARTS), help="some of: %(default)s")
    parser.add_argument("--graphs", default="", help="only graphs with this in their name")
    parser.add_argument(
        "--limit", type=float, default=10, help="seconds after which a peer is stopped"
    )
    parser.add_argument(
        "--edges", type=int, default=10**8, help="size of the largest graph for memory"
    )
    options = parser.parse_args()
    parts = options.only.split(",")
    if unknown := set(parts) - set(PARTS):
        parser.error(f"unknown parts: {', '.join(sorted(unknown))}")
    if jobs := [job for job in PEERS if job in parts and job not in ("reading", "stream")]:
        graph_jobs(jobs, options)
    if "measured" in parts and options.measured:
        measured(options.measured, options)
    if "reading" in parts:
        reading(options.limit)
    if "stream" in parts:
        stream(options.limit)
    if "component" in parts:
        alone.component()
    if "packed" in parts:
        alone.packed(options.edges)
    if "memory" in parts:
        alone.memory(options.edges)


if __name__ == "__main__":
    main()
