"""Has the checker that is proved in Coq judge what the other two have judged."""

import subprocess
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

import networks
from checker.command import graph_for
from checker.readers import read_certificates, read_listings
from checker.shape import CannotRun, Rejected

CHECK = Path(__file__).resolve().parents[2] / "checkers" / "coq" / "check"
STATUSES = {"VERIFIED": 0, "REJECTED": 1, "NOT": 2}
CASES_FOR_A_PROCESS = 200


class Case(NamedTuple):
    edge_list: str
    certificate: bytes
    status: int


def case(graph_file: bytes, certificate: bytes, status: int) -> Iterator[Case]:
    """With the edge list that `convert` gives for the question, if the file has just one graph."""
    try:
        first, *others = read_listings(graph_file)
        graph = graph_for(first, next(read_certificates(certificate), None))
    except (CannotRun, Rejected):
        return
    if not others:
        yield Case(networks.to_edge_list(graph), certificate, status)


def verdicts(cases: list[Case], folder: Path) -> Iterator[tuple[Case, int, str]]:
    """Each case with the status of the proved checker, and its line."""

    def judge(first: int) -> list[tuple[Case, int, str]]:
        batch, paths = cases[first : first + CASES_FOR_A_PROCESS], []
        for number, (edge_list, certificate, _) in enumerate(batch, first):
            paths += [folder / f"{number}.txt", folder / f"{number}.json"]
            paths[-2].write_text(edge_list, encoding="utf-8")
            paths[-1].write_bytes(certificate)
        run = subprocess.run([CHECK, *paths], stdout=subprocess.PIPE, timeout=600)
        lines = [
            line.decode(errors="replace") for line in run.stdout.split(b"\n") if line[:1].strip()
        ]
        statuses = [STATUSES[line.split()[0]] for line in lines]
        if len(lines) != len(batch) or run.returncode != max(statuses):
            raise RuntimeError(f"{CHECK} gave {len(lines)} verdicts and status {run.returncode}")
        for path in paths:
            path.unlink()
        return list(zip(batch, statuses, lines, strict=True))

    with ThreadPoolExecutor(2) as pool:
        for judged in pool.map(judge, range(0, len(cases), CASES_FOR_A_PROCESS)):
            yield from judged
