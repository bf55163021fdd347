#!/usr/bin/env python3
"""Has the binary, check.py and the proved checker judge the same valid and forged certificates."""

import argparse
import json
import sys
import tempfile
from itertools import product
from pathlib import Path
from random import Random
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "checkers" / "python"))
import forge
import networks
import proved
import tables
from checker.distances import MEASURED_RULES
from checker.shape import CannotRun
from checker.verdict import RULES, WEIGHTED_RULES
from comparison import Comparison, read_graphs, rules_of, to_graph6
from forge import Sample
from samples import (
    MEASURES,
    catalogue,
    forgeries,
    measured_samples,
    numbered,
    small_graphs,
    valid_samples,
)

AWKWARD_NAMES = [*"7 007 2.0 é 名 #a %b a,b a;b source target a\\b".split(), "a b", 'a"b', " ", "'"]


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
