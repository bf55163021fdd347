"""Running graphcert and its peers, each in a process of its own."""

import json
import select
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

import numpy

ROOT = Path(__file__).resolve().parents[2]
WORK = ROOT / "target" / "peers"
GRAPHCERT = ROOT / "target" / "release" / "graphcert"
RUST_WORKERS = {
    "graphcert": GRAPHCERT.parent / "examples" / "timed",
    "webgraph": WORK / "release" / "webgraph-peer",
}

REPEATS = 101
# No further run starts once the runs so far have taken this many seconds.
ENOUGH = 0.5
# A peer that needs longer to load a graph is left out on it. Sage takes quadratic time.
LOAD_SECONDS = 12
# Sage is the only peer that is fast with weights, so it is worth waiting for.
WEIGHTED_LOAD_SECONDS = 300


@dataclass(frozen=True)
class Timing:
    """Median seconds, the answer, and peak bytes. No answer means that time ran out."""

    seconds: float
    answer: Decimal | None
    memory: int


def output(*arguments: object, given: bytes = b"") -> bytes:
    command = [str(word) for word in (GRAPHCERT, *arguments)]
    return subprocess.run(command, input=given, capture_output=True, check=True).stdout


def write_edges(path: Path, edges: "numpy.typing.NDArray[numpy.int64]") -> None:
    with path.open("w") as file:
        for start in range(0, len(edges), 1 << 20):
            block = edges[start : start + (1 << 20)]
            file.write("%d %d\n" * len(block) % tuple(block.ravel().tolist()))


def run(*arguments: object) -> tuple[str, float, int]:
    """Standard output, wall seconds and peak bytes of one graphcert command."""
    # A child's peak starts at its parent's size, so a small process starts it and reports.
    report = WORK / "peak.txt"
    command = ["time", "-f", "%M", "-o", report, GRAPHCERT, *arguments]
    started = time.perf_counter()
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True)
    seconds = time.perf_counter() - started
    if done.returncode not in (0, 3):
        sys.exit(f"graphcert {arguments} failed: {done.stderr}")
    return done.stdout, seconds, 1024 * int(report.read_text().split()[-1])


def once(job: str, path: Path) -> Timing:
    if job == "stream":
        output, seconds, memory = run("classify", path, "--class", "chordal", "--count", "--json")
        return Timing(seconds, Decimal(json.loads(output)["counts"]["chordal"]), memory)
    if job == "command":
        output, seconds, memory = run("diameter", path, "--largest-component", "--json")
        return Timing(seconds, Decimal(json.loads(output)["claims"]["diameter"]), memory)
    output, _, memory = run("classify", path, "--class", "chordal", "--json")
    line = json.loads(output)
    return Timing(line["seconds"]["read"], Decimal(line["graph"]["edges"]), memory)


def graphcert(job: str, path: Path) -> Timing:
    """Three jobs go through the command. The rest is timed just as a peer is."""
    if job in ("command", "reading", "stream"):
        return sorted((once(job, path) for _ in range(5)), key=lambda timing: timing.seconds)[2]
    return peer("graphcert", job, path, 3600) or sys.exit(f"graphcert could not load {path}")


def peer(name: str, job: str, path: Path, limit: float) -> Timing | None:
    """Times a peer, and stops it if a run takes more than `limit` seconds. None: not loaded."""
    worker = [sys.executable, str(Path(__file__).with_name("worker.py")), name]
    command = [str(RUST_WORKERS[name])] if name in RUST_WORKERS else worker
    # More runs than are needed, so that the process is still there when its memory is read.
    arguments = [job, str(path), str(1000 * REPEATS)]
    times: list[float] = []
    answer = None
    with subprocess.Popen(command + arguments, stdout=subprocess.PIPE, bufsize=0) as process:
        assert process.stdout is not None
        loading = WEIGHTED_LOAD_SECONDS if "weighted" in job else LOAD_SECONDS
        if not select.select([process.stdout], [], [], loading)[0]:
            process.kill()
            return None
        if process.stdout.readline() != b"loaded\n":
            sys.exit(f"{name} could not load {path}")
        while len(times) < REPEATS and sum(times) < ENOUGH:
            if not select.select([process.stdout], [], [], limit)[0]:
                break
            line = process.stdout.readline().split()
            if not line:
                # It crashed, or ran out of memory. That counts as not finishing.
                break
            times.append(float(line[0]))
            answer = Decimal(line[1].decode())
        memory = peak_bytes(process.pid)
        process.kill()
    return Timing(statistics.median(times) if times else limit, answer, memory)


def peak_bytes(process: int) -> int:
    lines = Path(f"/proc/{process}/status").read_text().splitlines()
    return sum(1024 * int(line.split()[1]) for line in lines if line.startswith("VmHWM"))
