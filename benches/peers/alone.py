"""Measurements of the command that need no peer. Each prints a Markdown table."""

import json
import statistics
import subprocess
from pathlib import Path

import measure
import numpy
from measure import WORK, output, write_edges


def write_small_world(path: Path, largest: int) -> None:
    """About `largest` shuffled edges, with a tenth as many vertices."""
    # Ends drawn with a bias give a few vertices of very high degree, as real networks have.
    random = numpy.random.default_rng(1)
    vertices = largest // 10
    newer = numpy.concatenate(
        [
            numpy.arange(1, vertices),
            1 + (random.random(largest * 96 // 100) ** 3 * (vertices - 1)).astype(numpy.int64),
        ]
    )
    older = (random.random(len(newer)) ** 2 * newer).astype(numpy.int64)
    write_edges(path, random.permutation(vertices)[numpy.stack([newer, older], axis=1)])


def component() -> None:
    """What `--largest-component` adds to solving and checking. The three runs take turns."""
    print("\n### The cost of `--largest-component`\n")
    print("| Graph | Without it, ms | Connected | With ten small components |")
    print("|---|--:|--:|--:|")
    connected, scattered = WORK / "graph.txt", WORK / "whole.txt"
    for family, size in [("chordal", 10**6), ("deep-chordal", 10**6), ("grid", 1000)]:
        edges = numpy.array(output("generate", family, "-n", size).split(), dtype=numpy.int64)
        names = numpy.arange(edges.max() + 21)
        strays = numpy.random.default_rng(1).choice(names, 20, replace=False)
        write_edges(connected, edges.reshape(-1, 2))
        edges = numpy.concatenate([numpy.setdiff1d(names, strays)[edges], strays])
        write_edges(scattered, edges.reshape(-1, 2))
        flag = "--largest-component"
        runs: list[list[object]] = [[connected], [connected, flag], [scattered, flag]]
        times: list[list[float]] = [[] for _ in runs]
        for _ in range(21):
            for own, arguments in zip(times, runs, strict=True):
                seconds = json.loads(output("diameter", *arguments, "--json"))["seconds"]
                own.append(seconds["solve"] + seconds["check"])
        base, *others = map(statistics.median, times)
        ratios = " | ".join(f"{other / base:.2f}" for other in others)
        print(f"| {family} {size} | {1000 * base:.0f} | {ratios} |", flush=True)


def packed(largest: int) -> None:
    """From a file to a verified diameter. The xz file has one block, which is the slower kind."""
    print("\n### Compressed files\n")
    print("| Edges | Plain, s | gzip, s | xz, s | Peak MiB |")
    print("|--:|--:|--:|--:|--:|")
    path = WORK / "graph.txt"
    for edges in (largest // 100, largest // 10, largest):
        write_small_world(path, edges)
        subprocess.run(["gzip", "-kf", path], check=True)
        subprocess.run(["xz", "-kf", "-0", "-T1", path], check=True)
        files = [Path(f"{path}{ending}") for ending in ("", ".gz", ".xz")]
        timings = [measure.graphcert("command", file) for file in files]
        times = " | ".join(f"{timing.seconds:.2f}" for timing in timings)
        peak = max(timing.memory for timing in timings) >> 20
        print(f"| {edges:,} | {times} | {peak:,} |", flush=True)
        for file in files:
            file.unlink()


def memory(largest: int) -> None:
    print("\n### Memory of `analyze`\n")
    print("| Graph | Vertices | Edges | Peak MiB | Seconds |")
    print("|---|--:|--:|--:|--:|")

    def analyze(name: str, path: Path) -> None:
        text, seconds, peak = measure.run("analyze", path, "--json")
        size = json.loads(text)["graph"]
        counts = f"{size['vertices']:,} | {size['edges']:,} | {peak >> 20:,}"
        print(f"| {name} | {counts} | {seconds:.1f} |", flush=True)

    path = WORK / "graph.txt"
    for family, size in [
        ("grid", 1000),
        ("chordal", 10**6),
        ("interval", 10**6),
        ("strongly-chordal", 10**6),
        ("path", 10**7),
        ("star", 10**7),
    ]:
        path.write_bytes(output("generate", family, "-n", size))
        analyze(family, path)
    write_small_world(path, largest)
    analyze("small world", path)
    path.unlink()
