#!/usr/bin/env python3
"""Has the binary, check.py and the proved checker judge the same valid and forged certificates."""

import argparse
import json
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import combinations, product
from pathlib import Path
from random import Random
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "checkers" / "python"))
import forge
import networks
import proved
import tables
from checker.case import CLASSES, MEASURED_COMMANDS
from checker.command import exit_status, verdicts
from checker.distances import MEASURED_RULES
from checker.graph import Graph
from checker.readers import read_listings
from checker.shape import CannotRun
from checker.verdict import RULES, WEIGHTED_RULES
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
AWKWARD_NAMES = [*"7 007 2.0 é 名 #a %b a,b a;b source target a\\b".split(), "a b", 'a"b', " ", "'"]


def to_graph6(graph: Graph) -> str:
    bits = "".join("01"[graph.adjacent(u, v)] for v in graph.vertices for u in range(v))
    groups = [bits[i : i + 6].ljust(6, "0") for i in range(0, len(bits), 6)]
    return "".join(chr(63 + value) for value in [graph.n, *(int(g, 2) for g in groups)]) + "\n"


def to_file(graphs: list[Graph]) -> tuple[str, str]:
    """A name and a text. Only plain graphs share a file."""
    if all(graph.measure.is_plain for graph in graphs):
        return "graphs.g6", "".join(map(to_graph6, graphs))
    (graph,) = graphs
    return "graph.txt", networks.to_edge_list(graph)


def read_graphs(data: bytes, directed: bool = False) -> list[Graph]:
    return [listing.graph(directed) for listing in read_listings(data)]


def with_measure(rule: str, certificate: dict[str, Any]) -> str:
    """The name under which the uses of a rule are counted."""
    question = certificate["question"]
    return " ".join([rule, *(flag for flag in ("directed", "weighted") if question.get(flag))])


def rules_of(certificate: dict[str, Any]) -> list[str]:
    return [with_measure(proof["rule"], certificate) for proof in certificate["proofs"]]


def numbered(n: int, edges: list[tuple[int, int]]) -> Graph:
    return Graph(map(str, range(n)), ((str(u), str(v)) for u, v in edges))


def catalogue() -> Iterator[tuple[Path, Path]]:
    for certificate in sorted(CATALOGUE.glob("*.json")):
        stem = certificate.name.split(".")[0]
        (graph,) = (p for p in CATALOGUE.glob(f"{stem}.*") if p.suffix != ".json")
        yield graph, certificate


def outcome(verdict: dict[str, Any]) -> object:
    """The part of a verdict that the checkers must agree on."""
    if not verdict["verified"]:
        return None
    return verdict["claims"], sorted(theorem.split(":")[0] for theorem in verdict["trusts"])


