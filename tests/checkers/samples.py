"""The graphs and the certificates, valid and forged, that the checkers are compared on."""

import json
from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations
from pathlib import Path
from random import Random

import forge
import networks
from checker.case import CLASSES, MEASURED_COMMANDS
from checker.graph import Graph
from comparison import Comparison, read_graphs, rules_of
from forge import Sample

CATALOGUE = Path(__file__).resolve().parents[2] / "witnesses" / "catalogue"
FAMILIES = """tree k-tree chordal deep-chordal interval split strongly-chordal dually-chordal
    ptolemaic distance-hereditary cocomparability random""".split()
NAMED = {"path": 9, "cycle": 7, "complete": 4, "grid": 3, "sun": 4, "ladder": 3, "corneil-g": 2}
EVERY_CLASS = ",".join(name.replace("_", "-") for name in CLASSES)
METHODS = {
    "radius": ("auto", "general", "chordal", "dually-chordal"),
    "diameter": ("auto", "general", "chordal", "dually-chordal"),
    "center": ("auto", "general", "dually-chordal"),
    "eccentricities": ("auto", "general", "dually-chordal"),
}
QUESTIONS = [
    *"analyze classify ecc-tree sweep dominating-pair cliques dominate centroid".split(),
    "periphery",
    "periphery --time-limit 0",
    *(f"{command} --method {method}" for command in METHODS for method in METHODS[command]),
    *(f"{command} --time-limit 0" for command in ("analyze", "center", "eccentricities")),
    *(
        f"{command} --largest-component"
        for command in ("analyze", "center", "periphery", "centroid")
    ),
    *(f"p-center -p {p}" for p in (1, 2, 3)),
    f"classify --class {EVERY_CLASS}",
    "classify --class at-free",
    "sweep --explain",
    "dominate --radius 0",
    "dominate --radius 2",
    "dominate --connected",
    "dominate --connected --radius 2 --largest-component",
    "dominate --time-limit 0",
    "centroid --weights",
    *(f"treewidth {option}" for option in ("", "--fill", "--fill --largest-component")),
]
# These name vertices, so they are put only to graphs with five or more.
QUESTIONS_WITH_NAMES = [
    *(f"radius --of 0,2,4 --method {method}" for method in ("auto", "general", "chordal")),
    *(f"sweep --explain --start {start}" for start in range(5)),
    "radius --of 1",
    "steiner --terminals 3",
    "steiner --terminals 4,0,2",
    "dominate --radii radii.txt",
    "dominate --radii radii.txt --radius 2 --connected",
]
MEASURES = [
    "--weighted",
    "--directed",
    "--directed --weighted",
    "--reverse",
    "--reverse --weighted",
]
MEASURED_QUESTIONS = [
    *(
        f"{command} {option}"
        for command in MEASURED_COMMANDS
        for option in ("", "--largest-component", "--time-limit 0")
    ),
    "radius --of 0,2,4",
]
WEIGHTED_QUESTIONS = [
    *(
        f"p-center -p {option}"
        for option in ("1", "2", "2 --largest-component", "2 --time-limit 0")
    ),
    *(f"steiner --terminals {option}" for option in ("1,3", "4,0,2,1", "4,0,2,1 --time-limit 0")),
]


def numbered(n: int, edges: list[tuple[int, int]]) -> Graph:
    return Graph(map(str, range(n)), ((str(u), str(v)) for u, v in edges))


def catalogue() -> Iterator[tuple[Path, Path]]:
    for certificate in sorted(CATALOGUE.glob("*.json")):
        stem = certificate.name.split(".")[0]
        (graph,) = (p for p in CATALOGUE.glob(f"{stem}.*") if p.suffix != ".json")
        yield graph, certificate


def small_graphs(comparison: Comparison, random: Random) -> list[Graph]:
    requests = [(family, n) for family in FAMILIES for n in (6, 9, 13, 20)] + list(NAMED.items())
    graphs = [numbered(0, []), numbered(1, []), numbered(2, []), numbered(2, [(0, 1)])]
    for family, n in requests:
        result = comparison.run("generate", family, "-n", n, "--seed", random.randrange(10**6))
        text = comparison.run("convert", comparison.write("g.txt", result.stdout), "--to", "graph6")
        graphs += read_graphs(text.stdout)
    for _ in range(30):
        n, density = random.randrange(3, 9), random.uniform(0.2, 0.8)
        pairs = combinations(range(n), 2)
        graphs.append(numbered(n, [pair for pair in pairs if random.random() < density]))
    for _ in range(6):
        a, b = random.choices([graph for graph in graphs if graph.n < 10], k=2)
        graphs.append(numbered(a.n + b.n, a.edges + [(a.n + u, a.n + v) for u, v in b.edges]))
    for path in sorted({graph for graph, _ in catalogue()}):
        graphs += [numbered(g.n, g.edges) for g in read_graphs(path.read_bytes()) if g.n <= 20]
    return graphs


def valid_samples(comparison: Comparison, graphs: list[Graph]) -> list[Sample]:
    comparison.write("radii.txt", "0 0\n1 3\n4 1\n")
    samples = [sample for question in QUESTIONS for sample in comparison.solve(graphs, question)]
    for question in QUESTIONS_WITH_NAMES:
        samples += comparison.solve([graph for graph in graphs if graph.n >= 5], question)
    # Methods often arrive at the same certificate.
    return list({json.dumps(sample.certificate): sample for sample in samples}.values())


def measured_samples(comparison: Comparison, random: Random) -> list[Sample]:
    samples = []
    for flags in MEASURES * 16:
        graph = networks.drawn(random, flags != "--weighted", "--weighted" in flags)
        for question in MEASURED_QUESTIONS + WEIGHTED_QUESTIONS * (flags == "--weighted"):
            if graph.n >= 5 or not ("--of" in question or "--terminals" in question):
                samples += comparison.solve([graph], f"{question} {flags}")
    return samples


def forgeries(random: Random, samples: list[Sample], count: int) -> list[tuple[Graph, str]]:
    by_rule, by_graph = defaultdict(list), defaultdict(list)
    for sample in samples:
        by_graph[sample.graph].append(sample)
        for rule in rules_of(sample.certificate) or ["none"]:
            by_rule[rule].append(sample)
    cases = []
    for _ in range(count):
        # Drawing the rule first gives rare rules as many forgeries as common ones.
        sample = random.choice(random.choice(list(by_rule.values())))
        if random.random() < 0.15:
            cases.append((sample.graph, forge.misshapen(random, sample)))
        else:
            forged = forge.edited(random, sample, by_graph[sample.graph])
            cases.append((forged.graph, json.dumps(forged.certificate)))
    return cases
