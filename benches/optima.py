"""Prints the bounds on NP-hard questions, beside known optima and NetworkX's heuristics.

LISTING is a table with tabs and the columns `file`, `question` and `optimum`, which may be empty.
"""

import argparse
import csv
import json
import subprocess
import time
from decimal import Decimal
from pathlib import Path
from typing import Any

import networkx
from networkx.algorithms import approximation

QUANTITIES = {
    "dominate": "domination_number",
    "steiner": "steiner_length",
    "p-center": "covering_radius",
    "treewidth": "treewidth",
}
MOST_EDGES_FOR_NETWORKX = 200_000


def output(*words: object) -> str:
    command = [*map(str, words), "--largest-component"]
    run = subprocess.run(command, capture_output=True, text=True)
    if run.returncode not in (0, 3):
        raise RuntimeError(run.stderr)
    return run.stdout


def by_networkx(binary: Path, path: Path, question: dict[str, Any]) -> object:
    """The value of its solution, or nothing if it has no method."""
    weighted = ["--weighted"] if question.get("weighted") else []
    _, *rows = csv.reader(output(binary, "convert", path, "--to", "csv", *weighted).splitlines())
    graph = networkx.Graph()
    graph.add_weighted_edges_from((u, v, Decimal(rest[0]) if rest else 1) for u, v, *rest in rows)
    match question:
        case {"command": "dominate", "radius": 1, "connected": True}:
            return len(networkx.connected_dominating_set(graph))
        case {"command": "dominate", "radius": 1}:
            return len(networkx.dominating_set(networkx.convert_node_labels_to_integers(graph)))
        case {"command": "steiner", "terminals": terminals}:
            tree = approximation.steiner_tree(graph, terminals)
            return sum(weight for _, _, weight in tree.edges(data="weight"))
        case {"command": "treewidth"}:
            return approximation.treewidth_min_degree(
                networkx.convert_node_labels_to_integers(graph)
            )[0]
    return ""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("listing", type=Path)
    options = parser.parse_args()
    print("| Question | Graph | Edges | Proved | Known optimum | NetworkX | Seconds |")
    print("|---|---|--:|--:|--:|--:|--:|")
    for row in csv.DictReader(options.listing.read_text().splitlines(), delimiter="\t"):
        path, (command, *flags) = options.listing.parent / row["file"], row["question"].split()
        started = time.perf_counter()
        answer = json.loads(output(options.binary, command, path, *flags, "--json"))
        seconds, edges = time.perf_counter() - started, answer["graph"]["edges"]
        claims, key = answer["claims"], QUANTITIES[command]
        proved = " to ".join(map(str, claims.get(f"{key}_bounds") or [claims[key]]))
        is_small = edges <= MOST_EDGES_FOR_NETWORKX
        theirs = by_networkx(options.binary, path, answer["question"]) if is_small else ""
        cells = [f"`{row['question']}`", path.name, f"{edges:,}", proved, row["optimum"], theirs]
        print("|", *(f"{cell} |" for cell in [*cells, f"{seconds:.1f}"]), flush=True)


if __name__ == "__main__":
    main()