class Comparison:
    def __init__(self, binary: Path, folder: Path) -> None:
        self.binary, self.folder = binary, folder
        self.passed = self.failed = 0
        self.accepted: Counter[str] = Counter()
        self.rejected: Counter[str] = Counter()
        self.judged: list[proved.Case] = []

    def expect(self, condition: object, *details: object) -> None:
        if condition:
            self.passed += 1
            return
        self.failed += 1
        if self.failed <= 30:
            print("FAILED", *(str(detail).strip()[:1500] for detail in details), sep="\n    ")

    def run(self, *arguments: object) -> subprocess.CompletedProcess[bytes]:
        command = [str(self.binary), *map(str, arguments)]
        return subprocess.run(command, cwd=self.folder, capture_output=True, timeout=600)

    def write(self, name: str, text: str | bytes) -> Path:
        (self.folder / name).write_bytes(text.encode() if isinstance(text, str) else text)
        return self.folder / name

    def solve(self, graphs: list[Graph], question: str) -> list[Sample]:
        source = self.write(*to_file(graphs))
        output = self.write("solve.json", "")
        result = self.run(*question.split(), source, "-c", output)
        lines = output.read_text().splitlines()
        complete = result.returncode in (0, 3) and len(lines) == len(graphs)
        self.expect(complete, f"{question} did not answer", result.stderr[:200])
        return list(map(Sample, graphs, map(json.loads, lines))) if complete else []

    def compare(self, cases: list[tuple[Graph, str]], valid: bool) -> None:
        """A file without weights may end a check that asks for them, so those cases go singly."""
        shared = []
        for graph, text in cases:
            if graph.measure.is_plain and '"weighted": true' not in text:
                shared.append((graph, text))
            else:
                self.compare_batch([(graph, text)], valid)
        if shared:
            self.compare_batch(shared, valid)

    def compare_batch(self, cases: list[tuple[Graph, str]], valid: bool) -> None:
        """Both judge a file of many certificates, line by line."""
        graphs = self.write(*to_file([graph for graph, _ in cases]))
        certificates = self.write("batch.json", "".join(text + "\n" for _, text in cases))
        with ThreadPoolExecutor(1) as pool:
            running = pool.submit(self.run, "check", graphs, certificates, "--json")
            ours = list(verdicts(graphs.read_bytes(), certificates.read_bytes()))
        result = running.result()
        theirs = [json.loads(line) for line in result.stdout.splitlines()]
        status = max(map(exit_status, ours))
        if len(cases) == 1 and status == 2 and not valid:
            # Either may come first: the weights that the file lacks, or a fault in the question.
            return self.expect(result.returncode in (1, 2), "judged without weights", cases[0][1])
        whole = len(ours) == len(theirs) == len(cases) and result.returncode == status
        self.expect(
            whole, "a batch ended differently", result.returncode, result.stderr[-500:], cases[0][1]
        )
        for (graph, text), python, rust in zip(cases, ours, theirs, strict=False):
            agreed = outcome(python) == outcome(rust) and (python["verified"] or not valid)
            reasons = [verdict.get("reason", verdict.get("trusts")) for verdict in (python, rust)]
            self.expect(agreed, to_file([graph])[1], text, f"check.py: {reasons[0]}", reasons[1])
            self.judged += proved.case(
                to_file([graph])[1].encode(), text.encode(), exit_status(python)
            )
            if python["verified"]:
                self.accepted.update(rules_of(json.loads(text)))
            elif python["reason"].startswith("rule ") and ": expected " not in python["reason"]:
                rule = python["reason"].split()[1].rstrip(":")
                self.rejected[with_measure(rule, json.loads(text))] += 1

    def compare_files(
        self, graph: Path, certificate: Path, status: int, original: Path | None = None
    ) -> None:
        """Both end with the given exit status, and verify the same claims.

        The binary reads the `original` that `graph` was converted from, if there is one.
        """
        result = self.run("check", original or graph, certificate, "--json")
        theirs = [outcome(json.loads(line)) for line in result.stdout.splitlines()]
        own = list(verdicts(graph.read_bytes(), certificate.read_bytes()))
        ours, own_status = list(map(outcome, own)), max(map(exit_status, own))
        agreed = own_status == result.returncode == status and (status or ours == theirs)
        statuses = f"expected {status}, check.py {own_status}, binary {result.returncode}"
        self.expect(agreed, graph.name, certificate.read_bytes(), statuses, ours, theirs)
        self.judged += proved.case(graph.read_bytes(), certificate.read_bytes(), status)

    def compare_texts(self, graph: str, certificate: str | bytes, status: int) -> None:
        self.compare_files(self.write("one.g6", graph), self.write("one.json", certificate), status)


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


def compare_tables(comparison: Comparison) -> None:
    """Near misses that break one condition alone, which random edits seldom do."""
    rows = list(tables.rows())
    comparison.expect(rows, f"there are no tables in {tables.TABLES}")
    for graph, certificate, is_valid in rows:
        edge_list = comparison.write("g.txt", networks.to_edge_list(graph))
        stored = comparison.write("one.json", certificate)
        lacks_weights = '"weighted": true' in certificate and not graph.measure.weighted
        comparison.compare_files(edge_list, stored, 0 if is_valid else 2 if lacks_weights else 1)


