"""Running the binary and check.py on the same files, and counting where they agree."""

import json
import subprocess
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import networks
import proved
from checker.command import exit_status, verdicts
from checker.graph import Graph
from checker.readers import read_listings
from forge import Sample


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