def compare_framing(comparison: Comparison, random: Random, samples: list[Sample]) -> None:
    """Faults of a whole file, which a batch cannot hold."""
    for sample in random.sample(samples, 60):
        comparison.compare_texts(to_graph6(sample.graph), forge.broken(random, sample), 1)
    sample = random.choice([sample for sample in samples if sample.certificate["version"] == 1])
    graph, line = to_graph6(sample.graph), json.dumps(sample.certificate) + "\n"
    indented = json.dumps(dict(reversed(sample.certificate.items())), indent=1) + "\n"
    files: list[tuple[str, str | bytes, int]] = [
        (graph, line.strip(), 0),
        (graph, "\ufeff" + line, 0),
        (graph * 2, indented * 2, 0),
        (graph * 2, f"\n {line}\n{line}\n".replace("\n", "\r\n"), 0),
        (graph * 2, line, 1),
        (graph * 2, line.strip() + line, 1),
        (graph * 2, line[:40] + "\n" + line, 1),
        (graph, line * 2, 1),
        (graph, line + "x", 1),
        (graph, line.strip() + ",", 1),
        (graph, "", 1),
        (graph, f"[{line}]", 1),
        (graph, "[" * 100_000, 1),
        (graph, line.encode("utf-16"), 1),
        (graph, line.replace('"version": 1', '"version": 0'), 1),
        (graph, line.replace('"version": 1', '"version": 1.0'), 1),
        (graph, line.replace('"version": 1', '"version": true'), 1),
        (graph, line.replace('"version": 1', '"version": 2'), 0),
        (graph, line.replace('"version": 1', '"version": 3'), 2),
        (graph, line.replace('"command"', '"directed": false, "command"'), 0),
        (graph, line.replace('"version": 1', '"version": 3, "new": null, "new": -1'), 2),
        (graph, line.replace('"version": 1', '"version": 3, "version": 3'), 1),
        (graph, line.replace('"version": 1', f'"version": {2**64}'), 1),
        (graph * 2, line.replace('"version": 1', '"version": 3') + "{}", 2),
    ]
    for file in files:
        comparison.compare_texts(*file)


def compare_limits(comparison: Comparison) -> None:
    """Within a limit of the format both give a verdict, and past it neither does."""

    def compare_on_star(n: int, proof: dict[str, Any], status: int) -> None:
        star = numbered(n, [(0, leaf) for leaf in range(1, n)])
        certificate = {
            "format": "graphcert",
            "version": 2,
            "graph": star.describe(),
            "question": {"command": "dominate", "radius": 1},
            "claims": {"domination_number": 1},
            "proofs": [{"rule": "dominating_set", "vertices": [0]}, proof],
        }
        edge_list = comparison.write("g.txt", networks.to_edge_list(star))
        stored = comparison.write("one.json", json.dumps(certificate))
        comparison.compare_files(edge_list, stored, status)

    compare_on_star(16, {"rule": "exhaustive_search"}, 0)
    compare_on_star(17, {"rule": "exhaustive_search"}, 2)
    # The most cases that this star allows. They form no tree, so a verdict is a rejection.
    n = 34_000
    most = 16 * (2**26 + 32 * (2 * n - 1)) // n
    for count, status in [(most, 1), (most + 1, 2)]:
        groups = [[[0], [[[], [1]]] * count]]
        packing = {"rule": "disk_packing", "scale": 1, "substitutes": [0] * n, "groups": groups}
        compare_on_star(n, packing, status)


def compare_readers(comparison: Comparison, random: Random) -> None:
    """check.py reads what `convert` writes. Other tables it refuses, or reads as graphcert does."""
    for flags in ["", *MEASURES, "--weight km", "--weighted --round 1"] * 15:
        names = random.sample(random.choice([AWKWARD_NAMES, list("0123456")]), random.randrange(7))
        edges = [pair for pair in product(names, names) if random.random() < 0.25]
        field, weights = "km" if "km" in flags else "weight", random.choice(networks.WEIGHTS)
        links = [{"source": a, "target": b, field: float(random.choice(weights))} for a, b in edges]
        nodes = {
            "directed": random.random() < 0.7,
            "nodes": [{"id": name} for name in names],
            "links": links,
        }
        source = comparison.write("names.json", json.dumps(nodes))
        table = comparison.run(
            "convert", source, "--to", "edgelist", *flags.replace("reverse", "directed").split()
        ).stdout
        certificate = comparison.write("one.json", "")
        comparison.run("diameter", source, "-c", certificate, *flags.split())
        # An edge list has no names of fields, which only the binary looks for.
        original = source if field == "km" else None
        comparison.compare_files(comparison.write("g.txt", table), certificate, 0, original)
    words = [*"0 1 2 3 4".split() * 6, *'a b u v from to 2.0 #c % a,b "a" "1" p'.split(), ""]
    comments = ["", "", "# Undirected graph\n", "# Directed\n", "% sym unweighted\n", "% asym\n"]
    for _ in range(300):
        lengths = random.choices([1, 2, 3], [2, 20, 1], k=random.randrange(1, 5))
        text = "".join(" ".join(random.choices(words, k=length)) + "\n" for length in lengths)
        directed = random.random() < 0.5
        text = random.choice(comments) + text
        try:
            ours = [graph.describe() for graph in read_graphs(text.encode(), directed)]
        except CannotRun:
            continue
        result = comparison.run(
            "diameter", comparison.write("g.txt", text), "--json", *["--directed"] * directed
        )
        theirs = [json.loads(line).get("graph") for line in result.stdout.splitlines()]
        comparison.expect(ours == theirs or result.returncode == 2, "read differently", repr(text))


def compare_proved(comparison: Comparison) -> None:
    """The proved checker gives the same status on all that has been judged so far."""
    cases = list(dict.fromkeys(comparison.judged))
    for case, status, line in proved.verdicts(cases, comparison.folder):
        comparison.expect(status == case.status, f"proved checker: {line}", *case)
    verified = sum(case.status == 0 for case in cases)
    print(f"The proved checker judged {len(cases)} certificates, of which {verified} are valid.")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path, help="the graphcert executable")
    parser.add_argument("--proved", action="store_true", help="also run checkers/coq/check")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument(
        "--forgeries",
        type=int,
        default=30_000,
        help="and a fifth as many with weights or directions",
    )
    arguments = parser.parse_args()
    random = Random(arguments.seed)
    with tempfile.TemporaryDirectory() as folder:
        comparison = Comparison(arguments.binary.resolve(), Path(folder))
        stored = set()
        for graph, certificate in catalogue():
            comparison.compare_files(graph, certificate, 0)
            stored |= set(rules_of(json.loads(certificate.read_bytes())))
        samples = valid_samples(comparison, small_graphs(comparison, random))
        measured = measured_samples(comparison, random)
        comparison.compare([(s.graph, json.dumps(s.certificate)) for s in samples + measured], True)
        comparison.compare(forgeries(random, samples, arguments.forgeries), False)
        comparison.compare(forgeries(random, measured, arguments.forgeries // 5), False)
        compare_tables(comparison)
        compare_framing(comparison, random, samples)
        compare_limits(comparison)
        compare_readers(comparison, random)
        if arguments.proved:
            compare_proved(comparison)
    print(f"{'rule':40}{'accepted':>9}{'rejected':>9}")
    measures = ("directed", "weighted", "directed weighted")
    for rule in [
        *RULES,
        *(f"{rule.__name__} {measure}" for rule in MEASURED_RULES for measure in measures),
        *(f"{rule.__name__} weighted" for rule in WEIGHTED_RULES),
    ]:
        accepted, rejected = comparison.accepted[rule], comparison.rejected[rule]
        print(f"{rule:40}{accepted:9}{rejected:9}")
        comparison.expect(accepted and rejected, f"{rule} was not both accepted and rejected")
        comparison.expect(rule in stored, f"{rule} is not in the catalogue")
    print(f"{comparison.passed} passed, {comparison.failed} failed")
    return 1 if comparison.failed else 0


if __name__ == "__main__":
    sys.exit(main())
